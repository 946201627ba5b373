"""The errors that a traverse's shifts inherit from its deflections."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ..deflections import DeflectionErrors
from ..earth import Array, Deflection, Progress, ReferenceSystem, local_axes, no_progress
from ._correct_traverse import RecoveredSights, compass_rule, coordinates_of, running_sum
from ._corrected_heights import level_rise


class ShiftResponse:
    """The shifts of ``correct_traverse`` as a linear function of the deflections.

        δP(k) = Σ δzᵢ ∂d/∂z + δAᵢ ∂d/∂A  over the legs i before station k

    d is a leg's vector, δz the correction to its zenith angle, and δA the sum of the corrections
    to the angles so far. That a moved station's normal turns is left out: a share of the shift of
    the traverse's length over the Earth's radius.
    """

    def __init__(
        self,
        crs: ReferenceSystem,
        stations: Array,
        *,
        backsight: tuple[float, float, float] | None = None,
        reciprocal: bool = False,
        end_fixed: bool = False,
    ) -> None:
        """``stations`` has the rows x, y and height."""
        x, y, height = stations
        self.sights = RecoveredSights.of(crs, x, y, height, backsight)
        self._reciprocal, self._end_fixed = reciprocal, end_fixed
        self._places = crs.to_geocentric(x, y)
        positions, (azimuth, zenith, distance) = self.sights.stations, self.sights.forward
        axes = local_axes(*crs.ellipsoid.from_geocentric(positions[:-1])[:2])
        east, north, up = axes.transpose(1, 2, 0)
        ahead = east * np.sin(azimuth) + north * np.cos(azimuth)
        right = east * np.cos(azimuth) - north * np.sin(azimuth)
        self._per_zenith = distance * (ahead * np.cos(zenith) - up * np.sin(zenith))
        self._per_azimuth = distance * np.sin(zenith) * right

        # What a metre along each geocentric axis is along the grid axes and in height.
        start = coordinates_of(crs, positions, x)
        steps = [coordinates_of(crs, positions + metre, x) - start for metre in np.eye(3)]
        self._to_grid = np.array(
            [[*crs.grid_offsets(x, y, x + step[0], y + step[1]), step[2]] for step in steps]
        )

    def __call__(self, deflection: Deflection) -> Array:
        """Metres with the axes (case, east north height, station) for radians (case, station)."""
        zenith, foresights, backsights = self.sights.corrections(deflection, self._reciprocal)
        azimuth = np.cumsum(foresights - backsights, axis=-1)
        legs = zenith[:, None] * self._per_zenith + azimuth[:, None] * self._per_azimuth
        shifts = np.einsum("cgs,gas->cas", running_sum(legs), self._to_grid)
        return self._closed(shifts)

    def heights(self, deflection: Deflection, has_geoid: Array, ellipsoidal: bool) -> Array:
        """Those of ``heights_of_both_kinds``: metres with the axes (case, kind, station).

        The same deflections carry the geoid on from the stations in ``has_geoid``.
        """
        rise = level_rise(self.sights.forward, deflection)
        geoid = rise - _bridged(rise[:, has_geoid], self.sights.chainage, has_geoid)
        height = self(deflection)[:, 2]
        if ellipsoidal:
            return np.stack([height, height - geoid], axis=1)
        height = height - self._closed(geoid - geoid[:, :1])
        return np.stack([height + geoid, height], axis=1)

    def carried(
        self,
        result: Callable[[Deflection], Array],
        errors: DeflectionErrors,
        known: Array | None = None,
        progress: Progress = no_progress,
    ) -> Array:
        """The standard deviations of the shifts or the heights, by the rules of ``shift_errors``."""
        chainage = self.sights.chainage
        known = np.ones(chainage.size, bool) if known is None else known
        variance = np.zeros_like(result(Deflection.zeros((1, chainage.size)))[0])
        if (complete := completed(errors[known])) is None:
            return variance + np.nan
        for modes in error_modes(complete, self._places[known], progress):
            xi, eta = (_bridged(part, chainage, known) for part in (modes.xi, modes.eta))
            variance += (result(Deflection(xi, eta)) ** 2).sum(axis=0)
        return np.sqrt(variance)

    def _closed(self, shifts: Array) -> Array:
        return shifts - self._end_fixed * compass_rule(shifts[..., -1], self.sights.chainage)


def shift_errors(
    crs: ReferenceSystem,
    stations: Array,
    errors: DeflectionErrors,
    *,
    known: Array | None = None,
    backsight: tuple[float, float, float] | None = None,
    reciprocal: bool = False,
    end_fixed: bool = False,
    progress: Progress = no_progress,
) -> Array:
    """Standard deviations of the shifts of ``correct_traverse``: rows east, north and height.

    ``stations`` has the rows x, y and height. Those that are not ``known`` are bridged from their
    neighbours. All is NaN if no station has an error; one without takes the largest of the rest.
    """
    response = ShiftResponse(
        crs, stations, backsight=backsight, reciprocal=reciprocal, end_fixed=end_fixed
    )
    return response.carried(response, errors, known, progress)


def _bridged(values: Array, chainage: Array, known: Array) -> Array:
    """(case, known station) to (case, station), linearly between them and level beyond."""
    rank = np.interp(chainage, chainage[known], np.arange(known.sum()))
    before, after, share = np.floor(rank).astype(int), np.ceil(rank).astype(int), rank % 1
    return values[:, before] * (1 - share) + values[:, after] * share


def completed(errors: DeflectionErrors) -> DeflectionErrors | None:
    """The errors with the largest in place of each unknown one; None if none is known."""
    parts = errors.deviation.xi, errors.deviation.eta, errors.correlation_length
    if any(np.isnan(part).all() for part in parts):
        return None
    xi, eta, length = (np.where(np.isnan(part), np.nanmax(part), part) for part in parts)
    return DeflectionErrors(Deflection(xi, eta), length)


def error_modes(
    errors: DeflectionErrors, places: Array, progress: Progress
) -> Iterator[Deflection]:
    """The independent modes of the errors, in chunks with the axes (mode, station)."""
    done = 0
    for modes in errors.modes(places):
        progress(min(done / (2 * len(places)), 1))
        yield Deflection(modes.xi.T, modes.eta.T)
        done += modes.xi.shape[1]
