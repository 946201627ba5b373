"""The bands of a deflection grid that hold ξ and η, and their unit."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...geodesy.earth import ARCSECOND, GON, Array, InputError
from ...geodesy.formats import radians_per
from ...geodesy.rasters import bilinear
from ..framework import Run, tr
from ..inputs import Points, RasterSource, without_fill
from ._geotiff import NO_DATA

_UNITS = (ARCSECOND, GON / 10_000, GON / 1000, 1e-6, 1.0, math.pi / 180)


class GridBand(NamedTuple):
    source: RasterSource
    number: int

    def at(self, points: Points) -> Array:
        """Radians at the points; NaN where the grid has no value."""
        run, source = points.run, self.source
        if source.is_grey(self.number):
            raise source.picture_error()
        raster = source.raster(lambda cells: np.where(cells <= NO_DATA, np.nan, cells), self.number)
        raster = without_fill(run, source.name, raster, "deflections", self._unit(run) / ARCSECOND)
        positions = raster.positions(*points.coordinates_in(source.qgis_crs))
        return bilinear(raster, *positions, run.poll) * self._unit(run)

    def _unit(self, run: Run) -> float:
        if choice := run.choice("UNIT"):
            return _UNITS[choice]
        unit = self.source.unit(radians_per, self.number) or ARCSECOND
        if unit != ARCSECOND:
            self.source.note_unit(self.source.unit_name(self.number))
        return unit


def component_bands(run: Run, grid: RasterSource) -> tuple[GridBand, GridBand]:
    """Where ξ and η are. A band that the user has changed overrides what the file says."""
    xi, eta = _chosen(run, "XI_BAND", 1), _chosen(run, "ETA_BAND", 2)
    if run.is_set("ETA_GRID"):
        second = RasterSource(run, "ETA_GRID")
        return _band_of_own_file(grid, xi, "xi", "eta"), _band_of_own_file(second, eta, "eta", "xi")
    if grid.band_count == 1 and not (xi or eta):
        raise InputError(
            "Layer “{layer}” has no band 2. If η is a file of its own, give it as “{label}”.",
            layer=grid.name,
            label=run.label("ETA_GRID"),
        )
    if grid.is_ntv2 and not (xi or eta):
        xi, eta = _ausgeoid_bands(run, grid)
    told = [xi or grid.band_named("xi"), eta or grid.band_named("eta")]
    # One band that is described by the other's default number leaves the first two swapped.
    numbers = (
        told[0] or (2 if told[1] == 1 and not eta else 1),
        told[1] or (1 if told[0] == 2 and not xi else 2),
    )
    if numbers[0] == numbers[1]:
        run.warn(tr("Both ξ and η are read from band {band}.", band=numbers[0]))
    elif numbers != (xi or 1, eta or 2):
        run.warn(
            tr(
                "By the descriptions in layer “{layer}”, ξ is band {xi} and η is band {eta}.",
                layer=grid.name,
                xi=numbers[0],
                eta=numbers[1],
            )
        )
    return GridBand(grid, numbers[0]), GridBand(grid, numbers[1])


def _chosen(run: Run, name: str, default: int) -> int | None:
    number = round(run.given_number(name)) if run.is_set(name) else default
    return None if number == default else number


def _band_of_own_file(source: RasterSource, chosen: int | None, name: str, other: str) -> GridBand:
    number = chosen or source.band_named(name)
    if not number and source.band_named(other) == 1:
        raise InputError(
            "Layer “{layer}” says that it holds the other component. Swap the two grids.",
            layer=source.name,
        )
    return GridBand(source, number or 1)


def _ausgeoid_bands(run: Run, grid: RasterSource) -> tuple[int, int]:
    """NTv2 is a format for datum shifts, so only the file's names tell that it holds more."""
    names = [grid.name, *map(grid.tag, ("SUB_NAME", "SYSTEM_F", "SYSTEM_T", "VERSION"))]
    if "ausgeoid" not in " ".join(names).lower():
        raise InputError(
            "Layer “{layer}” is an NTv2 file, which does not say where ξ and η are. Choose their "
            "bands: AUSGeoid has them in 2 and 3.",
            layer=grid.name,
        )
    run.warn(
        tr("Layer “{layer}” is read as AUSGeoid: ξ is band 2 and η is band 3.", layer=grid.name)
    )
    return 2, 3
