"""The points table, and the survey that it makes with the observations."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from ...geodesy.earth import Array, Deflection, InputError, where_known
from ...geodesy.survey import Grid, Legs, Observations, Survey, without_needless_azimuths
from ..framework import TABLE, Form, Run, listing, tr
from ._angle_units import declare_angle_unit
from ._masses import declare_masses
from ._observation_tables import ObservationTable
from ._points import Points

REDUCED_FLAG = "reduced"


def declare_survey(form: Form) -> None:
    """Add OBSERVATIONS and POINTS with their units, and an optional DEM with the masses."""
    form.layer("OBSERVATIONS", tr("Observations"), TABLE)
    form.layer("POINTS", tr("Points"))
    declare_masses(form, optional=True)
    declare_angle_unit(form)
    form.height_unit()


def declare_azimuths(form: Form) -> None:
    """Add GRID_AZIMUTHS and LATITUDE."""
    form.advanced.switch("GRID_AZIMUTHS", tr("Azimuths are grid bearings"))
    label = tr("Latitude of points without a CRS, for gyro azimuths (degrees)")
    form.advanced.number("LATITUDE", label, None, (-89, 89))


def declare_refraction(form: Form) -> None:
    """Add REFRACTION."""
    form.advanced.number("REFRACTION", tr("Refraction coefficient"), 0.13, (-20, 20))


def declare_height_kind(form: Form, with_geoid: bool = True) -> None:
    """Add HEIGHT_KIND, and GEOID_HEIGHT unless told not to."""
    form.choice(
        "HEIGHT_KIND", tr("The known heights are"), [tr("Ellipsoidal (GNSS)"), tr("Levelled")]
    )
    if with_geoid:
        label = tr("Geoid height at the first known point (m)")
        form.advanced.number("GEOID_HEIGHT", label, None, (-200, 200))


def height_kind_name(levelled: bool) -> str:
    """The value of the field h_kind, which is never translated."""
    return "levelled" if levelled else "ellipsoidal"


def height_kind_sentence(levelled: bool) -> str:
    """What a report says about the kind of its heights."""
    return (
        tr("The heights are levelled heights.")
        if levelled
        else tr("The heights are ellipsoidal heights.")
    )


def geoid_height(run: Run, needed: bool) -> float:
    """Metres from GEOID_HEIGHT, else 0, with a warning if it is needed."""
    height = run.optional_number("GEOID_HEIGHT")
    if height is None and needed:
        run.warn(
            tr("No geoid height is given. Each 6.4 m of it changes lengths by 1 mm per kilometre.")
        )
    return height or 0.0


def unoriented() -> str:
    """Why deflections cannot be applied to a figure without a bearing."""
    return tr(
        "Nothing orients the sights, so the deflections cannot be applied. Give an azimuth, or "
        "the positions of two points."
    )


class SurveyInput:
    """The survey's points are the table's, then those that only the observations name."""

    def __init__(self, run: Run) -> None:
        self.points = points = Points(run, "POINTS", partial=True)
        # Weighted coordinates are observations too, so a network may have no others.
        has_priors = run.algorithm.parameterDefinition("DATUM") and points.find(
            "prior_e", "prior_h"
        )
        self.run, self.table = run, ObservationTable(run, may_be_empty=bool(has_priors))
        ids, observations = self._ids(), self.table.observations
        named = np.column_stack([observations[end] for end in ("station", "backsight", "target")])
        known = {*ids, ""}
        self.new_ids = [name for name in dict.fromkeys(named.ravel()) if name not in known]
        self._check_spelling(ids)
        self._count = len(ids) + len(self.new_ids)

        x, y = points.x, points.y
        if np.isnan(x).all() and points.find("east") and points.find("north"):
            x, y = points.numbers("east"), points.numbers("north")
            x, y = where_known(x, y), where_known(y, x)
        grid = Grid.of(points.crs if points.has_crs else None, x, y)
        if grid.working is None and run.algorithm.parameterDefinition("LATITUDE"):
            grid = replace(grid, latitude=float(np.radians(run.optional_number("LATITUDE") or 0)))
        self._grid = grid
        heights = points.heights(points.find("height"), may_be_handed_on=True)
        if heights is None:
            heights = self.numbers("station_h")[: len(points)]
        coordinates = np.column_stack(
            [self.padded(axis) for axis in (*grid.from_layer(x, y), heights)]
        )
        held = self.letters("fixed")
        if (lacking := (held & np.isnan(coordinates))[: len(points), 0]).any():
            raise points.error(lacking, tr("A held point needs its coordinates."))
        points.warn(
            (held & np.isnan(coordinates))[: len(points), 2],
            tr("The height is marked as held but not given, so it is not held."),
        )
        deflection = Deflection.unknown(len(points))
        if points.find("xi") or points.find("eta"):
            deflection = points.deflection("xi", "eta")
        stated = np.array([kind.lower() for kind in observations["az_type"]], str)
        by_default = run.algorithm.parameterDefinition("GRID_AZIMUTHS") and run.switch(
            "GRID_AZIMUTHS"
        )
        self.assumed = (stated == "assumed") & observations.has("azimuth")
        is_bearing = np.where(stated == "", bool(by_default), np.isin(stated, ["grid", "assumed"]))
        if grid.bearing_origin and (is_bearing & observations.has("azimuth")).any():
            run.note(tr("Grid bearings count clockwise from the axis that points south."))
            azimuths = observations["azimuth"] + grid.bearing_origin * is_bearing
            observations = Observations({**observations.columns, "azimuth": azimuths})
        survey = Survey(
            [*ids, *self.new_ids],
            grid,
            coordinates,
            held & np.isfinite(coordinates),
            Deflection(self.padded(deflection.xi), self.padded(deflection.eta)),
            observations.in_first_face(),
            is_bearing,
        )
        self.known = survey.held
        """The marked coordinates or, without any, all that no instrument computed."""
        if not survey.held.any():
            computed = np.array([text.lower() == "computed" for text in self.texts("origin")])
            self.known = np.isfinite(coordinates) & ~computed[:, None]
        self.control = survey.held[:, 0] | np.isfinite(self.numbers("prior_e"))
        """The points whose position is held or weighted."""
        placed = self.control if self.control.any() else self.known[:, 0]
        self.survey = without_needless_azimuths(survey, self.assumed, placed)
        self._report_assumed()
        self._check_combination()
        self._check_latitude()

    def _check_latitude(self) -> None:
        run, survey = self.run, self.survey
        declared = run.algorithm.parameterDefinition
        if not declared("LATITUDE") or (declared("MODEL") and run.choice("MODEL") == 0):
            return
        has_gyro = (survey.observations.has("azimuth") & ~survey.grid_azimuths).any()
        if survey.grid.working is not None:
            if run.is_set("LATITUDE"):
                run.note(tr("The latitude comes from the CRS, so the given one is not used."))
        elif has_gyro and run.is_set("LATITUDE"):
            run.note(
                tr("Without a CRS the meridians count as parallel. For a wide net, set the CRS.")
            )
        elif has_gyro and np.nan_to_num(survey.deflection.eta).any():
            raise InputError(
                "The azimuths need Laplace's term η tan φ, but layer “{layer}” has no CRS or no "
                "point with coordinates. Set its CRS, or give the latitude (LATITUDE).",
                layer=self.points.name,
            )

    def _report_assumed(self) -> None:
        orients = self.survey.observations.has("azimuth")
        self.table.warn(
            self.assumed & orients,
            tr("No control orients these sights, so the azimuth set in the field does."),
        )
        if count := np.count_nonzero(self.assumed & ~orients):
            self.run.note(
                tr("Azimuths set in the field that are not needed to orient: {count}.", count=count)
            )

    def _ids(self) -> list[str]:
        points = self.points
        ids = points.texts(points.name_field or "id")
        counts = Counter(ids)
        if (unnamed := np.array([not name for name in ids])).any():
            points.warn(unnamed, tr("No id, so no sight can refer to it."))
        if (repeated := np.array([counts[name] > 1 for name in ids]) & ~unnamed).any():
            raise points.error(repeated, tr("The id is used more than once."))
        return points.labels

    def _check_spelling(self, ids: list[str]) -> None:
        """QGIS reads 007 in a text file as 7, which would make two points of one."""
        plain = {name.lstrip("0").lower(): name for name in ids}
        for name in self.new_ids:
            if name.lstrip("0").lower() in plain:
                self.run.warn(
                    tr(
                        "The observations name “{name}” and the points “{other}”. They count as two points.",
                        name=name,
                        other=plain[name.lstrip("0").lower()],
                    )
                )

    def _check_combination(self) -> None:
        survey, table = self.survey, self.table
        has_deflections = np.isfinite(survey.deflection.size).any() or self.run.is_set("DEM")
        if table.find(REDUCED_FLAG) and has_deflections:
            problem = tr(
                "These sights are already reduced for deflections. Use the table as it was measured."
            )
            if (reduced := table.numbers(REDUCED_FLAG) == 1).any():
                raise table.error(reduced, problem)
        if (
            not survey.grid.keeps_grid
            and (survey.grid_azimuths & survey.observations.has("azimuth")).any()
        ):
            raise self.needs_projection()

    def needs_projection(self) -> InputError:
        return InputError(
            "Layer “{layer}” needs a projected CRS with true scale and x to the east for this. Reproject it.",
            layer=self.points.name,
        )

    def padded(self, values: Array, filler: object = np.nan) -> Array:
        return np.concatenate(
            [values, np.full((self._count - len(values), *values.shape[1:]), filler, values.dtype)]
        )

    def numbers(self, field: str) -> Array:
        """An optional column of the points table, for all of the survey's points."""
        return self.padded(self.points.numbers(field) if self.points.find(field) else np.zeros(0))

    def texts(self, field: str) -> Array:
        return self.padded(
            np.array(self.points.texts(field) if self.points.find(field) else [], object), ""
        )

    def letters(self, field: str) -> Array:
        """Which of the plane's east, north and height a column names, for each point."""
        texts = [text.lower() for text in self.texts(field)]
        wrong = np.array([not re.fullmatch(r"[enh ,]*", text) for text in texts])[
            : len(self.points)
        ]
        if wrong.any():
            raise self.points.error(
                wrong, tr("The field “{field}” must hold en, h or enh.", field=field)
            )
        named = np.column_stack([[letter in text for text in texts] for letter in "enh"])
        return self._grid.errors_in_layer_axes(named)

    def warn_of_lines(self, pairs: Array, problem: str) -> None:
        """``pairs`` has the rows start and end, and may be empty."""
        if names := ["→".join(self.survey.ids[end] for end in pair) for pair in pairs.T]:
            self.run.warn(f"{listing(names)}: {problem}")

    def warn_of_discord(self, pairs: Array, legs: Legs) -> None:
        problem = tr(
            "The sights of this line differ by centimetres or more, and are averaged. Check them."
        )
        self.warn_of_lines(pairs[:, legs.discordant], problem)

    def warn_of_angles(self, discordant: list[int]) -> None:
        if discordant:
            self.run.warn(
                tr(
                    "The set-ups at {names} give angles over 1′ apart, which are averaged.",
                    names=self.survey.names(discordant),
                )
            )

    @staticmethod
    def extent(coordinates: Array) -> float:
        """The size of a figure in metres."""
        placed = coordinates[np.isfinite(coordinates[:, 0]), :2]
        return float(np.hypot(*np.ptp(placed, axis=0))) if placed.size else 0.0
