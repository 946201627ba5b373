"""Deflections as arrows of a fixed size on paper, which point true in any map CRS."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsProperty,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...geodesy.earth import ARCSECOND, Deflection
from ..framework import tr
from ..inputs import reference_system
from ._style_basics import (
    INK,
    RED,
    Rule,
    generated_line,
    keep_labels_off,
    largest,
    marker,
    not_computed,
    quoted,
    ring,
    round_number,
    set_labels,
    set_rules,
)
from ._style_delivery import Style
from ._style_glyphs import LEGEND_MILLIMETRES, arrow_along_line, glyph_part, legend_arrow

_LONGEST_MILLIMETRES, _LONGEST_DENSE_MILLIMETRES = 24, 7.5
_STEP_DEGREES = 0.001


def arrow_style(
    what: str,
    deflection: Deflection,
    name_field: str | None = None,
    labelled: bool = True,
    ringed: tuple[str, str] | None = None,
    dense: bool = False,
) -> Style:
    """Arrows for the fields ``xi`` and ``eta``, pointing where the zenith leans.

    ``ringed`` is the legend's text and the condition for points that call for attention.
    ``dense`` arrows are dark, to lie on a raster, and short enough to keep apart on a page.
    """
    longest = max(largest(deflection.size) / ARCSECOND, 0.01)
    scale = round_number(2 * longest * LEGEND_MILLIMETRES / _LONGEST_MILLIMETRES)
    if dense:
        least = longest * LEGEND_MILLIMETRES / _LONGEST_DENSE_MILLIMETRES
        step = round_number(least / 4)
        scale = math.ceil(least / step) * step

    def apply(layer: QgsVectorLayer) -> None:
        arrows = _arrow_rules(layer, what, scale, dense)
        rings = [(*ringed, ring())] if ringed else []
        set_rules(layer, [*arrows, *rings, not_computed("xi", "eta")])
        if labelled:
            size = """format_number(sqrt("xi" ^ 2 + "eta" ^ 2), 1) || '″'"""
            text = f"concat({quoted(name_field)} || ': ', {size})" if name_field else size
            # A bare size repeats what the arrow shows, so it gives way to everything.
            set_labels(
                layer,
                text,
                INK if name_field else RED,
                away_from=('"eta"', '"xi"'),
                priority=5 if name_field else 2,
            )
        elif not dense:
            keep_labels_off(layer)

    return apply


def _arrow_rules(layer: QgsVectorLayer, what: str, scale: float, dense: bool) -> list[Rule]:
    """Rules that draw the arrows, and show the legend's arrow of ``scale`` arcseconds."""
    north, east = (f"coalesce(to_real({quoted(field)}), 0)" for field in ("xi", "eta"))
    length = f"sqrt({north} ^ 2 + {east} ^ 2) * {LEGEND_MILLIMETRES / scale!r}"
    colour, weight, foot = (INK, 0.65, tr("Cell")) if dense else (RED, 1.0, tr("Station"))
    symbol = marker(INK, size=0.7, outline=INK) if dense else marker(INK, size=1.4)
    # The arrow sits on a short line on the ground, which QGIS carries into the map's CRS.
    arrow = generated_line(
        _ground_line(layer, north, east), [arrow_along_line(length, colour, weight)]
    )
    symbol.insertSymbolLayer(0, arrow)
    # Labels avoid a point's markers but not generated lines, so an unseen marker covers the arrow.
    cover = glyph_part("circle", "transparent", 0, f"0.6 * {length}", f"0.7 * {length}")
    azimuth = QgsProperty.fromExpression(f"degrees(atan2({east}, {north}))")
    cover.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyAngle, azimuth)
    symbol.appendSymbolLayer(cover)
    legend = tr(
        "{what}: {length} mm = {angle:g}″", what=what, length=LEGEND_MILLIMETRES, angle=scale
    )
    known = 'coalesce("xi", "eta") IS NOT NULL'
    return [
        (foot, known, symbol),
        (legend, "FALSE", legend_arrow(colour)),
    ]


def _ground_line(layer: QgsVectorLayer, north: str, east: str) -> str:
    """An expression for a line from the point, towards the azimuth of two components."""
    crs = layer.crs()
    if crs.authid() and not crs.authid().startswith("USER:"):
        code = QgsExpression.quotedString(crs.authid())
        ahead = (
            f"with_variable('place', transform(@foot, {code}, 'EPSG:4326'), transform(translate("
            f"@place, {_STEP_DEGREES} * sin(@bearing) / cos(radians(y(@place))), "
            f"{_STEP_DEGREES} * cos(@bearing)), 'EPSG:4326', {code}))"
        )
    else:
        (east_x, east_y), (north_x, north_y) = _fitted_steps(layer)
        ahead = (
            f"translate(@foot, sin(@bearing) * {east_x} + cos(@bearing) * {north_x}, "
            f"sin(@bearing) * {east_y} + cos(@bearing) * {north_y})"
        )
    return (
        f"with_variable('foot', centroid($geometry), with_variable('bearing', "
        f"atan2({east}, {north}), make_line(@foot, {ahead})))"
    )


def _fitted_steps(layer: QgsVectorLayer) -> list[list[str]]:
    """Expressions, linear in the place, for x and y of a step east and of a step north.

    The expressions of QGIS 3.22 cannot transform from a CRS that has no code.
    """
    crs, extent = reference_system(layer.crs(), layer.name()), layer.extent()
    across, up = np.mgrid[-0.5:0.5:3j, -0.5:0.5:3j].reshape(2, -1)
    middle_x, middle_y = extent.center().x(), extent.center().y()
    offsets = np.array([across * extent.width(), up * extent.height()])
    places = offsets + np.array([[middle_x], [middle_y]])
    longitude, latitude = crs.to_geographic(*places)
    step, design = np.radians(_STEP_DEGREES), np.column_stack([np.ones(9), *offsets])
    origin = np.array(crs.from_geographic(longitude, latitude))
    expressions = []
    for ahead in ((longitude + step / np.cos(latitude), latitude), (longitude, latitude + step)):
        steps = np.nan_to_num(crs.from_geographic(*ahead) - origin)
        expressions.append(
            [
                f"({mean} + {per_x} * (x(@foot) - {middle_x}) + {per_y} * (y(@foot) - {middle_y}))"
                for mean, per_x, per_y in (
                    np.linalg.pinv(np.nan_to_num(design)) @ steps.T
                ).T.tolist()
            ]
        )
    return expressions
