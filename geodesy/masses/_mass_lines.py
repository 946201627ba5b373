"""The attraction of columns that are far enough to count as lines of mass.

All is in metres. p = (x, y) leads from the station to a column, s² = x² + y² is ``square``,
z is ``top``, the column's height over the station, and r² = s² + z². Attractions are positive
towards the column; a negative z stands for missing mass. The formulas are derived here from
Newton's integral and its Taylor series.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..earth import Array


class Footprint(NamedTuple):
    """Second moments of a block's ground plan: their mean, and what makes it oblong.

    mean of (p − p̄)(p − p̄)ᵀ = spread I + D,    D = [[stretch, shear], [shear, −stretch]]
    """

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


def line_attraction(square: Array, top: Array) -> Array:
    """Attraction over Gρ, per unit of area and of x or y, of a line from level to ``top``.

    a / Gρ = f p,    f = ∫₀ᶻ dt / (s² + t²)^(3/2) = z / (s² r)
    """
    return top / (square * np.sqrt(square + top * top))


def along(radial: Array, x: Array, y: Array) -> Array:
    """The vectors that are ``radial`` times x and y."""
    vectors = np.empty((2, *radial.shape), radial.dtype)
    np.multiply(radial, x, out=vectors[0])
    np.multiply(radial, y, out=vectors[1])
    return vectors


def spherical_correction(square: Array, top: Array, earth_radius: float, growth: Array) -> Array:
    """What a radial column on the sphere adds to ``line_attraction``.

        g (1 − ¾ψ²) [(1 − 1.5ψ²) z / c²l − 3 (1 − ψ²) / Rl + 3 (arsinh(z / c) − z / l) / R²] − f

    with ψ = s / R, c² = s² (1 − ψ² / 2), l² = c² + z², and g for ``growth``.

    ``square`` and ``top`` are as seen from the column, on a stereographic plane at sea level.
    ``growth`` is the station's distance from the Earth's centre over the Earth's radius. The
    terms are those of the integral of (radius / distance)³ up the column, to 1 part in 50,000.
    """
    angle_squared = square / earth_radius**2
    across = square * (1 - angle_squared / 2)
    inverse = 1 / np.sqrt(across + top * top)
    sine = top * inverse
    exact = sine / across * (1 - 1.5 * angle_squared) - 3 / earth_radius * inverse * (
        1 - angle_squared
    )
    exact += 3 / earth_radius**2 * (np.arcsinh(top / np.sqrt(across)) - sine)
    return exact * (1 - 0.75 * angle_squared) * growth - line_attraction(square, top)


def density_gradient_attraction(
    x: Array, y: Array, square: Array, top: Array, covariance: Array
) -> Array:
    """What a density gradient within a block adds to its attraction, over G and per unit of area.

        (k · ∇)(f p) = f k − f (2 / s² + 1 / r²) (k · p) p

    k is the ``covariance`` of the density with x and with y, in kg/m²: it points to the denser
    side. f is ``line_attraction``.
    """
    line = line_attraction(square, top)
    radial = (
        -line * (2 / square + 1 / (square + top * top)) * (covariance[0] * x + covariance[1] * y)
    )
    return along(radial, x, y) + line * covariance


def block_vertical_attraction(
    x: Array,
    y: Array,
    square: Array,
    top: Array,
    footprint: Footprint,
    variance: Array | float = 0.0,
    covariance: Array | None = None,
) -> Array:
    """As ``block_attraction``, positive upward, less a term that does not depend on ``top``.

    a / Gρ = −1 / r + [(σ² − m) (s² / 2 − z²) − 1.5 pᵀD p − 3 z c · p] / r⁵
    """
    inverse_square = 1 / (square + top * top)
    oblong = footprint.stretch * (x * x - y * y) + 2 * footprint.shear * x * y
    second_order = (variance - footprint.spread) * (square / 2 - top * top) - 1.5 * oblong
    if covariance is not None:
        second_order -= 3 * top * (covariance[0] * x + covariance[1] * y)
    return np.sqrt(inverse_square) * (second_order * inverse_square**2 - 1)


def block_attraction(
    x: Array,
    y: Array,
    square: Array,
    top: Array,
    footprint: Footprint,
    variance: Array | float = 0.0,
    covariance: Array | None = None,
) -> Array:
    """Attraction over Gρ per unit of area of blocks, to second order in their size and relief.

        a / Gρ = f p − 1.5 (σ² − m) z p / r⁵                                  width and roughness
               + c / r³ − 3 (c · p) p / r⁵                                    slope
               + f (4/s⁴ + 2/s²r² + 1.5/r⁴) (pᵀD p) p − f (2/s² + 1/r²) D p   oblong ground plan

    This is ``line_attraction`` f expanded about the block's centre and mean height. σ² is the
    ``variance`` of its heights, c their ``covariance`` with x and with y, and m and D are the
    footprint's. The line's field is harmonic, so the spread m acts as a negative variance.
    """
    inverse_square = 1 / (square + top * top)
    inverse = np.sqrt(inverse_square)
    line = top * inverse / square
    inverse_cube = np.multiply(inverse, inverse_square, out=inverse)
    radial = (variance - footprint.spread) * 0.5 * top
    if covariance is not None:
        radial += covariance[0] * x
        radial += covariance[1] * y
    radial = radial * inverse_cube * inverse_square * -3 + line
    attraction_x, attraction_y = attraction = along(radial, x, y)
    if covariance is not None:
        attraction += covariance * inverse_cube
    if footprint.is_oblong:
        flat = 1 / square
        skewed_x = footprint.stretch * x + footprint.shear * y
        skewed_y = footprint.shear * x - footprint.stretch * y
        slope = line * (2 * flat + inverse_square)
        bend = line * (flat * (4 * flat + 2 * inverse_square) + 1.5 * inverse_square**2)
        bend *= skewed_x * x + skewed_y * y
        attraction_x += bend * x - slope * skewed_x
        attraction_y += bend * y - slope * skewed_y
    return attraction


def block_potential(
    x: Array,
    y: Array,
    square: Array,
    top: Array,
    variance: Array | float = 0.0,
    covariance: Array | None = None,
) -> Array:
    """Potential over Gρ, per unit of area, of columns from the station's level to ``top``.

        V = arsinh(z / s) − (z var / 2 + cov · (x, y)) / (s² + z²)^(3/2)

    That is ∫ dz / √(s² + z²), expanded about a block's centre and mean height z.
    """
    second_order = top * variance / 2
    if covariance is not None:
        second_order = second_order + covariance[0] * x + covariance[1] * y
    slant = square + top * top
    return np.arcsinh(top / np.sqrt(square)) - second_order / (slant * np.sqrt(slant))
