"""Text cut into rows of cells."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence

from ..earth import InputError
from ._fixed_columns import FixedColumns, cut, header_spans
from ._headers import Heading, columns_of, header_score
from ._point_lists import is_point

Rows = Iterable[tuple[int, Sequence[str]]]

_DELIMITERS = "\t;| ,"
_MOST_TITLE_LINES = 50
_LONGEST_LINE = 4000


def split_rows(text: str, order: Sequence[Heading]) -> Rows:
    """Numbered rows. The delimiter makes the fullest header, or else most points in the order."""
    lines = text.split("\n", _MOST_TITLE_LINES)[:_MOST_TITLE_LINES]
    first = [line[:_LONGEST_LINE] for line in lines]
    scores = {
        delimiter: max(header_score(_cells(line, delimiter)) for line in first)
        for delimiter in "\t;,| "
    }
    if not any(scores.values()):
        if not order:
            return [(number, [line]) for number, line in enumerate(first, 1)]
        scores = {
            delimiter: sum(
                is_point(cells, order)
                for line in first
                for _, cells in (
                    _aligned(line, order) if delimiter == " " else [(0, _cells(line, delimiter))]
                )
            )
            for delimiter in _DELIMITERS
        }
    delimiter = max(scores, key=scores.__getitem__)
    return _aligned(text, order) if delimiter == " " else _delimited(text, delimiter)


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return cut(line, header_spans(line))
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return []


def _delimited(text: str, delimiter: str) -> Rows:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    rows, last = [], 0
    try:
        for cells in reader:
            # An inch mark at the start of a cell would swallow the rows after it.
            if any(cell.partition("\n")[2].count(delimiter) > 1 for cell in cells):
                raise InputError("Line {line} has a quotation mark too many.", line=last + 1)
            last = reader.line_num
            rows.append((last, cells))
    except csv.Error as error:
        raise InputError(
            "Line {line} cannot be read: {reason}", line=reader.line_num, reason=error
        ) from None
    return rows


def _aligned(text: str, order: Sequence[Heading]) -> Rows:
    """A line that cannot be cut with certainty goes beyond the last column, to be reported."""
    lines = [line.rstrip() for line in text.replace("\xa0", " ").expandtabs().split("\n")]
    starts = [
        at
        for at, line in enumerate(lines)
        if len(line) < _LONGEST_LINE
        and len(re.findall(r"\d[.,]\d", line)) < 2
        and header_score(_cells(line, " "))
    ]
    rows: list[tuple[int, Sequence[str]]] = []
    for start, end in zip(starts or [-1], [*starts[1:], len(lines)]):
        spans, columns = [], order
        if starts:
            spans = header_spans(lines[start])
            rows.append((start + 1, cut(lines[start], spans)))
            columns = columns_of(rows[-1][1])
        body = lines[start + 1 : end]
        table = FixedColumns([column.name for column in columns], spans, body)
        for number, line in enumerate(body, start + 2):
            rows.append((number, table.cells(line) or [*[""] * len(columns), line]))
    return rows
