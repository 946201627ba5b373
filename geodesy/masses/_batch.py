"""The sum over all masses for a batch of stations: one independent, picklable job."""

from __future__ import annotations

import enum
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..earth import Array
from ._interfaces import Interface, Relief, StationValues
from ._layout import Layout
from ._model import Surface
from ._near_zones import NearCells, PrismZone, SmoothZone
from ._sectors import Sectors
from ._zones import Blocks, BlockZone, PlaneStations, Zone


class PotentialLevel(enum.Enum):
    """Where the residual terrain's potential is wanted."""

    SEA_LEVEL = 0
    STATION = 1


@dataclass(frozen=True)
class Group:
    """What the batches of neighbouring stations share."""

    layout: Layout
    interfaces: list[Interface]
    surface: Surface
    near: NearCells
    far: list[Blocks]
    wants_vertical_attraction: bool
    sectors: Sectors | None
    potential_level: PotentialLevel | None


class Sums(NamedTuple):
    """For the stations ``members``. Attractions are over G, north then east."""

    members: Array
    values: Array  # rows: attraction north, east and up, then height, ground, coverage, potential
    by_sector: Array | None  # (north or east, station, ring, sector)


@dataclass(frozen=True)
class Batch:
    group: Group
    members: Array
    stations: PlaneStations
    north: Array

    def __call__(self) -> Sums:
        group, stations = self.group, self.stations
        near_zone = SmoothZone if group.surface is Surface.SMOOTH else PrismZone
        near = near_zone(group.near, group.layout, stations)
        below = {name: near.under_stations(name) for name in near.stacks if name != "missing"}
        given = stations.heights[:, None]
        height = np.where(np.isnan(given), below["ground"], given)
        at_stations = StationValues(height.astype(np.float32), below, group.sectors is not None)

        totals, by_sector = np.zeros((6, len(height))), []
        for zone in self._zones(near):
            first, *others = group.interfaces
            attraction = first.attraction(zone, at_stations)
            attraction *= np.float32(first.jump)
            for interface in others:
                attraction += interface.attraction(zone, at_stations) * np.float32(interface.jump)
            totals[:2] += zone.total(attraction)
            totals[2] += (
                self._vertical_attraction(zone, at_stations)
                if group.wants_vertical_attraction
                else np.nan
            )
            totals[3] += zone.area.sum(axis=1)
            if "missing" in zone.stacks:
                totals[4] += zone.total(zone.values("missing")[0])
            totals[5] += self._potential(zone, at_stations) if group.potential_level else np.nan
            if group.sectors:
                by_sector.append(
                    group.sectors.sums(zone, self._turned(attraction * zone.area), self.north)
                )
        upward, area, missing, potential = totals[2:]
        northward, eastward = self._turned(totals[:2, :, None])[..., 0]
        coverage = np.clip(1 - missing / area, 0, 1)
        values = np.array(
            [northward, eastward, upward, height[:, 0], below["ground"][:, 0], coverage, potential]
        )
        values[:, group.near.is_missing(stations.cells, np.isfinite(stations.heights))] = np.nan
        return Sums(self.members, values, np.sum(by_sector, axis=0) if by_sector else None)

    def _zones(self, near: Zone) -> Iterator[Zone]:
        yield near
        for blocks in self.group.far:
            yield BlockZone(blocks, self.group.layout, self.stations)

    def _vertical_attraction(self, zone: Zone, at_stations: StationValues) -> Array | float:
        return sum(
            interface.jump * zone.total(interface.vertical_attraction(zone, at_stations))
            for interface in self.group.interfaces
            if isinstance(interface, Relief) and not interface.is_deep
        )

    def _potential(self, zone: Zone, at_stations: StationValues) -> Array:
        """Faded out over the outer half of the disc, whose hard edge would leave centimetres."""
        group = self.group
        height = at_stations.height if group.potential_level is PotentialLevel.STATION else 0.0
        outward = np.clip(2 * np.sqrt(zone.square) / group.layout.radius - 1, 0, 1)
        potential = sum(
            np.float32(interface.jump) * interface.potential(zone, at_stations, height)
            for interface in group.interfaces
        )
        return zone.total(potential * (1 - outward * outward * (3 - 2 * outward)))

    def _turned(self, attraction: Array) -> Array:
        """From the plane's x and y to true north and east."""
        north_x, north_y = self.north[:, :, None]
        return np.array(
            [
                attraction[0] * north_x + attraction[1] * north_y,
                attraction[0] * north_y - attraction[1] * north_x,
            ]
        )
