"""Total deflections for any algorithm, with all that the user must know about them."""

from __future__ import annotations

import copy

import numpy as np

from ...geodesy.deflections import (
    DeflectionErrors,
    ErrorBudget,
    GeoidHeights,
    GeoidKind,
    GravityModel,
    Sites,
    TotalDeflections,
    TotalField,
    UnaidedGeoid,
    lacks_fine_gravity,
)
from ...geodesy.earth import ARCSECOND, Array, InputError, Progress, ReferenceSystem, stage
from ...geodesy.formats import builtin_geoid_step, builtin_model, short_wave_map
from ...geodesy.masses import MassModel, clearance
from ..framework import Run, tr
from ._control import Control
from ._datums import review_transformation
from ._geoids import read_geoid
from ._gnss import Benchmarks
from ._height_kinds import above_sea
from ._masses import read_masses
from ._places import Places
from ._sources import TOTAL, datum_facts, terrain_source
from ._stations import Stations
from ._total_reviews import geoid_facts, review_benchmarks, review_control

NOTABLE_MISSING_TERRAIN = 0.4 * ARCSECOND


def poor_model_problem() -> str:
    """The warning for places that lack fine gravity data."""
    return tr(
        "Global models are poorer in much of Asia, Africa, South America and Antarctica, where "
        "they lack fine gravity data. The stated error assumes 2″ for that, which is not "
        "measured. Add control points if you can."
    )


def short_terrain_problem(error: float) -> str:
    """The warning for places whose missing terrain costs up to so many radians."""
    return tr(
        "The terrain ends too soon, which costs up to {error:.1f}″. The DEM or a far DEM, and "
        "the radius, should reach 25 km beyond the site. “Download a DEM” fetches one.",
        error=error / ARCSECOND,
    )


