"""Zeiss and Trimble M5, of total stations and DiNi levels. Each value has a label and a unit."""

from __future__ import annotations

import contextlib
import math
import re
from dataclasses import dataclass

from ..earth import FOOT, GON, US_SURVEY_FOOT, InputError
from ._angles import AngleUnit, parse_angle, unit_named
from ._field_book import UNNAMED_STATION, FieldBook, Format, Origin, Record, damaged_setup
from ._readings import MIL, axes_exchanged, bears, in_first_face, reading, zenith_of_elevation
from ._recorder import Recorder

_SIGNATURE = re.compile(r"^\W*For[ _]M5 *\|", re.MULTILINE)
_RECORD = re.compile(
    r"\W*For[ _]M5 *\|Adr[ \d]*\|(?P<kind>\w\w)[\w ] ?(?P<info>[^|]*)\|(?P<rest>.*)"
)
_GERMAN = {"Lr": "Rb", "Lv": "Rf", "Lz": "Rz", "L": "R", "D": "SD", "E": "HD"}
_LENGTHS = {"SD", "HD", "h", "th", "ih", "X", "Y", "Z", "R", "Rb", "Rf", "Rz", "dz"}
_ANGLES = {"Hz", "V1", "V2", "V3", "Om"}
_LENGTH_UNITS = {"m": 1.0, "mm": 1e-3, "ft": FOOT, "ift": FOOT, "in": FOOT / 12, "inch": FOOT / 12}
_LENGTH_UNITS |= dict.fromkeys(("usft", "sft", "ftus"), US_SURVEY_FOOT)
_ANGLE_UNITS = {"gon": GON, "grd": GON, "deg": math.pi / 180, "mil": MIL}
_STATIONING = re.compile(r"STAT|RESEC|FREE|FREI", re.IGNORECASE)
_KNOWN_STATION = re.compile(r"\b(KN|KNOWN|BEK)", re.IGNORECASE)
_POLAR = {"SD", "HD", "Hz", "V1", "V2", "V3", "V4"}
_AXES = ("east", "north", "height")


@dataclass
class _Line:
    number: int
    text: str
    kind: str
    info: str
    values: dict[str, float]

    @property
    def name(self) -> str:
        """A level writes the point before its code, a total station after it."""
        field = self.info[:8] if self.kind == "KD" else self.info[-12:]
        return field.strip() or (self.info.split() or [""])[0]

    @property
    def code(self) -> str:
        return self.info[:-12].strip()

    @property
    def is_text(self) -> bool:
        return self.kind in ("TI", "TO", "TG")


