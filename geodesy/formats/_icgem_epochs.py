"""The time-variable lines of a .gfc file, summed at the reference epoch.

    C(t) = gfct + trnd · (t − t₀) + Σ acos · cos(2π (t − t₀) / p) + asin · sin(2π (t − t₀) / p)

Times t and periods p are in years. In format 1.0 a coefficient has one t₀, and is taken there.
In format 2.0 each line holds from its own t₀ to its t₁, and t is the start of the last interval.
"""

from __future__ import annotations

import math
import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta

from ..earth import Array

TIME_VARIABLE_KEYS = ("gfct", "trnd", "dot", "acos", "asin")
_DATE = re.compile(r"([12]\d\d\d)(\d\d)(\d\d)(\.\d*)?")


@dataclass(frozen=True)
class _Term:
    key: str
    pair: tuple[float, float]
    start: date | None
    end: date | None
    period: float

    def holds_at(self, epoch: date | None) -> bool:
        if not (self.start and self.end and epoch):
            return True
        return self.start <= epoch < self.end or self.start == epoch

    def factor(self, epoch: date | None) -> float:
        years = (epoch - self.start).days / 365.25 if epoch and self.start and self.end else 0.0
        if self.key in ("trnd", "dot"):
            return years
        return (math.cos if self.key == "acos" else math.sin)(math.tau * years / self.period)


class TimeVariableTerms:
    """Collects the lines, by degree and order."""

    def __init__(self) -> None:
        self.bases: dict[tuple[int, int], list[_Term]] = defaultdict(list)
        self._changes: dict[tuple[int, int], list[_Term]] = defaultdict(list)

    def add(self, place: tuple[int, int], pair: tuple[float, float], words: list[str]) -> None:
        """Raises ValueError for a date that does not exist."""
        key = words[0].lower()
        matches = filter(None, map(_DATE.fullmatch, words[5:]))
        days = [date(int(day[1]), int(day[2]), 1) + timedelta(int(day[3]) - 1) for day in matches]
        start, end = [*days, None, None][:2]
        period = float(words[-1]) if key in ("acos", "asin") and end else 1.0
        if not period > 0:
            raise ValueError(period)
        terms = self.bases if key == "gfct" else self._changes
        terms[place].append(_Term(key, pair, start, end, period))

    def apply(self, coefficients: Array) -> tuple[str, ...]:
        """Put the values at the reference epoch among the static ones; gives the epochs used."""
        starts = (term.start for terms in self.bases.values() for term in terms if term.end)
        common = max(filter(None, starts), default=None)
        epochs = set()
        for place in sorted({*self.bases, *self._changes}):
            if place[0] >= coefficients.shape[1]:
                break
            epoch, pair = common, coefficients[:, place[0], place[1]]
            if bases := self.bases.get(place):
                base = max(bases, key=lambda term: term.start or date.min)
                pair[:] = base.pair
                epoch = common if base.end and base.holds_at(common) else base.start
            for term in self._changes.get(place, ()):
                if term.holds_at(epoch):
                    pair += [value * term.factor(epoch) for value in term.pair]
            epochs.add(epoch)
        return tuple(map(str, sorted(filter(None, epochs)))) or (("?",) if epochs else ())
