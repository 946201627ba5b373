"""The zones around a batch of stations, each of which cuts its masses into elements.

Arrays are float32, one row per station and one column per element.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..earth import Array
from ..rasters import Window
from ._layout import Layout, variant
from ._mass_lines import (
    Footprint,
    along,
    block_attraction,
    block_potential,
    block_vertical_attraction,
    density_gradient_attraction,
    spherical_correction,
)
from ._moments import COVARIANCE, MEAN, VARIANCE
from ._pyramid import Pyramid, Stacks


@dataclass(frozen=True)
class PlaneStations:
    """Stations in a local plane. ``positions`` and ``points`` have pairs along the first axis."""

    positions: Array  # row and column
    points: Array  # x and y
    steps: Array  # metres in x and y per row and column, for each station
    heights: Array  # NaN: on the ground

    @cached_property
    def cells(self) -> Array:
        return np.floor(self.positions).astype(np.intp)

    def __getitem__(self, part: slice) -> PlaneStations:
        return PlaneStations(
            self.positions[:, part], self.points[:, part], self.steps[part], self.heights[part]
        )


@dataclass(frozen=True)
class Blocks:
    """What a group of stations needs of one level of the pyramid."""

    level: int
    window: Window
    stacks: Stacks  # their covariances are with x and y, in metres
    geometry: Array  # x, y and area
    stencils: Array  # offsets into the flattened window, for each variant

    @classmethod
    def around(cls, pyramid: Pyramid, layout: Layout, cells: Array, level: int) -> Blocks:
        stencils = layout.stencils(level)
        reach = np.abs(stencils).max(axis=(0, 2)).tolist()
        window = Window.around(*(cells >> level)).grown(*reach)
        flat = stencils[:, 0] * window.shape[1] + stencils[:, 1]
        stacks = without_empty(pyramid.blocks(level, window))
        steps = (layout.plane.steps * 2**level).astype(np.float32)
        for name, stack in stacks.items():
            if len(stack) > 1:
                in_metres = np.einsum("ij,j...->i...", steps, stack[COVARIANCE])
                stacks[name] = np.concatenate([stack[: COVARIANCE.start], in_metres])
        return cls(level, window, stacks, layout.plane.blocks(level, window), flat)


def without_empty(stacks: Stacks) -> Stacks:
    """A new dictionary, without “missing” if nothing is."""
    return {name: stack for name, stack in stacks.items() if name != "missing" or stack.any()}


def share_within(radius: float, x: Array, y: Array, distance: Array, steps: Array) -> Array:
    """The share within the radius of blocks with the given sides: a ramp over their depth."""
    (row_x, column_x), (row_y, column_y) = steps.tolist()
    depth = np.sqrt((row_x * x + row_y * y) ** 2 + (column_x * x + column_y * y) ** 2)
    return np.clip((radius - distance) * (distance + 1e-6) / (depth + 1e-9) + 0.5, 0, 1)


class Zone:
    """Elements at ``x`` and ``y`` from the stations, of which ``area`` lies within the radius."""

    def __init__(self, layout: Layout, stacks: Stacks, x: Array, y: Array, area: Array) -> None:
        self.stacks = stacks
        self._values: Stacks = {}
        self._plane_steps = layout.plane.steps
        self.x, self.y, self.area = x, y, area
        self.square = x * x + y * y
        self.drop = self.square * (0.5 / layout.plane.tangent.earth_radius)

    def _cut_at(self, radius: float, steps: Array) -> None:
        """Keep the share of each element's area within the radius, for blocks of these sides."""
        near_rim = self.square.max(axis=0) >= max(radius - np.hypot(*steps).sum() / 2, 0) ** 2
        if not near_rim.any():
            return
        rim = np.s_[:, near_rim.argmax() :]  # short, where the elements run outward
        distance = np.sqrt(self.square[rim])
        self.area[rim] *= share_within(radius, self.x[rim], self.y[rim], distance, steps)

    def total(self, values: Array) -> Array:
        """The sum over each station's elements of values per unit of area."""
        return np.einsum("...ij,ij->...i", values, self.area)

    def values(self, name: str) -> Array:
        """A stack at the elements. Do not write to it."""
        if name not in self._values:
            self._values[name] = self._at_elements(name)
        return self._values[name]

    def inside(self, rows: float, columns: float) -> Array:
        """x and y of a point in each element, given in shares of its sides from its middle."""
        sides = self._sides()
        offsets = np.array(np.broadcast_arrays(rows * sides[0], columns * sides[1], self.x)[:2])
        return np.array([self.x, self.y]) + np.tensordot(self._plane_steps, offsets, 1)

    def _sides(self) -> tuple[Any, Any]:
        """Of the elements, in rows and in columns."""
        raise NotImplementedError

    def _at_elements(self, name: str) -> Array:
        raise NotImplementedError

    def attraction(self, stack: Array, height: Array, is_deep: bool) -> Array:
        """Attraction over Gρ per unit of area, along x and y, of an interface on the stations."""
        raise NotImplementedError

    def vertical_attraction(self, stack: Array, height: Array) -> Array:
        """The same upward, less a term that does not depend on the interface."""
        raise NotImplementedError

    def potential(self, stack: Array, height: Array | float) -> Array:
        """Over Gρ per unit of area, of the columns from ``height`` up to an interface."""
        square = self.square + self.area / 12 + 1e-6  # keeps the station's own column finite
        top = stack[MEAN] - height - self.drop
        return block_potential(self.x, self.y, square, top, *self._relief(stack))

    def _relief(self, stack: Array) -> tuple[Array, ...]:
        """The variance of the heights within each element, and their covariance with x and y."""
        return ()

    def density_gradient_attraction(self, level: Array, height: Array, covariance: Array) -> Array:
        """What the density gradient within a merged block adds."""
        raise NotImplementedError


