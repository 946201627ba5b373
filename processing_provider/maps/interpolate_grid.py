"""A map of interpolated deflections."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...geodesy.deflections import InterpolatedGrid
from ...geodesy.earth import Array, Deflection, where_known
from ...geodesy.masses import deflection_tiles
from ...geodesy.rasters import Lattice, Window
from ..framework import Form, Run, help, tr
from ..inputs import (
    TOTAL,
    Control,
    Stations,
    declare_control_outputs,
    declare_ellipsoidal_heights,
    declare_interpolation,
    declare_masses,
    note_limiting_station,
    read_masses,
    terrain_at,
    terrain_source,
)
from ..outputs import Algorithm, Outputs, describe_interpolation, write_control_residuals
from ._content import Content
from ._grids import declare_grid, grid_radius, lattice_on_dem, read_bounds, write_grid

_TILE = (256, 256)
_SMALLEST_MARGIN = 1000.0


class InterpolateGrid(Algorithm):
    identifier = "interpolategrid"
    group_identifier = "grids"

    def displayName(self) -> str:
        return tr("Interpolate deflections to a grid")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a map of total deflections, with their errors, from control points."),
            tr(
                "It works as “Interpolate deflections” does. With a DEM the grid lies on its "
                "cells and holds the deflection on the ground. Without one it covers the control, "
                "in the control's CRS. The four bands are ξ, η and their errors."
            ),
            tr("The deflections are on the control's datum, whatever the grid's CRS."),
            help.signs(),
            tr("Accuracy: see the error bands and the report's cross-validation."),
        ]

    def declare(self, form: Form) -> None:
        declare_interpolation(form)
        form.height_unit()
        declare_ellipsoidal_heights(form.advanced)
        declare_masses(form, optional=True)
        declare_grid(form)
        declare_control_outputs(form)

    def compute(self, run: Run, outputs: Outputs) -> None:
        control, radius = Control(run), None
        if run.is_set("DEM"):
            model, crs = read_masses(run), run.rasters["DEM"].qgis_crs
            known = Stations.read(control, model, run.text("CONTROL_HEIGHT_FIELD"))
            lattice = lattice_on_dem(run, model)
            radius = grid_radius(run, model, lattice, (known.x, known.y))
            (at_control,) = terrain_at(replace(model, radius=radius), [known], run.progress(0, 0.1))
            note_limiting_station(model, [known], radius)
            fit = control.fit(at_control.deflection, run.progress(0.1, 0.3))
            terrain = deflection_tiles(model, radius, lattice, progress=run.progress(0.3))
        else:
            crs = control.qgis_crs
            bounds = read_bounds(run, crs) or _around(control)
            lattice = Lattice.over(control.crs, bounds, run.optional_number("RESOLUTION"))
            fit = control.fit(None, run.progress(0, 0.3))
            terrain = _no_terrain(run, lattice)

        def tiles() -> Iterator[tuple[Window, Array]]:
            rest = InterpolatedGrid(fit, control.crs, lattice, run.poll)
            for part, tile in terrain:
                values = rest.cells(part)
                values[:2] += tile.xi, tile.eta
                yield part, where_known(values, tile.xi)

        source = f"{TOTAL}interpolated from {control.name}, "
        source += f"terrain of {terrain_source(run, radius)}" if radius else "no DEM"
        write_grid(run, outputs, lattice, crs, tiles(), Content(source, radius, control.crs))
        write_control_residuals(outputs, control, fit)
        outputs.report(lambda page: describe_interpolation(page, control, fit, radius))


def _around(control: Control) -> list[float]:
    places = np.array([control.x, control.y])[:, control.located]
    metres = control.crs.unit * (
        control.crs.ellipsoid.semi_major_axis if control.crs.is_geographic else 1
    )
    margin = max(0.05 * np.ptp(places, axis=1).max(), _SMALLEST_MARGIN / metres)
    return [*(places.min(axis=1) - margin), *(places.max(axis=1) + margin)]


def _no_terrain(run: Run, lattice: Lattice) -> Iterator[tuple[Window, Deflection]]:
    for part, _ in lattice.parts(_TILE):
        run.progress(0.3)(part.top / lattice.shape[0])
        yield part, Deflection.zeros(part.shape)
