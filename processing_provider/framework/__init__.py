"""What every algorithm stands on: its base class, a run, parameters, help and translation."""

from . import help
from ._algorithm import ICON, BaseAlgorithm
from ._dialog import dialog_with_heights
from ._gdal_messages import GdalMessages
from ._height_columns import height_columns
from ._manual import manual_url
from ._parameters import LINES, POINTS, POLYGONS, TABLE, Form
from ._run import Run, is_null
from ._sqlite import is_plain, quoted_name
from ._tags import search_tags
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
    "dialog_with_heights",
    "figure",
    "height_columns",
    "help",
    "is_null",
    "is_plain",
    "listing",
    "manual_url",
    "quoted_name",
    "search_tags",
    "tr",
]
