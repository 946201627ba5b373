"""Nikon RAW: records of comma-separated fields, with the settings in comments."""

from __future__ import annotations

import math
import re

from ..earth import FOOT, US_SURVEY_FOOT, InputError
from ._angles import AngleUnit, parse_angle, unit_named
from ._field_book import UNNAMED_STATION, FieldBook, Format, Origin, damaged_setup
from ._readings import MIL, in_first_face, reading, zenith_of_elevation
from ._recorder import Recorder

_SIGNATURE = re.compile(
    r"^\s*CO,\s*(?:Nikon RAW|Dist Units:|Angle Units:)|^ST,[^,\n]+(?:,[^,\n]*){3}(?:,[\d.-]*){3}\s*$",
    re.MULTILINE | re.IGNORECASE,
)
_ORIGINS = {"UP": Origin.GIVEN, "MP": Origin.GIVEN} | dict.fromkeys(
    ("CC", "MC", "RE"), Origin.COMPUTED
)
_FIRST_VALUE = {"SS": 2, "F1": 2, "F2": 2, "CP": 3, "SO": 3}  # where the target height stands
_NOTED_MEASUREMENT = re.compile(r"O/S|MSR|OLD=|Input|Offset|\b(?:HA|VA|SD|HD|VD)\s*[:=]\s*-?\d")


def _length_unit(name: str) -> float:
    if name.startswith("met"):
        return 1.0
    if not re.search(r"f(ee|oo)?t", name):
        raise ValueError(name)
    return US_SURVEY_FOOT if "us" in name else FOOT


def _angle_unit(name: str) -> tuple[AngleUnit, float]:
    """The unit for the tables, and the radians of one unit of the file unless it is packed."""
    if name.startswith("mil"):
        return AngleUnit.DEGREES, math.tau / 6000 if "6000" in name else MIL
    unit = AngleUnit.DEGREES if "deg" in name else unit_named(name)
    if unit is None:
        raise ValueError(name)
    return unit, unit.radians


