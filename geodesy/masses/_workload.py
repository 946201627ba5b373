"""Progress of a sum at stations, most of which can go into reading the DEMs around them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..earth import Array, Progress
from ..rasters import Raster, Window, cell_steps, cells_per_metre
from ._model import MassModel

_TILE = 512
_STATIONS_PER_TILE = 100  # that take as long as reading and merging it


class Workload:
    """Counts the stations, and the tiles of both DEMs as they are first read."""

    def __init__(self, progress: Progress, stations: int) -> None:
        self._progress = progress
        self._stations, self._stations_done = max(stations, 1), 0
        self._unread: dict[str, Array] = {}
        self._tiles = self._tiles_done = 0

    def watching(self, model: MassModel) -> MassModel:
        """The same model, whose DEMs tell what is read of them."""
        far_dem = model.far_dem and self._watched("far", model.far_dem)
        return replace(model, dem=self._watched("near", model.dem), far_dem=far_dem)

    def expect(self, model: MassModel, x: Array, y: Array, reach: float) -> None:
        """The tiles within ``reach`` metres of the stations will be read."""
        self._unread["near"] = _tiles_around(model.dem, x, y, reach)
        if far := model.far_dem:
            self._unread["far"] = _tiles_around(far, *model.dem.crs.to_system(far.crs, x, y), reach)
        self._tiles = sum(int(tiles.sum()) for tiles in self._unread.values())

    def add_stations(self, count: int) -> None:
        self._stations_done += count
        self.poll()

    def poll(self) -> None:
        # Tiles that turn out not to be needed are written off as the stations get done.
        share = self._stations_done / self._stations
        tiles = self._tiles_done + share * (self._tiles - self._tiles_done)
        done = self._stations_done + _STATIONS_PER_TILE * tiles
        self._progress(done / (self._stations + _STATIONS_PER_TILE * self._tiles))

    def _watched(self, name: str, raster: Raster) -> Raster:
        def read(window: Window) -> Array:
            if name in self._unread:
                rows = slice(window.top // _TILE, -(-window.bottom // _TILE))
                unread = self._unread[name][rows, window.left // _TILE : -(-window.right // _TILE)]
                self._tiles_done += int(unread.sum())
                unread[:] = False
            return raster.read(window)

        return replace(raster, read=read)


def _tiles_around(raster: Raster, x: Array, y: Array, reach: float) -> Array:
    """Which of a raster's tiles lie within about ``reach`` metres of places in its CRS."""
    tiles = np.zeros([-(-count // _TILE) for count in raster.shape], bool)
    places = np.array(raster.positions(x, y))
    places = places[:, np.isfinite(places).all(axis=0)]
    if not places.size:
        return tiles
    inside = np.clip(places[:, 0], 0.5, np.array(raster.shape) - 0.5)
    margin = reach * cells_per_metre(cell_steps(raster, *inside))[:, None]
    corners = np.vstack([(places - margin) // _TILE, (places + margin) // _TILE + 1])
    boxes = np.clip(np.nan_to_num(corners), 0, max(tiles.shape)).astype(int)
    for top, left, bottom, right in set(zip(*boxes.tolist())):
        tiles[top:bottom, left:right] = True
    return tiles
