"""The terrain as a global model holds it, and how much of the real one that leaves over."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..earth import EARTH_RADIUS, GRAVITATIONAL_CONSTANT, Array, Deflection, normal_gravity
from ..rasters import Window, bilinear, cell_steps, cell_steps_at, cells_per_metre, longest_side
from ._masses import Masses
from ._model import MassModel
from ._moments import MEAN, VARIANCE
from ._pyramid import Pyramid

_BLOCKS_PER_WAVELENGTH = 20
_FILTER_REACH_IN_WAVELENGTHS = 2.5
_TILE_BLOCKS = 64
_NEIGHBOURHOOD_IN_WAVELENGTHS = 0.17

Planes = dict[str, Array]


@dataclass(frozen=True)
class Surroundings:
    """The land around stations, as far as a global model and its errors depend on it."""

    smooth_height: Array
    """Metres."""
    harmonic_gradient: Deflection
    """4πGρ / γ times the smooth surface's slope: radians per metre of depth below it."""
    plate_gradient: Array
    """2πGρ / γ, per metre."""
    signal: Array
    """The rms of a component of the residual terrain's deflection nearby, in radians."""
    missing_share: Array
    """The share of that signal's variance which comes from beyond the DEM or the radius."""
    cell_size: Array
    """Metres, of the DEM that has the station's height."""

    def __getitem__(self, index: Any) -> Surroundings:
        return Surroundings(*(part[index] for part in vars(self).values()))

    def harmonic_correction(self, height: Array) -> Deflection:
        """What to add for stations below the smooth surface.

            Δξ = 4πGρ d / γ · ∂h/∂north,    Δη = 4πGρ d / γ · ∂h/∂east

        Radians, at d metres below the smooth surface h; derived here from Poisson's equation.

        A global model continues the outer field into the smooth masses, while the sum takes away
        their inner field. The two potentials differ by 2πGρ d².
        """
        depth = np.maximum(self.smooth_height - height, 0)
        return Deflection(depth * self.harmonic_gradient.xi, depth * self.harmonic_gradient.eta)

    def harmonic_rise(self, height: Array) -> Array:
        """The same for a level surface: −2πGρ d² / γ, in metres.

        At sea level this is the step from the model's height anomaly to the geoid.
        """
        return -self.plate_gradient * np.maximum(self.smooth_height - height, 0) ** 2


