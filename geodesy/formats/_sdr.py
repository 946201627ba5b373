"""Sokkia SDR33 and SDR20: a type, a derivation code and fields of fixed width on each line."""

from __future__ import annotations

import contextlib
import math
import re
from typing import Any, Optional

from ..earth import FOOT, GON, US_SURVEY_FOOT, InputError
from ._angles import AngleUnit
from ._field_book import FieldBook, Format, Origin, damaged_setup
from ._readings import (
    MIL,
    axes_exchanged,
    bears,
    corrections_applied,
    in_first_face,
    reading,
    zenith_of_elevation,
)
from ._recorder import Recorder

_SIGNATURE = re.compile(r"^\W*00[A-Z]{2}SDR|^0[289](?:TP|KI|F1)[ \w.-]{8,}\d\.\d", re.MULTILINE)
_ANGLE_UNITS = {"1": math.pi / 180, "2": GON, "3": math.pi / 180, "4": MIL}
_LENGTH_UNITS = {"1": 1.0, "2": FOOT, "3": US_SURVEY_FOOT}
_WIDE, _NARROW = (16, 16), (4, 10)  # characters of a name and of a number
_LAYOUTS = {"02": (1, 4), "07": (2, 2), "08": (1, 3), "09": (2, 3), "11": (2, 3)}
_RAW = ("F1", "F2", "MD")
_GNSS = ("GP", "KM", "KP")
_SETTINGS = ("00", "01", "02", "03", "05", "07")  # later sights depend on these
_NO_MEASUREMENT = ("06", "12")  # grid scale, head of a set

_Fields = tuple[list[str], list[Optional[float]]]


def _split(record: str, widths: tuple[int, int], names: int, numbers: int) -> _Fields:
    name, number = widths
    start = 4 + names * name
    ids = [record[at : at + name].strip() for at in range(4, start, name)]
    if name == 4:  # numbers, padded with zeros
        ids = [re.sub(r"^0+(?=\d+$)", "", word) for word in ids]
    places = range(start, start + numbers * number, number)
    return ids, [reading(record[at : at + number]) for at in places]


def _widths(records: list[str]) -> tuple[int, int]:
    """SDR33 may have either layout, so the one wins in which more records make sense."""

    def fits(widths: tuple[int, int]) -> int:
        count = 0
        for record in records:
            with contextlib.suppress(ValueError, KeyError):
                names, numbers = _split(record, widths, *_LAYOUTS[record[:2]])
                count += all(names) and sum(value is not None for value in numbers) > 1
        return count

    is_old = any(record[4:8] == "SDR2" for record in records)
    return max((_NARROW, _WIDE) if is_old else (_WIDE, _NARROW), key=fits)


