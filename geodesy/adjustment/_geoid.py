"""Geoid heights in a network, which tie levelled heights to ellipsoidal ones."""

from __future__ import annotations

import numpy as np

from ..deflections import distinct_sides, level
from ..earth import Array, Deflection
from ..survey import Survey
from ._settings import Model, NetworkSettings


def geoid_along_sights(
    survey: Survey, settings: NetworkSettings, coordinates: Array, deflection: Deflection
) -> Array:
    """By astronomical levelling along the sights; level along those with an end of no position."""
    count = len(survey.ids)
    needed = settings.levelled or survey.observations.has("height_dif").any()
    links = distinct_sides(np.array([survey.station, survey.target]))
    sides = links[:, np.isfinite(coordinates[links, 0]).all(axis=0)]
    if settings.model is Model.PLANE or not (needed and sides.size and deflection.size.any()):
        return np.full(count, settings.geoid_height)
    ellipsoid, places = survey.grid.on_earth(coordinates, np.nan_to_num(coordinates[:, 2]).mean())
    sides = sides[:, np.linalg.norm(places[sides[0]] - places[sides[1]], axis=1) > 0]
    on_sides, heights = np.isin(np.arange(count), sides), np.full(count, np.nan)
    links = np.hstack([links, links[::-1]])

    def spread(start: int, height: float) -> None:
        heights[start] = height
        if on_sides[start]:
            rises = level(ellipsoid, places, deflection, None, sides, start, 2).heights
            heights[:] = np.where(np.isnan(heights), height + rises, heights)

    for start in np.flatnonzero(on_sides)[
        np.argsort(~settings.datum.held[on_sides, 2], kind="stable")
    ]:
        if np.isnan(heights[start]):
            spread(int(start), 0.0)
            while (onward := np.isfinite(heights[links[0]]) & np.isnan(heights[links[1]])).any():
                for known, new in links[:, onward].T:
                    if np.isnan(heights[new]):
                        spread(int(new), heights[known])
    return settings.geoid_height + np.nan_to_num(heights)
