"""Sets of directions that share their zero. An angle is a set of two."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..earth import Array, mean_angle
from ._survey import Survey

_DISCORD = math.radians(1 / 60)

Directions = dict[int, float]
"""By target."""


class Sets(NamedTuple):
    at: dict[int, list[Directions]]  # by station
    discordant: set[int]  # the stations where readings of one direction disagree

    def joined(self) -> dict[int, list[Directions]]:
        """With those of a station made one that share a target."""
        joined: dict[int, list[Directions]] = defaultdict(list)
        for station, sets in self.at.items():
            for directions in sets:
                joined[station] = _merged(joined[station], dict(directions))
        return joined


def direction_sets(survey: Survey, to_fore: Array | float = 0, to_back: Array | float = 0) -> Sets:
    """``to_fore`` and ``to_back`` are added to each row's directions to target and backsight."""
    table = survey.observations
    readings: dict[tuple[int, int], dict[int, list[float]]] = defaultdict(lambda: defaultdict(list))
    directions, angles = table["direction"] + to_fore, table["angle"] + to_fore
    zeros = np.broadcast_to(to_back, len(table))
    has_direction, has_angle = table.has("direction"), table.has("angle")
    for row in np.flatnonzero(has_direction | has_angle):
        station, target = int(survey.station[row]), int(survey.target[row])
        if has_direction[row]:
            readings[station, survey.setup[row]][target].append(directions[row])
        if has_angle[row]:
            backsight = int(survey.backsight[row])
            readings[station, -1 - row] = {backsight: [zeros[row]], target: [angles[row]]}
    sets = Sets(defaultdict(list), set())
    for (station, _), targets in readings.items():
        sets.at[station].append(
            {
                end: mean_angle(values) if values[1:] else values[0]
                for end, values in targets.items()
            }
        )
        if any(map(disagree, targets.values())):
            sets.discordant.add(station)
    return sets


def disagree(angles: Sequence[float]) -> bool:
    """Whether values of one angle lie farther apart than errors of measurement explain."""
    gaps = [math.remainder(angle - angles[0], math.tau) for angle in angles]
    return max(gaps, default=0) - min(gaps, default=0) > _DISCORD


def _merged(sets: list[Directions], new: Directions) -> list[Directions]:
    apart = []
    for directions in sets:
        if shared := directions.keys() & new.keys():
            turn = new[min(shared)] - directions[min(shared)]
            directions.update((target, value - turn) for target, value in new.items())
            new = directions  # grown in place: a station may have thousands of angles
        else:
            apart.append(directions)
    return [*apart, new]
