"""Carlson RW5 raw files."""

from __future__ import annotations

import math
import re

from ..earth import FOOT, US_SURVEY_FOOT, InputError
from ._angles import AngleUnit, parse_angle
from ._field_book import FieldBook, Record, damaged_setup
from ._numbers import plain_number

SIGNATURE = re.compile(r"^\s*(OC,OP|SP,PN|(--)?MO,AD|(SS|TR|BK),OP)", re.MULTILINE)
_METRES = {"0": FOOT, "1": 1.0, "2": US_SURVEY_FOOT}
_ANGLE_UNITS = {"0": AngleUnit.PACKED, "1": AngleUnit.GON}
_SHOTS = ("SS", "TR", "BD", "BR", "FD", "FR")
_SHOT_FIELDS = {"OP", "FP", "AR", "AL", "DR", "DL", "AZ", "BR", "ZE", "VA", "CE", "SD", "HD"}

Fields = dict[str, str]


class _Rw5Reader:
    def __init__(self) -> None:
        self.book = FieldBook()
        self.line = 0
        self._metres: float | None = None
        self._unit, self._azimuth_zero = AngleUnit.PACKED, 0.0
        self._setup, self._station, self._circle = 0, "", 0.0
        self._heights: Record = {}
        self._backsight: Record | None = None

    def _length(self, fields: Fields, key: str) -> float | None:
        if not fields.get(key):
            return None
        if self._metres is None:
            raise InputError(
                "Line {line}: no MO record before it states the unit of length.", line=self.line
            )
        return round(float(plain_number(fields[key]) or "") * self._metres, 8)

    def _angle(self, fields: Fields, key: str) -> float | None:
        return parse_angle(fields[key], self._unit) if fields.get(key) else None

    def mode(self, fields: Fields) -> None:
        self._metres, self._unit = _METRES[fields["UN"]], _ANGLE_UNITS[fields.get("AU", "0")]
        self._azimuth_zero = math.pi if fields.get("AD") == "1" else 0.0
        self.book.unit = self.book.unit or self._unit
        if float(fields.get("SF") or 1) != 1 or float(fields.get("EO") or 0):
            self.book.remarks.append(
                InputError(
                    "Line {line}: the scale factor and the EDM offset are not applied.",
                    line=self.line,
                )
            )

    def point(self, fields: Fields, name: str, fixed: str | None) -> None:
        east, north, height = (self._length(fields, key) for key in ("E", "N", "EL"))
        self.book.place(name, east=east, north=north, height=height, fixed=fixed)

    def heights(self, fields: Fields) -> None:
        for key, column in (("HI", "inst_h"), ("HR", "target_h")):
            if key in fields:
                self._heights[column] = self._length(fields, key)

    def set_up(self, station: str) -> None:
        """End the last set-up. A backsight that was set but never shot is a direction too."""
        if self._backsight:
            self.book.add(**self._backsight)
        self._setup, self._station, self._backsight = self._setup + 1, station, None

    def orient(self, fields: Fields) -> None:
        self.set_up(fields["OP"])
        self._circle = self._angle(fields, "BC") or 0.0
        sight = {"station": self._station, "target": fields.get("BP") or f"BS{self.line}"}
        sight |= {"setup": str(self._setup)}
        self._backsight = {**sight, "direction": self._circle, "line": self.line}
        azimuth = self._angle(fields, "BS")
        # Towards a known point the azimuth was computed, not observed.
        if azimuth is not None and "east" not in self.book.points.get(sight["target"], {}):
            self.book.add(
                **sight, azimuth=azimuth + self._azimuth_zero, az_type="grid", line=self.line
            )

    def shot(self, fields: Fields) -> None:
        if fields.keys() - _SHOT_FIELDS or not fields["FP"]:
            raise ValueError(fields)
        values: Record = {"slope_dist": self._length(fields, "SD") or None}
        values["horiz_dist"] = self._length(fields, "HD") or None
        behind = self._circle + math.pi
        for key, column, zero, sense in (
            ("AR", "direction", 0.0, 1),
            ("AL", "direction", self._circle, -1),
            ("DR", "direction", behind, 1),
            ("DL", "direction", behind, -1),
            ("AZ", "azimuth", self._azimuth_zero, 1),
            ("ZE", "zenith", 0.0, 1),
            ("VA", "zenith", math.pi / 2, -1),
        ):
            if (angle := self._angle(fields, key)) is not None:
                values[column] = (zero + sense * angle) % math.tau
        if values.get("zenith") == math.pi / 2 and not (
            values["slope_dist"] or values["horiz_dist"]
        ):
            del values["zenith"]  # how a pointing without measurement is recorded
            self.book.remarks.append(
                InputError(
                    "Line {line}: a level sight without a distance counts as a direction only.",
                    line=self.line,
                )
            )
        if bearing := fields.get("BR"):
            zero, sense = {"NE": (0, 1), "SE": (1, -1), "SW": (1, 1), "NW": (2, -1)}[
                bearing[0] + bearing[-1]
            ]
            values["azimuth"] = zero * math.pi + sense * parse_angle(bearing[1:-1], self._unit)
        if "azimuth" in values:
            values["az_type"] = "grid"
        if (rise := self._length(fields, "CE")) is not None:
            values["height_dif"] = (
                rise + (self._heights.get("inst_h") or 0) - (self._heights.get("target_h") or 0)
            )
        if fields["OP"] != self._station:
            self.set_up(fields["OP"])
        if self._backsight and self._backsight["target"] == fields["FP"] and "direction" in values:
            self._backsight = None
        sight = {"station": self._station, "target": fields["FP"], "setup": str(self._setup)}
        self.book.add(**sight, line=self.line, **values, **self._heights)

    def read(self, kind: str, fields: Fields) -> bool:
        """Whether the kind of record is known."""
        if kind == "MO":
            self.mode(fields)
        elif kind == "SP":
            self.point(fields, fields["PN"], "enh")
        elif kind == "OC":
            self.point(fields, fields["OP"], None)
            self.set_up(fields["OP"])
        elif kind == "LS":
            self.heights(fields)
        elif kind == "BK":
            self.orient(fields)
        elif kind in _SHOTS:
            self.shot(fields)
        return kind in ("JB", "MO", "SP", "OC", "LS", "BK", *_SHOTS)


def read_rw5(text: str) -> FieldBook:
    reader = _Rw5Reader()
    for reader.line, line in enumerate(map(str.strip, text.split("\n")), 1):
        # Some programs write the mode as a comment.
        line = line[2:] if line.startswith("--MO,") else line
        if not line or line.startswith("--"):
            continue
        kind, *parts = (part.strip(" \t") for part in line.partition(",--")[0].split(","))
        keys = [re.sub(r"^([NE])[^A-Z].*", r"\1", part)[:2] for part in parts]
        fields = {key: part[len(key) :].strip() for key, part in zip(keys, parts) if part}
        try:
            understood = reader.read(kind, fields)
        except InputError:
            raise
        except (ValueError, KeyError):
            if kind in ("MO", "OC", "LS", "BK"):
                raise damaged_setup(reader.line, line) from None
            understood = False
        if not understood:
            reader.book.skip(reader.line, line)
    reader.set_up("")
    return reader.book
