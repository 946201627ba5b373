"""Numbers as people type them."""

from __future__ import annotations

import re

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?\d{1,3}(?P<mark>[ '.,])\d{3}((?P=mark)\d{3})*(?P<rest>[.,]\d*)?")
_COMMA_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_LOOK_ALIKES = str.maketrans(
    {"\u2212": "-", "\u2013": "-", "\xa0": " ", "\u202f": " ", "\u2019": "'"}
)
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_NO_VALUE = {"", "-", "--", "na", "n/a", "nan", "null", "none", "#n/a"}


def is_blank(text: str) -> bool:
    """Whether a cell says that it has no value."""
    return text.translate(_LOOK_ALIKES).strip().lower() in _NO_VALUE


def plain_number(text: str) -> str | None:
    """The number with a decimal point and no grouping, or None if the text is no number.

    A lone point or comma is the decimal mark.
    """
    text = text.translate(_LOOK_ALIKES).strip()
    grouped = _GROUPED.fullmatch(text)
    if grouped:
        mark, rest = grouped["mark"], grouped["rest"] or ""
        if not rest.startswith(mark) and (mark in " '" or rest or text.count(mark) > 1):
            text = text.replace(mark, "")
    text = text.replace(",", ".")
    return text if _PLAIN.fullmatch(text) and abs(float(text)) < 1e300 else None


def ambiguous_comma(texts: list[str]) -> str | None:
    """A value such as 1,234, if nothing else in its column shows the comma to be decimal."""
    with_comma = [text.strip() for text in texts if "," in text]
    doubtful = [text for text in with_comma if _COMMA_OR_THOUSANDS.fullmatch(text)]
    settled = any("." not in text.rpartition(",")[2] for text in set(with_comma) - set(doubtful))
    return doubtful[0] if doubtful and not settled else None


def defused(text: str) -> str:
    """Text for a CSV file, with an apostrophe before it if a spreadsheet would take it for a formula."""
    return f"'{text}" if text.startswith(_FORMULA_STARTS) and plain_number(text) is None else text


def undefused(text: str) -> str:
    """The text without the apostrophe that kept a spreadsheet from taking it for a formula."""
    return text[1:] if text[:1] == "'" and text[1:].startswith(_FORMULA_STARTS) else text
