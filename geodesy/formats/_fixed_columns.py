"""Lines whose cells are parted by blanks, so that only its place tells which cell is empty."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ._headers import ALL_TEXTS, column_of
from ._numbers import is_blank

Span = tuple[int, int]

_WORD = re.compile(r'"[^"]*"|\S+')
_PHRASE = re.compile(r'"[^"]*"|\S+(?: \S+)*')
_VALUE = re.compile(r"[^\w\s]?[NSns]? ?[.,]?\d[\d.,eE+'’]*(?<!,)|\S*\d[°º:d-].*|[NS] ?\d.*[EW]")
_DMS = re.compile(r"\d{1,3} \d\d? \d\d?([.,]\d*)?")
_MOST_WORDS_IN_A_HEADER = 5


def words(line: str) -> list[Span]:
    return [match.span() for match in _WORD.finditer(line)]


def cut(line: str, spans: Sequence[Span]) -> list[str]:
    return [line[start:end].strip('"') for start, end in spans]


def header_spans(line: str) -> list[Span]:
    """Words that make one header, such as “Point ID” or “East (m)”, stay together."""
    rest, spans = words(line), []
    while rest:
        count = 1
        for length in range(2, min(len(rest), _MOST_WORDS_IN_A_HEADER) + 1):
            phrase = line[rest[0][0] : rest[length - 1][1]]
            column = column_of(phrase)
            # In “X East” or “Point D”, each word may be a column.
            if "  " not in phrase and column.name and (column.unit or len(phrase.split()[-1]) > 1):
                count = length
        spans.append((rest[0][0], rest[count - 1][1]))
        rest = rest[count:]
    return spans


class FixedColumns:
    """The places of a table's columns, from its header and the lines that have no gap."""

    def __init__(self, names: Sequence[str | None], header: list[Span], lines: list[str]) -> None:
        self._names = names
        complete = [
            spans
            for line in lines
            for spans in [self._complete(line, _PHRASE) or self._complete(line, _WORD)]
            if spans
        ]
        self._spans = header or (complete[0] if complete else [])
        self._edges = list(self._spans)
        for spans in complete:
            wider = [(min(a[0], b[0]), max(a[1], b[1])) for a, b in zip(self._spans, spans)]
            if all(left[1] < right[0] for left, right in zip(wider, wider[1:])):
                self._spans = wider

    def cells(self, line: str) -> list[str] | None:
        """None where neither the places nor the count of the words tell their columns."""
        if spans := self._complete(line, _PHRASE):
            return cut(line, spans)
        placed, in_turn = self._by_place(line), self._complete(line, _WORD)
        if placed and (not in_turn or self._is_flush(placed)):
            return cut(line, placed)
        spans = words(line)
        count = len(self._names)
        if self._names[-1:] == ["description"] and len(spans) >= count - 1:
            spans[count - 1 :] = [(spans[count - 1][0], len(line))] if spans[count - 1 :] else []
            return cut(line, spans)
        return cut(line, spans) if len(spans) >= count or "  " not in line else None

    def _complete(self, line: str, cell: re.Pattern[str]) -> list[Span] | None:
        spans = [match.span() for match in cell.finditer(line)]
        return spans if len(spans) == len(self._names) and self._fits(line, spans) else None

    def _by_place(self, line: str) -> list[Span] | None:
        found: dict[int, Span] = {}
        last = None
        for start, end in words(line):
            under = [at for at, span in enumerate(self._spans) if start < span[1] and span[0] < end]
            if not under and last is not None:
                goes_on = start - found[last][1] == 1 or self._names[last] == "description"
                under = [last] if goes_on else []
            if len(under) != 1:
                return None
            last = under[0]
            found[last] = (found.get(last, (start, end))[0], end)
        spans = [found.get(at, (0, 0)) for at in range(len(self._names))]
        return spans if self._fits(line, spans) else None

    def _is_flush(self, spans: list[Span]) -> bool:
        return all(a == (0, 0) or a[0] == b[0] or a[1] == b[1] for a, b in zip(spans, self._edges))

    def _fits(self, line: str, spans: list[Span]) -> bool:
        return all(map(_fits, self._names, cut(line, spans)))


def _fits(name: str | None, cell: str) -> bool:
    if name in ("id", "station", "target"):
        return bool(cell) and "  " not in cell
    if name is None or name in ALL_TEXTS or is_blank(cell):
        return True
    if name in ("direction", "angle", "azimuth", "zenith") and _DMS.fullmatch(cell):
        return True
    return _VALUE.fullmatch(cell) is not None