class _M5Reader:
    def __init__(self, foot: float, exchanged: bool = False) -> None:
        self._length_units = _LENGTH_UNITS | {"ft": foot}
        self.book, self.exchanged, self.exchange_votes = FieldBook(), exchanged, 0
        self.recorder = Recorder(self.book)
        self.program = ""
        self.stationing: list[tuple[_Line, float | None]] | None = None
        """The sights of a set-up that still waits for its name and its orientation."""
        self.station: _Line | None = None
        self.is_measuring = self.is_oriented = False
        self.reference = ""
        self.backsights: list[Record] = []
        """The stationing's sights, until the first other one: its height is typed in afterwards."""

    def read(self, text: str) -> FieldBook:
        parsed = (self._parse(number, line) for number, line in enumerate(text.split("\n"), 1))
        lines = [line for line in parsed if line]
        taken = None
        for line, following in zip(lines, [*lines[1:], None]):
            if line is not taken:
                taken = self._record(line, following)
        self._end_stationing()
        return self.recorder.finish()

    def _parse(self, number: int, text: str) -> _Line | None:
        match = _RECORD.match(text)
        with contextlib.suppress(ValueError, KeyError):
            if match:
                values = self._values(match["rest"].split("|")[:3])
                return _Line(number, text[17:], match["kind"], match["info"], values)
        if re.search(r"\|(th|ih|Om|Rb|Lr) |\|TI.*STAT", text):
            raise damaged_setup(number, " ".join(text.split()))
        if text.strip(" \t\x1a") not in ("", "END"):
            self.book.skip(number, " ".join(text.split()))
        return None

    def _values(self, blocks: list[str]) -> dict[str, float]:
        words = {parts[0]: parts[1:] for parts in map(str.split, blocks) if parts}
        labels = _GERMAN | (
            {"N": "X", "E": "Y", "n": "X", "e": "Y"} if {"N", "n"} & set(words) else {}
        )
        values = {}
        for written, parts in words.items():
            label = labels.get(written, written)
            if not parts or label not in _LENGTHS | _ANGLES | {"V4", "m"}:
                continue
            unit = "".join(parts[1:]).lower()
            if label in _ANGLES:
                self.book.unit = self.book.unit or unit_named(unit.replace("grd", "gon"))
            if label in _ANGLES and unit == "dms":
                values[label] = parse_angle(parts[0], AngleUnit.PACKED, lenient=True)
            else:
                units = _ANGLE_UNITS if label in _ANGLES else self._length_units
                values[label] = reading(parts[0], 1 if label in ("V4", "m") else units[unit]) or 0.0
        return values

    def _unused(self, line: _Line, why: str = "") -> None:
        self.book.unused(line.number, " ".join(line.text.replace("|", " ").split()), why)

    def _record(self, line: _Line, following: _Line | None) -> _Line | None:
        """Returns the following line if it belongs to this one."""
        values = line.values
        if line.is_text:
            self._heading(line)
        self.recorder.target_height = values.get("th", self.recorder.target_height)
        self.recorder.instrument_height = values.get("ih", self.recorder.instrument_height)
        if "ih" in values:
            for sight in self.backsights:
                sight["inst_h"] = values["ih"]
        if values.get("m", 1) != 1:
            self._unused(line, "m")
        if "Om" in values:
            self._end_stationing(values["Om"])
        if "#####" in line.info:  # the DiNi's mark of a reading that was repeated
            self._unused(line)
        elif line.is_text or not line.name:
            if line.is_text and "Hz" in values and self.recorder.station:  # the circle is turned
                self.recorder.set_up(self.recorder.station, line.number)
                self.is_oriented = False
            elif values.keys() & {"SD", "HD", "R", "Rb", "Rf", "Rz", "X", "Y", "V1"}:
                self._unused(line)
        elif values.keys() & {"R", "Rb", "Rf", "Rz"}:
            self._staff(line)
        elif values.keys() & _POLAR and self.stationing is not None:
            self.stationing.append((line, self.recorder.target_height))
        elif values.keys() & _POLAR:
            is_result = following and following.info == line.info and "X" in following.values
            self.backsights = []
            self._sight(line, following if is_result else None)
            return following if is_result else None
        elif values.keys() & {"X", "Y", "Z"}:
            self._coordinates(line)
        elif not values.keys() & {"th", "ih", "Om", "m"} and re.search(r"\|\w+ +-?\d", line.text):
            self._unused(line)
        return None

    def _heading(self, line: _Line) -> None:
        title = line.info.strip()
        if line.kind == "TO":
            if re.search(r"Start-Line|End-Line|Zug(anfang|beginn|ende)", title):
                self.recorder.end_levelling()
                self.program, self.is_measuring = title, False
        elif _STATIONING.search(title) and not title.startswith("EL"):
            self._end_stationing()
            self.program, self.stationing, self.station, self.backsights = title, [], None, []
        elif title.startswith("POLAR"):
            self._end_stationing()
            self.is_measuring = True

    def _position(self, line: _Line) -> list[float | None]:
        axes = "XYZ" if self.exchanged else "YXZ"
        return [line.values.get(axis) for axis in axes]

    def _coordinates(self, line: _Line) -> None:
        earlier = self.book.points.get(line.name, {})
        position = dict(zip(_AXES, self._position(line)))
        # A point that is recalled from the memory is no more given than it was.
        is_recalled = Origin.COMPUTED in (
            earlier.get("origin"),
            earlier.get("height_origin"),
        ) and all(
            abs(earlier.get(axis, math.inf) - value) < 1e-4
            for axis, value in position.items()
            if value is not None
        )
        if self.stationing is not None:
            if line.code == "S":
                self.station = line
            is_given = line.code != "S" or bool(_KNOWN_STATION.search(self.program))
        else:  # the height beside a level line's misclosure is the nominal one
            is_given = not self.is_measuring or "dz" in line.values
        if re.search(r"\|D[br] ", line.text):  # the line's last height, beside its lengths
            is_given = False
        is_given = is_given and (not is_recalled or "dz" in line.values)
        origin = Origin.GIVEN if is_given else Origin.COMPUTED
        self.book.place(line.name, origin, line.number, **position)
        self.reference = line.name

    def _end_stationing(self, orientation: float | None = None) -> None:
        """Its sights were read before the instrument turned its circle by the orientation."""
        if self.stationing is None:
            return
        sights, self.stationing = self.stationing, None
        first = self.station or (sights[0][0] if sights else None)
        if first is None:
            return
        name = first.name if self.station else f"{UNNAMED_STATION}{first.number}"
        self.recorder.set_up(name, first.number)
        height = self.recorder.target_height
        self.is_oriented = False
        for line, self.recorder.target_height in sights:
            self._sight(line, None, orientation)
            self.backsights.append(self.book.sights[-1])
        self.recorder.target_height = height
        if orientation is None:
            self.recorder.set_up(name, first.number)
        self.is_measuring = True

    def _sight(self, line: _Line, result: _Line | None, turn: float | None = None) -> None:
        values, recorder, target = line.values, self.recorder, line.name
        zenith = values.get("V1", zenith_of_elevation(values.get("V2", values.get("V3"))))
        if "V4" in values:
            zenith = zenith_of_elevation(math.atan(values["V4"] / 100))
        if "h" in values and zenith is None:
            # Whether h includes the two heights is a setting that the file does not show.
            if values.get("HD") and (recorder.instrument_height or 0) == (
                recorder.target_height or 0
            ):
                zenith = math.atan2(values["HD"], values["h"])
            else:
                self._unused(line, "h")
        if target == recorder.station:
            target = f"{target}_{line.number}"
            self.book.remarks.append(
                InputError(
                    "Line {line}: the target has its station's name, so it is called {name}.",
                    line=line.number,
                    name=target,
                )
            )
        direction = (values["Hz"] + (turn or 0)) % math.tau if "Hz" in values else None
        if direction is not None and turn is not None and not self.is_oriented:
            recorder.orient(target, line.number, azimuth=in_first_face(direction, zenith))
            self.is_oriented = True
        recorder.sight(
            target,
            line.number,
            at=self._position(result) if result else None,
            direction=direction,
            zenith=zenith,
            slope_dist=values.get("SD") or None,
            horiz_dist=values.get("HD") or None,
        )
        self.is_measuring = True
        self._vote(self.book.sights[-1])

    def _vote(self, sight: Record) -> None:
        """Y is east, unless the instrument was set otherwise, which its results show."""
        ends = [*sight.get("at", [None])[:2], *sight.get("from", [None])[:2]]
        if self.is_oriented and "direction" in sight and None not in ends:
            azimuth = in_first_face(sight["direction"], sight.get("zenith"))
            east, north = ends[0] - ends[2], ends[1] - ends[3]
            self.exchange_votes += bears(azimuth, north, east) - bears(azimuth, east, north)

    def _staff(self, line: _Line) -> None:
        label = next(label for label in ("Rb", "Rf", "Rz", "R") if label in line.values)
        if label == "R" and (line.name != self.reference or self.is_measuring):
            self._unused(line)  # a single reading, with no height to refer it to
            return
        value, distance = line.values[label], line.values.get("HD")
        self.recorder.staff(line.name, line.number, value, label in ("Rb", "R"), distance)
        self.book.place(line.name, Origin.COMPUTED, line.number, height=line.values.get("Z"))
        self.is_measuring = True


def _read(text: str, foot: float = FOOT) -> FieldBook:
    text = text.replace("\xa0", " ")
    reader = _M5Reader(foot)
    book = reader.read(text)
    if reader.exchange_votes > 0:
        book = _M5Reader(foot, exchanged=True).read(text)
        book.remarks.append(axes_exchanged())
    return book


FORMAT = Format("Zeiss/Trimble M5", lambda text: bool(_SIGNATURE.search(text)), _read, _read)
