"""An interpolation on the cells of a raster."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..earth import Array, ReferenceSystem
from ..rasters import Lattice, Window, upsample
from ._interpolation import Interpolation

_NODES_PER_FEATURE = 60


def interpolate_cells(
    fit: Interpolation,
    crs: ReferenceSystem,
    lattice: Lattice,
    part: Window,
    poll: Callable[[], None],
) -> Array:
    """ξ, η and their errors (first axis) on a part of a lattice; ``crs`` is the control's.

    The surface is smooth, so it is evaluated on a mesh much finer than its features.
    """
    levels = max(
        math.floor(math.log2(fit.feature_size / _NODES_PER_FEATURE / lattice.spacing.max())), 0
    )
    levels = min(levels, 4)
    mesh = part.coarser(levels).grown(1, 1)
    rows, columns = np.meshgrid(*mesh.centres(levels), indexing="ij")
    x, y = lattice.raster.crs.to_system(crs, *lattice.coordinates(rows - 0.5, columns - 0.5))
    nodes = fit.predict(*crs.to_geographic(x.ravel(), y.ravel()), lambda fraction: poll())
    stack = np.array([nodes.deflection.xi, nodes.deflection.eta, nodes.error.xi, nodes.error.eta])
    return upsample(stack.reshape(4, *mesh.shape), mesh, part, levels)
