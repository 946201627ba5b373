"""Raster values between the cell centres."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

import numpy as np

from ..earth import Array
from ._raster import Raster
from ._window import Window

_TILE = 1024
_CELLS_PER_READ = 100_000  # cells that cost as much as starting a read


def upsample(stack: Array, source: Window, target: Window, levels: int) -> Array:
    """Bilinear values on a finer window. ``source`` must reach one block beyond it."""
    # Columns first: then the larger step copies whole rows.
    for axis, centres, start in zip((-1, -2), target.centres()[::-1], (source.left, source.top)):
        position = centres / 2**levels - 0.5 - start
        below = np.floor(position).astype(np.intp)
        weight = (position - below).astype(np.float32)
        weight = weight[:, None] if axis == -2 else weight
        stack = stack.take(below, axis) * (1 - weight) + stack.take(below + 1, axis) * weight
    return stack


def cubic_taps(t: Array) -> list[Array]:
    """Catmull-Rom weights of four cells, for a place ``t`` beyond the second one's centre."""
    half = t / 2
    return [
        ((2 - t) * t - 1) * half,
        (3 * t - 5) * t * half + 1,
        ((4 - 3 * t) * t + 1) * half,
        (t - 1) * t * half,
    ]


def bilinear(raster: Raster, rows: Array, columns: Array, poll: Callable[[], None]) -> Array:
    """Values at positions: NaN in a void or outside, from the known neighbours beside them."""

    def within(cells: Array, rows: Array, columns: Array) -> Array:
        above, down = _whole_and_rest(rows - 0.5)
        left, right = _whole_and_rest(columns - 0.5)
        corner, width = (above * cells.shape[1] + left).astype(np.intp), cells.shape[1]

        def blend(values: Array) -> Array:
            flat, rest = values.ravel(), 1 - right
            upper, lower = (
                flat[start:].take(corner) * rest + flat[start + 1 :].take(corner) * right
                for start in (0, width)
            )
            return upper * (1 - down) + lower * down

        void = np.isnan(cells)
        if not void.any():
            return blend(cells)
        blended = blend(np.where(void, 0, cells)) / np.maximum(blend(~void), 0.1)
        return np.where(void[rows.astype(np.intp), columns.astype(np.intp)], np.nan, blended)

    return _by_grids(raster, rows, columns, within, poll)


def _whole_and_rest(positions: Array) -> tuple[Array, Array]:
    whole = np.floor(positions)
    return whole, (positions - whole).astype(np.float32)


def bicubic(raster: Raster, rows: Array, columns: Array, poll: Callable[[], None]) -> Array:
    """Values at positions, with a continuous slope: NaN within two cells of a void or the edge."""

    def within(cells: Array, rows: Array, columns: Array) -> Array:
        above, left = (rows - 1.5).astype(np.intp), (columns - 1.5).astype(np.intp)
        down, right = cubic_taps(rows - 1.5 - above), cubic_taps(columns - 1.5 - left)
        terms = [down[i] * right[j] * cells[above + i, left + j] for i, j in np.ndindex(4, 4)]
        return np.sum(terms, axis=0)

    return _by_grids(raster, rows, columns, within, poll)


def _by_grids(
    raster: Raster,
    rows: Array,
    columns: Array,
    within: Callable[..., Array],
    poll: Callable[[], None],
) -> Array:
    """Interpolate each position in the finest grid that gives a value there."""
    if not raster.other_grids:
        return _by_tiles(raster, rows, columns, within, poll)
    x, y = raster.coordinates(rows, columns)
    values = np.full(rows.shape, np.nan)
    for grid in raster.grids:
        left = np.isnan(values)
        values[left] = _by_tiles(grid, *grid.positions(x[left], y[left]), within, poll)
    return values


def _by_tiles(
    raster: Raster,
    rows: Array,
    columns: Array,
    within: Callable[..., Array],
    poll: Callable[[], None],
) -> Array:
    """Interpolate from windows of bounded size, however the positions are scattered."""
    if raster.circles_the_earth:
        columns = columns % raster.shape[1]
    inside = raster.holds(rows, columns)
    if inside.size and inside.all():
        return _inside(raster, rows.ravel(), columns.ravel(), within, poll).reshape(rows.shape)
    result = np.full(rows.shape, np.nan)
    if inside.any():
        result[inside] = _inside(raster, rows[inside], columns[inside], within, poll)
    return result


def _inside(
    raster: Raster,
    rows: Array,
    columns: Array,
    within: Callable[..., Array],
    poll: Callable[[], None],
) -> Array:
    poll()
    window = Window.around(rows, columns).grown(2, 2)
    parts: Iterable[Array]
    if max(window.shape) > 2 * _TILE:
        tiles = rows // _TILE * raster.shape[1] + columns // _TILE
        order = tiles.argsort()
        parts = np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1)
    elif math.prod(window.shape) > rows.size * _CELLS_PER_READ:
        parts = np.arange(rows.size)[:, None]
    else:
        values = within(raster.values(window), rows - window.top, columns - window.left)
        return values.astype(float, copy=False)
    values = np.empty(rows.size)
    for part in parts:
        values[part] = _inside(raster, rows[part], columns[part], within, poll)
    return values
