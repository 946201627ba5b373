"""Reduce observations for the deflection."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy.earth import ARCSECOND, Array, InputError, where_known
from ...geodesy.survey import ANGLES, GyroTerms, Reductions, Survey, reduce_observations
from ..framework import TABLE, Form, Run, help, tr
from ..inputs import (
    REDUCED_FLAG,
    ObservationTable,
    SurveyDeflections,
    SurveyInput,
    declare_azimuths,
    declare_ellipsoidal_heights,
    declare_survey,
    in_units,
    small_unit,
    survey_dem_help,
)
from ..outputs import Algorithm, Columns, Outputs, Texts

_GYRO_FIELDS = ("az_calib", "az_temp", "az_height", "az_converg", "az_chord")


class ReduceObservations(Algorithm):
    identifier = "reduceobservations"
    group_identifier = "survey"

    def displayName(self) -> str:
        return tr("Reduce observations")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Refers measured angles from the plumb line to the ellipsoid normal."),
            tr(
                "direction, angle, zenith and azimuth are corrected for the deflection only, in the "
                "input's unit. What was added is in dir_corr, angle_corr (with back_corr of the "
                "backsight), zen_corr, az_laplace and az_slope: in mgon for gon, else arcseconds."
            ),
            tr(
                "An astronomic or gyro azimuth goes on to the grid: bearing adds az_calib, az_temp "
                "(from a column temp in °C), az_height, az_converg and az_chord as well."
            ),
            help.survey_tables(),
            survey_dem_help(),
            help.signs(),
            tr("Accuracy: 0.02″ on sights up to 60° steep. Coordinates need only be approximate."),
        ]

    def declare(self, form: Form) -> None:
        declare_survey(form)
        declare_ellipsoidal_heights(form)
        declare_azimuths(form)
        for name, label in (
            ("CALIBRATION", tr("Gyro: calibration value (arcseconds)")),
            ("LOCAL_CALIBRATION", tr("Gyro: local change of that value (arcseconds)")),
            ("TEMPERATURE_COEFFICIENT", tr("Gyro: arcseconds per °C above 20 °C")),
        ):
            form.advanced.number(name, label, 0, (-10_000, 10_000))
        form.output("OUTPUT", tr("Reduced observations"), TABLE)

    def compute(self, run: Run, outputs: Outputs) -> None:
        given = SurveyInput(run)
        survey, table, raw = given.survey, given.table, given.table.observations
        stations = survey.has_station_in(np.any([raw.has(name) for name in ANGLES], axis=0))
        deflections = SurveyDeflections(given, stations, run.progress(0.1, 0.8))
        # The sights of a new station are reduced where its deflection was computed.
        coordinates = survey.coordinates.copy()
        coordinates[deflections.fetched, :2] = deflections.coordinates[deflections.fetched, :2]
        survey = replace(survey, coordinates=coordinates, deflection=deflections.own)
        reductions = reduce_observations(survey, run.poll)
        astronomic = raw.has("azimuth") & ~survey.grid_azimuths
        if astronomic.any() and not given.points.has_crs:
            raise InputError(
                "Layer “{layer}” needs a CRS to reduce astronomic azimuths.",
                layer=given.points.name,
            )
        corrections = {
            "direction": reductions.direction,
            "angle": reductions.direction - reductions.backsight,
            "zenith": np.where(raw.second_face, -1, 1) * reductions.zenith,
            "azimuth": np.where(astronomic, reductions.laplace + reductions.direction, 0),
        }
        reduced = {name: raw[name] + corrections[name] for name in ANGLES}
        _review(given, survey, reductions, reduced)

        terms = {
            "dir_corr": where_known(corrections["direction"], raw["direction"]),
            "angle_corr": where_known(corrections["angle"], raw["angle"]),
            "back_corr": where_known(reductions.backsight, raw["angle"]),
            "zen_corr": where_known(corrections["zenith"], raw["zenith"]),
        }
        columns: Columns = {
            name: in_units(reduced[name], table.units) for name in ANGLES if table.find(name)
        }
        if astronomic.any():
            to_grid = {"az_laplace": reductions.laplace, "az_slope": reductions.direction}
            if survey.grid.is_the_layers:
                gyro = _gyro_terms(given, reductions, astronomic)
                to_grid |= dict(zip(_GYRO_FIELDS, gyro))
                bearing = gyro.bearing(reduced["azimuth"], raw.second_face)
                columns["bearing"] = in_units(bearing, table.units)
            else:
                run.warn(tr("The points' CRS is no survey grid, so there is no bearing."))
            terms |= {name: np.where(astronomic, term, np.nan) for name, term in to_grid.items()}
        names, radians = zip(*map(small_unit, table.units))
        columns |= {name: term / np.array(radians) for name, term in terms.items()}
        columns |= {
            "unit": Texts(unit.value for unit in table.units),
            REDUCED_FLAG: [1] * len(table),
        }
        columns["corr_unit"] = Texts(name.replace("″", "arcsec") for name in names)
        outputs.extend("OUTPUT", table.whole, _with_unused_rows(table, columns), None)


def _with_unused_rows(table: ObservationTable, columns: Columns) -> Columns:
    """The rows that are not in use keep their angles as measured."""
    whole = table.whole
    if table.used.all():
        return columns
    measured: Columns = {name: in_units(whole.observations[name], whole.units) for name in ANGLES}
    measured |= {"unit": [unit.value for unit in whole.units], REDUCED_FLAG: [0] * len(whole)}
    merged: Columns = {}
    for name, column in columns.items():
        is_text, reduced = isinstance(column, Texts), iter(column)
        others = measured.get(name, [None if is_text else np.nan] * len(whole))
        values = [next(reduced) if used else other for used, other in zip(table.used, others)]
        merged[name] = Texts(values) if is_text else np.array(values)
    return merged


def _review(
    given: SurveyInput, survey: Survey, reductions: Reductions, reduced: dict[str, Array]
) -> None:
    table, raw = given.table, given.table.observations
    angular = np.any([raw.has(name) for name in ANGLES], axis=0)
    lost = np.any([raw.has(name) & np.isnan(reduced[name]) for name in ANGLES], axis=0)
    no_deflection = np.isnan(survey.deflection.size[survey.station])
    left = table.set_aside(
        lost & no_deflection,
        angular,
        tr("The points give no ξ and η for the station. Give them, or a DEM."),
    )
    problem = tr(
        "The sight's azimuth is not known: the points lack its station or its target, or it is plumb."
    )
    table.set_aside(lost, left, problem)
    turning = raw.has("direction") | raw.has("angle") | raw.has("azimuth")
    table.warn(
        reductions.assumed_level & turning & ~lost,
        tr("No zenith angle or heights, so taken as level."),
    )


def _gyro_terms(given: SurveyInput, reductions: Reductions, astronomic: Array) -> GyroTerms:
    """The terms of the astronomic azimuths; NaN in the other rows."""
    run, table = given.run, given.table
    per_degree = run.number("TEMPERATURE_COEFFICIENT") * ARCSECOND
    terms = GyroTerms.along(
        reductions.lines,
        (run.number("CALIBRATION") + run.number("LOCAL_CALIBRATION")) * ARCSECOND,
        per_degree,
        table.numbers("temp") if per_degree else np.full(len(table), np.nan),
    )
    problem = tr("No temperature, so its term is left out.")
    table.warn(astronomic & np.isnan(terms.temperature), problem)
    problem = tr("The target has no coordinates, so az_height and az_chord are left out.")
    table.warn(astronomic & np.isnan(terms.arc_to_chord), problem)
    return GyroTerms(*np.where(astronomic, terms, np.nan))
