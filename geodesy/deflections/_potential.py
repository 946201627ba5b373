"""The disturbing potential by the quickest way: in bands, which are kept, or by the direct sum."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ..earth import Array, Progress, Tally, local_axes, run_jobs, stage
from ._bands import Band, band_numbers, groups, tile_numbers
from ._global_model import disturbing_field
from ._gravity_model import GravityModel
from ._harmonics import synthesise
from ._lumped import ORDERS_AT_ONCE, Orders

_BANDS_KEPT = 6  # up to 16 MB each
_POINTS_PER_JOB = 65_536
# A band takes as long as so many points of the direct sum, and that as long to start as so many bands.
_POINTS_PER_BAND, _BANDS_PER_START = 16, 6


class DisturbingPotential:
    """T of one model. Threads may share it."""

    def __init__(self, model: GravityModel) -> None:
        self._orders: list[Orders] = []
        self._kept: dict[int, Array] = {}
        self._lock = threading.Lock()
        self._model = replace(model)  # a twin, so that this object does not keep the model alive

    def at(self, points: Array, progress: Progress) -> Array:
        """T in m²/s², and its gradient east, north and up on the sphere.

        The points are rows of longitude from −π to π, geocentric latitude and distance.
        """
        result = np.empty((4, points.shape[1]))
        numbers = band_numbers(points[1], points[2])
        bands = {int(numbers[members[0]]): members for members in groups(numbers)}
        sparse = [n for n in bands if bands[n].size < _POINTS_PER_BAND and n not in self._kept]
        share = 0.0
        if len(sparse) > _BANDS_PER_START:
            members = np.concatenate([bands.pop(number) for number in sparse])
            share = members.size / (members.size + _POINTS_PER_BAND * len(bands))
            result[:, members] = self._summed(points[:, members], stage(progress, 0, share))
        tally = Tally(stage(progress, share, 1), sum(members.size for members in bands.values()))
        # Those at hand come first, before new ones push them out.
        for number in sorted(bands, key=lambda number: number not in self._kept):
            band, members = Band.numbered(number, self._model.degree), bands[number]
            lumped = self.lumped(number, tally.poll)
            by_tile = np.concatenate(groups(tile_numbers(points[0, members], points[1, members])))
            parts = np.array_split(members[by_tile], members.size // _POINTS_PER_JOB + 1)
            jobs = (partial(band.evaluate, lumped, points[:, part]) for part in parts)
            for values, part in zip(run_jobs(jobs, tally.poll), parts):
                values[1] /= np.cos(points[1, part])
                values[1:3] /= points[2, part]
                result[:, part] = values
                tally.add(part.size)
        return result

    def lumped(self, number: int, poll: Callable[[], None]) -> Array:
        """A band's lumped coefficients."""
        lumped = self._kept.get(number)
        if lumped is None:
            band = Band.numbered(number, self._model.degree)
            jobs = (
                partial(orders.lumped, band.latitudes.nodes, band.radii.nodes)
                for orders in self._prepared(poll)[: band.highest_order // ORDERS_AT_ONCE + 1]
            )
            lumped = np.concatenate(list(_polled(run_jobs(jobs, poll), poll)), axis=1)
        with self._lock:
            self._kept.pop(number, None)
            self._kept[number] = lumped
            if len(self._kept) > _BANDS_KEPT:
                del self._kept[next(iter(self._kept))]
        return lumped

    def _prepared(self, poll: Callable[[], None]) -> list[Orders]:
        if not self._orders:
            model = self._model
            # The ellipsoid's field has order 0 only, which saves a copy of the rest.
            lowest = replace(model, coefficients=model.coefficients[..., :ORDERS_AT_ONCE])
            jobs = (
                partial(Orders.of, model if first else disturbing_field(lowest), first)
                for first in range(0, model.degree + 1, ORDERS_AT_ONCE)
            )
            self._orders = list(run_jobs(jobs, poll))
        return self._orders

    def _summed(self, points: Array, progress: Progress) -> Array:
        longitude, latitude, distance = points
        positions = local_axes(longitude, latitude)[:, 2] * distance[:, None]
        potential, gradient = synthesise(disturbing_field(self._model), positions, progress)
        return np.vstack([potential, gradient.T])


def _polled(results: Iterator[Array], poll: Callable[[], None]) -> Iterator[Array]:
    for result in results:
        poll()
        yield result
