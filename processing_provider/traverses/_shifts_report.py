"""The shifts of a traverse's stations, as a chart and a table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...geodesy.earth import Array
from ...geodesy.survey import Grid
from ..framework import axis_names, figure, tr
from ..inputs import z_axis
from ..outputs import BLUE, ORANGE, RED, Column, Page, position_columns


def add_shifts(
    page: Page, names: Sequence[str], chainage: Array, shifts: Array, errors: Array | None = None
) -> None:
    """``shifts`` and their ``errors`` have the rows east, north and height, in metres."""
    directions = axis_names()
    if errors is not None and np.isnan(errors).all():
        errors = None

    def draw(axes: Any) -> None:
        for row, colour in enumerate((BLUE, ORANGE, RED)):
            axes.plot(chainage, shifts[row] * 1000, ".-", color=colour, label=directions[row])
            if errors is not None:
                band = (shifts[row] - errors[row]) * 1000, (shifts[row] + errors[row]) * 1000
                axes.fill_between(chainage, *band, color=colour, alpha=0.18, linewidth=0)
        axes.set(xlabel=tr("Distance along the traverse (m)"), ylabel=tr("Shift (mm)"))

    caption = tr("Shifts of the stations: with deflections minus without")
    page.chart(caption, draw)
    columns = [Column(tr("Station"), names), Column(tr("Distance (m)"), chainage, 1)]
    for row, label in enumerate(directions):
        columns.append(Column(f"{label} (mm)", shifts[row] * 1000, 1))
        if errors is not None:
            columns.append(Column("± (mm)", errors[row] * 1000, 1))
    if errors is not None:
        page.paragraph(
            tr("The bands and ± are one standard deviation, from the deflections alone.")
        )
    page.table(caption, *columns)


def add_sketch(page: Page, grid: Grid, names: list[list[str]], x: Array, y: Array) -> None:
    """Traverses side by side: ``x`` and ``y`` run through the stations of each in turn."""
    starts = np.delete(np.arange(x.size), np.cumsum([len(each) for each in names]) - 1)
    places = np.column_stack(grid.from_layer(x, y))
    page.sketch([name for each in names for name in each], places, np.array([starts, starts + 1]))


def add_coordinates(
    page: Page,
    caption: str,
    names: Sequence[str],
    grid: Grid,
    coordinates: Array,
    errors: Array,
    kinds: tuple[str, str] | None = None,
) -> None:
    """``coordinates`` are (station, axis) in the grid; ``errors`` are as for ``add_shifts``.

    With the names of two ``kinds`` of height, both have a fourth axis for the converted one.
    """
    job, axes = page.job, axis_names()
    unit = z_axis(job.run, job.parameter, job.layer_name, job.crs).metres
    columns = position_columns(grid, coordinates, unit, kinds)
    if np.isfinite(errors).any():
        caption += ". " + tr("The ± are one standard deviation, from the deflections alone.")
        if np.isfinite(errors[3:]).any():
            caption += " " + tr("The last also holds the geoid's error.")
        labels = [*axes[:2], *kinds] if kinds else axes
        columns += [
            Column(f"± {label} (mm)", error * 1000, 1) for label, error in zip(labels, errors)
        ]
    page.table(caption, Column(tr("Station"), names), *columns)


def with_error(metres: float, error: float) -> str:
    """Millimetres as “12.3 ± 0.4”, or without the ± if the error is NaN."""
    value = figure(metres * 1000, 1)
    return value if np.isnan(error) else f"{value} ± {figure(error * 1000, 1)}"
