"""Surfaces across which the density jumps: what lies below minus what lies above.

Each is measured against a level interface with the height and density that it has under the
station. A level disc has no horizontal attraction, so this changes no sum; it keeps the terms small
and a plateau at zero. Attractions are over G and per unit of area.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple, Union

import numpy as np

from ..earth import Array
from ._moments import COVARIANCE, MEAN
from ._zones import Zone


class StationValues(NamedTuple):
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

    def _shape(self, zone: Zone, at_stations: StationValues) -> tuple[Array, Array]:
        """The stack of the interface's heights, and its height under the stations."""
        stack, level = zone.values(self.stack), at_stations.below[self.stack]
        if self.weights:
            weight, weighted = (zone.values(name)[MEAN] for name in self.weights)
            stack = np.concatenate([[weighted / weight], stack[1:]])
        if self.is_deep:
            powers = np.array([1, 2, 1, 1])[: len(stack), None, None]
            stack = stack * (self.scale**powers).astype(np.float32)
            stack[MEAN] += self.offset
            level = level * self.scale + self.offset
        return stack, level[None]

    def attraction(self, zone: Zone, at_stations: StationValues) -> Array:
        stack, level = self._shape(zone, at_stations)
        attraction = zone.attraction(stack, at_stations.height, self.is_deep)
        if self.weights:
            weight = zone.values(self.weights[0])
            attraction *= weight[MEAN]
            if len(weight) > 1:
                attraction += zone.density_gradient_attraction(
                    stack[MEAN], at_stations.height, weight[COVARIANCE]
                )
        if at_stations.exact_parts or (level != at_stations.height).any():
            reference = zone.attraction(level, at_stations.height, self.is_deep)
            attraction -= (
                reference * at_stations.below[self.weights[0]] if self.weights else reference
            )
        return attraction

    def vertical_attraction(self, zone: Zone, at_stations: StationValues) -> Array:
        """The upward attraction, for the terrain correction."""
        stack, level = self._shape(zone, at_stations)
        upward = zone.vertical_attraction(stack, at_stations.height)
        upward = upward - zone.vertical_attraction(level, at_stations.height)
        return upward * zone.values(self.weights[0])[MEAN] if self.weights else upward

    def potential(self, zone: Zone, at_stations: StationValues, height: Array | float) -> Array:
        """At a height above the stations' places. Only differences of two interfaces are finite."""
        potential = zone.potential(self._shape(zone, at_stations)[0], height)
        return potential * zone.values(self.weights[0])[MEAN] if self.weights else potential


@dataclass(frozen=True)
class Level:
    """A level interface whose jump is ``jump`` times a stack."""

    stack: str
    jump: float
    height: float
    is_deep: bool = False

    def opposite(self, prefix: str) -> Level:
        return replace(self, stack=prefix + self.stack, jump=-self.jump)

    def attraction(self, zone: Zone, at_stations: StationValues) -> Array:
        weight, level = zone.values(self.stack), np.full((1, 1, 1), self.height, np.float32)
        attraction = zone.attraction(level, at_stations.height, self.is_deep)
        attraction *= weight[MEAN] - at_stations.below[self.stack]
        if len(weight) > 1:
            attraction += zone.density_gradient_attraction(
                level[MEAN], at_stations.height, weight[COVARIANCE]
            )
        return attraction

    def potential(self, zone: Zone, at_stations: StationValues, height: Array | float) -> Array:
        level = np.full((1, 1, 1), self.height, np.float32)
        return zone.potential(level, height) * zone.values(self.stack)[MEAN]


Interface = Union[Relief, Level]
