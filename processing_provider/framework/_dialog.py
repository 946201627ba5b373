"""QGIS's own dialog, in which choosing a layer preselects its height column."""

from __future__ import annotations

import re
from functools import partial
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameters,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtWidgets import QWidget

from ...geodesy.formats import plain_number
from ._height_columns import height_columns

_ROWS_SAMPLED = 100
_IN_FEET = re.compile(r"(?i)(ft|feet|foot)")


def dialog_with_heights(algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> Any:
    """None leaves the dialog to QGIS. A run then still warns of a column that it passes over."""
    fields = [
        definition
        for definition in algorithm.parameterDefinitions()
        if definition.name().endswith("HEIGHT_FIELD")
    ]
    if not fields:
        return None
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    dialog = AlgorithmDialog(algorithm, parent=parent)
    wrappers = dialog.mainWidget().wrappers
    for definition in fields:
        layer = wrappers[definition.parentLayerParameterName()]
        preselect = partial(_preselect, wrappers[definition.name()])
        layer.widgetValueHasChanged.connect(preselect)
        preselect(layer)
    return dialog


def _preselect(field: Any, chooser: Any) -> None:
    """Both are widget wrappers."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    source = chooser.parameterValue()
    if isinstance(source, QgsProcessingFeatureSourceDefinition):
        source = source.source.staticValue()
    layer = QgsProcessingParameters.parameterAsVectorLayer(
        chooser.parameterDefinition(), source, context
    )
    if layer is None or field.property("preselectedFor") == layer.source():
        return  # what the user chose for this layer stays
    field.setProperty("preselectedFor", layer.source())
    field.setParameterValue(_height_column(layer), context)


def _height_column(layer: QgsVectorLayer) -> str:
    """Empty if the points have Z. A column in feet is left to the user, who must set the unit."""
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        return ""  # one value is no height for each vertex
    rows = list(layer.getFeatures(QgsFeatureRequest().setLimit(_ROWS_SAMPLED)))
    if any(abs(row.geometry().vertexAt(0).z()) > 0 for row in rows):
        return ""
    for name in height_columns(layer.fields().names()):
        numbers = (plain_number(str(row[name])) for row in rows)
        if not _IN_FEET.search(name) and any(float(number or 0) for number in numbers):
            return name
    return ""
