"""From a gyro's azimuth to a grid bearing."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..earth import Array
from ._grid import Lines

_REFERENCE_TEMPERATURE = 20.0


class GyroTerms(NamedTuple):
    """What to add, in radians, to an azimuth that is already referred to the ellipsoid normal.

    bearing = azimuth + calibration + temperature + target_height + convergence + arc_to_chord,
    so ``convergence`` is minus the meridian convergence. NaN marks a term that is not known.
    """

    calibration: Array
    temperature: Array
    target_height: Array
    convergence: Array
    arc_to_chord: Array

    @classmethod
    def along(
        cls, lines: Lines, calibration: float, per_degree: float, celsius: Array
    ) -> GyroTerms:
        """``per_degree`` is the gyro's drift in radians per °C above 20 °C."""
        warmth = celsius - _REFERENCE_TEMPERATURE if per_degree else np.zeros_like(celsius)
        return cls(
            np.full_like(celsius, calibration),
            per_degree * warmth,
            lines.target_height,
            -lines.convergence,
            lines.arc_to_chord,
        )

    def bearing(self, azimuth: Array, second_face: Array) -> Array:
        """The grid bearing in the first face, 0 to 2π, without the terms that are not known."""
        return (azimuth + np.nansum(self, axis=0) + math.pi * second_face) % math.tau
