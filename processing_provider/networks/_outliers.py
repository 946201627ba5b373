"""Outliers: what the user chooses about them, and what the log and the report say."""

from __future__ import annotations

import numpy as np

from ...geodesy.adjustment import (
    LAST_ANGULAR,
    Adjustment,
    GrossBlunderError,
    Kind,
    Screening,
    Treatment,
)
from ...geodesy.earth import Array, InputError
from ...geodesy.formats import AngleUnit
from ..framework import Form, axis_names, listing, tr
from ..inputs import SurveyInput
from ..outputs import Column, Page
from ._layers import residual_units, row_numbers

_MOST_WARNINGS = 10


def kind_names() -> list[str]:
    """In the order of ``Kind``."""
    return [
        tr("Direction"),
        tr("Angle"),
        tr("Azimuth"),
        tr("Bearing"),
        tr("Zenith angle"),
        tr("Deflection"),
        tr("Slope distance"),
        tr("Horizontal distance"),
        tr("Height difference"),
        tr("Trigonometric height"),
        tr("Vector"),
        tr("Coordinate"),
        *(f"{tr('Baseline')} {axis}" for axis in "XYZ"),
        tr("Plumb line, east"),
        tr("Plumb line, north"),
    ]


def observation_names(given: SurveyInput, final: Adjustment, which: Array) -> list[str]:
    survey, equations, kinds = given.survey, final.equations, kind_names()
    axes = [f" {axis}" for axis in (*axis_names(), "ξ", "η")]
    names = []
    for kind, row, target, axis in zip(
        *(part[which] for part in (equations.kind, equations.row, equations.target, equations.axis))
    ):
        ends = given.table.labels[row] if row >= 0 else survey.ids[target]
        behind = f" ({survey.observations['backsight'][row]})" if kind == Kind.ANGLE else ""
        part = axes[axis] if kind in (Kind.VECTOR, Kind.COORDINATE, Kind.DEFLECTION) else ""
        names.append(f"{kinds[kind]}{part} {ends}{behind}")
    return names


def record_names(given: SurveyInput, final: Adjustment, which: Array) -> list[str]:
    """Observations with their row in the table, and their line in the field book."""
    table, which = given.table, np.asarray(which, int)
    numbers = row_numbers(given, final)[which]
    lines = table.texts("line") if table.find("line") else [""] * len(table)
    names = []
    for name, row, number in zip(
        observation_names(given, final, which), final.equations.row[which], numbers
    ):
        if row < 0:
            names.append(name)
        elif lines[row]:
            place = tr("row {row:.0f}, file line {line}", row=number, line=lines[row])
            names.append(f"{name} [{place}]")
        else:
            names.append(f"{name} [{tr('row {row:.0f}', row=number)}]")
    return names


def declare_outliers(form: Form) -> None:
    choices = [tr("Mark them"), tr("Reject them one by one"), tr("Robust estimate")]
    form.choice("OUTLIERS", tr("Outliers"), choices)
    form.advanced.switch("VARIANCE_COMPONENTS", tr("Rescale the errors by variance components"))


def screened(given: SurveyInput, screening: Screening) -> Adjustment:
    """Adjust, treating outliers as the user chose."""
    run = given.run
    try:
        return screening.adjust(
            Treatment(run.choice("OUTLIERS")), run.switch("VARIANCE_COMPONENTS")
        )
    except GrossBlunderError as error:
        raise InputError(
            "The adjustment does not converge because of: {names}. Correct that, set “use” to 0 "
            "in its row, or choose to reject outliers.",
            names=listing(_with_errors(given, error.result, np.flatnonzero(error.result.rejected))),
        ) from None


def _with_errors(given: SurveyInput, final: Adjustment, which: Array) -> list[str]:
    units, sizes = (part[which] for part in residual_units(given, final))
    errors = final.estimated_errors[which]
    is_large = (final.equations.kind[which] <= LAST_ANGULAR) & (np.abs(errors) > np.radians(0.05))
    in_gon = given.table.unit is AngleUnit.GON
    units = np.where(is_large, "gon" if in_gon else "°", units)
    sizes = np.where(is_large, np.pi / (200 if in_gon else 180), sizes)
    return [
        tr("{name}, off by {error:+.3f} {unit}", name=name, error=error, unit=unit)
        if np.isfinite(error)
        else name
        for name, error, unit in zip(record_names(given, final, which), errors / sizes, units)
    ]


def _worst_first(final: Adjustment, chosen: Array) -> Array:
    suspects = [suspect.equation for suspect in final.snooping.suspects]
    order = np.array(list(dict.fromkeys([*suspects, *np.flatnonzero(final.outliers)])), int)
    return order[chosen[order]]


def findings(given: SurveyInput, final: Adjustment) -> list[str]:
    """What the user must know about the outliers."""
    sentences, is_suspect = [], np.zeros(final.residuals.size, bool)
    is_suspect[[suspect.equation for suspect in final.snooping.suspects]] = True
    if final.rejected.any():
        names = listing(_with_errors(given, final, _worst_first(final, final.rejected)))
        sentences.append(
            tr("Outliers left out: {count}. {names}.", count=final.rejected.sum(), names=names)
        )
    if (staying := is_suspect & ~final.rejected).any():
        names = listing(_with_errors(given, final, _worst_first(final, staying)))
        sentences.append(
            tr("Outliers, the worst first: {names}. They stay in the adjustment.", names=names)
        )
    for suspect in [each for each in final.snooping.suspects if each.rivals.size][:_MOST_WARNINGS]:
        name, *rivals = record_names(given, final, np.append(suspect.equation, suspect.rivals))
        sentences.append(
            tr(
                "{name} cannot be told apart from {rivals}: any of them may be the wrong one.",
                name=name,
                rivals=listing(rivals),
            )
        )
    if final.snooping.spread > 1:
        sentences.append(
            tr(
                "Most residuals are {spread:.1f} times as large as their errors say, so the limit "
                "for outliers is raised as much. Check the errors.",
                spread=final.snooping.spread,
            )
        )
    return sentences


def rescaling_note(final: Adjustment) -> str:
    factors = [f"{kind_names()[kind]} × {by:.2f}" for kind, by in final.weighting.errors.items()]
    return tr(
        "Errors rescaled by variance components: {factors}.", factors=", ".join(factors) or "–"
    )


def add_outliers(page: Page, given: SurveyInput, final: Adjustment) -> None:
    for sentence in findings(given, final):
        page.paragraph(sentence)
    if final.weighting.errors:
        page.paragraph(rescaling_note(final))
    if final.rejected.any():
        names = _with_errors(given, final, _worst_first(final, final.rejected))
        page.table(tr("Outliers left out"), Column("", names, is_wording=True))
