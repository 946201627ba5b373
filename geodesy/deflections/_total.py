"""Total deflections: a global model, the residual terrain, and a correction from control."""

from __future__ import annotations

import math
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
from ..masses import MassModel, Surroundings, TerrainDeflections, deflections_at_points
from ._control import ControlCorrection
from ._correlated_errors import DeflectionErrors
from ._datums import Transformed, change_of_datum
from ._error_model import ErrorBudget, error_budget
from ._gravity_coverage import ANTARCTICA, lacks_fine_gravity
from ._gravity_model import GravityModel
from ._model_field import ModelField
from ._world_map import WorldMap

WGS84_DEGREES = ReferenceSystem("EPSG:4326")

_RADIUS_IN_WAVELENGTHS = 2.2
_LARGEST_DEFAULT_RADIUS = 166_700.0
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

    @property
    def deflection(self) -> Deflection:
        return self.model + self.terrain + self.control

    @property
    def geographic(self) -> tuple[Array, Array]:
        """Longitude and latitude on WGS 84."""
        return np.radians(self.to_wgs84.x), np.radians(self.to_wgs84.y)


class TotalField:
    """The one source of total deflections. Without ``masses`` it gives the model's alone."""

    def __init__(
        self, model: GravityModel, short_waves: WorldMap, masses: MassModel | None = None
    ) -> None:
        self.model, self.model_field, self._short_waves = model, ModelField(model), short_waves
        if masses and masses.radius is None:
            # A fixed radius keeps each station's result independent of the others.
            wavelength = math.tau * EARTH_RADIUS / model.degree
            radius = min(round(_RADIUS_IN_WAVELENGTHS * wavelength, -3), _LARGEST_DEFAULT_RADIUS)
            masses = replace(masses, radius=radius)
        self.masses = masses
        self.control: ControlCorrection | None = None

    def at(self, sites: Sites, progress: Progress = no_progress) -> TotalDeflections:
        """NaN for a station off the DEM or in a void of it."""
        to_wgs84 = change_of_datum(sites.crs, WGS84_DEGREES, sites.x, sites.y)
        longitude, latitude = np.radians(to_wgs84.x), np.radians(to_wgs84.y)
        terrain = self._residual_terrain(sites, stage(progress, 0, 0.5))
        height = where_known(terrain.height if terrain else np.nan_to_num(sites.height), longitude)
        model = self.model_part(longitude, latitude, height, stage(progress, 0.5, 0.9))
        budget = self.budget(
            longitude,
            latitude,
            to_wgs84.operation.accuracy,
            terrain.surroundings if terrain else None,
            terrain.height - terrain.ground if terrain else sites.height,
        )
        nothing = Deflection(*where_known(np.zeros((2, height.size)), height))
        correction, errors = nothing, budget.errors
        if self.control:
            correction, errors = self.control.at(
                where_known(longitude, height), latitude, budget, stage(progress, 0.9, 1)
            )
        deviation = where_known(np.array([errors.deviation.xi, errors.deviation.eta]), height)
        return TotalDeflections(
            model - to_wgs84.deflection,
            nothing + terrain.deflection if terrain else nothing,
            correction,
            DeflectionErrors(
                Deflection(*deviation), where_known(errors.correlation_length, height)
            ),
            budget,
            height,
            terrain,
            to_wgs84,
        )

    def fit_control(
        self,
        computed: TotalDeflections,
        observed: Deflection,
        stated_errors: Deflection | None,
        progress: Progress = no_progress,
    ) -> ControlCorrection:
        """Let control correct all later results. ``computed`` is what ``at`` gave for its places.

        Observed minus computed is the same on any datum, so the control may have its own.
        """
        residuals = observed - (computed.model + computed.terrain)
        self.control = ControlCorrection(
            *computed.geographic, residuals, stated_errors, computed.budget, progress
        )
        return self.control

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

    def _residual_terrain(self, sites: Sites, progress: Progress) -> TerrainDeflections | None:
        if self.masses is None:
            return None
        x, y = sites.on_dem or sites.crs.to_system(self.masses.dem.crs, sites.x, sites.y)
        return deflections_at_points(
            self.masses, x, y, sites.height, beyond_degree=self.model.degree, progress=progress
        )
