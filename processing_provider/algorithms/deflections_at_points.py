"""Deflections at points, from a DEM."""

from __future__ import annotations

import numpy as np

from .. import help
from ..algorithm import Algorithm
from ..layers.columns import deflection_columns
from ..layers.masses import declare_masses, read_masses
from ..layers.outputs import Outputs
from ..layers.points import STATION_HEIGHT, Points
from ..layers.stations import Stations, terrain_at
from ..parameters import Form
from ..run import Run
from ..styles.arrows import arrow_style
from ..translation import tr


class DeflectionsAtPoints(Algorithm):
    identifier = "deflectionsatpoints"
    group_identifier = "deflections"

    def displayName(self) -> str:
        return tr("Deflections at points from a DEM")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes how far the terrain pulls the plumb line aside at each station."),
            help.terrain_part(),
            tr(
                "Stations may be in any CRS. Their heights come from the height field, else from "
                "Z, else from the DEM; they may lie underground. Terrain that is missing is "
                "continued from the nearest known heights, so an edge or a void is no cliff."
            ),
            help.signs(),
            tr(
                "Also written: theta (size, arcseconds), theta_az (degrees from true north), radius "
                "(m), coverage (the share of the disc with terrain), dem_diff (station minus DEM, "
                "m) and station_h (the height used, m)."
            ),
            tr(
                "Accuracy: the sum is good to 0.05″. The DEM and the density limit the result, in "
                "high mountains to about 0.5″."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations"))
        form.heights()
        declare_masses(form)
        form.output("OUTPUT", tr("Deflections"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        points = Points(run, "INPUT")
        model = read_masses(run)
        stations = Stations(points, model, run.text("HEIGHT_FIELD"))
        (result,) = terrain_at(model, [stations], run.progress())
        run.note(tr("Terrain part of the deflection, within {radius:.0f} m.", radius=result.radius))
        columns = deflection_columns(result.deflection) | {
            "radius": np.where(stations.usable, result.radius, np.nan),
            "coverage": result.coverage,
            "dem_diff": result.height - result.ground,
            STATION_HEIGHT: result.height,
        }
        style = arrow_style(tr("Deflection, terrain part"), result.deflection, points.name_field)
        outputs.extend("OUTPUT", points, columns, style)
