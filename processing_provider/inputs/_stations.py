"""Stations on a DEM: placing them there, and telling the user what is doubtful about them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...geodesy.earth import FOOT, Array, Progress
from ...geodesy.masses import (
    LARGEST_DEFAULT_RADIUS,
    MassModel,
    TerrainDeflections,
    clearances,
    default_radius,
    deflections_at_points,
)
from ..framework import tr
from ._crs import transform
from ._height_kinds import HeightKinds
from ._places import Places
from ._points import Points

_FAR_FROM_GROUND = 50
LOW_COVERAGE = 0.95


class Stations:
    """Points in the DEM's CRS. ``x`` is NaN for those that cannot be computed."""

    def __init__(self, points: Places, model: MassModel, height: Array | None) -> None:
        self.points = points
        self._model, self._dem = model, points.run.rasters["DEM"]
        self.height = height
        self.excess = np.zeros(len(points))
        """Metres by which the layer's heights exceed ``height``, which is above the sea."""
        self.usable = points.located
        if self.height is None:
            points.run.note(
                tr(
                    "Layer “{layer}” has no heights: its points stand on the DEM.",
                    layer=points.name,
                )
            )
        else:
            self.usable = points.set_aside(np.isnan(self.height), self.usable, tr("No height."))
        x, self.y = points.coordinates_in(self._dem.qgis_crs)
        outside = ~model.covers(x, self.y)
        problem = tr("Outside the DEM “{dem}”.", dem=self._dem.name)
        if outside.all():
            swapped = transform(points.run, points.y, points.x, points.qgis_crs, self._dem.qgis_crs)
            problem += " " + (
                tr("East and north seem to be swapped.")
                if model.covers(*swapped).any()
                else tr("Check the CRS of both layers.")
            )
        self.usable = points.set_aside(outside, self.usable, problem)
        self.x = np.where(self.usable, x, np.nan)

    @classmethod
    def read(
        cls, points: Points, model: MassModel, field: str, geoid: Array | None = None
    ) -> Stations:
        """With the heights of a field or Z, which are of the kind that ELLIPSOIDAL_HEIGHTS says.

        ``geoid`` is an algorithm's own, above WGS 84.
        """
        height = points.heights(field)
        kinds = HeightKinds(points, height, model, geoid)
        excess = kinds.excess(points.run.switch("ELLIPSOIDAL_HEIGHTS"))
        stations = cls(points, model, None if height is None else height - excess)
        stations.excess = excess
        return stations

    def review(self, result: TerrainDeflections, underground: bool = False) -> None:
        """Warn of voids, and of heights far from the ground."""
        points = self.points
        problem = tr("The DEM “{dem}” has no data there.", dem=self._dem.name)
        self.usable = points.set_aside(np.isnan(result.ground), self.usable, problem)
        self._note_far_stations()
        if not underground:
            self._review_heights(result.height, result.ground)

    def _note_far_stations(self) -> None:
        if self._model.far_dem is None:
            return
        run = self.points.run
        on_dem = replace(self._model, far_dem=None).has_heights(self.x, self.y, run.poll)
        if (far := self.usable & ~on_dem).any():
            problem = tr(
                "Only the far DEM “{dem}” has heights there, so the result is as coarse as it is.",
                dem=run.rasters["FAR_DEM"].name,
            )
            run.note(self.points.describe(far, problem))

    def disc_columns(self, result: TerrainDeflections) -> dict[str, Any]:
        return {"radius": np.where(self.usable, result.radius, np.nan), "coverage": result.coverage}

    def _review_heights(self, height: Array, ground: Array) -> None:
        gap = np.abs(height - ground)
        far = gap > _FAR_FROM_GROUND
        if not far.any():
            return
        ratio = np.median(height[far] / np.maximum(ground[far], 1))
        in_feet = min(abs(ratio * FOOT - 1), abs(ratio / FOOT - 1)) < 0.1
        problem = tr(
            "The height is up to {gap:.0f} m from the DEM and is used as given.",
            gap=np.nanmax(gap),
        )
        advice = (
            tr("One of the two seems to be in feet: check the units of the heights.")
            if in_feet
            else tr("That is right in a tunnel or on a sharp summit; otherwise check the heights.")
        )
        self.points.warn(far, f"{problem} {advice}")


def terrain_at(
    model: MassModel, groups: list[Stations], progress: Progress, **options: Any
) -> list[TerrainDeflections]:
    """The reviewed terrain part for each group. They are computed together to share one radius."""
    x, y, height = np.hstack(
        [
            [
                group.x,
                group.y,
                np.full_like(group.x, np.nan) if group.height is None else group.height,
            ]
            for group in groups
        ]
    )
    result = deflections_at_points(model, x, y, height, progress=progress, **options)
    ends = np.cumsum([0, *(group.x.size for group in groups)])
    results = [result[start:end] for start, end in zip(ends, ends[1:])]
    for group, part in zip(groups, results):
        group.review(part)
        group.points.warn(
            part.coverage < LOW_COVERAGE, coverage_problem(part.coverage, part.radius)
        )
    note_limiting_station(model, groups, result.radius)
    return results


def note_limiting_station(model: MassModel, groups: list[Stations], radius: float) -> None:
    """Name the reviewed station, if any, that keeps the default radius as small as it is."""
    if model.radius or radius >= LARGEST_DEFAULT_RADIUS:
        return
    distances = [
        np.where(group.usable, clearances(model, group.x, group.y), np.inf) for group in groups
    ]
    group, own = min(zip(groups, distances), key=lambda pair: pair[1].min())
    nearest = own.argmin()
    if default_radius(model, group.x[[nearest]], group.y[[nearest]]) <= radius:
        group.points.run.note(
            tr(
                "Layer “{layer}”, {name}: nearest to the terrain's edge, it limits the radius of "
                "all stations to {radius:.0f} m.",
                layer=group.points.name,
                name=group.points.labels[nearest],
                radius=radius,
            )
        )


def coverage_problem(coverage: Array, radius: float) -> str:
    """The warning for discs that the terrain does not fill."""
    return tr(
        "Low coverage: the DEM fills as little as {share:.0%} of the disc of radius {radius:.0f} m. "
        "The attraction of the missing terrain is not in the result. Add a far DEM; "
        "“Download a DEM” fetches one.",
        share=np.nanmin(coverage),
        radius=radius,
    )
