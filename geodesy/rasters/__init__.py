"""Rasters that are read in windows: their cells on the ground, and values between them."""

from ._cell_steps import cell_area, cell_steps, cell_steps_at, cells_per_metre, longest_side
from ._degree_tiles import DegreeTile, Mosaic, TileHeights
from ._fill import FillFilter, unfiltered
from ._lattice import Lattice
from ._mesh import Mesh
from ._patch_rims import cliffs_of
from ._raster import Raster
from ._resampling import bicubic, bilinear, cubic_taps, upsample
from ._symptoms import is_hillshade, is_staircase
from ._window import Window

__all__ = [
    "DegreeTile",
    "FillFilter",
    "Lattice",
    "Mesh",
    "Mosaic",
    "Raster",
    "TileHeights",
    "Window",
    "bicubic",
    "bilinear",
    "cell_area",
    "cell_steps",
    "cell_steps_at",
    "cells_per_metre",
    "cliffs_of",
    "cubic_taps",
    "is_hillshade",
    "is_staircase",
    "longest_side",
    "unfiltered",
    "upsample",
]
