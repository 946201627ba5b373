"""Plane constructions. Points are complex numbers north + i east, and ways have length 1."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

import numpy as np

from ..earth import Array

_WEAKEST_CUT = 0.02


def similarity(own: Array, known: Array) -> tuple[complex, complex, float]:
    """The turn with its scale, the shift, and the largest residual."""
    turn, shift = np.linalg.lstsq(
        np.column_stack([own - own[0], np.ones(own.size)]), known, rcond=None
    )[0]
    shift -= turn * own[0]
    return turn, shift, float(np.abs(turn * own + shift - known).max())


def cuts(
    lines: list[tuple[complex, complex]],
    circles: list[tuple[complex, float]],
    views: list[list[tuple[complex, complex]]],
) -> Iterator[complex]:
    """Where rays, distances and the point's own directions meet."""
    for (first, way), (second, other_way) in itertools.combinations(lines, 2):
        if abs(cut := (way / other_way).imag) > _WEAKEST_CUT:
            yield first + way * ((second - first) / other_way).imag / cut
    for (first, radius), (second, other_radius) in itertools.combinations(circles, 2):
        if base := abs(second - first):
            along = (radius**2 - other_radius**2 + base**2) / (2 * base)
            across = math.sqrt(max(radius**2 - along**2, 0))
            yield from (
                first + (second - first) / base * complex(along, side) for side in (across, -across)
            )
    for (start, way), (centre, radius) in itertools.product(lines, circles):
        foot = (centre - start) / way
        half = math.sqrt(max(radius**2 - foot.imag**2, 0))
        yield from (
            start + way * reach for reach in (foot.real - half, foot.real + half) if reach > 0
        )
    for view in views:
        if len(view) > 2:
            yield from _resection(*np.transpose(view))


def _resection(ends: Array, ways: Array) -> Iterator[complex]:
    """Each (end − place) / way points the same way, which is linear in that way and its product."""
    middle, size = ends.mean(), np.abs(ends - ends.mean()).max() + 1e-9
    scaled = (ends - middle) / size / ways
    _, singular, vectors = np.linalg.svd(
        np.column_stack([scaled.imag, scaled.real, -(1 / ways).imag, -(1 / ways).real])
    )
    turn, product = complex(*vectors[-1, :2]), complex(*vectors[-1, 2:])
    if singular[2] > 1e-4 * singular[0] and abs(turn) > 1e-6:  # else on the danger circle
        yield middle + size * product / turn
