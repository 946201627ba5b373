"""Azimuths that a crew assumed, and marks that are known by their azimuth alone."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable
from dataclasses import replace

import numpy as np

from ..earth import Array, mean_angle
from ._observations import MEASURED, Observations
from ._survey import Survey


def without_needless_azimuths(survey: Survey, assumed: Array, control: Array) -> Survey:
    """Of the ``assumed`` rows' azimuths, only one stays in each figure that nothing else orients.

    A figure is oriented by a measured azimuth or vector, or by two points that are ``control``
    or belong to a figure that is placed.
    """
    table = survey.observations
    if not assumed.any():
        return survey
    survey = _with(survey, direction=_directions_in_azimuth_mode(survey, assumed))
    measured = (table.has("azimuth") & ~assumed) | table.has_vector
    waiting = [(rows, _points_of(survey, rows)) for rows in _figures(survey)]
    placed, needless = set(np.flatnonzero(control).tolist()), assumed.copy()
    while waiting:
        needs = [len(points & placed) + measured[rows].any() for rows, points in waiting]
        rows, points = waiting.pop(int(np.argmax(np.minimum(needs, 2))))
        if len(points & placed) < 2 and not measured[rows].any():
            candidates = rows[assumed[rows]]
            needless[
                candidates[np.argsort(~control[survey.station[candidates]], kind="stable")[:1]]
            ] = False
        if points & placed:
            placed |= points
    return _with(survey, azimuth=np.where(needless, np.nan, table["azimuth"]))


def without_azimuth_marks(survey: Survey, assumed: Array, control: Array) -> tuple[Survey, Array]:
    """The survey without sights to marks, which no adjustment can place, and a mask of the marks.

    A mark has an azimuth and directions from one station, and no distance. Its azimuth passes to
    another target of the set-up:  A(target) = A(mark) + r(target) − r(mark).
    """
    table, marks = survey.observations, np.zeros(len(survey.ids), bool)
    columns = {name: table[name].copy() for name in (*MEASURED, "az_sd")}
    is_grid = survey.grid_azimuths.copy()
    placing = np.any(
        [table.has(name) for name in ("slope_dist", "horiz_dist", "vec_e", "vec_x", "angle")], 0
    )
    for mark in np.unique(survey.target[table.has("azimuth") | assumed]):
        rows = survey.target == mark
        marks[mark] = (
            not (control[mark] or survey.is_station[mark] or mark in survey.backsight)
            and np.ptp(survey.station[rows]) == 0
            and table.has("direction")[rows].any()
            and not (placing | (table["corr_group"] != ""))[rows].any()
        )
    to_mark = marks[survey.target]
    for row in np.flatnonzero(to_mark & table.has("azimuth")):
        pointings = table.has("direction") & (survey.target == survey.target[row])
        free = table.has("direction") & ~to_mark & np.isnan(columns["azimuth"])
        for heir in np.flatnonzero(free & np.isin(survey.setup, survey.setup[pointings]))[:1]:
            alongside = pointings & (survey.setup == survey.setup[heir])
            zero = mean_angle(table["direction"][alongside].tolist())
            columns["azimuth"][heir] = (
                table["azimuth"][row] + table["direction"][heir] - zero
            ) % math.tau
            columns["az_sd"][heir], is_grid[heir] = table["az_sd"][row], is_grid[row]
    for name in ("direction", "azimuth", "zenith"):
        columns[name][to_mark] = np.nan
    return replace(
        _with(survey, **columns), grid_azimuths=is_grid
    ) if marks.any() else survey, marks


def _with(survey: Survey, **columns: Array) -> Survey:
    return replace(survey, observations=Observations({**survey.observations.columns, **columns}))


def _directions_in_azimuth_mode(survey: Survey, assumed: Array) -> Array:
    """Azimuths that were read off an oriented circle are directions of their set-up."""
    table = survey.observations
    directions = table["direction"].copy()
    for setup in np.unique(survey.setup[assumed]):
        rows = np.flatnonzero(survey.setup == setup)
        read = {
            survey.target[row]: directions[row]
            for row in rows[::-1]
            if math.isfinite(directions[row])
        }
        rows = rows[assumed[rows]]
        zeros = [
            read[survey.target[row]] - table["azimuth"][row]
            for row in rows
            if survey.target[row] in read
        ]
        if zeros or (not read and np.ptp(survey.target[rows])):
            rows = rows[~np.isin(survey.target[rows], list(read))]
            directions[rows] = (table["azimuth"][rows] + [*zeros, 0.0][0]) % math.tau
    return directions


def _figures(survey: Survey) -> list[Array]:
    """The rows whose lines are tied by directions and angles, and so can only turn together."""
    table = survey.observations
    parents: dict[Hashable, Hashable] = {}

    def root(node: Hashable) -> Hashable:
        while parents.setdefault(node, node) != node:
            parents[node] = parents[parents[node]]
            node = parents[node]
        return node

    lines = [frozenset(ends) for ends in zip(survey.station.tolist(), survey.target.tolist())]
    for row in np.flatnonzero(table.has("direction")):
        parents[root(lines[row])] = root(int(survey.setup[row]))
    for row in np.flatnonzero(table.has("angle")):
        parents[root(lines[row])] = root(frozenset((survey.station[row], survey.backsight[row])))
    figures = defaultdict(list)
    in_plan = np.any(
        [table.has(name) for name in ("direction", "angle", "azimuth", "vec_e", "vec_x")], 0
    )
    for row in np.flatnonzero(in_plan):
        figures[root(lines[row])].append(row)
    return [np.array(rows) for rows in figures.values()]


def _points_of(survey: Survey, rows: Array) -> set[int]:
    return {*survey.station[rows], *survey.target[rows], *survey.backsight[rows]} - {-1}
