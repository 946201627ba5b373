"""Leica GSI-8 and GSI-16, from total stations and digital levels."""

from __future__ import annotations

import math
import re

from ..earth import FOOT, InputError
from ._field_book import (
    SAME_PLACE,
    UNNAMED_STATION,
    FieldBook,
    Format,
    Origin,
    Record,
    damaged_setup,
)
from ._gsi_block import Block, has_feet, units_of_length
from ._gsi_level import RESULT_WORDS, STAFF_WORDS, LevelStation
from ._recorder import Recorder
from ._stated_points import AXES, StatedPoints, plan_distance

_SIGNATURE = re.compile(r"^[ \t]*\*?[14]1[\d.]{4}[+-]", re.MULTILINE)
_SETUP_WORD = re.compile(r"^\W*41|(^|\s)(16|8[4568])[\d.]{1,4}[+-]")
_ANGLE_WORD = re.compile(r"\s2[12][\d.]{1,4}[+-]")
_POSITION_WORD = re.compile(r"\s8[456][\d.]{1,4}[+-]")
_STATION_CODES = re.compile(
    r"2|21|ST|STN|STA|STAT|STATION|STAND|STANDPKT|STPKT|SETUP", re.IGNORECASE
)
_KEYED_IN, _CALCULATED = ("1", "5"), "4"
_JUMP, _JUMP_PER_METRE = 0.05, 1e-3  # more than rounding and a grid scale explain
_MEASURED = {21, 22, 31, 32, 33}
_READ = {11, 16, *_MEASURED, *range(81, 89), *STAFF_WORDS, *RESULT_WORDS}
_WITHOUT_MEASUREMENT = {
    *(12, 13, *range(590, 600), 912, 913, 914),  # instrument, job and operator
    *(17, 18, 19, 560, 561, 562),  # time
    *(25, 51, 58, 59, 95, *range(531, 539)),  # orientation and corrections, all applied
    *(52, 53, 390, 391, 392),  # statistics
    *(*range(41, 50), *range(71, 80)),  # codes and remarks
}


