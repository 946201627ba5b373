"""Where coordinates came from, in formats that do not say."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..earth import InputError
from ._field_book import FieldBook, Origin, Record

AXES = ("east", "north", "height")
# Means of rounds, and a grid scale in the data collector, move a computed point this far.
_SLACK, _SLACK_PER_METRE = 0.02, 1e-3


class _Shot(NamedTuple):
    start: Record
    distance: float
    end: Record

    def explains(self, point: Record) -> bool:
        """Whether the instrument can have computed the point from this sight."""
        slack = _SLACK + _SLACK_PER_METRE * self.distance
        if (apart := plan_distance(self.end, point)) is not None:
            return apart <= slack
        reach = plan_distance(self.start, point)
        return reach is None or abs(reach - self.distance) <= slack


class StatedPoints:
    """Places the points of a file, and tells computed ones by the sights that came before."""

    def __init__(self, book: FieldBook) -> None:
        self._book = book
        self._shots: dict[str, list[_Shot]] = {}
        self._zero_heights: dict[str, int] = {}

    def note_sight(
        self, target: str, start: Record, sight: Record, end: Record | None = None
    ) -> None:
        """``start`` and ``end`` are the instrument's own coordinates, as far as they are known."""
        sine = abs(math.sin(sight.get("zenith") or math.pi / 2))
        if distance := sight.get("horiz_dist") or (sight.get("slope_dist") or 0) * sine:
            self._shots.setdefault(target, []).append(_Shot(start, distance, end or {}))

    def forget(self, name: str) -> None:
        self._shots.pop(name, None)
        self._zero_heights.pop(name, None)

    def origin(self, name: str, point: Record, line: int) -> Origin:
        """Computed if an earlier sight explains the coordinates, else given."""
        shots = self._shots.get(name, [])
        if any(shot.explains(point) for shot in shots):
            return Origin.COMPUTED
        if shots and self._book.points.get(name, {}).get("origin", 0) <= Origin.COMPUTED:
            self._book.remarks.append(
                InputError(
                    "Line {line}: the coordinates of {name} do not follow from the sights before "
                    "them, so they count as given.",
                    line=line,
                    name=name,
                )
            )
        return Origin.GIVEN

    def place(self, name: str, origin: Origin, line: int, point: Record) -> None:
        """A given height of exactly zero waits for ``finish``: it often means “none”."""
        if origin is Origin.GIVEN and point.get("height") == 0:
            self._zero_heights.setdefault(name, line)
            point = {**point, "height": None}
        self._book.place(name, origin, line, **point)

    def finish(self) -> None:
        """Zero is the datum of a job without other heights. Beside others it is not held."""
        points = self._book.points
        has_datum = any(
            point.get("height_origin", 0) > Origin.COMPUTED for point in points.values()
        )
        for name, line in self._zero_heights.items():
            if not has_datum:
                self._book.place(name, Origin.GIVEN, line, height=0.0)
            elif "height" not in points[name]:
                self._book.place(name, Origin.COMPUTED, line, height=0.0)
                self._book.remarks.append(
                    InputError(
                        "Line {line}: the height 0 of {name} may mean “none”, so it is not held.",
                        line=line,
                        name=name,
                    )
                )


def plan_distance(first: Record, second: Record) -> float | None:
    """None unless both have east and north."""
    if not first.keys() & second.keys() >= {"east", "north"}:
        return None
    return math.hypot(first["east"] - second["east"], first["north"] - second["north"])
