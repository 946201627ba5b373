"""The heights of a traverse or network: their kinds, their frame, and the geoid between them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy.deflections import GeoidHeights
from ...geodesy.earth import (
    Array,
    Deflection,
    InputError,
    Progress,
    change_of_frame,
    no_progress,
    where_known,
)
from ...geodesy.survey import (
    ANGLES,
    GeoidErrors,
    GeoidTie,
    HeightControl,
    HeightErrors,
    JobHeights,
    Survey,
)
from ..framework import tr
from ._gnss import gnss_frame
from ._places import Places
from ._sources import TOTAL
from ._survey_deflections import SurveyDeflections
from ._surveys import SurveyInput, geoid_height, height_kind_sentence
from ._totals import Totals

_HALF_BASE = 25.0  # metres, for the geoid's slope
_LARGEST_DATUM_OFFSET = 2.5  # metres; Belgium's is 2.3
_FLAT_ERROR = 5e-5  # the slope that a flat geoid may miss in mountains


def survey_heights_help() -> str:
    """The paragraph on the kinds of height for an algorithm's help."""
    return tr(
        "The field h_type (ellipsoidal or levelled) overrides the kind of a point's height. height "
        "is of the chosen kind, h_ellips is above the layer's ellipsoid, and h_level is that minus "
        "the geoid: the raster, else the built-in one with the DEM. height_dif then counts as a "
        "difference of h_level, so raw levelling needs its orthometric or normal correction."
    )


