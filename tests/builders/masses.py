"""Terrain, bedrock and densities for the whole mass model."""

import numpy as np
from landscapes import Hills

WIDE = Hills(stretch=12)


def wide(*at):
    """A range 100 km across that rises out of the sea."""
    x, y = WIDE.metres(*at)
    return WIDE(*at) - 900 + 1500 * np.tanh(y / 40_000) + 300 * np.tanh(x / 9000)


def densities(*at):
    x, y = WIDE.metres(*at)
    return 2600 + 250 * np.sin(x / 7000 + 0.5) * np.cos(y / 11_000) + 0.05 * wide(*at)


def bedrock(*at):
    x, y = WIDE.metres(*at)
    return wide(*at) - 700 * np.exp(-((x + 4000) ** 2 + (y - 1000) ** 2) / 5000**2)