class Totals:
    """The run's DEM, if it has one, with a global model: the built-in one unless another is given."""

    def __init__(
        self, run: Run, model: GravityModel | None = None, underground: bool = False
    ) -> None:
        self._run, self._underground = run, underground
        has_kind = run.algorithm.parameterDefinition("GEOID_KIND") is not None
        self.field = TotalField(
            model or builtin_model(),
            short_wave_map(),
            read_masses(run, floods=True) if run.is_set("DEM") else None,
            lambda longitude, latitude: builtin_geoid_step()(
                longitude, latitude, lambda fraction: run.poll()
            ),
            GeoidKind(run.choice("GEOID_KIND") if has_kind else 0),
        )
        self._has_raster = bool(run.algorithm.parameterDefinition("GEOID")) and run.is_set("GEOID")
        self._benchmark_frame: ReferenceSystem | None = None
        self._deflection_facts: list[tuple[str, str]] = []
        self._geoid_facts: list[tuple[str, str]] = []

    @property
    def facts(self) -> list[tuple[str, str]]:
        """For a report: what the last results rest on."""
        return self._deflection_facts + self._geoid_facts

    @property
    def required_masses(self) -> MassModel:
        """The mass model of an algorithm that cannot do without one."""
        if self.field.masses is None:
            raise InputError(
                "The layer for “{label}” cannot be opened.", label=self._run.label("DEM")
            )
        return self.field.masses

    @property
    def source(self) -> str:
        """The value of the field defl_src."""
        field = self.field
        parts = [f"{field.model.name} to degree {field.model.degree}", "no DEM"]
        if field.masses and field.masses.radius:
            parts[1] = f"residual terrain of {terrain_source(self._run, field.masses.radius)}"
        if field.control and field.control.deflection_count:
            parts.append(f"control points: {field.control.deflection_count}")
        if field.control and field.control.benchmark_count:
            parts.append(f"benchmarks: {field.control.benchmark_count}")
        return TOTAL + ", ".join(parts)

    @property
    def _dem_names(self) -> list[str]:
        return [
            self._run.rasters[name].name for name in ("DEM", "FAR_DEM") if self._run.is_set(name)
        ]

    def add_control(
        self, control: Control | None, benchmarks: Benchmarks | None, progress: Progress
    ) -> None:
        """Let observed deflections and benchmarks correct all later results."""
        deflections = heights = None
        if control:
            height = control.heights(self._run.text("CONTROL_HEIGHT_FIELD"))
            among = control.having(height)
            computed = self._reviewed(
                control, self.above_sea(control, height), stage(progress, 0, 0.4), among
            )
            deflections = computed.residuals(control.observed, control.stated_errors())
        if benchmarks:
            geoid = self._unaided_geoid(benchmarks, benchmarks.levelled, stage(progress, 0.4, 0.6))
            heights = geoid.residuals(benchmarks.geoid, benchmarks.deviation, benchmarks.frame)
            self._benchmark_frame = benchmarks.frame
        self.field.fit_control(deflections, heights, stage(progress, 0.6, 1))
        if control and self.field.control:
            review_control(control, self.field.control)
        if benchmarks and self.field.geoid_control:
            review_benchmarks(benchmarks, self.field.geoid_control)

    def above_sea(self, places: Places, height: Array | None) -> Array | None:
        """Heights of the kind that ELLIPSOIDAL_HEIGHTS names, as heights above the sea."""
        return above_sea(places, height, self._run.switch("ELLIPSOIDAL_HEIGHTS"), self.field.masses)

    def at(
        self,
        places: Places,
        height: Array | None,
        progress: Progress,
        among: Array | None = None,
        with_geoid: bool = False,
    ) -> TotalDeflections:
        """For the places of the mask ``among``, or all. A height of NaN is on the DEM."""
        if self.field.masses is None:
            self._run.warn(
                tr(
                    "There is no DEM, so all terrain finer than the global model is missing. In "
                    "mountains that costs 5″ and more; the stated errors allow for it. "
                    "“Download a DEM” fetches one."
                )
            )
        result = self._reviewed(
            places, height, progress, among, with_geoid and not self._has_raster
        )
        known = np.isfinite(result.height)
        self.summarise(places, known, result.errors[known])
        return result

    def geoid_at(
        self,
        places: Places,
        height: Array | None,
        progress: Progress,
        among: Array | None = None,
        computed: TotalDeflections | None = None,
    ) -> GeoidHeights:
        """Above the ellipsoid of the places' datum. ``computed`` is what ``at`` gave with the geoid."""
        unaided = self._unaided_geoid(places, height, stage(progress, 0, 0.9), among, computed)
        geoid = unaided.corrected(
            self.field.geoid_control, self._benchmark_frame, stage(progress, 0.9, 1)
        )
        earlier, self._geoid_facts = self._geoid_facts, geoid_facts(self._run, self.field, geoid)
        for label, text in self._geoid_facts:
            if (label, text) not in earlier:
                self._run.note(f"{label}: {text}")
        return geoid

    def _unaided_geoid(
        self,
        places: Places,
        height: Array | None,
        progress: Progress,
        among: Array | None = None,
        computed: TotalDeflections | None = None,
    ) -> UnaidedGeoid:
        wanted = places.located if among is None else places.located & among
        if self._has_raster:
            self.field.national = self.field.national or read_geoid(self._run, places)
        elif computed is None:
            # Only the quasigeoid depends on the stations' heights.
            on_ground = np.full(len(places), np.nan if self.field.masses else 0.0)
            if self.field.masses and height is not None:  # a seam has no ground to stand on
                on_dem = places.coordinates_in(self._run.rasters["DEM"].qgis_crs)
                has_ground = self.field.masses.has_heights(*on_dem, self._run.poll)
                on_ground = np.where(has_ground, on_ground, height)
            is_needed = self.field.kind is GeoidKind.QUASIGEOID and height is not None
            computed = self._reviewed(
                places, height if is_needed else on_ground, progress, wanted, True
            )
        x = np.where(wanted, places.x, np.nan)
        sites = Sites(places.crs, x, places.y, np.full(len(places), np.nan))
        geoid = self.field.unaided_geoid(sites, computed, self._run.poll)
        if self._has_raster:
            problem = tr("“{raster}” has no data there.", raster=self._run.rasters["GEOID"].name)
            places.set_aside(np.isnan(geoid.height), wanted, problem)
        return geoid

    def _reviewed(
        self,
        places: Places,
        height: Array | None,
        progress: Progress,
        among: Array | None = None,
        with_geoid: bool = False,
    ) -> TotalDeflections:
        places = copy.copy(places)
        places.located = places.located if among is None else places.located & among
        places.x = np.where(places.located, places.x, np.nan)
        given = np.full(len(places), np.nan) if height is None else height
        stations = None
        if self.field.masses:
            stations = Stations(
                places, self.field.masses, None if height is None else np.zeros(len(places))
            )
            places.located = stations.usable
        elif (lacking := places.located & np.isnan(given)).any():
            places.warn(lacking, tr("No height and no DEM, so sea level is used."))
        x, on_dem = (
            np.where(places.located, places.x, np.nan),
            stations and (stations.x, stations.y),
        )
        result = self.field.at(
            Sites(places.crs, x, places.y, given, on_dem or None), progress, with_geoid
        )
        review_transformation(places, result.to_wgs84)
        if stations and result.masses:
            stations.review(result.masses, self._underground)
            self._review_reach(places, result.budget)
        problem = poor_model_problem()
        places.warn(lacks_fine_gravity(*result.geographic) & np.isfinite(result.height), problem)
        return result

    @staticmethod
    def _review_reach(places: Places, budget: ErrorBudget) -> None:
        missing = np.nan_to_num(budget.missing_terrain)
        places.warn(missing > NOTABLE_MISSING_TERRAIN, short_terrain_problem(missing.max()))

    def summarise(self, places: Places, known: Array, errors: DeflectionErrors) -> None:
        """Set ``facts`` and log them, for results at the ``known`` places that have these errors."""
        field = self.field
        model = tr("{name} to degree {degree}", name=field.model.name, degree=field.model.degree)
        self._deflection_facts = [(tr("Global model"), model), (tr("Terrain"), tr("No DEM"))]
        if field.masses and field.masses.radius:
            on_dem = places.coordinates_in(self._run.rasters["DEM"].qgis_crs)
            reach = clearance(field.masses, on_dem[0][known], on_dem[1][known])
            terrain = tr(
                "{names}, reaching {reach:.1f} km beyond the stations; used within {radius:g} km",
                names=", ".join(self._dem_names),
                reach=reach / 1000,
                radius=field.masses.radius / 1000,
            )
            self._deflection_facts[1] = (tr("Terrain"), terrain)
        if field.control and field.control.deflection_count:
            self._deflection_facts.append(
                (tr("Control points"), str(field.control.deflection_count))
            )
        deviations = np.append(errors.deviation.xi, errors.deviation.eta) / ARCSECOND
        stated = tr(
            "±{least:.2f}″ to ±{most:.2f}″, correlated over {length:.1f} km",
            least=deviations.min(),
            most=deviations.max(),
            length=np.median(errors.correlation_length) / 1000,
        )
        self._deflection_facts += [(tr("Error of ξ and η"), stated), *datum_facts(places.crs)]
        for label, text in self._deflection_facts:
            self._run.note(f"{label}: {text}")
