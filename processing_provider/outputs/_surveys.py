"""Layers made of a survey's points."""

from __future__ import annotations

import numpy as np

from ...geodesy.earth import Array
from ..framework import tr
from ..inputs import SurveyInput
from ._columns import Columns, Texts, line_geometries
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
    outputs: Outputs, given: SurveyInput, ids: list[str], without: Array, with_them: Array
) -> None:
    """Vectors from the coordinates computed without deflections to those computed with them."""
    grid, extent = given.survey.grid, given.extent(without)
    ends = np.array([*grid.to_layer(without), *grid.to_layer(with_them)])
    what, names = tr("Shift by the deflections"), {"id": Texts(ids)}
    write_vectors(
        outputs, what, dict(names), ends, (with_them - without).T, extent, given.points.qgis_crs
    )
