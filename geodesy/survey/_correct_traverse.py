"""Correcting a traverse that was computed without deflections."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..earth import (
    Array,
    Deflection,
    Ellipsoid,
    InputError,
    Progress,
    ReferenceSystem,
    Sight,
    direction_correction,
    no_progress,
    wrap_angle,
    zenith_correction,
)

SHORTEST_LEG = 0.001


@dataclass(frozen=True)
class CorrectedTraverse:
    """A traverse on the ellipsoid normals. Its heights differ as ellipsoidal heights do.

    ``x`` and ``y`` are in the units of the CRS; all else is metres and radians. Shifts are
    corrected minus input, along the grid axes. Corrections are added to what was measured.
    """

    x: Array
    y: Array
    height: Array
    shift_east: Array
    shift_north: Array
    shift_height: Array
    chainage: Array
    """Horizontal distance along the traverse to each station."""
    legs: Sight
    """The foresights as recovered from the input: azimuth, zenith angle and slope distance."""
    zenith_correction: Array
    foresight_correction: Array
    """To the direction from each station but the last to the next one."""
    backsight_correction: Array
    """To the direction from each station but the last to the one before it."""
    free_end_shift: Array
    """East, north and height shift of the last station, before any of it is spread back."""


class RecoveredSights(NamedTuple):
    """A traverse's geocentric stations and its sights. No ``orientation`` is a level sight."""

    stations: Array
    forward: Sight
    backward: Sight
    orientation: Sight | None

    @classmethod
    def of(
        cls,
        crs: ReferenceSystem,
        x: Array,
        y: Array,
        height: Array,
        backsight: tuple[float, float, float] | None = None,
    ) -> RecoveredSights:
        if x.size < 2:
            raise InputError("A traverse needs at least two stations.")
        ellipsoid, stations = crs.ellipsoid, crs.to_geocentric(x, y, height)
        if not np.isfinite(stations).all():
            raise InputError("Every station of a traverse needs a position, a height, ξ and η.")
        forward = Sight.between(ellipsoid, stations[:-1], stations[1:])
        lengths = forward.distance * np.sin(forward.zenith)
        if lengths.min() < SHORTEST_LEG:
            raise InputError(
                "Leg {leg} of the traverse has no horizontal length.", leg=int(lengths.argmin()) + 1
            )
        orientation = None
        if backsight is not None:
            target = crs.to_geocentric(*np.array(backsight))
            orientation = Sight.between(ellipsoid, stations[0], target)
            if not orientation.distance * np.sin(orientation.zenith) >= SHORTEST_LEG:
                raise InputError("The backsight must lie apart from the first station.")
        backward = Sight.between(ellipsoid, stations[1:], stations[:-1])
        return cls(stations, forward, backward, orientation)

    @property
    def chainage(self) -> Array:
        return np.append(0.0, np.cumsum(self.forward.distance * np.sin(self.forward.zenith)))

    def corrections(self, deflection: Deflection, reciprocal: bool) -> tuple[Array, Array, Array]:
        """To each leg's zenith angle, foresight and backsight. Stations are the last axis."""
        _, forward, backward, orientation = self
        behind, ahead = deflection[..., :-1], deflection[..., 1:]
        zenith = zenith_correction(behind, forward.azimuth)
        if reciprocal:
            zenith = (zenith - zenith_correction(ahead, backward.azimuth)) / 2
        foresights = direction_correction(behind, forward.azimuth, forward.zenith)
        backsights = np.roll(direction_correction(ahead, backward.azimuth, backward.zenith), 1, -1)
        backsights[..., 0] = (
            0.0
            if orientation is None
            else direction_correction(deflection[..., 0], orientation.azimuth, orientation.zenith)
        )
        return zenith, foresights, backsights


