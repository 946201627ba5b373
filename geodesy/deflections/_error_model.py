"""How wrong a total deflection from a global model and the residual terrain may be.

Radians per component, and metres. docs/total-deflections.md gives the reason for each figure.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..earth import ARCSECOND, EARTH_RADIUS, Array, Deflection
from ..masses import Surroundings
from ._correlated_errors import DeflectionErrors

FULL_DEGREE = 2190
CORRELATION_LENGTHS = np.array([100_000.0, 8000.0, 3000.0, 500.0])
"""Of the budget's rows: the datum, the model, the terrain, and the ground at the station."""

_MODEL_ERROR, _MODEL_ERROR_WITHOUT_FINE_GRAVITY = 0.3 * ARCSECOND, 2.0 * ARCSECOND
_HIDDEN_MASSES = 0.45 * ARCSECOND
_KAULA = 1e-5  # a band of degrees from n to m holds this times √ln(m / n)
_DENSITY_SHARE = 0.13
_SEA_FLOOR_CONTRAST = 1 - 1030 / 2670  # rock against water, as a share of rock against air
_FINER_THAN_TOP_OCTAVE = 1.35
_HIDDEN_IN_TOP_OCTAVE = 2.5 * ARCSECOND
_TOP_OCTAVE_DECAY = EARTH_RADIUS / 1600  # metres up which it falls to 1/e
_ROUGHNESS_EXPONENT = 0.8
_FAR_OFF_THE_GROUND, _HALF_OF_THAT_AT = 1.2 * ARCSECOND, 150.0
_UNKNOWN_DATUM_ACCURACY = 2.0


@dataclass(frozen=True)
class ErrorBudget:
    """Standard deviations, by their causes."""

    datum: Array
    model: Array
    density: Array
    """Of the terrain, and of what lies hidden under it or under the sea."""
    missing_terrain: Array
    cells: Array
    off_the_ground: Array

    @property
    def by_correlation(self) -> Array:
        """A row for each of ``CORRELATION_LENGTHS``."""
        terrain = np.hypot(self.density, self.missing_terrain)
        return np.array(
            [self.datum, self.model, terrain, np.hypot(self.cells, self.off_the_ground)]
        )

    @property
    def errors(self) -> DeflectionErrors:
        variances = self.by_correlation**2
        deviation = np.sqrt(variances.sum(axis=0))
        return DeflectionErrors(Deflection(deviation, deviation), correlation_length(variances))


def error_budget(
    degree: int,
    short_waves: Array,
    lacks_fine_gravity: Array,
    datum_accuracy: float,
    surroundings: Surroundings | None,
    above_ground: Array,
) -> ErrorBudget:
    """``short_waves`` is the local rms of EGM2008's top octave, which tells how rough the land is.

    ``datum_accuracy`` is metres, or NaN. Without a DEM there is no ``surroundings``, and ``above_ground``
    counts from sea level; NaN is a station of unknown height.
    """
    accuracy = _UNKNOWN_DATUM_ACCURACY if math.isnan(datum_accuracy) else datum_accuracy
    datum = np.full_like(short_waves, accuracy / EARTH_RADIUS)
    # What a lower degree leaves out is taken to be half terrain and half hidden masses.
    half_omitted = _KAULA * math.sqrt(max(math.log(FULL_DEGREE / degree), 0) / 2)
    own = np.where(lacks_fine_gravity, _MODEL_ERROR_WITHOUT_FINE_GRAVITY, _MODEL_ERROR)
    model = np.hypot(own, half_omitted)
    land = surroundings.smooth_height if surroundings else np.nan_to_num(above_ground)
    short_waves = short_waves * np.exp(-np.clip(land, 0, 6000) / _TOP_OCTAVE_DECAY)
    # A weak top octave comes from hidden masses, which have no shorter waves as terrain has.
    short_waves = short_waves**2 / np.hypot(short_waves, _HIDDEN_IN_TOP_OCTAVE)
    in_octaves = max(math.log2(FULL_DEGREE / degree), 0)
    expected = np.hypot(
        short_waves * math.sqrt(_FINER_THAN_TOP_OCTAVE**2 + in_octaves), half_omitted
    )
    if surroundings is None:
        nothing = np.zeros_like(short_waves)
        at_sea_level = np.where(np.isnan(above_ground), short_waves, 0)
        return ErrorBudget(
            datum,
            model,
            nothing + _HIDDEN_MASSES,
            np.hypot(expected, at_sea_level),
            nothing,
            nothing,
        )
    unseen, gap = np.maximum(surroundings.signal, expected), np.abs(above_ground)
    half_wavelength = math.pi * EARTH_RADIUS / degree
    # A sea floor that the DEM lacks is taken to be as rough as the land.
    sea_floor = _SEA_FLOOR_CONTRAST * unseen * np.sqrt(surroundings.unsounded_share)
    hidden = np.hypot(_HIDDEN_MASSES, sea_floor)
    return ErrorBudget(
        datum,
        model,
        np.hypot(hidden, _DENSITY_SHARE * surroundings.signal),
        unseen * np.sqrt(surroundings.missing_share),
        unseen * np.minimum(surroundings.cell_size / half_wavelength, 1) ** _ROUGHNESS_EXPONENT,
        _FAR_OFF_THE_GROUND * gap / (gap + _HALF_OF_THAT_AT),
    )


def correlation_length(variances: Array) -> Array:
    """The distance s at which Σ σₖ² exp(−s / Lₖ) has fallen to 1/e of Σ σₖ², by Newton's method."""
    shares = variances / variances.sum(axis=0)
    lengths = CORRELATION_LENGTHS.reshape(-1, *[1] * (variances.ndim - 1))
    distance = np.zeros_like(shares[0])
    for _ in range(12):  # the logarithm is convex, so the steps never overshoot
        terms = shares * np.exp(-distance / lengths)
        total = terms.sum(axis=0)
        distance = distance + (np.log(total) + 1) * total / (terms / lengths).sum(axis=0)
    return distance
