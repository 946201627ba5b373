"""Numbers and lists of names as they stand in messages and reports."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ._translation import tr

_NAMES_SHOWN = 10


def figure(value: float, decimals: int) -> str:
    """A number for reading: a dash for NaN, and never “-0.0”."""
    if not math.isfinite(value):
        return "–"
    return f"{round(value, decimals) + 0.0:.{decimals}f}"


def listing(names: Sequence[str]) -> str:
    """The first few names, and how many more there are."""
    shown = ", ".join(names[:_NAMES_SHOWN])
    if len(names) <= _NAMES_SHOWN:
        return shown
    return tr("{names} and {count} more", names=shown, count=len(names) - _NAMES_SHOWN)
