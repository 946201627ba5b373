"""How the stations of a computed traverse follow the deflections."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..earth import Array, Deflection, wrap_angle
from ._response import PROBE, Response, probes
from ._survey import Survey
from ._traverse import ComputedTraverse, Measures, TraverseSettings, TraverseSheet

_HEIGHT_STEP = 0.001


def traverse_response(
    survey: Survey,
    route: list[int],
    deflection: Deflection,
    settings: TraverseSettings,
    traverse: ComputedTraverse,
    poll: Callable[[], None],
) -> Response:
    """Metres as (station of the route, east or north or height, pattern).

    The derivatives are difference quotients of the sheet itself. A deflection bears only on its
    station's angle and legs, so every other station is probed in one reduction of the sights.
    """
    if survey.geoid and survey.geoid.follows_deflections:
        survey = replace(survey, geoid=None)
    coordinates = survey.coordinates.copy()
    coordinates[route] = traverse.coordinates
    if settings.levelled:
        coordinates[:, 2] += settings.geoid_height
        coordinates[route[1:], 2] += np.nan_to_num(np.cumsum(traverse.legs.geoid_rise))
    sheet = TraverseSheet(survey, route, coordinates, deflection, settings)
    base, stations = sheet.measures(), np.array(route)
    start = sheet.close(base).coordinates

    def change(coordinates: Array, deflection: Deflection) -> Measures:
        probed = TraverseSheet(survey, route, coordinates, deflection, settings).measures()
        steps = Measures(*(np.nan_to_num(new - old) for new, old in zip(probed, base)))
        return Measures(*steps[:3], *map(wrap_angle, steps[3:]))

    # A slope distance without a zenith angle is levelled by the heights, and follows them.
    lifted = coordinates.copy()
    lifts = np.zeros(len(coordinates))
    lifts[route[1::2]], lifts[route[0]] = _HEIGHT_STEP, 2 * _HEIGHT_STEP
    lifted[:, 2] += lifts
    length_per_rise = change(lifted, deflection).lengths / np.diff(lifts[route])

    def moves(steps: Measures) -> Array:
        moved = Measures(*(old + step for old, step in zip(base, steps)))
        rises = np.diff((sheet.close(moved).coordinates - start)[:, 2]) + steps.geoid_rises
        lengths = moved.lengths + length_per_rise * np.nan_to_num(rises)
        return sheet.close(moved._replace(lengths=lengths)).coordinates - start

    groups = _groups(survey, route)
    points = np.concatenate(groups)
    derivatives: list[list[Array]] = [[], []]
    for group in groups:
        for columns, probe in zip(derivatives, probes(np.isin(np.arange(len(lifts)), group))):
            steps = change(coordinates, deflection + probe)
            for point in group:
                poll()
                own = steps if len(group) == 1 else _share(steps, stations == point)
                columns.append(moves(own) / PROBE)
    per_xi, per_eta = (np.stack(columns, axis=-1) for columns in derivatives)
    return lambda modes: per_xi @ modes.xi[points] + per_eta @ modes.eta[points]


def _groups(survey: Survey, route: list[int]) -> list[list[int]]:
    """Points that can be probed together. One that may orient another stands alone."""
    ends = [route[0], route[-1]]
    legs = {*zip(route, route[1:]), *zip(route[1:], route)}
    is_leg = np.array([line in legs for line in zip(survey.station, survey.target)])
    orienting = survey.observations.has("azimuth") & (
        np.isin(survey.target, ends) | (np.isin(survey.target, route) & ~is_leg)
    )
    alone = {*ends, *survey.station[orienting].tolist()}
    inner = [[point for point in route[first::2] if point not in alone] for first in (0, 1)]
    return [[point] for point in sorted(alone)] + [group for group in inner if group]


def _share(steps: Measures, is_station: Array) -> Measures:
    """The part of a group's changes that is due to one inner station."""
    on_legs = is_station[:-1] | is_station[1:]
    return Measures(
        steps.lengths * on_legs,
        steps.rises * on_legs,
        steps.geoid_rises * on_legs,
        steps.angles * is_station[1:-1],
        np.zeros(3),
        steps.held_legs * on_legs,
        steps.held_sides * is_station[1:-1],
    )
