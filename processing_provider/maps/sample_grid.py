"""Read a deflection grid at points."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsProcessingParameterBand

from ...geodesy.deflections import with_datum_error
from ...geodesy.earth import ARCSECOND, GON, Array, Deflection, InputError
from ...geodesy.rasters import bilinear
from ..framework import Form, Run, help, tr
from ..inputs import LARGEST_DEFLECTION, Points, RasterSource, on_datum
from ..outputs import Algorithm, Outputs, arrow_style
from ._content import Content
from ._geotiff import NO_DATA

_UNITS = (ARCSECOND, GON / 10_000, GON / 1000, 1e-6, 1.0, math.pi / 180)


class SampleGrid(Algorithm):
    identifier = "sampledeflectiongrid"
    group_identifier = "grids"

    def displayName(self) -> str:
        return tr("Sample a deflection grid")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Reads ξ and η from a grid at points, by bilinear interpolation."),
            tr(
                "For others' grids, choose the bands and the unit, and check that their signs are "
                "as below. Their values are taken as they are, on the grid's datum. A total grid "
                "from Plumbline also gives its errors, and is brought to the points' datum."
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
        form.output("OUTPUT", tr("Sampled deflections"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        points, grid = Points(run, "INPUT"), RasterSource(run, "GRID")
        x, y = points.coordinates_in(grid.qgis_crs)

        def sample(band: int) -> Array:
            raster = grid.raster(lambda values: np.where(values <= NO_DATA, np.nan, values), band)
            return bilinear(raster, *raster.positions(x, y), run.poll) * _UNITS[run.choice("UNIT")]

        bands = (
            self.parameterAsInt(run.parameters, name, run.context)
            for name in ("XI_BAND", "ETA_BAND")
        )
        deflection = Deflection(*map(sample, bands))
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
            Deflection(sample(xi_error), sample(eta_error)) if xi_error and eta_error else None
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
