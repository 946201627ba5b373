"""The report on total deflections."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import ControlCorrection, ErrorBudget, GeoidHeights, TotalDeflections
from ...geodesy.earth import ARCSECOND, Array, Deflection
from ..framework import figure, tr
from ..inputs import Benchmarks, Control, Points, Totals
from ..outputs import Column, Page, largest


def fill(
    page: Page,
    points: Points,
    totals: Totals,
    result: TotalDeflections,
    geoid: GeoidHeights,
    control: Control | None,
    benchmarks: Benchmarks | None,
) -> None:
    deviation = result.errors.deviation
    page.verdict(
        tr(
            "The deflections reach {size:.1f}″, and each component is known to ±{error:.1f}″ or "
            "better. That error is {slope:.1f} mm of height per kilometre.",
            size=largest(result.deflection.size) / ARCSECOND,
            error=(worst := largest(np.fmax(deviation.xi, deviation.eta))) / ARCSECOND,
            slope=worst * 1e6,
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
        *(_components(tr("Control"), result.control) if totals.field.control else ()),
        Column(tr("Geoid height (m)"), geoid.height, 3),
        Column("σ (m)", geoid.deviation, 3),
    )
    _add_budget(page, result.budget, np.isfinite(result.height))
    if control and totals.field.control:
        fit, own = totals.field.control, slice(len(control))
        page.heading(tr("Control points"))
        page.table(
            tr("Observed minus computed (″): without any control, and with all the others"),
            Column(tr("Point"), control.labels),
            *_components(tr("Without"), Deflection(*fit.residuals[:2, own])),
            *_components(tr("With the others"), Deflection(*fit.left_out[:2, own])),
            marked=fit.suspects[own],
        )
    if benchmarks and totals.field.geoid_control:
        _add_benchmarks(page, benchmarks, totals.field.geoid_control)


def _add_benchmarks(page: Page, benchmarks: Benchmarks, fit: ControlCorrection) -> None:
    own = slice(-len(benchmarks), None)
    residuals, left_out, used = fit.residuals[2, own], fit.left_out[2, own], fit.used[2, own]
    page.heading(tr("Benchmarks"))
    facts = [(tr("Height datum against the geoid (mm)"), figure(residuals[used].mean() * 1000, 0))]
    if used.sum() > 1:
        facts.append(
            (tr("Leave-one-out rms (mm)"), figure(np.sqrt(np.mean(left_out[used] ** 2)) * 1000, 1))
        )
    page.facts(*facts)
    page.table(
        tr("Observed minus computed (mm): without any control, and with all the others"),
        Column(tr("Point"), benchmarks.labels),
        Column(tr("Geoid height (m)"), benchmarks.geoid, 3),
        Column(tr("Without"), residuals * 1000, 0),
        Column(tr("With the others"), np.where(used.sum() > 1, left_out * 1000, np.nan), 0),
        marked=fit.rejected[own],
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
