"""The route that is taken between two datums, and how far it can be trusted."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

import numpy as np

from ._area import Area
from ._errors import InputError
from ._reference_system import ReferenceSystem
from ._routes import Route, Router
from ._units import Array

NOTABLE_DATUM_SHIFT = 3.0
"""Metres, which is 0.1″ of deflection."""

_MOST_PROBES = 200


class Rival(NamedTuple):
    """The transformation of another area, whose box holds some of the points too."""

    name: str
    area_name: str
    difference: float  # the most, in metres


class Operation(NamedTuple):
    """The transformation that is taken between two datums."""

    name: str
    published_accuracy: float  # metres; NaN if unknown
    area: Area
    area_name: str
    lacks_better_grid: bool
    is_chosen: bool  # by the user
    rivals: tuple[Rival, ...]

    @property
    def accuracy(self) -> float:
        """Metres, with the doubt about which area the points lie in; NaN if unknown."""
        spread = max((rival.difference for rival in self.rivals), default=0.0)
        return math.hypot(self.published_accuracy, spread)


def find_operation(
    source: ReferenceSystem,
    target: ReferenceSystem,
    x: Array,
    y: Array,
    allow_ballpark: bool = False,
    with_heights: bool = False,
) -> tuple[Operation, Route] | None:
    """The best for points of the source, and the route that applies it; None if none is published."""
    points = np.array([np.ravel(x), np.ravel(y)], float)
    degrees = np.degrees(source.to_greenwich(*points))
    router = Router(degrees, Area.around(*degrees), with_heights)
    routes = router.routes(source.definition, target.definition, source.choices + target.choices)
    routes = [route for route in routes if allow_ballpark or not route.is_ballpark]
    for index, route in enumerate(routes):
        if np.isfinite(route.apply(points)).any():
            step, others = route.narrowest, routes[index + 1 :]
            lacks_grid = not route.is_chosen and any(s.lacks_better_grid for s in route.steps)
            rivals = _rivals(route, others, target, points, degrees)
            facts = route.name, route.accuracy, step.area, step.area_name
            return Operation(*facts, lacks_grid, route.is_chosen, rivals), route
        if route.is_chosen:
            raise InputError(
                "The transformation that the project sets, {name}, reaches none of the points.",
                name=route.name,
            )
    return None


def _rivals(
    best: Route, others: list[Route], target: ReferenceSystem, points: Array, degrees: Array
) -> tuple[Rival, ...]:
    """The best route of each other area, if it differs notably. PROJ knows areas only as boxes."""
    rivals, seen = [], set()
    for other in others:
        step = other.narrowest
        inside = np.flatnonzero(~step.area.excludes(*degrees) & np.isfinite(degrees[1]))
        if step.area_name in seen or not inside.size or not _is_elsewhere(other, best):
            continue
        seen.add(step.area_name)
        probes = points[:, inside[:: math.ceil(inside.size / _MOST_PROBES)]]
        here, there = (target.to_geocentric(*route.apply(probes)) for route in (best, other))
        difference = float(np.nan_to_num(np.linalg.norm(here - there, axis=-1)).max())
        if difference > NOTABLE_DATUM_SHIFT:
            rivals.append(Rival(other.name, step.area_name, difference))
    return tuple(rivals)


def _is_elsewhere(other: Route, best: Route) -> bool:
    """For another country, or as good for another region; not just a rougher one for the same."""
    theirs, ours = other.narrowest, best.narrowest
    if other.is_ballpark or theirs.area_name == ours.area_name:
        return False
    country = re.split(r" - | \(|[;:,.]", ours.area_name)[0]
    is_wider = theirs.area.holds(ours.area)
    return country not in theirs.area_name or (other.accuracy <= best.accuracy and not is_wider)
