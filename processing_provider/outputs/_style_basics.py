"""Colours, legends and labels that all styles share."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...geodesy.earth import Array
from ..framework import tr
from ._style_delivery import Style

RED, BLUE, ORANGE, GREY, INK = "#c8372d", "#1f62b0", "#e08a00", "#8a939b", "#22282d"

Rule = tuple[str, str, QgsSymbol]
"""The legend's text, a filter expression, and the symbol."""


def round_number(value: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that does not exceed the value."""
    if not (math.isfinite(value) and value > 0):
        return 1.0
    power = 10.0 ** math.floor(math.log10(value))
    return max(step * power for step in (1, 2, 5) if step * power <= value * (1 + 1e-9))


def largest(values: Array) -> float:
    """The largest finite magnitude, or 0."""
    return float(np.abs(values[np.isfinite(values)]).max(initial=0))


def marker(colour: str, shape: str = "circle", size: float = 1.8) -> QgsMarkerSymbol:
    """A point symbol of ``size`` millimetres."""
    outline = colour if shape == "cross2" else "white"
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size)}
        | {"outline_color": outline, "outline_width": "0.3"}
    )


def ring() -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"size": "4.5", "color": "transparent", "outline_color": ORANGE, "outline_width": "0.6"}
    )


def not_computed(*fields: str) -> Rule:
    """The rule that crosses out points whose fields are all NULL."""
    condition = " AND ".join(f"{quoted(field)} IS NULL" for field in fields)
    return tr("Not computed"), condition, marker(GREY, "cross2", 2.4)


def generated_line(expression: str, parts: Sequence[QgsSymbolLayer]) -> QgsSymbolLayer:
    """A symbol layer that draws the line of an expression with the given parts."""
    line = QgsLineSymbol()
    for part in parts:
        line.appendSymbolLayer(part)
    line.deleteSymbolLayer(0)
    line.setClipFeaturesToExtent(False)
    generator = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": expression, "SymbolType": "Line"}
    )
    generator.setSubSymbol(line)
    return generator


def stop_simplifying(layer: QgsVectorLayer) -> None:
    """That would collapse a shape of millimetres before it is enlarged."""
    method = layer.simplifyMethod()
    method.setThreshold(0)
    method.setMaximumScale(1e12)
    layer.setSimplifyMethod(method)


def quoted(field: str) -> str:
    return QgsExpression.quotedColumnRef(field)


def set_rules(layer: QgsVectorLayer, rules: Sequence[Rule]) -> None:
    """Draw the layer by these rules."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def set_labels(
    layer: QgsVectorLayer,
    expression: str,
    colour: str = INK,
    anchor: str | None = None,
    away_from: tuple[str, str] | None = None,
) -> None:
    """Labels with a halo.

    ``anchor`` is an expression for the point to put them at; ``away_from`` has expressions for
    the east and north parts of an arrow to keep clear of.
    """
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    text = settings.format()
    text.setSize(8)
    text.setColor(QColor(colour))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.7)
    halo.setColor(QColor("white"))
    text.setBuffer(halo)
    settings.setFormat(text)
    settings.dist = 1.5
    if away_from:
        east, north = away_from
        keys, properties = QgsPalLayerSettings.Property, settings.dataDefinedProperties()
        quadrant = f"if({north} > 0, 6, 0) + if({east} > 0, 0, 2)"
        offset = f"array(if({east} > 0, -1, 1), if({north} > 0, 1, -1))"
        properties.setProperty(keys.OffsetQuad, QgsProperty.fromExpression(quadrant))
        properties.setProperty(keys.OffsetXY, QgsProperty.fromExpression(offset))
        settings.setDataDefinedProperties(properties)
        settings.placement = QgsPalLayerSettings.Placement.OverPoint
    if anchor:
        settings.geometryGenerator, settings.geometryGeneratorEnabled = anchor, True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    elif layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.placement = QgsPalLayerSettings.Placement.Line
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def station_style(legend: str, result_field: str, name_field: str | None) -> Style:
    """Named points, with those marked that have no result."""

    def apply(layer: QgsVectorLayer) -> None:
        computed = (legend, f"{quoted(result_field)} IS NOT NULL", marker(BLUE, "triangle", 2.8))
        set_rules(layer, [computed, not_computed(result_field)])
        set_labels(layer, quoted(name_field) if name_field else "$id")

    return apply


def line_style(legend: str, label: str | None = None, colour: str = INK) -> Style:
    """Plain lines; ``label`` is an expression."""

    def apply(layer: QgsVectorLayer) -> None:
        set_rules(
            layer, [(legend, "", QgsLineSymbol.createSimple({"color": colour, "width": "0.3"}))]
        )
        if label:
            set_labels(layer, label)

    return apply
