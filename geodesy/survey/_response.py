"""How results follow the deflections, and the errors that they take from them."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..deflections import DeflectionErrors
from ..earth import ARCSECOND, Array, Deflection, Progress, no_progress

Response = Callable[[Deflection], Array]
"""From changes of the deflections, as (point, pattern), to those of results, as (..., pattern)."""

PROBE = ARCSECOND
"""The step of difference quotients. Results are linear in it to a part in 100,000."""


class PointErrors(NamedTuple):
    """The errors of the deflections at a survey's points. ``places`` are rows of metres."""

    errors: DeflectionErrors
    places: Array
    lender: Array  # the point whose deflection, and so whose error, each one has

    def carried(self, response: Response, progress: Progress = no_progress) -> Array:
        """The standard deviations that the deflections give to results.

            σ² = Σ response(mode)²

        For the error between two points, pass the difference of their responses.
        """
        lenders, lender_of = np.unique(self.lender, return_inverse=True)
        variances = response(Deflection.zeros((self.lender.size, 1)))[..., 0] ** 2
        done = 0
        for modes in self.errors[lenders].modes(self.places[lenders]):
            progress(done / (2 * lenders.size))
            variances += np.sum(response(modes[lender_of]) ** 2, axis=-1)
            done += modes.xi.shape[1]
        return np.sqrt(variances)


def probes(at: Array) -> tuple[Deflection, Deflection]:
    """A step in ξ and one in η, at the points of a mask."""
    step, zero = at * PROBE, np.zeros(at.size)
    return Deflection(step, zero), Deflection(zero, step)
