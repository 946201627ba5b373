"""The shifts of a traverse's stations, as a chart and a table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...geodesy.earth import Array
from ..framework import axis_names, tr
from ..outputs import BLUE, ORANGE, RED, Column, Page


def add_shifts(page: Page, names: Sequence[str], chainage: Array, shifts: Array) -> None:
    """``shifts`` has the rows east, north and height, in metres."""
    directions = axis_names()

    def draw(axes: Any) -> None:
        for shift, label, colour in zip(shifts, directions, (BLUE, ORANGE, RED)):
            axes.plot(chainage, shift * 1000, ".-", color=colour, label=label)
        axes.set(xlabel=tr("Distance along the traverse (m)"), ylabel=tr("Shift (mm)"))

    caption = tr("Shifts of the stations: with deflections minus without")
    page.chart(caption, draw)
    page.table(
        caption,
        Column(tr("Station"), names),
        Column(tr("Distance (m)"), chainage, 1),
        *(Column(f"{label} (mm)", shift * 1000, 1) for label, shift in zip(directions, shifts)),
    )
