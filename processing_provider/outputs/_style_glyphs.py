"""Arrows and bars of a fixed size on paper. Lengths are millimetres, or expressions for them."""

from __future__ import annotations

from qgis.core import (
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbolLayer,
)

LEGEND_MILLIMETRES = 10
_HEAD_MILLIMETRES = 2.2


def glyph_part(
    shape: str, colour: str, width: float, size: float | str, ahead: float | str, angle: float = 0
) -> QgsSymbolLayer:
    """A shape whose middle lies ``ahead`` of the point, towards ``angle`` clockwise from up.

    What an expression sizes does not show in the legend.
    """
    properties = {"name": shape, "color": colour, "outline_color": colour, "cap_style": "flat"}
    properties |= {"outline_width": str(width), "angle": str(angle), "size": "0"}
    if not isinstance(size, str):
        properties |= {"size": str(size), "offset": f"0,{-float(ahead)}"}
    part = QgsSimpleMarkerSymbolLayer.create(properties)
    if isinstance(size, str):
        keys = QgsSymbolLayer.Property
        part.setDataDefinedProperty(keys.PropertySize, QgsProperty.fromExpression(size))
        offset = QgsProperty.fromExpression(f"array(0, -({ahead}))")
        part.setDataDefinedProperty(keys.PropertyOffset, offset)
    return part


def glyph(*parts: QgsSymbolLayer) -> QgsMarkerSymbol:
    symbol = QgsMarkerSymbol()
    for part in parts:
        symbol.appendSymbolLayer(part)
    symbol.deleteSymbolLayer(0)
    return symbol


def at_line_start(symbol: QgsMarkerSymbol, turned: bool) -> QgsSymbolLayer:
    """The symbol on a line's first vertex: ``turned`` along the line, or upright."""
    carrier = QgsMarkerLineSymbolLayer.create(
        {"placement": "firstvertex", "rotate": str(int(turned))}
    )
    carrier.setSubSymbol(symbol)
    return carrier


def arrow_along_line(length: str, colour: str, weight: float = 1.0) -> QgsSymbolLayer:
    """An arrow from the start of a line, which gives it only its direction."""
    head = f"min({_HEAD_MILLIMETRES * weight}, {length})"
    shaft = f"({length} - {head} / 2)"
    arrow = glyph(
        glyph_part("line", colour, 0.45 * weight, shaft, f"{shaft} / 2", 90),
        glyph_part("triangle", colour, 0, head, shaft, 90),
    )
    return at_line_start(arrow, turned=True)


def legend_arrow(colour: str) -> QgsMarkerSymbol:
    """An arrow of the legend's length that points right."""
    shaft, set_back = LEGEND_MILLIMETRES - _HEAD_MILLIMETRES / 2, LEGEND_MILLIMETRES / 2
    return glyph(
        glyph_part("line", colour, 0.45, shaft, shaft / 2 - set_back, 90),
        glyph_part("triangle", colour, 0, _HEAD_MILLIMETRES, shaft - set_back, 90),
    )
