"""Approximate coordinates for points that have none.

Plane points are complex numbers north + i east, whose argument is the bearing.
"""

from __future__ import annotations

import cmath
import itertools
import math
from collections import OrderedDict, defaultdict, deque
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..earth import EARTH_RADIUS, Array
from ._intersections import cuts, similarity
from ._sets import direction_sets
from ._survey import Survey
from ._vectors import vector_steps

_MOST_TRIED = 8
_DROP_PER_SQUARE_METRE = (1 - 0.13) / (2 * EARTH_RADIUS)  # curvature less the usual refraction

Places = dict[int, complex]
Rays = dict[tuple[int, int], float]


class Approximation(NamedTuple):
    coordinates: Array
    is_arbitrary: bool  # in its bearing, so that no deflection can be applied along its lines


def approximate(survey: Survey, poll: Callable[[], None]) -> Approximation:
    """The survey's coordinates with those filled in that the observations give.

    With no point known at all, the first station becomes the origin.
    """
    coordinates, is_arbitrary = survey.coordinates.copy(), False
    if np.isnan(coordinates[:, :2]).any():
        _carry_heights(survey, coordinates)  # to level the slope distances
        given = np.flatnonzero(np.isfinite(coordinates[:, :2]).all(axis=1)).tolist()
        places = {point: complex(*coordinates[point, 1::-1]) for point in given}
        plane = _Plane(survey, coordinates[:, 2], poll)
        for point, place in plane.locate(places).items():
            coordinates[point, :2] = place.imag, place.real
        is_arbitrary = plane.is_arbitrary
    if np.isnan(coordinates[:, 2]).any():
        _carry_heights(survey, coordinates)
    return Approximation(coordinates, is_arbitrary)


def place_on_earth(
    survey: Survey, approximation: Approximation, adjusted: Array | None = None
) -> Array:
    """Coordinates that are good enough to look up the terrain, and NaN where they would be made up.

    That is where no bearing or no length ties new points to the known ones. ``adjusted``
    coordinates, where they are not NaN, improve on the approximate ones.
    """
    coordinates, is_arbitrary = approximation.coordinates.copy(), approximation.is_arbitrary
    known, table = np.isfinite(survey.coordinates[:, 0]), survey.observations
    has_scale = (table.has("slope_dist") | table.has("horiz_dist") | table.has_vector).any()
    if is_arbitrary or known[survey.is_observed].sum() < (1 if has_scale else 2):
        coordinates[:, :2] = survey.coordinates[:, :2]
    coordinates[:, 2] = survey.coordinates[:, 2]
    _carry_heights(survey, coordinates, _DROP_PER_SQUARE_METRE)
    if adjusted is not None:
        is_better = np.isfinite(adjusted) & np.isfinite(coordinates[:, :1])
        coordinates[is_better] = adjusted[is_better]
    return coordinates


def _convergence(survey: Survey) -> float:
    """At the first point with a position."""
    first = survey.coordinates[np.isfinite(survey.coordinates[:, 0])][:1]
    return survey.grid.lines(first, first + [0, 1, 0]).convergence[0] if first.size else 0.0


