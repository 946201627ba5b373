"""Arrays to layers and files, whole or not at all; the shared styles; the report page."""

from ._algorithm import Algorithm
from ._columns import (
    Columns,
    Texts,
    component_columns,
    deflection_columns,
    error_columns,
    field_for,
    flags,
    line_geometries,
    point_geometries,
    polygon_geometries,
    source_columns,
)
from ._coordinate_list import coordinate_list_help, declare_coordinate_list, write_coordinate_list
from ._coordinates_report import position_columns
from ._figures import Figures
from ._interpolation import describe_interpolation, write_control_residuals
from ._outputs import LINE, NO_GEOMETRY, POINT, POLYGON, Outputs
from ._page import Column, Page
from ._style_arrows import arrow_style
from ._style_basics import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    RED,
    largest,
    line_style,
    marker,
    not_computed,
    round_number,
    set_names,
    set_rules,
    station_style,
    stop_simplifying,
)
from ._style_delivery import Style
from ._style_graduated import diverging_ramp, diverging_style
from ._style_vectors import exaggerated_legend, exaggeration
from ._surveys import (
    coordinate_columns,
    shift_verdict,
    used_deflection_columns,
    write_lines,
    write_shifts,
)
from ._vectors import shift_columns, write_vectors

__all__ = [
    "BLUE",
    "GREY",
    "INK",
    "LINE",
    "NO_GEOMETRY",
    "ORANGE",
    "POINT",
    "POLYGON",
    "RED",
    "Algorithm",
    "Column",
    "Columns",
    "Figures",
    "Outputs",
    "Page",
    "Style",
    "Texts",
    "arrow_style",
    "component_columns",
    "coordinate_columns",
    "coordinate_list_help",
    "declare_coordinate_list",
    "deflection_columns",
    "describe_interpolation",
    "diverging_ramp",
    "diverging_style",
    "error_columns",
    "exaggerated_legend",
    "exaggeration",
    "field_for",
    "flags",
    "largest",
    "line_geometries",
    "line_style",
    "marker",
    "not_computed",
    "point_geometries",
    "polygon_geometries",
    "position_columns",
    "round_number",
    "set_names",
    "set_rules",
    "shift_columns",
    "shift_verdict",
    "source_columns",
    "station_style",
    "stop_simplifying",
    "used_deflection_columns",
    "write_control_residuals",
    "write_coordinate_list",
    "write_lines",
    "write_shifts",
    "write_vectors",
]
