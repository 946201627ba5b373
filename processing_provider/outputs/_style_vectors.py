"""Displacement vectors: true geometry, drawn exaggerated."""

from __future__ import annotations

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsSimpleLineSymbolLayer,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...geodesy.earth import Array
from ..framework import tr
from ._style_basics import (
    BLUE,
    generated_line,
    largest,
    marker,
    round_number,
    set_labels,
    set_rules,
    stop_simplifying,
)
from ._style_delivery import Style

_SHARE_OF_EXTENT = 0.15
_SMALLEST_SHIFT = 1e-4


def exaggeration(shifts: Array, extent: float) -> float:
    """A round factor that makes the longest shift a fair share of the extent, both in metres."""
    return max(round_number(_SHARE_OF_EXTENT * extent / max(largest(shifts), _SMALLEST_SHIFT)), 1)


def exaggerated_legend(what: str, factor: float) -> str:
    """The legend's text for shapes that are drawn enlarged."""
    return tr("{what}, exaggerated {factor:.0f} times", what=what, factor=factor)


def vector_style(what: str, factor: float) -> Style:
    """Arrows for lines with the fields of ``write_vectors``, labelled in millimetres."""
    start, end = "start_point($geometry)", "end_point($geometry)"
    tip = (
        f"translate({start}, {factor!r} * (x({end}) - x({start})), "
        f"{factor!r} * (y({end}) - y({start})))"
    )
    # The legend has a line but no fields.
    drawn = f'if(try("d_plan") IS NULL, $geometry, make_line({start}, {tip}))'

    def apply(layer: QgsVectorLayer) -> None:
        symbol = QgsLineSymbol()
        symbol.changeSymbolLayer(0, generated_line(drawn, _arrow_parts()))
        set_rules(layer, [(exaggerated_legend(what, factor), '"d_plan" > 0', symbol)])
        stop_simplifying(layer)
        text = (
            """concat(round("d_plan" * 1000) || ' mm', """
            """', Δh ' || round("d_height" * 1000) || ' mm')"""
        )
        set_labels(layer, text, BLUE, tip, away_from=('-"d_east"', '-"d_north"'))

    return apply


def _arrow_parts() -> list[QgsSymbolLayer]:
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    point = marker(BLUE, "filled_arrowhead", 3.2)
    point.symbolLayer(0).setStrokeColor(point.color())
    head.setSubSymbol(point)
    return [QgsSimpleLineSymbolLayer(QColor(BLUE), 0.4), head]
