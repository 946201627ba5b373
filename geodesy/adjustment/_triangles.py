"""Triangle misclosures, with and without deflections."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..earth import Array, InputError, mean_angle
from ..survey import Survey, direction_sets, reduce_observations

MOST_TRIANGLES = 200_000


class Triangles(NamedTuple):
    """Misclosures are the sum of the angles, less the half circle and the spherical excess."""

    corners: Array  # (triangle, corner)
    excess: Array
    without: Array
    with_deflections: Array
    discordant: list[int]  # the stations whose readings disagree


def ferrero(misclosures: Array) -> float:
    """The error of one direction."""
    known = misclosures[np.isfinite(misclosures)]
    return float(np.sqrt(np.mean(known**2) / 6)) if known.size else np.nan


def triangle_misclosures(survey: Survey, coordinates: Array, poll: Callable[[], None]) -> Triangles:
    """Of every triangle whose three angles follow from the directions and angles observed."""
    table, reductions = survey.observations, reduce_observations(survey, poll)
    fore, back = (
        np.nan_to_num(survey.lines(coordinates, behind).target_height) for behind in (False, True)
    )
    plain = _Angles(survey, fore, back)
    reduced = _Angles(survey, fore + reductions.direction, back + reductions.backsight)
    turning = table.has("direction") | table.has("angle")
    seen: dict[int, set[int]] = defaultdict(set)
    for station, *ends in zip(
        survey.station[turning], survey.target[turning], survey.backsight[turning]
    ):
        seen[station].update(ends)
    found = []
    for first in sorted(seen):
        poll()
        mutual = sorted(end for end in seen[first] if end > first and first in seen.get(end, ()))
        for corners in ((first, *others) for others in itertools.combinations(mutual, 2)):
            if np.isfinite(total := plain.total(corners)):
                found.append((*corners, total, reduced.total(corners)))
        if len(found) > MOST_TRIANGLES:
            raise InputError(
                "The net has more than {limit} triangles. Select a part of it.",
                limit=MOST_TRIANGLES,
            )
    if not found:
        raise InputError(
            "The observations close no triangle: each corner needs directions to the other two."
        )
    rows = np.array(found)
    points = rows[:, :3].astype(int)
    sides = survey.grid.lines(coordinates[points], coordinates[np.roll(points, 1, axis=1)])
    half = sides.length.sum(axis=1, keepdims=True) / 2
    area = np.sqrt(np.abs(half[:, 0] * (half - sides.length).prod(axis=1)))
    excess = area / sides.radius.mean(axis=1) ** 2
    if survey.grid.working:
        excess = area / survey.grid.working.ellipsoid.mean_radius(sides.latitude.mean(axis=1)) ** 2
    without, with_deflections = rows[:, 3:].T - np.pi - excess
    return Triangles(points, excess, without, with_deflections, plain.discordant)


class _Angles:
    def __init__(self, survey: Survey, to_fore: Array, to_back: Array) -> None:
        sets = direction_sets(survey, to_fore, to_back)
        self._observed, self._joined = sets.at, sets.joined()
        self.discordant = sorted(sets.discordant)

    def _at(self, station: int, left: int, right: int) -> float:
        """As observed within a set, or else as pieced together from several."""
        for sets in (self._observed[station], self._joined[station]):
            if angles := [one[right] - one[left] for one in sets if left in one and right in one]:
                return abs(mean_angle(angles))
        return np.nan

    def total(self, corners: tuple[int, ...]) -> float:
        first, second, third = corners
        return (
            self._at(first, second, third)
            + self._at(second, third, first)
            + self._at(third, first, second)
        )
