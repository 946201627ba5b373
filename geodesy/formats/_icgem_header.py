"""The header of a .gfc file, told apart from the free text that may stand above it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..earth import InputError

_MOST_LINES = 10_000
_NUMBER = r"[-+]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?"
_REQUIRED = {"gravity_constant": _NUMBER, "radius": _NUMBER, "max_degree": r"\+?\d+"}
_VALUES = {**_REQUIRED, "modelname": ".+", "product_type": ".+", "norm": ".*(normali|schmidt).*"}


def read_header(lines: Iterator[tuple[int, list[str]]], name: str) -> dict[str, str]:
    """The keywords' values. A sentence may begin with a keyword too, so a bare value wins."""
    bare: dict[str, str] = {}
    wordy: dict[str, str] = {}
    for number, (first, *rest) in lines:
        key = first.lower().removeprefix("earth_")
        header = wordy | bare
        is_complete = header.keys() >= _REQUIRED.keys()
        if key.startswith("end_of_head") and (is_complete or not _is_prose(rest)):
            return header
        if number > _MOST_LINES:
            break
        if key.startswith("begin_of_head") and not _is_prose(rest):
            bare, wordy = {}, {}
        elif rest and key in _VALUES and re.fullmatch(_VALUES[key], rest[0], re.IGNORECASE):
            if not _is_prose(rest[1:]):
                bare[key] = rest[0]
            elif key in _REQUIRED or key == "modelname":
                wordy[key] = rest[0]
    raise InputError("“{file}” is no ICGEM .gfc file: it has no line “end_of_head”.", file=name)


def _is_prose(words: list[str]) -> bool:
    """Whether words go on as a sentence does, and not as a rule, a remark in brackets or a unit."""
    return bool(words) and words[0][0].isalpha() and not re.fullmatch(r"m(\W.*|3.*)?", words[0])
