"""The deflections of a survey: those that its points give, and total ones for the others."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...geodesy.deflections import DeflectionErrors
from ...geodesy.earth import ARCSECOND, Array, Deflection, InputError, Progress
from ...geodesy.survey import (
    ANGLES,
    PointErrors,
    Response,
    approximate,
    place_on_earth,
    thin_targets,
)
from ..framework import listing, tr
from ._height_kinds import above_sea
from ._places import Places
from ._sources import datum_facts, given_errors, given_sources
from ._surveys import SurveyInput
from ._totals import Totals


def no_deflections() -> str:
    """What to say of a survey that has neither deflections nor a DEM."""
    return tr(
        "The points have no ξ and η, so there is only a result without deflections. Choose a DEM "
        "to have them computed."
    )


def survey_dem_help() -> str:
    """The paragraph on DEM for an algorithm's help."""
    return tr(
        "With a DEM, points without xi and eta get total deflections from the built-in EGM2008 and "
        "the terrain; new points are placed first. Given values stay. The DEM should reach 25 km "
        "beyond the survey."
    )


class SurveyDeflections:
    """``own`` is NaN at a point that has none; ``errors`` and ``sources`` belong to it.

    ``needed`` marks the points whose deflection bears on the result, and ``targets`` those where
    it hardly does. ``coordinates`` place the points, and are NaN where nothing does; without them,
    approximate ones are worked out.
    ``facts`` say for a report what the deflections rest on.
    """

    def __init__(
        self,
        given: SurveyInput,
        needed: Array,
        progress: Progress,
        targets: Array | None = None,
        coordinates: Array | None = None,
    ) -> None:
        run, survey, points = given.run, given.survey, given.points
        self._given, self._needed = given, needed
        self._targets = np.zeros_like(needed) if targets is None else targets & ~needed
        self.own = survey.deflection
        self._is_given = np.isfinite(self.own.size)
        self.fetched = np.zeros_like(needed)
        self.coordinates = survey.coordinates if coordinates is None else coordinates
        self.sources = np.full(needed.size, "", object)
        self.errors = DeflectionErrors(
            Deflection.unknown(needed.size), np.full(needed.size, np.nan)
        )
        self.facts: list[tuple[str, str]] = []
        self.tilt = Deflection.zeros(needed.size)
        """What ``filled`` adds for the rotation of the datum, where a geoid ties the job."""
        if self._is_given.any():
            self._read_given()
        if run.is_set("DEM"):
            if ((needed | self._targets) & ~self._is_given).any():
                if coordinates is None:
                    self.coordinates = place_on_earth(survey, approximate(survey, run.poll))
                self._fetch(progress)
            else:
                run.note(tr("All points have ξ and η, so the DEM is not used."))
        if self.facts and not self.fetched.any() and points.has_crs:
            self._state(datum_facts(points.crs))

    def _state(self, facts: list[tuple[str, str]]) -> None:
        self.facts += facts
        for label, text in facts:
            self._given.run.note(f"{label}: {text}")

    def _read_given(self) -> None:
        given, known = self._given, self._is_given
        stated = given_errors(given.points)
        values = stated.deviation.xi, stated.deviation.eta, stated.correlation_length
        xi, eta, length = (np.where(known, given.padded(part), np.nan) for part in values)
        self.errors = DeflectionErrors(Deflection(xi, eta), length)
        self.sources[known] = given.padded(np.array(given_sources(given.points), object), "")[known]
        if not (used := known & (self._needed | self._targets)).any():
            used = known
        deviations = np.append(xi[used], eta[used]) / ARCSECOND
        error = tr("Not stated")
        if np.isfinite(deviations).any():
            error = tr(
                "±{least:.2f}″ to ±{most:.2f}″",
                least=np.nanmin(deviations),
                most=np.nanmax(deviations),
            )
        sources = [f"{text} ({count})" for text, count in Counter(self.sources[used]).items()]
        self._state(
            [(tr("Given deflections"), listing(sources)), (tr("Error of the given ξ and η"), error)]
        )

    def _fetch(self, progress: Progress) -> None:
        given, coordinates, lacking = self._given, self.coordinates, ~self._is_given
        run, survey, points = given.run, given.survey, given.points
        if survey.grid.working is None:
            raise InputError(
                "Layer “{layer}” has no CRS or no point with coordinates, so the survey cannot be "
                "placed on the DEM. Set its CRS and give known points, or leave the DEM out.",
                layer=points.name,
            )
        placed = np.isfinite(coordinates[:, 0])
        turns = np.any([survey.observations.has(name) for name in ANGLES], axis=0)
        if (lost := self._needed & lacking & ~placed & survey.has_station_in(turns)).any():
            raise InputError(
                "These stations cannot be placed on the DEM: {names}. That takes two known points, "
                "or one with an azimuth and a distance, and sights that tie the stations to them.",
                names=survey.names(lost),
            )
        targets = self._targets & lacking & placed
        chosen = thin_targets(targets, coordinates)
        if left := int((targets & ~chosen).sum()):
            run.note(
                tr(
                    "{count} targets that are no stations take the deflection of a point nearby.",
                    count=left,
                )
            )
        if not (rows := np.flatnonzero((self._needed & lacking & placed) | chosen)).size:
            return
        heights = coordinates[rows, 2]
        if not np.nan_to_num(survey.coordinates[:, 2]).any():
            run.warn(
                tr("No point has a height other than 0, so all are taken to stand on the DEM.")
            )
            heights = np.full(rows.size, np.nan)
        labels, totals = [survey.ids[row] for row in rows], Totals(run)
        x, y = survey.grid.to_layer(coordinates[rows])
        places = Places(run, points.name, labels, points.qgis_crs, x, y)
        if run.algorithm.parameterDefinition("HEIGHT_KIND"):
            ellipsoidal = run.choice("HEIGHT_KIND") == 0
        else:
            ellipsoidal = run.switch("ELLIPSOIDAL_HEIGHTS")
        result = totals.at(
            places, above_sea(places, heights, ellipsoidal, totals.field.masses), progress
        )
        found = np.isfinite(result.deflection.size)
        rows, new, errors = rows[found], result.deflection[found], result.errors[found]
        self.fetched[rows], self.sources[rows] = True, totals.source
        if (halves := self.fetched & np.isfinite([self.own.xi, self.own.eta]).any(axis=0)).any():
            run.warn(
                tr(
                    "Only one of ξ and η is given at {names}, so both are computed.",
                    names=survey.names(halves),
                )
            )
        self.own = Deflection(self.own.xi.copy(), self.own.eta.copy())
        for whole, part in ((self.own, new), (self.errors.deviation, errors.deviation)):
            whole.xi[rows], whole.eta[rows] = part.xi, part.eta
        self.errors.correlation_length[rows] = errors.correlation_length
        self.facts += [(tr("Points with computed deflections"), str(rows.size)), *totals.facts]

    def supply(self, rows: Array, deflection: Deflection, source: str) -> None:
        """Give these points deflections, which state no error."""
        self.own = Deflection(self.own.xi.copy(), self.own.eta.copy())
        self.own.xi[rows], self.own.eta[rows] = deflection.xi, deflection.eta
        self.sources[rows] = source
        self._state([(tr("Points that take the geoid's slope"), str(rows.size))])

    def filled(self, coordinates: Array, expected: Array | None = None) -> Deflection | None:
        """With each gap filled from the nearest point; None if there are no deflections.

        A gap at a needed or ``expected`` point earns a warning.
        """
        if np.isnan(self.own.size).all():
            return None
        expected = self._needed if expected is None else expected
        if (lacking := np.flatnonzero(expected & np.isnan(self.own.size))).size:
            names = listing([self._given.survey.ids[point] for point in lacking])
            self._given.run.warn(
                tr("No ξ and η at {names}: those of the nearest point are used.", names=names)
            )
        return (self.own + self.tilt)[self._lenders(coordinates)]

    def _lenders(self, coordinates: Array) -> Array:
        from scipy.spatial import cKDTree

        known, places = np.isfinite(self.own.size), np.nan_to_num(coordinates[:, :2])
        nearest = np.flatnonzero(known)[cKDTree(places[known]).query(places)[1]]
        return np.where(known, np.arange(known.size), nearest)

    @property
    def has_errors(self) -> bool:
        return bool(np.isfinite(self.errors.deviation.size).any())

    @property
    def typical_error(self) -> float:
        """The root mean square of the errors of ξ and η that bear on the result; 0 without any."""
        deviation = self.errors.deviation[self._needed]
        stated = np.append(deviation.xi, deviation.eta)
        return float(np.sqrt(np.nanmean(stated**2))) if np.isfinite(stated).any() else 0.0

    def carried(self, response: Response, coordinates: Array, progress: Progress) -> Array:
        """The standard deviations of results, for the deflections ``filled`` at these coordinates."""
        run, survey = self._given.run, self._given.survey
        if (silent := self._needed & np.isnan(self.errors.deviation.size)).any():
            run.warn(
                tr(
                    "The ± is too small: {names} have no deflection with an error of their own.",
                    names=survey.names(silent),
                )
            )
        # A point that bears on nothing must not add modes.
        lenders, used = self._lenders(coordinates), self._needed | self._targets
        lenders = np.where(used, lenders, lenders[used][0])
        errors = PointErrors(self.errors, np.nan_to_num(coordinates[:, :2]), lenders)
        return errors.carried(response, progress)
