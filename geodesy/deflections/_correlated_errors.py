"""The errors of deflections, which neighbouring stations share."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..earth import Array, Deflection

_MOST_DISTINCT_PLACES = 1200
_MODES_AT_ONCE = 100


@dataclass(frozen=True)
class DeflectionErrors:
    """Standard deviations in radians, and the metres over which their correlation falls to 1/e.

        cov(ξᵢ, ξⱼ) = σᵢ σⱼ exp(−sᵢⱼ / L)

    and the same for η, which is independent of ξ. L = 0 makes the stations independent, and an
    infinite L gives them one common error. NaN stands for unknown.
    """

    deviation: Deflection
    correlation_length: Array

    def __getitem__(self, index: Any) -> DeflectionErrors:
        return DeflectionErrors(self.deviation[index], self.correlation_length[index])

    def correlations(self, places: Array) -> Array:
        """Between all stations, whose places are rows of metres.

        Unequal lengths give (Lᵢ Lⱼ / M) exp(−s / √M) with M = (Lᵢ² + Lⱼ²) / 2, Paciorek's
        construction, which keeps the matrix positive.
        """
        from scipy.spatial.distance import cdist

        length = np.clip(np.nan_to_num(self.correlation_length), 1e-6, 1e15)
        mean_square = np.add.outer(length**2, length**2) / 2
        likeness = np.outer(length, length) / mean_square
        correlations = likeness * np.exp(-cdist(places, places) / np.sqrt(mean_square))
        is_alone = ~(self.correlation_length > 0)
        correlations[is_alone] = correlations[:, is_alone] = 0
        np.fill_diagonal(correlations, 1)
        return correlations

    def modes(self, places: Array) -> Iterator[Deflection]:
        """Patterns of error, as (station, mode), that occur independently with a variance of 1.

        The variance of anything linear in the deflections is the sum of its squared responses to
        them. Beyond 1,200 stations the closest share one error, which overstates the result.
        """
        deviations = np.nan_to_num([self.deviation.xi, self.deviation.eta])
        erring = np.flatnonzero(deviations.any(axis=0) & np.isfinite(places).all(axis=1))
        if not erring.size:
            return
        leaders, leader_of = _spread_out(places[erring])
        chosen = erring[leaders]
        sizes, patterns = np.linalg.eigh(self[chosen].correlations(places[chosen]))
        patterns = (patterns * np.sqrt(np.abs(sizes)))[:, sizes > 1e-12 * sizes[-1]]
        for start in range(0, patterns.shape[1], _MODES_AT_ONCE):
            part = patterns[leader_of, start : start + _MODES_AT_ONCE]
            unit = np.zeros((len(places), part.shape[1]))
            unit[erring] = part
            yield Deflection(unit * deviations[0, :, None], np.zeros_like(unit))
            yield Deflection(np.zeros_like(unit), unit * deviations[1, :, None])


def _spread_out(places: Array) -> tuple[Array, Array]:
    """A bounded choice of the places, each farthest from those before, and the nearest to each."""
    count = len(places)
    if count <= _MOST_DISTINCT_PLACES:
        return np.arange(count), np.arange(count)
    leaders, nearest, distances = [], np.zeros(count, int), np.full(count, np.inf)
    for number in range(_MOST_DISTINCT_PLACES):
        leaders.append(distances.argmax())
        new = np.linalg.norm(places - places[leaders[-1]], axis=1)
        nearest[new < distances], distances = number, np.minimum(new, distances)
    return np.array(leaders), nearest
