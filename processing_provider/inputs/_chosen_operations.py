"""The datum transformations that a QGIS project sets."""

from __future__ import annotations

import itertools

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...geodesy.earth import ChosenOperation

_MAP_SYSTEMS = ("PROJCRS", "GEOGCRS", "COMPOUNDCRS", "BOUNDCRS")


def definition_of(crs: QgsCoordinateReferenceSystem) -> str:
    """The CRS as pyproj reads it, with a datum shift of its own if it has one."""
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)


def chosen_operations(
    context: QgsCoordinateTransformContext, own: QgsCoordinateReferenceSystem
) -> tuple[ChosenOperation, ...]:
    """All between map CRSs. QGIS lists them by code, so those of a CRS without one are asked for."""
    codes = sorted({code for pair in context.coordinateOperations() for code in pair if code})
    systems = [own, *map(QgsCoordinateReferenceSystem, codes)]
    systems = [crs for crs in systems if definition_of(crs).startswith(_MAP_SYSTEMS)]
    choices = (
        ChosenOperation(definition_of(source), definition_of(target), pipeline)
        for source, target in itertools.permutations(systems, 2)
        if (pipeline := context.calculateCoordinateOperation(source, target))
        and not context.mustReverseCoordinateOperation(source, target)
    )
    return tuple(dict.fromkeys(choices))
