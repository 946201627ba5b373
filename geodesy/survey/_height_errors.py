"""The errors of a job's two kinds of height, with what the geoid between them adds."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..earth import Array


class HeightErrors(NamedTuple):
    """Standard deviations in metres."""

    own: Array  # of the kind that the job is computed in
    other: Array
    has_geoid_in_both: bool = False


class HeightControl(NamedTuple):
    """Masks over the points."""

    used: Array  # the given heights that the result rests on: held, weighted or of a free datum
    held: Array


class GeoidErrors(NamedTuple):
    """How well a job's geoid is known."""

    level: float  # metres
    slope: float  # metres per metre
    anchor: int  # the point where the level is set, unless control of both kinds sets it
    has_free_level: bool

    def added_to(
        self, errors: Array, places: Array, converted: Array, control: HeightControl
    ) -> HeightErrors:
        """``errors`` are the job's own, and ``converted`` marks given heights of the other kind.

        The level's error goes to the kind without control, whichever the job is computed in.
        """
        known, ties = np.nan_to_num(errors), control.used & converted
        anchor = np.arange(len(places)) == self.anchor
        from_anchor, from_ties = (self.slope * _distances(places, to) for to in (anchor, ties))
        in_both = bool(ties.any() and not (control.used & ~converted).any())
        if in_both:
            errors, geoid = np.hypot(known, np.hypot(self.level, from_anchor)), from_ties
        else:
            is_fitted = self.has_free_level and ties.any()
            geoid = np.hypot(self.level, from_ties if is_fitted else from_anchor)
        other = np.where(control.held & converted, 0, np.hypot(known, geoid))
        return HeightErrors(errors, other, in_both)


def _distances(places: Array, targets: Array) -> Array:
    """From each place to the nearest target; 0 where either has no position."""
    from scipy.spatial import cKDTree

    placed, distances = np.isfinite(places).all(axis=1), np.zeros(len(places))
    if (placed & targets).any():
        distances[placed] = cKDTree(places[placed & targets]).query(places[placed])[0]
    return distances
