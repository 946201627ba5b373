"""What any field book is read into."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ..earth import InputError
from ._angles import AngleUnit

Record = dict[str, Any]
"""A row of the observation table or the points table, in metres and radians."""

UNNAMED_STATION = "STATION"


@dataclass
class FieldBook:
    """The sights and points that were read from a file, in any format."""

    sights: list[Record] = field(default_factory=list)
    points: dict[str, Record] = field(default_factory=dict)
    unit: AngleUnit | None = None
    remarks: list[InputError] = field(default_factory=list)
    """What the user must be told although the rest could be read."""
    has_rounds: bool = True

    def skip(self, line: int, record: str) -> None:
        """Report a record that is not understood."""
        self.remarks.append(
            InputError(
                "Line {line} is not understood and is left out: {record}",
                line=line,
                record=record[:80],
            )
        )

    def place(self, name: str, **values: Any) -> None:
        """Add a point, or what is new of it. Later values replace earlier ones."""
        known = {key: value for key, value in values.items() if value is not None}
        self.points.setdefault(name, {}).update(known)

    def add(self, **values: Any) -> None:
        self.sights.append({key: value for key, value in values.items() if value is not None})


def damaged_setup(line: int, record: str) -> InputError:
    """Skipping such a record would give the sights after it a wrong station, height or unit."""
    return InputError(
        "Line {line} is damaged, and the sights after it depend on it. Mend it: {record}",
        line=line,
        record=record[:80],
    )
