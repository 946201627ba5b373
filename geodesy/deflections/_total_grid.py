"""Total deflections on the ground, for the cells of a DEM."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..earth import EARTH_RADIUS, Array, Deflection, Progress, no_progress
from ..masses import ResidualTile, residual_tiles
from ..rasters import Lattice, Window
from ._datums import WGS84_DEGREES, change_of_datum
from ._gravity_coverage import lacks_fine_gravity
from ._total import TotalField

_HEIGHT_TOLERANCE = 0.003


class TotalTile(NamedTuple):
    """A piece of a grid, on the datum of the DEM; NaN in voids. Radians and metres."""

    part: Window
    deflection: Deflection
    deviation: Array
    """The standard deviation of ξ, and of η."""
    correlation_length: float
    """The median of the piece."""
    missing_terrain: float
    """The largest error that comes from the terrain's end."""
    lacks_fine_gravity: bool


def total_tiles(
    field: TotalField,
    lattice: Lattice,
    progress: Progress = no_progress,
    executor: Executor | None = None,
) -> Iterator[TotalTile]:
    """What ``field.at`` gives on the ground, for a field with masses and without control.

    Only the residual terrain is summed for each cell. The rest is smooth, and comes from a mesh.
    """
    masses = field.masses
    if masses is None or masses.radius is None or field.control:
        raise ValueError("A total grid needs a field with masses and without control.")
    outline = lattice.outline()
    for tile in residual_tiles(
        masses, masses.radius, field.model.degree, lattice, progress, executor
    ):
        mesh, known = tile.mesh, np.isfinite(tile.deflection.xi)
        if not known.any():
            nothing = np.full(known.shape, np.nan)
            yield TotalTile(tile.part, tile.deflection, nothing, math.nan, 0.0, False)
            continue
        to_wgs84 = change_of_datum(masses.dem.crs, WGS84_DEGREES, mesh.x, mesh.y, outline)
        longitude, latitude = np.radians([to_wgs84.x, to_wgs84.y])
        model = _model_part(field, tile, longitude, latitude, to_wgs84.deflection)
        deflection = tile.deflection + Deflection(*model)

        deviation, on_the_ground = np.full(known.shape, np.nan), np.zeros(mesh.x.size)
        sizes = tile.cell_size[known]
        for size in sorted({sizes.min(), sizes.max()}, reverse=True):
            surroundings = replace(tile.surroundings, cell_size=np.full(mesh.x.size, size))
            budget = field.budget(
                longitude, latitude, to_wgs84.operation.accuracy, surroundings, on_the_ground
            )
            errors = budget.errors
            own = known & (tile.cell_size == size)
            np.copyto(deviation, mesh.spread(errors.deviation.xi), where=own)
        reached = np.isfinite(deviation)
        yield TotalTile(
            tile.part,
            deflection,
            deviation,
            float(np.nanmedian(errors.correlation_length)) if reached.any() else math.nan,
            float(mesh.spread(budget.missing_terrain).max(initial=0, where=reached)),
            bool(lacks_fine_gravity(longitude, latitude).any()),
        )


def _model_part(
    field: TotalField, tile: ResidualTile, longitude: Array, latitude: Array, to_wgs84: Deflection
) -> Array:
    """ξ and η of the model on the DEM's datum: Lagrange's polynomial through a few levels.

    The levels are Chebyshev's nodes, and as many as keep the shortest wave within the tolerance.
    """

    def at(heights: Array) -> Array:
        """For each row of heights at the nodes, ξ and η on the cells."""
        places = np.broadcast_arrays(longitude, latitude, heights)
        model = field.model_part(*np.reshape(places, (3, -1)))
        xi, eta = np.reshape([model.xi, model.eta], (2, len(heights), -1))
        return tile.mesh.spread(np.stack([xi - to_wgs84.xi, eta - to_wgs84.eta], axis=1))

    if tile.mesh.has_all_cells:
        return at(tile.ground.reshape(1, -1))[0]
    middle, half = float(tile.ground.max() + tile.ground.min()) / 2, float(np.ptp(tile.ground)) / 2
    decay = field.model.degree / EARTH_RADIUS * half
    count = next(
        count
        for count in itertools.count(1)
        if 2 * (decay / 2) ** count / math.factorial(count) < _HEIGHT_TOLERANCE
    )
    levels = (middle + half * np.cos((np.arange(count) + 0.5) * math.pi / count)).tolist()
    model = np.zeros((2, *tile.ground.shape), np.float32)
    for level, on_level in zip(levels, at(np.array(levels)[:, None])):
        weight = math.prod(
            (tile.ground - other) / (level - other) for other in levels if other != level
        )
        model += weight * on_level
    return model


def with_datum_error(deviation: Deflection, accuracy: float) -> Deflection:
    """Standard deviations after a change of datum that is good to so many metres; NaN adds nothing."""
    return Deflection(*np.hypot([deviation.xi, deviation.eta], np.fmax(accuracy, 0) / EARTH_RADIUS))