class BlockZone(Zone):
    """One level of merged blocks."""

    def __init__(self, blocks: Blocks, layout: Layout, stations: PlaneStations) -> None:
        own = stations.cells >> blocks.level
        window = blocks.window
        start = (own[0] - window.top) * window.shape[1] + own[1] - window.left
        # Stations in one block have the same elements, and copying those beats gathering them.
        start, first, self._sharing = np.unique(start, return_index=True, return_inverse=True)
        self._index = blocks.stencils[variant(own[:, first])] + start[:, None]
        self._steps = layout.plane.steps * 2**blocks.level
        self._width = 2**blocks.level
        self._earth_radius = layout.plane.tangent.earth_radius
        self._footprint = Footprint.of(self._steps)
        x, y, area = self._gather(blocks.geometry)
        station_x, station_y = stations.points[:, :, None].astype(np.float32)
        x -= station_x
        y -= station_y
        super().__init__(layout, blocks.stacks, x, y, area)
        self._cut_at(layout.radius, self._steps)

    def _sides(self) -> tuple[Any, Any]:
        return self._width, self._width

    def _gather(self, stack: Array) -> Array:
        gathered = stack.reshape(len(stack), -1).take(self._index, axis=1, mode="clip")
        return gathered.take(self._sharing, axis=1, mode="clip")

    def _relief(self, stack: Array) -> tuple[Array, ...]:
        return (stack[VARIANCE], stack[COVARIANCE]) if len(stack) > 1 else ()

    def _at_elements(self, name: str) -> Array:
        return self._gather(self.stacks[name])

    def attraction(self, stack: Array, height: Array, is_deep: bool) -> Array:
        x, y, square = self.x, self.y, self.square
        if not is_deep:
            top = stack[MEAN] - height - self.drop
            return block_attraction(x, y, square, top, self._footprint, *self._relief(stack))
        # Deep columns lean towards each other; seen from one of them, the station has dropped.
        growth = 1 + height / self._earth_radius
        top = (stack[MEAN] - height) / growth + self.drop
        attraction = block_attraction(x, y, square, top, self._footprint, *self._relief(stack))
        return attraction + along(
            spherical_correction(square, top, self._earth_radius, growth), x, y
        )

    def vertical_attraction(self, stack: Array, height: Array) -> Array:
        top = stack[MEAN] - height - self.drop
        return block_vertical_attraction(
            self.x, self.y, self.square, top, self._footprint, *self._relief(stack)
        )

    def density_gradient_attraction(self, level: Array, height: Array, covariance: Array) -> Array:
        return density_gradient_attraction(self.x, self.y, self.square, level - height, covariance)
