"""Closing a traverse section by section, from one known bearing or point to the next."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..earth import Array, wrap_angle


class ClosedSection(NamedTuple):
    """Between two places on the route. The misclosure is computed minus known."""

    start: int
    end: int
    misclosure: float  # radians or metres
    size: float  # the number of its angles, or its length in metres


def close_bearings(
    turns: Array, known: dict[float, tuple[int, float]], loop: float
) -> tuple[Array, dict[tuple[float, float], float]]:
    """The legs' bearings, with each section's misclosure spread equally over its angles.

    ``turns`` are the bearings less the first. Places count angles: leg k lies at k + 1, the first
    backsight at 0, and a side sight halfway between two legs. ``known`` gives for some places a leg
    and the bearing that follows for it. ``loop`` is the misclosure of a loop's angles, or NaN.
    Also returns the misclosures by the places of each section's ends.
    """
    count, ordered = turns.size, sorted(known)
    gaps = [turns[known[place][0]] - known[place][1] for place in ordered]
    if math.isfinite(loop):
        ordered, gaps = [*ordered, ordered[0] + count], [*gaps, gaps[0] + loop]
    misclosures = wrap_angle(np.diff(gaps))
    sums = gaps[0] + np.append(0, np.cumsum(misclosures))
    places = np.arange(1, count + 1)
    corrections = np.interp(places, ordered, sums)
    if math.isfinite(loop):  # the legs before the first known one belong to the last section
        round_again = np.interp(places + count, ordered, sums) - loop
        corrections = np.where(places < ordered[0], round_again, corrections)
    return turns - corrections, dict(zip(zip(ordered, ordered[1:]), misclosures.tolist()))


def section_gaps(steps: Array, known: Array) -> dict[tuple[int, int], float]:
    """Along one axis: the misclosure between each two known values that the steps connect."""
    held = np.flatnonzero(np.isfinite(known)).tolist()
    gaps = {
        (start, end): float(steps[start:end].sum() - (known[end] - known[start]))
        for start, end in zip(held, held[1:])
    }
    return {ends: gap for ends, gap in gaps.items() if math.isfinite(gap)}


def close_steps(steps: Array, known: Array, weights: Array) -> Array:
    """Along one axis: the stations, with each misclosure spread by the legs' weights (Bowditch).

    Stations beyond the known ones hang on the nearest. Those that no steps reach are NaN.
    """
    summed, run, chains = (
        np.append(0, np.cumsum(part)) for part in (np.nan_to_num(steps), weights, np.isnan(steps))
    )
    values = np.full(known.size, np.nan)
    for chain in np.unique(chains[np.isfinite(known)]):
        members = chains == chain
        held = members & np.isfinite(known)
        values[members] = (summed - np.interp(run, run[held], (summed - known)[held]))[members]
    return values


def spend_on_geoid(
    gaps: dict[tuple[int, int], float], converted: Array, weights: Array
) -> tuple[float, dict[tuple[int, int], float]]:
    """The rise of the geoid that fits the height misclosures best, and those that remain.

    ``converted`` says how each station's known height follows the geoid. NaN if no section tells.
    """
    changes = {ends: float(converted[ends[1]] - converted[ends[0]]) for ends in gaps}
    telling = [ends for ends in gaps if changes[ends]]
    if not telling:
        return math.nan, gaps
    offset = np.average(
        [gaps[ends] / changes[ends] for ends in telling],
        weights=[changes[ends] ** 2 / weights[slice(*ends)].sum() for ends in telling],
    )
    left = {ends: gap - changes[ends] * offset for ends, gap in gaps.items() if telling != [ends]}
    return float(offset), left
