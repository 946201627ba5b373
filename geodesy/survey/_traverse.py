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
from ._legs import Legs, measure_legs
from ._sections import ClosedSection, close_bearings, close_steps, section_gaps, spend_on_geoid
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
    holds_azimuths: bool = False  # inside the route
    holds_points: bool = False


class Misclosures(NamedTuple):
    """The sections that the control closes."""

    angular: list[ClosedSection]
    linear: list[ClosedSection]
    height: list[ClosedSection]

    @property
    def worst(self) -> list[float]:
        """The largest of each kind, with its sign; NaN where nothing closes."""
        return [
            max((section.misclosure for section in sections), key=abs, default=math.nan)
            for sections in self
        ]


@dataclass(frozen=True)
class ComputedTraverse:
    """Misclosures are computed minus known, and NaN where the control gives none."""

    coordinates: Array  # of the stations along the route
    bearings: Array
    angles: Array  # at the inner stations; these, lengths and rises are reduced, but not closed
    lengths: Array  # in the grid
    rises: Array
    legs: Legs
    misclosures: Misclosures
    discordant_angles: list[int]  # the stations whose readings or set-ups disagree
    discordant_azimuths: list[tuple[int, int]]
    azimuth_misclosures: dict[tuple[int, int], float]  # of the lines that orient neither end
    geoid_offset: float  # by how much ends of different kinds raise the geoid; else NaN
    closing_angle: float  # at the first station of a loop; else NaN
    held_heights: Array  # marks the stations whose given height it is closed on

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


def held_inside(marked: Array, settings: TraverseSettings) -> Array:
    """Which of the marked coordinates an inner station keeps. Half a position closes nothing."""
    in_plan = marked[:, :2].all(axis=1)
    return np.column_stack([in_plan, in_plan, marked[:, 2]]) & settings.holds_points


class Measures(NamedTuple):
    """The reduced observations that a sheet is run with. An angle or bearing may be NaN."""

    lengths: Array
    rises: Array  # of the kind of the control's heights
    geoid_rises: Array
    angles: Array  # at the inner stations
    ends: Array  # the first bearing, the last one, and the angle that closes a loop
    held_legs: Array  # the bearings that control inside the route gives
    held_sides: Array  # of the leg ahead of each inner station, from its side sights


