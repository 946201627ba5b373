"""Finding a blunder so large that it spoils the approximate coordinates and the linearisation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..earth import Array, Deflection, InputError
from ..survey import MEASURED, Survey, approximate
from ._equations import Equations, build_equations
from ._first_step import first_step
from ._last_step import LastStep
from ._network import adjust_network
from ._result import Adjustment
from ._settings import NetworkSettings
from ._weighting import Weighting

_EFFORT = 200_000  # equations, summed over the trials of one search
_LEAST_TRIALS = 6
_FINALISTS = 4
_MOST_BLUNDERS = 4
GROSS = 1000.0  # standard deviations


class Trial(NamedTuple):
    """An adjustment, and the approximate coordinates from which it converged."""

    result: Adjustment
    start: Array


class BlunderSearch(NamedTuple):
    """Leaves out one observation after the other, and builds the figure anew without it."""

    survey: Survey
    settings: NetworkSettings
    deflection: Deflection
    poll: Callable[[], None]

    def best(self, start: Array, weighting: Weighting, also: Sequence[int] = ()) -> Trial | None:
        """The best fit without one more observation, or a few. ``also`` are equations to try."""
        first = self._first_step(start, weighting)
        for _ in range(_MOST_BLUNDERS):
            if first is None:
                return None
            equations, misfits = first.equations, _misfits(first)
            order = np.argsort(-misfits, kind="stable")
            order = order[(equations.row[order] >= 0) & (weighting.of(equations)[order] > 0)]
            ranked = []
            for index in [*also, *order[: max(_EFFORT // order.size // 4, _LEAST_TRIALS)]]:
                fewer = weighting.setting(equations, [index], 0)
                figure = self._figure(equations, fewer, start)
                step = self._first_step(figure, fewer)
                if step and step.equations.kind.size >= equations.kind.size:
                    rank = -1.0 if index in also else _misfits(step).sum()
                    ranked.append((rank, fewer, figure, step))
            ranked.sort(key=lambda entry: entry[0])
            trials = [self._adjust(*entry[1:3]) for entry in ranked[: _FINALISTS + 2 * len(also)]]
            if converged := [trial for trial in trials if trial]:
                return min(converged, key=lambda trial: np.sum(trial.result.whitened**2))
            if also or not ranked or ranked[0][0] > 0.9 * misfits.sum():
                return None
            _, weighting, start, first = ranked[0]
        return None

    def _figure(self, equations: Equations, weighting: Weighting, start: Array) -> Array:
        table = self.survey.observations
        columns = {name: values.copy() for name, values in table.columns.items()}
        for slot in equations.slot[
            (weighting.of(equations) == 0) & (equations.row >= 0) & (equations.slot >= 0)
        ]:
            row, place = divmod(slot, len(MEASURED))
            columns[MEASURED[place]][row] = np.nan
        survey = replace(self.survey, observations=replace(table, columns=columns))
        figure = approximate(survey, self.poll).coordinates
        return np.where(np.isnan(figure), start, figure)

    def _first_step(self, start: Array, weighting: Weighting) -> LastStep | None:
        job, flat = (self.survey, self.settings), np.zeros(len(start))
        try:
            equations = build_equations(*job, start, self.deflection, flat)
            return first_step(*job, equations, start, self.deflection, weighting)[0]
        except InputError:
            return None

    def _adjust(self, weighting: Weighting, start: Array) -> Trial | None:
        self.poll()
        try:
            result = adjust_network(
                self.survey, self.settings, start, self.deflection, weighting=weighting
            )
        except InputError:
            return None
        return Trial(result, start)


def _misfits(step: LastStep) -> Array:
    return np.abs(step.whiten @ step.linearisation.misclosures)
