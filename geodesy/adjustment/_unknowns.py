"""The parameters of an adjustment: their values, and which of them are unknown."""

from __future__ import annotations

import numpy as np

from ..earth import Array, Deflection
from ..survey import Survey
from ._equations import BASELINE_KINDS, PLUMB_KINDS, Equations, Kind
from ._settings import NetworkSettings, Refraction

PER_POINT = 5  # east, north, height, ξ, η
_IN_PLAN = (
    Kind.DIRECTION,
    Kind.ANGLE,
    Kind.AZIMUTH,
    Kind.BEARING,
    Kind.SLOPE_DISTANCE,
    Kind.HORIZONTAL_DISTANCE,
    *BASELINE_KINDS,
    *PLUMB_KINDS,
)


def observed_axes(survey: Survey, equations: Equations) -> Array:
    """(point, axis): true where some equation bears on it."""
    observed = np.zeros((len(survey.ids) + 1, PER_POINT), bool)  # the last row takes index −1
    axes = survey.grid.plane_axes(equations.axis)[0]
    for ends in (equations.station, equations.target):
        observed[ends[equations.of_kind(*_IN_PLAN)], :2] = True
        observed[ends[equations.of_kind(Kind.ZENITH, Kind.SLOPE_DISTANCE, *BASELINE_KINDS)], 2] = (
            True
        )
        observed[ends[axes >= 0], axes[axes >= 0]] = True
    observed[survey.backsight[equations.row[equations.of_kind(Kind.ANGLE)]], :2] = True
    return observed[:-1]


class Unknowns:
    """One vector: five values per point, an orientation per set-up, refraction, calibration.

    ``columns`` gives each value's column in the design matrix, or −1 if it is not adjusted.
    """

    def __init__(
        self,
        survey: Survey,
        settings: NetworkSettings,
        equations: Equations,
        coordinates: Array,
        deflection: Deflection,
    ) -> None:
        count, setups = len(survey.ids), survey.setup.max(initial=-1) + 1
        self.first_orientation = count * PER_POINT
        first_refraction = self.first_orientation + setups
        per_station = settings.refraction_mode is Refraction.PER_STATION
        self.refraction_of = first_refraction + np.arange(count) * per_station
        points = np.column_stack([coordinates, deflection.xi, deflection.eta])
        self.values = np.concatenate(
            [points.ravel(), np.zeros(setups), np.full(count, settings.refraction), np.zeros(3)]
        )
        self.calibration = first_refraction + count + np.arange(3)
        """Where the gyro's offset (radians), the scale (a share) and the constant (metres) are."""

        self.observed = observed_axes(survey, equations)
        adjusted = np.zeros(self.values.size, bool)
        adjusted[: points.size] = (
            self.observed & ~np.pad(settings.datum.held, ((0, 0), (0, 2)))
        ).ravel()
        adjusted[
            self.first_orientation + survey.setup[equations.row[equations.of_kind(Kind.DIRECTION)]]
        ] = True
        if settings.is_curved and settings.refraction_mode is not Refraction.GIVEN:
            adjusted[self.refraction_of[equations.station[equations.of_kind(Kind.ZENITH)]]] = True
        adjusted[self.calibration] = settings.calibration
        self.adjusted = np.flatnonzero(adjusted)
        self.columns = np.where(adjusted, np.cumsum(adjusted) - 1, -1)
        station_of_setup = np.zeros(setups, int)
        station_of_setup[survey.setup] = survey.station
        owners = np.concatenate(
            [
                np.repeat(np.arange(count), PER_POINT),
                station_of_setup,
                np.arange(count),
                np.zeros(3, int),
            ]
        )
        self.owners = owners[self.adjusted]
        """The point that each column belongs to."""

    def per_point(self, values: Array) -> Array:
        return values[: self.first_orientation].reshape(-1, PER_POINT)

    @property
    def points(self) -> Array:
        return self.per_point(self.values)

    @property
    def coordinate_columns(self) -> Array:
        return self.per_point(self.columns)[:, :3]
