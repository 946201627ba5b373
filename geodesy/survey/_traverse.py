"""A traverse from observations and control: open, link or loop."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._deflection import Deflection
from .._errors import InputError
from .._units import Array, mean_angle, wrap_angle
from ._correct_traverse import compass_rule
from ._legs import Legs, measure_legs
from ._sight import azimuth_correction, direction_correction
from ._survey import Survey

_PASSES = 4
_DISCORD = math.radians(1 / 60)


class Settings(NamedTuple):
    refraction: float
    levelled: bool  # the kind of the control's heights, and so of the result's
    geoid_height: float  # at the start; turns levelled heights into ellipsoidal ones
    to_grid: bool  # whether lengths and directions are reduced for height and projection
    is_open: bool
    heights_by_squares: bool


@dataclass(frozen=True)
class Traverse:
    """Misclosures are computed minus known, and NaN where the control gives none."""

    coordinates: Array  # of the stations along the route
    bearings: Array
    lengths: Array  # in the grid
    rises: Array
    legs: Legs
    angle_count: int
    angular_misclosure: float
    misclosure: Array  # east, north and height
    discordant_angles: list[int]  # the stations whose set-ups disagree

    @property
    def chainage(self) -> Array:
        return np.append(0, np.cumsum(self.lengths))


def find_route(survey: Survey) -> list[int]:
    """The stations in the order of their set-ups, from the first known one, and the last target."""
    table = survey.observations
    stations = list(dict.fromkeys(survey.station.tolist()))
    known = [station for station in stations if survey.held[station, 0]]
    if not known:
        raise InputError(
            "None of the stations is a known point: {names}.", names=survey.names(stations)
        )
    route = stations[stations.index(known[0]) :]
    measured = table.has("slope_dist") | table.has("horiz_dist")
    onward = survey.target[measured & (survey.station == route[-1])].tolist()
    onward = [target for target in onward if target not in route[-2:]]
    if route[0] in onward:
        return [*route, route[0]]
    if survey.held[route[-1], 0] and len(route) > 1:
        return route
    # It ends on a known point if it can, unless that is the first station's backsight; else on
    # the target that was sighted most often.
    targets = [target for target, _ in Counter(onward).most_common() if target not in route]
    return route + sorted(targets, key=lambda end: survey.held[end, 0] == (len(route) == 1))[:1]


def compute_traverse(
    survey: Survey, route: list[int], deflection: Deflection, settings: Settings
) -> Traverse:
    """The reductions depend on the coordinates, so the classical sheet is run a few times."""
    if len(route) < 2 or not survey.held[route[0], 0]:
        raise InputError("A traverse needs a known first station and at least one leg.")
    coordinates = survey.coordinates.copy()
    new = route[1:] if settings.is_open or not survey.held[route[-1], 0] else route[1:-1]
    coordinates[[point for point in new if point != route[0]]] = np.nan
    lift = np.full(len(coordinates), settings.geoid_height * settings.levelled)
    for count in range(_PASSES):
        ellipsoidal = coordinates + lift[:, None] * [0, 0, 1]
        applied = deflection if count else Deflection(0 * lift, 0 * lift)
        traverse = _Sheet(survey, route, ellipsoidal, applied, settings).compute()
        coordinates[route[-1:0:-1]] = traverse.coordinates[:0:-1]
        coordinates[route[0]] = traverse.coordinates[0]
        if settings.levelled:
            lift[route[1:]] = settings.geoid_height + np.cumsum(traverse.legs.geoid_rise)
    return traverse


class _Sheet:
    def __init__(
        self,
        survey: Survey,
        route: list[int],
        coordinates: Array,
        deflection: Deflection,
        settings: Settings,
    ) -> None:
        self._survey, self._route, self._settings = survey, route, settings
        pairs = np.array([route[:-1], route[1:]])
        self._legs = measure_legs(survey, coordinates, deflection, pairs, settings.refraction)
        self._sets: dict[int, list[dict[int, float]]] = defaultdict(list)
        self._discordant: list[int] = []
        self._bearings: dict[tuple[int, int], float] = {}
        self._reduce(coordinates, deflection[survey.station])

    def _reduce(self, coordinates: Array, deflection: Deflection) -> None:
        """Directions and azimuths in the grid. An angle is a set of two directions."""
        survey, table = self._survey, self._survey.observations
        to_fore = self._to_grid(coordinates, deflection, survey.target, table["zenith"])
        to_back = self._to_grid(coordinates, deflection, survey.backsight, np.nan * to_fore)
        start = coordinates[survey.station]
        here = survey.grid.lines(start, start + [0, 1, 0])
        laplace = azimuth_correction(
            deflection, here.latitude, 0 * to_fore, np.pi / 2 + 0 * to_fore
        )
        to_bearing = np.where(
            survey.grid_azimuths, 0, to_fore + np.nan_to_num(laplace - here.convergence)
        )
        readings: dict[tuple[int, int], dict[int, list[float]]] = defaultdict(
            lambda: defaultdict(list)
        )
        for row in np.flatnonzero(np.isin(survey.station, self._route)):
            station, target = survey.station[row], survey.target[row]
            if math.isfinite(table["direction"][row]):
                readings[station, survey.setup[row]][target].append(
                    table["direction"][row] + to_fore[row]
                )
            if math.isfinite(table["angle"][row]):
                self._sets[station].append(
                    {
                        survey.backsight[row]: to_back[row],
                        target: table["angle"][row] + to_fore[row],
                    }
                )
            if math.isfinite(table["azimuth"][row]):
                self._bearings[station, target] = table["azimuth"][row] + to_bearing[row]
        for (station, _), targets in readings.items():
            self._sets[station].append(
                {target: mean_angle(values) for target, values in targets.items()}
            )

    def _to_grid(
        self, coordinates: Array, deflection: Deflection, ends: Array, observed: Array
    ) -> Array:
        """What to add to each row's direction to one of its ends."""
        # Instrument and target lean with the plumb line, so the line between the marks counts.
        lines = self._survey.grid.lines(coordinates[self._survey.station], coordinates[ends])
        zenith = np.nan_to_num(
            np.where(np.isnan(lines.zenith), observed, lines.zenith), nan=np.pi / 2
        )
        tilt = direction_correction(deflection, lines.azimuth, np.clip(zenith, 1e-3, np.pi - 1e-3))
        return np.nan_to_num(
            tilt + (lines.target_height + lines.arc_to_chord) * self._settings.to_grid
        )

    def _angle(self, back: int, station: int, fore: int) -> float:
        sets = [
            directions for directions in self._sets[station] if {back, fore} <= directions.keys()
        ]
        angles = [directions[fore] - directions[back] for directions in sets]
        if any(abs(math.remainder(angle - angles[0], math.tau)) > _DISCORD for angle in angles):
            self._discordant.append(station)
        return mean_angle(angles)

    def _bearing(self, station: int, neighbour: int) -> float:
        """Of a leg at a known station, from azimuths and known points; far ones weigh more."""
        survey = self._survey
        if (station, neighbour) in self._bearings:
            return self._bearings[station, neighbour]
        if (neighbour, station) in self._bearings:
            return self._bearings[neighbour, station] + math.pi
        bearings, weights = [], []
        for directions in self._sets[station]:
            for target in directions.keys() - {neighbour} if neighbour in directions else ():
                east, north, _ = survey.coordinates[target] - survey.coordinates[station]
                if (station, target) in self._bearings:
                    bearing, weight = self._bearings[station, target], 1000.0
                elif survey.held[[station, target], 0].all() and target not in self._route[1:-1]:
                    bearing, weight = math.atan2(east, north), math.hypot(east, north)
                else:
                    continue
                bearings.append(bearing + directions[neighbour] - directions[target])
                weights.append(weight)
        return mean_angle(bearings, weights)

    def _lengths(self) -> Array:
        legs, survey = self._legs, self._survey
        lengths = legs.level_length + 0 * legs.length
        if self._settings.to_grid and survey.grid.working:
            lengths = legs.length * np.nan_to_num(legs.lines.scale, nan=1.0)
        if not (lengths > 0).all():
            leg = int(np.argmin(lengths > 0))
            raise InputError(
                "No usable distance is measured between {names}.",
                names=survey.names(self._route[leg : leg + 2]),
            )
        return lengths

    def compute(self) -> Traverse:
        survey, route, settings = self._survey, self._route, self._settings
        lengths = self._lengths()
        angles = np.array(
            [self._angle(*route[index : index + 3]) for index in range(len(route) - 2)]
        )
        if np.isnan(angles).any():
            back, station, fore = (
                survey.ids[point] for point in route[np.isnan(angles).argmax() :][:3]
            )
            raise InputError(
                "No set-up at {station} has the angle from {back} to {fore}. Check the route.",
                station=station,
                back=back,
                fore=fore,
            )
        start, end = survey.coordinates[[route[0], route[-1]]]
        closes = np.logical_and(survey.held[route[-1]], not settings.is_open)
        turns = np.append(0, np.cumsum(angles - math.pi))
        first = self._bearing(route[0], route[1])
        last = math.nan if settings.is_open else self._bearing(route[-1], route[-2]) + math.pi
        shares = np.arange(1, len(route)) / len(route)
        misclosure = float(wrap_angle(first + turns[-1] - last))
        closing_angle = (
            self._angle(route[-2], route[0], route[1]) if route[0] == route[-1] else math.nan
        )
        if math.isfinite(closing_angle) and not settings.is_open:
            misclosure = float(wrap_angle(turns[-1] + closing_angle - math.pi))
            shares = np.arange(len(route) - 1) / (len(route) - 1)
        turns -= np.nan_to_num(misclosure) * shares
        if math.isnan(first):
            first = self._first_bearing(
                last - turns[-1], lengths @ np.exp(1j * turns), bool(closes[0])
            )

        bearings = (first + turns) % math.tau
        rises: Array = self._legs.ellipsoidal - self._legs.geoid_rise * settings.levelled
        steps = np.column_stack([lengths * np.sin(bearings), lengths * np.cos(bearings), rises])
        coordinates = start + np.vstack([np.zeros(3), np.cumsum(steps, axis=0)])
        gap = np.where(closes, coordinates[-1] - end, np.nan)
        for axes, power in ((slice(2), 1), (slice(2, 3), 1 + settings.heights_by_squares)):
            run = np.append(0, np.cumsum(lengths**power))
            coordinates[:, axes] -= compass_rule(np.nan_to_num(gap[axes]), run).T
        count = len(route) - (shares[0] == 0)
        return Traverse(
            coordinates,
            bearings,
            lengths,
            rises,
            self._legs,
            count,
            misclosure,
            gap,
            self._discordant,
        )

    def _first_bearing(self, from_the_end: float, chord: complex, closes: bool) -> float:
        """Where the first station is not oriented: from the last one, or by turning the figure."""
        survey, route = self._survey, self._route
        if math.isfinite(from_the_end):
            return from_the_end
        east, north, _ = survey.coordinates[route[-1]] - survey.coordinates[route[0]]
        if closes and route[0] != route[-1]:
            return math.atan2(east, north) - float(np.angle(chord))
        east, north, _ = survey.coordinates[route[1]] - survey.coordinates[route[0]]
        if survey.held[route[1], 0]:
            return math.atan2(east, north)
        raise InputError(
            "Nothing orients the traverse: {station} needs a sight to a known point, or an azimuth.",
            station=survey.ids[route[0]],
        )
