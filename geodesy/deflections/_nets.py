"""The sides and loops of a levelling net. Sides have the rows start and end."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable

import numpy as np

from ..earth import Array

_WIDEST_ANGLE = np.radians(150)


def distinct_sides(sides: Array) -> Array:
    """Each pair of different points once, as it first appears."""
    sides = sides[:, sides[0] != sides[1]]
    if not sides.size:
        return sides
    first = np.unique(np.sort(sides, axis=0), axis=1, return_index=True)[1]
    return sides[:, np.sort(first)]


def chain(order: Array) -> Array:
    """The sides, as the rows start and end, that join points in the given order."""
    return np.array([order[:-1], order[1:]], int)


def delaunay_sides(points: Array) -> Array:
    """The Delaunay net of distinct plane points, or a chain if they lie on one line."""
    from scipy.spatial import Delaunay

    centred = points.T - points.mean(axis=1)
    _, spreads, axes = np.linalg.svd(centred, full_matrices=False)
    if len(centred) < 3 or spreads[1] < 1e-6 * spreads[0]:
        return chain(np.argsort(centred @ axes[0]))
    triangles = Delaunay(centred).simplices
    start, end, opposite = (np.roll(triangles, turn, axis=1).ravel() for turn in range(3))
    first, second = centred[start] - centred[opposite], centred[end] - centred[opposite]
    cosine = (first * second).sum(axis=1) / np.hypot(*first.T) / np.hypot(*second.T)
    # The long side of a sliver, as on the hull, skips a point that lies almost on it.
    keys = np.minimum(start, end).astype(np.int64) * len(centred) + np.maximum(start, end)
    kept = ~np.isin(keys, keys[cosine < np.cos(_WIDEST_ANGLE)])
    return distinct_sides(np.array([start[kept], end[kept]]))


def loops(
    sides: Array, lengths: Array, differences: Array, poll: Callable[[], None]
) -> list[tuple[list[int], float, float]]:
    """Independent small loops, each as its points, its length and the sum of its differences.

    Sides are added from short to long. One that joins points already connected closes a loop
    with the path of fewest sides between them.
    """
    neighbours: dict[int, dict[int, tuple[float, float]]] = defaultdict(dict)
    found = []
    for side in np.argsort(lengths, kind="stable"):
        poll()
        start, end = sides[:, side].tolist()
        path = _path(neighbours, end, start)
        neighbours[start][end] = lengths[side], differences[side]
        neighbours[end][start] = lengths[side], -differences[side]
        if path:
            steps = [neighbours[here][there] for here, there in zip(path, path[1:] + path[:1])]
            length, misclosure = np.sum(steps, axis=0).tolist()
            found.append((path, length, misclosure))
    return found


def _path(neighbours: dict[int, dict[int, tuple[float, float]]], start: int, end: int) -> list[int]:
    """Breadth first; empty if there is no way."""
    towards_end, queue = {end: end}, deque([end])
    while queue and start not in towards_end:
        here = queue.popleft()
        for there in neighbours[here].keys() - towards_end.keys():
            towards_end[there] = here
            queue.append(there)
    if start not in towards_end:
        return []
    path = [start]
    while path[-1] != end:
        path.append(towards_end[path[-1]])
    return path
