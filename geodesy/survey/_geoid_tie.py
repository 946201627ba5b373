"""One geoid for a whole job, between its levelled and its ellipsoidal heights."""

from __future__ import annotations

from typing import NamedTuple

from ..earth import Array


class GeoidTie(NamedTuple):
    """h = H + ``heights`` at each point, in metres above the layer's ellipsoid."""

    heights: Array
    converted: Array
    """What a given height gains per metre of geoid, as it is turned into the result's kind.

    +1 for a levelled height in an ellipsoidal job, −1 for the reverse, and 0 for the others.
    """
    has_free_level: bool = False
    """Whether control of both kinds may raise or lower the geoid as a whole."""
    follows_deflections: bool = False
    """Whether it has the deflections' source, and so their errors."""
