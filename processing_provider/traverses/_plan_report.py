"""The report on a planned traverse."""

from __future__ import annotations

import numpy as np

from ...geodesy.survey import Grid, Plan, Verdict, judge, stations_along
from ..framework import tr
from ..inputs import LineLayer, height_kind_sentence
from ..outputs import Page
from ._shifts_report import add_shifts, add_sketch, with_error


def verdict(judged: Verdict, tolerance: float) -> str:
    plan, height = map(with_error, judged.worst, judged.error)
    figures = tr(
        "Left out, they cause {plan} mm in plan and {height} mm in height, against a "
        "tolerance of {tolerance:g} mm.",
        plan=plan,
        height=height,
        tolerance=tolerance * 1000,
    )
    if not judged.is_decided:
        answer = tr(
            "Undecided: within twice their error, deflections may or may not exceed the "
            "tolerance. Apply them to be safe."
        )
    elif judged.exceeds:
        answer = tr("Deflections must be applied.")
    elif np.isnan(judged.error).any():
        answer = tr("Deflections need not be applied, as far as the terrain tells.")
    else:
        answer = tr("Deflections need not be applied.")
    if judged.error.max() > tolerance:
        figures += " " + tr(
            "The ± stays after correcting, and exceeds the tolerance too: observe deflections."
        )
    return f"{answer} {figures}"


def verdict_with_kind(judged: Verdict, tolerance: float, levelled: bool) -> str:
    kind = (
        tr("This holds for levelled heights.")
        if levelled
        else tr("This holds for ellipsoidal (GNSS) heights.")
    )
    return f"{verdict(judged, tolerance)} {kind}"


def _add_sketch(page: Page, names: list[str]) -> None:
    run = page.job.run
    lines = LineLayer(run, "INPUT")
    laid = [
        stations_along(lines.crs, x, y, run.number("LEG_LENGTH")) for _, (x, y, _) in lines.parts
    ]
    x, y, _ = np.hstack(laid)
    stations = [[str(number + 1) for number in range(part[0].size)] for part in laid]
    if len(names) > 1:
        for name, numbers in zip(names, stations):
            numbers[0] = f"{name}: 1"
    add_sketch(page, Grid.of(lines.crs, x, y), stations, x, y)


def fill(
    page: Page,
    names: list[str],
    plans: list[Plan],
    errors: list[Plan],
    tolerance: float,
    levelled: bool,
    other_kind: Verdict,
    facts: list[tuple[str, str]],
) -> None:
    judged = judge(plans, errors, tolerance)
    page.verdict(verdict_with_kind(judged, tolerance, levelled))
    page.ellipsoidal = not levelled
    _add_sketch(page, names)
    height = with_error(other_kind.worst[1], other_kind.error[1])
    other = (
        tr("Against ellipsoidal (GNSS) heights the error would be {height} mm.", height=height)
        if levelled
        else tr("Against levelled heights the error would be {height} mm.", height=height)
    )
    page.paragraph(f"{height_kind_sentence(levelled)} {other}")
    if np.isnan(judged.error).any():
        page.paragraph(
            tr(
                "No error is known for the terrain part. Each arcsecond that the terrain does not "
                "show adds 4.8 mm per kilometre to ellipsoidal heights."
            )
        )
    page.facts(*facts)
    for name, plan, error in zip(names, plans, errors):
        page.heading(f"{tr('Traverse')} {name}")
        if len(plans) > 1:
            page.paragraph(verdict(judge([plan], [error], tolerance), tolerance))
        if plan.breakthrough is not None and error.breakthrough is not None:
            labels = (
                tr("Breakthrough error to the right"),
                tr("Along the tunnel"),
                tr("In height"),
            )
            figures = map(with_error, plan.breakthrough, error.breakthrough)
            page.facts(*((label, f"{text} mm") for label, text in zip(labels, figures)))
        add_shifts(
            page,
            [str(number + 1) for number in range(plan.chainage.size)],
            plan.chainage,
            plan.shifts,
            error.shifts,
        )
