"""Units, physical constants and the array type. Inside ``geodesy`` all is metres and radians."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import repeat
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    Array = np.ndarray[Any, Any]
else:
    Array = np.ndarray  # not subscriptable in numpy 1.20

ARCSECOND = math.pi / 648_000
GON = math.pi / 200
FOOT = 0.3048
MILLIGAL = 1e-5
US_SURVEY_FOOT = 1200 / 3937

GRAVITATIONAL_CONSTANT = 6.6743e-11
EARTH_RADIUS = 6_371_000.0


def wrap_angle(angle: Array) -> Array:
    """The same angle between -π and π."""
    return (angle + math.pi) % math.tau - math.pi


def mean_angle(angles: Sequence[float], weights: Sequence[float] | None = None) -> float:
    """Between -π and π, across zero too; NaN of none."""
    turns = (cmath.rect(weight, angle) for angle, weight in zip(angles, weights or repeat(1.0)))
    return cmath.phase(sum(turns)) if angles and not math.isnan(sum(angles)) else math.nan


def where_known(values: Array, *others: Array) -> Array:
    """The values, with NaN wherever any of the others is NaN. All are broadcast together."""
    for other in others:
        values = np.where(np.isnan(other), np.nan, values)
    return values
