"""Finding the points that nothing determines, and the equations that go with them."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..earth import Array
from ..survey import Survey
from ._equations import PLUMB_KINDS, Equations, Kind
from ._normal_equations import NormalEquations
from ._unknowns import Unknowns, observed_axes

_SINGULAR = 1e-12


def unplaced(survey: Survey, equations: Equations, approximate: Array) -> Array:
    """The points that need a position and have not even an approximate one."""
    needed = observed_axes(survey, equations)[:, 0]
    sighted = equations.axis < 0
    needed[equations.station[sighted]] = needed[equations.target[sighted]] = True
    return needed & np.isnan(approximate[:, 0])


def islands(survey: Survey, equations: Equations, held: Array) -> Array:
    """The points that no chain of observations joins to the control, or else to the largest part."""
    from scipy import sparse
    from scipy.sparse import csgraph

    observed = observed_axes(survey, equations)[:, :3]
    anchored = np.any(observed & held, axis=1)
    anchored[equations.target[equations.of_kind(Kind.COORDINATE)]] = True
    station, *others = _ends(survey, equations)
    links = np.hstack([[station, other] for other in others])
    graph = sparse.coo_matrix((np.ones(links.shape[1]), tuple(links)), (anchored.size,) * 2)
    labels = csgraph.connected_components(graph, directed=False)[1]
    rooted = labels[anchored] if anchored.any() else np.bincount(labels).argmax()
    return observed.any(axis=1) & ~np.isin(labels, rooted)


def loose_axes(design: Any, unknowns: Unknowns, normal: NormalEquations) -> Array:
    """(point, axis): the coordinates that move along a singular direction.

    Points that are loose on their own come first: one of them may be a pin of a free datum,
    against which the whole net would seem to move.
    """
    columns, matrix = unknowns.coordinate_columns, (design.T @ design).tocsr()
    first, second = np.broadcast_arrays(columns[:, :, None], columns[:, None, :])
    blocks = np.asarray(matrix[first.ravel(), second.ravel()]).reshape(first.shape)
    blocks = blocks * ((first >= 0) & (second >= 0))
    sizes = np.trace(blocks, axis1=1, axis2=2)
    blocks = blocks / np.where(sizes > 0, sizes, 1)[:, None, None]
    values, vectors = np.linalg.eigh(blocks + np.eye(3) * (first < 0))
    loose = np.any((np.abs(vectors) > 1e-3) & (values < _SINGULAR)[:, None, :], axis=2)
    return loose if loose.any() else np.isin(columns, normal.undetermined())


def without_axes(survey: Survey, equations: Equations, loose: Array) -> Equations:
    """Without the equations that bear on these coordinates: (point, axis)."""
    in_plan, in_height = loose[:, 0] | loose[:, 1], loose[:, 2]
    ends = _ends(survey, equations)
    needs_plan = equations.axis < 2
    is_level = np.isin(equations.kind, [Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.BEARING])
    is_level |= np.isin(equations.kind, [Kind.HORIZONTAL_DISTANCE, *PLUMB_KINDS])
    is_level |= np.isin(equations.axis, [0, 1, 3, 4])
    lost = (in_plan[ends].any(axis=0) & needs_plan) | (in_height[ends].any(axis=0) & ~is_level)
    return Equations(*(part[~lost] for part in equations))


def _ends(survey: Survey, equations: Equations) -> Array:
    """Station, target and backsight of each equation. The target stands in for what it lacks."""
    behind = equations.backsights(survey)
    ends = np.array([equations.station, equations.target, behind])
    return np.where(ends < 0, equations.target, ends)
