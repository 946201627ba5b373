"""The report on a computed traverse."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...geodesy.earth import ARCSECOND, Array
from ...geodesy.formats import AngleUnit, angle_text
from ...geodesy.survey import ComputedTraverse, Grid, TraverseSettings
from ..framework import Run, tr
from ..inputs import small_unit
from ..outputs import Column, Page, shift_verdict
from ._legs_report import Elements, add_elements
from ._shifts_report import add_coordinates, add_shifts


class Closure(NamedTuple):
    """In the unit that the label names."""

    label: str
    without: float
    with_deflections: float
    tolerance: float
    exceeded: bool


def closures(
    run: Run,
    names: list[str],
    unit: AngleUnit,
    without: ComputedTraverse,
    with_them: ComputedTraverse | None,
) -> list[Closure]:
    """Each section's misclosures against their tolerances, with a warning for each that fails."""
    name, radians = small_unit(unit)
    per_root_metre = 1 / math.sqrt(1000)
    kinds = (
        (f"{tr('Angular')} ({name})", radians, run.number("ANGLE_TOLERANCE") * ARCSECOND),
        (f"{tr('Linear')} (mm)", 1e-3, run.number("LINEAR_TOLERANCE") * per_root_metre),
        (f"{tr('Height')} (mm)", 1e-3, run.number("HEIGHT_TOLERANCE") * per_root_metre),
    )
    rows = []
    for (kind, scale, factor), plain, final in zip(
        kinds, without.misclosures, (with_them or without).misclosures
    ):
        if not final:
            rows.append(Closure(kind, math.nan, math.nan, math.nan, False))
        before = {(section.start, section.end): section.misclosure for section in plain}
        for start, end, misclosure, size in final:
            is_whole = len(final) == 1 and end - start >= len(names) - 2
            label = kind if is_whole else f"{kind}, {names[start]} – {names[end]}"
            value, tolerance = misclosure / scale, factor * math.sqrt(size) / scale
            rows.append(
                Closure(
                    label,
                    before.get((start, end), math.nan) / scale,
                    value if with_them else math.nan,
                    tolerance,
                    abs(value) > tolerance,
                )
            )
            if rows[-1].exceeded:
                run.warn(
                    tr(
                        "{what}: the misclosure of {value:.1f} exceeds the tolerance of {tolerance:.1f}.",
                        what=label,
                        value=value,
                        tolerance=tolerance,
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
    grid: Grid,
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
    page.ellipsoidal = not settings.levelled
    page.sketch(names, final.coordinates)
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
    deviations = grid.errors_in_layer_axes(errors).T
    add_coordinates(page, tr("Coordinates"), names, grid, coordinates, deviations)
    page.table(
        tr("Legs"),
        Column(tr("Station"), names[:-1]),
        Column(tr("Target"), names[1:]),
        Column(
            f"{tr('Bearing')} ({unit.value})",
            [
                angle_text(bearing, unit)
                for bearing in (final.bearings - grid.bearing_origin) % math.tau
            ],
            is_wording=True,
        ),
        Column(tr("Level length (m)"), final.legs.level_length, 4),
    )
    page.heading(tr("Observations"))
    page.paragraph(
        tr(
            "The observed values are means, with all reductions. The adjusted ones follow from the "
            "coordinates."
        )
    )
    closes = math.isfinite(final.closing_angle)
    angles = np.append(final.angles, [final.closing_angle] * closes)
    observed = Elements(angles, final.lengths, final.rises)
    headers = tr("Observed"), tr("Adjusted"), tr("Residual")
    add_elements(page, names, unit, headers, observed, Elements.between(final.coordinates, closes))
    if with_them:
        page.heading(tr("What the deflections change"))
        add_shifts(
            page,
            names,
            final.chainage,
            grid.shifts_in_layer_axes(final.coordinates - without.coordinates).T,
            grid.errors_in_layer_axes(errors).T,
        )
