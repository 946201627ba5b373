"""The layout of a report's sketch: points, lines, names and a scale bar. The page draws it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...geodesy.earth import Array
from ._style_basics import round_number

_WIDTH, _TALLEST, _MARGIN = 720, 400, 45
_LETTER, _LINE, _GAP = 7.5, 13, 6  # the room for a name, in pixels
_CORNERS = [0, 2, 0, 2], [1, 1, 3, 3]  # of a box: where their x and y stand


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
    lines = pixels[sides.T[known[sides].all(axis=0)]].reshape(-1, 4)
    return {
        "width": _WIDTH,
        "height": height,
        "lines": lines.tolist(),
        "points": [(*pixels[point].tolist(), held[point]) for point in shown],
        "labels": _labels([names[point] for point in by_rank], pixels[by_rank], lines, height),
        "bar": round(metres * scale, 1),
        "text": f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m",
    }


def _labels(
    names: list[str], pixels: Array, lines: Array, height: int
) -> list[tuple[float, float, str]]:
    """Each name takes a free place around its point, off the lines if it can, or is left out."""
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
        corners = np.array([*beside[:2], (middle, above), (middle, below), *beside[2:]])
        boxes = np.hstack([corners, corners + np.array([width, _LINE])])
        is_inside = (corners >= 0).all(axis=1) & (boxes[:, 2:] <= [_WIDTH, height - 30]).all(axis=1)
        free = boxes[is_inside & ~_overlaps(boxes, taken).any(axis=1)]
        if free.size:
            box = free[_is_crossed(free, lines).argmin()]
            taken, (start, top) = np.vstack([taken, box]), box[:2].tolist()
            labels[x, y, name] = round(start + width / 2, 1), round(top + _LINE - 3, 1), name
    return list(labels.values())


def _overlaps(boxes: Array, others: Array) -> Array:
    """(box, other). Each is left, top, right and bottom."""
    own = boxes[:, None]
    return np.asarray(((own[..., :2] < others[:, 2:]) & (own[..., 2:] > others[:, :2])).all(axis=2))


def _is_crossed(boxes: Array, lines: Array) -> Array:
    """Whether a line comes near each box and has corners of it on both sides."""
    start, end = lines[:, :2], lines[:, 2:]
    is_near = _overlaps(boxes, np.hstack([np.minimum(start, end), np.maximum(start, end)]))
    box, line = np.nonzero(is_near)
    x, y = (
        boxes[box][:, corners] - start[line, axis, None] for axis, corners in enumerate(_CORNERS)
    )
    along = (end - start)[line]
    sides = x * along[:, 1:] - y * along[:, :1]
    return np.isin(np.arange(len(boxes)), box[(sides > 0).any(axis=1) & (sides < 0).any(axis=1)])
