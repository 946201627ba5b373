"""Plumbline's numerics, free of QGIS. Lengths are metres and angles radians.

The names in ``__all__`` are the public API and stay compatible. All else is private.
"""

from .earth import ARCSECOND, Deflection, InputError, ReferenceSystem
from .jobs import (
    AdjustedNetwork,
    DeflectionMap,
    InterpolatedDeflections,
    ModelledDeflections,
    ObservedDeflections,
    SurveyRecords,
    adjust_network,
    deflection_grid,
    interpolate_deflections,
    read_field_book,
    total_deflections,
)
from .masses import Isostasy, MassModel, Surface, deflections_at_points
from .rasters import Raster
from .survey import correct_traverse

__all__ = [
    "ARCSECOND",
    "AdjustedNetwork",
    "Deflection",
    "DeflectionMap",
    "InputError",
    "InterpolatedDeflections",
    "Isostasy",
    "MassModel",
    "ModelledDeflections",
    "ObservedDeflections",
    "Raster",
    "ReferenceSystem",
    "Surface",
    "SurveyRecords",
    "adjust_network",
    "correct_traverse",
    "deflection_grid",
    "deflections_at_points",
    "interpolate_deflections",
    "read_field_book",
    "total_deflections",
]
