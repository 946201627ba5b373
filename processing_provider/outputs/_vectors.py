"""The layer of displacement vectors."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.earth import Array
from ._columns import Columns, line_geometries
from ._outputs import LINE, Outputs
from ._style_vectors import vector_style


def shift_columns(shifts: Array, errors: Array | None = None) -> Columns:
    """The fields for shifts and their standard deviations: metres in the rows east, north, height."""
    columns: Columns = {"d_east": shifts[0], "d_north": shifts[1], "d_height": shifts[2]}
    if errors is not None:
        columns |= {"d_east_sd": errors[0], "d_north_sd": errors[1], "d_h_sd": errors[2]}
    return columns


def write_vectors(
    outputs: Outputs,
    what: str,
    names: Columns,
    ends: Array,
    shifts: Array,
    extent: float,
    crs: QgsCoordinateReferenceSystem,
    errors: Array | None = None,
) -> None:
    """``ends`` has the rows x, y, new x and new y. ``extent`` is the figure's size in metres."""
    plan = np.hypot(shifts[0], shifts[1])
    columns = {**names, **shift_columns(shifts, errors), "d_plan": plan}
    has_errors = errors is not None and bool(np.isfinite(errors[2]).any())
    placed = ends[:2, np.isfinite(ends[:2]).all(axis=0)]  # a levelling net may have no positions
    width, depth = np.ptp(placed, axis=1) if placed.size else (0, 0)
    style = vector_style(what, shifts, extent, has_errors, runs_north=depth > 1.5 * width)
    outputs.layer("VECTORS", columns, line_geometries(*ends), LINE, crs, style)
