"""Raster layers, which belong to the main thread, as copies that a worker may use."""

from __future__ import annotations

from qgis.core import QgsProviderRegistry, QgsRasterLayer


class RasterLayerCopy:
    """All that a worker thread needs of a raster layer. Make it on the layer's own thread."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self.name = layer.name()
        self.qgis_crs = layer.crs()
        self.band_count = layer.bandCount()
        self.provider_type = layer.providerType()
        self.provider = layer.dataProvider().clone()
        self.user_voids = {
            band: layer.dataProvider().userNoDataValues(band)
            for band in range(1, self.band_count + 1)
        }
        self.gdal_source = self.path = ""
        if layer.providerType() == "gdal":
            self.gdal_source = layer.source()
            self.path = QgsProviderRegistry.instance().decodeUri("gdal", layer.source())["path"]
