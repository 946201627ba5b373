"""The report on a planned traverse."""

from __future__ import annotations

import numpy as np

from ...geodesy.earth import Array
from ...geodesy.survey import Plan
from ..framework import figure, tr
from ..inputs import height_kind_sentence
from ..outputs import Page
from ._shifts_report import add_shifts


def verdict(worst: Array, tolerance: float) -> str:
    figures = tr(
        "Left out, they cause {plan:.1f} mm in plan and {height:.1f} mm in height, against a "
        "tolerance of {tolerance:g} mm.",
        plan=worst[0] * 1000,
        height=worst[1] * 1000,
        tolerance=tolerance * 1000,
    )
    if worst.max() > tolerance:
        return f"{tr('Deflections must be applied.')} {figures}"
    return f"{tr('Deflections need not be applied, as far as the terrain tells.')} {figures}"


def fill(
    page: Page, names: list[str], plans: list[Plan], tolerance: float, levelled: bool, radius: float
) -> None:
    page.verdict(verdict(np.max([plan.worst for plan in plans], axis=0), tolerance))
    page.paragraph(height_kind_sentence(levelled))
    page.paragraph(tr("Terrain part of the deflection, within {radius:.0f} m.", radius=radius))
    page.paragraph(
        tr(
            "Each arcsecond that the terrain does not show adds 4.8 mm per kilometre to ellipsoidal heights."
        )
    )
    for name, plan in zip(names, plans):
        page.heading(f"{tr('Traverse')} {name}")
        if len(plans) > 1:
            page.paragraph(verdict(np.array(plan.worst), tolerance))
        if plan.breakthrough is not None:
            labels = (
                tr("Breakthrough error to the right"),
                tr("Along the tunnel"),
                tr("In height"),
            )
            page.facts(
                *(
                    (label, f"{figure(error * 1000, 1)} mm")
                    for label, error in zip(labels, plan.breakthrough)
                )
            )
        add_shifts(
            page,
            [str(number + 1) for number in range(plan.chainage.size)],
            plan.chainage,
            plan.shifts,
        )
