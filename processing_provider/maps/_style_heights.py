"""A downloaded DEM."""

from __future__ import annotations

from qgis.core import QgsContrastEnhancement, QgsRasterLayer, QgsSingleBandGrayRenderer

from ..outputs import Style


def height_style(lowest: float, highest: float, rights: list[str]) -> Style:
    """From black to white over the heights, with the licence's notices in the metadata."""

    def apply(layer: QgsRasterLayer) -> None:
        stretch = QgsContrastEnhancement(layer.dataProvider().dataType(1))
        stretch.setContrastEnhancementAlgorithm(
            QgsContrastEnhancement.ContrastEnhancementAlgorithm.StretchToMinimumMaximum
        )
        stretch.setMinimumValue(lowest)
        stretch.setMaximumValue(max(highest, lowest + 1))
        renderer = QgsSingleBandGrayRenderer(layer.dataProvider(), 1)
        renderer.setContrastEnhancement(stretch)
        layer.setRenderer(renderer)
        metadata = layer.metadata()
        metadata.setRights(rights)
        layer.setMetadata(metadata)
        layer.saveDefaultMetadata()  # a style file does not bring it back

    return apply
