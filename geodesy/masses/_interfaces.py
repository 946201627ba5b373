"""Surfaces across which the density jumps: what lies below minus what lies above.

Each is measured against a level interface with the height and density that it has under the
station. A level disc does not pull sideways, so this changes no sum; it keeps the terms small and
a plateau at zero. Pulls are over G and per unit of area.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple, Union

import numpy as np

from ..earth import Array
from ._moments import MEAN, TILT
from ._zones import Zone


class Footing(NamedTuple):
    """The stations' heights, and each stack's value under them; all as columns."""

    height: Array
    below: dict[str, Array]
    exact_parts: bool  # whether each element must be right, and not only the sum


@dataclass(frozen=True)
class Relief:
    """An interface at ``scale`` times a stack plus ``offset``.

    ``weights`` names the stack of a factor to the jump, and that of the factor times the height.
    """

    stack: str
    jump: float
    weights: tuple[str, str] | None = None
    scale: float = 1.0
    offset: float = 0.0
    is_deep: bool = False

    def opposite(self, prefix: str) -> Relief:
        """The interface that takes away this one's masses, as made of other stacks."""
        weights = self.weights and (prefix + self.weights[0], prefix + self.weights[1])
        return replace(self, stack=prefix + self.stack, jump=-self.jump, weights=weights)

    def _shape(self, zone: Zone, footing: Footing) -> tuple[Array, Array]:
        """The stack of the interface's heights, and its height under the stations."""
        stack, level = zone.values(self.stack), footing.below[self.stack]
        if self.weights:
            weight, weighted = (zone.values(name)[MEAN] for name in self.weights)
            stack = np.concatenate([[weighted / weight], stack[1:]])
        if self.is_deep:
            powers = np.array([1, 2, 1, 1])[: len(stack), None, None]
            stack = stack * (self.scale**powers).astype(np.float32)
            stack[MEAN] += self.offset
            level = level * self.scale + self.offset
        return stack, level[None]

    def pull(self, zone: Zone, footing: Footing) -> Array:
        stack, level = self._shape(zone, footing)
        pull = zone.pull(stack, footing.height, self.is_deep)
        if self.weights:
            weight = zone.values(self.weights[0])
            pull *= weight[MEAN]
            if len(weight) > 1:
                pull += zone.lopsided_pull(stack[MEAN], footing.height, weight[TILT])
        if footing.exact_parts or (level != footing.height).any():
            reference = zone.pull(level, footing.height, self.is_deep)
            pull -= reference * footing.below[self.weights[0]] if self.weights else reference
        return pull

    def lift(self, zone: Zone, footing: Footing) -> Array:
        """The upward attraction, for the terrain correction."""
        stack, level = self._shape(zone, footing)
        lift = zone.lift(stack, footing.height) - zone.lift(level, footing.height)
        return lift * zone.values(self.weights[0])[MEAN] if self.weights else lift


@dataclass(frozen=True)
class Level:
    """A level interface whose jump is ``jump`` times a stack."""

    stack: str
    jump: float
    height: float
    is_deep: bool = False

    def opposite(self, prefix: str) -> Level:
        return replace(self, stack=prefix + self.stack, jump=-self.jump)

    def pull(self, zone: Zone, footing: Footing) -> Array:
        weight, level = zone.values(self.stack), np.full((1, 1, 1), self.height, np.float32)
        pull = zone.pull(level, footing.height, self.is_deep)
        pull *= weight[MEAN] - footing.below[self.stack]
        if len(weight) > 1:
            pull += zone.lopsided_pull(level[MEAN], footing.height, weight[TILT])
        return pull


Interface = Union[Relief, Level]
