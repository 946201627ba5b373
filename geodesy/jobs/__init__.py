"""Whole jobs for Python scripts: plain arrays and records in, narrow results out."""

from ._grids import DeflectionMap, deflection_grid
from ._networks import AdjustedNetwork, adjust_network
from ._records import SurveyRecords, read_field_book
from ._stations import (
    InterpolatedDeflections,
    ModelledDeflections,
    ObservedDeflections,
    interpolate_deflections,
    total_deflections,
)

__all__ = [
    "AdjustedNetwork",
    "DeflectionMap",
    "InterpolatedDeflections",
    "ModelledDeflections",
    "ObservedDeflections",
    "SurveyRecords",
    "adjust_network",
    "deflection_grid",
    "interpolate_deflections",
    "read_field_book",
    "total_deflections",
]
