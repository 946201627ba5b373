"""The report on total deflections."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import ErrorBudget, TotalDeflections
from ...geodesy.earth import ARCSECOND, Array, Deflection
from ..framework import tr
from ..inputs import Control, Points, Totals
from ..outputs import Column, Page, largest


def fill(
    page: Page, points: Points, totals: Totals, result: TotalDeflections, control: Control | None
) -> None:
    deviation = result.errors.deviation
    page.verdict(
        tr(
            "The deflections reach {size:.1f}″, and each component is known to ±{error:.1f}″ or "
            "better. That error is {metres:.1f} mm of height per kilometre.",
            size=largest(result.deflection.size) / ARCSECOND,
            error=(worst := largest(np.fmax(deviation.xi, deviation.eta))) / ARCSECOND,
            metres=worst * 1e6,
        )
    )
    page.facts(*totals.facts)
    page.table(
        tr("Total deflections (″)"),
        Column(tr("Station"), points.labels),
        Column(tr("Height (m)"), result.height, 1),
        *_components("", result.deflection),
        *_components("σ", deviation),
        *_components(tr("Model"), result.model),
        *_components(tr("Terrain"), result.terrain),
        *(_components(tr("Control"), result.control) if control else ()),
    )
    _add_budget(page, result.budget, np.isfinite(result.height))
    if control and totals.field.control:
        fit = totals.field.control
        page.heading(tr("Control points"))
        page.table(
            tr("Observed minus computed (″): without any control, and with all the others"),
            Column(tr("Point"), control.labels),
            *_components(tr("Without"), fit.residuals),
            *_components(tr("With the others"), fit.left_out),
            marked=fit.suspects,
        )


def _components(what: str, deflection: Deflection) -> tuple[Column, Column]:
    return (
        Column(f"{what} ξ", deflection.xi / ARCSECOND, 2),
        Column(f"{what} η", deflection.eta / ARCSECOND, 2),
    )


def _add_budget(page: Page, budget: ErrorBudget, known: Array) -> None:
    causes = {
        tr("Global model"): budget.model,
        tr("Density of the rock, and hidden masses"): budget.density,
        tr("Terrain that is missing"): budget.missing_terrain,
        tr("Size of the DEM's cells"): budget.cells,
        tr("Station off the DEM's surface"): budget.off_the_ground,
        tr("Datum transformation"): budget.datum,
    }
    errors = np.array(list(causes.values()))[:, known] / ARCSECOND
    page.table(
        tr("Where the error comes from, before any control (″)"),
        Column("", causes),
        Column(tr("Typical"), np.median(errors, axis=1), 2),
        Column(tr("Largest"), errors.max(axis=1), 2),
    )
