"""The large basins whose land lies below sea level."""

from __future__ import annotations

import numpy as np

from ..earth import Array
from ..rasters import Raster, Window

# Coarse boxes that hold no open sea deeper than their floor: west, south, east and north in
# degrees, and the floor in metres.
_BASINS = (
    (35.1, 30.3, 35.9, 33.1, -800),  # the Dead Sea and the Jordan valley
    (-117.4, 35.7, -116.4, 36.9, -100),  # Death Valley
    (-116.5, 32.1, -115.1, 33.9, -100),  # the Salton Trough
    (25.0, 28.6, 31.2, 30.6, -150),  # Qattara, Siwa and the Fayum
    (88.3, 42.3, 90.3, 43.1, -170),  # Turpan
    (39.9, 13.0, 41.0, 14.5, -140),  # Danakil
    (42.25, 11.58, 42.48, 11.8, -200),  # Lake Assal
    (5.7, 33.6, 8.3, 34.7, -50),  # Chott Melrhir
    (136.0, -29.7, 138.3, -27.5, -25),  # Lake Eyre
    (-68.8, -49.8, -68.0, -49.4, -120),  # Laguna del Carbón
    (-72.0, 18.3, -71.3, 18.65, -80),  # Lake Enriquillo
    (51.55, 43.1, 52.1, 43.8, -150),  # Karagiye
    (45.0, 36.4, 55.0, 50.5, -30),  # the Caspian's shores
)


def is_in_dry_basin(raster: Raster, rows: Array, columns: Array, height: Array) -> Array:
    """Which places of a raster, at these heights below sea level, are known to be land."""
    longitude, latitude = np.degrees(raster.crs.to_geographic(*raster.coordinates(rows, columns)))
    longitude = (longitude + 180) % 360 - 180
    dry = np.zeros(height.shape, bool)
    for west, south, east, north, floor in _BASINS:
        inside = (longitude > west) & (longitude < east) & (latitude > south) & (latitude < north)
        dry |= inside & (height > floor)
    return dry


def dry_basins(dem: Raster, level: int, window: Window, ground: Array) -> Array:
    """The same for a window's blocks. PROJ is asked for each only where a basin is near."""
    dry, low = np.zeros(ground.shape, bool), ground < 0
    rows, columns = (axis[index] for axis, index in zip(window.centres(level), np.nonzero(low)))
    some = slice(None, None, 1 + rows.size // 2000)
    if rows.size and is_in_dry_basin(dem, rows[some], columns[some], ground[low][some]).any():
        dry[low] = is_in_dry_basin(dem, rows, columns, ground[low])
    return dry
