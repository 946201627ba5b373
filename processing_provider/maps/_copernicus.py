"""The Copernicus DEM on a server: its names, its notices, and what a missing tile means."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from ...geodesy.earth import InputError, Progress
from ...geodesy.rasters import DegreeTile, TileHeights
from ..framework import Run, tr
from ._download import DownloadError, download
from ._tile_files import TileCache

PAUSES = (0.5, 2.0)  # seconds before the second and the third attempt
_Answer = TypeVar("_Answer")


class DemProduct(NamedTuple):
    metres: int
    rows: int
    trade_name: str
    most_tiles: int

    def tile_name(self, tile: DegreeTile) -> str:
        latitude = f"{'S' if tile.south < 0 else 'N'}{abs(tile.south):02}"
        longitude = f"{'W' if tile.west < 0 else 'E'}{abs(tile.west):03}"
        return f"Copernicus_DSM_COG_{36000 // self.rows}_{latitude}_00_{longitude}_00_DEM"

    @property
    def notice(self) -> str:
        """What articles 6 (b) and (c) of the licence prescribe, so it is never translated."""
        return (
            f"produced using Copernicus {self.trade_name} © DLR e.V. 2010-2014 and © Airbus "
            "Defence and Space GmbH 2014-2018 provided under COPERNICUS by the European Union and "
            "ESA; all rights reserved. The organisations in charge of the Copernicus programme by "
            "law or by delegation do not incur any liability for any use of the Copernicus "
            f"{self.trade_name}."
        )


PRODUCTS = (DemProduct(30, 3600, "WorldDEM-30", 40), DemProduct(90, 1200, "WorldDEM™-90", 360))


def public_server(product: DemProduct) -> str:
    return f"https://copernicus-dem-{product.metres}m.s3.amazonaws.com"


class TileServer:
    """Gives each tile from the first product that has it."""

    def __init__(self, run: Run, server: str | None, products: tuple[DemProduct, ...]) -> None:
        self._run = run
        self._servers = {product: server or public_server(product) for product in products}
        self._heights: dict[DegreeTile, TileHeights | None] = {}
        self._has_sent_a_tile = False
        self.products: dict[DegreeTile, DemProduct] = {}

    @property
    def sea(self) -> list[DegreeTile]:
        return [tile for tile, heights in self._heights.items() if heights is None]

    def heights(self, tile: DegreeTile, progress: Progress | None = None) -> TileHeights | None:
        """None for the sea, which holds only once ``confirm_sea`` has passed."""
        if tile not in self._heights:
            self._heights[tile] = None
            for product in self._servers:
                if found := self._fetch(product, tile, progress or self._poll):
                    self._heights[tile], self.products[tile] = found, product
                    break
        return self._heights[tile]

    def confirm_sea(self) -> None:
        """“Not found” means sea only from a server that is seen to have tiles today."""
        if self._has_sent_a_tile or not self.sea:
            return
        if self.products:
            tile, product = next(iter(self.products.items()))
            address = self._address(product, tile)
            start = self._retried(address, lambda: download(address, self._poll, first=2))
            self._has_sent_a_tile = start in (b"II", b"MM")  # how a TIFF begins
        if not self._has_sent_a_tile:
            raise InputError(
                "The server has no tile for this area, such as {address}. Check the server's "
                "address and the layer's CRS. The open sea has no tiles.",
                address=self._address(next(iter(self._servers)), self.sea[0]),
            )

    def _address(self, product: DemProduct, tile: DegreeTile) -> str:
        name = product.tile_name(tile)
        return f"{self._servers[product]}/{name}/{name}.tif"

    def _poll(self, fraction: float) -> None:
        self._run.poll()

    def _fetch(
        self, product: DemProduct, tile: DegreeTile, progress: Progress
    ) -> TileHeights | None:
        name, address = product.tile_name(tile), self._address(product, tile)
        cache = TileCache(self._servers[product])

        def attempt() -> TileHeights | None:
            content = download(address, progress)
            return None if content is None else cache.store(name, tile, content)

        progress(0)
        if heights := cache.find(name, tile):
            self._run.note(tr("From the cache: {name}", name=name))
        elif heights := self._retried(address, attempt):
            self._run.note(tr("Downloaded: {name}", name=name))
            self._has_sent_a_tile = True
        due = product.rows, tile.columns(product.rows)
        if heights and (heights.shape[0] < due[0] or heights.shape[1] < due[1]):
            self._run.warn(tr("{name} has fewer cells than the published tile.", name=name))
        return heights

    def _retried(self, address: str, attempt: Callable[[], _Answer]) -> _Answer:
        for pause in (0, *PAUSES):
            for _ in range(round(pause * 10)):
                self._run.poll()
                time.sleep(0.1)
            try:
                return attempt()
            except DownloadError as error:
                reason = str(error)
        raise InputError(
            "{address} could not be downloaded in {count} attempts. {reason} Check the connection "
            "and QGIS's network settings, then run again.",
            address=address,
            count=len(PAUSES) + 1,
            reason=reason,
        )
