"""The language's decimal mark in a report's numbers, never in its names."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from ..framework import tr

_QUOTED = r"„[^“]*“|“[^”]*”|«[^»]*»"
_NUMBER = r"(?<![\w.])\d+\.\d+(?!\w|\.\w)"
_UNIT = re.compile(r"[″°]|\s(?:[mk]?m|m?gon|ppm|%|±)(?!\w)")


def uses_comma() -> bool:
    return "," in tr("0.5 (with the language's decimal mark)")


class DecimalComma:
    """Rewrites finished sentences. What is quoted, or is one of the ``names``, stays."""

    def __init__(self, names: Iterable[str]) -> None:
        self._names = {name for name in names if re.search(_NUMBER, name)}
        longer = [name for name in self._names if not re.fullmatch(_NUMBER, name)]
        kept = [rf"(?<!\w){re.escape(name)}(?!\w)" for name in sorted(longer, key=len)[::-1]]
        self._pattern = re.compile("|".join([_QUOTED, *kept, f"({_NUMBER})"]))

    def __call__(self, text: str) -> str:
        def rewritten(match: re.Match[str]) -> str:
            is_name = match[0] in self._names and not _UNIT.match(text, match.end())
            return match[0].replace(".", ",") if match[1] and not is_name else match[0]

        return self._pattern.sub(rewritten, text)


def put_commas(axes: Any) -> None:
    """In the ticks and the legend of a matplotlib chart."""
    from matplotlib.ticker import ScalarFormatter

    class Formatter(ScalarFormatter):
        def __call__(self, x: float, pos: int | None = None) -> str:
            return super().__call__(x, pos).replace(".", ",")

        def get_offset(self) -> str:
            return super().get_offset().replace(".", ",")

    for axis in (axes.xaxis, axes.yaxis):
        if isinstance(axis.get_major_formatter(), ScalarFormatter):
            axis.set_major_formatter(Formatter())
    for text in axes.get_legend().get_texts() if axes.get_legend() else []:
        text.set_text(DecimalComma([])(text.get_text()))
