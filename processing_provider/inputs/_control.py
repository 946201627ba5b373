"""Control points with observed deflections, and the parameters of their interpolation."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import Fourier, Interpolation, Method, Polynomial, check_control_count
from ...geodesy.earth import ARCSECOND, NOTABLE_DATUM_SHIFT, Array, Deflection, Progress
from ..framework import POINTS, Form, Run, tr
from ._points import Points


def method_names() -> list[str]:
    """The choices of METHOD, in the order of ``Method``."""
    return [
        tr("Least-squares collocation"),
        tr("Polynomial"),
        tr("Fourier series"),
        tr("Mean of polynomial and Fourier series"),
    ]


def declare_control(form: Form, optional: bool = False) -> None:
    """Add CONTROL and its fields."""
    form.layer("CONTROL", tr("Control points with observed deflections"), optional=optional)
    form.field("CONTROL_HEIGHT_FIELD", tr("Height field of the control (empty: Z)"), "CONTROL")
    form.deflection_fields("CONTROL")
    form.error_fields("CONTROL")


def declare_interpolation(form: Form) -> None:
    """Add the control, and the method that interpolates it."""
    declare_control(form)
    form = form.advanced
    form.choice("METHOD", tr("Method"), method_names())
    label = tr("Degree of the series (empty: by cross-validation)")
    form.number("DEGREE", label, None, (0, Polynomial.highest), whole=True)
    label = tr("Order of the Fourier series (empty: as the degree)")
    form.number("FOURIER_ORDER", label, None, (0, Fourier.highest), whole=True)


def declare_control_outputs(form: Form) -> None:
    """Add the outputs that tell how well the control was fitted."""
    form.optional_output("RESIDUALS", tr("Leave-one-out residuals"), POINTS)
    form.report()
    form.number_result("CV_RMS", tr("Leave-one-out rms (arcseconds)"))


def error_fields(points: Points) -> list[str | None]:
    """The fields with the errors of ξ and η: those chosen, else xi_sd and eta_sd if present."""
    fields = []
    for parameter, usual in (("XI_SD_FIELD", "xi_sd"), ("ETA_SD_FIELD", "eta_sd")):
        chosen = points.run.text(parameter)
        fields.append(field := chosen or points.find(usual))
        if field and not chosen:
            points.run.note(tr("Errors come from the field “{field}”.", field=field))
    return fields


def read_errors(
    points: Points, fields: list[str | None], deflection: Deflection, default: float
) -> Deflection:
    """The errors in the fields for ξ and η, or ``default`` arcseconds."""
    xi, eta = (
        points.errors(field, np.isfinite(component), default) * ARCSECOND
        for field, component in zip(fields, (deflection.xi, deflection.eta))
    )
    return Deflection(xi, eta)


class Control(Points):
    """The layer CONTROL, with its observed deflections."""

    def __init__(self, run: Run) -> None:
        super().__init__(run, "CONTROL")
        check_control_count(len(self))
        fields = {"xi": run.text("XI_FIELD"), "eta": run.text("ETA_FIELD")}
        self.observed = self.deflection(fields["xi"], fields["eta"])
        empty = np.isnan(self.observed.xi) & np.isnan(self.observed.eta)
        problem = tr("No value in “{xi}” and “{eta}”.", **fields)
        self.located = self.set_aside(empty, self.located, problem)

    @property
    def method(self) -> Method:
        return Method(self.run.choice("METHOD"))

    def stated_errors(self) -> Deflection | None:
        fields = error_fields(self)
        stated = np.array([self.numbers(field) for field in fields if field])
        if not np.isfinite(stated).any():
            return None
        return read_errors(self, fields, self.observed, float(np.nanmedian(stated)))

    def fit(self, terrain: Deflection | None, progress: Progress) -> Interpolation:
        """Interpolate what the terrain leaves, and tell the user how that went."""
        run = self.run
        fit = Interpolation(
            self.crs.ellipsoid,
            self.longitude,
            self.latitude,
            self.observed if terrain is None else self.observed - terrain,
            self.stated_errors(),
            method=self.method,
            degree=run.optional_whole_number("DEGREE"),
            fourier_order=run.optional_whole_number("FOURIER_ORDER"),
            progress=progress,
        )
        if fit.is_constant:
            run.warn(
                tr(
                    "The control lies at one place only, so it gives a constant offset. The errors "
                    "rest on a typical covariance, not on these data."
                )
            )
        self.warn_of_blunders(fit.suspects)
        return fit

    def warn_of_blunders(self, suspects: Array) -> None:
        problem = tr("Suspected blunder. It stays in the fit: check it, or filter it out.")
        self.warn(suspects, problem)

    def warn_of_other_datum(self, targets: Points) -> None:
        x, y = targets.coordinates_in(self.qgis_crs)
        own = self.crs.ellipsoid.to_geocentric(*targets.crs.to_greenwich(targets.x, targets.y))
        shift: Array = own - self.crs.ellipsoid.to_geocentric(*self.crs.to_greenwich(x, y))
        if (np.linalg.norm(shift, axis=1) > NOTABLE_DATUM_SHIFT).any():
            self.run.warn(
                tr(
                    "Layer “{layer}” is on another datum than the control, and the deflections "
                    "stay on the control's (“{crs}”). To have them on the layer's own, run "
                    "“Transform deflections” on the control first.",
                    layer=targets.name,
                    crs=self.crs.name,
                )
            )
