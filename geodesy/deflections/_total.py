"""Total deflections and geoid heights: a global model, the residual terrain, and control."""

from __future__ import annotations

import math
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..earth import (
    ARCSECOND,
    EARTH_RADIUS,
    Array,
    Deflection,
    Progress,
    ReferenceSystem,
    no_progress,
    stage,
    where_known,
)
from ..masses import MassModel, PotentialLevel, Surroundings, TerrainDeflections, residual_terrain
from ._control import ControlCorrection, ControlResiduals
from ._correlated_errors import DeflectionErrors
from ._datums import WGS84_DEGREES, Transformed, change_of_datum
from ._error_model import ErrorBudget, error_budget
from ._geoid_heights import GLOBAL_GEOID_OFFSET, GeoidKind, NationalGeoid, UnaidedGeoid
from ._gravity_coverage import ANTARCTICA, lacks_fine_gravity
from ._gravity_model import GravityModel
from ._model_field import ModelField
from ._world_map import WorldMap

_RADIUS_IN_WAVELENGTHS = 2.2
_LARGEST_DEFAULT_RADIUS = 166_700.0
_NEARLY_FULL_DEGREE = 2000
_NEAR_THE_GROUND = 50.0
_SHORT_WAVES_OF_HILLS = 4 * ARCSECOND


class Sites(NamedTuple):
    """Where deflections are wanted. ``x`` is NaN for a place that is to get none."""

    crs: ReferenceSystem
    x: Array
    y: Array
    height: Array
    """Metres above sea level. NaN is on the DEM, or at sea level without one."""
    on_dem: tuple[Array, Array] | None = None
    """x and y in the DEM's CRS, if not as PROJ would choose to transform them."""


@dataclass(frozen=True)
class TotalDeflections:
    """At the stations and on their datum. ``model``, ``terrain`` and ``control`` add up to the whole."""

    model: Deflection
    terrain: Deflection
    control: Deflection
    errors: DeflectionErrors
    budget: ErrorBudget
    """The errors by their causes, before any control."""
    height: Array
    """Where each station was computed, in metres above sea level."""
    masses: TerrainDeflections | None
    to_wgs84: Transformed
    geoid: Array
    """Metres above the ellipsoid of WGS 84, before any control; NaN unless asked for."""

    @property
    def deflection(self) -> Deflection:
        return self.model + self.terrain + self.control

    @property
    def geographic(self) -> tuple[Array, Array]:
        """Longitude and latitude on WGS 84."""
        return np.radians(self.to_wgs84.x), np.radians(self.to_wgs84.y)

    def residuals(self, observed: Deflection, errors: Deflection | None) -> ControlResiduals:
        """At control points. Observed minus computed is the same on any datum."""
        left, stated = (
            observed - (self.model + self.terrain),
            errors or Deflection.unknown(self.height.size),
        )
        no_height = np.full(self.height.size, np.nan)
        values, deviations = (np.array([part.xi, part.eta, no_height]) for part in (left, stated))
        return ControlResiduals(*self.geographic, values, deviations, self.budget.by_correlation)


