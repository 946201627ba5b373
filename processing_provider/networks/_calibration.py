"""The constants of the instruments that a network can estimate."""

from __future__ import annotations

import numpy as np

from ...geodesy.adjustment import Adjustment, Calibration
from ...geodesy.earth import ARCSECOND, where_known
from ..framework import Form, Run, figure, tr
from ..outputs import Outputs, Page

_NAMES = ("GYRO_OFFSET", "SCALE", "ADDITIVE_CONSTANT")
_UNITS = np.array([ARCSECOND, 1e-6, 1.0])


def _labels() -> list[str]:
    return [
        tr("To add to gyro azimuths (arcseconds)"),
        tr("To add to distances, per length (ppm)"),
        tr("To add to distances (m)"),
    ]


def declare_calibration(form: Form) -> None:
    form.advanced.switch("GYRO_OFFSET", tr("Estimate the gyro's offset"))
    form.advanced.switch("SCALE", tr("Estimate the scale of distances"))
    form.advanced.switch("ADDITIVE_CONSTANT", tr("Estimate the additive constant of distances"))


def read_calibration(run: Run) -> Calibration:
    return Calibration(*map(run.switch, _NAMES))


def declare_calibration_results(form: Form) -> None:
    for name, label in zip(_NAMES, _labels()):
        form.number_result(f"{name}_VALUE", label)


def write_calibration(outputs: Outputs, final: Adjustment) -> None:
    for name, value in zip(_NAMES, where_known(*final.calibration) / _UNITS):
        outputs.number(f"{name}_VALUE", value)


def add_calibration(page: Page, final: Adjustment) -> None:
    rows = [
        (label, f"{figure(value, decimals)} ± {figure(error, decimals)}")
        for label, value, error, decimals in zip(_labels(), *final.calibration / _UNITS, (1, 1, 4))
        if np.isfinite(error)
    ]
    if rows:
        page.heading(tr("Calibration"))
        page.facts(*rows)
