"""Carlson and TDS RW5 raw files."""

from __future__ import annotations

import math
import re
from itertools import groupby, takewhile

from ..earth import InputError
from ._angles import parse_angle
from ._field_book import FieldBook, Format, Origin, Record, damaged_setup
from ._recorder import Recorder
from ._rw5_record import Fields, Mode, fields_of, split_record
from ._stated_points import StatedPoints, plan_distance

_SIGNATURE = re.compile(
    r"^[ \t]*(OC,OP|(SP|GPS),PN|(--)?(MO,AD|GS,PN)|(SS|TR|BK),OP)", re.MULTILINE
)
_SINGLE_SHOTS = ("SS", "TR", "OB")
_SHOTS = (*_SINGLE_SHOTS, "BD", "BR", "FD", "FR", "RB", "RF")
_SHOT_FIELDS = {
    *("OP", "FP", "BP", "PN", "HI", "HR", "SD", "HD", "ZE", "VA", "CE"),
    *("AR", "CR", "AL", "DR", "DL", "AZ", "BR"),
}
_SETUP_RECORDS = ("MO", "OC", "LS", "BK", "Resection")
_WITHOUT_MEASUREMENT = {"JB", "GT", "G0", "AH", "EQ", "CS", "ES", "PJ", "ST", "RX", "DT", "TM"}
_NOT_USED = {
    *("OF", "RD", "MD"),  # offsets and repetitions, whose result follows as a sight
    *("RE", "SU", "AT"),  # remote elevations, sun shots and attributes
    *("SK", "SD", "SL", "SR", "CF", "DE", "OE"),  # stake-out, which names the design point
    *("BP", "EP", "BL", "CV", "G1", "G2", "G3", "G4", "RP", "CT", "HA", "VA"),  # GNSS
}
_MEASUREMENT_IN_COMMENT = re.compile(
    r"(?<![A-Za-z])(AR|AL|AZ|ZE|VA|SD|HD|LA|EL|DX|N |E ) ?[-+]?\d+[.°]|Offset:? *-?\d|^CTSD\d:\d"
)
# These restate the sight before them.
_BACKSIGHT_REPORT = ("Calculated:", "Measured:", "Delta:")
_DELETED = re.compile(r"Deleted Point ID\(s\):(.*?) from ")
_REPORTED_ANGLE = re.compile(r"AR ?(\d+)\D(\d+)'([\d.]+)\"")
_STALE_CIRCLE = math.radians(1)


