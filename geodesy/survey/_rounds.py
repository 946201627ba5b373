"""Means of faces and rounds."""

from __future__ import annotations

import math
from collections import defaultdict
from statistics import fmean
from typing import Any

from ..earth import ARCSECOND, InputError
from ._observations import ANGLE_ERRORS

Record = dict[str, Any]

# column: that of its scatter, and how far readings of one sight may lie apart
_AVERAGED = {
    "direction": ("dir_scat", 300 * ARCSECOND),
    "zenith": ("zen_scat", 300 * ARCSECOND),
    "slope_dist": ("dist_scat", 0.1),
    "horiz_dist": ("dist_scat", 0.1),
}
_SINGLE = {"angle", "azimuth", "height_dif", "corr_group", "vec_e"}


def average_rounds(sights: list[Record]) -> tuple[list[Record], list[InputError]]:
    """One sight in the first face per set-up and target, and remarks on readings that disagree.

    A round that starts with the circle turned is reduced to the first round's zero.
    """
    series: list[list[Record]] = []
    by_target: dict[tuple, list[list[Record]]] = defaultdict(list)
    turns: dict[tuple, float] = defaultdict(float)
    remarks = []
    for sight in sights:
        if sight.keys() & _SINGLE or not sight.keys() & {"direction", "zenith"}:
            series.append([sight])
            continue
        setup = sight["station"], sight.get("setup")
        reading = _in_first_face(sight, turns[setup])
        earlier = by_target[(*setup, sight["target"], sight.get("inst_h"), sight.get("target_h"))]
        if "zenith" not in sight and earlier and "direction" in earlier[0][0]:
            reading = _face_by_direction(reading, earlier[0][0])
        same = [readings for readings in earlier if _gaps(readings[0], reading) <= {"direction"}]
        agreeing = [readings for readings in same if not _gaps(readings[0], reading)]
        if same and not agreeing:
            turn = math.remainder(reading["direction"] - same[0][0]["direction"], math.tau)
            turns[setup] += turn
            reading["direction"] -= turn
            remarks.append(
                InputError(
                    "Line {line}: the circle seems to be turned for a new round.",
                    line=sight["line"],
                )
            )
        if same:
            (agreeing or same)[0].append(reading)
            continue
        if earlier:
            remarks.append(
                InputError(
                    "Line {line}: this sight to {target} differs too much from line {other} to be averaged.",
                    line=sight["line"],
                    target=sight["target"],
                    other=earlier[0][0]["line"],
                )
            )
        earlier.append([reading])
        series.append(earlier[-1])
    return [_mean(readings) for readings in series], remarks


def _in_first_face(sight: Record, turn: float) -> Record:
    reading = {**sight, "face": sight.get("zenith", 0) % math.tau > math.pi}
    if reading["face"]:
        reading["zenith"] = -sight["zenith"] % math.tau
    if "direction" in sight:
        reading["direction"] += math.pi * reading["face"] - turn
    return reading


def _face_by_direction(reading: Record, first: Record) -> Record:
    turned = {**reading, "face": True, "direction": reading["direction"] + math.pi}
    return reading if _gaps(first, turned) else turned


def _difference(name: str, reading: Record, first: Record) -> float:
    gap = reading[name] - first[name]
    return math.remainder(gap, math.tau) if name == "direction" else gap


def _gaps(first: Record, reading: Record) -> set[str]:
    shared = _AVERAGED.keys() & first.keys() & reading.keys()
    return {name for name in shared if abs(_difference(name, reading, first)) > _AVERAGED[name][1]}


def _mean(readings: list[Record]) -> Record:
    mean = {key: value for reading in reversed(readings) for key, value in reading.items()}
    mean["count"] = len(readings)
    if mean.pop("face", None) is None:
        return mean
    for name in _AVERAGED.keys() & mean.keys():
        faces = [
            [
                _difference(name, reading, mean)
                for reading in readings
                if name in reading and reading["face"] == face
            ]
            for face in (False, True)
        ]
        faces = [face for face in faces if face]
        # Each face counts half, so that the instrument's errors cancel and stay out of the scatter.
        mean[name] += fmean(map(fmean, faces))
        if degrees_of_freedom := sum(len(face) - 1 for face in faces):
            squares = sum((value - fmean(face)) ** 2 for face in faces for value in face)
            mean[_AVERAGED[name][0]] = math.sqrt(squares / degrees_of_freedom)
    if "direction" in mean:
        mean["direction"] %= math.tau
    for name in {*ANGLE_ERRORS, "dist_sd"} & mean.keys():
        errors = [reading[name] for reading in readings if name in reading]
        mean[name] = math.hypot(*errors) / len(errors)
    return mean
