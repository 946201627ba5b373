"""Total deflections for any algorithm, with all that the user must know about them."""

from __future__ import annotations

import copy

import numpy as np

from ...geodesy.deflections import (
    DeflectionErrors,
    ErrorBudget,
    GravityModel,
    Sites,
    TotalDeflections,
    TotalField,
    lacks_fine_gravity,
)
from ...geodesy.earth import ARCSECOND, Array, Progress, stage
from ...geodesy.formats import builtin_model, short_wave_map
from ...geodesy.masses import clearance
from ..framework import Run, tr
from ._control import Control
from ._datums import review_transformation
from ._masses import read_masses
from ._places import Places
from ._sources import TOTAL, datum_facts, terrain_source
from ._stations import Stations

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
        "the radius, should reach 25 km beyond the stations.",
        error=error / ARCSECOND,
    )


class Totals:
    """The run's DEM, if it has one, with a global model: the built-in one unless another is given."""

    def __init__(
        self, run: Run, model: GravityModel | None = None, underground: bool = False
    ) -> None:
        self._run, self._underground = run, underground
        masses = read_masses(run) if run.is_set("DEM") else None
        self.field = TotalField(model or builtin_model(), short_wave_map(), masses)
        self.facts: list[tuple[str, str]] = []
        """For a report: what the last result rests on."""
        if masses is None:
            run.warn(
                tr(
                    "There is no DEM, so all terrain finer than the global model is missing. In "
                    "mountains that costs 5″ and more; the stated errors allow for it."
                )
            )

    @property
    def source(self) -> str:
        """The value of the field defl_src."""
        field = self.field
        parts = [f"{field.model.name} to degree {field.model.degree}", "no DEM"]
        if field.masses and field.masses.radius:
            parts[1] = f"residual terrain of {terrain_source(self._run, field.masses.radius)}"
        if field.control:
            parts.append(f"control points: {field.control.used.sum()}")
        return TOTAL + ", ".join(parts)

    @property
    def _dem_names(self) -> list[str]:
        return [
            self._run.rasters[name].name for name in ("DEM", "FAR_DEM") if self._run.is_set(name)
        ]

    def add_control(self, control: Control, progress: Progress) -> None:
        """Let observed deflections correct all later results."""
        height = control.heights(self._run.text("CONTROL_HEIGHT_FIELD"))
        computed = self._reviewed(control, height, stage(progress, 0, 0.6), control.having(height))
        fit = self.field.fit_control(
            computed, control.observed, control.stated_errors(), stage(progress, 0.6, 1)
        )
        control.warn_of_blunders(fit.suspects)
        if fit.disagrees:
            self._run.warn(
                tr(
                    "Layer “{layer}” lies much farther from the model and the terrain than their "
                    "errors explain, and is used all the same. Check its signs, its unit, and that "
                    "its deflections are on the datum of its CRS.",
                    layer=control.name,
                )
            )

    def at(
        self, places: Places, height: Array | None, progress: Progress, among: Array | None = None
    ) -> TotalDeflections:
        """For the places of the mask ``among``, or all. A height of NaN is on the DEM."""
        result = self._reviewed(places, height, progress, among)
        known = np.isfinite(result.height)
        self.summarise(places, known, result.errors[known])
        return result

    def _reviewed(
        self, places: Places, height: Array | None, progress: Progress, among: Array | None = None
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
        result = self.field.at(Sites(places.crs, x, places.y, given, on_dem or None), progress)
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
        self.facts = [(tr("Global model"), model), (tr("Terrain"), tr("No DEM"))]
        if field.masses and field.masses.radius:
            on_dem = places.coordinates_in(self._run.rasters["DEM"].qgis_crs)
            reach = clearance(field.masses, on_dem[0][known], on_dem[1][known])
            terrain = tr(
                "{names}, reaching {reach:.1f} km beyond the stations; used within {radius:g} km",
                names=", ".join(self._dem_names),
                reach=reach / 1000,
                radius=field.masses.radius / 1000,
            )
            self.facts[1] = (tr("Terrain"), terrain)
        if field.control:
            self.facts.append((tr("Control points"), str(field.control.used.sum())))
        deviations = np.append(errors.deviation.xi, errors.deviation.eta) / ARCSECOND
        stated = tr(
            "±{least:.2f}″ to ±{most:.2f}″, correlated over {length:.1f} km",
            least=deviations.min(),
            most=deviations.max(),
            length=np.median(errors.correlation_length) / 1000,
        )
        self.facts += [(tr("Error of ξ and η"), stated), *datum_facts(places.crs)]
        for label, text in self.facts:
            self._run.note(f"{label}: {text}")