class _SdrReader:
    def __init__(self, text: str, exchanged: bool = False) -> None:
        self.records = [line.strip("\x02\x1a").lstrip() for line in text.split("\n")]
        self.widths, self.exchanged = _widths(self.records), exchanged
        self.book = FieldBook()
        self.recorder = Recorder(self.book)
        self.angle = self.length = 1.0
        self.east_first = self.turns_left = self.from_horizon = self.corrects_air = False
        self.prism = self.ppm = self.orientation = 0.0
        self.is_corrected = False
        self.copied_line = 0
        self.seen: set[str] = set()
        self.raw: set[tuple[str, str]] = set()
        self.resection: list[tuple[int, str]] = []
        self.exchange_votes = 0

    def read(self) -> FieldBook:
        handlers = {
            "00": self._header,
            "01": self._instrument,
            "02": self._station,
            "03": self._target,
            "05": self._air,
            "07": self._back_bearing,
            "08": self._position,
            "09": self._observation,
            "10": self._job,
            "11": self._reduced,
            "13": self._note,
        }
        for line, record in enumerate(self.records, 1):
            kind = record[:2]
            if re.fullmatch(r"\x03?\d*\s*", record) or kind in _NO_MEASUREMENT:
                continue  # the file ends with a checksum
            if kind in _LAYOUTS and self.book.unit is None:
                raise InputError(
                    "The SDR file lacks its header (record 00), which states the units."
                )
            try:
                if kind in handlers:
                    handlers[kind](line, record)
                elif re.match(r"\d\d[A-Z]", record):
                    self.book.unused(line, record)
                else:
                    self.book.skip(line, record)
            except (ValueError, KeyError):
                if kind in _SETTINGS:
                    raise damaged_setup(line, record) from None
                self.book.skip(line, record)
        self._drop_resection()
        if self.is_corrected:
            self.book.remarks.append(corrections_applied())
        return self.recorder.finish()

    def _fields(self, record: str, kind: str = "") -> _Fields:
        names, numbers = _split(record, self.widths, *_LAYOUTS[kind or record[:2]])
        if not names[-1]:
            raise ValueError(record)
        return names, numbers

    def _metres(self, value: float | None) -> float | None:
        return None if value is None else value * self.length

    def _radians(self, value: float | None) -> float | None:
        return None if value is None else value * self.angle

    def _circle(self, value: float | None) -> float | None:
        return None if value is None else (-1) ** self.turns_left * value * self.angle % math.tau

    def _header(self, line: int, record: str) -> None:
        angle, length, self.pressure_unit, self.heat_unit, order, turn = list(record.rstrip()[-6:])
        self.angle, self.length = _ANGLE_UNITS[angle], _LENGTH_UNITS[length]
        if angle == "3" and self._exceeds_degrees():
            self.angle = MIL  # versions differ on whether 3 means quadrant bearings or mils
        self.east_first, self.turns_left = (order == "2") != self.exchanged, turn == "2"
        self.book.unit = AngleUnit.GON if angle == "2" else AngleUnit.PACKED

    def _exceeds_degrees(self) -> bool:
        sights = (self._fields(record)[1] for record in self.records if record[:2] == "09")
        return any((angle or 0) > 360 for numbers in sights for angle in numbers[1:])

    def _job(self, line: int, record: str) -> None:
        self.corrects_air, self.ppm = record[22:23] == "2", 0.0

    def _instrument(self, line: int, record: str) -> None:
        """Nikon lets long model names push the fields along, and writes them narrow."""
        pushed = (
            (start, _NARROW) for start in range(51, 60) if record[start - 1 : start] in ("1", "2")
        )
        for start, widths in [(51, self.widths), *pushed]:
            with contextlib.suppress(ValueError):
                edm, reflector, prism = _split(record[start - 4 :], widths, 0, 3)[1]
                break
        else:
            raise ValueError(record)
        self.from_horizon, self.prism = record[start - 1 : start] == "2", (prism or 0) / 1000
        if edm or reflector:
            self.book.unused(line, record[start:], "EDM offset")

    def _air(self, line: int, record: str) -> None:
        pressure, heat = _split(record, self.widths, 0, 2)[1]
        if self.corrects_air and self.book.unit and pressure and heat is not None:
            hectopascals = pressure * {"1": 1.333224, "2": 33.86389, "3": 1.0}[self.pressure_unit]
            celsius = (heat - 32) / 1.8 if self.heat_unit == "2" else heat
            if not -90 < celsius < 90:
                raise ValueError(record)
            # Barrell and Sears for Sokkia's infrared carrier: 0 ppm at 15 °C and 1013 hPa.
            self.ppm = 278.96 - 0.2904 * hectopascals / (1 + 0.003661 * celsius)

    def _target(self, line: int, record: str) -> None:
        self.recorder.target_height = self._metres(_split(record, self.widths, 0, 1)[1][0])

    def _place(self, name: str, origin: Origin, line: int, numbers: list[float | None]) -> None:
        first, second, height = map(self._metres, numbers[:3])
        east, north = (first, second) if self.east_first else (second, first)
        if east is None or north is None:
            east = north = None
        self.book.place(name, origin, line, east=east, north=north, height=height)
        if origin is Origin.COMPUTED:
            self.seen.add(name)

    def _station(self, line: int, record: str) -> None:
        """The record repeats what the instrument holds, so only a new point is given by it."""
        (name,), numbers = self._fields(record)
        is_computed = self._resect(name) or name in self.seen or record[2:4] == "RS"
        is_gnss = self.book.points.get(name, {}).get("origin") is Origin.GNSS
        self._place(
            name, Origin.COMPUTED if is_computed or is_gnss else Origin.GIVEN, line, numbers
        )
        self.recorder.set_up(name, line, self._metres(numbers[3]))
        self.orientation, self.raw = 0.0, set()

    def _position(self, line: int, record: str) -> None:
        (name,), numbers = self._fields(record)
        code, origin = record[2:4], Origin.COMPUTED
        if code in _GNSS:
            origin = Origin.GNSS
        elif not self._resect(name) and (code in ("KI", "XD", "NM") or line == self.copied_line):
            origin = Origin.GIVEN
        self._place(name, origin, line, numbers)

    def _back_bearing(self, line: int, record: str) -> None:
        (station, backsight), numbers = _split(record, self.widths, *_LAYOUTS["07"])
        azimuth, circle = self._radians(numbers[0]), self._circle(numbers[1])
        self._occupy(station, line)
        self.recorder.orient(backsight or f"{station} backsight", line, circle, azimuth)
        if azimuth is None:
            return
        self.orientation = azimuth - (circle or 0)
        here, there = (self.book.points.get(name, {}) for name in (station, backsight))
        if "east" in here and "east" in there:
            east, north = (there[axis] - here[axis] for axis in ("east", "north"))
            self.exchange_votes += bears(azimuth, north, east) - bears(azimuth, east, north)

    def _occupy(self, station: str, line: int) -> None:
        if station and station != self.recorder.station:
            self.recorder.set_up(station, line)
            self.recorder.instrument_height, self.orientation = None, 0.0

    def _measured(self, numbers: list[float | None]) -> dict[str, Any]:
        distance, vertical = self._metres(numbers[0]) or None, self._radians(numbers[1])
        if distance:
            distance = distance * (1 + self.ppm * 1e-6) + self.prism
            self.is_corrected |= bool(self.ppm or self.prism)
        zenith = zenith_of_elevation(vertical) if self.from_horizon else vertical
        return {"slope_dist": distance, "zenith": zenith, "direction": self._circle(numbers[2])}

    def _observation(self, line: int, record: str) -> None:
        (station, target), numbers = self._fields(record)
        if record[2:4] in _RAW:
            self._occupy(station, line)
            self.raw.add((station, target))
            self._sight(target, line, **self._measured(numbers))
        elif record[2:4] != "MC" or (station, target) in self.raw:
            self.book.unused(line, record)
        else:  # corrected, oriented and reduced to the marks
            self._occupy(station, line)
            distance, zenith = self._metres(numbers[0]) or None, self._radians(numbers[1])
            columns = {"slope_dist": distance, "zenith": zenith, "inst_h": 0.0, "target_h": 0.0}
            self._sight(target, line, direction=self._unoriented(numbers[2]), **columns)

    def _reduced(self, line: int, record: str) -> None:
        (station, target), (azimuth, distance, rise) = self._fields(record)
        if record[2:4] == "KI" and distance is None and rise is None:
            return  # an azimuth for the back bearing, which repeats it
        if record[2:4] in ("KI", "IN") or (station, target) in self.raw:
            self.book.unused(line, record)
            return
        self._occupy(station, line)
        lengths = {"horiz_dist": self._metres(distance) or None, "height_dif": self._metres(rise)}
        self._sight(target, line, direction=self._unoriented(azimuth), **lengths)

    def _unoriented(self, azimuth: float | None) -> float | None:
        return None if azimuth is None else (azimuth * self.angle - self.orientation) % math.tau

    def _sight(self, target: str, line: int, **columns: Any) -> None:
        self._drop_resection()
        if "east" not in self.book.points.get(target, {}):
            self.seen.add(target)
        self.recorder.sight(target, line, **columns)

    def _note(self, line: int, record: str) -> None:
        code, note = record[2:4], record[4:]
        if code == "CJ":  # the next point is copied from the control job
            self.copied_line = line + 1
        elif code == "DU" and note[:1] in _LENGTH_UNITS:
            self.length = _LENGTH_UNITS[note[0]]
        elif re.match(r"Dist Units:.*\bUS", note):
            self.length = US_SURVEY_FOOT
        elif note.startswith("Start of Resection"):
            self._drop_resection()
        elif code in _RAW:
            self.resection.append((line, record))
        elif code == "OS" or re.search(r"O/S|MSR:|Input HD", note):
            self.book.unused(line, record)

    def _resect(self, station: str) -> bool:
        """Nikon notes a resection's sights before it names the station, and without heights."""
        try:
            sights = [(line, *self._fields(record, "09")) for line, record in self.resection]
        except ValueError:
            sights = []
        if not sights or any(names[1] == station for _, names, _ in sights):
            return False
        self.recorder.set_up(station, sights[0][0])
        for line, (_, target), numbers in sights:
            distance, zenith, direction = self._measured(numbers).values()
            self.recorder.sight(
                target,
                line,
                direction=None if direction is None else in_first_face(direction, zenith),
                horiz_dist=abs(distance * math.sin(zenith)) if distance and zenith else None,
            )
            self.book.unused(line, self.records[line - 1], "V")
        self.resection = []
        return True

    def _drop_resection(self) -> None:
        for line, record in self.resection:
            self.book.unused(line, record)
        self.resection = []


def _read(text: str) -> FieldBook:
    """Some writers put north first whatever the header says; the back bearings tell."""
    reader = _SdrReader(text)
    book = reader.read()
    if reader.exchange_votes > 0:
        book = _SdrReader(text, exchanged=True).read()
        book.remarks.append(axes_exchanged())
    return book


FORMAT = Format("Sokkia SDR", lambda text: bool(_SIGNATURE.search(text)), _read)
