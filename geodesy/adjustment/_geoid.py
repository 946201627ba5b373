"""Geoid heights in a network, which tie levelled heights to ellipsoidal ones."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..deflections import distinct_sides, side_equations
from ..earth import Array, Deflection
from ..survey import SHORTEST_LEG, Survey
from ._result import Adjustment
from ._settings import Model, NetworkSettings


class GeoidAlongSights:
    """Astronomical levelling along the sights; level along those with an end of no position.

    It is linear in the deflections, and factored once for any number of them.
    """

    def __init__(self, survey: Survey, settings: NetworkSettings, coordinates: Array) -> None:
        from scipy import sparse
        from scipy.sparse import csgraph, linalg

        needed = settings.levelled or bool(survey.observations.has("height_dif").any())
        needed = needed and (survey.geoid is None or survey.geoid.follows_deflections)
        links = distinct_sides(np.array([survey.station, survey.target]))
        sides = links[:, np.isfinite(coordinates[links, 0]).all(axis=0)]
        sides = sides[
            :, np.hypot(*(coordinates[sides[0]] - coordinates[sides[1]]).T[:2]) > SHORTEST_LEG
        ]
        self.is_needed = bool(settings.model is not Model.PLANE and needed and sides.size)
        if not self.is_needed:
            return
        height = np.nan_to_num(coordinates[:, 2]).mean()
        lengths, slopes, incidence = side_equations(
            *survey.grid.on_earth(coordinates, height), sides
        )
        self._part = csgraph.connected_components(incidence.T @ incidence, directed=False)[1]
        starts = np.unique(sides)
        starts = starts[np.argsort(~settings.datum.held[starts, 2], kind="stable")]
        self._ties = _ties(self._part, starts, links)
        self._free = np.setdiff1d(np.unique(sides), [first for first, _ in self._ties])
        weighted = incidence[:, self._free].T @ sparse.diags((lengths / 1000) ** -2.0)
        self._normal = linalg.splu((weighted @ incidence[:, self._free]).tocsc())
        self._right_sides = (weighted @ slopes).tocsr()

    def rises(self, deflection: Deflection) -> Array:
        """Metres above the geoid at the first held height, in the shape of the deflections."""
        rises = np.zeros(deflection.xi.shape)
        if not self.is_needed:
            return rises
        components = np.nan_to_num(np.concatenate([deflection.xi, deflection.eta]))
        rises[self._free] = self._normal.solve(self._right_sides @ components)
        offsets = np.zeros_like(rises)
        for first, neighbour in self._ties:
            if neighbour is not None:
                offsets[self._part[first]] = rises[neighbour] + offsets[self._part[neighbour]]
        return rises + offsets[self._part]


def _ties(part: Array, starts: Array, links: Array) -> list[tuple[int, int | None]]:
    """For each part of the net, in order: its first point, and the one whose geoid that takes."""
    links, reached = np.hstack([links, links[::-1]]), np.zeros(part.size, bool)
    ties: list[tuple[int, int | None]] = []
    for start in starts:
        if reached[part[start]]:
            continue
        ties.append((start, None))
        reached[part[start]] = True
        while (onward := reached[part[links[0]]] & ~reached[part[links[1]]]).any():
            for known, new in links[:, onward].T:
                if not reached[part[new]]:
                    ties.append((new, known))
                    reached[part[new]] = True
    return ties


def geoid_anchor(survey: Survey, settings: NetworkSettings, coordinates: Array) -> int:
    """The point that a given geoid height belongs to: the first observed one with a held height."""
    ranks = ~settings.datum.held[:, 2], np.isnan(coordinates[:, 0]), ~survey.is_observed
    return int(np.lexsort(ranks)[0])


def geoid_rises(survey: Survey, settings: NetworkSettings, result: Adjustment) -> Array | None:
    """Metres above the anchor's geoid, by the result's deflections; None if they tell nothing."""
    levelling = GeoidAlongSights(survey, replace(settings, levelled=True), result.coordinates)
    return levelling.rises(Deflection(*result.points.T[3:])) if levelling.is_needed else None
