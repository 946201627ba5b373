"""Leica GSI-8 and GSI-16."""

from __future__ import annotations

import math
import re

from ..earth import FOOT, InputError
from ._angles import AngleUnit, parse_angle
from ._field_book import UNNAMED_STATION, FieldBook, Record, damaged_setup

SIGNATURE = re.compile(r"^\s*\*?[14]1[\d.]{4}[+-]", re.MULTILINE)
_WORD_START = re.compile(r"(?:^|\s)(?=\d\d[\d.]{4}[+-])")
_SETUP_WORD = re.compile(r"^\W*41|(^|\s)8[4568][\d.]{4}")
_ANGLE_WORD = re.compile(r"\s2[12][\d.]{4}[+-]")
_POSITION_WORD = re.compile(r"\s8[456][\d.]{4}[+-]")
_SAME_PLACE = 0.002
_METRES = {".": 1e-3, "0": 1e-3, "1": 1e-3 * FOOT, "6": 1e-4, "7": 1e-4 * FOOT, "8": 1e-5}
_ANGLE_UNITS = {
    "2": AngleUnit.GON,
    "3": AngleUnit.DEGREES,
    "4": AngleUnit.PACKED,
    "5": AngleUnit.DEGREES,
}
_STATION_CODES = re.compile(r"2|21|ST.*", re.IGNORECASE)
_READ = {11, 21, 22, 31, 32, 33, 81, 82, 83, 84, 85, 86, 87, 88}
# Instrument, time, orientation, codes, applied constants and remarks.
_WITHOUT_MEASUREMENT = {*range(12, 20), 25, *range(41, 60), *range(71, 80)}


class _Block:
    """One line: words of an index, four flags, a sign, and 8 or 16 characters."""

    def __init__(self, line: str) -> None:
        size = 16 if line.startswith("*") else 8
        self._words: dict[int, tuple[str, ...]] = {}
        for word in filter(None, (part.strip() for part in _WORD_START.split(line.lstrip("*")))):
            match = re.fullmatch(r"(\d\d)[\d.]{3}([\d.])([+-])(.{8}|.{16})", word, re.ASCII)
            if not match or len(match[4]) < size or int(match[1]) in self._words:
                raise ValueError(word)
            self._words[int(match[1])] = match.groups()[1:]
        self.indices = set(self._words)

    def text(self, index: int) -> str:
        return self._words[index][2].strip().lstrip("0") or "0"

    def _digits(self, index: int) -> str | None:
        if index not in self._words or self._words[index][2].endswith("--"):
            return None
        _, sign, digits = self._words[index]
        if not re.fullmatch(r"\d*\.?\d+", digits, re.ASCII):
            raise ValueError(digits)
        return sign + digits

    def length(self, index: int) -> float | None:
        if (digits := self._digits(index)) is None:
            return None
        return (
            float(digits)
            if "." in digits
            else round(int(digits) * _METRES[self._words[index][0]], 8)
        )

    def angle(self, index: int) -> float | None:
        if (digits := self._digits(index)) is None:
            return None
        code = self._words[index][0]
        if code == "5":
            return int(digits) * 1e-4 * math.tau / 6400
        return parse_angle(f"{digits[:-5]}.{digits[-5:]}", _ANGLE_UNITS[code])

    def position(self, first: int) -> Record:
        """What there is of east, north and height in three words."""
        values = zip(("east", "north", "height"), map(self.length, range(first, first + 3)))
        return {axis: value for axis, value in values if value is not None}

    @property
    def angle_unit(self) -> AngleUnit | None:
        return next(
            (_ANGLE_UNITS[self._words[index][0]] for index in (21, 22) if self._digits(index)), None
        )


