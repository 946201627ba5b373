"""Points, lines and polygons coloured by a number."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLineSymbol,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...geodesy.earth import Array
from ..framework import tr
from ._style_basics import (
    BLUE,
    GREY,
    RED,
    largest,
    marker,
    quoted,
    round_number,
    set_labels,
    set_rules,
)
from ._style_delivery import Style


def diverging_ramp(middle: str = "#f4f1ea") -> QgsGradientColorRamp:
    """From blue to red."""
    stops = [QgsGradientStop(0.5, QColor(middle))]
    return QgsGradientColorRamp(QColor(BLUE), QColor(RED), False, stops)


def plain_symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    kinds = QgsWkbTypes.GeometryType
    if layer.geometryType() == kinds.PointGeometry:
        symbol = marker(colour, size=3.2)
        symbol.symbolLayer(0).setStrokeColor(QColor("#444444"))
        return symbol
    if layer.geometryType() == kinds.LineGeometry:
        return QgsLineSymbol.createSimple({"color": colour, "width": "0.55"})
    symbol = QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": GREY, "outline_width": "0.1"}
    )
    symbol.setOpacity(0.8)
    return symbol


def diverging_style(
    field: str,
    values: Array,
    unit: str,
    factor: float = 1.0,
    label: str | None = None,
    centre: float = 0.0,
) -> Style:
    """Classes about the centre, named in ``unit``, of which the field's own holds ``factor``."""
    reach = max(largest(values - centre) * factor, 1e-3)
    step = round_number(reach / 2)
    count = int(np.ceil(reach / step - 0.5))

    def apply(layer: QgsVectorLayer) -> None:
        is_line = layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
        ramp, rules = diverging_ramp("#b9bcbf") if is_line else diverging_ramp(), []
        for index in range(count, -count - 1, -1):
            colour = ramp.color((index / count + 1) / 2).name()
            condition = (
                f"round(({quoted(field)} - {float(centre)!r}) * {factor / step!r}) = {index}"
            )
            middle = centre * factor + index * step
            legend = f"{field}: {middle - step / 2:g} … {middle + step / 2:g} {unit}"
            rules.append((legend, condition, plain_symbol(layer, colour)))
        set_rules(layer, [*rules, (tr("Not computed"), "ELSE", plain_symbol(layer, "#444444"))])
        if label:
            set_labels(layer, label)

    return apply
