"""The layer of displacement vectors."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.earth import Array
from ._columns import Columns, line_geometries
from ._outputs import LINE, Outputs
from ._style_vectors import exaggeration, vector_style


def shift_columns(shifts: Array) -> Columns:
    """The fields for shifts in metres, whose rows are east, north and height."""
    return {"d_east": shifts[0], "d_north": shifts[1], "d_height": shifts[2]}


def write_vectors(
    outputs: Outputs,
    what: str,
    names: Columns,
    ends: Array,
    shifts: Array,
    extent: float,
    crs: QgsCoordinateReferenceSystem,
) -> None:
    """``ends`` has the rows x, y, new x and new y. ``extent`` is the figure's size in metres."""
    plan = np.hypot(shifts[0], shifts[1])
    columns = {**names, **shift_columns(shifts), "d_plan": plan}
    style = vector_style(what, exaggeration(plan, extent))
    outputs.layer("VECTORS", columns, line_geometries(*ends), LINE, crs, style)
