"""A map of deflections, as arrays."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from ..deflections import total_tiles
from ..earth import Deflection, Progress, no_progress
from ..masses import MassModel, clearance, default_radius, deflection_tiles
from ..rasters import Lattice, Window
from ._common import builtin_field, review_total, warn


@dataclass(frozen=True)
class DeflectionMap:
    """Rows and columns of deflections on the ground, in the DEM's CRS; NaN in voids."""

    deflection: Deflection
    error: Deflection
    """Standard deviations of the total; NaN for the terrain part."""
    geotransform: tuple[float, ...]
    """GDAL's six numbers."""


def deflection_grid(
    masses: MassModel,
    *,
    total: bool = True,
    bounds: Sequence[float] | None = None,
    resolution: float | None = None,
    progress: Progress = no_progress,
    executor: Executor | None = None,
) -> DeflectionMap:
    """The total deflection, or the terrain part alone, for the cells of a DEM.

    ``bounds`` are west, south, east and north in the DEM's CRS; terrain outside still counts.
    A ``resolution`` in metres keeps every n-th cell.
    """
    lattice = Lattice.on(masses.dem, bounds, resolution)
    whole, bands = Window(0, 0, *lattice.shape), np.full((4, *lattice.shape), np.nan)
    if total:
        missing, is_poor = 0.0, False
        for tile in total_tiles(builtin_field(masses), lattice, progress, executor):
            values = tile.deflection.xi, tile.deflection.eta, tile.deviation, tile.deviation
            bands[(slice(None), *tile.part.within(whole)[-2:])] = values
            missing, is_poor = (
                max(missing, tile.missing_terrain),
                is_poor or tile.lacks_fine_gravity,
            )
        review_total(missing, is_poor)
    else:
        radius = masses.radius or default_radius(masses, *lattice.outline())
        if clearance(masses, *lattice.outline()) < 0.95 * radius:
            warn(f"The terrain ends within {radius:.0f} m of some cells.")
        tiles = deflection_tiles(masses, radius, lattice, progress=progress, executor=executor)
        for part, terrain in tiles:
            bands[(slice(2), *part.within(whole)[-2:])] = terrain.xi, terrain.eta
    return DeflectionMap(
        Deflection(*bands[:2]), Deflection(*bands[2:]), tuple(lattice.geotransform)
    )
