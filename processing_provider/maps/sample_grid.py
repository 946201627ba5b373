"""Read a deflection grid at points."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterBand

from ...geodesy.deflections import with_datum_error
from ...geodesy.earth import ARCSECOND, Deflection, InputError
from ..framework import Form, Run, help, tr
from ..inputs import LARGEST_DEFLECTION, Points, RasterSource, on_datum
from ..outputs import Algorithm, Outputs, arrow_style
from ._content import Content
from ._grid_bands import GridBand, component_bands


class SampleGrid(Algorithm):
    identifier = "sampledeflectiongrid"
    group_identifier = "grids"

    def displayName(self) -> str:
        return tr("Sample a deflection grid")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Reads ξ and η from a grid at points, by bilinear interpolation."),
            tr(
                "Bands and unit are those that the file states, unless you change them. Check that "
                "the signs of others' grids are as below. Their values are taken as they are, on "
                "the grid's datum. A total grid from Plumbline also gives its errors, and is "
                "brought to the points' datum."
            ),
            help.signs(),
            tr("Accuracy: the grid's. It holds on the ground only, not in a tunnel."),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations"))
        form.raster("GRID", tr("Deflection grid"))
        for name, label, default in (
            ("XI_BAND", tr("Band with ξ"), 1),
            ("ETA_BAND", tr("Band with η"), 2),
        ):
            form.advanced.add(
                QgsProcessingParameterBand(name, label, default, "GRID", optional=True)
            )
        units = [tr("Arcseconds"), "cc (0.1 mgon)", "mgon", "µrad", tr("Radians"), tr("Degrees")]
        form.advanced.choice("UNIT", tr("Unit of the grid"), units)
        form.raster("ETA_GRID", tr("Grid of η, if it is a file of its own"), True)
        form.output("OUTPUT", tr("Sampled deflections"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        points, grid = Points(run, "INPUT"), RasterSource(run, "GRID")
        deflection = Deflection(*(band.at(points) for band in component_bands(run, grid)))
        if (deflection.size > LARGEST_DEFLECTION * ARCSECOND).any():
            raise InputError(
                "Layer “{layer}” gives deflections above {limit}″. Check its bands and its unit.",
                layer=grid.name,
                limit=LARGEST_DEFLECTION,
            )
        problem = tr("“{raster}” has no data there.", raster=grid.name)
        points.located = points.set_aside(np.isnan(deflection.size), points.located, problem)
        xi_error, eta_error = grid.band_named("xi_sd"), grid.band_named("eta_sd")
        deviation = (
            Deflection(GridBand(grid, xi_error).at(points), GridBand(grid, eta_error).at(points))
            if xi_error and eta_error
            else None
        )
        content = Content.of(grid)
        run.note(tr("Source: {source}", source=content.source))
        if content.datum:
            change = on_datum(points, content.datum)
            deflection -= change.deflection
            content.datum = points.crs
            if deviation and content.correlation_length:
                deviation = with_datum_error(deviation, change.operation.accuracy)
        style = arrow_style(content.legend, deflection, points.name_field)
        outputs.extend("OUTPUT", points, content.columns(deflection, deviation), style)
