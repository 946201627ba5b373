"""Arrays as attribute columns and geometries."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, Union

import numpy as np
from qgis.core import Qgis, QgsField, QgsGeometry, QgsLineString, QgsPolygon
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...geodesy.deflections import DeflectionErrors
from ...geodesy.earth import ARCSECOND, Array, Deflection
from ._figures import Figures

Columns = dict[str, Union[Array, Sequence[Any]]]
"""Result fields by name. NaN and None become NULL."""


class Texts(list):
    """A column that is text even when it is empty or NULL throughout. Empty text becomes NULL."""

    def __init__(self, values: Iterable[Any]) -> None:
        plain = values.tolist() if isinstance(values, np.ndarray) else values
        super().__init__([str(value) if value else None for value in plain])


def deflection_columns(deflection: Deflection) -> Columns:
    """The fields xi, eta and theta in arcseconds, and theta_az in degrees."""
    return {
        "xi": deflection.xi / ARCSECOND,
        "eta": deflection.eta / ARCSECOND,
        "theta": deflection.size / ARCSECOND,
        "theta_az": np.degrees(deflection.azimuth),
    }


def component_columns(deflection: Deflection, suffix: str) -> Columns:
    """The fields xi_<suffix> and eta_<suffix>, in arcseconds."""
    return {f"xi_{suffix}": deflection.xi / ARCSECOND, f"eta_{suffix}": deflection.eta / ARCSECOND}


def error_columns(errors: DeflectionErrors) -> Columns:
    """The fields xi_sd and eta_sd in arcseconds, and corr_len in metres."""
    return component_columns(errors.deviation, "sd") | {"corr_len": errors.correlation_length}


def source_columns(source: str, deflection: Deflection) -> Columns:
    """The field defl_src, wherever there is a deflection."""
    known = np.isfinite(np.fmax(deflection.xi, deflection.eta))
    return {"defl_src": Texts(np.where(known, source, ""))}


def flags(flagged: Array, known: Array) -> list[int | None]:
    """1 or 0, and NULL where it is not known."""
    pairs = zip(np.asarray(flagged).tolist(), np.asarray(known).tolist())
    return [int(flag) if is_known else None for flag, is_known in pairs]


def plain_values(column: Array | Sequence[Any]) -> list[Any]:
    """Python's own types, since QGIS silently refuses numpy's."""
    if isinstance(column, Texts):
        return list(column)
    if isinstance(column, np.ndarray) and column.dtype.kind == "f":
        is_known = np.isfinite(column)
        if is_known.all():
            return column.tolist()
        if not is_known.any():
            return [None] * len(column)
        return np.where(is_known, column, np.array(None)).tolist()
    values = column.tolist() if isinstance(column, np.ndarray) else column
    if set(map(type, values)) <= {str, int, type(None)}:
        return list(values)
    values = [value.item() if isinstance(value, np.generic) else value for value in values]
    return [
        None if isinstance(value, float) and not math.isfinite(value) else value for value in values
    ]


def field_for(name: str, values: list[Any], is_text: bool) -> QgsField:
    """A text, whole or real field, as the values need."""
    kinds = {str} if is_text else set(map(type, values)) - {type(None)}
    if Qgis.QGIS_VERSION_INT >= 33800:
        text, whole, real = QMetaType.Type.QString, QMetaType.Type.Int, QMetaType.Type.Double
    else:
        text, whole, real = (getattr(QVariant, kind) for kind in ("String", "Int", "Double"))
    return QgsField(name, text if str in kinds else whole if kinds == {int} else real)


def point_geometries(x: Array, y: Array) -> Figures:
    """Points, or no geometry where a coordinate is NaN."""
    return Figures(np.column_stack([x, y])[:, None])


def line_geometries(x: Array, y: Array, to_x: Array, to_y: Array) -> list[QgsGeometry]:
    """Straight lines, or no geometry where a coordinate is NaN."""
    return [
        QgsGeometry(QgsLineString(ends[:2], ends[2:]))
        if math.isfinite(sum(ends))
        else QgsGeometry()
        for ends in np.column_stack([x, to_x, y, to_y]).tolist()
    ]


def polygon_geometries(x: Array, y: Array) -> list[QgsGeometry]:
    """A polygon for each row of vertices, or no geometry where a coordinate is NaN."""
    return [
        QgsGeometry(QgsPolygon(QgsLineString([*east, east[0]], [*north, north[0]])))
        if math.isfinite(sum(east) + sum(north))
        else QgsGeometry()
        for east, north in zip(x.tolist(), y.tolist())
    ]
