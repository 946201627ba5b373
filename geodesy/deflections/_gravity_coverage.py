"""Where EGM2008 is poorer, because fine gravity data were not at hand (Pavlis and others 2012).

The outlines are drawn coarsely around Africa, mainland Asia with its southern islands, South
America and Antarctica. They say where to take care, and are no map of the data.
"""

from __future__ import annotations

import math

import numpy as np

from ..earth import Array, wrap_angle

# Longitude and latitude in degrees.
_OUTLINES = (
    # Africa, Arabia and Madagascar
    "-19 10, -17 24, -10 31, -6 35.9, -2 35.6, 3 37.2, 11.4 37.5, 12 34, 35 33.5, 60 22, 52 -26, "
    "20 -37, 8 -5, 5 3, -10 3",
    # Asia from Anatolia and the Urals, without Japan, South Korea and Taiwan
    "35 33.5, 28.5 36.3, 26.3 39.5, 29.1 41.2, 40 43.3, 50 44, 60 52, 60 70, 100 80, 180 73, "
    "180 62, 160 50, 142 45.8, 131 41, 129 38.6, 124.5 37.8, 122.5 28, 119.3 24.5, 119 21, "
    "128 18, 130 2, 152 -2, 152 -11, 142 -9.6, 120 -11, 100 -7, 78 4, 60 22",
    # South America
    "-77.5 8.5, -72 13, -60 11, -33 -5, -52 -36, -63 -56, -77 -55, -72 -20, -83 -5",
)
ANTARCTICA = math.radians(-60)


def lacks_fine_gravity(longitude: Array, latitude: Array) -> Array:
    """Which places, in radians on WGS 84, lie in such a region."""
    x, y = np.degrees(wrap_angle(longitude)), np.degrees(latitude)
    lacking = latitude < ANTARCTICA
    for outline in _OUTLINES:
        corners = np.array([corner.split() for corner in outline.split(",")], float)
        inside = np.zeros(x.shape, bool)
        for (x0, y0), (x1, y1) in zip(corners, np.roll(corners, 1, axis=0)):
            if y0 != y1:  # a ray to the east crosses the outline an odd number of times
                inside ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
        lacking |= inside
    return lacking
