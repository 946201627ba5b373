"""The ways from one datum to another: the user's choice, a published one, or two through WGS 84."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

import numpy as np

from ._area import WORLD, Area
from ._ellipsoid import GRS80
from ._errors import InputError
from ._proj import Step, describe, published, run_steps
from ._units import Array

_WGS84 = "EPSG:4326"
_KEEPS_HEIGHT = re.compile(r"\+?step \+?proj=(push|pop) \+?v_3")


class ChosenOperation(NamedTuple):
    """A PROJ pipeline that the user chose between two CRSs, for coordinates in GIS order."""

    source: str
    target: str
    pipeline: str


class Route(NamedTuple):
    """Steps that lead from one CRS to another."""

    steps: tuple[Step, ...]
    is_chosen: bool = False

    @property
    def name(self) -> str:
        return " + ".join(step.name for step in self.steps if step.name)

    @property
    def accuracy(self) -> float:
        """Metres, with the steps' errors taken as independent; NaN if unknown."""
        return math.hypot(*(step.accuracy for step in self.steps))

    @property
    def narrowest(self) -> Step:
        """The step of the smallest area of use."""
        return min(self.steps, key=lambda step: step.area.size)

    @property
    def is_ballpark(self) -> bool:
        return "ballpark" in self.name.lower()

    def apply(self, points: Array) -> Array:
        """Rows of x, y and perhaps ellipsoidal height in the target; NaN where it does not reach."""
        return run_steps(self.steps, points)


def is_earth_centred(definition: str) -> bool:
    return abs(describe(definition).ellipsoid.semi_major_axis - GRS80.semi_major_axis) < 0.5


def share_datum(one: str, other: str) -> bool:
    return describe(one).datum == describe(other).datum


class Router(NamedTuple):
    """Finds routes for places, whose longitudes from Greenwich and latitudes are ``degrees``.

    A grid of shifts knows no heights, so ``with_heights`` leaves those out, even a chosen one.
    """

    degrees: Array
    area: Area
    with_heights: bool = False

    def routes(
        self, source: str, target: str, choices: tuple[ChosenOperation, ...] = ()
    ) -> list[Route]:
        """The best first and a ballpark one last. A choice of the user's stands alone."""
        if not share_datum(source, target) and (chosen := self._chosen(source, target, choices)):
            return chosen
        routes = self._direct(source, target)
        if all(route.is_ballpark for route in routes):
            through_wgs84 = [
                Route(first.steps + second.steps)
                for first in self._direct(source, _WGS84)
                for second in self._direct(_WGS84, target)
            ]
            routes += [route for route in through_wgs84 if not route.is_ballpark]
        return sorted(routes, key=self._rank)  # ties keep PROJ's order

    def _direct(self, source: str, target: str) -> list[Route]:
        steps = published(source, target, self.area, self.with_heights)
        return [Route((step,)) for step in steps if self._serves(step.pipeline)]

    def _serves(self, pipeline: str) -> bool:
        return not (self.with_heights and re.search("gridshift|tinshift", pipeline))

    def _rank(self, route: Route) -> tuple[bool, int, float, float]:
        """Of equals the one of the smaller area wins: a mainland's box holds its islands too."""
        outside = np.any([step.area.excludes(*self.degrees) for step in route.steps], axis=0)
        error = math.inf if math.isnan(route.accuracy) else route.accuracy
        return route.is_ballpark, int(outside.sum()), error, route.narrowest.area.size

    def _chosen(
        self, source: str, target: str, choices: tuple[ChosenOperation, ...]
    ) -> list[Route]:
        """By a choice between the two datums, else by one that ties either to the Earth's centre."""
        fitting = []
        for choice in choices:
            for start, end in (choice[:2], choice[1::-1]):
                starts, ends = share_datum(source, start), share_datum(end, target)
                fits = (starts and (ends or _anchors(end, start))) or (
                    ends and _anchors(start, end)
                )
                if fits and self._serves(choice.pipeline):
                    is_very_pair = (start, end) == (source, target)
                    fitting.append(((is_very_pair, starts + ends), choice, start, end))
        if not fitting:
            return []
        _, choice, start, end = max(fitting, key=lambda fit: fit[0])
        step = _looked_up(choice)._replace(is_inverse=start != choice.source)
        if self.with_heights:
            step = step._replace(pipeline=_KEEPS_HEIGHT.sub("", step.pipeline))
        others = tuple(other for other in choices if other != choice)
        before, after = self._link(source, start, others), self._link(end, target, others)
        return [Route((*first, step, *last), True) for first in before for last in after]

    def _link(
        self, source: str, target: str, choices: tuple[ChosenOperation, ...]
    ) -> list[tuple[Step, ...]]:
        """The best steps, if there are any, between a CRS and an end of the user's choice."""
        is_modern = is_earth_centred(source) and is_earth_centred(target)
        return [
            tuple(step._replace(name="", accuracy=0.0, area=WORLD) for step in route.steps)
            if share_datum(source, target) or (is_modern and route.is_ballpark)
            else route.steps
            for route in self.routes(source, target, choices)[:1]
        ]


def _anchors(centre: str, local: str) -> bool:
    """Whether a choice between the two says where ``local`` lies, and not where ``centre`` does."""

    def is_global(definition: str) -> bool:
        return describe(definition).datum.startswith(("World Geodetic", "International Terr"))

    if is_earth_centred(local):
        return is_global(centre) and not is_global(local)
    return is_earth_centred(centre)


def _looked_up(choice: ChosenOperation) -> Step:
    """With the name, accuracy and area that PROJ knows for it. Refuses one that cannot run."""
    unnamed = Step(choice.pipeline, choice.pipeline)
    try:
        run_steps((unnamed,), np.zeros((2, 1)))
    except InputError:
        raise InputError(
            "The transformation that the project sets from “{source}” to “{target}” cannot run. "
            "Install its grid file, or choose another under Project Properties, Transformations. "
            "It is: {pipeline}",
            source=describe(choice.source).name,
            target=describe(choice.target).name,
            pipeline=choice.pipeline,
        ) from None
    words = choice.pipeline.replace("+", "").split()
    known = published(choice.source, choice.target, None, False)
    return next(
        (step for step in known if step.pipeline.replace("+", "").split() == words), unnamed
    )
