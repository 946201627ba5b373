"""Rasters that are read in windows: their cells on the ground, and values between them."""

from ._cell_steps import cell_steps, cell_steps_at, cells_per_metre, longest_side
from ._lattice import Lattice
from ._mesh import Mesh
from ._raster import Raster
from ._resampling import bicubic, bilinear, cubic_taps, upsample
from ._window import Window

__all__ = [
    "Lattice",
    "Mesh",
    "Raster",
    "Window",
    "bicubic",
    "bilinear",
    "cell_steps",
    "cell_steps_at",
    "cells_per_metre",
    "cubic_taps",
    "longest_side",
    "upsample",
]
