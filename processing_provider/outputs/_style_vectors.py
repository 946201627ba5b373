"""Displacement vectors: true geometry, drawn as an arrow in plan and a bar in height."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsVectorLayer,
)

from ...geodesy.earth import Array
from ..framework import tr
from ._style_basics import (
    BLUE,
    INK,
    Rule,
    generated_line,
    largest,
    marker,
    quoted,
    round_number,
    set_labels,
    set_rules,
    set_side_labels,
    stop_simplifying,
)
from ._style_delivery import Style
from ._style_glyphs import (
    LEGEND_MILLIMETRES,
    arrow_along_line,
    at_line_start,
    glyph,
    glyph_part,
    legend_arrow,
)

_SHARE_OF_EXTENT = 0.15
_SMALLEST_SHIFT = 1e-4
_LONGEST_ARROW_MILLIMETRES, _LONGEST_BAR_MILLIMETRES = 16, 28
_BAR_WIDTH_MILLIMETRES = 2.0
_UP, _DOWN = "#2a9d78", "#9a5fb5"
_START, _END = "start_point($geometry)", "end_point($geometry)"


def exaggeration(shifts: Array, extent: float) -> float:
    """A round factor that makes the longest shift a fair share of the extent, both in metres."""
    return max(round_number(_SHARE_OF_EXTENT * extent / max(largest(shifts), _SMALLEST_SHIFT)), 1)


def exaggerated_legend(what: str, factor: float) -> str:
    """The legend's text for shapes that are drawn enlarged."""
    return tr("{what}, exaggerated {factor:.0f} times", what=what, factor=factor)


def vector_style(
    what: str, shifts: Array, extent: float, has_errors: bool, runs_north: bool
) -> Style:
    """Arrows and bars of a fixed size on paper, for lines with the fields of ``write_vectors``.

    ``shifts`` has the rows east, north and height; they and the figure's ``extent`` are metres.
    Where the figure ``runs_north``, a bar ends at the next station, so its label stands aside.
    """
    plan = np.hypot(shifts[0], shifts[1])
    plan_scale = _legend_shift(plan, _LONGEST_ARROW_MILLIMETRES)
    height_scale = _legend_shift(shifts[2], _LONGEST_BAR_MILLIMETRES / (2 if runs_north else 1))
    length, north = (_on_paper(field, plan_scale) for field in ("d_plan", "d_north"))
    rise = _on_paper("d_height", height_scale)
    error = _on_paper("d_h_sd", height_scale) if has_errors else "0"
    factor = exaggeration(plan, extent)
    side = "L" if np.nansum(shifts[0]) > 0 else "R"

    def apply(layer: QgsVectorLayer) -> None:
        symbol = QgsLineSymbol()
        symbol.setClipFeaturesToExtent(False)
        symbol.changeSymbolLayer(0, at_line_start(_bar(rise, error), turned=False))
        symbol.appendSymbolLayer(
            generated_line(_enlarged(factor), [arrow_along_line(length, BLUE)])
        )
        symbol.appendSymbolLayer(at_line_start(marker(INK, size=1.4), turned=False))
        rules = [(what, 'coalesce("d_plan", "d_height") IS NOT NULL', symbol)]
        if largest(plan) > 0:
            text = tr("In plan: 1 cm on the map = {shift:g} mm", shift=plan_scale * 1000)
            rules.append((text, "FALSE", legend_arrow(BLUE)))
        set_rules(layer, [*rules, *_bar_legend(shifts[2], height_scale, has_errors)])
        stop_simplifying(layer)
        if runs_north:
            set_side_labels(layer, _label(shifts, has_errors, "', '"), BLUE, _START, side)
            return
        # Beyond the end of the bar, and of the arrow if that points the same way.
        lift = f"if({rise} < 0, min({rise} - {error}, {north}) - 1.5, max({rise} + {error}, {north}) + 1.5)"
        set_labels(
            layer, _label(shifts, has_errors, "char(10)"), BLUE, _START, lift=lift, priority=7
        )

    return apply


def _legend_shift(shifts: Array, room: float) -> float:
    """The round shift, in metres, for the legend's length at which all fit into the room."""
    least = max(largest(shifts), _SMALLEST_SHIFT) * LEGEND_MILLIMETRES / room
    below = round_number(least)
    return below if below >= least else round_number(2.5 * below)


def _on_paper(field: str, scale: float) -> str:
    return f"(coalesce(to_real({quoted(field)}), 0) * {LEGEND_MILLIMETRES / scale!r})"


def _enlarged(factor: float) -> str:
    """A line in the shift's direction that is long enough to have one on the screen."""
    east, north = (f"{factor!r} * ({axis}({_END}) - {axis}({_START}))" for axis in "xy")
    return f"make_line({_START}, translate({_START}, {east}, {north}))"


def _bar(rise: str, error: str) -> QgsMarkerSymbol:
    """An upright bar, with a whisker of one standard deviation each way at its end."""
    return glyph(
        glyph_part("line", "white", _BAR_WIDTH_MILLIMETRES + 0.5, f"abs({rise})", f"{rise} / 2"),
        glyph_part("line", _UP, _BAR_WIDTH_MILLIMETRES, f"max({rise}, 0)", f"{rise} / 2"),
        glyph_part("line", _DOWN, _BAR_WIDTH_MILLIMETRES, f"max(-{rise}, 0)", f"{rise} / 2"),
        glyph_part("line", INK, 0.35, f"2 * {error}", rise),
    )


def _bar_legend(heights: Array, scale: float, has_errors: bool) -> list[Rule]:
    """The bars that occur, at the legend's length."""
    up = tr("Up: 1 cm on the map = {shift:g} mm", shift=scale * 1000)
    down = tr("Down: 1 cm on the map = {shift:g} mm", shift=scale * 1000)
    rules = [
        (
            text,
            "FALSE",
            glyph(glyph_part("line", colour, _BAR_WIDTH_MILLIMETRES, LEGEND_MILLIMETRES, 0)),
        )
        for text, colour, occurs in ((up, _UP, heights > 0), (down, _DOWN, heights < 0))
        if occurs.any()
    ]
    if rules and has_errors:
        whisker = glyph(glyph_part("line", INK, 0.35, 3, 0))
        rules.append((tr("± one standard deviation"), "FALSE", whisker))
    return rules


def _label(shifts: Array, has_errors: bool, separator: str) -> str:
    """An expression for the shifts in height and in plan; none where both round to 0."""
    decimals = 0 if largest(shifts) >= 0.02 else 1
    plan, height, error = (
        f"format_number({size} * 1000, {decimals})"
        for size in ('"d_plan"', 'abs("d_height")', '"d_h_sd"')
    )
    spread = f"coalesce(' ± ' || {error}, '')" if has_errors else "''"
    least = 0.0005 / 10**decimals
    signed = f"""if("d_height" < 0, '−', '+') || {height}"""
    in_height = f"""if(abs("d_height") >= {least:f}, 'Δh ' || {signed} || {spread} || ' mm', '')"""
    in_plan = f"""if("d_plan" >= {least:f}, 'Δs ' || {plan} || ' mm', '')"""
    return f"array_to_string(array_remove_all(array({in_height}, {in_plan}), ''), {separator})"
