"""Interpolate observed deflections."""

from __future__ import annotations

import numpy as np

from ...geodesy.earth import Deflection
from ..framework import Form, Run, help, tr
from ..inputs import (
    TOTAL,
    Control,
    Points,
    Stations,
    declare_control_outputs,
    declare_ellipsoidal_heights,
    declare_interpolation,
    declare_masses,
    handed_on,
    read_masses,
    terrain_at,
    terrain_source,
)
from ..outputs import (
    Algorithm,
    Columns,
    Outputs,
    arrow_style,
    component_columns,
    deflection_columns,
    describe_interpolation,
    flags,
    source_columns,
    write_control_residuals,
)


class InterpolateDeflections(Algorithm):
    identifier = "interpolatedeflections"
    group_identifier = "deflections"

    def displayName(self) -> str:
        return tr("Interpolate deflections")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Carries deflections observed at control points to every station of a project."),
            tr(
                "With a DEM it removes the terrain part at the control, interpolates the rest, and "
                "restores the terrain part at the stations. ξ and η are fitted together as slopes "
                "of one surface, so a control point may have only one of them."
            ),
            tr(
                "Collocation estimates its covariance and trend from the data, and suits most "
                "jobs. The polynomial, the Fourier series and their mean are Elmiger's methods."
            ),
            help.total(),
            help.signs(),
            tr(
                "Also written: the errors xi_sd and eta_sd, the terrain part xi_terr and eta_terr, "
                "the rest xi_rest and eta_rest (all arcseconds), surface (metres that the fitted "
                "surface lies above the first control point's) and outside (1 beyond the "
                "control's hull). In the residuals, xi and eta are observed minus predicted."
            ),
            tr(
                "Accuracy: see the report's cross-validation. With a DEM and control a few "
                "kilometres apart, expect about 0.7″."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations"))
        form.heights()
        declare_ellipsoidal_heights(form.advanced)
        declare_interpolation(form)
        declare_masses(form, optional=True)
        form.output("OUTPUT", tr("Interpolated deflections"))
        declare_control_outputs(form)

    def compute(self, run: Run, outputs: Outputs) -> None:
        points, control = Points(run, "INPUT"), Control(run)
        control.warn_of_other_datum(points)
        x, y = points.coordinates_in(control.qgis_crs)
        terrain = Deflection.unknown(len(points))
        control_terrain, radius = None, None
        heights: Columns = {}
        if run.is_set("DEM"):
            model = read_masses(run)
            stations = Stations.read(points, model, run.text("HEIGHT_FIELD"))
            known = Stations.read(control, model, run.text("CONTROL_HEIGHT_FIELD"))
            at_stations, at_control = terrain_at(model, [stations, known], run.progress(0, 0.3))
            terrain, control_terrain = at_stations.deflection, at_control.deflection
            radius = at_stations.radius
            heights = handed_on(points, at_stations.height, stations.excess)
            x = np.where(stations.usable, x, np.nan)

        fit = control.fit(control_terrain, run.progress(0.3, 0.6))
        rest = fit.predict(*control.crs.to_geographic(x, y), run.progress(0.6, 0.95))
        deflection = rest.deflection if radius is None else rest.deflection + terrain
        if not fit.is_constant:
            points.warn(rest.outside, tr("Outside the control's hull, so extrapolated."))

        source = f"{TOTAL}interpolated from {control.name}, "
        source += f"terrain of {terrain_source(run, radius)}" if radius else "no DEM"
        columns = {
            **deflection_columns(deflection),
            **source_columns(source, deflection),
            **component_columns(rest.error, "sd"),
            **component_columns(terrain, "terr"),
            **component_columns(rest.deflection, "rest"),
            "surface": rest.surface,
            "outside": flags(rest.outside, np.isfinite(deflection.xi)),
            **heights,
        }
        ringed = (tr("Outside the control"), '"outside" = 1')
        style = arrow_style(tr("Deflection, total"), deflection, points.name_field, ringed=ringed)
        outputs.extend("OUTPUT", points, columns, style)
        write_control_residuals(outputs, control, fit)
        outputs.report(lambda page: describe_interpolation(page, control, fit, radius))
