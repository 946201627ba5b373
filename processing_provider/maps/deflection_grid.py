"""A map of deflections from a DEM."""

from __future__ import annotations

import numpy as np

from ...geodesy.masses import deflection_tiles
from ..framework import Form, Run, help, tr
from ..inputs import declare_masses, read_masses
from ..outputs import Algorithm, Outputs
from ._grids import CONTENT_TAG, declare_grid, grid_radius, lattice_on_dem, write_grid


class DeflectionGrid(Algorithm):
    identifier = "deflectiongrid"
    group_identifier = "grids"

    def displayName(self) -> str:
        return tr("Deflection grid from a DEM")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes the deflection on the ground for every cell of a DEM."),
            help.terrain_part(),
            tr(
                "The GeoTIFF has ξ in band 1 and η in band 2. A coarser resolution keeps every "
                "n-th cell. Terrain outside the extent still counts."
            ),
            help.signs(),
            help.mass_options(),
            tr(
                "Accuracy: the accurate method is within 0.03″ rms of the sum of all prisms. The "
                "linear FFT is a quick look only: in the Alps it is wrong by 1″ rms and by far "
                "more at cliffs."
            ),
            tr("The error grows with the cells: at 1 km it is 0.08″ rms in the Alps."),
        ]

    def declare(self, form: Form) -> None:
        declare_masses(form)
        form.advanced.choice(
            "METHOD", tr("Method"), [tr("Accurate"), tr("Linear FFT (quick look)")]
        )
        declare_grid(form)

    def compute(self, run: Run, outputs: Outputs) -> None:
        model, linear = read_masses(run), run.choice("METHOD") == 1
        lattice = lattice_on_dem(run, model)
        radius = grid_radius(run, model, lattice)
        run.note(tr("Terrain part of the deflection, within {radius:.0f} m.", radius=radius))
        if linear:
            run.warn(tr("The linear FFT can be wrong by several arcseconds in steep terrain."))
        tiles = deflection_tiles(model, radius, lattice, linear=linear, progress=run.progress())
        write_grid(
            run,
            outputs,
            lattice,
            run.rasters["DEM"].qgis_crs,
            ((part, np.array([tile.xi, tile.eta])) for part, tile in tiles),
            ("xi", "eta"),
            {CONTENT_TAG: "terrain part", "RADIUS": f"{radius:g}"},
            tr("Deflection, terrain part"),
        )
