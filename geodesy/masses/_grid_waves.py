"""The attraction's dependence on the height difference, as a few waves.

A cell's attraction depends on h − H, its height over the station, so the sum over cells is no
convolution. But a wave exp(iω(h − H)) splits into a factor of the cell and one of the station,
and each wave's sum is one. Waves are bounded, so unlike a power series they survive cliffs.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..earth import Array

_SAMPLES = np.cos(np.linspace(0, np.pi, 97))
_MOST_WAVES = 28
_SPACINGS = (1.0, 1.2, 1.4, 1.7)
_RIDGE = 1e-8


class Waves(NamedTuple):
    """response ≈ Σ cosine · cos ω(rise − middle) + sine · sin ω(rise − middle), per distance.

    Rises are metres of the cell over the station, and ω is in radians per metre. The amplitudes
    are fitted here by weighted least squares.
    """

    middle: float
    wavenumbers: Array  # ω, of which the first is 0
    cosines: Array  # (wave, distance)
    sines: Array


def fit_waves(
    response: Callable[[Array], Array],
    lowest: Array,
    highest: Array,
    importance: Array,
    is_odd: bool,
) -> Waves:
    """The fewest waves whose errors, times each distance's importance, add up to less than 1.

    ``response`` takes rises as (distance, sample); at each distance they occur from ``lowest``
    to ``highest``. Small rises are the most common, and weigh most.
    """
    if is_odd:
        highest = np.maximum(highest, -lowest)
        lowest = -highest
    middle = float(lowest.min() + highest.max()) / 2
    reach = float(highest.max()) - middle
    samples = _SAMPLES[: _SAMPLES.size // 2] if is_odd else _SAMPLES
    rises = ((highest + lowest)[:, None] + (highest - lowest)[:, None] * samples) / 2
    weights = np.exp(-2.0 * samples**2) * np.sqrt(1.01 - samples**2)
    weights = np.sqrt(weights / weights.sum())
    wanted, rises = response(rises) * weights, rises - middle

    def fitted(wavenumbers: Array) -> tuple[float, Array, Array]:
        phases = rises[:, None, :] * wavenumbers[:, None]
        basis = np.sin(phases[:, 1:])
        basis = (basis if is_odd else np.hstack([basis, np.cos(phases)])) * weights
        normal = basis @ basis.transpose(0, 2, 1) + _RIDGE * np.eye(basis.shape[1])
        amplitudes = np.linalg.solve(normal, basis @ wanted[..., None])
        errors = np.linalg.norm((amplitudes * basis).sum(axis=1) - wanted, axis=1)
        return float(errors @ importance), wavenumbers, amplitudes[..., 0].T

    best = (np.inf, np.zeros(1), np.zeros((0, len(rises)))) if is_odd else fitted(np.zeros(1))
    for count in range(1, _MOST_WAVES + 1):
        if best[0] < 1:
            break
        odd_numbers = np.arange(1, 2 * count, 2)
        trials = (
            np.append(0, odd_numbers**spacing / reach) for spacing in _SPACINGS[: 2 * count - 1]
        )
        best = min(best, *map(fitted, trials), key=lambda trial: trial[0])
    _, wavenumbers, amplitudes = best
    sines = np.vstack([np.zeros(len(rises)), amplitudes[: wavenumbers.size - 1]])
    cosines = np.zeros_like(sines) if is_odd else amplitudes[wavenumbers.size - 1 :]
    return Waves(middle, wavenumbers, cosines, sines)
