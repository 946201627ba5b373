"""The layer CONTROL, whose coordinates replace a field book's."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.earth import InputError
from ..framework import Run, tr
from ..inputs import Points, reference_system


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    if not crs.isValid():
        return 1.0
    system = reference_system(crs, "")
    if system.is_geographic:
        raise InputError("A field book's coordinates are lengths, so choose a projected CRS.")
    return system.unit


def read_office_control(
    run: Run, crs: QgsCoordinateReferenceSystem
) -> tuple[dict[str, dict[str, Any]], QgsCoordinateReferenceSystem]:
    """The points by id, in metres of the field book's CRS; without one, the layer's becomes it."""
    points = Points(run, "CONTROL", partial=True)
    x, y = points.x, points.y
    if np.isnan(x).all() and points.find("east") and points.find("north"):
        x, y = points.numbers("east"), points.numbers("north")
    if points.has_crs and not crs.isValid():
        crs = points.qgis_crs
        run.note(tr("The points take the CRS of the control, {crs}.", crs=points.crs.name))
    unit = metres_per_unit(crs)
    if points.has_crs and crs != points.qgis_crs:
        x, y = points.crs.to_system(reference_system(crs, points.name, run), x, y)
    heights = points.heights(points.find("height", "elevation", "elev", "h", "z"))
    if heights is None:
        run.warn(tr("Layer “{layer}” has no field “height” and no Z.", layer=points.name))
        heights = np.full(len(points), np.nan)
    if not np.isfinite([x + y, heights]).any():
        raise InputError("Layer “{layer}” holds no coordinates.", layer=points.name)

    def texts(field: str) -> list[str]:
        found = points.texts(field) if points.find(field) else [""] * len(points)
        return [text.lower() for text in found]

    fixed, kinds, origins = texts("fixed"), texts("h_type"), texts("origin")
    if (wrong := np.array([not re.fullmatch(r"[enh ,]*", text) for text in fixed])).any():
        raise points.error(wrong, tr("The field “{field}” must hold en, h or enh.", field="fixed"))
    is_marked = any(fixed)
    control: dict[str, dict[str, Any]] = {}
    for row, name in enumerate(points.texts(points.name_field or "id")):
        if origins[row] == "computed" and not fixed[row]:
            continue
        values = {"east": x[row] * unit, "north": y[row] * unit, "height": heights[row]}
        point: dict[str, Any] = {
            axis: float(value) for axis, value in values.items() if np.isfinite(value)
        }
        point |= {"fixed": fixed[row] if is_marked else "enh", "h_type": kinds[row] or None}
        if name and control.setdefault(name, point) != point:
            raise points.error([row], tr("The id is used more than once."))
    return control, crs