class SurveyHeights:
    """Use in order: ``rough``, ``place``, ``survey``, ``finish``.

    A job is tied if one geoid serves all of it. Otherwise the deflections along its sights give
    the geoid's shape, and its level bears on the other kind of height alone.
    """

    def __init__(self, given: SurveyInput, survey: Survey, uses_vectors: bool = False) -> None:
        self._given, self._run = given, given.run
        run, self.levelled = given.run, given.run.choice("HEIGHT_KIND") == 1
        self._is_network = bool(run.algorithm.parameterDefinition("MODEL"))
        self._has_baselines = self._is_network and bool(survey.observations.has("vec_x").any())
        self._datum_matrix: Array | None = None
        uses_vectors = uses_vectors or self._has_baselines
        self._job = job = JobHeights(survey, self.levelled, self._kinds(), uses_vectors)
        self._stated = run.optional_number("GEOID_HEIGHT")
        self._has_place = survey.grid.working is not None
        self._has_deflections = bool(np.isfinite(survey.deflection.size).any())
        needs_geoid = run.is_set("GEOID") or bool(job.converted.any())
        if needs_geoid and not self._has_place:
            raise InputError(
                "Layer “{layer}” has no CRS or no point with coordinates, which a geoid and heights "
                "of both kinds need. Set its CRS and give known points.",
                layer=given.points.name,
            )
        self.is_tied = self._has_place and (
            needs_geoid or run.is_set("DEM") or (job.is_mixed and not self._has_deflections)
        )
        if job.is_mixed and not (self.is_tied or self._has_deflections):
            run.warn(
                tr(
                    "GNSS vectors meet levelled heights, but the net has no place on the Earth, so "
                    "the geoid counts as flat. That costs up to 5 cm per kilometre in mountains."
                )
            )
        self._totals: Totals | None = None
        self._frame = np.zeros(len(survey.ids))
        self._geoid = np.full(len(survey.ids), np.nan if self._stated is None else self._stated)
        self._anchor, self._follows = 0, False
        self._is_fitted = self._sights_are_ellipsoidal = False
        self._deflection_error = 0.0
        self._deviation = self._slope_deviation = self._level_error = np.nan
        self.facts: list[tuple[str, str]] = []
        """For a report: the geoid, and how well it is known."""

    def _kinds(self) -> Array:
        points = self._given.points
        kinds = np.array([text.strip().lower() for text in self._given.texts("h_type")])
        if (wrong := ~np.isin(kinds, ["", "ellipsoidal", "levelled", "leveled"])).any():
            problem = tr("The field “h_type” must hold ellipsoidal or levelled.")
            raise points.error(wrong[: len(points)], problem)
        return np.where(kinds == "", self.levelled, kinds != "ellipsoidal")

    @property
    def is_recomputed(self) -> bool:
        """Whether ``survey`` differs from ``rough``."""
        return self.is_tied or bool(self._frame.any())

    def level(self, reduces_lengths: bool) -> float:
        """The geoid height that the settings take."""
        if self.is_tied:
            return float(self._geoid[self._anchor])
        return geoid_height(self._run, self.levelled and reduces_lengths)

    def rough(self) -> Survey:
        """With one geoid height for all: good enough to place the points."""
        coordinates = self._job.survey.coordinates
        first = np.arange(len(coordinates)) == np.isfinite(coordinates[:, 0]).argmax()
        self._place_frame(np.where(first[:, None], coordinates, np.nan))
        if self.is_tied and self._stated is None:
            self._geoid[:] = np.nan_to_num(self._look_up(coordinates[first]).height)
        return self.survey()

    def survey(self, with_deflections: bool = True) -> Survey:
        """Without deflections, a job of one kind is the classical one, whose geoid is flat."""
        job, tie = self._job, None
        if self.is_tied:
            heights = self._geoid
            if not (with_deflections or job.is_mixed):
                heights = np.full_like(heights, heights[self._anchor])
            tie = GeoidTie(heights, job.converted, self._has_free_level, self._follows)
        return replace(job.in_one_kind(self._frame, tie), datum_matrix=self._datum_matrix)

    @property
    def _has_free_level(self) -> bool:
        is_trusted = self._stated is not None or self._run.is_set("GEOID")
        return bool(self._job.converted.any()) and not is_trusted

    def as_given(
        self, coordinates: Array, points: Array | list[int] | slice = slice(None)
    ) -> Array:
        """With ellipsoidal heights back in the frame that they came in."""
        return coordinates - np.outer(self._frame[points] * (not self.levelled), [0, 0, 1])

    def _places(self, coordinates: Array) -> Places:
        points = self._given.points
        x, y = self._job.survey.grid.to_layer(coordinates)
        labels = self._job.survey.ids if len(x) == self._frame.size else [points.name] * len(x)
        return Places(self._run, points.name, labels, points.qgis_crs, x, y)

    def _look_up(self, coordinates: Array, progress: Progress = no_progress) -> GeoidHeights:
        self._totals = self._totals or Totals(self._run)
        places = self._places(coordinates)
        # A quasigeoid hardly changes over the 50 m between the kinds of height.
        return self._totals.geoid_at(places, coordinates[:, 2], progress, places.located)

    def _place_frame(self, coordinates: Array) -> None:
        if not (self._has_place and self._job.has_gnss):
            return
        places = self._places(coordinates)
        frame, known = gnss_frame(self._run, places), places.located
        if self._run.is_set("GNSS_CRS"):
            x, y = places.x[known], places.y[known]
            change = change_of_frame(places.crs, frame, x, y)
            self._datum_matrix = change.matrix if self._has_baselines else None
            self._frame = np.full(known.size, np.nan)
            # On the ellipsoid: the transformation's scale must not stretch measured heights.
            self._frame[known] = -change.height_change(*places.crs.to_greenwich(x, y))
            self._frame = self._job.survey.from_neighbours(self._frame)

    def place(
        self,
        coordinates: Array,
        anchor: int,
        deflections: SurveyDeflections,
        progress: Progress,
        needed: Array,
    ) -> None:
        """Look up the geoid, and make the deflections agree with it.

        A given GEOID_HEIGHT belongs to the point ``anchor``. The ``needed`` points must have one.
        """
        survey, self._anchor = self._job.survey, anchor
        self._deflection_error = deflections.typical_error
        placed = np.isfinite(coordinates[:, 0])
        if not (self._has_place and placed.any()):
            return
        self._place_frame(coordinates)
        try:
            geoid = self._look_up(coordinates, progress)
        except InputError as error:
            if self.is_tied:
                raise
            self._run.note(str(error))  # the job itself needs no geoid
            return
        if self.is_tied:
            self._review_cover(placed, needed, geoid)
            self._align(coordinates, geoid, deflections)
        if (known := np.isfinite(geoid.height)).any():
            self._deviation = float(np.max(geoid.deviation[known]))
            self._slope_deviation = float(np.max(geoid.slope_deviation[known]))
            self._geoid = survey.from_neighbours(geoid.height)
            if self._stated is not None:
                self._geoid += self._stated - self._geoid[anchor]

    def _review_cover(self, placed: Array, needed: Array, geoid: GeoidHeights) -> None:
        survey = self._job.survey
        if (bare := placed & needed & np.isnan(geoid.height)).any():
            raise InputError("There is no geoid height at {names}.", names=survey.names(bare))
        if (unplaced := ~placed & needed).any():
            self._run.warn(
                tr(
                    "{names}: no position, so the geoid height is that of a neighbour.",
                    names=survey.names(unplaced),
                )
            )

    def _align(
        self, coordinates: Array, geoid: GeoidHeights, deflections: SurveyDeflections
    ) -> None:
        """Angles must refer to the normal of the ellipsoid that the geoid counts from."""
        run, survey = self._run, self._job.survey
        is_total = np.array([source.startswith(TOTAL) for source in deflections.sources])
        deflections.tilt = Deflection(
            *(np.nan_to_num(part) * is_total for part in (geoid.tilt.xi, geoid.tilt.eta))
        )
        lacking, has_raster = np.isnan(deflections.own.size), run.is_set("GEOID")
        shares_source = is_total[~lacking].all() and run.is_set("DEM") and not has_raster
        # Both runs of a mixed job have the geoid, so its errors leave their difference alone.
        self._follows = bool(shares_source) and not self._job.is_mixed
        self._sights_are_ellipsoidal = not (lacking.all() or shares_source)
        has_angles = any(survey.observations.has(name).any() for name in ANGLES)
        if run.is_set("DEM") or not has_angles or not (lacking.all() or has_raster):
            return
        if (rows := np.flatnonzero(lacking & np.isfinite(geoid.height))).size:
            slopes = survey.grid.slopes(
                lambda around: self._look_up(around).height, coordinates[rows], _HALF_BASE
            )
            deflections.supply(rows, slopes, "slope of the geoid")
            run.warn(
                tr(
                    "Without ξ, η or a DEM, the angles are reduced by the geoid's slope. In "
                    "mountains that is several arcseconds off the plumb line at the surface."
                )
            )

    def finish(
        self, coordinates: Array, rises: Array | None, offset: tuple[float, float], held: Array
    ) -> None:
        """Settle the geoid of the result, and say how well it is known.

        ``rises`` above the anchor come from the deflections, and ``offset`` with its error from
        control of both kinds. ``held`` marks the heights that the result was closed on.
        """
        job = self._job
        shape = self._own_shape(rises, held)
        self._is_fitted = bool(np.isfinite(offset[0]))
        is_set = self._stated is not None or self._is_fitted
        self._level_error = float(np.nan_to_num(offset[1])) if is_set else self._deviation
        if np.isnan(self._geoid).all():
            self.facts = [(tr("Geoid"), tr("Unknown, so there is only one kind of height"))]
        else:
            self.facts = [
                (tr("Shape of the geoid"), shape),
                (tr("Level of the geoid"), self._level(*offset)),
            ]
        for label, text in self.facts:
            self._run.note(f"{label}: {text}")
        if not self.is_tied:
            return
        self._geoid = self._geoid + np.nan_to_num(offset[0])
        if not (self._run.is_set("GEOID") or self._run.is_set("DEM")):
            self._run.warn(
                tr(
                    "GNSS and levelled heights are tied by the built-in geoid, which errs by about "
                    "{error:.0f} mm per kilometre here. Give a national geoid, or a DEM.",
                    error=self._slope_deviation * 1e6,
                )
            )
        if climb := job.notable_climb(coordinates[:, 2]):
            self._run.warn(
                tr(
                    "The levelled lines span {climb:.0f} m of height. Raw levelling needs its "
                    "orthometric or normal correction there: centimetres, or more in mountains.",
                    climb=climb,
                )
            )

    def _own_shape(self, rises: Array | None, held: Array) -> str:
        """An untied job takes the shape that it was computed with. Returns its description."""
        table, level = self._job.survey.observations, self._geoid[self._anchor]
        if not self.is_tied and rises is not None:
            self._geoid, self._slope_deviation = level + rises, self._deflection_error
            self._follows = True
            return tr("From the deflections along the sights")
        # Sights and levelling from one ellipsoidal height follow the level surface.
        on_ground = (table.has("zenith") | table.has("height_dif")).any()
        drifts = on_ground and not (self.levelled or self._job.uses_vectors or held.sum() > 1)
        if np.isnan(self._slope_deviation) or (drifts and not self.is_tied):
            self._geoid, self._slope_deviation = np.full_like(self._geoid, level), _FLAT_ERROR
            return tr("Flat: ellipsoidal heights may be off by 5 cm per kilometre in mountains")
        source = (
            tr("Built-in model with the DEM") if self._run.is_set("DEM") else tr("Built-in model")
        )
        if self._run.is_set("GEOID"):
            source = self._run.rasters["GEOID"].name
        return tr(
            "{source}, ±{error:.0f} mm per km", source=source, error=self._slope_deviation * 1e6
        )

    def _level(self, offset: float, error: float) -> str:
        name, level = self._job.survey.ids[self._anchor], self._geoid[self._anchor]
        at = tr("{level:.3f} m at {name}", level=level + np.nan_to_num(offset), name=name)
        if self._stated is not None:
            return tr("{at}, as given", at=at)
        if np.isfinite(offset):
            self._review_offset(offset, error)
            spread = f" ± {error:.3f}" if np.isfinite(error) else ""
            return tr(
                "{at}; control of both kinds puts it {offset} m above the global geoid",
                at=at,
                offset=f"{offset:+.3f}{spread}",
            )
        if self._has_free_level:
            self._run.warn(
                tr(
                    "Heights are converted by a global geoid, which may lie {error:.1f} m off the "
                    "height datum, and the observations do not tell by how much. Give the geoid "
                    "height or a national geoid, or connect control of both kinds.",
                    error=self._deviation,
                )
            )
        return tr(
            "{at}, ±{error:.2f} m against the height datum; converted heights share that error",
            at=at,
            error=self._deviation,
        )

    def _review_offset(self, offset: float, error: float) -> None:
        if np.isnan(error):
            self._run.warn(
                tr(
                    "The ends have heights of different kinds, which set the geoid's level "
                    "({offset:+.3f} m), so nothing checks the heights. Give the geoid height or a "
                    "national geoid for a check.",
                    offset=offset,
                )
            )
        if abs(offset) > _LARGEST_DATUM_OFFSET:
            self._run.warn(
                tr(
                    "The control puts the geoid {offset:+.1f} m from the global one, which no height "
                    "datum explains. Check h_type and the frame of the GNSS heights.",
                    offset=offset,
                )
            )

    def both_kinds(
        self, heights: Array, points: Array | list[int] | slice = slice(None)
    ) -> dict[str, Array]:
        """h_ellips and h_level in the points' unit, from heights in the kind of ``survey``."""
        geoid, unit = self._geoid[points], self._given.points.height_unit()
        kinds = (heights + geoid, heights) if self.levelled else (heights, heights - geoid)
        return {name: values / unit for name, values in zip(("h_ellips", "h_level"), kinds)}

    def errors(
        self, coordinates: Array, errors: Array, control: HeightControl, holds_deflections: bool
    ) -> HeightErrors:
        """Of both kinds of height, from those that the job gives for the kind of ``survey``.

        ``holds_deflections`` says whether those hold the errors of the deflections.
        """
        own, heights = int(self.levelled), coordinates[:, 2]
        both, parts = np.array([errors, errors]), np.zeros((2, 2, errors.size))
        kinds = np.array([~self._job.is_levelled, self._job.is_levelled])
        if np.isfinite(self._geoid).any():
            slope = float(np.nan_to_num(self._slope_deviation, nan=_FLAT_ERROR))
            measured = self._job.measured_kinds(self._sights_are_ellipsoidal)
            geoid = GeoidErrors(self._level_error, slope, self._anchor, self._is_fitted, measured)
            parts = np.array(geoid.parts(coordinates[:, :2], kinds & control.used, own))
        if self._follows and holds_deflections:  # the slope's error is then the deflections' own
            parts[1, own] = 0
            both[1 - own] *= self._is_network  # a traverse's errors hold nothing else
        added = where_known(np.hypot(*parts), heights)
        has_geoid = ((added != 0) & np.isfinite(heights)).any(axis=1)
        both[has_geoid] = np.hypot(np.nan_to_num(both), added)[has_geoid]
        both[kinds & control.held & has_geoid[:, None]] = 0
        both[1 - own] = where_known(both[1 - own], self._geoid)
        return HeightErrors(where_known(both, heights), has_geoid)

    @property
    def sentence(self) -> str:
        """For the head of a report."""
        facts = [f"{label}: {text}." for label, text in self.facts]
        return " ".join([height_kind_sentence(self.levelled), *facts])
