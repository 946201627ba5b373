"""A small mountain range in UTM."""

import numpy as np
from support import make_points

UTM = "EPSG:32632"
WEST, NORTH = 500_000, 5_160_000


def mountains(count):
    rows, columns = np.mgrid[:count, :count] / count
    return 1500 + 900 * np.sin(7 * rows + 1) * np.cos(5 * columns) + 800 * rows


def inward(*distances, **columns):
    """Points on the DEM's diagonal, so many metres from its north and west edges."""
    return make_points(UTM, WEST + np.array(distances), NORTH - np.array(distances), **columns)