class _GsiReader:
    def __init__(self, repeats_position: bool) -> None:
        """Some instruments write the station's position into every measurement."""
        self._repeats_position = repeats_position
        self._position: Record = {}
        self._has_sights = False
        self.book = FieldBook()
        self._station, self._setup = "", 0
        self._instrument: float | None = None
        self._reflector: float | None = None

    def read(self, block: _Block, number: int, line: str) -> None:
        measured = block.indices & {21, 22, 31, 32, 33}
        if 11 not in block.indices:
            if not (block.indices >= {41, 42} and _STATION_CODES.fullmatch(block.text(41))):
                self.book.skip(number, line)
                return
            self._set_up(block.text(42), block.length(43))
            return
        name = block.text(11)
        if block.indices - _READ - _WITHOUT_MEASUREMENT:
            words = ", ".join(map(str, sorted(block.indices - _READ - _WITHOUT_MEASUREMENT)))
            self.book.remarks.append(
                InputError("Line {line}: the words {words} are not read.", line=number, words=words)
            )
        if 87 in block.indices:
            self._reflector = block.length(87)
        position = block.position(84)
        if (block.indices & {84, 85, 86, 88} and not measured) or (
            position and self._is_station_record(name, block, position, number)
        ):
            self._set_up(name, block.length(88))
            self._position = position
            self.book.place(name, **position)
            return
        if measured:
            if position:
                self._follow(position, number)
            self._sight(name, block, number)
        self.book.place(name, **block.position(81))

    def _set_up(self, station: str, height: float | None) -> None:
        self._station, self._instrument, self._setup = station, height, self._setup + 1
        self._position, self._has_sights = {}, False

    def _has_moved(self, position: Record) -> bool:
        if self._position:
            return not _same_place(position, self._position)
        return self._has_sights or not self._station

    def _is_station_record(self, name: str, block: _Block, position: Record, number: int) -> bool:
        """Of a line with both a measurement and a station's position: whether it names the station."""
        if block.length(31) or block.length(32):
            return False
        if not self._has_moved(position):
            return name == self._station
        if known := self._points_at(position):
            return name in known
        if not self._repeats_position:
            self._remark_on_move(name, number)
        return not self._repeats_position

    def _follow(self, position: Record, number: int) -> None:
        """Start a set-up if a sight comes from another place than the last."""
        if self._station and self._has_moved(position):
            station = next(iter(self._points_at(position)), f"{UNNAMED_STATION}{number}")
            self._set_up(station, self._instrument)
            self.book.place(station, **position)
            self._remark_on_move(station, number)
        elif not self._station:
            self._set_up_unnamed(number)
        self._position = position

    def _points_at(self, position: Record) -> list[str]:
        return [
            name
            for name, point in self.book.points.items()
            if position.keys() & point.keys() >= {"east", "north"} and _same_place(position, point)
        ]

    def _remark_on_move(self, station: str, number: int) -> None:
        self.book.remarks.append(
            InputError(
                "Line {line}: the station's coordinates change, so a set-up on {name} starts here.",
                line=number,
                name=station,
            )
        )

    def _set_up_unnamed(self, number: int) -> None:
        self._set_up(UNNAMED_STATION, self._instrument)
        self.book.remarks.append(
            InputError(
                "Line {line}: no set-up comes before this sight, so its station is called {name}.",
                line=number,
                name=UNNAMED_STATION,
            )
        )

    def _sight(self, target: str, block: _Block, number: int) -> None:
        values = {
            "direction": block.angle(21),
            "zenith": block.angle(22),
            "slope_dist": block.length(31) or None,
        }
        if not (values["slope_dist"] and values["zenith"]):  # else the instrument derived these
            values["horiz_dist"] = block.length(32) or None
        if values["zenith"] is None:
            values["height_dif"] = block.length(33)
        if 88 in block.indices:
            self._instrument = block.length(88)
        if not self._station:
            self._set_up_unnamed(number)
        self._has_sights = True
        self.book.unit = self.book.unit or block.angle_unit
        heights = {"inst_h": self._instrument, "target_h": self._reflector}
        self.book.add(
            station=self._station,
            target=target,
            setup=str(self._setup),
            line=number,
            **values,
            **heights,
        )


def _same_place(first: Record, second: Record) -> bool:
    return all(
        abs(first[axis] - second[axis]) < _SAME_PLACE for axis in first.keys() & second.keys()
    )


def read_gsi(text: str) -> FieldBook:
    measurements = filter(_ANGLE_WORD.search, text.split("\n"))
    reader = _GsiReader(all(map(_POSITION_WORD.search, measurements)))
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        try:
            if line:
                reader.read(_Block(line), number, line)
        except (ValueError, KeyError):
            if _SETUP_WORD.search(line) and not _ANGLE_WORD.search(line):
                raise damaged_setup(number, line) from None
            reader.book.skip(number, line)
    return reader.book
