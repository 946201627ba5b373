"""The residual terrain's deflection on a grid."""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..earth import EARTH_RADIUS, Array, Deflection, Progress, Tally, no_progress
from ..rasters import Lattice, Mesh, Window, longest_side
from ._grid_tiles import sum_tiles
from ._model import MassModel
from ._residual import ResidualMasses
from ._smooth_terrain import Surroundings

_NODES_PER_WAVELENGTH = 40


class ResidualTile(NamedTuple):
    """A piece of a grid of the residual terrain's deflection, which is NaN in voids."""

    part: Window
    deflection: Deflection
    ground: Array
    cell_size: Array
    """Metres, of the DEM that has each cell's height."""
    mesh: Mesh
    """Fine enough for whatever the global model holds."""
    surroundings: Surroundings
    """At the mesh's nodes."""


def residual_tiles(
    model: MassModel,
    radius: float,
    degree: int,
    lattice: Lattice,
    progress: Progress = no_progress,
    executor: Executor | None = None,
) -> Iterator[ResidualTile]:
    """What ``deflections_at_points`` gives beyond a degree, on the ground of a lattice's cells."""
    tally = Tally(progress, math.prod(lattice.shape))
    masses = ResidualMasses(model, degree, tally.poll)
    spacing = math.tau * EARTH_RADIUS / degree / _NODES_PER_WAVELENGTH
    for part, deflection, ground in sum_tiles(
        model, masses, radius, lattice, tally, executor=executor
    ):
        mesh = Mesh(lattice, part, spacing)
        positions = np.array(model.dem.positions(mesh.x, mesh.y))
        nodes = masses.smooth.surroundings(positions, mesh.pick(ground), radius)
        gradient = nodes.harmonic_gradient
        at_nodes = np.array([nodes.interface_heights, gradient.xi, gradient.eta])
        heights, xi, eta = np.moveaxis(mesh.spread(at_nodes.transpose(0, 2, 1)), 1, -1)
        on_cells = replace(nodes, interface_heights=heights, harmonic_gradient=Deflection(xi, eta))
        deflection += on_cells.harmonic_correction(ground)
        yield ResidualTile(part, deflection, ground, _cell_sizes(model, lattice, part), mesh, nodes)


def _cell_sizes(model: MassModel, lattice: Lattice, part: Window) -> Array:
    sizes = np.full(part.shape, longest_side(model.dem))
    if model.far_dem:
        (down, across), (rows, columns) = lattice.step, part.shape
        top, left = lattice.cells.top + part.top * down, lattice.cells.left + part.left * across
        cells = Window(top, left, top + (rows - 1) * down + 1, left + (columns - 1) * across + 1)
        sizes[np.isnan(model.dem.values(cells)[::down, ::across])] = longest_side(model.far_dem)
    return sizes
