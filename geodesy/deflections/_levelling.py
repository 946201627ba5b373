"""Astronomical levelling: geoid heights from deflections along the sides of a net (Ramsayer)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..earth import Array, Deflection, Ellipsoid, Progress, Sight, no_progress, zenith_correction

_POINTS_AT_ONCE = 256


@dataclass(frozen=True)
class Levelling:
    """Metres. Points that no side joins to the held one, and their sides, have NaN."""

    heights: Array
    errors: Array
    lengths: Array
    differences: Array  # of each side, from its deflections alone
    residuals: Array  # adjusted minus that
    unit_error: float  # of a side of 1 km; NaN without loops
    redundancy: int


def level(
    ellipsoid: Ellipsoid,
    places: Array,
    deflection: Deflection,
    error: Deflection | None,
    sides: Array,
    held: int,
    weight_power: int,
    progress: Progress = no_progress,
) -> Levelling:
    """Adjust geoid heights above the held point's, with weights 1 / length ** weight_power.

        N₂ − N₁ = −(ε₁ + ε₂) s / 2,    ε = ξ cos A + η sin A        (Ramsayer 1972)

    N and the side's length s are metres; its azimuth A runs from 1 to 2 at both ends.

    ``places`` are geocentric, and ``sides`` has the rows start and end. The errors carry the
    deflections' own through the adjustment, since neighbouring sides share them, and add the
    part of the misclosures that those do not explain. Without ``error`` they are left out.
    """
    from scipy import sparse
    from scipy.sparse import csgraph, linalg

    count, (start, end) = len(places), sides
    lengths, slopes, incidence = side_equations(ellipsoid, places, sides)
    slopes = slopes.tocsr()
    differences = slopes @ np.nan_to_num(np.append(deflection.xi, deflection.eta))
    variances = np.nan_to_num(np.append(error.xi, error.eta)) ** 2 if error else np.zeros(2 * count)

    labels = csgraph.connected_components(incidence.T @ incidence, directed=False)[1]
    joined = labels == labels[held]
    free = np.flatnonzero(joined & (np.arange(count) != held))
    weights = (lengths / 1000) ** -float(weight_power) * joined[start]
    weighted = incidence[:, free].T @ sparse.diags(weights)
    normal = linalg.splu((weighted @ incidence[:, free]).tocsc())
    heights = np.where(joined, 0.0, np.nan)
    heights[free] = normal.solve(weighted @ differences)
    residuals = heights[end] - heights[start] - differences

    carried, cofactors = np.zeros((2, count))
    right_sides = (weighted @ slopes).tocsr()
    expected_squares = weights @ (slopes.power(2) @ variances)
    for first in range(0, free.size if error else 0, _POINTS_AT_ONCE):
        progress(first / free.size)
        part = slice(first, first + _POINTS_AT_ONCE)
        inverse = normal.solve(np.eye(free.size, free[part].size, -first))
        gains = right_sides.T @ inverse
        carried[free[part]], cofactors[free[part]] = variances @ gains**2, np.diag(inverse[part])
        expected_squares -= (right_sides[part].T.multiply(gains).T @ variances).sum()
    redundancy = int(joined[start].sum()) - free.size
    squares = weights @ np.nan_to_num(residuals) ** 2
    excess = max(squares - expected_squares, 0) / redundancy if redundancy else 0.0
    return Levelling(
        heights,
        np.where(joined, np.sqrt(carried + excess * cofactors), np.nan),
        lengths,
        differences,
        residuals,
        (squares / redundancy) ** 0.5 if redundancy else np.nan,
        redundancy,
    )


def side_equations(ellipsoid: Ellipsoid, places: Array, sides: Array) -> tuple[Array, Any, Any]:
    """The sides' lengths s, and the matrices of N₂ − N₁ = −(ε₁ + ε₂) s / 2 (Ramsayer 1972).

    The first takes all ξ, then all η, to the right side; the second takes all N to the left one.
    """
    from scipy import sparse

    forward, backward = (Sight.between(ellipsoid, *places[ends]) for ends in (sides, sides[::-1]))
    lengths, rows = forward.distance, np.arange(sides.shape[1])

    def by_side(at_start: Array, at_end: Array) -> Any:
        entries = np.append(at_start, at_end), (np.tile(rows, 2), sides.ravel())
        return sparse.csc_matrix(entries, (rows.size, len(places)))

    slopes = [
        by_side(
            -zenith_correction(unit, forward.azimuth) * lengths / 2,
            zenith_correction(unit, backward.azimuth) * lengths / 2,
        )
        for unit in (Deflection(*pair) for pair in np.eye(2))
    ]
    return lengths, sparse.hstack(slopes), by_side(-np.ones(rows.size), np.ones(rows.size))