class SmoothTerrain:
    """The stacks of a mass model without their waves shorter than a degree's, on one ``level``."""

    def __init__(
        self, model: MassModel, masses: Masses, degree: int, poll: Callable[[], None]
    ) -> None:
        self._model, self._poll = model, poll
        self._pyramid = Pyramid(masses, poll)
        self._wavelength = math.tau * EARTH_RADIUS / (degree + 0.5)
        self._cell = longest_side(model.dem)
        self.level = max(
            math.floor(math.log2(self._wavelength / _BLOCKS_PER_WAVELENGTH / self._cell)), 0
        )
        self._filtered = functools.lru_cache(maxsize=1024)(self._filter)
        self._surveyed = functools.lru_cache(maxsize=256)(self._survey)

    def planes(self, window: Window) -> Planes:
        """The smooth stacks of a window of blocks."""
        return _assembled(self._filtered, window)

    def surroundings(self, positions: Array, height: Array, radius: float) -> Surroundings:
        """At rows and columns (first axis) of the DEM; NaN where the height is NaN."""
        from scipy import ndimage

        values, dem = np.full((7, height.size), np.nan), self._model.dem
        known = np.flatnonzero(np.isfinite(height))
        places = positions[:, known] / 2**self.level - 0.5
        tiles = np.unique(places // _TILE_BLOCKS, axis=1, return_inverse=True)[1].ravel()
        for tile in np.unique(tiles):
            self._poll()
            own = places[:, tiles == tile]
            window = Window.around(*own).grown(2, 2)
            ground, survey = self.planes(window)["ground"], _assembled(self._surveyed, window)
            inside = own - np.array(window[:2])[:, None]
            values[:5, known[tiles == tile]] = [
                ndimage.map_coordinates(plane, inside, float, order=1)
                for plane in (ground, *np.gradient(ground), survey["variance"], survey["missing"])
            ]
        steps = cell_steps_at(dem, *positions[:, known]) * 2**self.level
        rises = values[1:3, known].T[..., None]
        values[1:3, known] = np.linalg.solve(steps.transpose(0, 2, 1), rises)[..., 0].T
        values[5, known] = dem.crs.to_geographic(*dem.coordinates(*positions[:, known]))[1]
        values[6, known] = self._cell
        if self._model.far_dem:
            rows, columns = np.floor(positions[:, known]) + 0.5
            is_far = np.isnan(bilinear(dem, rows, columns, self._poll))
            values[6, known[is_far]] = longest_side(self._model.far_dem)

        surface, east, north, variance, missing, latitude, cell = values
        per_metre = (
            math.tau
            * GRAVITATIONAL_CONSTANT
            * self._model.density
            / normal_gravity(latitude, height)
        )
        beyond_radius = math.exp(-radius / self._neighbourhood)
        return Surroundings(
            surface,
            Deflection(2 * per_metre * north, 2 * per_metre * east),
            per_metre,
            per_metre
            * np.sqrt(np.maximum(variance, 0) / 2),  # a wave of height h tilts by 2πGρ h / γ
            np.clip(missing + beyond_radius, 0, 1),
            cell,
        )

    @property
    def _neighbourhood(self) -> float:
        """The share of the residual terrain's variance from beyond s is about exp(−s / this)."""
        return _NEIGHBOURHOOD_IN_WAVELENGTHS * self._wavelength

    def _distances(self, tile: Window, reach: float) -> tuple[Array, tuple[int, int]]:
        """Metres to the blocks around one in a tile, and how many rows and columns that takes."""
        middle = np.clip(
            [np.mean(axis) for axis in tile.centres(self.level)], 1, self._model.dem.shape
        )
        steps = cell_steps(self._model.dem, *middle - 0.5) * 2**self.level
        rows, columns = np.ceil(reach * cells_per_metre(steps)).astype(int).tolist()
        offsets = np.mgrid[-rows : rows + 1, -columns : columns + 1]
        return np.linalg.norm(np.tensordot(steps, offsets, 1), axis=0) + 1e-6, (rows, columns)

    def _filter(self, tile: Window) -> Planes:
        """A tile without the waves shorter than the wavelength: a round low pass, tapered.

            w(s) ∝ J₁(2πs / λ) / (2πs / λ) · cos²(πs / 2S),    λ = 2πR / (degree + ½)

        The weights w add up to 1 and end at the distance S = 2.5 λ.
        """
        from scipy import special

        reach = _FILTER_REACH_IN_WAVELENGTHS * self._wavelength
        distance, margin = self._distances(tile, reach)
        phase = math.tau * distance / self._wavelength
        kernel = (
            special.j1(phase) / phase * np.cos(np.minimum(distance / reach, 1) * math.pi / 2) ** 2
        )
        stacks = self._pyramid.blocks(self.level, tile.grown(*margin))
        return {
            name: _mean(stack[MEAN], kernel) for name, stack in stacks.items() if name != "missing"
        }

    def _survey(self, tile: Window) -> Planes:
        """Local means of the squared residual height, and of the terrain that is missing."""
        distance, margin = self._distances(tile, 8 * self._neighbourhood)
        window = tile.grown(*margin)
        stacks = self._pyramid.blocks(self.level, window)
        ground = stacks["ground"]
        squares = (ground[MEAN] - self.planes(window)["ground"]) ** 2
        squares += ground[VARIANCE] if len(ground) > 1 else 0
        nearby = np.exp(-distance / self._neighbourhood)
        by_ring = nearby / np.maximum(distance, np.partition(distance, 1, None)[1] / 3)
        missing = stacks["missing"][MEAN] if "missing" in stacks else np.zeros(window.shape)
        return {"variance": _mean(squares, nearby), "missing": _mean(missing, by_ring)}


def _mean(plane: Array, weights: Array) -> Array:
    """The weighted mean around each block that has the whole of the weights' margin."""
    from scipy import fft

    size = [fft.next_fast_len(count, real=True) for count in plane.shape]
    spectrum = fft.rfft2(plane.astype(float), size) * fft.rfft2(weights / weights.sum(), size)
    (top, left), (bottom, right) = np.array(weights.shape) - 1, plane.shape
    return fft.irfft2(spectrum, size)[top:bottom, left:right]


def _assembled(of_tile: Callable[[Window], Planes], window: Window) -> Planes:
    planes: Planes = {}
    for tile in window.tiles(_TILE_BLOCKS):
        shared = tile.overlap(window)
        for name, plane in of_tile(tile).items():
            whole = planes.setdefault(name, np.empty(window.shape, np.float32))
            whole[shared.within(window)] = plane[shared.within(tile)]
    return planes
