"""Layers made of a survey's points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.earth import Array
from ..framework import figure, tr
from ..inputs import SurveyDeflections, SurveyInput
from ._columns import Columns, Texts, deflection_columns, error_columns, line_geometries
from ._outputs import LINE, Outputs
from ._style_delivery import Style
from ._vectors import write_vectors


def write_lines(
    outputs: Outputs,
    name: str,
    given: SurveyInput,
    coordinates: Array,
    pairs: Array,
    columns: Columns,
    style: Style,
) -> None:
    """A line for each pair of points; ``pairs`` has the rows start and end."""
    ids, (start, end) = np.array(given.survey.ids), pairs
    x, y = given.survey.grid.to_layer(coordinates)
    columns = {"start": Texts(ids[start]), "end": Texts(ids[end]), **columns}
    geometries = line_geometries(x[start], y[start], x[end], y[end])
    outputs.layer(name, columns, geometries, LINE, given.points.qgis_crs, style)


def coordinate_columns(given: SurveyInput, coordinates: Array) -> Columns:
    """East and north in the units of the CRS; the height in the unit that the points' came in."""
    east, north = given.survey.grid.to_layer(coordinates)
    return {"east": east, "north": north, "height": coordinates[:, 2] / given.points.height_unit()}


def write_shifts(
    outputs: Outputs,
    given: SurveyInput,
    ids: list[str],
    without: Array,
    with_them: Array,
    errors: Array,
) -> None:
    """Vectors from the coordinates computed without deflections to those computed with them."""
    grid, extent = given.survey.grid, given.extent(without)
    ends = np.array([*grid.to_layer(without), *grid.to_layer(with_them)])
    what, names = tr("Shift by the deflections"), {"id": Texts(ids)}
    write_vectors(
        outputs,
        what,
        dict(names),
        ends,
        grid.shifts_in_layer_axes(with_them - without).T,
        extent,
        given.points.qgis_crs,
        grid.errors_in_layer_axes(errors).T,
    )


def used_deflection_columns(deflections: SurveyDeflections, points: Array | list[int]) -> Columns:
    """The points' own deflections with their errors and sources, if any came from the DEM."""
    if not deflections.fetched.any():
        return {}
    return {
        **deflection_columns(deflections.own[points]),
        **error_columns(deflections.errors[points]),
        "defl_src": Texts(deflections.sources[points]),
    }


def shift_verdict(names: Sequence[str], shifts: Array, errors: Array) -> str:
    """The largest shifts in a sentence. The arrays are (point, axis), in metres."""
    plan, plan_errors = np.hypot(*shifts.T[:2]), np.hypot(*errors.T[:2])
    parts = []
    for label, sizes, deviations in (
        (tr("in plan"), plan, plan_errors),
        (tr("in height"), np.abs(shifts[:, 2]), errors[:, 2]),
    ):
        if np.isfinite(sizes).any():
            point = int(np.nanargmax(sizes))
            error = f" ± {figure(deviations[point] * 1000, 1)}" if deviations[point] >= 0 else ""
            parts.append(f"{figure(sizes[point] * 1000, 1)}{error} mm {label} ({names[point]})")
    verdict = tr("The deflections move the stations by up to {shifts}.", shifts=", ".join(parts))
    if np.isnan(errors).all():
        verdict += " " + tr("They state no error (xi_sd, eta_sd), so the shifts have none.")
    return verdict
