"""A survey as plain records, and reading them from a field book."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .. import formats
from ..earth import ARCSECOND, FOOT, US_SURVEY_FOOT, InputError, ReferenceSystem
from ..survey import ANGLE_ERRORS, ANGLES, LENGTHS, PLUMB, TEXTS, average_rounds
from ._common import as_system, warn

SIGHT_KEYS = {*TEXTS, *ANGLES, *ANGLE_ERRORS, *LENGTHS, PLUMB, "use", "line", "count"}
POINT_KEYS = {
    *("east", "north", "height", "h_type", "xi", "eta", "fixed", "datum", "description"),
    *("prior_e", "prior_n", "prior_h", "corr_group", "corr"),
}


@dataclass(frozen=True)
class SurveyRecords:
    """Sights, and points by name. The keys are the tables' columns; all is metres and radians."""

    sights: list[dict[str, Any]]
    points: dict[str, dict[str, Any]]
    crs: ReferenceSystem | str | None = None
    """The projected CRS along whose x and y ``east`` and ``north`` run; None is a local plane."""


def read_field_book(
    source: str | os.PathLike[str] | bytes,
    crs: ReferenceSystem | str | None = None,
    *,
    angle_unit: str | None = None,
    encoding: str = "",
) -> SurveyRecords:
    """Read a path or a file's bytes in any known text format, and average faces and rounds.

    ``angle_unit`` is "gon", "deg" or "dms", for tables that state none. Whatever is left out or
    guessed earns a warning.
    """
    if angle_unit not in (None, *(unit.value for unit in formats.AngleUnit)):
        raise InputError("The angle unit must be gon, deg or dms.")
    if not isinstance(source, bytes):
        formats.check_size(Path(source))
        source = Path(source).read_bytes()
    system = as_system(crs) if crs else None
    feet = (foot for foot in (FOOT, US_SURVEY_FOOT) if system and math.isclose(foot, system.unit))
    unit = formats.AngleUnit(angle_unit) if angle_unit else None
    book = formats.read_field_book(source, unit, encoding, foot=next(feet, None))
    if system:
        formats.place_in_crs(book, system, system.area_of_use)
    sights, disagreements = average_rounds(book.sights) if book.has_rounds else (book.sights, [])
    for remark in book.remarks + disagreements:
        warn(str(remark))
    points = {name: _only(POINT_KEYS, point) for name, point in book.points.items()}
    for point in points.values():
        point.update({key: point[key] * ARCSECOND for key in ("xi", "eta") if key in point})
    return SurveyRecords([_only(SIGHT_KEYS, sight) for sight in sights], points, system)


def _only(keys: set[str], record: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in record.items() if key in keys}
