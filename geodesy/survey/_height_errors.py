"""The errors of a job's two kinds of height, with what the geoid between them adds.

Arrays of both kinds have the rows ellipsoidal and levelled.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..earth import Array


class HeightErrors(NamedTuple):
    """The standard deviations of the heights in a coordinate list."""

    deviations: Array  # metres, of both kinds
    has_geoid: Array  # whether each kind holds an error of the geoid


class HeightControl(NamedTuple):
    """Masks over the points."""

    used: Array  # the given heights that the result rests on: held, weighted or of a free datum
    held: Array


class GeoidErrors(NamedTuple):
    """How well a job's geoid is known, and how the job rests on it."""

    level: float  # metres
    slope: float  # metres per metre
    anchor: int  # the point where the level is set
    is_fitted: bool  # whether control of both kinds sets it instead
    measured: tuple[bool, bool]  # the kinds whose differences are observed without the geoid

    def parts(self, places: Array, control: Array, own: int) -> tuple[Array, Array]:
        """What the level and the slope add to both kinds; NaN where it takes an unknown distance.

        The level's error goes to the kind that the nearby control is not of, and the slope's to
        the kind that is not measured. ``control`` marks the given heights of both kinds, and the
        job is computed in the row ``own``.
        """
        if not control.any():
            control = np.outer(np.arange(2) == own, np.arange(len(places)) == self.anchor)
        distances = np.array([_distances(places, marked) for marked in control])
        foreign = _foreign_shares(distances, control)
        level = _weighted(self.level, foreign)
        if self.is_fitted:  # the fit's effect on the job's own kind is among the job's errors
            level = np.outer(np.arange(2) != own, np.full(len(places), self.level))
        slope = np.zeros_like(level)
        for kind, other in ((0, 1), (1, 0)):
            origin = control[other].argmax() if self.is_fitted else self.anchor
            from_origin = _distances(places, np.arange(len(places)) == origin)
            if self.measured[kind] and not self.measured[other]:
                # Only control of the other kind brings the slope in, and no farther than it lies.
                reach = from_origin[control[other]].max(initial=0)
                slope[kind] = _weighted(np.fmin(from_origin, reach), foreign[kind])
            else:
                share = np.zeros(len(places)) if self.is_fitted else foreign[kind]
                slope[kind] = _weighted(distances[kind], 1 - share) + _weighted(from_origin, share)
        return level, _weighted(slope, np.asarray(self.slope))


def _foreign_shares(distances: Array, control: Array) -> Array:
    """For both kinds: how much of each height comes from control of the other kind."""
    present = control.any(axis=1)
    if not present.all():
        return np.outer(~present, np.ones(distances.shape[1]))
    total = distances.sum(axis=0)
    shares = np.divide(distances, total, out=np.ones_like(distances), where=total > 0)
    return np.where(control, 0, shares)


def _weighted(values: Array | float, weights: Array) -> Array:
    """Where the weight is 0, an unknown value does not matter."""
    return np.where(weights == 0, 0, values * weights)


def _distances(places: Array, targets: Array) -> Array:
    """From each place to the nearest target; NaN where either has no position."""
    from scipy.spatial import cKDTree

    placed, distances = np.isfinite(places).all(axis=1), np.full(len(places), np.nan)
    if (placed & targets).any():
        distances[placed] = cKDTree(places[placed & targets]).query(places[placed])[0]
    return np.where(targets, 0, distances)
