"""The grid of deflections, tile by tile."""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from ..earth import (
    GRAVITATIONAL_CONSTANT,
    Array,
    Deflection,
    Progress,
    Tally,
    no_progress,
    normal_gravity,
    run_jobs,
)
from ..rasters import Lattice, Raster, Window, cell_steps
from ._grid_bands import DistanceBand
from ._grid_near import near_attraction, slope_attraction
from ._grid_sheets import Sheet
from ._interfaces import Interface
from ._masses import Masses
from ._model import MassModel, Surface
from ._moments import MEAN
from ._plane import LocalPlane
from ._pyramid import Pyramid
from ._residual import ResidualMasses

_LARGEST_TILE_CELLS = 512
_LARGEST_TILE_METRES = 100_000
_LARGEST_CHANGE_OF_SCALE = 0.003


def deflection_tiles(
    model: MassModel,
    radius: float,
    lattice: Lattice,
    *,
    linear: bool = False,
    progress: Progress = no_progress,
    executor: Executor | None = None,
) -> Iterator[tuple[Window, Deflection]]:
    """The terrain part on the ground, for pieces of a lattice on the DEM; NaN in voids.

    ``linear`` presses the terrain flat on each cell's level, which fails on steep slopes.
    """
    tally = Tally(progress, math.prod(lattice.shape))
    masses = Masses(model, tally.poll)
    for part, deflection, _ in sum_tiles(model, masses, radius, lattice, tally, linear, executor):
        yield part, deflection


def sum_tiles(
    model: MassModel,
    masses: Masses | ResidualMasses,
    radius: float,
    lattice: Lattice,
    tally: Tally,
    linear: bool = False,
    executor: Executor | None = None,
) -> Iterator[tuple[Window, Deflection, Array]]:
    """Pieces of the lattice, the deflection that the masses cause there, and the ground's height."""
    pyramid = Pyramid(masses, tally.poll)

    def jobs() -> Iterator[_Tile]:
        for part, cells in lattice.parts(_tile_shape(model.dem, lattice.cells)):
            plane = LocalPlane(model.dem, cells, radius)
            yield _Tile(
                part,
                cells,
                lattice.step,
                DistanceBand.all_of(cells, plane, radius, pyramid),
                masses.interfaces,
                model.surface,
                linear,
                _corner_directions(model.dem, cells, plane),
            )

    for part, deflection, ground in run_jobs(jobs(), tally.poll, executor):
        yield part, deflection, ground
        tally.add(math.prod(part.shape))


def _tile_shape(dem: Raster, cells: Window) -> tuple[int, int]:
    """Small enough that all cells of a tile have the same size and shape on the ground."""
    sides = np.full(2, float(_LARGEST_TILE_CELLS))
    for row in (cells.top + 1, cells.bottom - 1):
        for column in (cells.left + 1, cells.right - 1):
            here, *ahead = (
                cell_steps(dem, row + i, column + j) for i, j in ((0, 0), (0.5, 0), (0, 0.5))
            )
            stretches = np.linalg.svd(np.array(ahead) @ np.linalg.inv(here), compute_uv=False)
            change = 2 * np.abs(stretches - 1).max(axis=1) + 1e-12
            sides = np.min(
                [sides, _LARGEST_CHANGE_OF_SCALE / change, _LARGEST_TILE_METRES / np.hypot(*here)],
                0,
            )
    rows, columns = np.maximum(sides, 1).astype(int).tolist()
    return rows, columns


def _corner_directions(dem: Raster, cells: Window, plane: LocalPlane) -> Array:
    """The Earth's axis at the tile's corners: along the plane's x and y, and upward.

    Unlike the angle of north, it changes evenly across a tile, even around a pole.
    """
    axis = np.empty((3, 2, 2))
    for i, j in np.ndindex(2, 2):
        row, column = (
            (cells.top + 0.5, cells.bottom - 0.5)[i],
            (cells.left + 0.5, cells.right - 0.5)[j],
        )
        (xx, xy), (yx, yy) = cell_steps(dem, row, column) @ np.linalg.inv(plane.steps)
        turn = np.arctan2(yx - xy, xx + yy)
        latitude = dem.crs.to_geographic(*dem.coordinates(*np.array([row, column])))[1]
        level = np.cos(latitude)
        axis[:, i, j] = level * np.sin(turn), level * np.cos(turn), np.sin(latitude)
    return axis


@dataclass(frozen=True)
class _Tile:
    """An independent, picklable job."""

    part: Window
    cells: Window
    step: tuple[int, int]
    bands: list[DistanceBand]
    interfaces: list[Interface]
    surface: Surface
    linear: bool
    corner_directions: Array

    def __call__(self) -> tuple[Window, Deflection, Array]:
        finest = self.bands[0]
        ground = np.ascontiguousarray(finest.shifted(finest.stacks["ground"][MEAN], 0, 0))
        attraction = np.zeros((2, *ground.shape), np.float32)
        for band in self.bands:
            for interface in self.interfaces:
                attraction += self._attraction(band, Sheet.of(interface, band.stacks), ground)
        if "missing" in finest.stacks:
            attraction[:, finest.shifted(finest.stacks["missing"][0], 0, 0) > 0] = np.nan

        kept = np.s_[..., :: self.step[0], :: self.step[1]]
        (x, y), ground = attraction[kept], ground[kept]
        rows, columns = (np.linspace([1, 0], [0, 1], count, dtype="f4") for count in ground.shape)
        axis_x, axis_y, axis_up = rows @ self.corner_directions.astype(np.float32) @ columns.T
        turn, latitude = np.arctan2(axis_x, axis_y), np.arctan2(axis_up, np.hypot(axis_x, axis_y))
        cosine, sine = np.cos(turn), np.sin(turn)
        factor = -GRAVITATIONAL_CONSTANT / normal_gravity(latitude, ground)
        north, east = x * sine + y * cosine, x * cosine - y * sine
        return self.part, Deflection(factor * north, factor * east), ground

    def _attraction(self, band: DistanceBand, sheet: Sheet, ground: Array) -> Array | float:
        if self.linear and not sheet.is_deep:
            if sheet.is_level:
                return 0.0  # the load of the columns above already starts from it
            weights = 1 if sheet.weights is None else sheet.weights
            return band.linear_attraction(sheet.jump * weights * sheet.heights, self.cells)
        attraction = band.attraction(sheet, self.cells, ground)
        if band.level == 0:
            attraction += near_attraction(band, sheet, ground)
            if self.surface is Surface.SMOOTH and not (sheet.is_level or sheet.is_deep):
                attraction += slope_attraction(band, sheet, ground)
        return attraction
