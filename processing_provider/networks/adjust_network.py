"""Adjust a network, with and without deflections."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy.adjustment import (
    Adjustment,
    Kind,
    Model,
    NetworkSettings,
    Screening,
    geoid_anchor,
    geoid_rises,
)
from ...geodesy.earth import EARTH_RADIUS, Array, Deflection, InputError, stage, where_known
from ...geodesy.survey import approximate, place_on_earth, without_azimuth_marks
from ..framework import LINES, POLYGONS, Form, Run, help, listing, tr
from ..inputs import (
    SurveyDeflections,
    SurveyHeights,
    SurveyInput,
    declare_survey,
    no_deflections,
    survey_dem_help,
    survey_heights_help,
    unoriented,
)
from ..outputs import (
    Algorithm,
    Outputs,
    coordinate_list_help,
    declare_coordinate_list,
    shift_verdict,
    write_shifts,
)
from . import _network_report as report
from ._calibration import declare_calibration_results, write_calibration
from ._layers import write_adjusted_points, write_ellipses, write_residuals
from ._outliers import declare_outliers, findings, rescaling_note, screened
from ._relative import Relative, declare_relative, relative_help
from ._settings import declare_network, read_model, read_settings, with_weighted_deflections

_LONGEST_FLAT_SIGHT = 150.0  # curvature is 2 mm there


class AdjustNetwork(Algorithm):
    identifier = "adjustnetwork"
    group_identifier = "networks"

    def displayName(self) -> str:
        return tr("Adjust a network")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Adjusts a network by least squares: with and without deflections, if the points "
                "or a DEM give them."
            ),
            tr(
                "The plane model takes directions and horizontal distances as already in the grid "
                "unless asked to reduce them. The flat 3-D model knows no curvature or refraction. "
                "The ellipsoidal model needs a CRS. New points need no coordinates."
            ),
            help.survey_tables(),
            survey_dem_help(),
            survey_heights_help(),
            tr(
                "The field datum marks the points of a free datum, and prior_e, prior_n and prior_h "
                "(metres) those of a weighted one. Errors come from the table, else from the "
                "settings under Advanced."
            ),
            tr(
                "Errors and ellipses are standard deviations in metres. σ0 is 1 when the weights "
                "fit. Residuals are adjusted minus observed; outliers are marked, rejected "
                "or weighted down. est_error is an observation's error if it alone is wrong, and mdb "
                "the least that would be found. "
                "d_east, d_north, d_height and d_length are with deflections minus without."
            ),
            tr(
                "d_east_sd, d_north_sd and d_h_sd are the standard deviations of the shifts, from "
                "the deflections' errors alone: xi_sd, eta_sd and corr_len, given or computed."
            ),
            relative_help(),
            coordinate_list_help(),
            help.signs(),
            tr("Accuracy: textbook networks come out within 0.1 mm."),
        ]

    def declare(self, form: Form) -> None:
        declare_survey(form)
        declare_network(form)
        declare_outliers(form)
        form.output("OUTPUT", tr("Adjusted points"))
        declare_coordinate_list(form)
        form.optional_output("RESIDUALS", tr("Residuals"), LINES)
        form.optional_output("ELLIPSES", tr("Error ellipses"), POLYGONS)
        form.optional_output("VECTORS", tr("Displacement vectors"), LINES)
        declare_relative(form)
        form.report()
        form.number_result("SIGMA0", tr("Error of unit weight"))
        form.number_result("SIGMA0_WITHOUT", tr("Error of unit weight without deflections"))
        declare_calibration_results(form)

    def compute(self, run: Run, outputs: Outputs) -> None:
        given = SurveyInput(run)
        run.progress()(0.2)
        halfway = 0.4 if _has_deflections(given) else 0.65  # they take a second adjustment
        later = run.progress(halfway, 0.7)
        outputs.spans["RESIDUALS"] = 0.72, 0.95
        model = read_model(given)
        if model is not Model.HEIGHTS:
            _leave_out_marks(given)
        table = given.survey.observations
        has_vectors = bool((table.has("vec_h") | table.has("vec_x")).any())
        heights = SurveyHeights(given, given.survey, has_vectors and model is not Model.PLANE)
        survey, none = heights.rough(), Deflection.zeros(len(given.survey.ids))
        if given.new_ids:
            run.warn(
                tr("Not among the points, so taken as new: {names}.", names=listing(given.new_ids))
            )
        start, is_arbitrary = approximation = approximate(survey, run.poll)
        settings = read_settings(given, heights, start)
        if is_arbitrary:
            _check_orientation(given, settings)
        screening = Screening(survey, settings, start, none, run.progress(0.25, halfway))
        final = screened(given, screening)
        start = screening.start
        approximation = approximation._replace(coordinates=start)
        placed = place_on_earth(survey, approximation, final.coordinates)
        deflections = SurveyDeflections(
            given,
            survey.is_station,
            stage(later, 0, 0.27),
            survey.is_observed,
            heights.as_given(placed),
        )
        anchor = geoid_anchor(survey, settings, placed)
        heights.place(placed, anchor, deflections, stage(later, 0.27, 0.33), survey.is_observed)
        deflection = deflections.filled(start)
        if heights.is_recomputed:
            survey = heights.survey()
            start[:, 2] = np.where(np.isnan(survey.coordinates), start, survey.coordinates)[:, 2]
            plain = heights.survey(with_deflections=deflection is None)
            screening = Screening(plain, settings, start, none, stage(later, 0.33, 0.36))
            final = screened(given, screening)
        settings = with_weighted_deflections(given, settings, deflections)
        without, errors = None, np.full_like(start, np.nan)
        if deflection:
            without, first = final, screening
            screening = Screening(survey, settings, start, deflection, stage(later, 0.36, 0.82))
            final = screened(given, screening)
            if final.weighting != without.weighting:  # or the shifts would hold the difference
                without = replace(first, progress=stage(later, 0.82, 0.82)).weighted(
                    final.weighting
                )
            if deflections.has_errors and final.response:
                errors = deflections.carried(final.response, start, stage(later, 0.82, 1))
        else:
            run.note(no_deflections())
        final = replace(screening, progress=stage(later, 1, 1)).confirmed(final)
        outputs.number("SIGMA0_WITHOUT", (without or final).sigma0)
        outputs.number("SIGMA0", final.sigma0)
        _review(given, settings, start, final)
        unplaced = np.isnan(start[:, 0]) & np.isfinite(final.errors[:, 2])
        if deflection and not settings.levelled and unplaced.any():
            run.warn(
                tr(
                    "{names}: no position, so the geoid height is that of a neighbour.",
                    names=survey.names(unplaced),
                )
            )

        rises = geoid_rises(survey, settings, final) if deflection and not heights.is_tied else None
        known = settings.datum.held[:, 2] | np.isfinite(settings.datum.priors[:, 2])
        heights.finish(final.coordinates, rises, final.geoid_offset, known)
        before = without.coordinates if without else final.coordinates
        after = final.coordinates if without else np.full_like(before, np.nan)
        errors = where_known(errors, after - before)
        if without:
            run.note(shift_verdict(survey.ids, after - before, errors))
        write_adjusted_points(
            outputs, given, settings, final, after - before, errors, deflections, heights
        )
        write_residuals(outputs, given, final, without)
        write_ellipses(outputs, given, final)
        write_shifts(outputs, given, survey.ids, before, after, errors)
        write_calibration(outputs, final)
        relative = Relative(given, final, deflections if deflection else None)
        relative.write(outputs)
        outputs.report(
            lambda page: report.fill(
                page, given, settings, final, without, deflections.facts, errors, heights, relative
            )
        )


def _leave_out_marks(given: SurveyInput) -> None:
    given.survey, marks = without_azimuth_marks(given.survey, given.assumed, given.control)
    if marks.any():
        names = given.survey.names(marks)
        given.run.note(tr("Azimuth marks, which get no coordinates: {names}.", names=names))


def _has_deflections(given: SurveyInput) -> bool:
    is_computed = any(map(given.run.is_set, ("DEM", "GEOID")))
    return is_computed or bool(np.nan_to_num(given.survey.deflection.size).any())


def _check_orientation(given: SurveyInput, settings: NetworkSettings) -> None:
    """For a net whose approximate coordinates have an arbitrary bearing."""
    survey, table = given.survey, given.survey.observations
    in_plan = settings.model is not Model.HEIGHTS
    if in_plan and (table.has("azimuth") | table.has("vec_e") | table.has("vec_x")).any():
        return  # the adjustment turns it
    only_levelling = not in_plan and settings.levelled and not table.has("zenith").any()
    if _has_deflections(given) and not only_levelling:
        raise InputError("{message}", message=unoriented())
    if in_plan and np.isfinite(survey.coordinates[:, 0]).any():
        given.run.warn(tr("Only one point has coordinates, so the net's bearing is arbitrary."))


def _warn_of_unused(given: SurveyInput, settings: NetworkSettings, final: Adjustment) -> None:
    table, observations, equations = given.table, given.survey.observations, final.equations
    rows = np.arange(len(table))
    is_open = ~np.isin(rows, final.dropped_rows)
    table.warn(
        ~np.isin(rows, equations.row) & ~given.assumed & is_open,
        tr("This model has no use for the row."),
    )

    def lost(column: str, kind: Kind) -> Array:
        return (
            is_open
            & observations.has(column)
            & ~np.isin(rows, equations.row[equations.of_kind(kind)])
        )

    if settings.model is Model.PLANE:
        problem = tr("The slope distance is left out: it needs a zenith angle or both heights.")
        table.warn(lost("slope_dist", Kind.HORIZONTAL_DISTANCE), problem)
    if settings.model is Model.HEIGHTS:
        problem = tr("The zenith angle is left out: it needs a distance or both positions.")
        table.warn(lost("zenith", Kind.TRIGONOMETRIC_HEIGHT), problem)


def _review(given: SurveyInput, settings: NetworkSettings, start: Array, final: Adjustment) -> None:
    run, survey, equations = given.run, given.survey, final.equations
    _warn_of_unused(given, settings, final)
    if (undetermined := final.undetermined.sum(axis=1) > 0).any():
        run.warn(
            tr(
                "The observations do not determine {names}: left out, with these sights: {sights}. "
                "Check the ids, add observations, or give approximate coordinates.",
                names=survey.names(undetermined),
                sights=listing([given.table.labels[row] for row in final.dropped_rows]),
            )
        )
    unobserved = (
        np.all(np.isnan(final.errors[:, :3]) & ~settings.datum.held, axis=1) & ~undetermined
    )
    if unobserved.any():
        run.warn(
            tr(
                "No observation of this model reaches {names}. Left NULL.",
                names=survey.names(unobserved),
            )
        )
    heightless = (
        np.isfinite(final.errors[:, 0]) & np.isnan(start[:, 2]) & np.isnan(final.errors[:, 2])
    )
    if settings.is_curved and heightless.any():
        run.warn(
            tr(
                "{names}: no height, so the others' mean, or 0, reduces the lengths.",
                names=survey.names(heightless),
            )
        )
    if settings.model is not Model.HEIGHTS and np.isnan(survey.coordinates[:, 0]).all():
        run.warn(tr("No point has coordinates, so the net's position and bearing are arbitrary."))
    if settings.is_curved and np.isnan(survey.coordinates[:, 2]).all():
        run.warn(tr("No point has a height, so the net is taken to lie on the ellipsoid."))
    sloped = equations.row[equations.of_kind(Kind.ZENITH)]
    reach = np.hypot(
        *(final.coordinates[survey.target[sloped]] - final.coordinates[survey.station[sloped]]).T[
            :2
        ]
    )
    if settings.model is Model.FLAT and reach.max(initial=0) > _LONGEST_FLAT_SIGHT:
        run.warn(
            tr(
                "The flat model leaves out Earth curvature, which is {drop:.0f} mm on the longest sight. "
                "For a real survey, set the CRS and choose the ellipsoidal model.",
                drop=reach.max() ** 2 / (2 * EARTH_RADIUS) * 1000,
            )
        )
    for sentence in findings(given, final):
        run.warn(sentence)
    if run.switch("VARIANCE_COMPONENTS"):
        run.note(rescaling_note(final))
    run.note(report.verdict(final))
