"""The report on a computed traverse."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...geodesy.earth import ARCSECOND, Array
from ...geodesy.formats import AngleUnit, angle_text
from ...geodesy.survey import ComputedTraverse, TraverseSettings
from ..framework import Run, axis_names, tr
from ..inputs import small_unit
from ..outputs import Column, Page, shift_verdict
from ._shifts_report import add_shifts


class Closure(NamedTuple):
    """In the unit that the label names."""

    label: str
    without: float
    with_deflections: float
    tolerance: float
    exceeded: bool


def misclosures(traverse: ComputedTraverse | None) -> tuple[float, float, float]:
    if traverse is None:
        return math.nan, math.nan, math.nan
    return traverse.angular_misclosure, math.hypot(*traverse.misclosure[:2]), traverse.misclosure[2]


def closures(
    run: Run, unit: AngleUnit, without: ComputedTraverse, with_them: ComputedTraverse | None
) -> list[Closure]:
    """The three misclosures against their tolerances, with a warning for each that fails."""
    name, radians = small_unit(unit)
    root_kilometres = math.sqrt(without.chainage[-1] / 1000)
    kinds = (
        (
            f"{tr('Angular')} ({name})",
            radians,
            run.number("ANGLE_TOLERANCE") * ARCSECOND * math.sqrt(without.angle_count),
        ),
        (f"{tr('Linear')} (mm)", 1e-3, run.number("LINEAR_TOLERANCE") * root_kilometres),
        (f"{tr('Height')} (mm)", 1e-3, run.number("HEIGHT_TOLERANCE") * root_kilometres),
    )
    rows = []
    for (label, scale, tolerance), plain, reduced in zip(
        kinds, misclosures(without), misclosures(with_them)
    ):
        final = reduced if with_them else plain
        rows.append(
            Closure(
                label, plain / scale, reduced / scale, tolerance / scale, abs(final) > tolerance
            )
        )
        if rows[-1].exceeded:
            run.warn(
                tr(
                    "{what}: the misclosure of {value:.1f} exceeds the tolerance of {tolerance:.1f}.",
                    what=label,
                    value=final / scale,
                    tolerance=tolerance / scale,
                )
            )
    return rows


def fill(
    page: Page,
    names: list[str],
    unit: AngleUnit,
    without: ComputedTraverse,
    with_them: ComputedTraverse | None,
    rows: list[Closure],
    settings: TraverseSettings,
    facts: list[tuple[str, str]],
    errors: Array,
    about_heights: str,
    coordinates: Array,
) -> None:
    final = with_them or without
    labels, plain, reduced, tolerances, exceeded = zip(*rows)
    if np.isnan(plain).all():
        page.verdict(tr("The traverse is open, so nothing checks it."))
    elif any(exceeded):
        page.verdict(tr("The traverse does not close within its tolerances."))
    else:
        page.verdict(tr("The traverse closes within its tolerances."))
    if with_them:
        page.verdict(shift_verdict(names, final.coordinates - without.coordinates, errors))
    page.paragraph(about_heights)
    page.facts(
        (tr("Length"), f"{final.chainage[-1]:.1f} m"),
        (tr("Refraction coefficient"), f"{settings.refraction:g}"),
        (tr("Reduce to the grid"), tr("Yes") if settings.to_grid else tr("No")),
        *facts,
    )
    page.table(
        tr("Misclosures: computed minus known"),
        Column("", labels),
        Column(tr("Without deflections"), plain, 1),
        Column(tr("With deflections"), reduced, 1),
        Column(tr("Tolerance"), tolerances, 1),
        marked=exceeded,
    )
    axes = axis_names()
    page.table(
        tr("Coordinates"),
        Column(tr("Station"), names),
        *(Column(f"{axis} (m)", values, 4) for axis, values in zip(axes, coordinates.T)),
    )
    page.table(
        tr("Legs"),
        Column(tr("Station"), names[:-1]),
        Column(tr("Target"), names[1:]),
        Column(
            f"{tr('Bearing')} ({unit.value})",
            [angle_text(bearing, unit) for bearing in final.bearings],
        ),
        Column(tr("Level length (m)"), final.legs.level_length, 4),
        Column(tr("Grid length (m)"), final.lengths, 4),
        Column(tr("Height difference (m)"), final.rises, 4),
    )
    if with_them:
        add_shifts(
            page, names, final.chainage, (final.coordinates - without.coordinates).T, errors.T
        )
