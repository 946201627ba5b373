"""Observation tables as delimited text, or as the rows of a spreadsheet."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from ..earth import ARCSECOND, InputError
from ..survey import ANGLE_ERRORS, ANGLES, LENGTHS, MEASURED, TEXTS
from ._angles import AngleUnit, parse_angle, unit_named
from ._field_book import FieldBook, Record
from ._numbers import ambiguous_comma, is_blank, plain_number, undefused

_POINT_TEXTS = ("id", "fixed", "datum", "h_type")
_POINT_NUMBERS = ("east", "north", "height", "xi", "eta")
_COLUMNS = (*TEXTS, *ANGLES, *LENGTHS, *ANGLE_ERRORS, "unit", *_POINT_TEXTS, *_POINT_NUMBERS)
_OTHER_NAMES = {
    "station": "from stn standpoint standpunkt",
    "target": "to foresight zielpunkt ziel",
    "direction": "hz dir richtung",
    "zenith": "v vz za zenithangle",
    "slope_dist": "slopedistance",
    "horiz_dist": "hd horizontaldistance",
    "height_dif": "dh heightdifference",
    "inst_h": "hi ih instrumentheight",
    "target_h": "ht th hr targetheight",
    "id": "point",
    "east": "easting",
    "north": "northing",
}
_BY_SPELLING = {name.replace("_", ""): name for name in _COLUMNS} | {
    other: name for name, others in _OTHER_NAMES.items() for other in others.split()
}
_MOST_TITLE_LINES = 50

Rows = Iterable[tuple[int, Sequence[str]]]


def _column(header: str) -> str | None:
    return _BY_SPELLING.get(re.sub(r"[\s_\-\"'#\ufeff\u200b]", "", header.lower()))


def _is_header(cells: Sequence[str]) -> bool:
    names = set(map(_column, cells))
    return (
        {"station", "target"} <= names
        or {"id", "east", "north"} <= names
        or {"id", "height"} <= names
    )


def split_rows(text: str) -> Rows:
    """Numbered rows of cells. The delimiter is the one that makes a header of some line."""
    for line in text.split("\n", _MOST_TITLE_LINES)[:_MOST_TITLE_LINES]:
        for delimiter in "\t;,| ":
            with suppress(csv.Error):
                if _is_header(
                    next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
                ):
                    return _rows(text, delimiter)
    return []


def _rows(text: str, delimiter: str) -> Rows:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    try:
        return [(reader.line_num, cells) for cells in reader]
    except csv.Error as error:
        raise InputError(
            "Line {line} cannot be read: {reason}", line=reader.line_num, reason=error
        ) from None


def read_table(rows: Rows, unit: AngleUnit | None, book: FieldBook) -> bool:
    """Add a table to a book, and tell whether there was one. ``unit`` is for rows that state none."""
    header: list[str | None] = []
    table: list[tuple[int, dict[str, str]]] = []
    for number, raw in rows:
        cells = [cell.replace("\xa0", " ").replace("\0", "").strip() for cell in raw]
        if _is_header(cells):
            header = _header(cells, number, book)
        elif header and any(cells):
            if any(cells[len(header) :]) or (cells[0].startswith("#") and not any(cells[1:])):
                book.skip(number, " ".join(cells))
            else:
                table.append(
                    (number, {name: cell for name, cell in zip(header, cells) if name and cell})
                )
    numbers = [
        cell
        for _, row in table
        for name, cell in row.items()
        if name not in (*TEXTS, *_POINT_TEXTS)
    ]
    if example := ambiguous_comma(numbers):
        if any("." in cell for cell in numbers):
            raise InputError(
                "The comma in “{value}” may mark decimals or thousands. Remove the thousands marks.",
                value=example,
            )
        book.remarks.append(
            InputError("The comma in “{value}” is read as a decimal mark.", value=example)
        )
    for number, row in table:
        try:
            _add(book, number, row, unit)
        except InputError:
            raise
        except (ValueError, KeyError):
            book.skip(number, " ".join(row.values()))
    return bool(header)


def _header(cells: Sequence[str], number: int, book: FieldBook) -> list[str | None]:
    names = [_column(cell) for cell in cells]
    if "station" in names:  # an id or a height beside sights could belong to either end
        names = [None if name in (*_POINT_TEXTS, *_POINT_NUMBERS) else name for name in names]
    if repeated := [name for name in names if name and names.count(name) > 1]:
        raise InputError(
            "Line {line}: there are two columns for “{name}”.", line=number, name=repeated[0]
        )
    if unread := [cell for cell, name in zip(cells, names) if cell and not name]:
        book.remarks.append(
            InputError("These columns are not read: {names}.", names=", ".join(unread))
        )
    return names


def _add(book: FieldBook, number: int, row: dict[str, str], unit: AngleUnit | None) -> None:
    if "id" not in row and not row.keys() >= {"station", "target"}:
        raise ValueError(row)
    if "unit" in row:
        unit = unit_named(row.pop("unit"))
    record: Record = {}
    for name, cell in row.items():
        if name in (*TEXTS, *_POINT_TEXTS):
            record[name] = undefused(cell)
        elif is_blank(cell):
            continue
        elif name not in ANGLES:
            record[name] = float(plain_number(cell) or "") * (
                ARCSECOND if name in ANGLE_ERRORS else 1
            )
        else:
            own_unit = unit or (
                AngleUnit.PACKED if "°" in cell and not plain_number(cell) else None
            )
            if own_unit is None:
                raise InputError(
                    "Line {line} states no known angle unit. Choose the unit, or add a column "
                    "“unit” with gon, deg or dms.",
                    line=number,
                )
            record[name], book.unit = parse_angle(cell, own_unit), book.unit or own_unit
    if "id" in record:
        book.place(record.pop("id"), **record)
    elif record.keys() & set(MEASURED):
        book.add(line=number, **record)
    else:
        raise ValueError(row)


def read_text_table(text: str, unit: AngleUnit | None, columns: str = "") -> FieldBook | None:
    """The table that a text holds, if any. ``columns`` is the order of a list without header."""
    return read_sheets([split_rows(text)], unit, columns)


def read_sheets(sheets: list[Rows], unit: AngleUnit | None, columns: str = "") -> FieldBook | None:
    """The tables of sights or of points in the sheets of a workbook, if there are any."""
    book = FieldBook()
    read = [read_table(rows, unit, book) for rows in sheets]
    if not all(read):
        book.remarks.append(
            InputError("Sheet {number} holds no known table.", number=read.index(False) + 1)
        )
    return book if any(read) else None
