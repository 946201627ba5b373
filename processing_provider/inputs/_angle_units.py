"""The user's angle unit: choosing it, and giving results in it."""

from __future__ import annotations

from collections.abc import Iterable

from ...geodesy.earth import ARCSECOND, GON, Array
from ...geodesy.formats import AngleUnit, angle_number
from ..framework import Form, Run, tr

_CHOICES = (None, AngleUnit.GON, AngleUnit.DEGREES, AngleUnit.PACKED)


def declare_angle_unit(form: Form) -> None:
    """Add ANGLE_UNIT."""
    form.advanced.choice(
        "ANGLE_UNIT",
        tr("Angle unit"),
        [tr("As the data say"), tr("Gon"), tr("Degrees"), "DDD.MMSS"],
    )


def chosen_unit(run: Run) -> AngleUnit | None:
    """The unit in ANGLE_UNIT; None leaves it to the data."""
    return _CHOICES[run.choice("ANGLE_UNIT")]


def in_units(radians: Array, units: Iterable[AngleUnit]) -> list[float]:
    """Angles as numbers, each in its own unit."""
    return [angle_number(angle, unit) for angle, unit in zip(radians.tolist(), units)]


def small_unit(unit: AngleUnit) -> tuple[str, float]:
    """The name and the radians of the unit for corrections and residuals."""
    return ("mgon", GON / 1000) if unit is AngleUnit.GON else ("″", ARCSECOND)
