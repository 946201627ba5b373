"""The layout of a report's sketch: points, lines, names and a scale bar. The page draws it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...geodesy.earth import Array
from ._style_basics import round_number

_WIDTH, _TALLEST, _MARGIN = 720, 400, 45
_LETTER, _LINE, _GAP = 7.5, 13, 6  # the room for a name, in pixels


def lay_out(
    names: Sequence[str], places: Array, sides: Array, held: Array
) -> dict[str, Any] | None:
    """``places`` are (point, axis), metres east and north; ``sides`` has two rows of indices.

    None if the points have no extent.
    """
    known = np.asarray(np.isfinite(places).all(axis=1))
    if not known.any() or not (span := np.ptp(places[known], axis=0)).any():
        return None
    scale = 1 / np.max(span / [_WIDTH - 4 * _MARGIN, _TALLEST - 2 * _MARGIN])
    height = round(span[1] * scale) + 2 * _MARGIN + 20
    centre = places[known].min(axis=0) + span / 2
    pixels = ((places - centre) * [scale, -scale] + [_WIDTH / 2, height / 2 - 10]).round(1)
    metres = round_number(160 / scale)
    shown = np.flatnonzero(known)
    ends = np.isin(shown, shown[[0, -1]])
    by_rank = shown[np.lexsort((~ends, ~held[shown]))]
    return {
        "width": _WIDTH,
        "height": height,
        "lines": pixels[sides.T[known[sides].all(axis=0)]].reshape(-1, 4).tolist(),
        "points": [(*pixels[point].tolist(), held[point]) for point in shown],
        "labels": _labels([names[point] for point in by_rank], pixels[by_rank], height),
        "bar": round(metres * scale, 1),
        "text": f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m",
    }


def _labels(names: list[str], pixels: Array, height: int) -> list[tuple[float, float, str]]:
    """Each name takes the first free place around its point, and is left out if there is none."""
    arrow = [_WIDTH - 45, 0, _WIDTH, 70]
    taken = np.vstack([np.hstack([pixels - 3, pixels + 3]), arrow])
    labels: dict[tuple[float, float, str], tuple[float, float, str]] = {}
    for name, (x, y) in zip(names, pixels.tolist()):
        if not name or (x, y, name) in labels:  # a loop ends where it began
            continue
        width = _LETTER * len(name)
        right, left, middle = x + _GAP, x - _GAP - width, x - width / 2
        level, above, below = y - _LINE / 2, y - _GAP - _LINE, y + _GAP
        beside = [(side, top) for top in (level, above, below) for side in (right, left)]
        for start, top in [*beside[:2], (middle, above), (middle, below), *beside[2:]]:
            box = np.array([start, top, start + width, top + _LINE])
            is_inside = min(start, top) >= 0 and box[2] <= _WIDTH and box[3] <= height - 30
            if is_inside and not ((box[:2] < taken[:, 2:]) & (box[2:] > taken[:, :2])).all(1).any():
                taken = np.vstack([taken, box])
                labels[x, y, name] = round(start + width / 2, 1), round(top + _LINE - 3, 1), name
                break
    return list(labels.values())
