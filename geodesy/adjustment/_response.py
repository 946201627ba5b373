"""How the adjusted coordinates follow the deflections."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..earth import Array, Deflection
from ..survey import PROBE, Survey, probes
from ._equations import Kind, trigonometric_rises
from ._geoid import GeoidAlongSights
from ._geoid_offset import GeoidOffset
from ._last_step import LastStep
from ._settings import NetworkSettings
from ._unknowns import PER_POINT


@dataclass(frozen=True)
class NetworkResponse:
    """One more step of the adjustment, with the normal equations as they are factored.

        δx = (AᵀPA)⁻¹ AᵀP (δl − J δp)

    δp are the changes of ξ, η and, under levelled heights, of the geoid; J has the derivatives by
    them. δl are those of the observations that were reduced with them. Metres and radians.
    """

    survey: Survey
    settings: NetworkSettings
    approximate: Array
    deflection: Deflection
    geoid: GeoidAlongSights
    step: LastStep
    offset: GeoidOffset | None = None

    def __call__(self, modes: Deflection) -> Array:
        """(point, east or north or height, pattern); 0 for a coordinate that is not adjusted."""
        moves = self._moves(modes, self.geoid.rises(modes))
        if self.geoid.is_needed and self.settings.deflection_errors:
            estimated = modes + Deflection(moves[:, 3], moves[:, 4])
            moves = self._moves(modes, self.geoid.rises(estimated))
        return moves[:, :3]

    def _moves(self, modes: Deflection, geoid: Array) -> Array:
        step, equations, patterns = self.step, self.step.equations, geoid.shape[1]
        parameters = np.zeros((len(geoid), PER_POINT, patterns))
        parameters[:, 2] = geoid * self.settings.levelled
        parameters[:, 3], parameters[:, 4] = modes.xi, modes.eta
        gaps = -(self._by_points @ parameters.reshape(-1, patterns))

        which = equations.of_kind(Kind.COORDINATE, Kind.DEFLECTION)
        gaps[which] = 0  # these move with their parameters
        which = equations.of_kind(Kind.HEIGHT_DIFFERENCE)
        gaps[which] += geoid[equations.target[which]] - geoid[equations.station[which]]
        if (which := equations.of_kind(Kind.TRIGONOMETRIC_HEIGHT)).size:
            per_xi, per_eta = self._rise_derivatives[:, equations.row[which], None]
            at_station = modes[equations.station[which]]
            gaps[which] += per_xi * at_station.xi + per_eta * at_station.eta

        moves = np.zeros((step.unknowns.values.size, patterns))
        moves[step.unknowns.adjusted] = step.normal.solve(step.design.T @ (step.whiten @ gaps))
        moves = moves[: step.unknowns.first_orientation].reshape(parameters.shape)
        if self.offset:
            moves += self.offset.moves[..., None] * self.offset.fitting(-(step.whiten @ gaps))
        return moves

    @cached_property
    def _by_points(self) -> Any:
        derivatives = self.step.linearisation.by_all_parameters()
        return derivatives[:, : self.step.unknowns.first_orientation]

    @cached_property
    def _rise_derivatives(self) -> Array:
        """Of each row's trigonometric height difference, by ξ and by η at its station."""
        base, *probed = (
            trigonometric_rises(
                self.survey, self.settings, self.approximate, self.deflection + step
            )
            for step in (Deflection.zeros(1), *probes(np.ones(1, bool)))
        )
        return np.nan_to_num(np.array(probed) - base) / PROBE
