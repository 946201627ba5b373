"""Observations joined to their points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..earth import Array, Deflection
from ._geoid_tie import GeoidTie
from ._grid import Grid, Lines
from ._observations import Observations

_NAMES_SHOWN = 10


@dataclass(frozen=True)
class Survey:
    """``ids`` names every point that is observed. What is not known of one is NaN."""

    ids: list[str]
    grid: Grid
    coordinates: Array  # (point, east or north or height)
    held: Array  # as the coordinates: true for control
    deflection: Deflection
    observations: Observations  # in the first face
    grid_azimuths: Array  # true in the rows whose azimuth is a grid bearing
    geoid: GeoidTie | None = None  # without one, the deflections along the sights give its shape
    datum_matrix: Array | None = None  # from the layer's datum to the baselines' frame, if another

    @cached_property
    def baseline_matrix(self) -> Array:
        """Turns and scales a step between the grid's geocentric positions into a baseline."""
        place = self.coordinates[np.isfinite(self.coordinates[:, 0]).argmax()]
        rotation = self.grid.towards_greenwich(place)
        return rotation if self.datum_matrix is None else self.datum_matrix @ rotation

    @property
    def datum_scale(self) -> float:
        """True metres per metre of the layer's datum, as far as baselines bring them in."""
        return (
            1.0 if self.datum_matrix is None else float(np.cbrt(np.linalg.det(self.datum_matrix)))
        )

    @cached_property
    def index(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.ids)}

    def _indices(self, column: str) -> Array:
        return np.array([self.index.get(name, -1) for name in self.observations[column]], int)

    @cached_property
    def station(self) -> Array:
        return self._indices("station")

    @cached_property
    def target(self) -> Array:
        return self._indices("target")

    @cached_property
    def backsight(self) -> Array:
        return self._indices("backsight")

    @cached_property
    def setup(self) -> Array:
        """A number for each pair of station and set-up."""
        numbers: dict[tuple[str, str], int] = {}
        pairs = zip(self.observations["station"], self.observations["setup"])
        return np.array([numbers.setdefault(pair, len(numbers)) for pair in pairs], int)

    @cached_property
    def is_station(self) -> Array:
        return self.has_station_in(np.ones(self.station.size, bool))

    def has_station_in(self, rows: Array) -> Array:
        """Which points are the station of some of these rows."""
        return np.isin(np.arange(len(self.ids)), self.station[rows])

    @cached_property
    def is_observed(self) -> Array:
        return np.isin(np.arange(len(self.ids)), [self.station, self.target, self.backsight])

    def raising_geoid(self, metres: float) -> Survey:
        """With the geoid higher, and the heights that it converted following."""
        if self.geoid is None:
            return self
        coordinates = self.coordinates + np.outer(self.geoid.converted * metres, [0, 0, 1])
        geoid = self.geoid._replace(heights=self.geoid.heights + metres)
        return replace(self, coordinates=coordinates, geoid=geoid)

    def from_neighbours(self, values: Array) -> Array:
        """Each NaN takes the value of a point that it is observed with, or else the mean."""
        values = values.copy()
        near, far = np.hstack([[self.station, self.target], [self.target, self.station]])
        while (onward := np.isfinite(values[near]) & np.isnan(values[far])).any():
            values[far[onward]] = values[near[onward]]
        known = np.isfinite(values)
        return np.where(known, values, values[known].mean() if known.any() else np.nan)

    def names(self, which: Array | Sequence[int]) -> str:
        """Some points, given as a mask or as indices, for a message."""
        names = [self.ids[index] for index in np.arange(len(self.ids))[which]]
        return ", ".join(names[:_NAMES_SHOWN]) + (", …" if len(names) > _NAMES_SHOWN else "")

    def lines(self, coordinates: Array, to_backsight: bool = False) -> Lines:
        """Each row's line from the instrument to its target, or to its backsight."""
        ends, column = (self.backsight, "backs_h") if to_backsight else (self.target, "target_h")
        start, end = (
            coordinates[self.station],
            np.where(ends[:, None] >= 0, coordinates[ends], np.nan),
        )
        start[:, 2] += self.observations.height_of("inst_h")
        end[:, 2] += self.observations.height_of(column)
        return self.grid.lines(start, end)
