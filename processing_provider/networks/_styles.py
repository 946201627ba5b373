"""An adjusted network: its points, its sights by residual, and its error ellipses."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsGeometryGeneratorSymbolLayer, QgsLineSymbol, QgsVectorLayer

from ..framework import tr
from ..outputs import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    RED,
    Style,
    exaggerated_legend,
    marker,
    not_computed,
    set_names,
    set_rules,
    stop_simplifying,
)

_GREEN = "#2e8b57"


def network_point_style(layer: QgsVectorLayer) -> None:
    error = 'coalesce("east_sd" + "north_sd", "height_sd", 0)'
    placed = 'coalesce("east", "height") IS NOT NULL'
    held = (tr("Held"), f"{placed} AND {error} = 0", marker(INK, "triangle", 3.4))
    adjusted = (tr("Adjusted"), f"{error} > 0", marker(BLUE, size=2))
    set_rules(layer, [held, adjusted, not_computed("east", "height")])
    set_names(layer, "id")


def residual_style(layer: QgsVectorLayer) -> None:
    size, what = 'abs("standard")', tr("Standardised residual")
    classes = (
        (tr("Not checked by others"), '"outlier" IS NULL', GREY, 0.15),
        (f"{what} ≤ 2", f'{size} <= 2 AND "outlier" = 0', _GREEN, 0.2),
        (f"{what} > 2", f'{size} > 2 AND "outlier" = 0', ORANGE, 0.45),
        (tr("Outlier"), '"outlier" = 1', RED, 0.8),
    )
    rules = []
    for rank, (legend, condition, colour, width) in enumerate(classes):
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(width)})
        symbol.symbolLayer(0).setRenderingPass(rank)  # the worst of a line's observations shows
        rules.append((legend, condition, symbol))
    set_rules(layer, rules)


def ellipse_style(factor: float) -> Style:
    """True polygons, drawn enlarged about their middles."""
    x, y = (
        f"({axis}_min($geometry) + {axis}_max($geometry)) / 2 * {1 - factor!r}" for axis in "xy"
    )
    # The legend has a polygon but no fields.
    enlarged = f"affine_transform($geometry, {x}, {y}, 0, {factor!r}, {factor!r})"
    drawn = f'if(try("major") IS NULL, $geometry, {enlarged})'

    def apply(layer: QgsVectorLayer) -> None:
        generator = QgsGeometryGeneratorSymbolLayer.create(
            {"geometryModifier": drawn, "SymbolType": "Fill"}
        )
        # Without a fill, since the bars of the shifts stand at the same points.
        generator.setSubSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_color": INK}))
        symbol = QgsFillSymbol()
        symbol.changeSymbolLayer(0, generator)
        set_rules(layer, [(exaggerated_legend(tr("Standard error ellipse"), factor), "", symbol)])
        stop_simplifying(layer)

    return apply
