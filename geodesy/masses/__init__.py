"""The attraction of terrain and other masses: at points, on grids and along the plumb line.

The ``_grid_*`` modules sum nearby cells directly and farther ones by convolution.
"""

from ._batch import PotentialLevel
from ._grid_residual import ResidualTile, residual_tiles
from ._grid_tiles import deflection_tiles
from ._model import LARGEST_RADIUS, Isostasy, MassModel, Surface, check_densities
from ._plumb_line import PlumbLine, length_corrections, normal_curvature, trace_plumb_lines
from ._points import TerrainDeflections, deflections_at_points, residual_terrain
from ._radius import LARGEST_DEFAULT_RADIUS, clearance, clearances, default_radius
from ._sea import find_sea_floor, with_sea_in_voids
from ._sectors import Sectors
from ._smooth_terrain import Surroundings

__all__ = [
    "LARGEST_DEFAULT_RADIUS",
    "LARGEST_RADIUS",
    "Isostasy",
    "MassModel",
    "PlumbLine",
    "PotentialLevel",
    "ResidualTile",
    "Sectors",
    "Surface",
    "Surroundings",
    "TerrainDeflections",
    "check_densities",
    "clearance",
    "clearances",
    "default_radius",
    "deflection_tiles",
    "deflections_at_points",
    "find_sea_floor",
    "length_corrections",
    "normal_curvature",
    "residual_terrain",
    "residual_tiles",
    "trace_plumb_lines",
    "with_sea_in_voids",
]
