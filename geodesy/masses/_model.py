"""The mass model, as a stack of interfaces at which the density jumps.

A column of rock pulls like its top face minus its bottom face. A level interface of one density
pulls equally to all sides, so sea level under a uniform crust needs no entry at all.
"""

from __future__ import annotations

import enum
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._errors import InputError
from .._raster import Raster
from .._units import Array
from .._window import Window
from ._moments import merge_heights
from ._pyramid import Stacks, block_mean
from ._terrain import KnownTerrain, Terrain

LARGEST_RADIUS = 500_000.0


class Surface(enum.Enum):
    """The shape of the ground near a station."""

    SMOOTH = 0
    FLAT_TOPPED = 1


@dataclass(frozen=True)
class MassModel:
    """The masses around a station.

    ``dem`` holds metres above sea level and ``density`` is in kg/m³. Masses count out to
    ``radius`` ground metres; None takes the largest disc that the terrain gives every station,
    kept between 10 and 166.7 km.
    """

    dem: Raster
    radius: float | None = None
    density: float = 2670.0
    surface: Surface = Surface.SMOOTH

    def __post_init__(self) -> None:
        if self.radius is not None and not 0 < self.radius <= LARGEST_RADIUS:
            raise InputError(
                "The radius must be more than 0 and at most {limit:.0f} m, not {radius:g}.",
                limit=LARGEST_RADIUS,
                radius=self.radius,
            )
        if not 100 <= self.density <= 25_000:
            raise InputError(
                "A density of {density:g} is not plausible. Give it in kg/m³, such as 2670.",
                density=self.density,
            )

    def covers(self, x: Array, y: Array) -> Array:
        """Which points, given in the DEM's CRS, lie within the terrain's extent."""
        return self.dem.holds(*self.dem.positions(x, y))


class Interface(NamedTuple):
    """A surface across which density jumps by ``jump``: what lies below minus what lies above."""

    name: str
    jump: float


class Masses:
    """Pyramid source: the stacks that a model's interfaces name, and the share "missing"."""

    def __init__(self, model: MassModel, poll: Callable[[], None]) -> None:
        self.interfaces = [Interface("ground", model.density)]
        self._terrain = Terrain(KnownTerrain(model.dem), poll)
        self.sampling_level = self._terrain.sampling_level

    def sample(self, level: int, window: Window) -> Stacks:
        heights, known = self._terrain.heights(level, window)
        stacks = {"ground": heights[None]}
        if not known.all():
            stacks["missing"] = (~known[None]).astype(np.float32)
        return stacks

    def merge(self, stacks: Stacks) -> Stacks:
        return {
            name: block_mean(stack) if name == "missing" else merge_heights(stack)
            for name, stack in stacks.items()
        }
