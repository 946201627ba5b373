"""Which column of a table is read as what, and in which unit. Each guess is said aloud."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..earth import FOOT, US_SURVEY_FOOT, InputError
from ._headers import POINT_NUMBERS, POINT_TEXTS, Heading, columns_of
from ._stated_units import metres_per

_GERMAN = {"nr", "nummer", "pnr", "pktnr", "pkt", "punkt", "punktnr", "punktnummer", "punktname"}
_GERMAN |= {"hohe", "hoehe"}
_OF_ONE_UNIT = (
    *("east", "north", "height"),
    *("slope_dist", "horiz_dist", "height_dif", "inst_h", "target_h", "backs_h"),
)


def layout(
    cells: Sequence[str], line: int, order: Sequence[Heading], remarks: list[InputError]
) -> list[Heading]:
    """The columns of a header row. ``order`` is the user's, and tells X from Y."""
    columns = columns_of(cells)
    names = {column.name for column in columns}
    if names >= {"station", "target"}:  # an id or a height could belong to either end
        read = names - {*POINT_TEXTS, *POINT_NUMBERS}
    else:
        read = names & {*POINT_TEXTS, *POINT_NUMBERS}
        if not read >= {"x", "y"} or read & {"east", "north"}:
            read -= {"x", "y"}
    columns = [
        column if column.name in read and _wins(column, columns, line) else Heading(column.header)
        for column in columns
    ]
    if "x" in read:
        columns = _with_axes(columns, order, remarks)
    elif "east" in read and _plan(order) not in ([], _plan(columns)):
        remarks.append(InputError("North and east are taken from the header, not from COLUMNS."))
    if unread := [column.header for column in columns if column.header and not column.name]:
        remarks.append(InputError("These columns are not read: {names}.", names=", ".join(unread)))
    return columns


def in_feet_of_the_crs(
    columns: Sequence[Heading],
    order: Sequence[Heading],
    foot: float | None,
    remarks: list[InputError],
) -> list[Heading]:
    """With a CRS in feet, a plain “ft” is its foot, and so is a point list without any unit."""
    if foot is None:
        return list(columns)
    unit = "US ft" if foot == US_SURVEY_FOOT else "ift"
    names = {column.name for column in columns}
    lengths = [column for column in columns if column.name in _OF_ONE_UNIT]
    stated = [column.unit for column in (*lengths, *order) if column.unit]
    plain = [
        text for text in stated if metres_per(text) == FOOT and not text.lower().startswith("i")
    ]
    is_bare = "east" in names and "station" not in names and len(plain) == len(stated)
    chosen = [column for column in lengths if column.unit in plain or (is_bare and not column.unit)]
    if "origin" in names:  # our own points table, whose heights are metres
        chosen = [column for column in chosen if column.unit or column.name != "height"]
    if chosen and not stated:
        remarks.append(
            InputError(
                "These columns state no unit and are read in {unit}: {names}.",
                unit=unit,
                names=", ".join(column.header for column in chosen),
            )
        )
    return [replace(column, unit=unit) if column in chosen else column for column in columns]


def with_one_length(
    columns: Sequence[Heading], order: Sequence[Heading], remarks: list[InputError]
) -> list[Heading]:
    """Lengths without a unit are in feet too where the order or all other lengths say so."""
    lengths = [column for column in columns if column.name in _OF_ONE_UNIT]
    stated = [column.unit for column in lengths if metres_per(column.unit)]
    stated = stated or [column.unit for column in order if column.unit]
    sizes = {metres_per(unit) or 1.0 for unit in stated}
    if FOOT in sizes and not any(unit.lower().startswith("i") for unit in stated):
        remarks.append(
            InputError("Feet are read as 0.3048 m. For US survey feet, state the unit as “US ft”.")
        )
    bare = [column for column in lengths if not column.unit]
    if not bare or sizes <= {1.0}:
        return list(columns)
    unit = stated[0] if len(sizes) == 1 and min(sizes) >= FOOT else "m"
    remarks.append(
        InputError(
            "These columns state no unit and are read in {unit}: {names}.",
            unit=unit,
            names=", ".join(column.header for column in bare),
        )
    )
    return [replace(column, unit=unit) if column in bare else column for column in columns]


def _wins(column: Heading, columns: Sequence[Heading], line: int) -> bool:
    """Of columns with one meaning, the one with our own name is read. Descriptions are joined."""
    rivals = sorted((other for other in columns if other.name == column.name), key=_rank)
    if len(rivals) == 1 or column.name in (None, "description"):
        return True
    is_own = rivals[0].spelling == str(column.name).replace("_", "")
    if rivals[0].rank == rivals[1].rank or not (is_own or column.name == "id"):
        raise InputError(
            "Line {line}: there are two columns for “{name}”.", line=line, name=column.name
        )
    return column is rivals[0]


def _rank(column: Heading) -> int:
    return column.rank if column.name else 0


def _plan(columns: Sequence[Heading]) -> list[str | None]:
    return [column.name for column in columns if column.name in ("east", "north", "x", "y")]


def _with_axes(
    columns: list[Heading], order: Sequence[Heading], remarks: list[InputError]
) -> list[Heading]:
    """X before Y is the order of GIS and CAD. Y before X is east first in German lists alone."""
    axes = dict(zip(_plan(columns), _plan(order) or ["east", "north"]))
    if not _plan(order):
        if axes["y"] == "east" and not _GERMAN & {column.spelling for column in columns}:
            raise InputError(
                "Y is east in some countries and north in others. Give the order of the columns in "
                "COLUMNS: PENZ if east comes first, else PNEZ."
            )
        remarks.append(
            InputError(
                "{east} is read as east and {north} as north. If it is the other way round, give "
                "PNEZ as COLUMNS.",
                **{str(name): str(letter).upper() for letter, name in axes.items()},
            )
        )
    return [replace(column, name=axes.get(column.name, column.name)) for column in columns]
