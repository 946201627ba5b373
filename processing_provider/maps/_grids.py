"""Grids of deflections: their parameters, and writing them tile by tile."""

from __future__ import annotations

import math
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterDestination,
)

from ...geodesy.earth import Array, Deflection, InputError
from ...geodesy.masses import MassModel, clearance, default_radius
from ...geodesy.rasters import Lattice, Window
from ..framework import POINTS, Form, Run, tr
from ..outputs import POINT, Outputs, arrow_style, point_geometries
from ._content import Content
from ._geotiff import GeoTiff
from ._style_ramp import ramp_style

_ARROWS_ACROSS = 24


def declare_grid(form: Form) -> None:
    form.advanced.add(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True))
    label = tr("Resolution in metres (empty: the DEM's cells)")
    form.advanced.number("RESOLUTION", label, None, (0.001, 1e6))
    form.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Deflection grid")))
    form.optional_output("ARROWS", tr("Arrows"), POINTS)


def read_bounds(run: Run, crs: QgsCoordinateReferenceSystem) -> list[float] | None:
    """West, south, east and north of the extent, if one is given."""
    if not run.is_set("EXTENT"):
        return None
    extent = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context, crs)
    if extent.isEmpty() or not extent.isFinite():
        raise InputError("The extent is empty.")
    return [extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum()]


def lattice_on_dem(run: Run, model: MassModel) -> Lattice:
    bounds = read_bounds(run, run.rasters["DEM"].qgis_crs)
    return Lattice.on(model.dem, bounds, run.optional_number("RESOLUTION"))


def grid_radius(
    run: Run, model: MassModel, lattice: Lattice, *others: tuple[Array, Array]
) -> float:
    """The radius for the lattice and other points, with a warning if the terrain ends within it."""
    known = [np.array(places)[:, model.has_heights(*places, run.poll)] for places in others]
    radius = model.radius or default_radius(model, *np.hstack([lattice.outline(), *known]))
    if clearance(model, *lattice.outline()) < 0.95 * radius:
        run.warn(
            tr(
                "Low coverage: cells within {radius:.0f} m of the terrain's edge lack the attraction of "
                "what lies beyond. Add a far DEM, or choose a smaller extent. “Download a DEM” "
                "fetches one.",
                radius=radius,
            )
        )
    return radius


def write_grid(
    run: Run,
    outputs: Outputs,
    lattice: Lattice,
    crs: QgsCoordinateReferenceSystem,
    tiles: Iterable[tuple[Window, Array]],
    content: Content,
) -> None:
    """Write tiles of radians, with the content's bands along their first axis, and their arrows."""
    address = run.algorithm.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
    path = Path(address)
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError(
            "The grid is a GeoTIFF, so its name must end in .tif, unlike “{name}”.", name=path.name
        )
    arrows = _Arrows(lattice, content)
    with outputs.draft("OUTPUT", address) as draft:
        grid = GeoTiff(outputs, draft, lattice, crs, content.bands)
        try:
            for part, values in tiles:
                grid.write(part, values)
                arrows.collect(part, values)
            grid.tag(_settings(run) | content.tags)
            grid.flush()
        finally:
            grid.close()
        if not grid.has_values:
            raise InputError("The DEM has no data within the extent.")
    outputs.style("OUTPUT", ramp_style(grid.reach))
    arrows.write(outputs, crs)


def _settings(run: Run) -> dict[str, object]:
    """The parameters that are numbers, choices or rasters, by their names."""
    settings: dict[str, object] = {name: source.name for name, source in run.rasters.items()}
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if kind == "enum":
            settings[name] = definition.options()[run.choice(name)]
        elif kind == "boolean":
            settings[name] = run.switch(name)
        elif kind == "number" and (run.is_set(name) or definition.defaultValue() is not None):
            settings[name] = f"{run.number(name):g}"
    return settings | {
        "ALGORITHM": run.algorithm.id(),
        "SIGNS": "zenith leans north (xi), east (eta)",
    }


class _Arrows:
    """A thinned choice of the cells, evenly spaced on the ground."""

    def __init__(self, lattice: Lattice, content: Content) -> None:
        self._lattice, self._content, spacing = lattice, content, lattice.spacing
        apart = (spacing * lattice.shape).max() / _ARROWS_ACROSS
        self._rows, self._columns = (
            np.arange(min(stride, count) // 2, count, stride)
            for stride, count in zip((math.ceil(apart / side) for side in spacing), lattice.shape)
        )
        self._values = np.full((len(content.bands), self._rows.size, self._columns.size), np.nan)

    def collect(self, part: Window, values: Array) -> None:
        rows = (self._rows >= part.top) & (self._rows < part.bottom)
        columns = (self._columns >= part.left) & (self._columns < part.right)
        bands = np.arange(len(values))
        inside = np.ix_(bands, self._rows[rows] - part.top, self._columns[columns] - part.left)
        self._values[np.ix_(bands, rows, columns)] = values[inside]

    def write(self, outputs: Outputs, crs: QgsCoordinateReferenceSystem) -> None:
        rows, columns = np.nonzero(np.isfinite(self._values[0]))
        values, content = self._values[:, rows, columns], self._content
        deflection = Deflection(*values[:2])
        fields = content.columns(deflection, Deflection(*values[2:]) if content.datum else None)
        geometries = point_geometries(
            *self._lattice.coordinates(self._rows[rows], self._columns[columns])
        )
        style = arrow_style(content.legend, deflection, labelled=False, dense=True)
        outputs.layer("ARROWS", fields, geometries, POINT, crs, style)
