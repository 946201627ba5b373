"""The terrain as a global model holds it, and how much of the real one that leaves over."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..earth import (
    EARTH_RADIUS,
    GRAVITATIONAL_CONSTANT,
    Array,
    Deflection,
    normal_gravity,
    remembering,
)
from ..rasters import Window, bilinear, cell_steps, cell_steps_at, cells_per_metre, longest_side
from ._grid_sheets import Sheet
from ._interfaces import Relief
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
    interface_heights: Array
    """Metres, of each smooth interface (last axis): the sea's surface, the ground, the bedrock."""
    harmonic_gradient: Deflection
    """4πGρ / γ times each one's slope, ρ being its jump: radians per metre of depth below it."""
    plate_gradient: Array
    """2πGρ / γ for each, per metre."""
    signal: Array
    """The rms of a component of the residual terrain's deflection nearby, in radians."""
    missing_share: Array
    """The share of that signal's variance which comes from beyond the DEM or the radius."""
    cell_size: Array
    """Metres, of the DEM that has the station's height."""
    unsounded_share: Array
    """The share of the signal's variance that would come from under a sea stored as height 0."""

    def __getitem__(self, index: Any) -> Surroundings:
        return Surroundings(*(part[index] for part in vars(self).values()))

    def harmonic_correction(self, height: Array) -> Deflection:
        """What to add for stations below the smooth surface.

            Δξ = 4πGρ d / γ · ∂h/∂north,    Δη = 4πGρ d / γ · ∂h/∂east

        Radians, at d metres below the smooth surface h, summed over the interfaces and their
        jumps in density ρ; derived here from Poisson's equation.

        A global model continues the outer field into the smooth masses, while the sum takes away
        their inner field. The two potentials differ by 2πGρ d².
        """
        depth, gradient = self._depths(height), self.harmonic_gradient
        return Deflection((depth * gradient.xi).sum(axis=-1), (depth * gradient.eta).sum(axis=-1))

    def harmonic_rise(self, height: Array) -> Array:
        """The same for a level surface: −2πGρ d² / γ, in metres.

        At sea level this is the step from the model's height anomaly to the geoid.
        """
        return -(self.plate_gradient * self._depths(height) ** 2).sum(axis=-1)

    def _depths(self, height: Array) -> Array:
        return np.maximum(self.interface_heights - height[..., None], 0)


class SmoothTerrain:
    """The stacks of a mass model without their waves shorter than a degree's, on one ``level``."""

    def __init__(
        self, model: MassModel, masses: Masses, degree: int, poll: Callable[[], None]
    ) -> None:
        self._model, self._poll = model, poll
        # The filter averages a thousand blocks, so 8 × 8 samples of a far DEM do for each.
        self._pyramid = Pyramid(masses, poll, masses.coarse_level, most_merges=3, widest=32)
        self._reliefs = [
            each for each in masses.interfaces if isinstance(each, Relief) and not each.is_deep
        ]
        self._wavelength = math.tau * EARTH_RADIUS / (degree + 0.5)
        self._cell = longest_side(model.dem)
        self.level = max(
            math.floor(math.log2(self._wavelength / _BLOCKS_PER_WAVELENGTH / self._cell)), 0
        )
        self._filtered = remembering(self._filter, 1024)
        self._surveyed = remembering(self._survey, 256)

    @property
    def reach(self) -> float:
        """Metres around a block from which the filter takes its terrain."""
        return _FILTER_REACH_IN_WAVELENGTHS * self._wavelength

    def planes(self, window: Window) -> Planes:
        """The smooth stacks of a window of blocks."""
        return _assembled(self._filtered, window)

    def surroundings(self, positions: Array, height: Array, radius: float) -> Surroundings:
        """At rows and columns (first axis) of the DEM; NaN where the height is NaN."""
        from scipy import ndimage

        dem, known = self._model.dem, np.flatnonzero(np.isfinite(height))
        values = np.full((4 + 4 * len(self._reliefs), height.size), np.nan)
        places = positions[:, known] / 2**self.level - 0.5
        tiles = np.unique(places // _TILE_BLOCKS, axis=1, return_inverse=True)[1].ravel()
        for tile in np.unique(tiles):
            self._poll()
            own = places[:, tiles == tile]
            window = Window.around(*own).grown(2, 2)
            inside = own - np.array(window[:2])[:, None]
            values[:, known[tiles == tile]] = [
                ndimage.map_coordinates(plane, inside, float, order=1)
                for plane in self._local_planes(window)
            ]
        surface, variance, missing, unsounded = values[:4]
        by_interface = values[4:].reshape(len(self._reliefs), 4, -1).transpose(2, 1, 0)
        steps = cell_steps_at(dem, *positions[:, known]) * 2**self.level
        by_interface[known, 2:] = np.linalg.solve(steps.transpose(0, 2, 1), by_interface[known, 2:])
        heights, jumps, east, north = by_interface.transpose(1, 0, 2)

        latitude, cell = np.full((2, height.size), np.nan)
        latitude[known] = dem.crs.to_geographic(*dem.coordinates(*positions[:, known]))[1]
        cell[known] = self._cell
        if self._model.far_dem:
            rows, columns = np.floor(positions[:, known]) + 0.5
            is_far = np.isnan(bilinear(dem, rows, columns, self._poll))
            cell[known[is_far]] = longest_side(self._model.far_dem)

        per_density = math.tau * GRAVITATIONAL_CONSTANT / normal_gravity(latitude, height)
        plates = per_density[:, None] * jumps
        # A wave of height h tilts by 2πGρ h / γ.
        signal = per_density * self._model.density * np.sqrt(np.maximum(variance, 0) / 2)
        return Surroundings(
            surface,
            heights,
            Deflection(2 * plates * north, 2 * plates * east),
            plates,
            signal,
            np.clip(missing + math.exp(-radius / self._neighbourhood), 0, 1),
            cell,
            np.clip(unsounded, 0, 1),
        )

    def _local_planes(self, window: Window) -> Iterator[Array]:
        """The ground and its survey; then each interface's height, jump, and rises per block."""
        planes, survey = self.planes(window), _assembled(self._surveyed, window)
        yield from (planes["ground"], survey["variance"], survey["missing"], survey["unsounded"])
        stacks = {name: plane[None] for name, plane in planes.items()}
        for relief in self._reliefs:
            sheet = Sheet.of(relief, stacks)
            weights = np.ones(window.shape) if sheet.weights is None else sheet.weights
            yield from (sheet.heights, sheet.jump * weights, *np.gradient(sheet.heights))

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

        reach = self.reach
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
        """Local means of the squared residual height, of missing terrain, and of sea without depths."""
        distance, margin = self._distances(tile, 8 * self._neighbourhood)
        window = tile.grown(*margin)
        stacks = self._pyramid.blocks(self.level, window)
        ground = stacks["ground"]
        squares = (ground[MEAN] - self.planes(window)["ground"]) ** 2
        squares += ground[VARIANCE] if len(ground) > 1 else 0
        nearby = np.exp(-distance / self._neighbourhood)
        by_ring = nearby / np.maximum(distance, np.partition(distance, 1, None)[1] / 3)
        missing = stacks["missing"][MEAN] if "missing" in stacks else np.zeros(window.shape)
        unsounded = (ground[: VARIANCE + 1] == 0).all(axis=0) * (1 - missing)
        return {
            "variance": _mean(squares, nearby),
            "missing": _mean(missing, by_ring),
            "unsounded": _mean(unsounded, by_ring) if unsounded.any() else np.zeros(tile.shape),
        }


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