class _NikonReader:
    def __init__(self, text: str) -> None:
        self.records = [line.strip(" \t\x1a") for line in text.split("\n")]
        self.book = FieldBook(unit=AngleUnit.PACKED)
        self.recorder = Recorder(self.book)
        self.length, self.angle = 1.0, 1.0
        self.settings: dict[str, str] = {}
        self.orientation: float | None = None
        """Azimuth less direction, while no sight has carried it into the table."""
        self.backsight_circle: float | None = None
        self.face_turn: float | None = None
        self.has_sights = self.has_side_shots = False

    def read(self) -> FieldBook:
        for line, record in enumerate(self.records, 1):
            kind, *_ = fields = [field.strip() for field in record.split(",")] + [""] * 8
            try:
                if kind == "CO":
                    self._comment(line, record)
                elif kind == "ST":
                    self._station(line, fields)
                elif kind in _ORIGINS:
                    self._point(line, fields)
                elif kind in _FIRST_VALUE and record.count(",") >= _FIRST_VALUE[kind] + 3:
                    self._sight(line, fields)
                elif kind.startswith("*"):  # overwritten or deleted
                    self.book.unused(line, record)
                elif any(fields):
                    self.book.skip(line, record)
            except ValueError:
                if kind in ("CO", "ST"):
                    raise damaged_setup(line, record) from None
                self.book.skip(line, record)
        if not {"dist units", "angle units"} <= set(self.settings):
            self.book.remarks.append(
                InputError(
                    "The file does not state all its units. Metres and DDD.MMSS are assumed."
                )
            )
        return self.recorder.finish()

    def _angle(self, text: str) -> float | None:
        if text and self.book.unit is AngleUnit.PACKED:
            return parse_angle(text, AngleUnit.PACKED, lenient=True)
        return reading(text, self.angle)

    def _is(self, setting: str, *starts: str) -> bool:
        return self.settings.get(setting, "").startswith(starts)

    def _comment(self, line: int, record: str) -> None:
        note = record.partition(",")[2].strip(" ,")
        key, _, value = (part.strip().lower() for part in note.partition(":"))
        self.settings[key] = value
        if key == "dist units":
            self.length = _length_unit(value)
        elif key == "angle units":
            self.book.unit, self.angle = _angle_unit(value)
        elif note.startswith("TI "):
            self._trimble_note(line, note)
        elif _NOTED_MEASUREMENT.search(note):
            self.book.unused(line, record)

    def _trimble_note(self, line: int, note: str) -> None:
        """The M3 notes a new instrument height or a turned circle where others write ST."""
        if found := re.search(r"\bih +(\S+)", note):
            height = reading(found[1], self.length)
            if self.has_sights and height != self.recorder.instrument_height:
                name = f"{UNNAMED_STATION}{line}"
                self._set_up(name, line)
                self.book.remarks.append(
                    InputError(
                        "Line {line}: the instrument height changes without a station record, so "
                        "the station from here on is called {name}.",
                        line=line,
                        name=name,
                    )
                )
            self.recorder.instrument_height = height
        elif re.search(r"HOLD|Hz=0", note) and self.has_sights:
            self._set_up(self.recorder.station, line)

    def _set_up(self, station: str, line: int) -> None:
        self.recorder.set_up(station, line)
        self.orientation = self.backsight_circle = self.face_turn = None
        self.has_sights = self.has_side_shots = False

    def _station(self, line: int, fields: list[str]) -> None:
        if not fields[1]:
            raise ValueError(fields)
        self._set_up(fields[1], line)
        self.recorder.instrument_height = reading(fields[5], self.length)
        azimuth, circle = self._angle(fields[6]), self._angle(fields[7])
        if azimuth is not None and self._is("zero azimuth", "south"):
            azimuth = (azimuth + math.pi) % math.tau
        if fields[3]:
            self.recorder.orient(fields[3], line, circle, azimuth)
            self.backsight_circle = circle
        elif azimuth is not None and circle is not None:
            self.orientation = azimuth - circle

    def _point(self, line: int, fields: list[str]) -> None:
        north, east, height = (reading(field, self.length) for field in fields[3:6])
        if not fields[1] or (north is None) != (east is None):
            raise ValueError(fields)
        if self._is("coord order", "e"):
            east, north = north, east
        self.book.place(fields[1], _ORIGINS[fields[0]], line, east=east, north=north, height=height)

    def _sight(self, line: int, fields: list[str]) -> None:
        kind, target = fields[0], fields[1] or (fields[2] if fields[0] == "SO" else "")
        values = fields[_FIRST_VALUE[kind] :]
        height, distance = (reading(text, self.length) for text in values[:2])
        direction, zenith = self._angle(values[2]), self._angle(values[3])
        if self._is("zero va", "hor", "comp"):
            zenith = zenith_of_elevation(zenith)
        if kind == "F2" and zenith is not None and zenith < math.pi:
            zenith = math.tau - zenith  # a compass angle does not show the face
        if kind in ("F1", "F2") and direction is not None:
            turn = self._turn(target, in_first_face(direction, zenith))
            target, direction = "" if turn is None else target, (direction + (turn or 0)) % math.tau
        if not target:
            self.book.unused(line, self.records[line - 1])
            return
        if self.orientation is not None and direction is not None:
            azimuth = in_first_face(direction + self.orientation, zenith)
            self.recorder.orient(target, line, azimuth=azimuth)
            self.orientation = None
        if height is not None:
            self.recorder.target_height = height
        self.recorder.sight(
            target, line, direction=direction, zenith=zenith, slope_dist=distance or None
        )
        self.has_sights = True
        self.has_side_shots |= kind not in ("F1", "F2")

    def _turn(self, target: str, direction: float) -> float | None:
        """What brings a face record onto the oriented circle; None if that is not known.

        The faces that follow ST were read before the circle was set to the backsight.
        """
        if self.backsight_circle is None:
            return 0.0
        if self.has_side_shots:
            return None if self.face_turn else 0.0
        if self.face_turn is None and target == self.recorder.backsight:
            turn = math.remainder(self.backsight_circle - direction, math.tau)
            self.face_turn = turn if abs(turn) > math.radians(1 / 60) else 0.0
        return self.face_turn


FORMAT = Format(
    "Nikon RAW", lambda text: bool(_SIGNATURE.search(text)), lambda text: _NikonReader(text).read()
)
