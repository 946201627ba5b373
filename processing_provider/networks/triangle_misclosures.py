"""Triangle misclosures."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy.adjustment import ferrero, triangle_misclosures
from ...geodesy.earth import ARCSECOND
from ...geodesy.survey import approximate
from ..framework import POLYGONS, Form, Run, figure, help, listing, tr
from ..inputs import (
    SurveyDeflections,
    SurveyInput,
    declare_ellipsoidal_heights,
    declare_survey,
    small_unit,
    survey_dem_help,
)
from ..outputs import (
    POLYGON,
    Algorithm,
    Column,
    Columns,
    Outputs,
    Page,
    Texts,
    diverging_style,
    polygon_geometries,
)


class TriangleMisclosures(Algorithm):
    identifier = "trianglemisclosures"
    group_identifier = "networks"

    def displayName(self) -> str:
        return tr("Triangle misclosures")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Closes every observed triangle, with and without deflections."),
            tr(
                "w_plain and w_reduced are the sum of the angles less the half circle and the "
                "spherical excess, in mgon for gon and else in arcseconds. Ferrero's formula turns "
                "them into the error of one direction."
            ),
            help.survey_tables(),
            survey_dem_help(),
            help.signs(),
            tr("Accuracy: 0.02″. The excess needs approximate coordinates or one distance."),
        ]

    def declare(self, form: Form) -> None:
        declare_survey(form)
        declare_ellipsoidal_heights(form)
        form.output("OUTPUT", tr("Triangles"), POLYGONS)
        form.report()
        form.number_result("FERRERO", tr("Error of a direction with deflections (arcseconds)"))
        form.number_result(
            "FERRERO_WITHOUT", tr("Error of a direction without deflections (arcseconds)")
        )

    def compute(self, run: Run, outputs: Outputs) -> None:
        given = SurveyInput(run)
        survey, (unit, size) = given.survey, small_unit(given.table.unit)
        deflections = SurveyDeflections(given, survey.is_station, run.progress(0.1, 0.8))
        survey = replace(survey, deflection=deflections.own)
        coordinates = approximate(survey, run.poll).coordinates
        triangles = triangle_misclosures(survey, coordinates, run.poll)
        given.warn_of_angles(triangles.discordant)
        names = [
            " – ".join(survey.ids[corner] for corner in corners) for corners in triangles.corners
        ]
        if (lacking := np.flatnonzero(np.isnan(triangles.with_deflections))).size:
            shown = listing([names[index] for index in lacking])
            run.warn(
                tr(
                    "A corner lacks ξ, η or coordinates, so a misclosure is NULL: {names}.",
                    names=shown,
                )
            )
        errors = ferrero(triangles.without), ferrero(triangles.with_deflections)
        outputs.number("FERRERO_WITHOUT", errors[0] / ARCSECOND)
        outputs.number("FERRERO", errors[1] / ARCSECOND)
        excess, plain, reduced = (
            np.array([triangles.excess, triangles.without, triangles.with_deflections]) / size
        )
        columns: Columns = {
            "triangle": Texts(names),
            "excess": excess,
            "w_plain": plain,
            "w_reduced": reduced,
        }
        columns["unit"] = Texts([unit.replace("″", "arcsec")] * len(names))
        field, values = ("w_plain", plain) if np.isnan(reduced).all() else ("w_reduced", reduced)
        style = diverging_style(field, values, unit, label=f'format_number("{field}", 2)')
        geometries = polygon_geometries(*survey.grid.to_layer(coordinates[triangles.corners]))
        outputs.layer("OUTPUT", columns, geometries, POLYGON, given.points.qgis_crs, style)

        def fill(page: Page) -> None:
            page.verdict(
                tr(
                    "Ferrero's error of a direction is {without} {unit} without deflections and "
                    "{reduced} {unit} with them.",
                    without=figure(errors[0] / size, 2),
                    reduced=figure(errors[1] / size, 2),
                    unit=unit,
                )
            )
            if deflections.facts:
                page.facts(*deflections.facts)
            page.table(
                f"{self.displayName()} ({unit})",
                Column("", names),
                Column(tr("Spherical excess"), excess, 3),
                Column(tr("Without deflections"), plain, 3),
                Column(tr("With deflections"), reduced, 3),
            )

        outputs.report(fill)
