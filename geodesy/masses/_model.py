"""What the user says about the masses."""

from __future__ import annotations

import enum
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..earth import Array, InputError
from ..rasters import Raster, bilinear

LARGEST_RADIUS = 500_000.0
SEA_WATER_DENSITY = 1030.0
MANTLE_EXCESS_DENSITY = 600.0


class Surface(enum.Enum):
    """The shape of the ground near a station."""

    SMOOTH = 0
    FLAT_TOPPED = 1


class Isostasy(enum.Enum):
    """How the load of the terrain is made up for at depth."""

    NONE = 0
    PRATT_HAYFORD = 1
    AIRY_HEISKANEN = 2


@dataclass(frozen=True)
class MassModel:
    """The masses around a station. Heights are metres above sea level and densities kg/m³.

    Masses count out to ``radius`` ground metres; None takes the largest disc that the terrain
    gives every station, kept between 10 and 166.7 km. The other rasters may be in any CRS.
    """

    dem: Raster
    radius: float | None = None
    density: float = 2670.0
    surface: Surface = Surface.SMOOTH
    far_dem: Raster | None = None
    """Used beyond the DEM's edge and in its voids."""
    isostasy: Isostasy = Isostasy.NONE
    compensation_depth: float | None = None
    """Below sea level. None is 113.7 km for Pratt-Hayford, and a crust of 30 km for Airy."""
    densities: Raster | None = None
    """The rock's density; where the raster has none, ``density`` holds."""
    bedrock: Raster | None = None
    """The top of the rock, with ``fill_density`` between it and the DEM."""
    fill_density: float = 1900.0
    sea: bool = False
    """Whether ground below sea level lies under water, except in the known dry basins."""
    dry_land: Raster | None = None
    """On the DEM's own cells: 1 where the sea does not reach either."""

    def __post_init__(self) -> None:
        if self.radius is not None and not 0 < self.radius <= LARGEST_RADIUS:
            raise InputError(
                "The radius must be more than 0 and at most {limit:.0f} m, not {radius:g}.",
                limit=LARGEST_RADIUS,
                radius=self.radius,
            )
        check_densities(np.array([self.density, self.fill_density]))
        if not 1000 <= self.depth <= 400_000:
            raise InputError(
                "A compensation depth of {depth:g} is not plausible. Give metres, such as 30000.",
                depth=self.depth,
            )

    @property
    def depth(self) -> float:
        """The compensation depth in effect."""
        if self.compensation_depth is not None:
            return self.compensation_depth
        return 30_000.0 if self.isostasy is Isostasy.AIRY_HEISKANEN else 113_700.0

    def covers(self, x: Array, y: Array) -> Array:
        """Which points, given in the DEM's CRS, lie within the terrain's extent."""
        inside = self.dem.holds(*self.dem.positions(x, y))
        if self.far_dem is not None:
            far = self.far_dem
            inside = inside | far.holds(*far.positions(*self.dem.crs.to_system(far.crs, x, y)))
        return inside

    def has_heights(self, x: Array, y: Array, poll: Callable[[], None]) -> Array:
        """Which points, given in the DEM's CRS, lie in a cell that either DEM has a height for."""
        dem, far = self.dem, self.far_dem
        centres = np.floor(dem.positions(x, y)) + 0.5
        known = np.isfinite(bilinear(dem, centres[0], centres[1], poll))
        if far is not None and not known.all():
            place = dem.crs.to_system(far.crs, *dem.coordinates(*centres[:, ~known]))
            known[~known] = np.isfinite(bilinear(far, *far.positions(*place), poll))
        return known

    def is_on_a_seam(self, x: Array, y: Array, poll: Callable[[], None]) -> Array:
        """Which points lie in a void that is only one cell wide there."""
        rows, columns = np.floor(self.dem.positions(x, y)) + 0.5
        down, across = np.mgrid[-1:2, -1:2][..., None]
        around = self.dem.coordinates((rows + down).ravel(), (columns + across).ravel())
        return is_seam(~self.has_heights(*around, poll).reshape(3, 3, -1))


def is_seam(void: Array) -> Array:
    """Whether the middle of 3 × 3 cells (first axes) is void, but in no void square of four."""
    squares = void[1:, 1:] & void[1:, :-1] & void[:-1, 1:] & void[:-1, :-1]
    return void[1, 1] & ~squares.any(axis=(0, 1))


def check_densities(densities: Array) -> None:
    """Refuse densities that cannot be in kg/m³."""
    wrong = (densities < 100) | (densities > 25_000)
    if wrong.any():
        raise InputError(
            "A density of {density:g} is not plausible. Give it in kg/m³, such as 2670.",
            density=densities[wrong][0],
        )
