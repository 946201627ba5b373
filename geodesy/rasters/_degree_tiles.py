"""Tiles of one degree as the Copernicus DEM has them, and one raster joined from them.

A tile's first cell is centred on its north-west corner. The cells on its east and south edges
belong to its neighbours. Source: the readme of the bucket copernicus-dem-30m on AWS.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..earth import GRS80, Array, InputError
from ._window import Window

# Up to each latitude, columns are this many times as far apart as rows, in degrees.
_WIDENING = {50: 1, 60: 1.5, 70: 2, 80: 3, 85: 5, 90: 10}
_SPARE_CELLS = 2


class DegreeTile(NamedTuple):
    """A square degree, by its south-west corner."""

    south: int
    west: int

    def columns(self, rows: int) -> int:
        """The width that goes with a height of ``rows``."""
        poleward = max(self.south + 1, -self.south)
        return round(rows / next(by for limit, by in _WIDENING.items() if poleward <= limit))

    def neighbour(self, down: int, right: int) -> DegreeTile:
        return DegreeTile(self.south - down, (self.west + right + 180) % 360 - 180)


class TileHeights(NamedTuple):
    """A tile's rows and columns per degree, and a way to read a window of its metres."""

    shape: tuple[int, int]
    read: Callable[[Window], Array]


TileSource = Callable[[DegreeTile], "TileHeights | None"]
_ORIGIN = DegreeTile(-1, 0)  # its first cell lies on the equator at Greenwich


@dataclass(frozen=True)
class Mosaic:
    """Cells counted south from the equator and east from Greenwich, past 180° if need be."""

    cells: Window
    per_degree: tuple[int, int]

    @classmethod
    def around(cls, longitude: Array, latitude: Array, margin: float, rows: int) -> Mosaic:
        """Cells out to ``margin`` ground metres around places in degrees, ``rows`` to a degree.

        The columns are those of the finest band of latitude that it touches.
        """
        reach = math.degrees(margin / GRS80.meridian_radius(np.radians(np.abs(latitude).min())))
        reach *= 1 + 0.01 * math.radians(reach)  # the meridian's radius shrinks towards the equator
        top = math.floor(-(latitude.max() + reach) * rows) - _SPARE_CELLS
        bottom = math.ceil(-(latitude.min() - reach) * rows) + _SPARE_CELLS + 1
        poleward = np.radians(max(-top, bottom) / rows)
        if poleward >= math.pi / 2:
            raise InputError("The area with its margin reaches a pole. Choose a smaller one.")
        parallel = GRS80.prime_vertical_radius(poleward) * math.cos(poleward)
        (west, east), reach = _shortest_span(longitude), math.degrees(margin / parallel)
        bands = range(top // rows, (bottom - 1) // rows + 1)
        columns = max(_ORIGIN.neighbour(down, 0).columns(rows) for down in bands)
        left = math.floor((west - reach) * columns) - _SPARE_CELLS
        right = math.ceil((east + reach) * columns) + _SPARE_CELLS + 1
        return cls(Window(top, left, bottom, min(right, left + 360 * columns)), (rows, columns))

    @property
    def shape(self) -> tuple[int, int]:
        return self.cells.shape

    @property
    def geotransform(self) -> list[float]:
        rows, columns = self.per_degree
        west, north = (self.cells.left - 0.5) / columns, (0.5 - self.cells.top) / rows
        return [west, 1 / columns, 0, north, 0, -1 / rows]

    def tiles(self) -> list[DegreeTile]:
        return [tile for tile, _ in self._squares(self.cells)]

    def heights(self, part: Window, source: TileSource) -> Array:
        """Metres in a window of the mosaic's rows and columns. Where no tile is, they are 0."""
        wanted = Window(*(edge + start for edge, start in zip(part, 2 * self.cells[:2])))
        result = np.empty(part.shape, np.float32)
        rows, columns = self.per_degree
        for tile, square in self._squares(wanted):
            piece = square.overlap(wanted)
            down = (np.arange(piece.top, piece.bottom) - square.top) / rows
            right = (np.arange(piece.left, piece.right) - square.left) / columns
            result[piece.within(wanted)] = _sample(source, tile, down, right)
        return result

    def _squares(self, window: Window) -> list[tuple[DegreeTile, Window]]:
        rows, columns = self.per_degree
        return [
            (
                _ORIGIN.neighbour(down, right),
                Window(down * rows, right * columns, (down + 1) * rows, (right + 1) * columns),
            )
            for down in range(window.top // rows, (window.bottom - 1) // rows + 1)
            for right in range(window.left // columns, (window.right - 1) // columns + 1)
        ]


def _shortest_span(longitude: Array) -> tuple[float, float]:
    """West and east end of the shortest arc that holds the longitudes."""
    ordered = np.sort((longitude + 180) % 360 - 180)
    gaps = np.diff(ordered, prepend=ordered[-1] - 360)
    west = float(ordered[gaps.argmax()])
    return west, west + 360 - float(gaps.max())


def _sample(source: TileSource, tile: DegreeTile, down: Array, right: Array) -> Array:
    """Bilinear heights at rising fractions of a degree from the tile's north-west corner."""
    heights = source(tile)
    if heights is None:
        return np.zeros((down.size, right.size), np.float32)
    rows, columns = heights.shape
    # Rounded, so that a place on a cell centre takes that cell alone.
    places = np.round(down * rows, 6), np.round(right * columns, 6)
    window = Window(
        *(math.floor(place[0]) for place in places), *(math.ceil(place[-1]) + 1 for place in places)
    )
    own = window.overlap(Window(0, 0, rows, columns))
    cells, edge = np.empty(window.shape, np.float32), np.zeros(1)
    cells[own.within(window)] = heights.read(own)
    own_down, own_right = np.arange(own.top, own.bottom), np.arange(own.left, own.right)
    if window.right > columns:
        cells[: own.shape[0], -1:] = _sample(source, tile.neighbour(0, 1), own_down / rows, edge)
    if window.bottom > rows:
        cells[-1:, : own.shape[1]] = _sample(
            source, tile.neighbour(1, 0), edge, own_right / columns
        )
    if window.right > columns and window.bottom > rows:
        cells[-1:, -1:] = _sample(source, tile.neighbour(1, 1), edge, edge)
    for axis, place in enumerate(places):
        before, after = (side(place).astype(np.intp) - window[axis] for side in (np.floor, np.ceil))
        share = np.expand_dims((place % 1).astype(np.float32), 1 - axis)
        cells = cells.take(before, axis) * (1 - share) + cells.take(after, axis) * share
    return cells
