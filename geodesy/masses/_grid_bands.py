"""Distance bands, each summed by FFT on its own level of the pyramid.

Neighbouring bands fade into each other, so the coarse ones are smooth enough to interpolate.
Windows carry a margin as wide as the band, so nothing wraps around.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..earth import Array
from ..rasters import Window, cells_per_metre, upsample
from ._grid_sheets import Sheet
from ._grid_waves import fit_waves
from ._mass_lines import Footprint, block_attraction
from ._plane import LocalPlane
from ._pyramid import Pyramid, Stacks
from ._zones import share_within

NEAR_WIDTHS = 3.3
_LEVEL_STEP = 2
_FADE_WIDTHS = (20, 48)
_LAST_BAND_WIDTHS = 90
_DISTANCES = 14
_TOLERATED_ATTRACTION = 1400.0  # kg/m², over G: 0.002″ of deflection
_COMPASS = [(np.sin(turn), np.cos(turn)) for turn in np.arange(8) * np.pi / 4]


@dataclass(frozen=True)
class DistanceBand:
    level: int
    targets: Window  # the blocks whose centres the tile is interpolated from
    margin: tuple[int, int]
    stacks: Stacks  # of the targets and the margin
    offsets: Array  # x, y and area of the blocks around a target
    steps: Array
    radius: float
    is_last: bool
    earth_radius: float

    @classmethod
    def all_of(
        cls, tile: Window, plane: LocalPlane, radius: float, pyramid: Pyramid
    ) -> list[DistanceBand]:
        cell = np.hypot(*plane.steps).max()
        levels = [0]
        while radius > _LAST_BAND_WIDTHS * cell * 2 ** levels[-1]:
            levels.append(levels[-1] + _LEVEL_STEP)
        bands = []
        for level in reversed(levels):
            is_last, width = level == levels[-1], cell * 2**level
            reach = max(radius + width, NEAR_WIDTHS * cell) if is_last else _FADE_WIDTHS[1] * width
            crossed = (
                cells_per_metre(plane.steps_around).max(axis=0)
                if is_last
                else cells_per_metre(plane.steps)
            )
            rows, columns = np.ceil(reach * crossed / 2**level).astype(int).tolist()
            targets = tile.coarser(level).grown(1, 1) if level else tile
            row, column = (
                (tile.top + tile.bottom >> level + 1),
                (tile.left + tile.right >> level + 1),
            )
            offsets = plane.blocks(
                level, Window(row, column, row + 1, column + 1).grown(rows, columns)
            )
            offsets[:2] -= offsets[:2, rows, columns, None, None].copy()
            stacks = pyramid.blocks(level, targets.grown(rows, columns))
            steps, earth_radius = plane.steps * 2**level, plane.tangent.earth_radius
            bands.append(
                cls(
                    level,
                    targets,
                    (rows, columns),
                    stacks,
                    offsets,
                    steps,
                    radius,
                    is_last,
                    earth_radius,
                )
            )
        return bands[::-1]

    @property
    def width(self) -> float:
        return float(np.hypot(*self.steps).max())

    @cached_property
    def distance(self) -> Array:
        return np.maximum(np.hypot(*self.offsets[:2]), 1e-3 * self.width)

    @cached_property
    def share(self) -> Array:
        """How much of each block around a target is this band's, the near cells included."""

        def fade(width: float) -> Array:
            part = np.clip((self.distance / width - _FADE_WIDTHS[0]) / np.ptp(_FADE_WIDTHS), 0, 1)
            return part**3 * (10 - 15 * part + 6 * part**2)

        share = fade(self.width / 2**_LEVEL_STEP) if self.level else np.ones_like(self.distance)
        share[self.margin] = 0
        if self.is_last:
            return share * share_within(
                self.radius, self.offsets[0], self.offsets[1], self.distance, self.steps
            )
        return share * (1 - fade(self.width))

    @property
    def is_near(self) -> Array:
        """The cells that are summed directly: the same on opposite sides."""
        rows, columns = self.margin
        lattice = np.tensordot(self.steps, np.mgrid[-rows : rows + 1, -columns : columns + 1], 1)
        return np.hypot(*lattice) < (0 if self.level else NEAR_WIDTHS * self.width)

    def shifted(self, values: Array, rows: int, columns: int) -> Array:
        """The values that lie so many blocks from each target."""
        top, left = self.margin[0] + rows, self.margin[1] + columns
        return values[top : top + self.targets.shape[0], left : left + self.targets.shape[1]]

    def linear_attraction(self, load: Array, tile: Window) -> Array:
        """Attraction over G of a mass per area that is pressed flat on the station's level.

            a / G = Σ μ A p / s³        (Newton's law)

        μ is the ``load`` in kg/m² of a block of area A, at p = (x, y) and s metres from the target.
        """
        kernel = self.offsets[:2] * (self.offsets[2] * self.share / self.distance**3)
        return self._to_targets(
            self._spectrum(load - load.mean()) * self._kernel_spectrum(kernel), tile
        )

    def attraction(self, sheet: Sheet, tile: Window, ground: Array) -> Array:
        """Attraction over G, along x and y, on the tile's cells at the heights ``ground``.

            a / G = Σ Δρ A p / s² · response(s, h − H)
                  = Σ over ω of  cos ωH (C ∗ cos ωh + S ∗ sin ωh) + sin ωH (C ∗ sin ωh − S ∗ cos ωh)

        In kg/m², positive towards the masses. The first sum is over blocks of area A and height h,
        at p = (x, y) and s metres from a target of height H. The second follows from ``Waves`` by
        the addition theorems: C and S are their amplitudes times Δρ A p / s², and ∗ sums over the
        blocks by FFT. The variance σ² of a block's heights damps its waves by exp(−ω²σ² / 2).
        """
        share, attraction = self.share * ~self.is_near, np.zeros((2, *tile.shape), np.float32)
        if not share.any() or sheet.strength == 0:
            return attraction
        used = self.distance[share > 0]
        distances = np.geomspace(used.min(), used.max() * 1.001, _DISTANCES)
        lowest, highest = self._rises(sheet, tile, ground, distances)
        footprint = Footprint.of(self.steps)
        waves = fit_waves(
            lambda rise: sheet.response(
                distances[:, None], rise, footprint.spread, self.earth_radius
            ),
            lowest,
            highest,
            self._importance(share, distances) * sheet.strength / _TOLERATED_ATTRACTION,
            is_odd=not (sheet.is_deep or sheet.is_level),
        )
        kernels = self._kernels(share * sheet.jump, footprint, distances)
        base = np.float32(ground.flat[0])
        for wavenumber, cosine, sine in zip(
            waves.wavenumbers.astype("f4"), waves.cosines, waves.sines
        ):
            if wavenumber == 0 and (sheet.weights is None or not cosine.any()):
                continue  # the same on all sides
            phase = wavenumber * (sheet.heights - (base + np.float32(waves.middle)))
            sources = np.array([np.cos(phase), np.sin(phase)])
            if sheet.variance is not None:
                sources *= np.exp(-wavenumber * wavenumber / 2 * sheet.variance)
            if sheet.weights is not None:
                sources *= sheet.weights
            of_cosine, of_sine = self._spectrum(sources)
            by_sine = kernels(sine)
            spectra = [by_sine * of_sine, by_sine * -of_cosine]
            if cosine.any():
                by_cosine = kernels(cosine)
                spectra = [spectra[0] + by_cosine * of_cosine, spectra[1] + by_cosine * of_sine]
            phase = wavenumber * (ground - base)
            attraction += self._to_targets(spectra[0], tile) * np.cos(phase)
            attraction += self._to_targets(spectra[1], tile) * np.sin(phase)
        return attraction

    def _importance(self, share: Array, distances: Array) -> Array:
        """The metres of radial distance that each tabulated distance stands for."""
        edges = np.concatenate([[0], np.sqrt(distances[1:] * distances[:-1]), [np.inf]])
        weights = share * self.offsets[2] / (2 * np.pi * self.distance)
        return np.histogram(self.distance, edges, weights=weights)[0]

    def _rises(
        self, sheet: Sheet, tile: Window, ground: Array, distances: Array
    ) -> tuple[Array, Array]:
        """The least and greatest height of the sheet over the ground, within each distance."""
        stride = max(min(self.targets.shape) // 100, 1)
        rows, columns = (
            np.clip(centres[::stride].astype(int) - start, 0, count - 1)
            for centres, start, count in zip(self.targets.centres(self.level), tile, tile.shape)
        )
        stations, to_blocks = ground[np.ix_(rows, columns)], np.linalg.inv(self.steps)

        def rises(distance: float) -> Iterator[Array]:
            for direction in _COMPASS:
                offset = np.round(to_blocks @ direction * distance).astype(int)
                offset = np.clip(offset, -np.array(self.margin), self.margin)
                yield self.shifted(sheet.heights, *offset)[::stride, ::stride] - stations

        probed = distances[::-3][::-1]
        extremes = np.array(
            [[(rise.min(), rise.max()) for rise in rises(reach)] for reach in probed]
        )
        lowest = np.interp(distances, probed, np.minimum.accumulate(extremes[..., 0].min(axis=1)))
        highest = np.interp(distances, probed, np.maximum.accumulate(extremes[..., 1].max(axis=1)))
        slack = 0.05 * (highest - lowest) + 0.03 * distances
        return lowest - slack, highest + slack

    def _kernels(
        self, factor: Array, footprint: Footprint, distances: Array
    ) -> Callable[[Array], Array]:
        """A function from amplitudes at the tabulated distances to the spectra along x and y."""
        from scipy.interpolate import CubicSpline

        x, y, area = self.offsets
        square = np.maximum(self.distance, distances[0]) ** 2
        # The response is that of a round block; a thin layer shows what an oblong one changes.
        thin, round_block = 1e-3 * np.sqrt(square), Footprint(footprint.spread, 0, 0)
        radial = block_attraction(np.ones_like(x), np.zeros_like(y), square, thin, round_block)[0]
        shape = block_attraction(x, y, square, thin, footprint) / radial * (area * factor / square)
        table = np.linspace(np.log(distances[0]), np.log(distances[-1]), 200)

        def spectra(amplitudes: Array) -> Array:
            fine = CubicSpline(np.log(distances), amplitudes)(table)
            return self._kernel_spectrum(shape * np.interp(np.log(square) / 2, table, fine))

        return spectra

    @cached_property
    def _size(self) -> tuple[int, int]:
        from scipy import fft

        rows, columns = self.targets.grown(*self.margin).shape
        return fft.next_fast_len(rows, real=True), fft.next_fast_len(columns, real=True)

    def _spectrum(self, values: Array) -> Array:
        from scipy import fft

        # Padding one axis at a time spares the transforms of empty rows.
        along_rows = fft.rfft(values.astype(np.float32, copy=False), self._size[1])
        return fft.fft(along_rows, self._size[0], axis=-2, overwrite_x=True)

    def _kernel_spectrum(self, kernel: Array) -> Array:
        # A level sheet must not attract, however the blocks fall on the rim.
        size = np.abs(kernel)
        kernel = kernel - size * kernel.sum((1, 2), keepdims=True) / (
            size.sum((1, 2), keepdims=True) + 1e-30
        )
        return self._spectrum(kernel[:, ::-1, ::-1])

    def _to_targets(self, spectrum: Array, tile: Window) -> Array:
        from scipy import fft

        (rows, columns), (top, left) = self.targets.shape, 2 * np.array(self.margin)
        along_rows = fft.ifft(spectrum, axis=-2, overwrite_x=True)[:, top : top + rows]
        values = fft.irfft(along_rows, self._size[1])[..., left : left + columns]
        return upsample(values, self.targets, tile, self.level) if self.level else values
