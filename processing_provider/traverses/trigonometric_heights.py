"""Trigonometric heights."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...geodesy.deflections import distinct_sides
from ...geodesy.earth import Deflection, InputError, where_known
from ...geodesy.survey import (
    Legs,
    approximate,
    height_response,
    measure_legs,
    place_on_earth,
    refraction_from_reciprocals,
)
from ..framework import LINES, Form, Run, help, tr
from ..inputs import (
    SurveyDeflections,
    SurveyInput,
    declare_ellipsoidal_heights,
    declare_refraction,
    declare_survey,
    no_deflections,
    survey_dem_help,
    unoriented,
)
from ..outputs import Algorithm, Columns, Outputs, diverging_style, write_lines


class TrigonometricHeights(Algorithm):
    identifier = "trigonometricheights"
    group_identifier = "survey"

    def displayName(self) -> str:
        return tr("Trigonometric heights")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes height differences from zenith angles, one-way or reciprocal."),
            tr(
                "Each line gets, in metres from its start to its end: dh_ellips (ellipsoidal, to "
                "compare with GNSS), dh_level (to compare with levelling), dh_plain (without "
                "deflections), and the ellipsoidal dh_forward and dh_back of each way. Reciprocal "
                "sights cancel refraction, and give its coefficient in refraction."
            ),
            tr(
                "A deflection ε changes a height difference by −ε times the length if the slope "
                "distance is measured. With a length from coordinates, steep sights make that larger. "
                "dh_change is that change, and dh_defl_sd the standard deviation that the "
                "deflections' errors give to it and to dh_ellips."
            ),
            help.survey_tables(),
            survey_dem_help(),
            help.signs(),
            tr(
                "Accuracy: the geometry is good to 0.1 mm per kilometre; refraction limits the result."
            ),
        ]

    def declare(self, form: Form) -> None:
        declare_survey(form)
        declare_ellipsoidal_heights(form)
        declare_refraction(form)
        form.advanced.choice(
            "DISTANCES", tr("Distances"), [tr("As measured"), tr("From the coordinates")]
        )
        form.output("OUTPUT", tr("Height differences"), LINES)

    def compute(self, run: Run, outputs: Outputs) -> None:
        given = SurveyInput(run)
        survey = given.survey
        pairs = distinct_sides(
            np.array([survey.station, survey.target])[:, survey.observations.has("zenith")]
        )
        if not pairs.size:
            raise InputError("Layer “{layer}” holds no zenith angles.", layer=given.table.name)
        coordinates, is_arbitrary = approximation = approximate(survey, run.poll)
        none = Deflection.zeros(len(survey.ids))
        ends = np.isin(np.arange(len(survey.ids)), pairs)
        stations = survey.has_station_in(survey.observations.has("zenith"))
        placed = place_on_earth(survey, approximation)
        deflections = SurveyDeflections(given, stations, run.progress(0.1, 0.8), ends, placed)
        deflection = deflections.filled(coordinates, None if run.is_set("DEM") else ends)
        if deflection is None:
            run.warn(no_deflections())
        elif is_arbitrary:
            run.warn(unoriented())
            coordinates[:, :2] = survey.coordinates[:, :2]

        def legs(deflection: Deflection, refraction: float) -> Legs:
            return measure_legs(
                survey, coordinates, deflection, pairs, refraction, run.choice("DISTANCES") == 1
            )

        plain = legs(none, run.number("REFRACTION"))
        reduced = legs(
            deflection or Deflection.unknown(len(survey.ids)),
            run.number("REFRACTION"),
        )
        final = reduced if deflection else plain
        problem = tr("No distance, or no coordinates for the azimuth. Left NULL.")
        given.warn_of_lines(pairs[:, np.isnan(final.ellipsoidal)], problem)
        given.warn_of_discord(pairs, final)
        errors = np.full(pairs.shape[1], np.nan)
        if deflection and deflections.has_errors:
            measure = partial(legs, refraction=run.number("REFRACTION"))
            response = height_response(measure, deflection, pairs)
            errors = deflections.carried(response, coordinates, run.progress(0.8, 0.9))
        columns: Columns = {
            "length": plain.level_length,
            "dh_plain": plain.ellipsoidal,
            "dh_ellips": reduced.ellipsoidal,
            "dh_level": reduced.ellipsoidal - reduced.geoid_rise,
            "dh_forward": reduced.forward,
            "dh_back": reduced.backward,
            "dh_change": reduced.ellipsoidal - plain.ellipsoidal,
            "dh_defl_sd": where_known(errors, reduced.ellipsoidal),
            "refraction": refraction_from_reciprocals(
                *(legs(deflection or none, k) for k in (0, 1))
            ),
        }
        label = """format_number(coalesce("dh_ellips", "dh_plain"), 4) || ' m'"""
        style = diverging_style(
            "dh_change", reduced.ellipsoidal - plain.ellipsoidal, "mm", 1000, label
        )
        write_lines(outputs, "OUTPUT", given, coordinates, pairs, columns, style)
