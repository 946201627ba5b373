"""The sum over all masses for a batch of stations: one independent, picklable job."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..earth import Array
from ._interfaces import Footing, Interface, Relief
from ._layout import Layout
from ._model import Surface
from ._near_zones import NearCells, PrismZone, SmoothZone
from ._sectors import Sectors
from ._zones import Blocks, BlockZone, PlaneStations, Zone


@dataclass(frozen=True)
class Group:
    """What the batches of neighbouring stations share."""

    layout: Layout
    interfaces: list[Interface]
    surface: Surface
    near: NearCells
    far: list[Blocks]
    wants_lift: bool
    sectors: Sectors | None


class Sums(NamedTuple):
    """For the stations ``members``. Pulls are attractions over G, north then east."""

    members: Array
    values: Array  # rows: pull north, pull east, upward pull, height, ground, coverage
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
        footing = Footing(height.astype(np.float32), below, group.sectors is not None)

        totals, by_sector = np.zeros((5, len(height))), []
        for zone in self._zones(near):
            first, *others = group.interfaces
            pull = first.pull(zone, footing) * np.float32(first.jump)
            for interface in others:
                pull += interface.pull(zone, footing) * np.float32(interface.jump)
            totals[:2] += zone.total(pull)
            totals[2] += self._lift(zone, footing) if group.wants_lift else np.nan
            totals[3] += zone.area.sum(axis=1)
            if "missing" in zone.stacks:
                totals[4] += zone.total(zone.values("missing")[0])
            if group.sectors:
                by_sector.append(
                    group.sectors.sums(zone, self._turned(pull * zone.area), self.north)
                )
        lift, area, missing = totals[2:]
        pull_north, pull_east = self._turned(totals[:2, :, None])[..., 0]
        coverage = np.clip(1 - missing / area, 0, 1)
        values = np.array(
            [pull_north, pull_east, lift, height[:, 0], below["ground"][:, 0], coverage]
        )
        values[:, group.near.is_missing(stations.cells)] = np.nan
        return Sums(self.members, values, np.sum(by_sector, axis=0) if by_sector else None)

    def _zones(self, near: Zone) -> Iterator[Zone]:
        yield near
        for blocks in self.group.far:
            yield BlockZone(blocks, self.group.layout, self.stations)

    def _lift(self, zone: Zone, footing: Footing) -> Array | float:
        return sum(
            interface.jump * zone.total(interface.lift(zone, footing))
            for interface in self.group.interfaces
            if isinstance(interface, Relief) and not interface.is_deep
        )

    def _turned(self, pull: Array) -> Array:
        """From the plane's x and y to true north and east."""
        north_x, north_y = self.north[:, :, None]
        return np.array(
            [pull[0] * north_x + pull[1] * north_y, pull[0] * north_y - pull[1] * north_x]
        )
