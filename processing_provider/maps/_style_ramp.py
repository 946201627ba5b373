"""Rasters of deflections."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)

from ..outputs import Style, diverging_ramp, round_number


def ramp_style(reach: float) -> Style:
    """The first band from blue through white at zero to red, out to about ``reach`` arcseconds."""
    step = round_number(max(reach, 0.01) / 3)
    limit = step * max(math.ceil(reach / step), 1)

    def apply(layer: QgsRasterLayer) -> None:
        colours = QgsColorRampShader(-limit, limit, diverging_ramp())
        colours.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(
                    limit * share, diverging_ramp().color((share + 1) / 2), f"{limit * share:g}″"
                )
                for share in np.linspace(-1, 1, 5).tolist()
            ]
        )
        legend = colours.legendSettings()
        legend.setMinimumLabel(f"ξ = {-limit:g}″")
        legend.setMaximumLabel(f"ξ = {limit:g}″")
        shader = QgsRasterShader()
        shader.setRasterShaderFunction(colours)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(-limit)
        renderer.setClassificationMax(limit)
        layer.setRenderer(renderer)

    return apply