class _Plane:
    def __init__(self, survey: Survey, heights: Array, poll: Callable[[], None]) -> None:
        self._poll, table = poll, survey.observations
        rise = heights[survey.target] - heights[survey.station]
        unsloped = np.sqrt(np.maximum(table["slope_dist"] ** 2 - np.nan_to_num(rise) ** 2, 0))
        lengths, (east, north, _) = table["horiz_dist"], vector_steps(survey).T
        for other in (
            table["slope_dist"] * np.sin(table["zenith"]),
            np.hypot(east, north),
            unsloped,
        ):
            lengths = np.where(np.isnan(lengths), other, lengths)
        bearings = np.where(
            table.has("azimuth"),
            table["azimuth"] - np.where(survey.grid_azimuths, 0, _convergence(survey)),
            np.arctan2(east, north),
        )
        in_plan = (
            (lengths > 0) | np.isfinite(bearings) | table.has("direction") | table.has("angle")
        )

        in_plan &= ~table.is_plumb

        self.is_arbitrary = False
        self._in_plumb_line: dict[int, set[int]] = defaultdict(set)
        for top, foot in zip(survey.station[table.is_plumb], survey.target[table.is_plumb]):
            self._in_plumb_line[top].add(int(foot))
            self._in_plumb_line[foot].add(int(top))
        self._lengths: dict[int, dict[int, float]] = defaultdict(dict)
        self._bearings: Rays = {}
        self._neighbours: dict[int, set[int]] = defaultdict(set)
        rows = zip(survey.station.tolist(), survey.target.tolist(), survey.backsight.tolist())
        for row, (station, target, backsight) in itertools.compress(enumerate(rows), in_plan):
            for end in {target, backsight} - {-1}:
                self._neighbours[station].add(end)
                self._neighbours[end].add(station)
            if lengths[row] > 0:
                self._lengths[station][target] = self._lengths[target][station] = lengths[row]
            if math.isfinite(bearings[row]):
                self._bearings[station, target] = bearings[row]
        self._sets = direction_sets(survey).joined()
        # Without any angle, a figure's third point is put on either side, and settled later.
        self._has_no_sense = not self._sets and not self._bearings

    def locate(self, places: Places) -> Places:
        self._grow(places, self._bearings)
        tried: set[int] = set()
        for station in list(self._neighbours):
            ends = self._lengths[station] or dict.fromkeys(self._neighbours[station], 100.0)
            target = next((end for end in ends if not {station, end} <= places.keys()), None)
            if target is None or station in tried:
                continue
            # Build the figure on its own, then fit it onto the points that it shares.
            figure = {station: 0j, target: complex(ends[target])}
            rays = self._grow(
                figure, {(station, target): 0.0}, with_lengths=bool(self._lengths[station])
            )
            tried |= figure.keys() if len(figure) > 2 else set()
            if self._attach(figure, rays, places):
                self._grow(places, self._bearings)
        return places

    def _attach(self, figure: Places, rays: Rays, places: Places) -> bool:
        shared = [point for point in figure if point in places]
        own, known = (np.array([source[point] for point in shared]) for source in (figure, places))
        if len(shared) > 1:
            turn, shift, misfit = similarity(own, known)
            if self._has_no_sense:
                *mirrored, mirrored_misfit = similarity(own.conjugate(), known)
                if max(misfit, mirrored_misfit) < 10 * min(misfit, mirrored_misfit) + 1e-3:
                    return False
                if mirrored_misfit < misfit:
                    turn, shift = mirrored
                    figure = {point: place.conjugate() for point, place in figure.items()}
        elif len(places) == len(shared):  # nothing else fixes the orientation
            turns = [
                bearing - rays[start, end]
                if (start, end) in rays
                else bearing - cmath.phase(figure[end] - figure[start])
                for (start, end), bearing in self._bearings.items()
                if (start, end) in rays or {start, end} <= figure.keys()
            ]
            self.is_arbitrary = not turns
            turn = cmath.rect(1, turns[0] if turns else 0)
            shift = known[0] - turn * own[0] if shared else 0
        else:
            return False
        places.update(
            {point: turn * place + shift for point, place in figure.items() if point not in places}
        )
        return True

    def _grow(self, places: Places, seeds: Rays, with_lengths: bool = True) -> Rays:
        rays: Rays = {}
        for (start, end), bearing in seeds.items():
            self._aim(rays, start, end, bearing)
        is_figure = seeds is not self._bearings
        # A queue without repeats, or each side shot would have its station gone through again.
        waiting = OrderedDict.fromkeys([*places, *(() if is_figure else self._neighbours)])
        while waiting:
            self._poll()
            point, _ = waiting.popitem(last=False)
            if point not in places:
                lengths = self._lengths[point] if with_lengths else {}
                may_guess = is_figure and self._has_no_sense and len(places) == 2
                found = self._place(point, places, rays, lengths, may_guess)
                if found is None:
                    continue
                places[point] = found
                waiting.update((end, None) for end in self._neighbours[point] if end in places)
            for end in self._neighbours[point] & places.keys():
                self._aim(rays, point, end, cmath.phase(places[end] - places[point]))
            linked = self._neighbours[point] | self._in_plumb_line[point]
            waiting.update((end, None) for end in linked if end not in places)
        return rays

    def _aim(self, rays: Rays, start: int, end: int, bearing: float) -> None:
        """Pass a bearing on through the angles, which errs far less than coordinates would."""
        waiting = deque([(start, end, bearing)])
        while waiting:
            start, end, bearing = waiting.popleft()
            if (start, end) in rays:
                continue
            rays[start, end] = bearing
            waiting.append((end, start, bearing + math.pi))
            for directions in self._sets[start]:
                if (
                    end in directions
                    and sum((start, other) in rays for other in itertools.islice(directions, 2)) < 2
                ):
                    waiting.extend(
                        (start, other, bearing + value - directions[end])
                        for other, value in directions.items()
                    )

    def _place(
        self,
        point: int,
        places: Places,
        rays: Rays,
        lengths: dict[int, float],
        may_guess: bool,
    ) -> complex | None:
        if plumbed := self._in_plumb_line[point] & places.keys():
            return places[min(plumbed)]
        known = sorted(self._neighbours[point] & places.keys())
        lines = [
            (places[end], cmath.rect(1, rays[end, point])) for end in known if (end, point) in rays
        ]
        polar = [
            places[end] + cmath.rect(lengths[end], rays[end, point])
            for end in known
            if end in lengths and (end, point) in rays
        ]
        if polar:
            return sum(polar) / len(polar)
        circles = [(places[end], lengths[end]) for end in known if end in lengths]
        views = [
            [
                (places[end], cmath.rect(1, value))
                for end, value in directions.items()
                if end in places
            ]
            for directions in self._sets[point]
        ]

        def misfit(place: complex) -> float:
            total = sum(abs(abs(place - centre) - radius) for centre, radius in circles)
            total += sum(abs(place - start - way * abs(place - start)) for start, way in lines)
            for view in views:
                zeros = [(end - place) / way for end, way in view]
                total += sum(
                    abs(zero - cmath.rect(abs(zero), cmath.phase(zeros[0]))) for zero in zeros
                )
            return total

        trials = sorted(cuts(lines[:_MOST_TRIED], circles[:_MOST_TRIED], views), key=misfit)
        if not trials:
            return None
        # Two distances alone leave two places, mirror images of each other.
        rivals = [trial for trial in trials if abs(trial - trials[0]) > 20 * misfit(trial) + 1e-3]
        return None if rivals and not may_guess else trials[0]


