"""A map of deflections from a DEM."""

from __future__ import annotations

import numpy as np

from ...geodesy.earth import InputError
from ...geodesy.masses import deflection_tiles
from ..framework import Form, Run, help, tr
from ..inputs import TERRAIN_PART, declare_masses, read_masses, terrain_source
from ..outputs import Algorithm, Outputs
from ._content import Content
from ._grids import declare_grid, grid_radius, lattice_on_dem, write_grid
from ._total_grid import write_total_grid


class DeflectionGrid(Algorithm):
    identifier = "deflectiongrid"
    group_identifier = "grids"

    def displayName(self) -> str:
        return tr("Deflection grid from a DEM")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes the deflection on the ground for every cell of a DEM."),
            tr(
                "The total is what “All in one: total deflections” gives without control, on the "
                "datum of the DEM's CRS. Bands 3 and 4 hold its errors. The DEM should reach 25 km "
                "beyond the extent."
            ),
            tr(
                "The terrain part lacks the masses beyond the radius and deep in the Earth, which "
                "can add ten arcseconds and more."
            ),
            tr(
                "The GeoTIFF has ξ in band 1 and η in band 2. A coarser resolution keeps every "
                "n-th cell. Terrain outside the extent still counts."
            ),
            help.signs(),
            help.mass_options(),
            tr(
                "Accuracy: for the total, see its error bands. The accurate terrain part is "
                "within 0.03″ rms of the sum of all prisms. The "
                "linear FFT is a quick look only: in the Alps it is wrong by 1″ rms and by far "
                "more at cliffs."
            ),
            tr("The error grows with the cells: at 1 km it is 0.08″ rms in the Alps."),
        ]

    def declare(self, form: Form) -> None:
        declare_masses(form)
        parts = [tr("Terrain part only"), tr("Total deflection")]
        form.choice("PART", tr("Part of the deflection"), parts, in_dialog=1)
        form.advanced.choice(
            "METHOD", tr("Method"), [tr("Accurate"), tr("Linear FFT (quick look)")]
        )
        declare_grid(form)

    def compute(self, run: Run, outputs: Outputs) -> None:
        linear = run.choice("METHOD") == 1
        if run.choice("PART") == 0:
            self._terrain_part(run, outputs, linear)
        elif linear:
            raise InputError(
                "The linear FFT gives the terrain part only. Choose that part, or the accurate method."
            )
        else:
            write_total_grid(run, outputs)

    def _terrain_part(self, run: Run, outputs: Outputs, linear: bool) -> None:
        model = read_masses(run)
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
            Content(TERRAIN_PART + terrain_source(run, radius), radius),
        )
