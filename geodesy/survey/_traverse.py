"""A traverse from observations and control: open, link or loop."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..earth import (
    Array,
    Deflection,
    InputError,
    azimuth_correction,
    direction_correction,
    mean_angle,
    where_known,
    wrap_angle,
)
from ._correct_traverse import compass_rule
from ._legs import Legs, measure_legs
from ._sets import direction_sets, disagree
from ._survey import Survey

_PASSES = 4


class TraverseSettings(NamedTuple):
    """How a traverse is reduced and closed."""

    refraction: float
    levelled: bool  # the kind of the control's heights, and so of the result's
    geoid_height: float  # at the start; turns levelled heights into ellipsoidal ones
    to_grid: bool  # whether lengths and directions are reduced for height and projection
    is_open: bool
    heights_by_squares: bool


@dataclass(frozen=True)
class ComputedTraverse:
    """Misclosures are computed minus known, and NaN where the control gives none."""

    coordinates: Array  # of the stations along the route
    bearings: Array
    lengths: Array  # in the grid
    rises: Array
    legs: Legs
    angle_count: int
    angular_misclosure: float
    misclosure: Array  # east, north and height
    discordant_angles: list[int]  # the stations whose readings or set-ups disagree
    discordant_azimuths: list[tuple[int, int]]
    azimuth_misclosures: dict[tuple[int, int], float]  # of the lines that orient neither end
    geoid_offset: float  # by how much ends of different kinds raise the geoid; else NaN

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
    if survey.held[route[-1], 0] and len(route) > 1:
        return route
    if route[0] in onward:
        return [*route, route[0]]
    # It ends on a known point if it can, unless that is the first station's backsight; else on
    # the target that was sighted most often.
    targets = [target for target, _ in Counter(onward).most_common() if target not in route]
    return route + sorted(targets, key=lambda end: survey.held[end, 0] == (len(route) == 1))[:1]


def compute_traverse(
    survey: Survey, route: list[int], deflection: Deflection, settings: TraverseSettings
) -> ComputedTraverse:
    """The reductions depend on the coordinates, so the classical sheet is run a few times."""
    if len(route) < 2 or not survey.held[route[0], 0]:
        raise InputError("A traverse needs a known first station and at least one leg.")
    coordinates = survey.coordinates.copy()
    new = route[1:] if settings.is_open or not survey.held[route[-1], 0] else route[1:-1]
    coordinates[[point for point in new if point != route[0]]] = np.nan
    geoid_heights = np.full(len(coordinates), settings.geoid_height * settings.levelled)
    for count in range(_PASSES):
        ellipsoidal = coordinates + geoid_heights[:, None] * [0, 0, 1]
        applied = deflection if count else Deflection.zeros(len(coordinates))
        traverse = TraverseSheet(survey, route, ellipsoidal, applied, settings).compute()
        coordinates[route[-1:0:-1]] = traverse.coordinates[:0:-1]
        coordinates[route[0]] = traverse.coordinates[0]
        if settings.levelled:
            geoid_heights[route[1:]] = np.cumsum(
                np.append(
                    settings.geoid_height + np.nan_to_num(traverse.geoid_offset),
                    traverse.legs.geoid_rise,
                )
            )[1:]
    return traverse


class Measures(NamedTuple):
    """The reduced observations that a sheet is run with. An angle or bearing may be NaN."""

    lengths: Array
    rises: Array  # of the kind of the control's heights
    geoid_rises: Array
    angles: Array  # at the inner stations
    ends: Array  # the first bearing, the last one, and the angle that closes a loop


class Closed(NamedTuple):
    coordinates: Array
    bearings: Array
    angle_count: int
    angular_misclosure: float
    misclosure: Array
    geoid_offset: float


class TraverseSheet:
    """One pass: the sights are reduced at the given coordinates, and the traverse is closed."""

    def __init__(
        self,
        survey: Survey,
        route: list[int],
        coordinates: Array,
        deflection: Deflection,
        settings: TraverseSettings,
    ) -> None:
        self._survey, self._route, self._settings = survey, route, settings
        pairs = np.array([route[:-1], route[1:]])
        self._legs = measure_legs(survey, coordinates, deflection, pairs, settings.refraction)
        to_fore, to_back = (
            self._to_grid(coordinates, deflection[survey.station], ends, zenith)
            for ends, zenith in (
                (survey.target, survey.observations["zenith"]),
                (survey.backsight, np.full(len(survey.observations), np.nan)),
            )
        )
        self._sets, discordant = direction_sets(survey, to_fore, to_back)
        self._discordant = discordant & set(route)
        self._azimuths = self._reduce_azimuths(coordinates, deflection[survey.station], to_fore)
        self._orienting: set[tuple[int, int]] = set()

    def _reduce_azimuths(
        self, coordinates: Array, deflection: Deflection, to_fore: Array
    ) -> dict[tuple[int, int], list[float]]:
        """The grid bearings of each line, in the sense in which it was first observed."""
        survey, table = self._survey, self._survey.observations
        start = coordinates[survey.station]
        here = survey.grid.lines(start, start + [0, 1, 0])
        laplace = azimuth_correction(
            deflection, here.latitude, np.zeros_like(to_fore), np.full_like(to_fore, np.pi / 2)
        )
        bearings = table["azimuth"] + np.where(
            survey.grid_azimuths, 0, to_fore + np.nan_to_num(laplace - here.convergence)
        )
        # Off the route, only a station with a position has a known convergence.
        usable = (
            np.isin(survey.station, self._route) | np.isfinite(start[:, 0]) | survey.grid_azimuths
        )
        lines: dict[tuple[int, int], list[float]] = {}
        for row in np.flatnonzero(table.has("azimuth") & usable):
            station, target = int(survey.station[row]), int(survey.target[row])
            if (target, station) in lines:
                lines[target, station].append(bearings[row] + math.pi)
            else:
                lines.setdefault((station, target), []).append(bearings[row])
        return lines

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
        if disagree(angles):
            self._discordant.add(station)
        return mean_angle(angles)

    def _orient_by_azimuth(self, start: int, end: int) -> float:
        """The mean bearing of a line from its azimuths either way; NaN without any."""
        for line, turn in (((start, end), 0.0), ((end, start), math.pi)):
            if line in self._azimuths:
                self._orienting.add(line)
                return mean_angle(self._azimuths[line]) + turn
        return math.nan

    def _bearing(self, station: int, neighbour: int, by_own_azimuth: bool = True) -> float:
        """Of a leg at a known station, from azimuths and known points; far ones weigh more."""
        survey = self._survey
        if by_own_azimuth and math.isfinite(own := self._orient_by_azimuth(station, neighbour)):
            return own
        bearings, weights = [], []
        for directions in self._sets[station]:
            for target in directions.keys() - {neighbour} if neighbour in directions else ():
                east, north, _ = survey.coordinates[target] - survey.coordinates[station]
                if math.isfinite(bearing := self._orient_by_azimuth(station, target)):
                    weight = 1000.0
                elif survey.held[[station, target], 0].all() and target not in self._route[1:-1]:
                    bearing, weight = math.atan2(east, north), math.hypot(east, north)
                else:
                    continue
                bearings.append(bearing + directions[neighbour] - directions[target])
                weights.append(weight)
        if disagree(bearings):
            self._discordant.add(station)
        return mean_angle(bearings, weights)

    def _azimuth_misclosures(self, bearings: Array) -> dict[tuple[int, int], float]:
        """Along the legs, and the other sights of the stations."""
        legs: dict[tuple[int, int], float] = {}
        for start, end, bearing in zip(self._route, self._route[1:], bearings):
            legs[start, end], legs[end, start] = bearing, bearing + math.pi
        computed: dict[tuple[int, int], float] = {}
        for (station, end), bearing in legs.items():
            for directions in self._sets[station]:
                for target in directions if end in directions else ():
                    side = bearing + directions[target] - directions[end]
                    computed[station, target], computed[target, station] = side, side + math.pi
        computed |= legs
        return {
            line: math.remainder(computed[line] - mean_angle(observed), math.tau)
            for line, observed in self._azimuths.items()
            if line in computed and line not in self._orienting
        }

    def _lengths(self) -> Array:
        legs, survey = self._legs, self._survey
        lengths = where_known(legs.level_length, legs.length)
        if self._settings.to_grid and survey.grid.working:
            lengths = legs.length * np.nan_to_num(legs.lines.scale, nan=1.0)
        if not (lengths > 0).all():
            leg = int(np.argmin(lengths > 0))
            raise InputError(
                "No usable distance is measured between {names}.",
                names=survey.names(self._route[leg : leg + 2]),
            )
        return lengths

    def compute(self) -> ComputedTraverse:
        measures = self.measures()
        closed = self.close(measures)
        return ComputedTraverse(
            closed.coordinates,
            closed.bearings,
            measures.lengths,
            measures.rises,
            self._legs,
            closed.angle_count,
            closed.angular_misclosure,
            closed.misclosure,
            sorted(self._discordant),
            [line for line, observed in self._azimuths.items() if disagree(observed)],
            self._azimuth_misclosures(closed.bearings),
            closed.geoid_offset,
        )

    def measures(self) -> Measures:
        survey, route, settings = self._survey, self._route, self._settings
        lengths = self._lengths()
        angles = np.array(
            [self._angle(*route[index : index + 3]) for index in range(len(route) - 2)]
        )
        by_azimuths = np.isnan(angles)
        for index in np.flatnonzero(by_azimuths):
            before, at, after = route[index : index + 3]
            turn = self._orient_by_azimuth(at, after) - self._orient_by_azimuth(at, before)
            angles[index] = turn % math.tau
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
        first = self._bearing(route[0], route[1])
        closing_angle = (
            self._angle(route[-2], route[0], route[1]) if route[0] == route[-1] else math.nan
        )
        last = math.nan
        if not settings.is_open and math.isnan(first + closing_angle):
            # An azimuth that gave the last leg its bearing cannot check it.
            is_check = len(route) > 2 and not by_azimuths[-1]
            last = self._bearing(route[-1], route[-2], by_own_azimuth=is_check) + math.pi
        geoid_rises = self._legs.geoid_rise * settings.levelled
        rises = self._legs.best_ellipsoidal - geoid_rises
        return Measures(lengths, rises, geoid_rises, angles, np.array([first, last, closing_angle]))

    def close(self, measures: Measures) -> Closed:
        survey, route, settings = self._survey, self._route, self._settings
        lengths, rises, _, angles, (first, last, closing_angle) = measures
        start, end = survey.coordinates[[route[0], route[-1]]]
        closes = np.logical_and(survey.held[route[-1]], not settings.is_open)
        turns = np.append(0, np.cumsum(angles - math.pi))
        shares = np.arange(1, len(route)) / len(route)
        misclosure = float(wrap_angle(first + turns[-1] - last))
        if math.isfinite(closing_angle) and not settings.is_open:
            misclosure = float(wrap_angle(turns[-1] + closing_angle - math.pi))
            shares = np.arange(len(route) - 1) / (len(route) - 1)
        turns -= np.nan_to_num(misclosure) * shares
        if math.isnan(first):
            first = self._first_bearing(
                last - turns[-1], lengths @ np.exp(1j * turns), bool(closes[0])
            )

        bearings = (first + turns) % math.tau
        steps = np.column_stack([lengths * np.sin(bearings), lengths * np.cos(bearings), rises])
        coordinates = start + np.vstack([np.zeros(3), np.cumsum(steps, axis=0)])
        gap = np.where(closes, coordinates[-1] - end, np.nan)
        offset = math.nan
        if survey.geoid and survey.geoid.has_free_level and math.isfinite(gap[2]):
            at_start, at_end = survey.geoid.converted[[route[0], route[-1]]]
            if at_start != at_end:  # the misclosure is spent on the geoid's level
                offset, gap[2] = gap[2] / (at_end - at_start), math.nan
                coordinates[:, 2] += at_start * offset
        for axes, power in ((slice(2), 1), (slice(2, 3), 1 + settings.heights_by_squares)):
            run = np.append(0, np.cumsum(lengths**power))
            coordinates[:, axes] -= compass_rule(np.nan_to_num(gap[axes]), run).T
        return Closed(coordinates, bearings, len(route) - (shares[0] == 0), misclosure, gap, offset)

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
