"""Point lists without header, whose columns the user names by letters such as PNEZD."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..earth import InputError
from ._headers import Heading
from ._numbers import plain_number
from ._stated_units import metres_per

_LETTERS = {
    "P": "id",
    "N": "north",
    "E": "east",
    **dict.fromkeys("ZH", "height"),
    **dict.fromkeys("DC", "description"),
    **dict.fromkeys("-_*S", None),
}


def ordered_columns(order: str) -> list[Heading]:
    """The columns of an order such as "PNEZD", "P,E,N,-,Z" or "PNEZ (US ft)"; none for ""."""
    letters, _, unit = order.replace("[", "(").partition("(")
    unit = unit.strip(" )]")
    letters = re.sub(r"[\s,;]", "", letters.upper())
    if not order.strip():
        return []
    names = [_LETTERS.get(letter) for letter in letters]
    once = [name for name in names if name not in (None, "description")]
    if (
        not set(letters) <= _LETTERS.keys()
        or len(once) > len(set(once))
        or ("east" in once) != ("north" in once)
        or not ("east" in once or {"id", "height"} <= set(once))
        or (unit and not metres_per(unit))
    ):
        raise InputError(
            "“{order}” is no order of columns. Use P (point), N (north), E (east) and Z (height) "
            "once each, D for a description and - to skip a column, as in PNEZD or PENZ (US ft).",
            order=order,
        )
    return [Heading(letter, name, unit=unit) for letter, name in zip(letters, names)]


def is_point(cells: Sequence[str], columns: Sequence[Heading]) -> bool:
    """Whether a row has numbers where its position should be, or else its height."""
    values = {column.name: cell for column, cell in zip(columns, cells)}
    needed = ["east", "north"] if any(c.name == "east" for c in columns) else ["height"]
    return all(
        plain_number(cell := values.get(name, "")) and not cell.endswith(",") for name in needed
    )


def ask_for_order(rows: Sequence[tuple[int, Sequence[str]]], order: str) -> None:
    """Refuse what looks like a point list: nothing in it tells north from east."""
    lines = [(number, " ".join(cells).strip()) for number, cells in rows[:200] if any(cells)]
    numeric = [
        (number, line)
        for number, line in lines
        if sum(plain_number(word) is not None for word in re.split(r"[\s;,|]+", line)) >= 2
    ]
    if len(numeric) * 2 >= len(lines) > 0:
        number, line = numeric[len(numeric) // 2]
        if order.strip():
            raise InputError(
                "No line fits the order “{order}”. Line {line} is: {record}",
                order=order,
                line=number,
                record=line[:80],
            )
        raise InputError(
            "The list has no header that is known. Give the order of its columns in COLUMNS, such "
            "as PNEZD (point, north, east, height, description) or PENZD. Line {line} is: {record}",
            line=number,
            record=line[:80],
        )
