"""Transform deflections between datums."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterCrs

from ...geodesy.deflections import transform_deflections, with_datum_error
from ...geodesy.earth import Deflection, InputError, ReferenceSystem, change_of_frame
from ..framework import Form, Run, help, tr
from ..inputs import (
    Points,
    crs_parameter,
    given_errors,
    given_sources,
    hands_on_ellipsoidal,
    reference_system,
    review_transformation,
)
from ..outputs import (
    Algorithm,
    Columns,
    Outputs,
    Texts,
    arrow_style,
    component_columns,
    deflection_columns,
)


class TransformDeflections(Algorithm):
    identifier = "transformdeflections"
    group_identifier = "deflections"

    def displayName(self) -> str:
        return tr("Transform deflections")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Moves points and their total deflections to another CRS and its datum."),
            tr(
                "The plumb line stays, but each datum has its own ellipsoid normal. Reprojecting "
                "the layer would keep the old deflections. The terrain part alone belongs to no "
                "datum and must not be transformed."
            ),
            tr(
                "The log names the transformation. A ballpark one, which ignores the datums' "
                "difference, is refused. xi_change and eta_change are new minus old."
            ),
            tr(
                "A transformation set in the project's properties is followed. xi_sd and eta_sd "
                "grow by its error."
            ),
            help.signs(),
            tr("Accuracy: 0.03″ for each metre of the transformation's error."),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Points with deflections"))
        form.deflection_fields()
        form.add(QgsProcessingParameterCrs("TARGET_CRS", tr("Target CRS"), "EPSG:4326"))
        form.output("OUTPUT", tr("Transformed deflections"))
        form.text_result("TRANSFORMATION", tr("Transformation used"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        points = Points(run, "INPUT")
        target = crs_parameter(run, "TARGET_CRS")
        if not target.isValid():
            raise InputError("Choose a valid target CRS.")
        fields = {"xi": run.text("XI_FIELD"), "eta": run.text("ETA_FIELD")}
        old = points.deflection(fields["xi"], fields["eta"])
        empty = np.isnan(old.xi) & np.isnan(old.eta)
        points.set_aside(empty, points.located, tr("No value in “{xi}” and “{eta}”.", **fields))
        system = reference_system(target, points.name, run)
        result = transform_deflections(points.crs, system, points.x, points.y, old)

        review_transformation(points, result)
        outputs.results["TRANSFORMATION"] = result.operation.name

        geometries = points.moved(result.x, result.y, keep_others=False)
        change: Deflection = result.deflection - old
        columns = deflection_columns(result.deflection) | component_columns(change, "change")
        if points.find("xi_sd") and points.find("eta_sd"):
            deviation = with_datum_error(given_errors(points).deviation, result.operation.accuracy)
            columns |= component_columns(deviation, "sd")
        columns |= _carried_along(points, system, change)
        columns["defl_src"] = Texts(given_sources(points))
        columns["ref_datum"] = [system.datum_name] * len(points)
        style = arrow_style(tr("Deflection, total"), result.deflection, points.name_field)
        outputs.extend("OUTPUT", points, columns, style, geometries, target)


def _carried_along(points: Points, target: ReferenceSystem, change: Deflection) -> Columns:
    """The other fields that belong to a datum, on the new one."""
    change = change + points.datum_change[0]
    columns: Columns = {}
    for part in ("model", "rest", "geoid"):
        for field, values in component_columns(change, part).items():
            if points.find(field):
                columns[field] = points.numbers(field) + values
    if points.find("geoid_h"):
        try:
            frame = change_of_frame(points.crs, target, points.x, points.y)
            rise = frame.height_change(*points.crs.to_greenwich(points.x, points.y))
        except InputError as error:
            points.run.warn(f"geoid_h: {tr(error.template, **error.values)}")
            rise = np.full(len(points), np.nan)
        columns["geoid_h"] = points.numbers("geoid_h") + points.datum_change[1] + rise
    if (
        points.find("h_ellips") or hands_on_ellipsoidal(points)
    ) and points.crs.ellipsoid != target.ellipsoid:
        points.run.warn(tr("The stations' ellipsoidal heights are left on the old ellipsoid."))
    return columns
