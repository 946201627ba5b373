"""Sparse normal equations with datum constraints."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..earth import Array
from ._datum import Constraints
from ._selected_inverse import selected_inverse

_RIDGE = 1e-14  # lets a singular matrix be factored, so that the cause can be found
_SMALLEST_PIVOT = 1e-11
_MOST_REFINEMENTS, _REFINED = 5, 1e-9


class NormalEquations:
    """The matrix is made regular by weights on the pins, which a term of low rank takes off again
    while it puts the constraints on (Woodbury's identity). So it stays sparse.
    """

    def __init__(self, design: Any, constraints: Constraints) -> None:
        from scipy import sparse
        from scipy.sparse import linalg

        normal, defect = design.T @ design, constraints.pins.size
        diagonal = normal.diagonal()
        self._scale = np.where(diagonal > 0, diagonal, 1) ** -0.5
        pins = np.zeros((diagonal.size, defect))
        pins[constraints.pins, np.arange(defect)] = 1
        scaling = sparse.diags(self._scale)
        regular = scaling @ normal @ scaling + sparse.diags(pins.sum(axis=1) + _RIDGE)
        self._factor = linalg.splu(
            regular.tocsc(), "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True}
        )
        self.is_singular = bool(self._factor.U.diagonal().min() < _SMALLEST_PIVOT)
        border = (
            np.hstack([np.linalg.qr(constraints.vectors * self._scale[:, None])[0], pins])
            if defect
            else pins
        )
        self._solved = self._factor.solve(border) if defect else border
        core = border.T @ self._solved - np.diag(np.repeat([0.0, 1.0], defect))
        self._taken = (
            np.linalg.solve(core, self._solved.T).T if defect and not self.is_singular else border
        )

    def solve(self, right_side: Array) -> Array:
        """For one right side, or one in each column."""
        scaled = (right_side.T * self._scale).T
        solution = self._factor.solve(scaled) - self._taken @ (self._solved.T @ scaled)
        return (solution.T * self._scale).T

    def refined(self, design: Any, misclosures: Array) -> Array | None:
        """The solution for a design close to the own, by iterative refinement. None if it is not."""
        solution, last = np.zeros(self._scale.size), np.inf
        for _ in range(_MOST_REFINEMENTS):
            change = self.solve(design.T @ (misclosures - design @ solution))
            solution += change
            if (size := np.abs(change).max()) < _REFINED:
                return solution
            if not size < last / 10:
                break
            last = size
        return None

    def undetermined(self) -> Array:
        """The columns that move along a singular direction."""
        probe = np.random.default_rng(0).normal(size=self._scale.size)
        response = np.abs(self._factor.solve(self._factor.solve(probe)))
        return np.flatnonzero(response > 1e-5 * response.max())

    def cofactors(self, pattern: Any, poll: Callable[[], None]) -> Any:
        """The inverse on a pattern that includes the matrix's own."""
        inverse = selected_inverse(self._factor, pattern, poll)
        entries = pattern.tocoo()
        values = np.asarray(inverse[entries.row, entries.col]).ravel()
        for taken, solved in zip(self._taken.T, self._solved.T):
            values -= taken[entries.row] * solved[entries.col]
        entries.data = values * self._scale[entries.row] * self._scale[entries.col]
        return entries.tocsr()
