"""Plumbline's numerics, free of QGIS. Lengths are metres and angles radians.

The names in ``__all__`` are the public API and stay compatible. All else is private.
"""

from .earth import ARCSECOND, Deflection, InputError, ReferenceSystem
from .masses import Isostasy, MassModel, Surface, deflections_at_points
from .rasters import Raster
from .survey import correct_traverse

__all__ = [
    "ARCSECOND",
    "Deflection",
    "InputError",
    "Isostasy",
    "MassModel",
    "Raster",
    "ReferenceSystem",
    "Surface",
    "correct_traverse",
    "deflections_at_points",
]
