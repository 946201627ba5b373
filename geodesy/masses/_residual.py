"""The residual terrain: the masses minus those that a global model already holds."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable

import numpy as np

from ..earth import EARTH_RADIUS, GRAVITATIONAL_CONSTANT, Array, Deflection, normal_gravity
from ..rasters import Window, cell_steps, cells_per_metre, upsample
from ._masses import Masses
from ._model import MassModel
from ._moments import MEAN, merge_stacks
from ._pyramid import Pyramid, Stacks

_SMOOTH = "smooth "
_BLOCKS_PER_WAVELENGTH = 20
_FILTER_REACH_IN_WAVELENGTHS = 2.5
_TILE_BLOCKS = 64


class ResidualMasses:
    """Pyramid source: a model's interfaces, less the same smoothed to a spherical harmonic degree."""

    merge = staticmethod(merge_stacks)

    def __init__(self, model: MassModel, degree: int, poll: Callable[[], None]) -> None:
        self._model, self._masses = model, Masses(model, poll)
        self._pyramid = Pyramid(self._masses, poll)
        self.interfaces = self._masses.interfaces + [
            interface.opposite(_SMOOTH) for interface in self._masses.interfaces
        ]
        self._wavelength = math.tau * EARTH_RADIUS / (degree + 0.5)
        cell = np.hypot(*cell_steps(model.dem, *model.dem.whole.middle)).max()
        self._level = max(
            math.floor(math.log2(self._wavelength / _BLOCKS_PER_WAVELENGTH / cell)), 0
        )
        self._smooth_tile = functools.lru_cache(maxsize=1024)(self._filtered)

    def sampling_level(self, cells: Window) -> int:
        return min(self._masses.sampling_level(cells), self._level)

    def sample(self, level: int, window: Window) -> Stacks:
        stacks = self._masses.sample(level, window)
        source = window.coarser(self._level - level).grown(1, 1)
        for name, plane in self._smooth(source).items():
            stacks[_SMOOTH + name] = upsample(plane[None], source, window, self._level - level)
        return stacks

    def harmonic_correction(self, positions: Array, height: Array, latitude: Array) -> Deflection:
        """What to add for stations below the smooth surface.

            Δξ = 4πGρ d / γ · ∂h/∂north,    Δη = 4πGρ d / γ · ∂h/∂east

        Radians, at d metres below the smooth surface h; derived here from Poisson's equation.

        A global model continues the outer field into the smooth masses, while the sum takes away
        their inner field. The two potentials differ by 2πGρ d².
        """
        attraction = np.zeros((2, height.size))
        for index in np.flatnonzero(np.isfinite(height)):
            steps = cell_steps(self._model.dem, *positions[:, index]) * 2**self._level
            place = positions[:, index] / 2**self._level - 0.5
            top, left = np.floor(place).astype(int).tolist()
            patch = self._smooth(Window(top - 1, left - 1, top + 3, left + 3))["ground"]
            down, right = place - (top, left)
            weights = np.outer([1 - down, down], [1 - right, right])
            surface, *rise = (
                np.sum(weights * part[1:3, 1:3]) for part in (patch, *np.gradient(patch))
            )
            attraction[:, index] = max(surface - height[index], 0) * np.linalg.solve(steps.T, rise)
        factor = 4 * math.pi * GRAVITATIONAL_CONSTANT * self._model.density
        east, north = factor * attraction / normal_gravity(latitude, height)
        return Deflection(north, east)

    def _smooth(self, window: Window) -> dict[str, Array]:
        planes: dict[str, Array] = {}
        for tile in window.tiles(_TILE_BLOCKS):
            shared = tile.overlap(window)
            for name, plane in self._smooth_tile(tile).items():
                whole = planes.setdefault(name, np.empty(window.shape, np.float32))
                whole[shared.within(window)] = plane[shared.within(tile)]
        return planes

    def _filtered(self, tile: Window) -> dict[str, Array]:
        """A tile without the waves shorter than the wavelength: a round low pass, tapered.

            w(s) ∝ J₁(2πs / λ) / (2πs / λ) · cos²(πs / 2S),    λ = 2πR / (degree + ½)

        The weights w add up to 1 and end at the distance S = 2.5 λ.
        """
        from scipy import signal, special

        middle = np.clip(
            [np.mean(axis) for axis in tile.centres(self._level)], 1, self._model.dem.shape
        )
        steps = cell_steps(self._model.dem, *middle - 0.5) * 2**self._level
        reach = _FILTER_REACH_IN_WAVELENGTHS * self._wavelength
        rows, columns = np.ceil(reach * cells_per_metre(steps)).astype(int).tolist()
        offsets = np.mgrid[-rows : rows + 1, -columns : columns + 1]
        distance = np.linalg.norm(np.tensordot(steps, offsets, 1), axis=0) + 1e-6
        phase = math.tau * distance / self._wavelength
        kernel = (
            special.j1(phase) / phase * np.cos(np.minimum(distance / reach, 1) * math.pi / 2) ** 2
        )
        stacks = self._pyramid.blocks(self._level, tile.grown(rows, columns))
        return {
            name: signal.fftconvolve(stack[MEAN].astype(float), kernel / kernel.sum(), "valid")
            for name, stack in stacks.items()
            if name != "missing"
        }
