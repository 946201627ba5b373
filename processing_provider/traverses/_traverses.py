"""The traverses of a point layer, with their backsights and check points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geodesy.earth import Array, Deflection, InputError
from ...geodesy.survey import SHORTEST_LEG, bridge_deflections
from ..framework import tr
from ..inputs import Points, in_order
from ._line_stations import LineStations


@dataclass(frozen=True)
class TraverseStations:
    name: str
    members: Array  # indices into the layer, in the order of travel
    deflection: Deflection
    has_deflection: Array  # false where the neighbours' was used to carry the traverse through


def read_traverses(points: Points, height: Array, deflection: Deflection) -> list[TraverseStations]:
    run = points.run
    fields = {"xi": run.text("XI_FIELD"), "eta": run.text("ETA_FIELD")}
    known = np.isfinite(deflection.size)
    lacking = tr("No value in “{xi}” or “{eta}”. Compute the deflections first.", **fields)
    if not run.is_set("DEM"):
        lacking += " " + tr("Or choose a DEM, and they are computed here.")
    usable = points.set_aside(np.isnan(height), points.located, tr("No height."))

    order_field, traverse_field = run.text("ORDER_FIELD"), run.text("TRAVERSE_FIELD")
    if isinstance(points, LineStations):
        order_field, traverse_field = "order", "traverse"
    keys = points.order_keys(order_field)
    no_order = np.array([key is None for key in keys])
    usable = points.set_aside(no_order, usable, tr("No value in “{field}”.", field=order_field))
    names = np.array(points.texts(traverse_field) if traverse_field else [""] * len(points))
    if (names != "").any():
        problem = tr("No value in “{field}”.", field=traverse_field)
        usable = points.set_aside(names == "", usable, problem)
    usable = points.set_aside(~np.isin(names, names[known & usable]), usable, lacking)
    distinct, counts = np.unique(names[usable], return_counts=True)
    problem = tr("A traverse needs at least two stations.")
    usable = points.set_aside(np.isin(names, distinct[counts < 2]), usable, problem)
    bridged = tr("Left without a result (NULL); the traverse runs on with its neighbours' values.")
    points.warn(usable & ~known, f"{lacking} {bridged}")

    traverses = []
    for name in dict.fromkeys(names[usable].tolist()):
        members, lengths = in_order(points, usable & (names == name), keys)
        filled = bridge_deflections(deflection[members], np.append(0, np.cumsum(lengths)))
        traverses.append(TraverseStations(name, members, filled, known[members]))
    return traverses


class Companions:
    """Backsights or check points, in the stations' CRS."""

    def __init__(self, stations: Points, name: str, needs_heights: bool) -> None:
        run = stations.run
        self._stations = stations
        self.points = points = Points(run, name)
        self.x, self.y = points.coordinates_in(stations.qgis_crs)
        field = run.text(f"{name}_HEIGHT_FIELD") or points.find(run.text("HEIGHT_FIELD"))
        heights = points.required_heights(field) if needs_heights else points.heights(field)
        self.height = np.full(len(points), np.nan) if heights is None else heights
        self._places = stations.crs.to_geocentric(self.x, self.y)

    def distances(self, station: int) -> Array:
        """Horizontal metres from a station to each point; infinite for those without a place."""
        place = self._stations.places[station]
        return np.nan_to_num(np.linalg.norm(self._places - place, axis=1), nan=np.inf)

    def backsight(self, traverse: TraverseStations) -> int | None:
        """The point that bears the traverse's name, or else the nearest to its first station."""
        distances = self.distances(traverse.members[0])
        field = self.points.find(self.points.run.text("TRAVERSE_FIELD"))
        if field:
            distances[np.array(self.points.texts(field)) != traverse.name] = np.inf
        if np.isinf(distances).all():
            message = tr(
                "Layer “{layer}” has no backsight for traverse “{name}”; a level sight is assumed.",
                layer=self.points.name,
                name=traverse.name,
            )
            self.points.run.warn(message)
            return None
        distances[distances < SHORTEST_LEG] = np.inf
        if np.isinf(distances).all():
            raise InputError(
                "Layer “{layer}”: the backsight must lie apart from the first station.",
                layer=self.points.name,
            )
        nearest = int(distances.argmin())
        if np.isnan(self.height[nearest]):
            raise self.points.error([nearest], tr("No height."))
        return nearest
