"""Tables of sights and lists of points, as text or as the sheets of a workbook."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..earth import ARCSECOND, GON, InputError
from ..survey import ANGLE_ERRORS, ANGLES, MEASURED, TEXTS
from ._angles import AngleUnit, is_sexagesimal, parse_angle, unit_named
from ._answers import yes_or_no
from ._field_book import FieldBook, Origin, Record
from ._headers import ALL_TEXTS, SWITCHES, Heading, header_score, is_unit
from ._layouts import in_feet_of_the_crs, layout, with_one_length
from ._numbers import ambiguous_comma, is_blank, plain_number, undefused
from ._point_lists import ask_for_order, is_point, ordered_columns
from ._rows import Rows, split_rows
from ._stated_units import metres_per, radians_per

Cells = list[tuple[Heading, str]]

_GRID_BEARINGS = ("richtungswinkel", "gisement")


def read_text_table(
    text: str, unit: AngleUnit | None, columns: str = "", foot: float | None = None
) -> FieldBook | None:
    """The table that a text holds, if any. ``columns`` is the order of a list without header."""
    return read_sheets([split_rows(text, ordered_columns(columns))], unit, columns, foot)


def read_sheets(
    sheets: list[Rows], unit: AngleUnit | None, columns: str = "", foot: float | None = None
) -> FieldBook | None:
    """The tables of sights or of points in the sheets of a workbook, if there are any.

    ``unit`` is for angles that state none, and ``foot`` is the unit of a CRS in feet.
    """
    book, order = FieldBook(), ordered_columns(columns)
    tidy = [[(line, list(map(_tidy, cells))) for line, cells in rows] for rows in sheets]
    read = [_read_table(rows, unit, order, book, foot) for rows in tidy]
    if not any(read):
        for rows in tidy:
            ask_for_order(rows, columns)
        return None
    if not all(read):
        book.remarks.append(
            InputError("Sheet {number} holds no known table.", number=read.index(False) + 1)
        )
    return book


def _tidy(cell: str) -> str:
    return cell.replace("\xa0", " ").replace("\0", "").strip()


def _read_table(
    rows: list[tuple[int, list[str]]],
    unit: AngleUnit | None,
    order: list[Heading],
    book: FieldBook,
    foot: float | None,
) -> bool:
    """Add a table to a book, and tell whether there was one."""
    headers = {line for line, cells in rows if header_score(cells)}
    columns: list[Heading] = []
    if not headers:
        if not (order and any(is_point(cells, order) for _, cells in rows)):
            return False
        columns = _checked(order, order, book, foot)
    table: list[tuple[int, Cells]] = []
    for line, cells in _with_units_in_headers(rows, headers):
        if line in headers:
            columns = _checked(layout(cells, line, order, book.remarks), order, book, foot)
        elif columns and any(cells):
            if row := _row(cells, columns, bool(headers)):
                table.append((line, row))
            else:
                book.skip(line, " ".join(cells).strip())
    if not headers and (beyond := [line for line, cells in rows if _has_more(cells, order)]):
        book.remarks.append(
            InputError(
                "Line {line} is the first with more columns than COLUMNS names. They are not read.",
                line=beyond[0],
            )
        )
    _check_commas(table, book)
    for line, row in table:
        try:
            _add(book, line, row, unit)
        except InputError:
            raise
        except (ValueError, KeyError):
            book.skip(line, " ".join(cell for _, cell in row))
    return True


def _with_units_in_headers(
    rows: list[tuple[int, list[str]]], headers: set[int]
) -> list[tuple[int, list[str]]]:
    """A row of units right below a header becomes part of it."""
    merged: list[tuple[int, list[str]]] = []
    for line, cells in rows:
        if merged and merged[-1][0] in headers and line not in headers:
            units = [cell.strip("()[]") for cell in cells]
            named = [unit for unit in units if not is_blank(unit)]
            # In the first cell alone, “M” is rather the name of a point.
            if named not in ([], units[:1]) and all(is_unit(u) and not u.isdigit() for u in named):
                for at, unit in enumerate(units[: len(merged[-1][1])]):
                    merged[-1][1][at] += "" if is_blank(unit) else f" ({unit})"
                continue
        merged.append((line, list(cells)))
    return merged


def _checked(
    columns: list[Heading], order: list[Heading], book: FieldBook, foot: float | None
) -> list[Heading]:
    if not {"id", "station"} & {column.name for column in columns}:
        book.remarks.append(InputError("The points have no ids, and are named by their lines."))
    for column in columns:
        if column.unit and column.name not in (None, *ALL_TEXTS) and not _size(column):
            book.remarks.append(
                InputError(
                    "“{header}” names no unit that is known. It is read as if it named none.",
                    header=column.header,
                )
            )
    columns = in_feet_of_the_crs(columns, order, foot, book.remarks)
    return with_one_length(columns, order, book.remarks)


def _has_more(cells: Sequence[str], order: Sequence[Heading]) -> bool:
    return order[-1].name != "description" and any(cells[len(order) :]) and is_point(cells, order)


def _row(cells: list[str], columns: list[Heading], has_header: bool) -> Cells:
    """The cells that are read; none if the row does not fit the columns."""
    count = len(columns)
    if cells[0].startswith("#") and (not any(cells[1:]) or cells[0] == "#"):
        return []
    if not any(character.isalnum() for cell in cells for character in cell):
        return []
    if any(cells[count:]):
        # A number there may have been pushed out of its column by a comma or a blank too many.
        if columns[-1].name == "description" and plain_number(cells[count - 1]) is None:
            cells = [*cells[: count - 1], ", ".join(filter(None, cells[count - 1 :]))]
        elif has_header or columns[-1].name == "description":
            return []
    row = [(column, cell) for column, cell in zip(columns, cells) if column.name and cell]
    filled = {column.name for column, _ in row}
    if "id" not in filled and any(column.name == "id" for column in columns):
        return []
    return row if has_header or filled & {"east", "north", "height"} else []


def _check_commas(table: list[tuple[int, Cells]], book: FieldBook) -> None:
    numbers = [cell for _, row in table for column, cell in row if column.name not in ALL_TEXTS]
    if example := ambiguous_comma(numbers):
        if any("." in cell for cell in numbers):
            raise InputError(
                "The comma in “{value}” may mark decimals or thousands. Remove the thousands marks.",
                value=example,
            )
        book.remarks.append(
            InputError("The comma in “{value}” is read as a decimal mark.", value=example)
        )


def _add(book: FieldBook, line: int, row: Cells, unit: AngleUnit | None) -> None:
    stated = [unit_named(cell) for column, cell in row if column.name == "unit"]
    record: Record = {}
    for column, cell in row:
        name = str(column.name)
        if name == "description":
            record[name] = f"{record.get(name, '')} {undefused(cell)}".strip()
        elif name in SWITCHES and name not in TEXTS:
            if (answer := yes_or_no(cell)) is None:
                raise ValueError(cell)
            record[name] = None if is_blank(cell) else float(answer)
        elif name in ALL_TEXTS:
            record[name] = undefused(cell)
        elif is_blank(cell):
            continue
        elif name in ANGLES:
            record[name], own = _angle(cell, column, stated[0] if stated else unit, line)
            book.unit = book.unit or own
            if column.spelling in _GRID_BEARINGS:
                record.setdefault("az_type", "grid")
        else:
            usual = ARCSECOND if name in ANGLE_ERRORS else 1
            record[name] = float(plain_number(cell) or "") * (_size(column) or usual)
    record.pop("unit", None)
    is_measured = record.keys() & set(MEASURED) or record.get("plumb")
    if record.keys() >= {"station", "target"} and is_measured:
        book.add(line=line, **record)
    elif record.keys() & {"id", "east"}:
        if ("east" in record) != ("north" in record):
            book.remarks.append(InputError("Line {line} lacks east or north.", line=line))
        origin = Origin[record.pop("origin", "given").upper()]
        book.place(record.pop("id", str(line)), origin, line, **record)
    else:
        raise ValueError(row)


def _size(column: Heading) -> float | None:
    """What the unit in a header is in the record's: metres, radians, or arcseconds for ξ and η."""
    if column.name in ANGLES:
        named = unit_named(column.unit)
        return named.radians if named else radians_per(column.unit)
    if column.name in ANGLE_ERRORS:
        return radians_per(column.unit)
    if column.name in ("xi", "eta"):
        return (radians_per(column.unit) or 0) / ARCSECOND
    return metres_per(column.unit)


def _angle(
    cell: str, column: Heading, unit: AngleUnit | None, line: int
) -> tuple[float, AngleUnit]:
    """The header's unit comes before the row's or the user's."""
    named = unit_named(column.unit)
    if column.unit.lower() == "grad":  # gon in English and French, degrees in German
        named = None
    elif not named and (size := radians_per(column.unit)):
        own = AngleUnit.GON if math.isclose(size, GON) else unit or AngleUnit.DEGREES
        return float(plain_number(cell) or "") * size, own
    if named is AngleUnit.DEGREES and unit is AngleUnit.PACKED:
        named = unit  # a header such as “Hz (°)” stands above DDD.MMSS too
    unit = named or unit or (AngleUnit.PACKED if is_sexagesimal(cell) else None)
    if unit is None:
        raise InputError(
            "Line {line} states no known angle unit. Choose the unit, or add a column "
            "“unit” with gon, deg or dms.",
            line=line,
        )
    return parse_angle(cell, unit), unit
