"""Which points need a deflection of their own."""

from __future__ import annotations

import numpy as np

from ..earth import Array

_MOST_TARGETS = 200
_SMALLEST_SQUARE = 10.0


def thin_targets(targets: Array, coordinates: Array) -> Array:
    """All placed points of a mask if they are few, else one in each square of a fitting grid.

    No instrument stands on them, so their deflections bear only on the geoid along one sight.
    """
    chosen = placed = np.flatnonzero(targets & np.isfinite(coordinates[:, 0]))
    side = _SMALLEST_SQUARE
    while chosen.size > _MOST_TARGETS:
        squares = np.floor(coordinates[placed, :2] / side)
        chosen = placed[np.unique(squares, axis=0, return_index=True)[1]]
        side *= 1.5
    return np.isin(np.arange(targets.size), chosen)
