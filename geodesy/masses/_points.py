"""Deflections of the vertical at stations, from masses."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from .._deflection import Deflection
from .._ellipsoid import normal_gravity
from .._jobs import Progress, Tally, no_progress, run_jobs
from .._raster import Raster
from .._units import GRAVITATIONAL_CONSTANT, Array
from .._window import Window
from ._layout import Layout
from ._model import Interface, Masses, MassModel, Surface
from ._near_zones import NearCells, PrismZone, SmoothZone
from ._plane import LocalPlane, cell_steps
from ._pyramid import Pyramid
from ._radius import default_radius
from ._zones import Blocks, BlockZone, Stations, Zone

_BATCH_SIZE = 128
_GROUP_CELLS = 1024
_GROUP_METRES = 100_000


@dataclass(frozen=True)
class TerrainDeflections:
    """The part of the deflection that the masses cause. NaN marks stations off the terrain."""

    deflection: Deflection
    height: Array
    """Where each station was computed, in metres."""
    ground: Array
    """The DEM's height at each station."""
    coverage: Array
    """The share of each station's disc in which the terrain is known, 0 to 1."""
    radius: float

    def __getitem__(self, index: slice) -> TerrainDeflections:
        return TerrainDeflections(
            self.deflection[index],
            self.height[index],
            self.ground[index],
            self.coverage[index],
            self.radius,
        )


def deflections_at_points(
    model: MassModel,
    x: Array,
    y: Array,
    height: Array | None = None,
    *,
    progress: Progress = no_progress,
    executor: Executor | None = None,
) -> TerrainDeflections:
    """The deflection that a model's masses cause at stations.

    ``x`` and ``y`` are in the DEM's CRS. ``height`` is in metres above sea level and may lie
    above or below the ground; None or NaN puts a station on the ground. Raise from ``progress``
    to stop. Without an ``executor`` the work runs on a few threads.
    """
    x, y, height = (
        np.array(values, float).ravel()
        for values in np.broadcast_arrays(x, y, np.nan if height is None else height)
    )
    positions = np.stack(model.dem.positions(x, y))
    usable = np.flatnonzero(model.covers(x, y))
    tally = Tally(progress, usable.size)
    masses = Masses(model, tally.poll)
    pyramid = Pyramid(masses, tally.poll)
    radius = model.radius or default_radius(model, x, y)
    longitude, latitude = model.dem.crs.to_geographic(x, y)

    def batches() -> Iterator[_Batch]:
        for square, members in _groups(model.dem, positions, usable):
            layout = Layout.of(LocalPlane(model.dem, square, radius), radius)
            plane, at = layout.plane, positions[:, members]
            stations = Stations(at, plane.points(*at), plane.steps_at(*at), height[members])
            north = plane.tangent.north(longitude[members], latitude[members])
            levels = reversed(layout.levels)  # coarse first leaves the finest tiles in the cache
            far = [Blocks.around(pyramid, layout, stations.cells, level) for level in levels]
            near = NearCells.around(pyramid, layout, stations.cells)
            group = _Group(layout, masses.interfaces, model.surface, near, far)
            for start in range(0, members.size, _BATCH_SIZE):
                part = slice(start, start + _BATCH_SIZE)
                yield _Batch(group, members[part], stations[part], north[:, part])

    results = np.full((5, x.size), np.nan)
    for members, values in run_jobs(batches(), tally.poll, executor):
        results[:, members] = values
        tally.add(members.size)
    pull_north, pull_east, used_height, ground, coverage = results
    # The zenith leans away from the pull.
    factor = -GRAVITATIONAL_CONSTANT / normal_gravity(latitude, used_height)
    deflection = Deflection(factor * pull_north, factor * pull_east)
    return TerrainDeflections(deflection, used_height, ground, coverage, radius)


def _groups(dem: Raster, positions: Array, usable: Array) -> Iterator[tuple[Window, Array]]:
    """Squares of cells that share a plane, each with its stations.

    The squares are fixed on the DEM, so a station's result does not depend on the others.
    """
    longest_side = np.hypot(*cell_steps(dem, dem.shape[0] / 2, dem.shape[1] / 2)).max()
    side = int(np.clip(_GROUP_METRES / longest_side, 1, _GROUP_CELLS))
    rows, columns = np.floor(positions[:, usable]).astype(np.intp)
    order = np.lexsort((rows, columns // side, rows // side))
    corners = np.stack([rows, columns])[:, order] // side * side
    starts = np.flatnonzero(np.diff(corners, axis=1).any(axis=0)) + 1
    for start, members in zip([0, *starts], np.split(usable[order], starts)):
        if members.size:
            top, left = corners[:, start].tolist()
            yield Window(top, left, top + side, left + side).overlap(dem.whole), members


@dataclass(frozen=True)
class _Group:
    layout: Layout
    interfaces: list[Interface]
    surface: Surface
    near: NearCells
    far: list[Blocks]


@dataclass(frozen=True)
class _Batch:
    """An independent, picklable job."""

    group: _Group
    members: Array
    stations: Stations
    north: Array

    def __call__(self) -> tuple[Array, Array]:
        group, stations = self.group, self.stations
        near_zone = SmoothZone if group.surface is Surface.SMOOTH else PrismZone
        near = near_zone(group.near, group.layout, stations)
        ground = near.under_stations("ground")
        height = np.where(np.isnan(stations.heights[:, None]), ground, stations.heights[:, None])
        levels = [near.under_stations(interface.name) for interface in group.interfaces]

        sums = self._sums(near, height.astype(np.float32), levels)
        for blocks in group.far:
            zone = BlockZone(blocks, group.layout, stations)
            sums += self._sums(zone, height.astype(np.float32), levels)
        pull_x, pull_y, area, missing = sums
        north_x, north_y = self.north
        values = np.stack(
            [
                pull_x * north_x + pull_y * north_y,
                pull_x * north_y - pull_y * north_x,
                height[:, 0],
                ground[:, 0],
                np.clip(1 - missing / area, 0, 1),
            ]
        )
        values[:, group.near.is_missing(stations.cells)] = np.nan
        return self.members, values

    def _sums(self, zone: Zone, height: Array, levels: list[Array]) -> Array:
        """For each station: the pull over G along x and y, the area, and the missing area."""

        def total(values: Array) -> Array:
            return np.einsum("ij,ij->i", values, zone.area)

        sums = np.zeros((4, len(height)))
        for interface, level in zip(self.group.interfaces, levels):
            pull_x, pull_y = zone.pull(zone.values(interface.name), height)
            if (level != height).any():
                level_x, level_y = zone.pull(level[None], height)
                pull_x, pull_y = pull_x - level_x, pull_y - level_y
            sums[:2] += interface.jump * np.stack([total(pull_x), total(pull_y)])
        sums[2] = zone.area.sum(axis=1)
        if "missing" in zone.stacks:
            sums[3] = total(zone.values("missing")[0])
        return sums
