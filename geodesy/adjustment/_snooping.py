"""Baarda's data snooping, for correlated observations too."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..earth import Array

OUTLIER_LIMIT = 3.29  # one false alarm in a thousand
DETECTABLE = 4.13  # the shift of w that this limit finds four times in five
UNCONTROLLED = 1e-4
_MOST_STEPS = 300
_LOOK_AHEAD = 8
_COLUMNS_AT_ONCE = 16
_LEAST_FOR_A_SPREAD = 8  # degrees of freedom
_LINEAR_RANGE = 200.0


class Suspect(NamedTuple):
    """An equation that fails the test, and those that would explain the misfit as well."""

    equation: int
    rivals: Array
    statistic: float  # |w|


class Snooping(NamedTuple):
    """The suspects, the worst first. Unless ``is_complete``, adjust without them and look again."""

    suspects: list[Suspect]
    is_complete: bool = True
    spread: float = 1.0  # by which the limit was raised


class Reliability(NamedTuple):
    """What the test of each observation needs, with M = P Qᵥᵥ P."""

    weighted: Array  # Pv
    diagonal: Array  # of M
    weights: Array  # the diagonal of P
    columns: Callable[[Array], Array]  # of M, as rows

    @property
    def deviations(self) -> Array:
        """√Mᵢᵢ, or NaN for an observation that nothing checks."""
        is_checked = (self.diagonal > UNCONTROLLED * self.weights) & (self.weights > 0)
        return np.sqrt(np.where(is_checked, self.diagonal, np.nan))

    @property
    def statistics(self) -> Array:
        """wᵢ = (Pv)ᵢ / √Mᵢᵢ."""
        return self.weighted / self.deviations

    def without(self, direction: Array, statistic: float) -> Reliability:
        """After one more unknown, which takes uuᵀ from M and u·w from Pv. ``columns`` stays."""
        return self._replace(
            weighted=self.weighted - direction * statistic, diagonal=self.diagonal - direction**2
        )


def snoop(test: Reliability, freedom: int) -> Snooping:
    """Take out the largest |w| and test the rest again, so that a blunder marks no neighbour.

    Wrong weights raise all w alike, so the limit grows with their robust spread. That is taken
    with the suspect out, and a few steps further on, so that no blunder hides itself or another.
    """
    has_spread = freedom >= _LEAST_FOR_A_SPREAD
    most = min(freedom // 3 if has_spread else freedom, _MOST_STEPS)
    taken = np.empty((most, test.weights.size))
    suspects: list[Suspect] = []
    count, spread, is_complete = 0, 1.0, True
    deviations, statistics = _tested(test)
    ready: dict[int, Array] = {}
    for step in range(most + 1):
        sizes = np.abs(statistics)
        worst = int(sizes.argmax())
        size = float(sizes[worst])
        if size <= OUTLIER_LIMIT or step > count + _LOOK_AHEAD:
            break
        # What a gross blunder leaves behind may be the error of the linearisation.
        if step == most or (count and size * _LINEAR_RANGE < suspects[0].statistic):
            is_complete = step == most and count < step
            break
        if worst not in ready:  # several columns cost little more than one
            failing = np.flatnonzero(sizes > OUTLIER_LIMIT)
            likely = failing[np.argsort(-sizes[failing], kind="stable")[:_COLUMNS_AT_ONCE]]
            ready = dict(zip(likely.tolist(), test.columns(likely)))
        column = ready[worst] - taken[:step, worst] @ taken[:step]
        taken[step] = column / deviations[worst]
        test = test.without(taken[step], statistics[worst])
        before, (deviations, statistics) = (deviations, statistics), _tested(test)
        checked = statistics[np.isfinite(deviations)]
        scale = _spread(checked, freedom - step - 1) if has_spread else 1.0
        limit = OUTLIER_LIMIT * scale
        suspects.append(Suspect(worst, _rivals(*before, taken[step], worst, limit), size))
        if size > limit:
            count = step + 1
        if size > limit or not step:
            spread = scale
    return Snooping(suspects[:count], is_complete, spread)


def _tested(test: Reliability) -> tuple[Array, Array]:
    """The deviations, and the statistics with 0 for what nothing checks."""
    deviations = test.deviations
    statistics = test.weighted / deviations
    statistics[np.isnan(statistics)] = 0
    return deviations, statistics


def _spread(statistics: Array, freedom: int) -> float:
    """1, unless the median of |w| shows beyond chance that the errors are too small."""
    sizes, chance = 1.4826 * np.abs(statistics), 1 + 2.3 / np.sqrt(freedom)
    if 2 * np.count_nonzero(sizes > chance) < max(sizes.size, 1):  # spares the median
        return 1.0
    spread = float(np.median(sizes))
    return spread if spread > chance else 1.0


def _rivals(
    deviations: Array, statistics: Array, direction: Array, worst: int, limit: float
) -> Array:
    """Those that fail too, and whose removal would clear the worst: |wᵢ − ρ wⱼ| / √(1 − ρ²) passes."""
    failing = np.flatnonzero(np.abs(statistics) > limit)
    theirs, correlations = statistics[failing], direction[failing] / deviations[failing]
    left = np.abs(statistics[worst] - correlations * theirs)
    clears = left <= limit * np.sqrt(np.maximum(1 - correlations**2, 0)) + 1e-4 * abs(theirs)
    return failing[clears & (failing != worst)]
