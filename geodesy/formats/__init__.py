"""Readers of field books and coefficient files, and of numbers and angles as text."""

from ._angles import AngleUnit, angle_number, angle_text, parse_angle, unit_named
from ._answers import yes_or_no
from ._band_names import component_named
from ._builtin_model import builtin_geoid_step, builtin_model, short_wave_map
from ._control import replace_control
from ._field_book import FieldBook
from ._field_books import read_field_book, read_workbook
from ._frames import place_in_crs
from ._headers import column_meaning
from ._icgem import HIGHEST_DEGREE, read_gravity_model
from ._numbers import ambiguous_comma, defused, is_blank, plain_number, undefused
from ._rows import Rows
from ._stated_units import kilograms_per_cubic_metre, metres_per, names_no_unit, radians_per
from ._text import check_size

__all__ = [
    "HIGHEST_DEGREE",
    "AngleUnit",
    "FieldBook",
    "Rows",
    "ambiguous_comma",
    "angle_number",
    "angle_text",
    "builtin_geoid_step",
    "builtin_model",
    "check_size",
    "column_meaning",
    "component_named",
    "defused",
    "is_blank",
    "kilograms_per_cubic_metre",
    "metres_per",
    "names_no_unit",
    "parse_angle",
    "place_in_crs",
    "plain_number",
    "radians_per",
    "read_field_book",
    "read_gravity_model",
    "read_workbook",
    "replace_control",
    "short_wave_map",
    "undefused",
    "unit_named",
    "yes_or_no",
]
