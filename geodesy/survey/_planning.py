"""What deflections would do to a traverse that is not measured yet."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..earth import (
    Array,
    Deflection,
    InputError,
    Progress,
    ReferenceSystem,
    Sight,
    no_progress,
    zenith_correction,
)
from ._correct_traverse import SHORTEST_LEG, CorrectedTraverse, correct_traverse

MOST_STATIONS = 50_000
_ANYWHERE = ReferenceSystem("+proj=tmerc +lat_0=45 +ellps=GRS80")


class Plan(NamedTuple):
    """Shifts have the rows east, north and height. A breakthrough is the first heading's error
    minus the second's: metres to the right, along and up; None for an open traverse.
    """

    chainage: Array
    shifts: Array
    breakthrough: Array | None

    @property
    def worst(self) -> tuple[float, float]:
        """The errors that the tolerance is held against: in plan, and in height."""
        if self.breakthrough is not None:
            return abs(self.breakthrough[0]), abs(self.breakthrough[2])
        return float(np.hypot(*self.shifts[:2]).max()), float(np.abs(self.shifts[2]).max())


def stations_along(
    crs: ReferenceSystem, x: Array, y: Array, longest_leg: float
) -> tuple[Array, Array, Array]:
    """x, y and chainage of the vertices, and of as many stations between as the legs need."""
    lengths = np.linalg.norm(np.diff(crs.to_geocentric(x, y), axis=0), axis=1)
    if not SHORTEST_LEG < lengths.sum() < MOST_STATIONS * longest_leg:
        raise InputError(
            "A line must have a length, in a CRS that fits it, and at most {limit} legs.",
            limit=MOST_STATIONS,
        )
    longest_leg = min(longest_leg, lengths.sum() / 2)
    at_vertices = np.append(0, np.cumsum(lengths))
    legs = [
        np.linspace(start, start + length, math.ceil(length / longest_leg - 1e-3) + 1)[1:]
        for start, length in zip(at_vertices, lengths)
    ]
    chainage = np.concatenate([[0], *legs])
    return np.interp(chainage, at_vertices, x), np.interp(chainage, at_vertices, y), chainage


def tunnel_heights(chainage: Array, ground: Array, portals: Array | None) -> Array:
    """Metres along a tunnel of one grade. Without the portals' heights they lie on the ground."""
    return np.interp(chainage, chainage[[0, -1]], ground[[0, -1]] if portals is None else portals)


def plan_traverse(
    crs: ReferenceSystem,
    stations: Array,
    chainage: Array,
    deflection: Deflection,
    *,
    reciprocal: bool,
    levelled: bool,
    meeting: float | None,
    progress: Progress = no_progress,
) -> Plan:
    """``stations`` has the rows x, y and height. ``meeting`` is the share of a tunnel's length at
    which its headings meet. With ``levelled`` the heights are held against the level surface.
    """

    def heading(part: slice) -> Array:
        x, y, height = stations[:, part]
        result = correct_traverse(
            crs, x, y, height, deflection[part], reciprocal=reciprocal, progress=progress
        )
        rise = _geoid_rise(result, deflection[part]) if levelled else 0
        return np.array([result.shift_east, result.shift_north, result.shift_height - rise])

    if meeting is None:
        return Plan(chainage, heading(slice(None)), None)
    face = int(np.clip(np.abs(chainage - meeting * chainage[-1]).argmin(), 1, chainage.size - 2))
    first, second = heading(slice(face + 1)), heading(slice(None, face - 1, -1))
    # Uncorrected, each heading is off by minus its shift.
    east, north, up = second[:, -1] - first[:, -1]
    along = np.array(crs.grid_offsets(*stations[:2, face - 1], *stations[:2, face + 1]))
    along /= np.hypot(*along)
    breakthrough = np.array(
        [east * along[1] - north * along[0], east * along[0] + north * along[1], up]
    )
    return Plan(chainage, np.hstack([first, second[:, -2::-1]]), breakthrough)


def _geoid_rise(traverse: CorrectedTraverse, deflection: Deflection) -> Array:
    tilts = (
        zenith_correction(deflection[ends], traverse.legs.azimuth)
        for ends in (np.s_[:-1], np.s_[1:])
    )
    return np.append(0, np.cumsum(-sum(tilts) / 2 * np.diff(traverse.chainage)))


def straight_traverse(deflection: Deflection, azimuth: float, zenith: float, length: float) -> Plan:
    """The shifts along a straight line under one constant deflection (the thesis's model 1)."""
    ellipsoid, start = _ANYWHERE.ellipsoid, _ANYWHERE.to_geocentric(np.zeros(1), np.zeros(1))
    chainage = np.linspace(0, length, 21)
    azimuths, zeniths = np.full_like(chainage, azimuth), np.full_like(chainage, zenith)
    ends = Sight(azimuths, zeniths, chainage / math.sin(zenith)).target(ellipsoid, start)
    longitude, latitude, height = ellipsoid.from_geocentric(ends)
    stations = np.array([*_ANYWHERE.from_geographic(longitude, latitude), height])
    constant = deflection + Deflection.zeros(chainage.shape)
    return plan_traverse(
        _ANYWHERE, stations, chainage, constant, reciprocal=False, levelled=False, meeting=None
    )
