"""h_ellips and h_level of corrected traverses, and the geoid between them."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...geodesy.deflections import Sites
from ...geodesy.earth import (
    Array,
    Deflection,
    InputError,
    Progress,
    ReferenceSystem,
    change_of_frame,
    where_known,
)
from ...geodesy.survey import (
    CorrectedTraverse,
    HeightErrors,
    ShiftResponse,
    geoid_along,
    heights_of_both_kinds,
)
from ..framework import tr
from ..inputs import Points, Totals
from ..outputs import Columns
from ._station_deflections import StationDeflections
from ._traverses import TraverseStations

_LARGEST_GEOID_HEIGHT = 1000.0  # old datums of islands lie hundreds of metres off


class CorrectedHeights:
    """``facts`` tell the report where the geoid comes from, and how well it is known."""

    def __init__(
        self,
        points: Points,
        stations: StationDeflections,
        traverses: list[TraverseStations],
        progress: Progress,
    ) -> None:
        self._points, self._stations = points, stations
        self._geoid, self._deviation = np.full((2, len(points)), np.nan)
        self._heights = np.full((2, len(points)), np.nan)
        is_converted = np.array([not stations.ellipsoidal, stations.ellipsoidal])
        self.errors = HeightErrors(np.full((2, len(points)), np.nan), is_converted)
        self._slope_deviation = np.zeros(len(points))
        self._is_computed, self._has_dem = np.zeros(len(points), bool), points.run.is_set("DEM")
        self._tilt, self._to_wgs84 = Deflection.zeros(len(points)), np.zeros(len(points))
        self._sources: list[str] = []
        if points.find("geoid_h"):
            self._read_field()
        lacking = [each.members for each in traverses if np.isnan(self._geoid[each.members]).all()]
        try:
            self._place_datum()
            if lacking:
                self._compute(lacking, progress)
        except InputError as error:  # the shifts need no geoid, so they are still worth having
            if lacking:
                self._sources.append(tr("Not known. {reason}", reason=error))
                points.run.warn(
                    tr(
                        "There is no geoid, so h_ellips and h_level are NULL. {reason}",
                        reason=error,
                    )
                )

    def _read_field(self) -> None:
        points = self._points
        geoid = points.numbers("geoid_h") + points.datum_change[1]
        absurd = np.abs(geoid) > _LARGEST_GEOID_HEIGHT
        points.warn(absurd, tr("The value in “geoid_h” is impossible and counts as missing."))
        self._geoid = np.where(absurd, np.nan, geoid)
        if points.find("geoid_h_sd"):
            self._deviation = where_known(points.numbers("geoid_h_sd"), self._geoid)
        if np.isfinite(self._geoid).any():
            self._sources.append(tr("The field “geoid_h”"))

    def _place_datum(self) -> None:
        points = self._points
        if not points.crs.is_earth_centred:
            change = change_of_frame(points.crs, ReferenceSystem("EPSG:4326"), points.x, points.y)
            place = points.crs.to_greenwich(points.x, points.y)
            self._tilt, self._to_wgs84 = change.tilt(*place), change.height_change(*place)

    def _compute(self, traverses: list[Array], progress: Progress) -> None:
        points, run = self._points, self._points.run
        totals = Totals(run)
        on_dem = np.zeros(len(points), bool)
        if masses := totals.field.masses:
            on_dem = masses.covers(*points.coordinates_in(run.rasters["DEM"].qgis_crs))
        wanted = np.zeros(len(points), bool)
        for members in traverses:
            wanted[members[on_dem[members]] if masses else members[0]] = True
        if not wanted.any():
            raise InputError("The stations lie outside the DEM.")
        computed = None
        if not masses:  # unreviewed, since doubts about the model's deflections do not apply
            x = np.where(wanted, points.x, np.nan)
            sites = Sites(points.crs, x, points.y, np.zeros(len(points)))
            computed = totals.field.at(sites, lambda fraction: run.poll(), True)
        found = totals.geoid_at(points, self._stations.above_sea, progress, wanted, computed)
        self._geoid = np.where(wanted, found.height, self._geoid)
        self._deviation = np.where(wanted, found.deviation, self._deviation)
        self._slope_deviation = np.nan_to_num(found.slope_deviation) * wanted
        self._is_computed = wanted
        self._sources.append(
            tr("EGM2008 and the terrain")
            if masses
            else tr("EGM2008 at the first station, carried on by the deflections")
        )

    def add(self, traverse: TraverseStations, result: CorrectedTraverse, end_fixed: bool) -> None:
        members, ellipsoidal = traverse.members, self._stations.ellipsoidal
        tilt = self._tilt[members]
        geoid = geoid_along(result, self._geoid[members], traverse.deflection + tilt)
        heights = heights_of_both_kinds(result, geoid, tilt, ellipsoidal, end_fixed)
        if self._stations.is_earth_centred:
            heights -= self._to_wgs84[members[0]]
        self._heights[:, members] = np.where(traverse.has_deflection, heights, np.nan)

    def add_errors(
        self, traverse: TraverseStations, response: ShiftResponse, end_fixed: bool
    ) -> None:
        """Where the geoid comes from the same deflections, their errors leave a levelled height."""
        members, stations, chainage = traverse.members, self._stations, response.sights.chainage
        has_geoid, slope = np.isfinite(self._geoid[members]), self._slope_deviation[members].max()
        if not has_geoid.any():
            return
        is_computed = self._is_computed[members].any()
        if is_computed and (not self._has_dem or stations.fetched[members].all()):
            has_geoid, slope = np.arange(members.size) == has_geoid.argmax(), 0.0
        errors = response.carried(
            partial(response.heights, has_geoid=has_geoid, ellipsoidal=stations.ellipsoidal),
            stations.errors[members],
            traverse.has_deflection,
            lambda _: self._points.run.poll(),
        )
        level = np.fmax.reduce(self._deviation[members])
        if stations.ellipsoidal:
            errors[1] = np.hypot(np.nan_to_num(errors[1]), np.hypot(level, slope * chainage))
        else:
            # A fixed end moves the slope's error from the levelled heights to the ellipsoidal.
            to_end = np.minimum(chainage, chainage[-1] - chainage) if end_fixed else chainage
            added = np.hypot(level, slope * chainage * end_fixed)
            errors = np.hypot([np.nan_to_num(errors[0]), errors[1]], [added, slope * to_end])
        self.errors.deviations[:, members] = where_known(errors, self._heights[:, members])

    @property
    def columns(self) -> Columns:
        return dict(zip(("h_ellips", "h_level"), self._heights))

    @property
    def facts(self) -> list[tuple[str, str]]:
        field = "h_level" if self._stations.ellipsoidal else "h_ellips"
        known = tr("As good as the geoid heights, whose error is not stated")
        if np.isfinite(self._deviation).any():
            known = tr(
                "±{error:.2f} m, nearly all of it common to the stations. A national height datum "
                "lies decimetres off a global geoid.",
                error=np.nanmax(self._deviation),
            )
        return [
            (tr("Geoid"), "; ".join(self._sources)),
            (tr("Absolute values of {field}", field=field), known),
        ]
