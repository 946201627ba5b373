"""Set-ups and sights, as every instrument records them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..earth import InputError
from ._field_book import UNNAMED_STATION, FieldBook, Origin, Record

_AXES = ("east", "north", "height")


class _StaffReading(NamedTuple):
    point: str
    line: int
    reading: float
    distance: float | None


class Recorder:
    """Fills a field book with what a reader finds, in the file's order. Metres and radians.

    The two heights hold until the reader changes them.
    """

    def __init__(self, book: FieldBook | None = None) -> None:
        self.book = book or FieldBook()
        self.station, self.backsight = "", ""
        self.instrument_height: float | None = None
        self.target_height: float | None = None
        self.position: tuple[float | None, ...] | None = None
        """Where the instrument takes the station to be, if the reader knows. A set-up clears it."""
        self._setup, self._has_directions = 0, False
        self._unshot: Record | None = None
        self._backs: list[_StaffReading] = []
        self._fores: list[_StaffReading] = []

    def set_up(self, station: str, line: int, instrument_height: float | None = None) -> None:
        """Start a set-up, whose directions share a zero."""
        self._end_setup()
        self.station, self.position = station, None
        if instrument_height is not None:
            self.instrument_height = instrument_height
        self.book.place(station)

    def orient(
        self, backsight: str, line: int, circle: float | None = None, azimuth: float | None = None
    ) -> None:
        """A backsight was set. After directions, this starts a new set-up on the same station.

        ``circle`` counts as a direction unless the backsight is the next thing shot.
        ``azimuth`` was assumed or computed, so it orients only where the control does not.
        """
        self._need_station(line)
        if self._has_directions:
            self._end_setup()
        self.backsight = backsight
        ends = self._ends(backsight, line)
        self.book.sights[:] = [sight for sight in self.book.sights if sight is not self._unshot]
        self._unshot = None
        if azimuth is not None:
            self.book.add(**ends, azimuth=azimuth, az_type="assumed")
        if circle is not None:
            self.book.add(**ends, direction=circle, is_set=True)
            self._unshot = self.book.sights[-1]

    def sight(
        self,
        target: str,
        line: int,
        is_check: bool = False,
        at: Sequence[float | None] | None = None,
        **columns: Any,
    ) -> None:
        """A measurement, in the columns of the observation table; None is “not measured”.

        ``at`` is where the instrument put the target. ``is_check`` marks a backsight check,
        which never outvotes the reading that it checks.
        """
        self._need_station(line)
        if columns.get("direction") is not None:
            if self._unshot and self._unshot["target"] == target and not self._has_directions:
                self.book.sights[:] = [row for row in self.book.sights if row is not self._unshot]
            self._has_directions = True
        if columns.get("azimuth") is not None:
            columns.setdefault("az_type", "grid")
        record = {"inst_h": self.instrument_height, "target_h": self.target_height, **columns}
        if at is not None:
            station = self.book.points.get(self.station, {})
            record |= {"at": tuple(at), "from": self.position or tuple(map(station.get, _AXES))}
            self.book.place(target, Origin.COMPUTED, line, **dict(zip(_AXES, at)))
        self.book.add(**self._ends(target, line), **record, is_check=is_check or None)

    def staff(
        self,
        point: str,
        line: int,
        reading: float,
        is_backsight: bool,
        distance: float | None = None,
    ) -> None:
        """A level's reading, negative on an inverted staff. BF, BFFB, BFBF and BBFF are paired."""
        if is_backsight and self._backs:
            repeats = max(Counter(fore.point for fore in self._fores).values(), default=0)
            if point != self._backs[0].point or 0 < repeats <= len(self._backs):
                self.end_levelling()
        readings = self._backs if is_backsight else self._fores
        readings.append(_StaffReading(point, line, reading, distance))

    def end_levelling(self) -> None:
        """The level is moved: each foresight becomes a height difference from the backsight."""
        if not self._backs or not self._fores:
            for lone in self._backs + self._fores:
                self.book.unused(lone.line, f"{lone.point} {lone.reading:.5f}")
        else:
            self._setup += 1
            for fore in self._fores:
                self._level(fore, [other for other in self._fores if other.point == fore.point])
        self._backs, self._fores = [], []

    def finish(self) -> FieldBook:
        self.end_levelling()
        return self.book

    def _level(self, fore: _StaffReading, alike: list[_StaffReading]) -> None:
        is_paired = len(alike) == len(self._backs)
        back = self._backs[alike.index(fore) if is_paired else -1]
        self.book.add(
            station=back.point,
            target=fore.point,
            setup=str(self._setup),
            line=fore.line,
            height_dif=round(back.reading - fore.reading, 8),
            length=back.distance + fore.distance if back.distance and fore.distance else None,
        )

    def _ends(self, target: str, line: int) -> Record:
        return {"station": self.station, "target": target, "setup": str(self._setup), "line": line}

    def _end_setup(self) -> None:
        self._setup += 1
        self.backsight, self._unshot, self._has_directions = "", None, False

    def _need_station(self, line: int) -> None:
        if self.station:
            return
        self.set_up(UNNAMED_STATION, line)
        self.book.remarks.append(
            InputError(
                "Line {line}: no set-up comes before this sight, so its station is called {name}.",
                line=line,
                name=UNNAMED_STATION,
            )
        )
