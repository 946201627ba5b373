"""Heights of either kind where they meet a DEM, whose own count from the sea."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from ...geodesy.deflections import GroundOffsets, rough_geoid
from ...geodesy.earth import Array, InputError, ReferenceSystem, change_of_frame
from ...geodesy.formats import builtin_model
from ...geodesy.masses import MassModel
from ..framework import Form, tr
from ._crs import crs_parameter, reference_system
from ._places import Places
from ._points import STATION_HEIGHT, Points

STATION_HEIGHT_KIND = "station_hk"
"""The output field that says ``ellipsoidal`` if station_h is."""

_SWITCH = "ELLIPSOIDAL_HEIGHTS"
_SAME_ELLIPSOID = 5.0  # metres, which cost 0.04″


def declare_ellipsoidal_heights(form: Form) -> None:
    """Add ELLIPSOIDAL_HEIGHTS."""
    form.switch(_SWITCH, tr("The heights are ellipsoidal (GNSS)"))


def above_sea(
    places: Places, height: Array | None, ellipsoidal: bool | Array, masses: MassModel | None
) -> Array | None:
    """Heights above the sea, good to a metre or two. Warns if they seem of the other kind."""
    if height is None:
        return None
    return height - HeightKinds(places, height, masses).excess(ellipsoidal)


def handed_on(points: Points, height: Array, excess: Array) -> dict[str, Any]:
    """station_h from heights above the sea: in the kind of the input, which station_hk names."""
    ellipsoidal = points.run.switch(_SWITCH)
    columns: dict[str, Any] = {STATION_HEIGHT: height + excess}
    if ellipsoidal or points.find(STATION_HEIGHT_KIND):
        columns[STATION_HEIGHT_KIND] = ["ellipsoidal" if ellipsoidal else "levelled"] * len(points)
    return columns


def hands_on_ellipsoidal(points: Points) -> bool:
    """Whether an earlier algorithm wrote ellipsoidal heights into station_h."""
    has_fields = points.find(STATION_HEIGHT) and points.find(STATION_HEIGHT_KIND)
    return bool(has_fields) and "ellipsoidal" in points.texts(STATION_HEIGHT_KIND)


class HeightKinds:
    """The heights of some places against the geoid, and against the DEM if there is one.

    ``earth_centred`` is the geoid above WGS 84, for an algorithm that has its own and counts from
    that ellipsoid unless the DEM shows otherwise. After ``excess``, ``is_earth_centred`` says that
    the heights were taken to count from there although the layer's datum is a classical one.
    """

    def __init__(
        self,
        places: Places,
        height: Array | None,
        masses: MassModel | None,
        earth_centred: Array | None = None,
    ) -> None:
        self._places, self._run, self._masses = places, places.run, masses
        self._sea = np.zeros(len(places))
        self._height = np.full(len(places), np.nan) if height is None else height
        self._own_geoid = earth_centred
        self.is_earth_centred = False
        if isinstance(places, Points) and height is not None and np.isnan(height).all():
            places.warn_of_unused_heights()

    def excess(self, ellipsoidal: bool | Array) -> Array:
        """Metres by which the heights exceed those above the sea."""
        ellipsoidal = np.broadcast_to(ellipsoidal, self._sea.shape)
        if (geoid := self.matching_geoid(~ellipsoidal)) is not None:
            self._warn(
                tr(
                    "Layer “{layer}”: the heights lie about {metres:+.0f} m from the DEM, as the "
                    "geoid does from the ellipsoid. They seem to be ellipsoidal (GNSS) heights, "
                    "but are used as heights above the sea.",
                    layer=self._places.name,
                    metres=np.nanmedian(geoid),
                )
            )
        if not (ellipsoidal & self._places.located).any():
            return self._sea
        return np.where(ellipsoidal, np.nan_to_num(self._declared_geoid(ellipsoidal)), 0.0)

    def matching_geoid(self, among: Array) -> Array | None:
        """The geoid, above either ellipsoid, by which these heights lie off the DEM; or None."""
        offsets = self._offsets(among)
        if not offsets.may_hold_geoid:
            return None
        geoids = self._above_wgs84, self._above_layer
        return next((geoid for geoid in geoids if offsets.match(geoid, self._sea)), None)

    def _declared_geoid(self, among: Array) -> Array:
        offsets, run = self._offsets(among), self._run
        if run.algorithm.parameterDefinition("GNSS_CRS") and run.is_set("GNSS_CRS"):
            crs = crs_parameter(run, "GNSS_CRS")
            frame = reference_system(crs, run.label("GNSS_CRS"), run)
            is_layers = frame.datum_name == self._places.crs.datum_name
            geoid = self._above_layer if is_layers else self._above(frame)
        else:
            geoid = self._on_likelier_ellipsoid(offsets)
        if not offsets.match(self._sea, geoid):
            return geoid
        problem = tr(
            "Layer “{layer}”: the heights count as ellipsoidal, but lie on the DEM, although the "
            "geoid is at {metres:+.0f} m. They seem to be heights above the sea.",
            layer=self._places.name,
            metres=np.nanmedian(geoid),
        )
        if self._parameter == _SWITCH:
            self._warn(problem)
            return geoid
        # HEIGHT_KIND is ellipsoidal by default, so nobody may have meant it.
        self._warn(problem + " " + tr("For the deflections they stay on the DEM."))
        return self._sea

    def _on_likelier_ellipsoid(self, offsets: GroundOffsets) -> Array:
        places, wgs84, own = self._places, self._above_wgs84, self._above_layer
        gap = np.nanmax(np.abs(wgs84 - own))
        if gap < _SAME_ELLIPSOID:
            return own if self._own_geoid is None else wgs84
        is_shown = offsets.match(wgs84, own) or offsets.match(own, wgs84)
        self.is_earth_centred = (
            offsets.match(wgs84, own) if is_shown else self._own_geoid is not None
        )
        taken = tr(
            "Layer “{layer}”: ellipsoidal heights are taken to count from the ellipsoid of {datum}.",
            layer=places.name,
            datum="WGS 84" if self.is_earth_centred else places.crs.datum_name,
        )
        if is_shown:
            self._run.note(taken + " " + tr("That puts the stations on the DEM."))
        elif self.is_earth_centred:
            self._run.note(taken)
        else:
            doubt = tr("Those from GNSS differ from that by {gap:.0f} m.", gap=gap)
            self._run.warn(f"{taken} {doubt}")
        return wgs84 if self.is_earth_centred else own

    @property
    def _parameter(self) -> str:
        return _SWITCH if self._run.algorithm.parameterDefinition(_SWITCH) else "HEIGHT_KIND"

    def _warn(self, problem: str) -> None:
        name = self._parameter
        advice = tr("Check “{label}” ({name}).", label=self._run.label(name), name=name)
        self._run.warn(f"{problem} {advice}")

    def _offsets(self, among: Array) -> GroundOffsets:
        height = np.where(among, self._height, np.nan)
        if self._masses is None or np.isnan(height).all():
            return GroundOffsets(np.full_like(height, np.nan), self._sea)
        x, y = self._places.coordinates_in(self._run.rasters["DEM"].qgis_crs)
        return GroundOffsets.of(self._masses.dem, x, y, height, self._run.poll)

    @cached_property
    def _greenwich(self) -> tuple[Array, Array]:
        return self._places.crs.to_greenwich(self._places.x, self._places.y)

    @cached_property
    def _above_wgs84(self) -> Array:
        if self._own_geoid is not None:
            return self._own_geoid
        return rough_geoid(builtin_model(), *self._greenwich, lambda fraction: self._run.poll())

    @cached_property
    def _above_layer(self) -> Array:
        try:
            return self._above(self._places.crs)
        except InputError:  # nobody has heights above an ellipsoid whose place is unknown
            return self._above_wgs84

    def _above(self, frame: ReferenceSystem) -> Array:
        if frame.is_earth_centred:
            return self._above_wgs84
        places = self._places
        x, y = places.crs.to_system(frame, places.x, places.y)
        change = change_of_frame(frame, ReferenceSystem("EPSG:4326"), x, y)
        return self._above_wgs84 - change.height_change(*self._greenwich)
