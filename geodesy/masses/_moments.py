"""What a merged block remembers of its cells.

A height stack holds the mean, the variance, and the covariance of height with the row and with
the column position, positions being counted in block widths.
"""

from __future__ import annotations

import numpy as np

from ..earth import Array
from ._pyramid import Stacks, block_mean

MEAN, VARIANCE, COVARIANCE = 0, 1, slice(2, 4)


def merge_stacks(stacks: Stacks) -> Stacks:
    """The stacks of the next level. Those of which only the mean is used stay one field deep."""
    return {
        name: block_mean(stack) if name.endswith(("missing", "weighted")) else merge_heights(stack)
        for name, stack in stacks.items()
    }


def merge_heights(stack: Array) -> Array:
    """The height stack of the next level.

        mean       = mean of the four means
        variance   = variance of the four means + mean of the variances
        covariance = covariance of the four means with their places ±¼ + ½ mean of the covariances

    This is the law of total covariance; the ½ is for blocks that are twice as wide. Heights are
    metres, and a covariance is positive where they grow with the row or the column.
    """
    upper, lower = stack[MEAN, ::2], stack[MEAN, 1::2]
    sums, steps = upper + lower, lower - upper
    down = (steps[:, ::2] + steps[:, 1::2]) * 0.25
    across = (sums[:, 1::2] - sums[:, ::2]) * 0.25
    twist = (steps[:, 1::2] - steps[:, ::2]) * 0.25
    merged = np.empty((4, *down.shape), np.float32)
    merged[MEAN] = (sums[:, ::2] + sums[:, 1::2]) * 0.25
    merged[VARIANCE] = down * down + across * across + twist * twist
    merged[COVARIANCE] = down * 0.25, across * 0.25
    if len(stack) > 1:
        inherited = block_mean(stack[1:])
        merged[VARIANCE] += inherited[0]
        merged[COVARIANCE] += inherited[1:] * 0.5
    return merged
