"""No-data that a raster does not declare: patches of one value behind a cliff.

Patches are judged in fixed tiles and followed along their rims, so no verdict depends on the
window that is read, and little is read beyond it.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator

import numpy as np

from ..earth import Array, remembering
from ._patch_rims import Cliffs, Rim, is_usual_mark
from ._raster import Raster
from ._window import Window

_TILE, _MARGIN = 512, 2
_SMALL = 16  # cells across, of a window that is cheaper to read than its tile
_MOST_PIECES = 32
_SIDES = ((1, 0), (-1, 0), (0, 1), (0, -1))
_SHORTEST_SHORE = 16


class FillFilter:
    """Reads a raster with NaN in place of its fill. ``on_found`` hears each value and count."""

    def __init__(
        self, source: Raster, cliffs: Cliffs, on_found: Callable[[float, int], None]
    ) -> None:
        self.source, self._cliffs, self._on_found = source, cliffs, on_found
        self._cells = remembering(self._read_tile, 8)
        self._pieces = remembering(self._label, 16)
        self._rims = remembering(self._rims_of_pieces, 256)
        self._masks: dict[Window, Array | None] = {}

    def __call__(self, window: Window) -> Array:
        tiles = list(window.tiles(_TILE))
        if len(tiles) == 1 and (tiles[0] not in self._masks or min(window.shape) > _SMALL):
            values = self._cells(tiles[0])[window.within(_with_margin(tiles[0]))].copy()
        else:
            values = np.array(self.source.read(window))
        for tile in tiles:
            if (mask := self._mask(tile)) is not None:
                shared = tile.overlap(window)
                values[shared.within(window)][mask[shared.within(tile)]] = np.nan
        return values

    def _read_tile(self, tile: Window) -> Array:
        return self.source.values(_with_margin(tile))

    def _mask(self, tile: Window) -> Array | None:
        if tile not in self._masks:
            mask = self._find_fill(tile)
            self._masks[tile] = None if mask is None or not mask.any() else np.packbits(mask, 1)
            if mask is not None:
                own = self._cells(tile)[_MARGIN:-_MARGIN, _MARGIN:-_MARGIN]
                for value, count in zip(*np.unique(own[mask], return_counts=True)):
                    self._on_found(float(value), int(count))
        packed = self._masks[tile]
        return None if packed is None else np.unpackbits(packed, 1).view(bool)

    def _find_fill(self, tile: Window) -> Array | None:
        cells, own = self._cells(tile), tile.within(_with_margin(tile))
        lowest, highest = np.fmin.reduce(cells, None), np.fmax.reduce(cells, None)
        if lowest == highest:
            return cells[own] == lowest if self._is_amid_fill(tile, lowest) else None
        if not highest - lowest > self._cliffs.notable:
            return None
        mask = np.zeros(tile.shape, bool)
        for value in _suspects(cells, self._cliffs):
            rims = self._rims(tile, value)
            fill = [piece for piece in rims if self._is_fill(tile, value, piece)]
            if fill:
                mask |= np.isin(self._pieces(tile, value)[own], fill)
        return mask if mask.any() else None

    def _label(self, tile: Window, value: float) -> Array:
        """A number from 1 for each connected piece of the value, in a tile with its margin."""
        from scipy import ndimage

        return ndimage.label(self._cells(tile) == value)[0]

    def _rims_of_pieces(self, tile: Window, value: float) -> dict[int, Rim]:
        cells, pieces = (
            np.pad(self._cells(tile), 2, constant_values=np.nan),
            self._pieces(tile, value),
        )
        is_other, edges = np.isfinite(cells) & (cells != value), []
        for down, across in _SIDES:
            beside = np.roll(is_other, (-down, -across), (0, 1))[2:-2, 2:-2]
            rows, columns = np.nonzero((pieces > 0) & beside)
            edges.append(
                [
                    pieces[rows, columns],
                    rows + tile.top - _MARGIN,
                    columns + tile.left - _MARGIN,
                    np.full(rows.size, down),
                    np.full(rows.size, across),
                    *(cells[rows + 2 + n * down, columns + 2 + n * across] for n in (1, 2)),
                ]
            )
        table = np.hstack(edges)
        table = table[:, table[0].argsort(kind="stable")]
        numbers, starts = np.unique(table[0], return_index=True)
        return {int(n): Rim(*part) for n, part in zip(numbers, np.split(table[1:], starts[1:], 1))}

    def _is_fill(self, tile: Window, value: float, piece: int) -> bool:
        if not self._rims(tile, value)[piece].is_cliff(value, self._cliffs.notable):
            return False
        found, rims = [(tile, piece)], []
        for tile, piece in itertools.islice(found, _MOST_PIECES):  # the list grows on the way
            rims.append(self._rims(tile, value)[piece])
            found += [other for other in self._sequels(tile, value, piece) if other not in found]
        return Rim(*np.hstack(rims)).bounds_fill(value, self._cliffs, self.source.shape)

    def _sequels(self, tile: Window, value: float, piece: int) -> Iterator[tuple[Window, int]]:
        """The pieces in the tiles around that carry a piece's rim on."""
        rim = self._rims(tile, value)[piece]
        rows, columns = rim.row.astype(int), rim.column.astype(int)
        for other in Window.around(rows, columns).overlap(self.source.whole).tiles(_TILE):
            inside = (rows // _TILE == other.top // _TILE) & (
                columns // _TILE == other.left // _TILE
            )
            if other != tile and inside.any():
                top, left = _with_margin(other)[:2]
                pieces = self._pieces(other, value)[rows[inside] - top, columns[inside] - left]
                yield from (
                    (other, n) for n in set(pieces.tolist()) if n in self._rims(other, value)
                )

    def _is_amid_fill(self, tile: Window, value: float) -> bool:
        """A tile of one value shares the verdict on its nearest rim, which single cells lead to."""

        def differs(place: Array) -> bool:
            return bool(abs(self.source.read(Window.around(*place[:, None]))[0, 0] - value) > 0)

        last = np.array(self.source.shape) - 1
        start = np.array(tile.overlap(self.source.whole).middle).astype(int)
        for doubling in range(int(last.max() // _TILE).bit_length() + 1):
            for side in (*_SIDES, (1, 1), (1, -1), (-1, 1), (-1, -1)):
                near, far = start, np.clip(start + np.multiply(side, _TILE << doubling), 0, last)
                if not differs(far):
                    continue
                while np.abs(far - near).max() > 1:
                    middle = (near + far) // 2
                    near, far = (near, middle) if differs(middle) else (middle, far)
                other = next(Window.around(*near[:, None]).tiles(_TILE))
                row, column = near - _with_margin(other)[:2]
                piece = self._pieces(other, value)[row, column]
                if piece in self._rims(other, value):
                    return self._is_fill(other, value, piece)
        return False


def unfiltered(raster: Raster) -> Raster:
    """The raster with its fill, in which scattered cells are cheap to read."""
    return raster.read.source if isinstance(raster.read, FillFilter) else raster


def _with_margin(tile: Window) -> Window:
    return tile.grown(_MARGIN, _MARGIN)


def _suspects(cells: Array, cliffs: Cliffs) -> list[float]:
    """The values that recur at the foot or the top of cliffs: in most tiles none."""
    sheer, level = [], []
    for lines in (cells, cells.T):
        steps = np.abs(lines[1:] - lines[:-1])
        if not (steps > min(cliffs.sheer, cliffs.notable)).any():
            continue
        if (is_sheer := steps > cliffs.sheer).any():
            is_sheer = np.divmod(np.flatnonzero(is_sheer), steps.shape[1])  # as nonzero, but faster
            sheer.append(np.append(lines[1:][is_sheer], lines[:-1][is_sheer]))
        is_level, is_notable = steps == 0, steps > cliffs.notable
        is_level = is_level[1:] & is_level[:-1]
        if not is_level.any():
            continue
        level.append(lines[2:-1][is_level[:-1] & is_notable[2:]])
        level.append(lines[1:-2][is_level[1:] & is_notable[:-2]])
    suspects: set[float] = set()
    # One cell has four edges, so five mean that the value recurs.
    for found, least in ((sheer, 5), (level, _SHORTEST_SHORE)):
        if not found:
            continue
        values, counts = np.unique(np.concatenate(found), return_counts=True)
        suspects.update(values[(counts >= least) | is_usual_mark(values)].tolist())
    return sorted(suspects)
