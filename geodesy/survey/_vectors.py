"""Vectors and Earth-centred baselines as steps in the plane, for approximate coordinates."""

from __future__ import annotations

from collections import defaultdict, deque

import numpy as np

from ..earth import Array
from ._observations import BASELINES
from ._survey import Survey


def vector_steps(survey: Survey) -> Array:
    """(row, east or north or height), from the instrument to the target; NaN without a vector."""
    table = survey.observations
    plan = survey.grid.in_plane_axes(table["vec_e"], table["vec_n"])
    steps = np.column_stack([*plan, table["vec_h"]])
    rows = np.flatnonzero(table.has("vec_x"))
    if rows.size and survey.grid.working:
        places = _chained(survey, rows)
        steps[rows] = places[survey.target[rows]] - places[survey.station[rows]]
    return steps


def _chained(survey: Survey, rows: Array) -> Array:
    """The baselines laid end to end from known points, or else from the middle of those."""
    baselines = np.column_stack([survey.observations[name][rows] for name in BASELINES])
    baselines = baselines @ np.linalg.inv(survey.baseline_matrix).T
    links = defaultdict(list)
    for start, end, step in zip(survey.station[rows], survey.target[rows], baselines):
        links[start].append((end, step))
        links[end].append((start, -step))
    known = np.isfinite(survey.coordinates[:, 0])
    given = np.nan_to_num(survey.coordinates)
    seeds = survey.grid.geocentric(np.where(known[:, None], given, given[known].mean(axis=0)))
    positions, reached = seeds.copy(), set()
    for seed in sorted(links, key=lambda point: np.isnan(survey.coordinates[point]).sum()):
        waiting = deque([] if seed in reached else [seed])
        reached.add(seed)
        while waiting:
            point = waiting.popleft()
            for other, step in links[point]:
                if other not in reached:
                    positions[other] = positions[point] + step
                    reached.add(other)
                    waiting.append(other)
    return survey.grid.from_geocentric(positions)
