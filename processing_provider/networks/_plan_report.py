"""The report on a planned network."""

from __future__ import annotations

import numpy as np

from ...geodesy.adjustment import Adjustment, NetworkSettings
from ...geodesy.earth import Array
from ..framework import axis_names, tr
from ..inputs import SurveyInput
from ..outputs import Column, Page
from ._layers import residual_units
from ._outliers import observation_names
from ._points_report import add_sketch, ellipse_columns
from ._relative import Relative
from ._settings import datum_names, model_names

_WEAKEST_SHOWN = 10
WEAK = 0.1  # a redundancy number below which an observation is poorly checked


def verdict(given: SurveyInput, plan: Adjustment) -> str:
    sentences = []
    for errors, say in (
        (plan.ellipses.major, _weakest_position),
        (plan.errors[:, 2], _weakest_height),
    ):
        if (errors > 0).any():
            point = int(np.nanargmax(errors))
            sentences.append(say(given.survey.ids[point], errors[point] * 1000))
    if plan.degrees_of_freedom:
        checks = tr(
            "{weak} of {count} observations will be poorly checked, with a redundancy below {limit}.",
            weak=int((plan.redundancy < WEAK).sum()),
            count=plan.redundancy.size,
            limit=WEAK,
        )
    else:
        checks = tr("The net has no redundancy, so no blunder will show.")
    return " ".join([*sentences, checks])


def _weakest_position(name: str, error: float) -> str:
    return tr("The weakest position is {name}, with ±{error:.1f} mm.", name=name, error=error)


def _weakest_height(name: str, error: float) -> str:
    return tr("The weakest height is {name}, with ±{error:.1f} mm.", name=name, error=error)


def fill(
    page: Page,
    given: SurveyInput,
    settings: NetworkSettings,
    plan: Adjustment,
    relative: Relative,
    facts: list[tuple[str, str]],
) -> None:
    page.verdict(verdict(given, plan))
    add_sketch(page, given, plan)
    page.paragraph(tr("Nothing is measured yet: all errors are a priori, one standard deviation."))
    page.facts(
        (tr("Model"), model_names()[settings.model.value]),
        (tr("Datum"), datum_names()[given.run.choice("DATUM")]),
        (tr("Observations"), str(plan.redundancy.size)),
        (tr("Unknowns"), str(plan.unknowns)),
        (tr("Datum defect"), str(plan.defect)),
        (tr("Redundancy"), str(plan.degrees_of_freedom)),
        *facts,
    )
    relative.add_to(page)
    _add_points(page, given, plan)
    order = np.argsort(plan.redundancy, kind="stable")
    page.heading(tr("Observations"))
    _add_observations(page, given, plan, order[:_WEAKEST_SHOWN])
    if order.size > _WEAKEST_SHOWN:
        page.paragraph(tr("The annex lists all {count} observations.", count=order.size))
        with page.annex(tr("Observations")):
            _add_observations(page, given, plan, order)


def _add_points(page: Page, given: SurveyInput, plan: Adjustment) -> None:
    columns = [
        Column(f"σ {axis} (mm)", errors * 1000, 1)
        for axis, errors in zip(axis_names(), given.survey.grid.errors_in_layer_axes(plan.errors).T)
        if np.isfinite(errors).any()
    ]
    if np.isfinite(plan.ellipses.major).any():
        columns += ellipse_columns(given, plan)
    page.heading(tr("Points"))
    page.table("", Column(tr("Point"), given.survey.ids), *columns)


def _add_observations(page: Page, given: SurveyInput, plan: Adjustment, order: Array) -> None:
    units, sizes = (part[order] for part in residual_units(given, plan))
    units, sizes = np.where(units == "m", "mm", units), np.where(units == "m", 1e-3, sizes)
    page.table(
        tr("The least checked first"),
        Column("", observation_names(given, plan, order)),
        Column(tr("A priori"), plan.equations.error[order] / sizes, 2),
        Column(tr("Minimal detectable bias"), plan.detectable_biases[order] / sizes, 1),
        Column("", units),
        Column(tr("Redundancy"), plan.redundancy[order], 2),
        marked=plan.redundancy[order] < WEAK,
    )
