"""What every algorithm stands on: its base class, a run, parameters, help and translation."""

from . import help
from ._algorithm import ICON, BaseAlgorithm
from ._gdal_messages import GdalMessages
from ._parameters import LINES, POINTS, POLYGONS, TABLE, Form
from ._run import Run, is_null
from ._translation import axis_names, tr
from ._wording import figure, listing

__all__ = [
    "ICON",
    "LINES",
    "POINTS",
    "POLYGONS",
    "TABLE",
    "BaseAlgorithm",
    "Form",
    "GdalMessages",
    "Run",
    "axis_names",
    "figure",
    "help",
    "is_null",
    "listing",
    "tr",
]
