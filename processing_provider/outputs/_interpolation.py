"""How an interpolation went: its residuals and its report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.deflections import Collocation, Fit, Interpolation, Polynomial, SeriesFit
from ...geodesy.earth import ARCSECOND
from ..framework import figure, tr
from ..inputs import Control, method_names
from ._columns import component_columns, deflection_columns, flags, source_columns
from ._outputs import Outputs
from ._page import Column, Page
from ._style_arrows import arrow_style
from ._style_basics import BLUE, ORANGE, largest


def write_control_residuals(outputs: Outputs, control: Control, fit: Interpolation) -> None:
    """The leave-one-out residuals as a layer, and their rms."""
    outputs.number("CV_RMS", fit.cross_validation_rms / ARCSECOND)
    if not outputs.wants("RESIDUALS"):
        return
    columns = deflection_columns(fit.residuals) | component_columns(control.observed, "obs")
    columns |= source_columns("residual: observed minus predicted", fit.residuals)
    columns["blunder"] = flags(fit.suspects, fit.used)
    style = arrow_style(
        tr("Observed minus predicted"),
        fit.residuals,
        control.name_field,
        ringed=(tr("Suspected blunder"), '"blunder" = 1'),
    )
    outputs.extend("RESIDUALS", control, columns, style)


def describe_interpolation(
    page: Page, control: Control, fit: Interpolation, radius: float | None
) -> None:
    """Add the method, its parameters and the cross-validation to a report."""
    residuals = np.array([fit.residuals.xi, fit.residuals.eta]) / ARCSECOND
    validated = np.isfinite(residuals).any()
    if validated:
        page.verdict(
            tr(
                "Left out in turn, the control points are predicted to {rms:.2f}″ rms per "
                "component, and to {worst:.2f}″ at worst.",
                rms=fit.cross_validation_rms / ARCSECOND,
                worst=largest(residuals),
            )
        )
    page.paragraph(
        tr("The results are total deflections on the datum of “{crs}”.", crs=control.crs.name)
    )
    terrain = (
        tr("Removed and restored within {radius:.0f} m", radius=radius) if radius else tr("No DEM")
    )
    page.facts(
        (tr("Method"), method_names()[0 if fit.is_constant else control.method.value]),
        (tr("Terrain"), terrain),
        (tr("Control points"), str(fit.control_count)),
        (tr("Suspected blunders"), str(fit.suspects.sum())),
    )
    for part in fit.fits:
        _add_parameters(page, part)
    if not validated:
        return

    def draw(histogram: Any, scatter: Any) -> None:
        edges = np.linspace(-1, 1, 32) * max(largest(residuals), 0.01)
        for component, label, colour in zip(residuals, "ξη", (BLUE, ORANGE)):
            histogram.hist(
                component[np.isfinite(component)], edges, label=label, color=colour, alpha=0.6
            )
        histogram.set(xlabel=tr("Residual (″)"), ylabel=tr("Control points"))
        scatter.plot(*residuals[::-1], ".", color=BLUE)
        if fit.suspects.any():
            suspects = np.nan_to_num(residuals[::-1, fit.suspects])
            scatter.plot(
                *suspects, "o", color=ORANGE, fillstyle="none", label=tr("Suspected blunder")
            )
        scatter.set(xlabel="η (″)", ylabel="ξ (″)")
        scatter.axis("equal")

    page.heading(tr("Cross-validation"))
    caption = tr("Observed minus predicted from the other control points")
    page.chart(caption, draw, panels=2)
    page.table(
        caption,
        Column(tr("Point"), control.labels),
        Column(tr("Observed {what} (″)", what="ξ"), control.observed.xi / ARCSECOND, 2),
        Column(tr("Observed {what} (″)", what="η"), control.observed.eta / ARCSECOND, 2),
        Column(tr("Residual {what} (″)", what="ξ"), residuals[0], 2),
        Column(tr("Residual {what} (″)", what="η"), residuals[1], 2),
        marked=fit.suspects,
    )


def _add_parameters(page: Page, fit: Fit) -> None:
    facts = []
    unit = ""
    if isinstance(fit, Collocation):
        page.heading(method_names()[0])
        facts = [
            (tr("Covariance of the surface"), "Matérn 5/2"),
            (tr("Signal"), f"{fit.covariance.signal:.2f}″"),
            (tr("Length scale"), f"{fit.covariance.length:.1f} km"),
            (tr("Noise beyond the stated errors"), f"{fit.covariance.noise:.2f}″"),
            (
                tr("Trend of the deflections"),
                tr("Constant") if fit.trend.degree == 1 else tr("Linear"),
            ),
        ]
    elif isinstance(fit, SeriesFit):
        page.heading(method_names()[1 if isinstance(fit.basis, Polynomial) else 2])
        facts = [(tr("Degree"), str(fit.basis.degree))]
        unit = "″" if fit.observations.errors is None else ""
    page.facts(
        *facts,
        (tr("Observations"), str(len(fit.observations))),
        (tr("Unknowns"), str(fit.unknowns)),
        (tr("Error of unit weight"), figure(fit.unit_error, 2) + unit),
    )
