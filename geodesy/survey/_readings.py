"""Single readings of a set-up, brought to one face and one zero of the circle."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from ..earth import ARCSECOND

Record = dict[str, Any]

TOLERANCES = {
    "direction": 300 * ARCSECOND,
    "zenith": 300 * ARCSECOND,
    "slope_dist": 0.1,
    "horiz_dist": 0.1,
}
"""How far readings of one sight may lie apart."""

NEARBY = 50
"""How many readings a search looks at, which bounds the time for a file of any size."""


@dataclass(eq=False)
class Reading:
    """``values`` are in the first face, and ``turn`` has been taken off the direction."""

    place: int
    sight: Record
    values: dict[str, float]
    second_face: bool
    turn: float = 0.0

    @classmethod
    def of(cls, place: int, sight: Record) -> Reading:
        values = {name: sight[name] for name in TOLERANCES if name in sight}
        second_face = values.get("zenith", 0) % math.tau > math.pi
        if second_face:
            values["zenith"] = -values["zenith"] % math.tau
        if second_face and "direction" in values:
            values["direction"] += math.pi
        return cls(place, sight, values, second_face)

    @property
    def target(self) -> str:
        return self.sight["target"]

    def gap(self, other: Reading, name: str, turn: float = 0.0) -> float:
        """This minus the other. Without a zenith angle, a direction may be of either face."""
        gap = self.values[name] - other.values[name]
        if name != "direction":
            return gap
        knows_faces = "zenith" in self.values and "zenith" in other.values
        return math.remainder(gap - turn, math.tau if knows_faces else math.pi)

    def agrees(self, other: Reading, name: str, turn: float = 0.0) -> bool:
        return abs(self.gap(other, name, turn)) <= TOLERANCES[name]

    def is_like(self, other: Reading) -> bool:
        """Whether all but the direction fits, which tells a repeat from an id that is used again."""
        shared = (self.values.keys() & other.values.keys()) - {"direction"}
        is_raised = self.sight.get("target_h") != other.sight.get("target_h")
        return all(
            self.agrees(other, name) for name in shared - ({"zenith"} if is_raised else set())
        )

    def turn_back(self, turn: float) -> None:
        self.values["direction"] -= turn
        self.turn += turn

    def is_opposite(self, other: Reading) -> bool:
        return math.cos(self.values["direction"] - other.values["direction"]) < 0


def undo_turns(readings: list[Reading]) -> list[Reading]:
    """Reduce a set-up's directions to its first zero. Returns those that start a new zero.

    The circle counts as turned only if the next targets say so too.
    """
    earlier: dict[str, list[Reading]] = defaultdict(list)
    starts: list[Reading] = []
    turn = 0.0

    def fits(reading: Reading, by: float) -> bool:
        return any(reading.agrees(other, "direction", by) for other in earlier[reading.target])

    for index, reading in enumerate(readings):
        if earlier[reading.target] and not fits(reading, turn):
            ahead = {other.target: other for other in readings[index : index + NEARBY][::-1]}
            witnesses = [
                one
                for one in ahead.values()
                if one is not reading and any(map(one.is_like, earlier[one.target]))
            ]
            direction = reading.values["direction"]
            turns = [direction - other.values["direction"] for other in earlier[reading.target]]
            best = max([turn, *turns], key=lambda by: sum(fits(one, by) for one in witnesses))
            if best != turn:
                starts.append(reading)
                # The round may have begun with targets whose earlier readings could not show it.
                for before in readings[max(index - NEARBY, 0) : index][::-1]:
                    later = ahead.get(before.target)
                    if later is None or not later.agrees(before, "direction", before.turn):
                        break
                    before.turn_back(best - before.turn)
                    starts[-1] = before
                turn = best
        is_new = not fits(reading, turn)
        reading.turn_back(turn)
        if is_new:
            earlier[reading.target] = [*earlier[reading.target][:3], reading]
    return starts


def align_faces(kept: list[Reading], first: Reading, beside: dict[Reading, list[bool]]) -> None:
    """Tell the faces of one target's directions that lack a zenith angle.

    ``first`` is the target's first reading, taken to be in the first face. If it is too far off
    to tell, the faces of the readings ``beside`` each one decide.
    """
    anchor = next((reading for reading in kept if "zenith" in reading.values), None)
    is_reversed = False
    if anchor is None:
        anchor = kept[0]
        is_reversed = anchor.is_opposite(first)
        if abs(anchor.gap(first, "direction")) > math.pi / 4:
            votes = [face != one.is_opposite(anchor) for one in kept for face in beside[one]]
            is_reversed = 2 * sum(votes) > len(votes)
    lacking = [reading for reading in kept if "zenith" not in reading.values]
    for reading in [one for one in lacking if one.is_opposite(anchor) != is_reversed]:
        reading.second_face = True
        reading.values["direction"] += math.pi
