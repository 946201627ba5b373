"""Deflections of the vertical at stations, from masses."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np

from ..earth import (
    GRAVITATIONAL_CONSTANT,
    Array,
    Deflection,
    Progress,
    no_progress,
    normal_gravity,
    run_jobs,
)
from ..rasters import Raster, Window, longest_side
from ._batch import Batch, Group, PotentialLevel
from ._layout import Layout
from ._masses import Masses
from ._model import MassModel
from ._near_zones import NearCells
from ._plane import LocalPlane
from ._pyramid import Pyramid
from ._radius import default_radius
from ._reach import Disc, Reach
from ._residual import ResidualMasses
from ._sectors import Sectors
from ._smooth_terrain import Surroundings
from ._workload import Workload
from ._zones import Blocks, PlaneStations

_BATCH_SIZE = 250  # smaller ones leave the threads waiting for the interpreter lock
_GROUP_CELLS = 1024
_GROUP_METRES = 100_000
_SHARED_PLANE_METRES = 5000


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
    terrain_correction: Array
    """The gravity terrain correction in m/s², if it was asked for."""
    shares: Deflection
    """The deflection by station, ring and sector, if that was asked for."""
    radius: float
    surroundings: Surroundings | None = None
    """With ``beyond_degree``: the smooth terrain, and how rough and complete the rest is."""
    level_rise: Array | None = None
    """Metres by which the residual terrain raises a level surface, if that was asked for."""

    def __getitem__(self, index: slice) -> TerrainDeflections:
        parts = {name: part for name, part in vars(self).items() if part is not None}
        return replace(self, **{name: parts[name][index] for name in parts.keys() - {"radius"}})


def deflections_at_points(
    model: MassModel,
    x: Array,
    y: Array,
    height: Array | None = None,
    *,
    terrain_correction: bool = False,
    rings_and_sectors: tuple[int, int] | None = None,
    beyond_degree: int | None = None,
    progress: Progress = no_progress,
    executor: Executor | None = None,
) -> TerrainDeflections:
    """The deflection that a model's masses cause at stations.

        ξ = −a_north / γ,    η = −a_east / γ

    Radians; a is the masses' attraction and γ normal gravity. The zenith leans away from a mass.

    ``x`` and ``y`` are in the DEM's CRS. ``height`` is in metres above sea level and may lie
    above or below the ground; None or NaN puts a station on the ground. ``rings_and_sectors``
    says into how many of each to share the result out. ``beyond_degree`` leaves out the waves of
    the terrain that a global model of that degree holds. Raise from ``progress`` to stop.
    Without an ``executor`` the work runs on a few threads.
    """
    return _sum_at_points(
        model,
        x,
        y,
        height,
        terrain_correction,
        rings_and_sectors,
        beyond_degree,
        None,
        progress,
        executor,
    )


def residual_terrain(
    model: MassModel,
    x: Array,
    y: Array,
    height: Array,
    degree: int,
    potential_level: PotentialLevel | None,
    progress: Progress,
    executor: Executor | None = None,
) -> TerrainDeflections:
    """As ``deflections_at_points`` beyond a degree, and with the rise of the level surface."""
    return _sum_at_points(
        model, x, y, height, False, None, degree, potential_level, progress, executor
    )


def _sum_at_points(
    model: MassModel,
    x: Array,
    y: Array,
    height: Array | None,
    terrain_correction: bool,
    rings_and_sectors: tuple[int, int] | None,
    beyond_degree: int | None,
    potential_level: PotentialLevel | None,
    progress: Progress,
    executor: Executor | None,
) -> TerrainDeflections:
    x, y, given = (
        np.array(values, float).ravel()
        for values in np.broadcast_arrays(x, y, np.nan if height is None else height)
    )
    positions = np.stack(model.dem.positions(x, y))
    usable = np.flatnonzero(model.covers(x, y))
    tally = Workload(progress, usable.size)
    radius = model.radius or _default_radius(model, x, y, given, tally.poll)
    groups = []
    layout_of = functools.cache(
        lambda square: Layout.of(LocalPlane(model.dem, square, radius), radius)
    )
    for square, members in _groups(model.dem, positions, usable):
        tally.poll()
        groups.append((Disc(layout_of(square), positions[:, members]), members))
    watched, reach = tally.watching(model), Reach([disc for disc, _ in groups])
    residual = ResidualMasses(watched, beyond_degree, tally.poll) if beyond_degree else None
    masses: Masses | ResidualMasses = residual or Masses(watched, tally.poll, reach)
    # Wide tiles reach far beyond the radius, and smoothing all that would cost more than they save.
    pyramid = Pyramid(masses, tally.poll, masses.coarse_level, widest=8 if residual else 16)
    tally.expect(model, x[usable], y[usable], radius + (residual.smooth.reach if residual else 0))
    sectors = Sectors(radius, *rings_and_sectors) if rings_and_sectors else None
    longitude, latitude = model.dem.crs.to_geographic(x, y)

    def batches() -> Iterator[Batch]:
        for disc, members in groups:
            layout, plane, at = disc.layout, disc.layout.plane, positions[:, members]
            stations = PlaneStations(at, plane.points(*at), plane.steps_at(*at), given[members])
            north = plane.tangent.north(longitude[members], latitude[members])
            levels = reversed(layout.levels)  # coarse first leaves the finest tiles in the cache
            far = [Blocks.around(pyramid, layout, stations.cells, level) for level in levels]
            near = NearCells.around(pyramid, layout, stations.cells)
            group = Group(
                layout,
                masses.interfaces,
                model.surface,
                near,
                far,
                terrain_correction,
                sectors,
                potential_level,
            )
            for start in range(0, members.size, _BATCH_SIZE):
                part = slice(start, start + _BATCH_SIZE)
                yield Batch(group, members[part], stations[part], north[:, part])

    values = np.full((7, x.size), np.nan)
    shares = np.full((2, x.size, *(rings_and_sectors or (0, 0))), np.nan)
    for sums in run_jobs(batches(), tally.poll, executor):
        values[:, sums.members] = sums.values
        if sectors:
            shares[:, sums.members] = sums.by_sector
        tally.add_stations(sums.members.size)
    vertical_attraction, height, ground, coverage, potential = values[2:]
    factor = -GRAVITATIONAL_CONSTANT / normal_gravity(latitude, height)  # away from the attraction
    deflection = Deflection(*factor * values[:2])
    surroundings = residual.smooth.surroundings(positions, height, radius) if residual else None
    if surroundings:
        deflection += surroundings.harmonic_correction(height)
    return TerrainDeflections(
        deflection,
        height,
        ground,
        coverage,
        GRAVITATIONAL_CONSTANT * vertical_attraction,
        Deflection(*factor[:, None, None] * shares),
        radius,
        surroundings,
        -factor * potential if potential_level else None,  # Bruns: V / γ
    )


def _default_radius(
    model: MassModel, x: Array, y: Array, height: Array, poll: Callable[[], None]
) -> float:
    """A station in a void gets no result, so it must not shrink the disc of the others."""
    known = model.has_heights(x, y, poll)
    if (doubtful := ~known & np.isfinite(x + height)).any():
        known[doubtful] = model.is_on_a_seam(x[doubtful], y[doubtful], poll)
    return default_radius(model, x[known], y[known])


def _groups(dem: Raster, positions: Array, usable: Array) -> Iterator[tuple[Window, Array]]:
    """Neighbouring stations, each with the square of cells whose plane they use.

    The squares are fixed on the DEM, so a station's result does not depend on the others.
    """
    cell = longest_side(dem)
    side = int(np.clip(_GROUP_METRES / cell, 1, _GROUP_CELLS))
    plane_side = side * max(int(_SHARED_PLANE_METRES / cell / side), 1)
    rows, columns = np.floor(positions[:, usable]).astype(np.intp)
    order = np.lexsort((rows, columns // side, rows // side))
    corners = np.stack([rows, columns])[:, order] // side * side
    starts = np.flatnonzero(np.diff(corners, axis=1).any(axis=0)) + 1
    for start, members in zip([0, *starts], np.split(usable[order], starts)):
        if members.size:
            top, left = (corners[:, start] // plane_side * plane_side).tolist()
            square = Window(top, left, top + plane_side, left + plane_side)
            on_dem = dem.holds(*positions[:, members]).all()
            yield square.overlap(dem.whole) if on_dem else square, members