class _GsiReader:
    def __init__(self, repeats_position: bool) -> None:
        """Some instruments write the station's position into every measurement."""
        self._repeats_position = repeats_position
        self._recorder = Recorder()
        self.book = self._recorder.book
        self._points = StatedPoints(self.book)
        self._level = LevelStation(self._recorder)
        self._position: Record = {}
        self._has_sights = self._starts_line = self._is_levelling = False
        self._last_target = ""
        self._implied: Record = {}
        self._stations: dict[str, Record] = {}
        self._codes: set[str] = set()
        self._at_zero: dict[str, tuple[int, Record]] = {}

    def read(self, block: Block, line: int) -> None:
        if others := block.indices - _READ - _WITHOUT_MEASUREMENT:
            words = ", ".join(map(str, sorted(others)))
            self.book.remarks.append(
                InputError("Line {line}: the words {words} are not read.", line=line, words=words)
            )
        if 87 in block.indices:
            self._recorder.target_height = block.length(87)
        if 16 in block.indices:
            self._named_station(block, line)
        if 11 not in block.indices:
            self._without_point(block, line)
        elif block.indices & (STAFF_WORDS | RESULT_WORDS) or (
            self._is_levelling and block.indices & _READ == {11, 83}
        ):
            self._levelled(block.text(11), block, line)
        else:
            self._with_point(block.text(11), block, line)

    def finish(self) -> FieldBook:
        self._level.end()
        # Zeros are what an instrument holds until it is told better, or the origin of a local job.
        points = self.book.points.values()
        if len(self._at_zero) == 1 and all(row.get("origin") != Origin.GIVEN for row in points):
            for name, (line, position) in self._at_zero.items():
                self._points.place(name, Origin.GIVEN, line, position)
        self._points.finish()
        return self._recorder.finish()

    def _without_point(self, block: Block, line: int) -> None:
        if 41 in block.indices:
            self._code(block, line)
        elif block.indices & {84, 85, 86} and 16 not in block.indices:
            raise ValueError(block.line)
        elif block.indices & _READ - {16, 84, 85, 86, 87, 88}:
            self.book.unused(line, block.line)
        elif 88 in block.indices:
            self._recorder.instrument_height = block.length(88)

    def _code(self, block: Block, line: int) -> None:
        code = block.text(41)
        if code.startswith("?"):  # the method of a new line of levels
            self._level.end()
            self._is_levelling = self._starts_line = True
        elif 42 in block.indices and _STATION_CODES.fullmatch(code):
            self._set_up(block.text(42), line, block.length(43))
            try:
                if 44 in block.indices:
                    self._recorder.target_height = block.length(44)
            except ValueError:
                self.book.unused(line, block.text(44), "44")
        elif block.indices & _READ - {16, 87}:
            self.book.unused(line, block.line)
        elif 42 in block.indices and code not in self._codes:
            self._codes.add(code)
            self.book.remarks.append(
                InputError(
                    "Line {line}: blocks with the code {code} count as notes, not as set-ups.",
                    line=line,
                    code=code,
                )
            )

    def _levelled(self, name: str, block: Block, line: int) -> None:
        self._is_levelling = True
        self._level.read(name, block, line)
        if block.indices & RESULT_WORDS and not self._level.end():
            self.book.unused(line, block.line)
        height = block.position(81)
        is_start = block.indices & _READ == {11, 83} and (
            self._starts_line or block.mode(81) in _KEYED_IN
        )
        if is_start:
            self._level.end()
        is_given = is_start and not self._repeats_computed(name, height)
        self._points.place(name, Origin.GIVEN if is_given else Origin.COMPUTED, line, height)
        self._starts_line = False

    def _named_station(self, block: Block, line: int) -> None:
        name, position = block.text(16), block.position(84)
        if name != self._recorder.station or (position and self._has_moved(position)):
            self._set_up(name, line, block.length(88))
            self._place_station(position, block.mode(84), line)

    def _with_point(self, name: str, block: Block, line: int) -> None:
        is_measured = bool(block.indices & _MEASURED)
        position = {} if 16 in block.indices else block.position(84)
        if 16 not in block.indices and self._names_station(name, block, position, line):
            first = 84 if position else 81
            position = block.position(first)
            self._set_up(name, line, block.length(88))
            self._place_station(position, block.mode(first), line)
        elif is_measured:
            if position:
                self._follow(position, block.mode(84), line)
            self._sight(name, block, line)
        else:
            self._point(name, block, line)
        self._last_target = name if is_measured else ""

    def _names_station(self, name: str, block: Block, position: Record, line: int) -> bool:
        if block.indices & _MEASURED:
            return bool(position) and self._is_station_record(name, block, position, line)
        if not block.indices & {81, 82, 83}:
            return bool(block.indices & {84, 85, 86, 88})
        if position:  # a target's coordinates beside its station's
            return _same_place(position, block.position(81))
        if 88 not in block.indices:
            return False
        # A measured point has a reflector, and keeps the instrument's height.
        return 87 not in block.indices or (
            bool(self._recorder.station) and block.length(88) != self._recorder.instrument_height
        )

    def _is_station_record(self, name: str, block: Block, position: Record, line: int) -> bool:
        """Of a line with both a measurement and a station's position: whether it names the station."""
        if block.length(31) or block.length(32):
            return False
        if not self._has_moved(position):
            return name == self._recorder.station
        if known := self._points_at(position):
            return name in known
        if not self._repeats_position:
            self._remark_on_move(name, line)
        return not self._repeats_position

    def _point(self, name: str, block: Block, line: int) -> None:
        point, mode = block.position(81), block.mode(81)
        is_measured = mode not in _KEYED_IN and (87 in block.indices or name == self._last_target)
        if is_measured and not any(point.values()):
            point = {}
        is_computed = is_measured or mode == _CALCULATED or self._repeats_computed(name, point)
        self._points.place(name, Origin.COMPUTED if is_computed else Origin.GIVEN, line, point)

    def _repeats_computed(self, name: str, point: Record) -> bool:
        known = self.book.points.get(name, {})
        origin = known.get("origin" if "east" in point else "height_origin")
        return origin == Origin.COMPUTED and all(point[axis] == known.get(axis) for axis in point)

    def _set_up(self, station: str, line: int, height: float | None) -> None:
        self._recorder.set_up(station, line)
        self._recorder.instrument_height = height
        self._position, self._implied, self._has_sights = {}, {}, False

    def _place_station(self, position: Record, mode: str, line: int) -> None:
        name, self._position = self._recorder.station, position
        if not position:
            return
        if position.get("east") == position.get("north") == 0:
            self._at_zero.setdefault(name, (line, position))
        elif name not in self._points_at(position) and position in self._stations.values():
            self.book.remarks.append(
                InputError(
                    "Line {line}: {name} has the coordinates of an earlier station, so they are "
                    "left out.",
                    line=line,
                    name=name,
                )
            )
        elif mode == _CALCULATED:
            self._points.place(name, Origin.COMPUTED, line, position)
        else:
            self._points.place(name, self._points.origin(name, position, line), line, position)
        self._stations[name] = position

    def _has_moved(self, position: Record) -> bool:
        if self._position:
            return not _same_place(position, self._position)
        return self._has_sights or not self._recorder.station

    def _follow(self, position: Record, mode: str, line: int) -> None:
        """Start a set-up if a sight comes from another place than the last."""
        if self._has_moved(position):
            unnamed = f"{UNNAMED_STATION}{line if self._recorder.station else ''}"
            station = next(iter(self._points_at(position)), unnamed)
            # Nothing shows that a later station without a name is control.
            mode = _CALCULATED if self._recorder.station else mode
            self._set_up(station, line, self._recorder.instrument_height)
            self._remark_on_move(station, line)
        if not self._position:
            self._place_station(position, mode, line)

    def _points_at(self, position: Record) -> list[str]:
        return [
            name
            for name, point in self.book.points.items()
            if plan_distance(position, point) is not None and _same_place(position, point)
        ]

    def _remark_on_move(self, station: str, line: int) -> None:
        self.book.remarks.append(
            InputError(
                "Line {line}: the station's coordinates change, so a set-up on {name} starts here.",
                line=line,
                name=station,
            )
        )

    def _sight(self, target: str, block: Block, line: int) -> None:
        values, at = _measurement(block), block.position(81)
        if not any(at.values()):
            at = {}
        elif block.indices & {31, 32} and not (block.length(31) or block.length(32)):
            # Without a distance, coordinates are the backsight's own or left from the last sight.
            if block.mode(81) in _KEYED_IN:
                self._point(target, block, line)
            else:
                self.book.unused(line, block.line, "81-83")
            at = {}
        if 88 in block.indices:
            self._recorder.instrument_height = block.length(88)
        if all(value is None for value in values.values()):
            self.book.unused(line, block.line)
            return
        self.book.unit = self.book.unit or block.angle_unit
        self._recorder.position = tuple(map(self._position.get, AXES)) if self._position else None
        self._recorder.sight(target, line, at=tuple(map(at.get, AXES)) if at else None, **values)
        self._points.note_sight(target, self._position, values, at)
        self._watch_station(values, at, line)
        self._has_sights = True

    def _watch_station(self, sight: Record, at: Record, line: int) -> None:
        """A target's coordinates show where the instrument stood, even without a station record."""
        if None in (sight["direction"], sight["zenith"], sight["slope_dist"]):
            return
        if not at.keys() >= {"east", "north"}:
            return
        reach = sight["slope_dist"] * math.sin(sight["zenith"])
        implied = {
            "east": at["east"] - reach * math.sin(sight["direction"]),
            "north": at["north"] - reach * math.cos(sight["direction"]),
            "slack": _JUMP_PER_METRE * abs(reach),
        }
        jump = plan_distance(implied, self._implied)
        if jump and jump > _JUMP + implied["slack"] + self._implied["slack"]:
            self.book.remarks.append(
                InputError(
                    "Line {line}: by the target's coordinates the station has moved {jump} m, but "
                    "no set-up is recorded. Check the station of the sights from here on.",
                    line=line,
                    jump=f"{jump:.3f}",
                )
            )
        self._implied = implied


