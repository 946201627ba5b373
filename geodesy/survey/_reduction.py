"""Observations referred from the plumb line to the ellipsoid normal."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..earth import Array, azimuth_correction, direction_correction, zenith_correction
from ._approximate import approximate
from ._grid import Lines
from ._survey import Survey

_PROBE_LENGTH = 10.0


class Reductions(NamedTuple):
    """What to add to each row's values in the first face; NaN where it cannot be known."""

    zenith: Array
    direction: Array  # also the share of an azimuth's correction that comes from the slope
    backsight: Array
    laplace: Array
    lines: Lines  # with the terms from an azimuth to a grid bearing
    assumed_level: Array


def reduce_observations(survey: Survey, poll: Callable[[], None]) -> Reductions:
    """The corrections of each row, in radians, for the deflection at its station."""
    table, deflection = survey.observations, survey.deflection[survey.station]
    coordinates = (
        approximate(survey, poll).coordinates if _is_oriented(survey) else survey.coordinates
    )
    lines, back = survey.lines(coordinates), survey.lines(coordinates, to_backsight=True)

    # A target without coordinates still has a direction, from an azimuth or an oriented set.
    azimuth = np.where(np.isnan(lines.azimuth), table["azimuth"], lines.azimuth)
    azimuth = np.where(np.isnan(azimuth), back.azimuth + table["angle"], azimuth)
    zeros = np.zeros(survey.setup.max() + 1, complex)
    np.add.at(zeros, survey.setup, np.nan_to_num(np.exp(1j * (azimuth - table["direction"]))))
    orientation = np.where(zeros != 0, np.angle(zeros), np.nan)[survey.setup]
    azimuth = np.where(np.isnan(azimuth), orientation + table["direction"], azimuth)
    start = coordinates[survey.station]
    ahead = np.stack([np.sin(azimuth), np.cos(azimuth), np.zeros_like(azimuth)], -1)
    probe = survey.grid.lines(start, start + _PROBE_LENGTH * ahead)
    is_bearing = np.isnan(lines.azimuth) & table.has("azimuth") & survey.grid_azimuths
    azimuth += np.where(is_bearing, probe.convergence, 0)
    lines = lines._replace(latitude=probe.latitude, convergence=probe.convergence)

    zenith = np.where(table.has("zenith"), table["zenith"], lines.zenith)
    back_zenith = _observed_zenith_to_backsight(survey, back.zenith)
    assumed_level = np.isnan(zenith) | (table.has("angle") & np.isnan(back_zenith))
    zenith, back_zenith = (
        _off_plumb(np.nan_to_num(angle, nan=np.pi / 2)) for angle in (zenith, back_zenith)
    )
    direction = direction_correction(deflection, azimuth, zenith)
    back_azimuth = np.where(np.isnan(back.azimuth), azimuth - table["angle"], back.azimuth)
    return Reductions(
        zenith_correction(deflection, azimuth),
        direction,
        direction_correction(deflection, back_azimuth, back_zenith),
        azimuth_correction(deflection, lines.latitude, azimuth, zenith) - direction,
        lines,
        assumed_level,
    )


def _is_oriented(survey: Survey) -> bool:
    """With less, approximate coordinates would be turned by an arbitrary angle."""
    known = np.isfinite(survey.coordinates[:, 0])
    return bool((known & survey.is_observed).sum() > 1)


def _off_plumb(zenith: Array) -> Array:
    """NaN for a sight along the plumb line, which has no direction."""
    return np.where(np.abs(np.sin(zenith)) < 1e-3, np.nan, zenith)


def _observed_zenith_to_backsight(survey: Survey, otherwise: Array) -> Array:
    zeniths = survey.observations["zenith"]
    rows = np.flatnonzero(np.isfinite(zeniths))
    observed = dict(zip(zip(survey.station[rows], survey.target[rows]), zeniths[rows]))
    return np.array(
        [
            observed.get(pair, other)
            for pair, other in zip(zip(survey.station, survey.backsight), otherwise)
        ]
    )
