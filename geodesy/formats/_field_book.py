"""What any field book is read into."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, Callable

from ..earth import InputError
from ._angles import AngleUnit

Record = dict[str, Any]
"""A row of the observation table or the points table, in metres and radians."""

UNNAMED_STATION = "STATION"
SAME_PLACE = 0.002
"""Metres by which two records of one value may differ through rounding."""

_PARTS = {"origin": ("east", "north"), "height_origin": ("height",)}


class Origin(IntEnum):
    """Where a coordinate came from. A higher one is never replaced by a lower one."""

    COMPUTED = 1
    GNSS = 2
    GIVEN = 3


@dataclass
class FieldBook:
    """The sights and points that were read from a file, in any format."""

    sights: list[Record] = field(default_factory=list)
    points: dict[str, Record] = field(default_factory=dict)
    """``origin`` is that of a point's east and north, ``height_origin`` that of its height."""
    unit: AngleUnit | None = None
    remarks: list[InputError] = field(default_factory=list)
    """What the user must be told although the rest could be read."""
    has_rounds: bool = True
    format_name: str = ""
    axes: str = ""
    """Where the file says that its x and y point, such as "sw". The records hold east and north."""

    def add(self, **values: Any) -> None:
        self.sights.append(_stated(values))

    def place(self, name: str, origin: Origin = Origin.GIVEN, line: int = 0, **values: Any) -> None:
        """Add a point, or what is new of it: ``east``, ``north``, ``height`` and other columns.

        The better origin wins. Of two given values the first stays, of two others the later.
        """
        point, values = self.points.setdefault(name, {}), _stated(values)
        for part, axes in _PARTS.items():
            new = {axis: values.pop(axis) for axis in axes if axis in values}
            earlier = point.get(part, 0)
            if not new or origin < earlier:
                continue
            apart = math.hypot(*(new[axis] - point[axis] for axis in new if axis in point))
            if origin == earlier != Origin.COMPUTED and apart > SAME_PLACE:
                self.remarks.append(_stated_twice(name, origin, line, apart))
            if origin == earlier == Origin.GIVEN:
                new = {axis: point.get(axis, value) for axis, value in new.items()}
            point.update({**new, part: origin})
        point.update(values)

    def delete(self, name: str, line: int) -> None:
        """The crew deleted a point: its coordinates go, and the last set-up's sights of it."""
        aimed = [sight for sight in self.sights if sight["target"] == name]
        gone = {id(sight) for sight in aimed if sight.get("setup") == aimed[-1].get("setup")}
        self.sights[:] = [sight for sight in self.sights if id(sight) not in gone]
        self.points.pop(name, None)
        self.remarks.append(
            InputError(
                "Line {line}: {name} was deleted in the field. Sights left out: {count}.",
                line=line,
                name=name,
                count=len(gone),
            )
        )

    def skip(self, line: int, record: str) -> None:
        """Report a record that is not understood."""
        self.remarks.append(
            InputError(
                "Line {line} is not understood and is left out: {record}",
                line=line,
                record=record[:80],
            )
        )

    def unused(self, line: int, record: str, why: str = "") -> None:
        """Report a record that holds a measurement which the tables do not take.

        ``why`` is not translated, so it should be the format's own name for the record.
        """
        self.remarks.append(
            InputError(
                "Line {line} holds a measurement that is not used: {record}",
                line=line,
                record=record[:80] + (f" ({why})" if why else ""),
            )
        )


@dataclass(frozen=True)
class Format:
    """A kind of field book: how its text is told from others, and how it is read."""

    name: str
    recognises: Callable[[str], bool]
    read: Callable[[str], FieldBook]
    read_in_feet: Callable[[str, float], FieldBook] | None = None
    """For a format that does not say which foot it means; gets the metres of the CRS's."""


def damaged_setup(line: int, record: str) -> InputError:
    """Skipping such a record would give the sights after it a wrong station, height or unit."""
    return InputError(
        "Line {line} is damaged, and the sights after it depend on it. Mend it: {record}",
        line=line,
        record=record[:80],
    )


def _stated(values: Record) -> Record:
    return {key: value for key, value in values.items() if value is not None}


def _stated_twice(name: str, origin: Origin, line: int, apart: float) -> InputError:
    values = {"line": line, "name": name, "apart": f"{apart:.3f}"}
    if origin is Origin.GIVEN:
        return InputError(
            "Line {line}: {name} is given again, {apart} m away. The first values are kept.",
            **values,
        )
    return InputError(
        "Line {line}: {name} is measured again by GNSS, {apart} m away. The later values are kept.",
        **values,
    )
