"""Deflections at points: from a DEM, a global model, a geoid or observations."""

from .astronomic_deflections import AstronomicDeflections
from .astronomical_levelling import AstronomicalLevelling
from .deflections_at_points import DeflectionsAtPoints
from .geoid_deflections import GeoidDeflections
from .interpolate_deflections import InterpolateDeflections
from .model_deflections import ModelDeflections
from .total_deflections import ComputeTotalDeflections
from .trace_plumb_line import TracePlumbLine
from .transform_deflections import TransformDeflections

ALGORITHMS = (
    ComputeTotalDeflections,
    DeflectionsAtPoints,
    TracePlumbLine,
    ModelDeflections,
    GeoidDeflections,
    InterpolateDeflections,
    AstronomicDeflections,
    TransformDeflections,
    AstronomicalLevelling,
)
