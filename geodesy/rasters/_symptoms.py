"""Signs that a raster is not the surface that it is given for."""

from __future__ import annotations

import numpy as np

from ._cell_steps import longest_side
from ._raster import Raster
from ._window import Window

_SAMPLE_REACH, _PROFILE_REACH = 512, 4096
_LIT_PLAIN = 180.5  # 255 · sin 45°, under the usual sun
_HIGHEST_RISER = 2.0  # metres; more is the edge of a fill


def is_hillshade(raster: Raster) -> bool:
    """Whether values of 0 to 255 are shades of grey, judged by the raster's middle.

    Shading shows slopes. It swings to both sides of the grey of a lit plain, is grainier than
    land yet evens out over any large block, and would be a field of cliffs if it were heights.
    """
    row, column = map(int, raster.whole.middle)
    window = Window(row, column, row, column).grown(_SAMPLE_REACH, _SAMPLE_REACH)
    cells = raster.values(window.overlap(raster.whole))
    known = cells[cells > 0]
    if known.size < 100 or min(cells.shape) < 8 or np.ptp(known) < 6:
        return False
    median = np.median(known)
    steps = np.abs(np.diff(np.where(cells > 0, cells, np.nan)))
    cliffs = steps > max(longest_side(raster), 2.0)
    if median > 80 and cliffs.sum() > 0.2 * known.size:
        return True
    on_plain = np.mean(np.abs(known - _LIT_PLAIN) < 1)
    darker, lighter = np.sum(known < _LIT_PLAIN - 2), np.sum(known > _LIT_PLAIN + 2)
    if on_plain > 0.25 and min(darker, lighter) > 0.3 * max(darker, lighter):
        return True
    blocks = [
        block[block > 0].mean()
        for strip in np.array_split(cells, 3)
        for block in np.array_split(strip, 3, axis=1)
        if (block > 0).any()
    ]
    is_even = len(blocks) > 3 and np.std(blocks) < 0.45 * known.std()
    is_grainy = np.sqrt(np.nansum(steps**2) / known.size) > 0.28 * known.std()
    return bool(130 < median < 190 and is_even and is_grainy)


def is_staircase(geoid: Raster, row: int, column: int) -> bool:
    """Whether the row or the column of a cell runs in level treads, with risers between them.

    Nearest-neighbour resampling leaves those. Rounding does too, so risers of a millimetre
    pass, and of a centimetre between cells as wide as those of published geoids.
    """
    rounding = 0.015 if longest_side(geoid) > 500 else 0.0015
    cell = Window(row, column, row + 1, column + 1)
    for window in (cell.grown(_PROFILE_REACH, 0), cell.grown(0, _PROFILE_REACH)):
        steps = np.abs(np.diff(geoid.values(window.overlap(geoid.whole)).ravel()))
        risers = steps[:-1] > 0
        before_tread = risers & (steps[1:] == 0)
        has_treads = before_tread.sum() > max(0.3 * risers.sum(), 1)
        if has_treads and rounding < np.median(steps[:-1][before_tread]) < _HIGHEST_RISER:
            return True
    return False
