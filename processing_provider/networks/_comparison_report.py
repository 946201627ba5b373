"""The report on two compared point sets."""

from __future__ import annotations

import numpy as np

from ...geodesy.adjustment import Helmert
from ...geodesy.earth import ARCSECOND, Array
from ..framework import axis_names, figure, tr
from ..outputs import Column, Page, largest


def fill(page: Page, ids: list[str], residuals: Array, fit: Helmert | None) -> None:
    axes = axis_names()
    page.verdict(
        tr(
            "The point sets differ by up to {plan:.1f} mm in plan and {height:.1f} mm in height.",
            plan=largest(np.hypot(*residuals[:2])) * 1000,
            height=largest(residuals[2]) * 1000,
        )
    )
    if fit:
        dimensions = fit.centre.size
        turns = axes if dimensions == 3 else axes[2:]
        names = [tr("Shift, {axis} (m)", axis=axis) for axis in axes[:dimensions]] + [
            tr("Scale (ppm)")
        ]
        names += [tr("Turn about the axis {axis} (″)", axis=axis) for axis in turns]
        units = np.array([1] * dimensions + [1e-6] + [ARCSECOND] * len(turns))
        page.facts(
            (tr("Centre"), "; ".join(f"{value:.4f}" for value in fit.centre)),
            (tr("Error of a coordinate (mm)"), figure(fit.unit_error * 1000, 2)),
        )
        page.table(
            tr("Transformation"),
            Column("", names),
            Column(tr("Value"), fit.parameters / units, 4),
            Column("σ", fit.errors / units, 4),
        )
    page.table(
        tr("Reference minus transformed point"),
        Column(tr("Point"), ids),
        *(Column(f"{axis} (mm)", values * 1000, 1) for axis, values in zip(axes, residuals)),
    )
