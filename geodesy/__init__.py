"""Plumbline's numerics, free of QGIS. Lengths are metres and angles radians.

The names in ``__all__`` are the public API and stay compatible. All else is private.
"""

from ._deflection import Deflection
from ._errors import InputError
from ._raster import Raster
from ._reference_system import ReferenceSystem
from ._units import ARCSECOND
from .masses._model import Isostasy, MassModel, Surface
from .masses._points import deflections_at_points
from .survey._correct_traverse import correct_traverse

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
