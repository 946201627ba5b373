"""Transform deflections between datums."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterCrs

from ...geodesy.deflections import transform_deflections, with_datum_error
from ...geodesy.earth import Deflection, InputError
from ..framework import Form, Run, help, tr
from ..inputs import (
    Points,
    crs_parameter,
    given_errors,
    given_sources,
    reference_system,
    review_transformation,
)
from ..outputs import Algorithm, Outputs, Texts, arrow_style, component_columns, deflection_columns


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
        columns["defl_src"] = Texts(given_sources(points))
        columns["ref_datum"] = [system.datum_name] * len(points)
        style = arrow_style(tr("Deflection, total"), result.deflection, points.name_field)
        outputs.extend("OUTPUT", points, columns, style, geometries, target)
