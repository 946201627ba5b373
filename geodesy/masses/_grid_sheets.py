"""The interfaces of a mass model as plain arrays, and their attraction as a function of height."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..earth import Array
from ._interfaces import Interface, Level
from ._mass_lines import Footprint, block_attraction, spherical_correction
from ._moments import MEAN, VARIANCE
from ._pyramid import Stacks


class Sheet(NamedTuple):
    """An interface over a window. Its density jump is ``jump`` times the weights, if any."""

    heights: Array
    variance: Array | None
    weights: Array | None
    jump: float
    is_deep: bool
    is_level: bool

    @classmethod
    def of(cls, interface: Interface, stacks: Stacks) -> Sheet:
        stack, jump, is_deep = stacks[interface.stack], interface.jump, interface.is_deep
        if isinstance(interface, Level):
            heights = np.full_like(stack[MEAN], interface.height)
            return cls(heights, None, stack[MEAN] - stack[MEAN].mean(), jump, is_deep, True)
        heights, weights = stack[MEAN], None
        if interface.weights:
            weights, weighted = (stacks[name][MEAN] for name in interface.weights)
            heights = weighted / weights
        variance = stack[VARIANCE] * interface.scale**2 if len(stack) > 1 else None
        return cls(
            heights * interface.scale + interface.offset, variance, weights, jump, is_deep, False
        )

    @property
    def strength(self) -> float:
        """The largest density jump."""
        return abs(self.jump) * (1.0 if self.weights is None else float(np.abs(self.weights).max()))

    def response(self, distance: Array, rise: Array, spread: float, earth_radius: float) -> Array:
        """Attraction over Gρ, per unit of area and times the distance, of a block at a rise.

        Near the surface it runs from −1 far below to 1 far above. Earth curvature changes it
        there by less than a part in a thousand, and is left out so that it stays odd in the rise.
        """
        square = distance * distance
        excess: Array | float = 0.0
        if self.is_deep:
            rise = rise + square / (2 * earth_radius)
            excess = spherical_correction(square, rise, earth_radius, np.ones(1)) * square
        attraction = block_attraction(
            distance, np.zeros_like(distance), square, rise, Footprint(spread, 0, 0)
        )
        return attraction[0] * distance + excess
