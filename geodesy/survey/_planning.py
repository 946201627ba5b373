"""What deflections would do to a traverse that is not measured yet."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..deflections import DeflectionErrors
from ..earth import (
    Array,
    Deflection,
    InputError,
    Progress,
    ReferenceSystem,
    Sight,
    no_progress,
)
from ._correct_traverse import SHORTEST_LEG, correct_traverse
from ._corrected_heights import level_rise
from ._shift_errors import ShiftResponse, completed, error_modes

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
        plan, height = self.judged.max(axis=1)
        return float(plan), float(height)

    @property
    def judged(self) -> Array:
        """Sizes in the rows plan and height: of each station's shift, or of the breakthrough."""
        if self.breakthrough is not None:
            return np.abs(self.breakthrough[[0, 2], None])
        return np.array([np.hypot(*self.shifts[:2]), np.abs(self.shifts[2])])


class Verdict(NamedTuple):
    """The largest effect in plan and in height, and its standard deviation (NaN: unknown)."""

    worst: Array
    error: Array
    exceeds: bool
    is_decided: bool
    """False if the answer could be the other one within two standard deviations."""


def judge(plans: Sequence[Plan], errors: Sequence[Plan], tolerance: float) -> Verdict:
    """Hold plans, with their ``plan_errors``, against a tolerance in metres."""
    sizes, deviations = (np.hstack([plan.judged for plan in each]) for each in (plans, errors))
    margin = 2 * np.nan_to_num(deviations)
    return Verdict(
        sizes.max(axis=1),
        deviations[[0, 1], sizes.argmax(axis=1)],
        bool(sizes.max() > tolerance),
        bool((sizes - margin).max() > tolerance or (sizes + margin).max() <= tolerance),
    )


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
        rise = level_rise(result.legs, deflection[part]) if levelled else 0
        return np.array([result.shift_east, result.shift_north, result.shift_height - rise])

    face = _face(chainage, meeting)
    return Plan(chainage, *_joined(crs, stations, face, [heading(part) for part in _parts(face)]))


def plan_errors(
    crs: ReferenceSystem,
    stations: Array,
    chainage: Array,
    errors: DeflectionErrors,
    *,
    reciprocal: bool,
    levelled: bool,
    meeting: float | None,
    progress: Progress = no_progress,
) -> Plan:
    """The standard deviation of each figure of ``plan_traverse``; NaN if no error is known."""
    face = _face(chainage, meeting)
    complete = completed(errors)
    if complete is None:
        unknown = np.full(stations.shape, np.nan)
        return Plan(chainage, unknown, None if face is None else unknown[:, 0])
    parts = _parts(face)
    responses = [ShiftResponse(crs, stations[:, part], reciprocal=reciprocal) for part in parts]
    of_shifts, of_breakthrough = np.zeros(stations.shape), np.zeros(3)
    for modes in error_modes(complete, crs.to_geocentric(*stations[:2]), progress):
        headings = []
        for part, response in zip(parts, responses):
            headings.append(response(modes[:, part]))
            if levelled:
                headings[-1][:, 2] -= level_rise(response.sights.forward, modes[:, part])
        shifts, breakthrough = _joined(crs, stations, face, headings)
        of_shifts += (shifts**2).sum(axis=0)
        if breakthrough is not None:
            of_breakthrough += (breakthrough**2).sum(axis=0)
    return Plan(chainage, np.sqrt(of_shifts), None if face is None else np.sqrt(of_breakthrough))


def _face(chainage: Array, meeting: float | None) -> int | None:
    """The station at which a tunnel's headings meet."""
    if meeting is None:
        return None
    return int(np.clip(np.abs(chainage - meeting * chainage[-1]).argmin(), 1, chainage.size - 2))


def _parts(face: int | None) -> list[slice]:
    """The stations of each heading, in its order of travel."""
    return [slice(None)] if face is None else [slice(face + 1), slice(None, face - 1, -1)]


def _joined(
    crs: ReferenceSystem, stations: Array, face: int | None, headings: list[Array]
) -> tuple[Array, Array | None]:
    """The shifts along the whole line, and the breakthrough, from those of the headings."""
    if face is None:
        return headings[0], None
    first, second = headings
    # Uncorrected, each heading is off by minus its shift.
    east, north, up = (second[..., -1] - first[..., -1]).T
    along = np.array(crs.grid_offsets(*stations[:2, face - 1], *stations[:2, face + 1]))
    along /= np.hypot(*along)
    breakthrough = [east * along[1] - north * along[0], east * along[0] + north * along[1], up]
    return np.concatenate([first, second[..., -2::-1]], axis=-1), np.array(breakthrough).T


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