def correct_traverse(
    crs: ReferenceSystem,
    x: Array,
    y: Array,
    height: Array,
    deflection: Deflection,
    *,
    backsight: tuple[float, float, float] | None = None,
    reciprocal: bool = False,
    end_fixed: bool = False,
    progress: Progress = no_progress,
) -> CorrectedTraverse:
    """Recover the sights from the stations, reduce them, and compute the traverse again.

    The first station stays. ``backsight`` is x, y and height of the point it was oriented on;
    None is a level sight. ``reciprocal`` says that zenith angles were measured both ways.
    ``end_fixed`` spreads the last station's shift back by the compass rule.
    """
    x, y, height = (np.asarray(values, float) for values in (x, y, height))
    deflection = Deflection(*np.broadcast_arrays(deflection.xi, deflection.eta, x)[:2])
    sights = RecoveredSights.of(crs, x, y, height, backsight)
    if not np.isfinite(deflection.size).all():
        raise InputError("Every station of a traverse needs a position, a height, ξ and η.")
    ellipsoid, (stations, forward, backward, _) = crs.ellipsoid, sights
    zenith, foresights, backsights = sights.corrections(deflection, reciprocal)

    # The first angle counts from north, since the backsight of the first station does not move.
    angles = forward.azimuth - np.append(0.0, backward.azimuth[:-1]) + foresights - backsights
    moved = run_traverse(
        ellipsoid, stations[0], angles, forward.zenith + zenith, forward.distance, progress
    )
    # Differencing two conversions cancels the round-trip error of the projection.
    shifts = coordinates_of(crs, moved, x) - coordinates_of(crs, stations, x)

    def in_metres(shifts: Array) -> Array:
        return np.array([*crs.grid_offsets(x, y, x + shifts[0], y + shifts[1]), shifts[2]])

    free_end_shift = in_metres(shifts)[:, -1]
    chainage = sights.chainage
    if end_fixed:
        shifts -= compass_rule(shifts[:, -1], chainage)
    shift_east, shift_north, shift_height = in_metres(shifts)
    return CorrectedTraverse(
        x + shifts[0],
        y + shifts[1],
        height + shifts[2],
        shift_east,
        shift_north,
        shift_height,
        chainage,
        forward,
        zenith,
        foresights,
        backsights,
        free_end_shift,
    )


def bridge_deflections(deflection: Deflection, chainage: Array) -> Deflection:
    """The deflections of a traverse, with each gap filled linearly from its neighbours."""
    known = np.isfinite(deflection.size)
    xi, eta = (
        np.interp(chainage, chainage[known], part[known])
        for part in (deflection.xi, deflection.eta)
    )
    return Deflection(xi, eta)


def run_traverse(
    ellipsoid: Ellipsoid,
    start: Array,
    angles: Array,
    zeniths: Array,
    distances: Array,
    progress: Progress = no_progress,
) -> Array:
    """Geocentric stations from reduced sights. The first angle is an azimuth."""
    stations, back_azimuth = [start], np.zeros(())
    for angle, zenith, distance in zip(angles, zeniths, distances):
        progress(len(stations) / len(angles))
        stations.append(
            Sight(back_azimuth + angle, zenith, distance).target(ellipsoid, stations[-1])
        )
        back_azimuth = Sight.between(ellipsoid, stations[-1], stations[-2]).azimuth
    return np.array(stations)


def compass_rule(misclosure: Array, chainage: Array) -> Array:
    """Each station's share (last axis) of a misclosure, in proportion to the distance run.

        shareᵢ = w cᵢ / cₙ        (Bowditch's rule)

    c is the chainage. The misclosure w is computed minus known, so the shares are subtracted.
    """
    return misclosure[..., None] * (chainage / chainage[-1])


def running_sum(legs: Array) -> Array:
    """For each station, the sum over the legs (last axis) before it."""
    return np.concatenate([np.zeros_like(legs[..., :1]), np.cumsum(legs, axis=-1)], axis=-1)


def coordinates_of(crs: ReferenceSystem, positions: Array, near_x: Array) -> Array:
    """x, y and height of geocentric positions; longitudes on the same turn as ``near_x``."""
    longitude, latitude, height = crs.ellipsoid.from_geocentric(positions)
    if crs.is_geographic:
        longitude = near_x * crs.unit + wrap_angle(longitude - near_x * crs.unit)
    return np.array([*crs.from_geographic(longitude, latitude), height])
