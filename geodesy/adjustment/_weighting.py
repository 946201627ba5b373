"""Changes to the weights that the observations came with."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..earth import Array
from ._equations import Equations, Kind


@dataclass(frozen=True)
class Weighting:
    """Factors that hold for the same observations in any adjustment of one survey."""

    weights: dict[int, float] = field(default_factory=dict)  # by observation; 0 rejects it
    errors: dict[Kind, float] = field(default_factory=dict)  # from the variance components

    def of(self, equations: Equations) -> Array:
        """The factor on each equation's weight."""
        keys, factors = identities(equations), np.ones(equations.kind.size)
        changed = np.flatnonzero(np.isin(keys, list(self.weights)))
        factors[changed] = [self.weights[key] for key in keys[changed].tolist()]
        return factors

    def setting(self, equations: Equations, which: Any, factors: Array | float) -> Weighting:
        """With other factors on the weights of some equations."""
        keys = identities(equations)[which]
        changes = dict(zip(keys.tolist(), np.broadcast_to(factors, keys.shape).tolist()))
        weights = {**self.weights, **changes}
        return replace(self, weights={key: value for key, value in weights.items() if value != 1})

    def rescaled(self, equations: Equations) -> Equations:
        """With the errors of each kind scaled."""
        factors = np.array([self.errors.get(kind, 1.0) for kind in Kind])
        return equations._replace(error=equations.error * factors[equations.kind])


def identities(equations: Equations) -> Array:
    """A number for each observation, which stays when others come or go."""
    owner = (equations.row.astype(np.int64) + 1) * 2**24 + equations.target
    return (owner * len(Kind) + equations.kind) * 8 + equations.axis + 1


def is_correlated(whiten: Any) -> Array:
    """Which observations share a row of the whitener with another."""
    mixed = np.diff(whiten.indptr) > 1
    return np.bincount(whiten[mixed].indices, minlength=whiten.shape[1]) > 0


def reweighted(whiten: Any, factors: Array) -> Any:
    """The whitener W with factors on the weights.

        W′ = W − C (CᵀC)⁻¹ CᵀW,    C: the columns of the rejected observations

    This gives each rejected one an unknown of its own, so its group keeps the right covariance.
    """
    from scipy import sparse

    if (factors == 1).all():
        return whiten
    if (tied := np.flatnonzero((factors == 0) & is_correlated(whiten))).size:
        columns = whiten[:, tied]
        inverse = sparse.csr_matrix(np.linalg.inv((columns.T @ columns).toarray()))
        whiten = whiten - columns @ (inverse @ (columns.T @ whiten))
    whiten = (whiten @ sparse.diags(np.sqrt(factors))).tocsr()
    whiten.eliminate_zeros()
    return whiten
