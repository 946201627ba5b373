"""The fields of one line of RW5, and their units."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from ..earth import FOOT, US_SURVEY_FOOT, InputError
from ._angles import AngleUnit, parse_angle
from ._field_book import Record
from ._numbers import plain_number
from ._stated_points import AXES

Fields = dict[str, str]

_METRES = {"0": FOOT, "1": 1.0, "2": US_SURVEY_FOOT}
_ANGLE_UNITS = {"0": AngleUnit.PACKED, "1": AngleUnit.GON}
_FIELD = re.compile(r"([NE](?![A-Z])|[A-Z][A-Z0-9])(.*)")
# Carlson keeps what TDS did not define in comments.
_RECORD_IN_COMMENT = re.compile(r"--(?:(MO|GS),|(Resection):|(Reading) ?\d+ ?(?:\(\w+\))?:)(.*)")
_QUADRANTS = {"NE": (0, 1), "SE": (1, -1), "SW": (1, 1), "NW": (2, -1)}
_NO_HEIGHT = -99999


def split_record(line: str) -> tuple[str, str]:
    """The kind of record, “--” for a comment, and its fields without the note."""
    if match := _RECORD_IN_COMMENT.match(line):
        kind, body = match[1] or match[2] or match[3], match[4]
        if kind == "Reading":  # its note stands before the last field
            body = re.sub(r"--.*?(?=,HR[-\d.]+$|$)", "", body)
    elif line.startswith("--"):
        return "--", line[2:]
    else:
        kind, _, body = line.partition(",")
    return kind.strip(), re.split(r"(?:^|,)[ \t]*--", body)[0]


def fields_of(body: str) -> Fields:
    fields = {}
    for part in filter(None, (part.strip() for part in body.split(","))):
        if not (match := _FIELD.fullmatch(part)) or match[1] in fields:
            raise ValueError(part)
        fields[match[1]] = match[2].strip()
    return fields


@dataclass
class Mode:
    """The units that an MO record states."""

    metres: float | None = None
    angle_unit: AngleUnit = AngleUnit.PACKED
    azimuth_zero: float = 0.0

    @classmethod
    def of(cls, fields: Fields) -> Mode:
        from_south = fields.get("AD") == "1"
        return cls(_METRES[fields["UN"]], _ANGLE_UNITS[fields.get("AU", "0")], math.pi * from_south)

    def length(self, fields: Fields, key: str, line: int) -> float | None:
        if not fields.get(key):
            return None
        if self.metres is None:
            raise InputError(
                "Line {line}: no MO record before it states the unit of length.", line=line
            )
        value = float(plain_number(fields[key]) or "")
        return None if key == "EL" and value <= _NO_HEIGHT else round(value * self.metres, 8)

    def position(self, fields: Fields, line: int) -> Record:
        values = zip(AXES, (self.length(fields, key, line) for key in ("E", "N", "EL")))
        return {axis: value for axis, value in values if value is not None}

    def angle(self, fields: Fields, key: str) -> float | None:
        return parse_angle(fields[key], self.angle_unit, lenient=True) if fields.get(key) else None

    def angles(self, fields: Fields, circle: float) -> Record:
        """The columns of a sight. Angles left and deflections start from the backsight's ``circle``."""
        values = {}
        for key, column, zero, sense in (
            ("AR", "direction", 0.0, 1),
            ("CR", "direction", 0.0, 1),
            ("AL", "direction", circle, -1),
            ("DR", "direction", circle + math.pi, 1),
            ("DL", "direction", circle + math.pi, -1),
            ("AZ", "azimuth", self.azimuth_zero, 1),
            ("ZE", "zenith", 0.0, 1),
            ("VA", "zenith", math.pi / 2, -1),
        ):
            if (angle := self.angle(fields, key)) is not None:
                values[column] = (zero + sense * angle) % math.tau
        if bearing := fields.get("BR"):
            half_turns, sense = _QUADRANTS[bearing[0] + bearing[-1]]
            angle = parse_angle(bearing[1:-1], self.angle_unit, lenient=True)
            values["azimuth"] = half_turns * math.pi + sense * angle
        return values
