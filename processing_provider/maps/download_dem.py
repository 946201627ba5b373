"""Terrain for those who have none."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterRasterDestination,
)
from qgis.PyQt.QtCore import QUrl

from ...geodesy.earth import Array, InputError, stage
from ...geodesy.rasters import Mosaic, Window
from ..framework import Form, Run, tr
from ..inputs import reference_system, transform
from ..outputs import Algorithm, Outputs
from ._copernicus import PRODUCTS, DemProduct, TileServer
from ._geotiff import GeoTiff
from ._style_heights import height_style
from ._tile_files import trim_cache

_WGS_84 = "EPSG:4326"
_PART_SIDE = 2048


class DownloadDem(Algorithm):
    identifier = "downloaddem"
    group_identifier = "grids"

    def displayName(self) -> str:
        return tr("Download a DEM")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Downloads the Copernicus DEM around a layer, for use as DEM or far DEM."),
            tr(
                "The GeoTIFF is in WGS 84, with heights in metres above the EGM2008 geoid. They "
                "include forests and buildings. A tile that is missing at 30 m is taken at 90 m. "
                "One that is missing there too is sea, of height 0."
            ),
            tr(
                "The tiles come from the public copy on AWS, through QGIS's network settings, and "
                "are kept in your QGIS profile. Their names tell the server which square degrees "
                "you work in. No other algorithm uses the network."
            ),
            tr("If you pass the DEM on, include the notice from the log or the layer's metadata."),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Layer to cover"), QgsProcessing.SourceType.TypeVectorAnyGeometry)
        form.number("MARGIN", tr("Margin in metres"), 25000, (0, 1e6))
        form.choice("PRODUCT", tr("Cell size"), [tr("30 m (GLO-30)"), tr("90 m (GLO-90)")])
        form.advanced.text("SERVER", tr("Server (empty: the public copy on AWS)"))
        form.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("DEM")))

    def compute(self, run: Run, outputs: Outputs) -> None:
        products = PRODUCTS[run.choice("PRODUCT") :]
        server = TileServer(run, _read_server(run), products)
        address = self.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
        if Path(address).suffix.lower() not in (".tif", ".tiff"):
            raise InputError(
                "The DEM is a GeoTIFF, so its name must end in .tif, unlike “{name}”.",
                name=Path(address).name,
            )
        mosaic = Mosaic.around(*_read_places(run), run.number("MARGIN"), products[0].rows)
        tiles = mosaic.tiles()
        if len(tiles) > products[0].most_tiles:
            raise InputError(
                "The area needs {count} tiles, more than the limit of {limit} at {metres} m. "
                "Choose fewer features, a smaller margin or larger cells.",
                count=len(tiles),
                limit=products[0].most_tiles,
                metres=products[0].metres,
            )
        try:
            with outputs.draft("OUTPUT", address) as draft:
                progress = run.progress(0, 0.7)
                for index, tile in enumerate(tiles):
                    share = stage(progress, index / len(tiles), (index + 1) / len(tiles))
                    server.heights(tile, share)
                server.confirm_sea()
                _write(run, outputs, draft, mosaic, server)
        finally:
            trim_cache()
        _tell_of_gaps(run, server, products[0])


def _read_server(run: Run) -> str | None:
    if not run.is_set("SERVER"):
        return None
    server = run.text("SERVER").strip().rstrip("/")
    url = QUrl(server)
    if url.scheme() not in ("http", "https") or not url.host() or url.hasQuery() or "#" in server:
        raise InputError(
            "The server must be a folder's address that begins with https:// or http://, unlike "
            "“{server}”.",
            server=server,
        )
    return server


def _read_places(run: Run) -> tuple[Array, Array]:
    """Longitudes and latitudes of the input's vertices, in degrees."""
    source = run.algorithm.parameterAsSource(run.parameters, "INPUT", run.context)
    if source is None:
        raise InputError("“{label}” could not be opened.", label=run.label("INPUT"))
    crs, name, vertices = source.sourceCrs(), source.sourceName(), []
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest().setNoAttributes(), unchecked):
        run.poll()
        if feature.geometry().isEmpty():
            continue
        geometry = QgsGeometry(feature.geometry().constGet().segmentize())
        if not crs.isGeographic():  # a long straight edge is curved in degrees
            geometry = geometry.densifyByDistance(max(geometry.length() / 64, 1000))
        vertices += [(vertex.x(), vertex.y()) for vertex in geometry.vertices()]
    if not vertices:
        raise InputError("Layer “{layer}” has no features with a geometry.", layer=name)
    reference_system(crs, name)
    x, y = np.array(vertices).T
    longitude, latitude = transform(run, x, y, crs, QgsCoordinateReferenceSystem(_WGS_84))
    if not ((np.abs(longitude) <= 360) & (np.abs(latitude) <= 90)).all():
        raise InputError(
            "Layer “{layer}” has coordinates that are not on the Earth. Check its CRS.", layer=name
        )
    return longitude, latitude


def _write(run: Run, outputs: Outputs, path: Path, mosaic: Mosaic, server: TileServer) -> None:
    whole, progress = Window(0, 0, *mosaic.shape), run.progress(0.7, 0.95)
    parts = [square.overlap(whole) for square in whole.tiles(_PART_SIDE)]
    lowest, highest, voids = math.inf, -math.inf, 0
    file = GeoTiff(outputs, path, mosaic, QgsCoordinateReferenceSystem(_WGS_84), ["height"], "m")
    try:
        for index, part in enumerate(parts):
            progress(index / len(parts))
            heights = mosaic.heights(part, server.heights)
            known = np.isfinite(heights)
            lowest = float(heights.min(initial=lowest, where=known))
            highest = float(heights.max(initial=highest, where=known))
            voids += int((~known).sum())
            file.write_cells(part, heights)
            file.flush()
        server.confirm_sea()  # interpolating may have asked for a neighbouring tile
        notices = [product.notice for product in sorted(set(server.products.values()))]
        file.tag(
            {
                "TIFFTAG_COPYRIGHT": " ".join(notices),
                "ALGORITHM": run.algorithm.id(),
                "HEIGHTS": "metres above the EGM2008 geoid",
            }
        )
        file.flush()
    finally:
        file.close()
    if voids == math.prod(mosaic.shape):
        raise InputError("The server's tiles hold no heights for this area.")
    if voids:
        run.warn(tr("{count} cells have no height in the server's tiles.", count=voids))
    for notice in notices:
        run.note(notice)
    outputs.style("OUTPUT", height_style(lowest, highest, notices))


def _tell_of_gaps(run: Run, server: TileServer, wanted: DemProduct) -> None:
    if coarse := [tile for tile, product in server.products.items() if product != wanted]:
        names = ", ".join(map(wanted.tile_name, coarse))
        run.warn(tr("Missing at 30 m, so interpolated from 90 m: {names}.", names=names))
    if server.sea:
        names = ", ".join(map(wanted.tile_name, server.sea))
        run.warn(tr("Not on the server, so taken as sea of height 0: {names}.", names=names))
