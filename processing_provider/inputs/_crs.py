"""QGIS's reference systems, for ``geodesy``."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
)

from ...geodesy.earth import FOOT, Array, InputError, ReferenceSystem
from ..framework import Run, tr


def is_on_earth(crs: QgsCoordinateReferenceSystem) -> bool:
    """A GeoPackage without a CRS comes back with an “undefined” one."""
    local = crs.toWkt().startswith(("LOCAL_CS", "ENGCRS"))
    return crs.isValid() and not local and not crs.description().startswith("Undefined")


def reference_system(crs: QgsCoordinateReferenceSystem, layer_name: str) -> ReferenceSystem:
    """A layer's CRS for ``geodesy``. Refuses one that has no place on the Earth."""
    if not is_on_earth(crs):
        raise InputError(
            "Layer “{layer}” has no CRS. Set the right one in the layer's properties.",
            layer=layer_name,
        )
    return ReferenceSystem(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019))


def transform(
    run: Run,
    x: Array,
    y: Array,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
) -> tuple[Array, Array]:
    """Coordinates as the map shows them, by the project's datum transformations; NaN if none."""
    if source == target:
        return x, y
    operation = QgsCoordinateTransform(source, target, run.context.transformContext())
    if not operation.isValid():
        raise InputError(
            "There is no transformation from “{source}” to “{target}”.",
            source=source.description(),
            target=target.description(),
        )
    result = np.full((2, len(x)), np.nan)
    for index in np.flatnonzero(np.isfinite(x + y)):
        run.poll()
        try:
            point = operation.transform(QgsPointXY(float(x[index]), float(y[index])))
        except QgsCsException:
            continue
        result[:, index] = point.x(), point.y()
    result[:, ~np.isfinite(result).all(axis=0)] = np.nan
    return result[0], result[1]


def warn_if_in_feet(run: Run, crs: ReferenceSystem, layer_name: str, unit_parameter: str) -> None:
    """For a layer whose heights are about to be read as metres."""
    if not crs.is_geographic and abs(crs.unit - FOOT) < 0.01:
        run.warn(
            tr(
                "Layer “{layer}” has coordinates in feet, but its heights are read as metres. "
                "If they are feet, set “{label}”.",
                layer=layer_name,
                label=run.label(unit_parameter),
            )
        )
