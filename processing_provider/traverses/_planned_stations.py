"""Stations along planned lines, on the ground or in tunnels, and their deflections."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...geodesy.deflections import DeflectionErrors
from ...geodesy.earth import Array, Deflection
from ...geodesy.masses import MassModel, deflections_at_points
from ...geodesy.survey import stations_along, tunnel_heights
from ..framework import tr
from ..inputs import (
    LOW_COVERAGE,
    TERRAIN_PART,
    HeightKinds,
    LineLayer,
    Places,
    Totals,
    coverage_problem,
    datum_facts,
    read_masses,
    terrain_source,
    transform,
)

_RADIUS_FOR_THE_GROUND = 100.0  # any radius finds the ground, and a small one is quick


class PlannedDeflections(NamedTuple):
    """``facts`` tell the report what they rest on. Heights are metres above sea level."""

    deflection: Deflection
    errors: DeflectionErrors
    height: Array
    ground: Array
    source: str
    facts: list[tuple[str, str]]


class PlannedStations:
    """``part_of`` is each station's part of the lines, and ``order`` its number in that part."""

    def __init__(self, lines: LineLayer) -> None:
        self._lines, self._run = lines, lines.run
        longest_leg = lines.run.number("LEG_LENGTH")
        laid = [stations_along(lines.crs, x, y, longest_leg) for _, (x, y, _) in lines.parts]
        self.x, self.y, self.chainage = np.hstack(laid)
        counts = [part[0].size for part in laid]
        self.part_of = np.repeat(np.arange(len(laid)), counts)
        self.order = np.concatenate([np.arange(1, count + 1) for count in counts])
        self._feature_of = np.array([feature for feature, _ in lines.parts])[self.part_of]
        dem = lines.run.rasters["DEM"]
        self._on_dem = transform(lines.run, self.x, self.y, lines.qgis_crs, dem.qgis_crs)

    def terrain_part(self) -> PlannedDeflections:
        run, lines, model = self._run, self._lines, read_masses(self._run)
        result = deflections_at_points(model, *self._on_dem, progress=run.progress(0, 0.45))
        height = self._heights(result.height, model)
        low = np.isin(np.arange(len(lines)), self._feature_of[result.coverage < LOW_COVERAGE])
        lines.warn(low, coverage_problem(result.coverage, result.radius))
        if run.switch("TUNNEL"):
            progress = run.progress(0.45, 0.9)
            result = deflections_at_points(model, *self._on_dem, height, progress=progress)
        reach = tr("Terrain part of the deflection, within {radius:.0f} m.", radius=result.radius)
        facts = [(tr("Deflections"), reach), *datum_facts(lines.crs)]
        for label, text in facts:
            run.note(f"{label}: {text}")
        return PlannedDeflections(
            result.deflection,
            DeflectionErrors(Deflection.unknown(height.size), np.full(height.size, np.nan)),
            result.height,
            result.ground,
            TERRAIN_PART + terrain_source(run, result.radius),
            facts,
        )

    def total(self) -> PlannedDeflections:
        run, lines = self._run, self._lines
        totals = Totals(run, underground=run.switch("TUNNEL"))
        nearby = replace(totals.required_masses, radius=_RADIUS_FOR_THE_GROUND)
        ground = deflections_at_points(nearby, *self._on_dem, progress=run.progress(0, 0.05)).ground
        height = self._heights(ground, nearby)
        labels = [
            f"{lines.labels[feature]}/{order}"
            for feature, order in zip(self._feature_of, self.order)
        ]
        places = Places(run, lines.name, labels, lines.qgis_crs, self.x, self.y)
        total = totals.at(places, height, run.progress(0.05, 0.9))
        return PlannedDeflections(
            total.deflection, total.errors, height, ground, totals.source, totals.facts
        )

    def _heights(self, ground: Array, masses: MassModel) -> Array:
        """On the ground, which must be known throughout, or along the tunnels."""
        run, lines = self._run, self._lines
        if np.isnan(ground).any():
            dem = run.rasters["DEM"].name
            problem = tr("The line leaves the DEM “{dem}”, or crosses a void.", dem=dem)
            raise lines.error(np.unique(self._feature_of[np.isnan(ground)]), problem)
        if not run.switch("TUNNEL"):
            return ground
        height = ground.copy()
        for part, (_, (_, _, z)) in enumerate(lines.parts):
            own = self.part_of == part
            portals = lines.heights(z[[0, -1]])
            has_z = np.nan_to_num(z).any()
            if has_z:
                portals = self._above_sea(np.flatnonzero(own)[[0, -1]], portals, masses)
            height[own] = tunnel_heights(
                self.chainage[own], ground[own], portals if has_z else None
            )
        return height

    def _above_sea(self, ends: Array, height: Array, masses: MassModel) -> Array:
        """A design's heights count from the sea, unless the DEM shows that the portals' do not."""
        run, lines = self._run, self._lines
        labels = [lines.labels[feature] for feature in self._feature_of[ends]]
        portals = Places(run, lines.name, labels, lines.qgis_crs, self.x[ends], self.y[ends])
        kinds = HeightKinds(portals, height, masses)
        if run.choice("HEIGHT_KIND") == 1:
            return height - kinds.excess(False)
        if (geoid := kinds.matching_geoid(portals.located)) is None:
            return height
        run.note(tr("The portals' Z is ellipsoidal. The output's heights are above the sea."))
        return height - geoid
