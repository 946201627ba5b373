"""Deflection maps: grids as GeoTIFFs, and reading them at points."""

from .deflection_grid import DeflectionGrid
from .interpolate_grid import InterpolateGrid
from .sample_grid import SampleGrid

ALGORITHMS = (DeflectionGrid, SampleGrid, InterpolateGrid)
