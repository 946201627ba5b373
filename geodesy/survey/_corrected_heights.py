"""Ellipsoidal and levelled heights along a corrected traverse."""

from __future__ import annotations

import numpy as np

from ..earth import Array, Deflection, Sight, zenith_correction
from ._correct_traverse import CorrectedTraverse, compass_rule, running_sum


def level_rise(legs: Sight, deflection: Deflection) -> Array:
    """Metres that the level surface rises from the first station: ΔN = −Σ ε s (Helmert).

    ε is the mean deflection along a leg, and s its horizontal length.
    """
    tilts = (
        zenith_correction(deflection[..., ends], legs.azimuth) for ends in (np.s_[:-1], np.s_[1:])
    )
    return running_sum(-sum(tilts) / 2 * legs.distance * np.sin(legs.zenith))


def geoid_along(traverse: CorrectedTraverse, known: Array, slope: Deflection) -> Array:
    """The geoid heights ``known``, carried by the geoid's slope to the stations that have NaN."""
    given, chainage = np.isfinite(known), traverse.chainage
    if not given.any():
        return known
    rise = level_rise(traverse.legs, slope)
    return rise + np.interp(chainage, chainage[given], (known - rise)[given])


def heights_of_both_kinds(
    traverse: CorrectedTraverse, geoid: Array, tilt: Deflection, ellipsoidal: bool, end_fixed: bool
) -> Array:
    """The rows h and H = h − N, in metres. A fixed station keeps its height in the given kind.

    ``tilt`` is what a datum's rotation adds to ξ and η, which the traverse was corrected without.
    """
    height = traverse.height
    gain = level_rise(traverse.legs, tilt)
    if not ellipsoidal:
        gain = gain - (geoid - geoid[0])
    if end_fixed:
        gain = gain - compass_rule(np.asarray(gain[-1]), traverse.chainage)
    height = height + gain
    return np.array([height, height - geoid] if ellipsoidal else [height + geoid, height])