class _Rw5Reader:
    def __init__(self, lines: list[str]) -> None:
        self._lines, self.line = lines, 0
        self._recorder = Recorder()
        self.book = self._recorder.book
        self._points = StatedPoints(self.book)
        self._mode = Mode()
        self._position: Record = {}
        self._circle, self._has_foresights, self._is_checking = 0.0, False, False
        self._back_azimuth: float | None = None
        self._resected: set[str] = set()
        self._resection: list[tuple[int, Fields]] = []

    def read(self, kind: str, body: str) -> None:
        handlers = {
            "MO": self._set_mode,
            "SP": self._store,
            "AP": self._adjusted,
            "GS": self._gnss_point,
            "GR": self._gnss_point,
            "GPS": self._geographic,
            "DP": lambda fields: self._delete(fields["PN"]),
            "OC": self._occupy,
            "LS": self._heights,
            "BK": self._orient,
            "RS": lambda fields: self._resection.append((self.line, fields)),
            "Resection": self._resect,
            "Reading": lambda fields: self._sight(fields["FP"], fields, self.line),
        }
        if kind == "--":
            self._comment(body.strip())
        elif kind in _SHOTS:
            self._shot(kind, fields_of(body))
        elif kind in handlers:
            handlers[kind](fields_of(body))
        elif kind in _NOT_USED:
            self._unused(self.line)
        elif kind not in _WITHOUT_MEASUREMENT:
            raise ValueError(kind)

    def finish(self) -> FieldBook:
        self._drop_resection()
        self._points.finish()
        self.book.sights[:] = _unshot_backsights_last(self.book.sights)
        return self._recorder.finish()

    def _unused(self, line: int, why: str = "") -> None:
        self.book.unused(line, self._lines[line - 1], why)

    def _comments_after(self) -> list[str]:
        following = self._lines[self.line : self.line + 12]
        return list(takewhile(lambda line: line.startswith("--") or not line, following))

    def _set_mode(self, fields: Fields) -> None:
        self._mode = Mode.of(fields)
        self.book.unit = self.book.unit or self._mode.angle_unit
        if float(fields.get("SF") or 1) != 1 or float(fields.get("EO") or 0):
            self.book.remarks.append(
                InputError(
                    "Line {line}: the scale factor and the EDM offset are not applied.",
                    line=self.line,
                )
            )

    def _place(self, name: str, fields: Fields, origin: Origin | None = None) -> Record:
        point = self._mode.position(fields, self.line)
        if not name:
            raise ValueError(fields)
        if name in self._resected:
            origin = origin or Origin.COMPUTED
        known = self.book.points.get(name, {})
        apart = plan_distance(known, point)
        if not origin and apart is not None and apart < 0.002 and known["origin"] < Origin.GIVEN:
            origin = known["origin"]  # an occupied point repeats its coordinates
        origin = origin or self._points.origin(name, point, self.line)
        self._points.place(name, origin, self.line, point)
        return point

    def _store(self, fields: Fields) -> None:
        name, comments = fields["PN"], "\n".join(self._comments_after())
        self._end_resection(name)
        if "--Resection:" in comments and f"PN{name}," in comments:
            self._resected.add(name)
        origin = None
        if averaged := re.search(r"--Averaged Points: *([^-,\s]+)", comments):
            by_gnss = self.book.points.get(averaged[1], {}).get("origin") == Origin.GNSS
            origin = Origin.GNSS if by_gnss else Origin.COMPUTED
        self._place(name, fields, origin)

    def _adjusted(self, fields: Fields) -> None:
        self._place(fields["PN"], fields, Origin.COMPUTED)

    def _gnss_point(self, fields: Fields) -> None:
        self._place(fields["PN"], fields, Origin.GNSS)

    def _geographic(self, fields: Fields) -> None:
        """Latitude and longitude are used only through the grid coordinates that follow them."""
        if not fields.keys() >= {"PN", "LA", "LN"}:
            raise ValueError(fields)
        following = self._lines[self.line : self.line + 8]
        if not any(line.lstrip("-").startswith(f"GS,PN{fields['PN']},") for line in following):
            self._unused(self.line)

    def _delete(self, name: str) -> None:
        self.book.delete(name, self.line)
        self._points.forget(name)
        self._resected.discard(name)

    def _heights(self, fields: Fields) -> None:
        if "HI" in fields:
            self._recorder.instrument_height = self._mode.length(fields, "HI", self.line)
        if "HR" in fields:
            self._recorder.target_height = self._mode.length(fields, "HR", self.line)

    def _set_up(self, station: str) -> None:
        if not station:
            raise ValueError(station)
        self._recorder.set_up(station, self.line)
        self._position = dict(self.book.points[station])
        self._circle, self._back_azimuth, self._has_foresights = 0.0, None, False

    def _occupy(self, fields: Fields) -> None:
        station = fields.get("OP") or fields["PN"]
        self._end_resection(station)
        position = self._place(station, fields)
        self._set_up(station)
        self._position = position or self._position

    def _resect(self, fields: Fields) -> None:
        self._resected.add(fields["PN"])
        self._heights(fields)
        self._occupy(fields)

    def _end_resection(self, station: str) -> None:
        """TDS names the station of a resection after its readings."""
        if not self._resection:
            return
        self._resected.add(station)
        self._set_up(station)
        for line, fields in self._resection:
            try:
                self._sight(fields["PN"], fields, line)
            except (ValueError, KeyError):
                self.book.skip(line, self._lines[line - 1])
        self._resection = []

    def _drop_resection(self) -> None:
        for line, _ in self._resection:
            self._unused(line)
        self._resection = []

    def _orient(self, fields: Fields) -> None:
        if fields["OP"] != self._recorder.station:
            self._set_up(fields["OP"])
        backsight = fields.get("BP") or f"BS{self.line}"
        self._circle, self._has_foresights = self._mode.angle(fields, "BC") or 0.0, False
        azimuth, known = self._mode.angle(fields, "BS"), self.book.points.get(backsight, {})
        if azimuth is not None:
            azimuth += self._mode.azimuth_zero
        elif plan_distance(known, self._position):
            azimuth = math.atan2(*(known[key] - self._position[key] for key in ("east", "north")))
        self._back_azimuth = azimuth
        # Towards a point with coordinates, the azimuth says nothing new.
        assumed = None if "east" in known else azimuth
        self._recorder.orient(backsight, self.line, self._circle, assumed)

    def _shot(self, kind: str, fields: Fields) -> None:
        target = fields.get("FP") or fields["BP"]
        self._drop_resection()
        if fields["OP"] != self._recorder.station:
            self._set_up(fields["OP"])
        is_back = target == self._recorder.backsight
        is_check = is_back and self._has_foresights and kind in _SINGLE_SHOTS
        self._sight(target, fields, self.line, is_check)
        self._has_foresights |= not is_back

    def _sight(self, target: str, fields: Fields, line: int, is_check: bool = False) -> None:
        values = self._mode.angles(fields, self._circle)
        slope, level, rise, instrument, reflector = (
            self._mode.length(fields, key, line) for key in ("SD", "HD", "CE", "HI", "HR")
        )
        if not target or not (values or slope or level or rise):
            raise ValueError(fields)
        if others := fields.keys() - _SHOT_FIELDS:
            self._unused(line, ", ".join(sorted(others)))
        if fields.get("AZ") and self._back_azimuth is not None:
            # The circle was set to the backsight's azimuth, so this is no better than that.
            turn = values.pop("azimuth") - self._back_azimuth
            values["direction"] = (self._circle + turn) % math.tau
        if values.get("zenith") in (0, math.pi / 2) and not (slope or level):
            del values["zenith"]  # how a pointing without measurement is recorded
            self.book.remarks.append(
                InputError(
                    "Line {line}: a level sight without a distance counts as a direction only.",
                    line=line,
                )
            )
        if fields.get("ZE", "").startswith("-"):
            values["use"] = 0
            self.book.remarks.append(
                InputError(
                    "Line {line}: the zenith angle is negative, so the sight is not used.",
                    line=line,
                )
            )
        values["inst_h"] = self._recorder.instrument_height if instrument is None else instrument
        values["target_h"] = self._recorder.target_height if reflector is None else reflector
        if rise is not None and (rise or slope or level):
            values["height_dif"] = rise + (values["inst_h"] or 0) - (values["target_h"] or 0)
        values |= {"slope_dist": slope or None, "horiz_dist": level or None}
        self._recorder.sight(target, line, is_check, **values)
        self._points.note_sight(target, self._position, values)

    def _comment(self, text: str) -> None:
        if deleted := _DELETED.match(text):
            for name in _listed(deleted[1], [*self.book.points, *self._targets()]):
                self._delete(name)
        elif text.startswith("Backsight Check"):
            self._is_checking = True
        elif self._is_checking and text.startswith("Calculated:"):
            self._mend_circle(text)
        elif self._is_checking and text.startswith("Measured:"):
            self._is_checking = False
            self._unused(self.line)
        elif _MEASUREMENT_IN_COMMENT.search(text) and not text.startswith(_BACKSIGHT_REPORT):
            self._unused(self.line)

    def _targets(self) -> list[str]:
        return [sight["target"] for sight in self.book.sights]

    def _mend_circle(self, text: str) -> None:
        """SurvPC can leave an earlier set-up's circle in BK. Its check shows the one in force."""
        rows = [row for row in self.book.sights if row.get("is_set")]
        match = _REPORTED_ANGLE.search(text)
        if not (match and rows and rows[-1]["setup"] == self.book.sights[-1].get("setup")):
            return
        circle = parse_angle("{}°{}'{}\"".format(*match.groups()), self._mode.angle_unit, True)
        if abs(math.remainder(circle - self._circle, math.tau)) > _STALE_CIRCLE:
            rows[-1]["direction"] = self._circle = circle
            self.book.remarks.append(
                InputError(
                    "Line {line}: the backsight check shows another circle than line {other}, "
                    "and is taken instead.",
                    line=self.line,
                    other=rows[-1]["line"],
                )
            )