def _measurement(block: Block) -> Record:
    """A distance of zero was not measured, and neither was what the instrument derives from it."""
    slope, level, zenith = block.length(31) or None, block.length(32) or None, block.angle(22)
    if zenith == 0 and not slope:
        zenith = None
    values = {"direction": block.angle(21), "zenith": zenith, "slope_dist": slope}
    if not slope or zenith is None:
        values["horiz_dist"] = level
    if zenith is None:
        rise = block.length(33)
        values["height_dif"] = rise if slope or level or rise else None
    return values


def _same_place(first: Record, second: Record) -> bool:
    shared = first.keys() & second.keys() & set(AXES)
    return all(abs(first[axis] - second[axis]) < SAME_PLACE for axis in shared)


def read_gsi(text: str, foot: float | None = None) -> FieldBook:
    """GSI does not say which foot it means. ``foot`` is its length in metres, if that is known."""
    lines = [line.strip().strip("\x1a") for line in text.split("\n")]
    reader = _GsiReader(all(map(_POSITION_WORD.search, filter(_ANGLE_WORD.search, lines))))
    units = units_of_length(text)
    is_in_feet = has_feet(units[:1])
    for number, line in enumerate(lines, 1):
        try:
            if line:
                reader.read(Block(line, foot or FOOT, is_in_feet), number)
        except (ValueError, KeyError):
            if _SETUP_WORD.search(line) and not _ANGLE_WORD.search(line):
                raise damaged_setup(number, line) from None
            reader.book.skip(number, line)
    if foot is None and has_feet(re.findall(r"\s8[1245]\.[\d.]{2}(\d)[+-]", text)):
        reader.book.remarks.append(
            InputError(
                "GSI does not say which foot it means, and the international foot is taken. For "
                "US survey feet, choose a CRS in them."
            )
        )
    return reader.finish()


FORMAT = Format("Leica GSI", lambda text: bool(_SIGNATURE.search(text)), read_gsi, read_gsi)
