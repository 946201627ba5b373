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
    QgsSimpleLineCallout,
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
from ._style_glyphs import glyph_part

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


def marker(
    colour: str, shape: str = "circle", size: float = 1.8, outline: str = "white"
) -> QgsMarkerSymbol:
    """A point symbol of ``size`` millimetres."""
    outline = colour if shape == "cross2" else outline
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
    lift: str | None = None,
    priority: int = 5,
) -> None:
    """Labels with a halo. Where two compete for a place, the higher ``priority`` (to 10) wins.

    ``anchor`` is an expression for the point to put them at; ``away_from`` has expressions for
    the east and north parts of an arrow to keep clear of. ``lift`` is an expression for the
    millimetres above the point at which they start, or below it if negative.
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
    settings.dist, settings.priority = 1.5, priority
    obstacles = settings.obstacleSettings()
    obstacles.setFactor(0.6)  # steers all labels, but hides only those below priority 3
    settings.setObstacleSettings(obstacles)
    if away_from:
        east, north = away_from
        order = (
            f"if({north} > 0, if({east} > 0, 'BL,BR,B,L,TL', 'BR,BL,B,R,TR'), "
            f"if({east} > 0, 'TL,TR,T,L,BL', 'TR,TL,T,R,BR'))"
        )
        _place(settings, PredefinedPositionOrder=order)
    elif lift:
        order = f"if({lift} < 0, 'B,BSL,BSR', 'T,TSL,TSR')"
        _place(settings, PredefinedPositionOrder=order, LabelDistance=f"abs({lift})")
    if anchor:
        settings.geometryGenerator, settings.geometryGeneratorEnabled = anchor, True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    elif layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.placement = QgsPalLayerSettings.Placement.Line
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def keep_labels_off(layer: QgsVectorLayer) -> None:
    """The layer has no labels, and those of other layers avoid its symbols."""
    set_labels(layer, "''")
    settings = layer.labeling().settings()
    settings.drawLabels = False
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def set_side_labels(
    layer: QgsVectorLayer, expression: str, colour: str, anchor: str, side: str
) -> None:
    """Labels on leaders, clear of names and arrows, to the left (``"L"``) or right (``"R"``)."""
    set_labels(layer, expression, colour, anchor, priority=7)
    settings = layer.labeling().settings()
    _place(settings, PredefinedPositionOrder=f"'{side},T{side},B{side}'")
    settings.dist = 22
    leader = QgsSimpleLineCallout()
    leader.setLineSymbol(QgsLineSymbol.createSimple({"color": GREY, "width": "0.1"}))
    leader.setEnabled(True)
    settings.setCallout(leader)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def _place(settings: QgsPalLayerSettings, **expressions: str) -> None:
    """Try a list of places about the point, with label properties set by expressions."""
    settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    properties = settings.dataDefinedProperties()
    for name, expression in expressions.items():
        key = getattr(QgsPalLayerSettings.Property, name)
        properties.setProperty(key, QgsProperty.fromExpression(expression))
    settings.setDataDefinedProperties(properties)


def set_names(layer: QgsVectorLayer, name_field: str | None, is_input: bool = False) -> None:
    """Name the stations, on the side that the arrow and the bar of their shift leave free.

    An input's names vanish under an unseen marker of a result, or each would stand twice.
    """
    for rule in () if is_input else layer.renderer().rootRule().children():
        rule.symbol().appendSymbolLayer(glyph_part("circle", "transparent", 0, "6", "0"))
    east, up = (
        quoted(field) if layer.fields().lookupField(field) >= 0 else "0"
        for field in ("d_east", "d_height")
    )
    name = (
        f"coalesce(nullif(to_string({quoted(name_field)}), ''), '#' || $id)"
        if name_field
        else "$id"
    )
    set_labels(layer, name, away_from=(east, up), priority=2 if is_input else 9)


def station_style(
    legend: str, result_field: str, name_field: str | None, is_input: bool = False
) -> Style:
    """Named points, with those marked that have no result."""

    def apply(layer: QgsVectorLayer) -> None:
        computed = (legend, f"{quoted(result_field)} IS NOT NULL", marker(BLUE, "triangle", 2.8))
        set_rules(layer, [computed, not_computed(result_field)])
        set_names(layer, name_field, is_input)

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