class TotalField:
    """The one source of total deflections and geoid heights. Without ``masses``: the model's alone.

    ``geoid_step`` leads from the model's height anomaly on the ellipsoid to the geoid.
    A ``national`` geoid supplies the heights instead of all that.
    """

    def __init__(
        self,
        model: GravityModel,
        short_waves: WorldMap,
        masses: MassModel | None = None,
        geoid_step: Callable[[Array, Array], Array] | None = None,
        kind: GeoidKind = GeoidKind.GEOID,
        national: NationalGeoid | None = None,
    ) -> None:
        self.model, self.model_field, self._short_waves = model, ModelField(model), short_waves
        if masses and masses.radius is None:
            # A fixed radius keeps each station's result independent of the others.
            wavelength = math.tau * EARTH_RADIUS / model.degree
            radius = min(round(_RADIUS_IN_WAVELENGTHS * wavelength, -3), _LARGEST_DEFAULT_RADIUS)
            masses = replace(masses, radius=radius)
        self.masses, self._geoid_step = masses, geoid_step
        self.kind, self.national = kind, national
        self.control: ControlCorrection | None = None
        self.geoid_control: ControlCorrection | None = None
        """The same as ``control``, unless benchmarks correct a national geoid."""

    def at(
        self,
        sites: Sites,
        progress: Progress = no_progress,
        with_geoid: bool = False,
        executor: Executor | None = None,
    ) -> TotalDeflections:
        """NaN for a station off the DEM or in a void of it."""
        to_wgs84 = change_of_datum(sites.crs, WGS84_DEGREES, sites.x, sites.y)
        longitude, latitude = np.radians(to_wgs84.x), np.radians(to_wgs84.y)
        terrain = self._residual_terrain(sites, with_geoid, stage(progress, 0, 0.5), executor)
        height = where_known(terrain.height if terrain else np.nan_to_num(sites.height), longitude)
        model = self.model_part(longitude, latitude, height, stage(progress, 0.5, 0.8))
        budget = self.budget(
            longitude,
            latitude,
            to_wgs84.operation.accuracy,
            terrain.surroundings if terrain else None,
            terrain.height - terrain.ground if terrain else sites.height,
        )
        longitude, geoid = where_known(longitude, height), np.full(height.size, np.nan)
        if with_geoid:
            geoid = self._geoid(longitude, latitude, height, terrain, stage(progress, 0.8, 0.9))
        nothing = Deflection(*where_known(np.zeros((2, height.size)), height))
        correction, errors = nothing, budget.errors
        if self.control:
            rows = budget.by_correlation
            correction, errors, *_ = self.control.at(
                longitude, latitude, rows, stage(progress, 0.9, 1)
            )
        deviation = where_known(np.array([errors.deviation.xi, errors.deviation.eta]), height)
        return TotalDeflections(
            model - to_wgs84.deflection,
            terrain.deflection + self._underground(longitude, latitude, terrain)
            if terrain
            else nothing,
            correction,
            DeflectionErrors(
                Deflection(*deviation), where_known(errors.correlation_length, height)
            ),
            budget,
            height,
            terrain,
            to_wgs84,
            geoid,
        )

    def unaided_geoid(
        self, sites: Sites, computed: TotalDeflections | None, poll: Callable[[], None]
    ) -> UnaidedGeoid:
        """The national geoid, else that of ``computed``, which ``at`` gave for the same sites."""
        if self.national:
            return self.national.at(sites.crs, sites.x, sites.y, poll)
        computed = computed or self.at(sites, lambda fraction: poll(), with_geoid=True)
        return UnaidedGeoid(
            sites.crs,
            sites.x,
            sites.y,
            WGS84_DEGREES,
            computed.geoid,
            computed.budget.by_correlation,
            GLOBAL_GEOID_OFFSET,
        )

    def fit_control(
        self,
        deflections: ControlResiduals | None,
        benchmarks: ControlResiduals | None,
        progress: Progress,
    ) -> None:
        """Let control correct all later results."""
        if self.national and benchmarks:
            self.geoid_control = ControlCorrection([benchmarks], stage(progress, 0, 0.5))
            benchmarks, progress = None, stage(progress, 0.5, 1)
        if groups := [group for group in (deflections, benchmarks) if group]:
            self.control = ControlCorrection(groups, progress)
        if not self.national:
            self.geoid_control = self.control

    def model_part(
        self, longitude: Array, latitude: Array, height: Array, progress: Progress = no_progress
    ) -> Deflection:
        """The model's deflections on WGS 84, at metres above sea level."""
        anomaly = self.model_field.height_anomalies(
            longitude, latitude, height, stage(progress, 0, 0.8)
        )
        return self.model_field.deflections(
            longitude, latitude, height + anomaly, stage(progress, 0.8, 1)
        )

    def budget(
        self,
        longitude: Array,
        latitude: Array,
        datum_accuracy: float,
        surroundings: Surroundings | None,
        above_ground: Array,
    ) -> ErrorBudget:
        """The errors at places on WGS 84."""
        # EGM2008 has no short waves in Antarctica, which is no sign of flat land.
        least = np.where(latitude < ANTARCTICA, _SHORT_WAVES_OF_HILLS, 0)
        return error_budget(
            self.model.degree,
            np.maximum(self._short_waves.at(longitude, latitude), least),
            lacks_fine_gravity(longitude, latitude),
            datum_accuracy,
            surroundings,
            above_ground,
        )

    def _residual_terrain(
        self, sites: Sites, with_geoid: bool, progress: Progress, executor: Executor | None
    ) -> TerrainDeflections | None:
        if self.masses is None:
            return None
        x, y = sites.on_dem or sites.crs.to_system(self.masses.dem.crs, sites.x, sites.y)
        level = PotentialLevel(self.kind.value) if with_geoid else None
        return residual_terrain(
            self.masses, x, y, sites.height, self.model.degree, level, progress, executor
        )

    def _underground(
        self, longitude: Array, latitude: Array, terrain: TerrainDeflections
    ) -> Deflection:
        """What leads from the DEM's harmonic correction at the ground to the geoid's step at sea level.

        So the deflection there is the slope of the geoid, and better in the tunnels above it.
        """
        change = where_known(np.zeros((2, longitude.size)), longitude)
        top = terrain.ground - _NEAR_THE_GROUND
        share = np.clip((top - terrain.height) / np.maximum(top, _NEAR_THE_GROUND), 0, 1)
        deep = np.flatnonzero((share > 0) & np.isfinite(longitude))
        if (
            deep.size
            and terrain.surroundings
            and self._geoid_step
            and self.model.degree > _NEARLY_FULL_DEGREE
        ):
            by_series = _slope_of(self._geoid_step, longitude[deep], latitude[deep])
            gap = by_series - terrain.surroundings[deep].harmonic_correction(np.zeros(deep.size))
            change[:, deep] = share[deep] * [gap.xi, gap.eta]
        return Deflection(*change)

    def _geoid(
        self,
        longitude: Array,
        latitude: Array,
        height: Array,
        terrain: TerrainDeflections | None,
        progress: Progress,
    ) -> Array:
        """N = ζ(0) + V / γ + step, with the residual terrain's potential V at sea level.

        The step is −2πGρ h² / γ for the smooth terrain's height h. EGM2008's own series of it has
        just the model's waves, and so does better than the DEM. For the quasigeoid all is taken at
        the station instead, and h counts from there.
        """
        is_geoid = self.kind is GeoidKind.GEOID
        level = np.zeros_like(height) if is_geoid else height
        geoid = self.model_field.height_anomalies(longitude, latitude, level, progress)
        surroundings = terrain.surroundings if terrain else None
        if terrain:
            geoid = geoid + terrain.level_rise
        if (
            is_geoid
            and self._geoid_step
            and (self.model.degree > _NEARLY_FULL_DEGREE or not terrain)
        ):
            return geoid + self._geoid_step(longitude, latitude)
        return geoid + surroundings.harmonic_rise(level) if surroundings else geoid


def _slope_of(
    surface: Callable[[Array, Array], Array], longitude: Array, latitude: Array
) -> Deflection:
    """ξ = −∂N/∂north and η = −∂N/∂east, over 200 m."""
    north, east = 100 / EARTH_RADIUS * np.array([[-1, 1, 0, 0], [0, 0, -1, 1]])[:, :, None]
    around = longitude + east / np.cos(latitude), latitude + north
    heights = surface(*(part.ravel() for part in around)).reshape(4, -1)
    return Deflection(*(heights[::2] - heights[1::2]) / 200)
