"""The words of one line of Leica GSI."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ._angles import AngleUnit, parse_angle
from ._field_book import Record
from ._stated_points import AXES

_WORD_START = re.compile(r"\s(?=\d\d[\d.]{1,4}[+-])")
# Only points and codes have a block number where a third digit of the index would stand.
_WORD = re.compile(r"(11|4\d|7\d|\d\d\d?)([\d.]{0,4})([+-])(.*)", re.ASCII)
_LAST_DIGIT = {"0": 1e-3, "1": 1e-3, "6": 1e-4, "7": 1e-4, "8": 1e-5}
_FEET = ("1", "7")
_MIL = "5"
_ANGLE_UNITS = {
    "2": AngleUnit.GON,
    "3": AngleUnit.DEGREES,
    "4": AngleUnit.PACKED,
    _MIL: AngleUnit.DEGREES,
}
_LENGTH_UNIT = re.compile(r"(?<!\S)(?:3[123]\.|33\d|8[1-8]\.)[\d.]{2}([01678])[+-]", re.ASCII)


class _Word(NamedTuple):
    mode: str
    unit: str
    sign: str
    data: str


def units_of_length(text: str) -> list[str]:
    return _LENGTH_UNIT.findall(text)


def has_feet(units: list[str]) -> bool:
    return any(unit in _FEET for unit in units)


class Block:
    """One line: words of an index, flags, a sign, and 8 or 16 characters.

    The last two flags are the input mode and the unit. A length without them has the unit of
    its line, or else thousandths of the file's metre or foot.
    """

    def __init__(self, line: str, foot: float, is_in_feet: bool) -> None:
        self.line, self._foot = line, foot
        self._sizes = (16,) if line.startswith("*") else (8, 16)
        self._plain_unit = "1" if is_in_feet else "0"
        self._words: dict[int, _Word] = {}
        for word in filter(None, map(str.strip, _WORD_START.split(line.lstrip("*")))):
            match = _WORD.fullmatch(word)
            if not match or int(match[1]) in self._words:
                raise ValueError(word)
            flags = match[2].rjust(2, ".")
            self._words[int(match[1])] = _Word(flags[-2], flags[-1], match[3], match[4])
        self.indices = set(self._words)

    def text(self, index: int) -> str:
        data = self._words[index].data
        if not 0 < len(data) <= 16:
            raise ValueError(data)
        return data.strip().lstrip("0") or "0"

    def mode(self, first: int) -> str:
        """The input mode of three coordinates: 0 measured, 1 keyed in, 4 computed."""
        present = sorted(self.indices & {first, first + 1, first + 2})
        return self._words[present[0]].mode if present else "."

    def length(self, index: int) -> float | None:
        if (digits := self._digits(index)) is None:
            return None
        unit = self._words[index].unit
        if unit == ".":
            unit = next(iter(units_of_length(self.line)), self._plain_unit)
        value = float(digits) if "." in digits else int(digits) * _LAST_DIGIT[unit]
        return round(value * (self._foot if unit in _FEET else 1), 8)

    def angle(self, index: int) -> float | None:
        if (digits := self._digits(index)) is None:
            return None
        unit = self._angle_flag(index)
        if unit == _MIL:
            return (float(digits) if "." in digits else int(digits) * 1e-4) * math.tau / 6400
        number = digits if "." in digits else f"{digits[:-5]}.{digits[-5:]}"
        return parse_angle(number, _ANGLE_UNITS[unit], lenient=True)

    def position(self, first: int) -> Record:
        """What there is of east, north and height in three words."""
        values = zip(AXES, map(self.length, range(first, first + 3)))
        return {axis: value for axis, value in values if value is not None}

    @property
    def angle_unit(self) -> AngleUnit | None:
        stated = [index for index in (21, 22) if self._digits(index)]
        return _ANGLE_UNITS[self._angle_flag(stated[0])] if stated else None

    def _angle_flag(self, index: int) -> str:
        flags = [self._words[other].unit for other in (index, 21, 22) if other in self._words]
        return next((flag for flag in flags if flag != "."), ".")

    def _digits(self, index: int) -> str | None:
        if index not in self._words or self._words[index].data.endswith("--"):
            return None
        word = self._words[index]
        # With a digit lost, the others would have the wrong value.
        if len(word.data) not in self._sizes or not re.fullmatch(r" *[0-9]*\.?[0-9]+", word.data):
            raise ValueError(word.data)
        return word.sign + word.data.replace(" ", "0")
