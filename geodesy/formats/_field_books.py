"""Reading a field book of any format."""

from __future__ import annotations

from ..earth import InputError, collecting_later
from . import _gama, _gsi, _jobxml, _m5, _nikon, _rw5, _sdr
from ._angles import AngleUnit
from ._control import mark_control
from ._field_book import FieldBook
from ._rows import Rows
from ._tables import read_sheets, read_text_table
from ._text import decode
from ._unread_formats import refuse_unread_format

# The first that recognises a text reads it.
FORMATS = (
    _jobxml.FORMAT,
    _gama.FORMAT,
    _m5.FORMAT,
    _sdr.FORMAT,
    _nikon.FORMAT,
    _gsi.FORMAT,
    _rw5.FORMAT,
)


@collecting_later()
def read_field_book(
    data: bytes,
    unit: AngleUnit | None = None,
    encoding: str = "",
    columns: str = "",
    foot: float | None = None,
) -> FieldBook:
    """The format is told from the content.

    ``unit`` is for tables that state none, and ``columns`` for a point list without header.
    ``foot`` is the length of the foot, for a format that does not say which it means.
    """
    text, guessed = decode(data, encoding)
    if known := next((kind for kind in FORMATS if kind.recognises(text)), None):
        in_feet = known.read_in_feet
        book = _completed(in_feet(text, foot) if in_feet and foot else known.read(text))
        book.format_name = known.name
    else:
        refuse_unread_format(text)
        book = _found(read_text_table(text, unit, columns, foot))
    if guessed and (doubtful := [name for name in book.points if not name.isascii()]):
        book.remarks.append(
            InputError(
                "The file is not UTF-8 and is read as Windows-1252. If “{name}” looks wrong, give "
                "the file's encoding.",
                name=doubtful[0],
            )
        )
    return book


def read_workbook(
    sheets: list[Rows], unit: AngleUnit | None, columns: str = "", foot: float | None = None
) -> FieldBook:
    """A field book from the sheets of a workbook, each a table of sights or of points."""
    return _found(read_sheets(sheets, unit, columns, foot))


def _found(book: FieldBook | None) -> FieldBook:
    if book is None:
        raise InputError(
            "The file is of none of the formats {formats}, and no table with the columns "
            "“station” and “target” or “id”, “east” and “north”.",
            formats=", ".join(kind.name for kind in FORMATS),
        )
    return _completed(book)


def _completed(book: FieldBook) -> FieldBook:
    """Every point that is sighted gets a row, with or without coordinates."""
    for sight in book.sights:
        for end in ("station", "backsight", "target"):
            if end in sight and sight[end] not in book.points:
                book.place(sight[end])
    if not book.points:
        raise (
            book.remarks[0]
            if book.remarks
            else InputError("The file holds no sights and no points.")
        )
    if not book.sights:
        book.remarks.append(
            InputError("The file holds points only, so the observation table is empty.")
        )
    mark_control(book)
    return book
