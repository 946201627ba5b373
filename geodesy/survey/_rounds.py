"""Means of faces and rounds, without the readings that the others outvote."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from statistics import fmean

from ..earth import ARCSECOND, InputError
from ._observations import ANGLE_ERRORS
from ._readings import NEARBY, Reading, Record, align_faces, undo_turns

_SCATTERS = {
    "direction": "dir_scat",
    "zenith": "zen_scat",
    "slope_dist": "dist_scat",
    "horiz_dist": "dist_scat",
}
_SINGLE = {"angle", "azimuth", "height_dif", "vec_e", "vec_x", "plumb"}
_GOOD_CHECK = 60 * ARCSECOND


def average_rounds(sights: list[Record]) -> tuple[list[Record], list[InputError]]:
    """One sight in the first face per set-up and target, and remarks on readings that disagree.

    A round with a turned circle is reduced to the first round's zero. A reading that the majority
    contradicts stays a row of its own, with ``use`` 0.
    """
    rows: dict[int, Record] = {}
    readings = []
    for place, sight in enumerate(sights):
        if sight.get("use") == 0 or "corr_group" in sight:
            rows[place] = {**sight, "count": 1}
        else:
            readings.append(Reading.of(place, sight))
    remarks = []
    for members in _grouped(readings, lambda one: (one.sight["station"], one.sight.get("setup"))):
        setup = _Setup(members)
        rows |= setup.rows()
        remarks += setup.remarks
    return [rows[place] for place in sorted(rows)], remarks


class _Setup:
    def __init__(self, readings: list[Reading]) -> None:
        self._readings = readings
        self._odd: set[Reading] = set()
        directions = self._having("direction")
        self.remarks = [
            InputError(
                "Line {line}: the circle seems to be turned for a new round.",
                line=start.sight["line"],
            )
            for start in undo_turns(directions)
        ]
        beside = _faces_beside(directions)
        for pointings in _grouped(directions, lambda one: one.target):
            kept = self._vote(pointings, "direction")
            align_faces(kept, pointings[0], beside)
            self._check_backsight(kept)
        for name in ("zenith", "slope_dist", "horiz_dist"):
            for alike in _grouped(self._having(name), _line_of_sight):
                self._vote(alike, name)

    def rows(self) -> dict[int, Record]:
        """By the place of their first reading in the file."""
        rows, averaged = {}, []
        for reading in self._readings:
            if reading in self._odd:
                rows[reading.place] = {**_single(reading), "use": 0}
            elif _is_single(reading):
                rows[reading.place] = _single(reading)
            elif reading.values:
                averaged.append(reading)
        for alike in _grouped(averaged, _line_of_sight):
            rows[alike[0].place] = _mean(alike)
        return rows

    def _having(self, name: str) -> list[Reading]:
        return [one for one in self._readings if name in one.values and one not in self._odd]

    def _vote(self, readings: list[Reading], name: str) -> list[Reading]:
        """The largest party of agreeing readings, and of equal ones the first."""
        parties: list[list[Reading]] = []
        for reading in readings:
            party = next((one for one in parties[:NEARBY] if reading.agrees(one[0], name)), None)
            if party is None:
                parties.append([reading])
            else:
                party.append(reading)
        # The other sights were turned from the backsight as it was set, whatever came later.
        is_set = name == "direction" and readings[0].sight.get("is_set")
        winners = parties[0] if is_set else max(parties, key=_votes)
        for party in parties:
            for reading in party if party is not winners else ():
                self._odd.add(reading)
                is_tie = _votes(party) == _votes(winners)
                is_check = bool(is_set or reading.sight.get("is_check"))
                self.remarks.append(_outvoted(reading, winners[0], name, is_check, is_tie))
        return winners

    def _check_backsight(self, kept: list[Reading]) -> None:
        """A check does not move the direction that it checks. Rounds replace a set circle."""
        checks = [reading for reading in kept if reading.sight.get("is_check")]
        measured = [reading for reading in kept if not reading.sight.get("is_check")]
        if measured[1:] and measured[0].sight.get("is_set"):
            if measured[2:]:
                del measured.pop(0).values["direction"]
            else:
                checks.append(measured.pop())
        for check in checks if measured else ():
            gap = check.gap(measured[0], "direction")
            if abs(gap) > _GOOD_CHECK:
                self._odd.add(check)
                self.remarks.append(_outvoted(check, measured[0], "direction", True, False))
            else:
                check.values["direction"] -= gap
                check.sight = {**check.sight, "is_check": True}


def _grouped(
    readings: Iterable[Reading], key: Callable[[Reading], Hashable]
) -> list[list[Reading]]:
    groups = defaultdict(list)
    for reading in readings:
        groups[key(reading)].append(reading)
    return list(groups.values())


def _line_of_sight(reading: Reading) -> Hashable:
    return reading.target, reading.sight.get("inst_h"), reading.sight.get("target_h")


def _votes(party: list[Reading]) -> int:
    return sum(not reading.sight.get("is_check") for reading in party)


def _faces_beside(readings: list[Reading]) -> dict[Reading, list[bool]]:
    """Whether the readings before and after each, of other targets, are in the second face."""
    firsts = {reading.target: reading for reading in reversed(readings)}
    return {
        reading: [
            other.second_face or other.is_opposite(firsts[other.target])
            for other in readings[max(index - 1, 0) : index + 2]
            if other.target != reading.target
        ]
        for index, reading in enumerate(readings)
    }


def _outvoted(odd: Reading, kept: Reading, name: str, is_check: bool, is_tie: bool) -> InputError:
    gap = abs(odd.gap(kept, name))
    values = {
        "line": odd.sight["line"],
        "other": kept.sight["line"],
        "target": odd.target,
        "column": name,
        "gap": f"{gap:.3f} m" if name.endswith("dist") else f"{math.degrees(gap) * 60:.1f}′",
    }
    if is_check:
        return InputError(
            "Line {line}: the check on {target} is {gap} off line {other}, and gets use = 0. The "
            "instrument may have moved, so check the sights of this set-up.",
            **values,
        )
    if is_tie:
        return InputError(
            "Line {line}: “{column}” to {target} is {gap} off line {other}, and no majority "
            "decides. The later reading gets use = 0: check which is right.",
            **values,
        )
    return InputError(
        "Line {line}: “{column}” to {target} is {gap} off the majority, and gets use = 0.", **values
    )


def _is_single(reading: Reading) -> bool:
    columns = reading.sight.keys()
    return bool(columns & _SINGLE) or not columns & {"direction", "zenith"}


def _single(reading: Reading) -> Record:
    """As it was read, but on the first zero."""
    row = {**reading.sight, "count": 1}
    if "direction" in row and reading.turn:
        row["direction"] = (row["direction"] - reading.turn) % math.tau
    return row


def _mean(readings: list[Reading]) -> Record:
    mean = {key: value for reading in reversed(readings) for key, value in reading.sight.items()}
    mean["count"] = len(readings)
    for name, scatter in _SCATTERS.items():
        having = [reading for reading in readings if name in reading.values]
        if name == "direction":
            having = [reading for reading in having if not reading.sight.get("is_check")] or having
        if not having:
            continue
        faces = [
            [reading.gap(having[0], name) for reading in face]
            for face in _grouped(having, lambda one: one.second_face)
        ]
        # Each face counts half, so that the instrument's errors cancel and stay out of the scatter.
        means = [fmean(face) for face in faces]
        mean[name] = having[0].values[name] + fmean(means)
        if degrees_of_freedom := len(having) - len(faces):
            gaps = [value - middle for face, middle in zip(faces, means) for value in face]
            mean[scatter] = math.hypot(*gaps) / math.sqrt(degrees_of_freedom)
    if "direction" in mean:
        mean["direction"] %= math.tau
    for name in {*ANGLE_ERRORS, "dist_sd"} & mean.keys():
        errors = [reading.sight[name] for reading in readings if name in reading.sight]
        mean[name] = math.hypot(*errors) / len(errors)
    return mean
