"""QGIS's reference systems, for ``geodesy``."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from ...geodesy.earth import FOOT, Array, InputError, ReferenceSystem
from ..framework import Run, tr
from ._chosen_operations import chosen_operations, definition_of


def is_on_earth(crs: QgsCoordinateReferenceSystem) -> bool:
    """A GeoPackage without a CRS comes back with an “undefined” one."""
    local = crs.toWkt().startswith(("LOCAL_CS", "ENGCRS"))
    return crs.isValid() and not local and not crs.description().startswith("Undefined")


def reference_system(
    crs: QgsCoordinateReferenceSystem, layer_name: str, run: Run | None = None
) -> ReferenceSystem:
    """A layer's CRS for ``geodesy``, with the datum transformations of the run's project.

    Refuses one that has no place on the Earth.
    """
    if not is_on_earth(crs):
        raise InputError(
            "Layer “{layer}” has no CRS. Set the right one in the layer's properties.",
            layer=layer_name,
        )
    choices = chosen_operations(run.context.transformContext(), crs) if run else ()
    return ReferenceSystem(definition_of(crs), choices)


def transform(
    run: Run,
    x: Array,
    y: Array,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
) -> tuple[Array, Array]:
    """Coordinates in another CRS, by the project's datum transformations; NaN if none."""
    if source == target:
        return x, y
    if not QgsCoordinateTransform(source, target, QgsCoordinateTransformContext()).isValid():
        raise InputError(
            "There is no transformation from “{source}” to “{target}”.",
            source=source.description(),
            target=target.description(),
        )
    start, end = (reference_system(crs, crs.description(), run) for crs in (source, target))
    return start.to_system(end, x, y)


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


def crs_parameter(run: Run, name: str) -> QgsCoordinateReferenceSystem:
    """A CRS parameter. From a PROJ string QGIS would drop +towgs84 for a similar EPSG code."""
    given = run.parameters.get(name)
    if isinstance(given, str) and "+towgs84" in given and "[" not in given:
        text = given[given.index("+") :].replace("+type=crs", "")
        return QgsCoordinateReferenceSystem.fromWkt(ReferenceSystem(f"{text} +type=crs").wkt)
    return run.algorithm.parameterAsCrs(run.parameters, name, run.context)
