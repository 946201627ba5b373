"""The report on an adjusted network."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.adjustment import Adjustment, NetworkSettings, Refraction
from ...geodesy.deflections import distinct_sides
from ...geodesy.earth import ARCSECOND, Array, where_known
from ..framework import axis_names, figure, tr
from ..inputs import SurveyHeights, SurveyInput
from ..outputs import BLUE, GREY, Column, Page, largest, shift_verdict
from ._calibration import add_calibration
from ._layers import length_changes, residual_units
from ._outliers import add_outliers, kind_names, observation_names
from ._relative import Relative
from ._settings import datum_names, model_names


def verdict(final: Adjustment) -> str:
    if not final.degrees_of_freedom:
        return tr("The net has no redundancy, so nothing checks it. Its errors are a priori.")
    low, high = final.sigma0_bounds
    figures = tr(
        "σ0 is {sigma:.2f}; at 95 % it should lie between {low:.2f} and {high:.2f}.",
        sigma=final.sigma0,
        low=low,
        high=high,
    )
    if final.sigma0 > high:
        return f"{tr('The global test fails: the observations fit worse than their errors say.')} {figures}"
    if final.sigma0 < low:
        return f"{tr('The global test fails: the observations fit better than their errors say.')} {figures}"
    return f"{tr('The global test passes.')} {figures}"


def fill(
    page: Page,
    given: SurveyInput,
    settings: NetworkSettings,
    final: Adjustment,
    without: Adjustment | None,
    facts: list[tuple[str, str]],
    shift_errors: Array,
    heights: SurveyHeights,
    relative: Relative,
) -> None:
    page.verdict(verdict(final))
    if without:
        shifts = final.coordinates - without.coordinates
        page.verdict(shift_verdict(given.survey.ids, shifts, shift_errors))
    page.paragraph(heights.sentence)
    page.facts(
        (tr("Model"), model_names()[settings.model.value]),
        (tr("CRS"), given.points.crs.name if given.points.has_crs else "–"),
        (tr("Datum"), datum_names()[1 if settings.datum.free.all() else given.run.choice("DATUM")]),
        (tr("Observations"), str(final.residuals.size)),
        (tr("Unknowns"), str(final.unknowns)),
        (tr("Datum defect"), str(final.defect)),
        (tr("Redundancy"), str(final.degrees_of_freedom)),
        (tr("Iterations"), str(final.iterations)),
        (tr("Outliers"), str(final.outliers.sum())),
        (
            tr("Errors of the results"),
            tr("A posteriori, scaled by σ0") if settings.a_posteriori else tr("A priori"),
        ),
    )
    relative.add_to(page)
    _add_points(page, given, settings, final, heights)
    add_calibration(page, final)
    if without:
        _add_comparison(page, given, final, without, facts, shift_errors)
    _add_observations(page, given, final)


def _add_points(
    page: Page,
    given: SurveyInput,
    settings: NetworkSettings,
    final: Adjustment,
    heights: SurveyHeights,
) -> None:
    ids, axes = given.survey.ids, axis_names()
    errors = given.survey.grid.errors_in_layer_axes(final.errors)
    shown = [axis for axis in range(3) if np.isfinite(errors[:, axis]).any()]
    values = (
        *given.survey.grid.to_layer(final.coordinates),
        heights.as_given(final.coordinates)[:, 2],
    )
    decimals = 9 if given.points.has_crs and given.points.crs.is_geographic else 4
    columns = [Column(axes[axis], values[axis], decimals if axis < 2 else 4) for axis in shown]
    columns += [Column(f"σ {axes[axis]} (mm)", errors[:, axis] * 1000, 1) for axis in shown]
    if 0 in shown:
        columns += [
            Column(tr("Semi-major axis (mm)"), final.ellipses.major * 1000, 1),
            Column(tr("Semi-minor axis (mm)"), final.ellipses.minor * 1000, 1),
            Column(f"{tr('Bearing')} (°)", np.degrees(final.ellipses.bearing), 0),
        ]
    page.heading(tr("Adjusted points"))
    page.table("", Column(tr("Point"), ids), *columns)
    if np.isfinite(final.errors[:, 3]).any():
        page.table(
            tr("Estimated deflections (″)"),
            Column(tr("Point"), ids),
            *(
                Column(name, final.points[:, 3 + index] / ARCSECOND, 2)
                for index, name in enumerate("ξη")
            ),
            *(
                Column(f"σ {name}", final.errors[:, 3 + index] / ARCSECOND, 2)
                for index, name in enumerate("ξη")
            ),
        )
    coefficient, error = final.refraction
    if settings.refraction_mode is Refraction.PER_STATION:
        page.table(
            tr("Refraction coefficient"),
            Column(tr("Point"), ids),
            Column("k", where_known(coefficient, error), 3),
            Column("σ", error, 3),
        )
    elif settings.is_curved:
        spread = f" ± {error[0]:.3f}" if np.isfinite(error[0]) else ""
        page.facts((tr("Refraction coefficient"), f"{coefficient[0]:.3f}{spread}"))


def _add_comparison(
    page: Page,
    given: SurveyInput,
    final: Adjustment,
    without: Adjustment,
    facts: list[tuple[str, str]],
    errors: Array,
) -> None:
    survey = given.survey
    shifts = survey.grid.shifts_in_layer_axes(final.coordinates - without.coordinates).T * 1000
    errors = survey.grid.errors_in_layer_axes(errors)
    page.heading(tr("What the deflections change"))
    page.facts(
        *facts,
        (f"σ0: {tr('Without deflections')}", figure(without.sigma0, 2)),
        (f"σ0: {tr('With deflections')}", figure(final.sigma0, 2)),
    )
    columns = []
    for axis, shift, error in zip(axis_names(), shifts, errors.T * 1000):
        columns.append(Column(f"{axis} (mm)", shift, 1))
        if np.isfinite(errors).any():
            columns.append(Column("± (mm)", error, 1))
    if np.isfinite(errors).any():
        page.paragraph(tr("The ± are one standard deviation, from the deflections alone."))
    page.table(
        tr("Shifts of the stations: with deflections minus without"),
        Column(tr("Point"), survey.ids),
        *columns,
    )
    sides = distinct_sides(np.array([survey.station, survey.target]))
    lengths, changes = (
        np.hypot(*np.diff(final.coordinates[sides, :2], axis=0)[0].T),
        length_changes(final, without, sides),
    )
    page.table(
        tr("Changes of the distances"),
        Column(tr("Line"), [f"{survey.ids[start]} – {survey.ids[end]}" for start, end in sides.T]),
        Column(tr("Length (m)"), lengths, 3),
        Column("mm", changes * 1000, 1),
        Column("ppm", changes / np.where(lengths > 0, lengths, np.nan) * 1e6, 2),
    )


def _add_observations(page: Page, given: SurveyInput, final: Adjustment) -> None:
    page.heading(tr("Observations"))
    add_outliers(page, given, final)
    kinds, counts, shares, sigmas = zip(*final.components)
    page.table(
        tr("Variance components"),
        Column("", [kind_names()[kind] for kind in kinds]),
        Column(tr("Observations"), counts, 0),
        Column(tr("Redundancy"), shares, 1),
        Column("σ0", sigmas, 2),
    )
    checked = final.standardised[np.isfinite(final.standardised)]

    def draw(axes: Any) -> None:
        reach = min(max(largest(checked), 4), 12)
        edges = np.linspace(-reach, reach, 33)
        axes.hist(np.clip(checked, -reach, reach), edges, color=BLUE)
        along = np.linspace(-reach, reach, 200)
        expected = (
            np.exp(-(along**2) / 2) / np.sqrt(2 * np.pi) * checked.size * (edges[1] - edges[0])
        )
        axes.plot(along, expected, color=GREY, label=tr("Expected"))
        axes.set(xlabel=tr("Standardised residual"), ylabel=tr("Observations"))

    if checked.size:
        page.chart(tr("Standardised residual"), draw)
    order = np.argsort(-np.nan_to_num(np.abs(final.standardised)), kind="stable")
    names, sizes = (part[order] for part in residual_units(given, final))
    names, sizes = np.where(names == "m", "mm", names), np.where(names == "m", 1e-3, sizes)
    page.table(
        tr("Residuals: adjusted minus observed, the worst first"),
        Column("", observation_names(given, final, order)),
        Column(tr("Residual"), final.residuals[order] / sizes, 2),
        Column(tr("A priori"), final.equations.error[order] / sizes, 2),
        Column("", names),
        Column(tr("Redundancy"), final.redundancy[order], 2),
        Column(tr("Standardised residual"), final.standardised[order], 2),
        Column(tr("Estimated error"), final.estimated_errors[order] / sizes, 2),
        Column(tr("Detectable bias"), final.detectable_biases[order] / sizes, 2),
        marked=final.outliers[order],
    )
