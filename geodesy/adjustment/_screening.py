"""Adjusting observations that may hold blunders, or whose weights may be wrong."""

from __future__ import annotations

import enum
from dataclasses import dataclass, replace

import numpy as np

from ..earth import Array, Deflection, InputError, Progress
from ..survey import Survey
from ._equations import LAST_ANGULAR
from ._gross_blunders import GROSS, BlunderSearch
from ._network import NoConvergenceError, adjust_network
from ._result import Adjustment
from ._settings import NetworkSettings
from ._snooping import DETECTABLE, OUTLIER_LIMIT, Snooping, Suspect
from ._weighting import Weighting

_MOST_ROUNDS = 30
_LARGEST_SEARCHED = 400  # equations
_BENDING = 0.01  # radians: a blunder that changes the figure
_HUBER = 2.0
_ROBUST_ROUNDS = 4
_COMPONENT_ROUNDS = 10
_LEAST_REDUNDANCY = 3.0  # of a kind whose errors are rescaled
_SETTLED = 0.01


class Treatment(enum.Enum):
    """What becomes of outliers, in the order of the dialog's choices."""

    MARK = 0
    REJECT = 1
    ROBUST = 2


class GrossBlunderError(Exception):
    """The net converges only without the observations that ``result`` rejects."""

    def __init__(self, result: Adjustment) -> None:
        super().__init__()
        self.result = result


@dataclass
class Screening:
    """Adjusts one survey. ``start`` follows when a gross blunder has spoilt it."""

    survey: Survey
    settings: NetworkSettings
    start: Array
    deflection: Deflection
    progress: Progress

    def adjust(self, treatment: Treatment, rescales: bool = False) -> Adjustment:
        """``rescales`` feeds the variance components back."""
        result = self._converged(treatment)
        if treatment is not Treatment.MARK:
            result = self._cleaned(result)
        if rescales:
            result = self._rescaled(result, treatment)
        return self._robust(result) if treatment is Treatment.ROBUST else result

    def confirmed(self, result: Adjustment) -> Adjustment:
        """With the suspects that rejection would find, where one linear pass cannot tell."""
        if result.confirmed or (result.snooping.is_complete and not self._is_bent(result)):
            return result
        return replace(result, confirmed=replace(self)._cleaned(result).snooping)

    def weighted(self, weighting: Weighting) -> Adjustment:
        """One adjustment, with these weights."""
        return adjust_network(
            self.survey, self.settings, self.start, self.deflection, self.progress, weighting
        )

    @property
    def _search(self) -> BlunderSearch:
        return BlunderSearch(self.survey, self.settings, self.deflection, lambda: self.progress(0))

    def _converged(self, treatment: Treatment) -> Adjustment:
        try:
            return self.weighted(Weighting())
        except NoConvergenceError:
            trial = self._search.best(self.start, Weighting())
            if trial is None:
                raise
            result = trial.result
            sizes = np.abs(result.residuals / result.equations.error)[result.rejected]
            if not sizes.size or sizes.min() < GROSS:
                raise  # the approximate coordinates are at fault
        if treatment is Treatment.MARK:
            raise GrossBlunderError(result)
        self.start = trial.start
        return result

    @staticmethod
    def _is_bent(result: Adjustment) -> bool:
        if not result.snooping.suspects or result.residuals.size > _LARGEST_SEARCHED:
            return False
        angular = result.equations.kind <= LAST_ANGULAR
        worst = result.snooping.suspects[0]
        errors = np.nan_to_num(result.estimated_errors[worst.equation] * angular[worst.equation])
        return bool(max(abs(errors), *np.abs(result.residuals * angular)) > _BENDING)

    def _cleaned(self, result: Adjustment) -> Adjustment:
        """Rejects one by one. A rejected observation stays among the suspects, with its rivals."""
        found: list[Suspect] = []
        for _ in range(_MOST_ROUNDS):
            if not (suspects := result.snooping.suspects):
                break
            worst, trial = suspects[0], None
            if self._is_bent(result):
                trial = self._search.best(self.start, result.weighting, [worst.equation])
            if trial and trial.result.residuals.size == result.residuals.size:
                index = int(np.flatnonzero(trial.result.rejected & ~result.rejected)[0])
                alike = np.array([worst.equation, *worst.rivals])
                rivals = alike[alike != index] if index in alike else alike[:0]
                found.append(Suspect(index, rivals, worst.statistic))
                result, self.start = trial
                continue
            which = [suspect.equation for suspect in suspects]
            try:
                fewer = self.weighted(result.weighting.setting(result.equations, which, 0))
            except InputError:
                break
            if fewer.residuals.size != result.residuals.size:
                break
            found, result = found + suspects, fewer
        last = result.snooping
        return replace(result, confirmed=Snooping(found + last.suspects, True, last.spread))

    def _rescaled(self, result: Adjustment, treatment: Treatment) -> Adjustment:
        """Förstner's iteration. Outliers take no part in it, or they would pass for noise."""
        before = self.confirmed(result) if treatment is Treatment.MARK else result
        suspects = [s.equation for s in before.snooping.suspects if s.statistic < GROSS]
        limit = 2 * OUTLIER_LIMIT * before.snooping.spread
        gross = [s.equation for s in before.snooping.suspects if s.statistic > limit]
        weighting = result.weighting.setting(result.equations, suspects, 1)
        current = self.weighted(weighting.setting(result.equations, gross, 0))
        for _ in range(_COMPONENT_ROUNDS):
            errors = dict(current.weighting.errors)
            for kind, _, redundancy, sigma in current.components:
                if redundancy >= _LEAST_REDUNDANCY and abs(sigma - 1) > _SETTLED:
                    errors[kind] = float(np.clip(errors.get(kind, 1.0) * sigma, 0.01, 100))
            if errors == current.weighting.errors:
                break
            current = self.weighted(replace(current.weighting, errors=errors))
        result = self.weighted(replace(weighting, errors=current.weighting.errors))
        return result if treatment is Treatment.MARK else self._cleaned(result)

    def _robust(self, result: Adjustment) -> Adjustment:
        """Huber's weights min(1, 2 / |w|) on what rejection has left."""
        snooping = result.snooping
        deviations = result.detectable_biases / DETECTABLE * snooping.spread
        for _ in range(_ROBUST_ROUNDS):
            sizes = np.nan_to_num(np.abs(result.estimated_errors / deviations))
            factors = np.where(result.rejected, 0, _HUBER / np.maximum(sizes, _HUBER))
            if np.abs(factors - result.weight_factors).max() < _SETTLED:
                break
            result = self.weighted(result.weighting.setting(result.equations, slice(None), factors))
        return replace(result, confirmed=snooping)
