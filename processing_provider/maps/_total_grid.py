"""The grid of total deflections, with all that the user must know about it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geodesy.deflections import WGS84_DEGREES, DeflectionErrors, change_of_datum, total_tiles
from ...geodesy.earth import Array, Deflection
from ...geodesy.rasters import Window
from ..framework import Run
from ..inputs import (
    NOTABLE_MISSING_TERRAIN,
    Places,
    Totals,
    poor_model_problem,
    review_transformation,
    short_terrain_problem,
)
from ..outputs import Outputs
from ._content import Content
from ._grids import lattice_on_dem, write_grid


def write_total_grid(run: Run, outputs: Outputs) -> None:
    totals, crs = Totals(run), run.rasters["DEM"].qgis_crs
    masses = totals.required_masses
    lattice = lattice_on_dem(run, masses)
    x, y = lattice.outline()
    labels = [f"({east:.8g}, {north:.8g})" for east, north in zip(x, y)]
    outline = Places(run, run.rasters["DEM"].name, labels, crs, x, y)
    review_transformation(outline, change_of_datum(outline.crs, WGS84_DEGREES, x, y))
    content = Content(totals.source, masses.radius, masses.dem.crs)

    def tiles() -> Iterator[tuple[Window, Array]]:
        extremes, lengths, missing, is_poor = list[float](), [], 0.0, False
        for tile in total_tiles(totals.field, lattice, run.progress()):
            deflection, deviation = tile.deflection, tile.deviation
            yield tile.part, np.array([deflection.xi, deflection.eta, deviation, deviation])
            if np.isfinite(deviation).any():
                extremes += np.nanmin(deviation), np.nanmax(deviation)
                lengths.append(tile.correlation_length)
                missing = max(missing, tile.missing_terrain)
                is_poor |= tile.lacks_fine_gravity
        if not lengths:
            return
        content.correlation_length = float(np.median(lengths))
        span = np.array(extremes)
        errors = DeflectionErrors(Deflection(span, span), np.array(lengths))
        totals.summarise(outline, outline.located, errors)
        if missing > NOTABLE_MISSING_TERRAIN:
            run.warn(short_terrain_problem(missing))
        if is_poor:
            run.warn(poor_model_problem())

    write_grid(run, outputs, lattice, crs, tiles(), content)
