"""The report on an adjusted network."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...geodesy.adjustment import LAST_ANGULAR, Adjustment, Kind, NetworkSettings, Refraction
from ...geodesy.deflections import distinct_sides
from ...geodesy.earth import ARCSECOND, Array, where_known
from ...geodesy.formats import AngleUnit, angle_text
from ..framework import axis_names, figure, tr
from ..inputs import SurveyHeights, SurveyInput
from ..outputs import BLUE, GREY, Column, Page, largest, position_columns, shift_verdict
from ._calibration import add_calibration
from ._layers import length_changes, residual_units
from ._outliers import add_outliers, kind_names, observation_names
from ._points_report import add_sketch, ellipse_columns
from ._relative import Relative
from ._settings import datum_names, model_names

_WORST_SHOWN = 10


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
    page.ellipsoidal = not heights.levelled
    add_sketch(page, given, final)
    page.paragraph(heights.sentence)
    page.facts(
        (tr("Model"), model_names()[settings.model.value]),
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
    _add_observations(page, given, final)
    if without:
        _add_comparison(page, given, final, without, facts, shift_errors)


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
    coordinates = np.column_stack(
        [final.coordinates[:, :2], heights.as_given(final.coordinates)[:, 2]]
    )
    positions = position_columns(given.survey.grid, coordinates, given.points.height_unit())
    columns = [positions[axis] for axis in shown]
    columns += [Column(f"σ {axes[axis]} (mm)", errors[:, axis] * 1000, 1) for axis in shown]
    if 0 in shown:
        columns += ellipse_columns(given, final)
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
    with page.annex(tr("Changes of the distances")):
        page.table(
            "",
            Column(
                tr("Line"), [f"{survey.ids[start]} – {survey.ids[end]}" for start, end in sides.T]
            ),
            Column(tr("Length (m)"), lengths, 3),
            Column("mm", changes * 1000, 1),
            Column("ppm", changes / np.where(lengths > 0, lengths, np.nan) * 1e6, 2),
        )


def _add_observations(page: Page, given: SurveyInput, final: Adjustment) -> None:
    page.heading(tr("Observations"))
    add_outliers(page, given, final)
    order = np.argsort(-np.nan_to_num(np.abs(final.standardised)), kind="stable")
    caption = tr("Residuals: adjusted minus observed, the worst first")
    legend = tr("r is the redundancy number, w the standardised residual.")
    _add_residuals(page, caption, given, final, order[:_WORST_SHOWN])
    page.paragraph(legend)
    if order.size > _WORST_SHOWN:
        page.paragraph(tr("The annex lists all {count} observations.", count=order.size))
        with page.annex(tr("Observations")):
            page.paragraph(legend)
            _add_residuals(page, caption, given, final, order)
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


def _add_residuals(
    page: Page, caption: str, given: SurveyInput, final: Adjustment, order: Array
) -> None:
    names, sizes = (part[order] for part in residual_units(given, final))
    names, sizes = np.where(names == "m", "mm", names), np.where(names == "m", 1e-3, sizes)
    kinds, observed = final.equations.kind[order], _as_observed(given, final)[order]

    def texts(values: Array) -> list[str]:
        return [_value_text(value, kind, given.table.unit) for value, kind in zip(values, kinds)]

    page.table(
        caption,
        Column("", observation_names(given, final, order)),
        Column(tr("Observed"), texts(observed), is_wording=True),
        Column(tr("Adjusted"), texts(observed + final.residuals[order]), is_wording=True),
        Column(tr("Residual"), final.residuals[order] / sizes, 2),
        Column(tr("A priori"), final.equations.error[order] / sizes, 2),
        Column(tr("Estimated error"), final.estimated_errors[order] / sizes, 2),
        Column(tr("Detectable bias"), final.detectable_biases[order] / sizes, 2),
        Column("", names),
        Column("r", final.redundancy[order], 2),
        Column("w", final.standardised[order], 2),
        marked=final.outliers[order],
    )


def _as_observed(given: SurveyInput, final: Adjustment) -> Array:
    """The equations hold ellipsoidal heights; the reader looks for those of the field book."""
    equations, values = final.equations, final.equations.value.copy()
    levelled = equations.kind == Kind.HEIGHT_DIFFERENCE
    values[levelled] = given.survey.observations["height_dif"][equations.row[levelled]]
    heights = (equations.kind == Kind.COORDINATE) & (equations.axis == 2)
    values[heights] = given.survey.coordinates[equations.target[heights], 2]
    return values


def _value_text(value: float, kind: int, unit: AngleUnit) -> str:
    if kind == Kind.DEFLECTION:
        return f"{figure(value / ARCSECOND, 2)}″"
    if kind > LAST_ANGULAR:
        return f"{figure(value, 4)}\N{NO-BREAK SPACE}m"
    sign = {AngleUnit.GON: "\N{NO-BREAK SPACE}gon", AngleUnit.DEGREES: "°"}.get(unit, "")
    return angle_text(value % math.tau, unit) + sign