def _listed(text: str, names: list[str]) -> list[str]:
    """Those names that a list such as “5,7-9” holds."""
    items = [item.strip() for item in text.split(",")]
    ranges = [match for item in items if (match := re.fullmatch(r"(\d{1,9})-(\d{1,9})", item))]
    return [
        name
        for name in dict.fromkeys(names)
        if name in items
        or (name.isdecimal() and any(int(ends[1]) <= int(name) <= int(ends[2]) for ends in ranges))
    ]


def _unshot_backsights_last(sights: list[Record]) -> list[Record]:
    """A backsight that was set but never shot ends its set-up's rows."""
    ordered: list[Record] = []
    for _, group in groupby(sights, lambda sight: sight["setup"]):
        rows = list(group)
        shot = {row["target"] for row in rows if "direction" in row and not row.get("is_set")}
        ordered += sorted(rows, key=lambda row: "is_set" in row and row["target"] not in shot)
    return ordered


def read_rw5(text: str) -> FieldBook:
    lines = [line.strip().strip("\x1a") for line in text.split("\n")]
    reader = _Rw5Reader(lines)
    for reader.line, line in enumerate(lines, 1):
        kind, body = split_record(line)
        try:
            if line:
                reader.read(kind, body)
        except InputError:
            raise
        except (ValueError, KeyError):
            if kind in _SETUP_RECORDS:
                raise damaged_setup(reader.line, line) from None
            reader.book.skip(reader.line, line)
    return reader.finish()


FORMAT = Format("Carlson or TDS RW5", lambda text: bool(_SIGNATURE.search(text)), read_rw5)
