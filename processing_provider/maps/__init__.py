"""Deflection maps: grids as GeoTIFFs, reading them at points, and downloading a DEM."""

from .deflection_grid import DeflectionGrid
from .download_dem import DownloadDem
from .interpolate_grid import InterpolateGrid
from .sample_grid import SampleGrid

ALGORITHMS = (DeflectionGrid, SampleGrid, InterpolateGrid, DownloadDem)