def _carry_heights(survey: Survey, coordinates: Array, drop: float = 0.0) -> None:
    table = survey.observations
    plan = np.hypot(*(coordinates[survey.target] - coordinates[survey.station]).T[:2])
    rises, curvature = table["height_dif"], drop * np.nan_to_num(plan) ** 2
    for other in (
        vector_steps(survey)[:, 2],
        table["slope_dist"] * np.cos(table["zenith"]) + curvature,
        plan / np.tan(np.where(table.is_plumb, np.nan, table["zenith"])) + curvature,
    ):
        rises = np.where(
            np.isnan(rises), other + table.height_of("inst_h") - table.height_of("target_h"), rises
        )
    _spread_heights(survey, coordinates, rises)
    if (taped := table.is_plumb & np.isnan(rises) & table.has("slope_dist")).any():
        # Where nothing else tells, the target hangs below the station.
        hanging = table.height_of("inst_h") - table.height_of("target_h") - table["slope_dist"]
        _spread_heights(survey, coordinates, np.where(taped, hanging, rises))


def _spread_heights(survey: Survey, coordinates: Array, rises: Array) -> None:
    steps: dict[int, list[tuple[int, float]]] = defaultdict(list)
    for row in np.flatnonzero(np.isfinite(rises)):
        steps[survey.station[row]].append((survey.target[row], rises[row]))
        steps[survey.target[row]].append((survey.station[row], -rises[row]))
    heights = coordinates[:, 2]
    if steps and np.isnan(heights).all():
        heights[next(iter(steps))] = 0.0
    waiting = deque(np.flatnonzero(np.isfinite(heights)))
    while waiting:
        point = waiting.popleft()
        for other, rise in steps[point]:
            if np.isnan(heights[other]):
                heights[other] = heights[point] + rise
                waiting.append(other)