class Closed(NamedTuple):
    coordinates: Array
    bearings: Array
    misclosures: Misclosures
    geoid_offset: float
    held_heights: Array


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
        self._by_azimuths = np.zeros(len(route) - 2, bool)  # the angles that were not measured
        self._has_own_azimuth = np.zeros(len(route) - 1, bool)  # the legs that are held by it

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

    def _bearing(
        self, station: int, neighbour: int, by_own_azimuth: bool = True, other: int | None = None
    ) -> float:
        """Of a leg, from azimuths and known points; far ones weigh more.

        ``other`` is the second neighbour of an inner station, and does not orient it.
        """
        survey = self._survey
        by_points = other is None or self._settings.holds_points
        if by_own_azimuth and math.isfinite(own := self._orient_by_azimuth(station, neighbour)):
            return own
        bearings, weights = [], []
        for directions in self._sets[station]:
            for target in directions.keys() - {neighbour, other} if neighbour in directions else ():
                east, north, _ = survey.coordinates[target] - survey.coordinates[station]
                if math.isfinite(bearing := self._orient_by_azimuth(station, target)):
                    weight = 1000.0
                elif (
                    by_points
                    and survey.held[[station, target], 0].all()
                    and target not in self._route[1:-1]
                ):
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
            measures.angles,
            measures.lengths,
            measures.rises,
            self._legs,
            closed.misclosures,
            sorted(self._discordant),
            [line for line, observed in self._azimuths.items() if disagree(observed)],
            self._azimuth_misclosures(closed.bearings),
            closed.geoid_offset,
            float(measures.ends[2]),
            closed.held_heights,
        )

    def measures(self) -> Measures:
        survey, route, settings = self._survey, self._route, self._settings
        lengths = self._lengths()
        angles = np.array(
            [self._angle(*route[index : index + 3]) for index in range(len(route) - 2)]
        )
        self._by_azimuths = by_azimuths = np.isnan(angles)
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
        return Measures(
            lengths,
            rises,
            geoid_rises,
            angles,
            np.array([first, last, closing_angle]),
            *self._inner_bearings(),
        )

    def _inner_bearings(self) -> tuple[Array, Array]:
        """Of the legs from their azimuths or known ends, and from the side sights of stations."""
        route, settings = self._route, self._settings
        legs, sides = np.full(len(route) - 1, np.nan), np.full(len(route) - 2, np.nan)
        if not (settings.holds_azimuths and sides.size):
            return legs, sides
        east, north, _ = np.diff(self._known(), axis=0).T
        legs = np.arctan2(east, north)
        for index, (back, at, fore) in enumerate(zip(route, route[1:], route[2:])):
            sides[index] = self._bearing(at, fore, False, back)
            if math.isnan(sides[index]):
                sides[index] = self._bearing(at, back, False, fore) + self._angle(back, at, fore)
        own = np.full_like(legs, np.nan)
        for leg in range(1, legs.size - 1):
            own[leg] = self._orient_by_azimuth(*route[leg : leg + 2])
        if np.isfinite([*legs, *sides, *own]).any():  # else the ends close it as one section
            for leg in (0,) if settings.is_open else (0, legs.size - 1):
                own[leg] = self._orient_by_azimuth(*route[leg : leg + 2])
        self._has_own_azimuth = np.isfinite(own)
        return np.where(np.isnan(own), legs, own), sides

    def _known(self) -> Array:
        """The coordinates that are held along the route; NaN for the others."""
        survey, route, settings = self._survey, self._route, self._settings
        held = survey.held[route]
        held[1:-1] = held_inside(held[1:-1], settings)
        held[-1] &= not settings.is_open
        held[0] |= ~held[1:-1].any(axis=0)
        return np.where(held, survey.coordinates[route], np.nan)

    def close(self, measures: Measures) -> Closed:
        lengths, settings = measures.lengths, self._settings
        known = self._known()
        bearings, angular = self._close_bearings(measures, known)
        steps = np.array([lengths * np.sin(bearings), lengths * np.cos(bearings), measures.rises])
        if np.isnan(known[1:-1, 2]).all() and np.isnan(known[0, 2] + measures.rises.sum()):
            known[-1, 2] = np.nan  # the end only checks heights that reach it
        east, north, height = map(section_gaps, steps, known.T)
        weights = lengths, lengths, lengths ** (1 + settings.heights_by_squares)
        offset = math.nan
        if (geoid := self._survey.geoid) and geoid.has_free_level:
            converted = geoid.converted[self._route]
            offset, height = spend_on_geoid(height, converted, weights[2])
            known[:, 2] += converted * np.nan_to_num(offset)
        linear = {ends: math.hypot(east[ends], north[ends]) for ends in east if ends in north}
        misclosures = Misclosures(
            angular,
            *(
                [
                    ClosedSection(*ends, gap, float(lengths[slice(*ends)].sum()))
                    for ends, gap in gaps.items()
                ]
                for gaps in (linear, height)
            ),
        )
        coordinates = np.column_stack(list(map(close_steps, steps, known.T, weights)))
        return Closed(coordinates, bearings, misclosures, offset, np.isfinite(known[:, 2]))

    def _close_bearings(
        self, measures: Measures, points: Array
    ) -> tuple[Array, list[ClosedSection]]:
        """``close_bearings`` says how places are counted."""
        first, last, closing_angle = measures.ends
        turns = np.append(0, np.cumsum(measures.angles - math.pi))
        count, loop = turns.size, math.nan
        if not self._settings.is_open:
            loop = float(wrap_angle(turns[-1] + closing_angle - math.pi))
        is_loop = math.isfinite(loop)  # which closes on its own first leg
        given: list[tuple[float, int, float]] = []
        if not self._has_own_azimuth[0]:
            given.append((int(is_loop), 0, first))
        if not self._has_own_azimuth[-1]:
            given.append((count + 1 - is_loop, count - 1, last))
        given += [(leg + 1, leg, value) for leg, value in enumerate(measures.held_legs)]
        given += [(leg + 0.5, leg, value) for leg, value in enumerate(measures.held_sides, 1)]
        known = {place: (leg, value) for place, leg, value in given if math.isfinite(value)}
        bearings, gaps = close_bearings(turns, known or {1: (0, 0.0)}, loop)
        if not known:
            bearings += self._turn_onto(points, measures.lengths * np.exp(1j * bearings))
        sections = []
        for (start, end), gap in gaps.items():
            stations = np.arange(math.floor(start), math.ceil(end))
            stations = np.where(stations > count, stations - count, stations)
            # Azimuths that gave an angle cannot check it.
            if stations.size > 1 or not np.pad(self._by_azimuths, 1)[stations[0]]:
                sections.append(
                    ClosedSection(int(stations[0]), int(stations[-1]), gap, stations.size)
                )
        return bearings % math.tau, sections

    def _turn_onto(self, known: Array, legs: Array) -> float:
        """Where nothing gives a bearing, the figure is turned onto its farthest known point."""
        survey, route = self._survey, self._route
        chords = (known[1:, :2] - known[0, :2]) @ [1j, 1]
        if (reach := np.nan_to_num(np.abs(chords))).any():
            return float(np.angle(chords[reach.argmax()] / legs[: reach.argmax() + 1].sum()))
        east, north, _ = survey.coordinates[route[1]] - survey.coordinates[route[0]]
        if survey.held[route[1], 0]:
            return math.atan2(east, north)
        raise InputError(
            "Nothing orients the traverse: {station} needs a sight to a known point, or an azimuth.",
            station=survey.ids[route[0]],
        )
