"""Why a constant of the instruments cannot be estimated."""

from __future__ import annotations

from ..earth import InputError
from ._equations import DISTANCE_KINDS, Equations, Kind
from ._settings import NetworkSettings


def check_observed(settings: NetworkSettings, equations: Equations) -> None:
    """Refuse a constant that no observation depends on."""
    wanted = settings.calibration
    if wanted.gyro_offset and not equations.of_kind(Kind.AZIMUTH).size:
        raise InputError(
            "The gyro's offset cannot be estimated: the model uses no gyro azimuth. "
            "Grid bearings do not count."
        )
    if (wanted.scale or wanted.additive_constant) and not equations.of_kind(*DISTANCE_KINDS).size:
        raise InputError(
            "The scale and the additive constant cannot be estimated: the model uses no distance."
        )


def not_estimable(index: int) -> InputError:
    """The refusal for a constant, by its place in ``Calibration``."""
    return [
        InputError(
            "The gyro's offset cannot be estimated: nothing else orients its lines. "
            "Measure an azimuth on a line that control points or baselines orient."
        ),
        InputError(
            "The scale cannot be estimated: nothing else gives the net its size. "
            "Measure distances between control points, or add baselines."
        ),
        InputError(
            "The additive constant cannot be estimated: the coordinates or the scale take it "
            "up. Measure a line whole and in parts, or known lines of different lengths."
        ),
    ][index]
