"""The horizontal attraction of columns that are far enough to count as lines of mass."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..earth import Array


class Footprint(NamedTuple):
    """Second moments of a block's ground plan: their mean, and what makes it oblong."""

    spread: float
    stretch: float  # half of xx - yy
    shear: float  # xy

    @classmethod
    def of(cls, steps: Array) -> Footprint:
        (xx, xy), (_, yy) = (steps @ steps.T / 12).tolist()
        return cls((xx + yy) / 2, (xx - yy) / 2, xy)

    @property
    def is_oblong(self) -> bool:
        return abs(self.stretch) + abs(self.shear) > 0.02 * self.spread


def line_pull(square: Array, top: Array) -> Array:
    """Attraction over Gρ, per unit of area and of x or y, of a line from level to ``top``.

    ``square`` is the squared horizontal distance.
    """
    return top / (square * np.sqrt(square + top * top))


def along(radial: Array, x: Array, y: Array) -> Array:
    """The vectors that are ``radial`` times x and y."""
    vectors = np.empty((2, *radial.shape), radial.dtype)
    np.multiply(radial, x, out=vectors[0])
    np.multiply(radial, y, out=vectors[1])
    return vectors


def sphere_excess(square: Array, top: Array, earth_radius: float, growth: Array) -> Array:
    """What a radial column on the sphere adds to ``line_pull``.

    ``square`` and ``top`` are as seen from the column, on a stereographic plane at sea level.
    ``growth`` is the station's distance from the Earth's centre over the Earth's radius. The
    terms are those of the integral of r³ / l³ along the radius, down to 1 part in 50,000.
    """
    angle_squared = square / earth_radius**2
    across = square * (1 - angle_squared / 2)
    inverse = 1 / np.sqrt(across + top * top)
    sine = top * inverse
    exact = sine / across * (1 - 1.5 * angle_squared) - 3 / earth_radius * inverse * (
        1 - angle_squared
    )
    exact += 3 / earth_radius**2 * (np.arcsinh(top / np.sqrt(across)) - sine)
    return exact * (1 - 0.75 * angle_squared) * growth - line_pull(square, top)


def lopsided_pull(x: Array, y: Array, square: Array, top: Array, tilt: Array) -> Array:
    """What the covariance of a block's density with x and y adds to its attraction."""
    line = line_pull(square, top)
    radial = -line * (2 / square + 1 / (square + top * top)) * (tilt[0] * x + tilt[1] * y)
    return along(radial, x, y) + line * tilt


def block_lift(
    x: Array,
    y: Array,
    square: Array,
    top: Array,
    footprint: Footprint,
    variance: Array | float = 0.0,
    tilt: Array | None = None,
) -> Array:
    """As ``block_pull``, upward, and less a term that does not depend on ``top``."""
    inverse_square = 1 / (square + top * top)
    oblong = footprint.stretch * (x * x - y * y) + 2 * footprint.shear * x * y
    second_order = (variance - footprint.spread) * (square / 2 - top * top) - 1.5 * oblong
    if tilt is not None:
        second_order -= 3 * top * (tilt[0] * x + tilt[1] * y)
    return np.sqrt(inverse_square) * (second_order * inverse_square**2 - 1)


def block_pull(
    x: Array,
    y: Array,
    square: Array,
    top: Array,
    footprint: Footprint,
    variance: Array | float = 0.0,
    tilt: Array | None = None,
) -> Array:
    """Attraction over Gρ per unit of area of blocks, to second order in their size and relief.

    This is ``line_pull`` expanded about the block's centre and mean height. The line's field is
    harmonic, so the width of a square block acts as a negative variance of its heights.
    ``tilt`` is the covariance of height with x and with y.
    """
    inverse_square = 1 / (square + top * top)
    inverse = np.sqrt(inverse_square)
    inverse_cube = inverse * inverse_square
    line = top * inverse / square
    second_order = (variance - footprint.spread) * 1.5 * top
    if tilt is not None:
        second_order += 3 * (tilt[0] * x + tilt[1] * y)
    radial = line - second_order * inverse_cube * inverse_square
    pull_x, pull_y = pull = along(radial, x, y)
    if tilt is not None:
        pull_x += tilt[0] * inverse_cube
        pull_y += tilt[1] * inverse_cube
    if footprint.is_oblong:
        flat = 1 / square
        skewed_x = footprint.stretch * x + footprint.shear * y
        skewed_y = footprint.shear * x - footprint.stretch * y
        slope = line * (2 * flat + inverse_square)
        bend = line * (flat * (4 * flat + 2 * inverse_square) + 1.5 * inverse_square**2)
        bend *= skewed_x * x + skewed_y * y
        pull_x += bend * x - slope * skewed_x
        pull_y += bend * y - slope * skewed_y
    return pull
