"""Read a deflection grid at points."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsProcessingParameterBand

from ...geodesy.earth import ARCSECOND, GON, Array, Deflection, InputError, ReferenceSystem
from ...geodesy.rasters import bilinear
from ..framework import Form, Run, help, tr
from ..inputs import LARGEST_DEFLECTION, Points, RasterSource, on_datum
from ..outputs import Algorithm, Outputs, arrow_style, component_columns, deflection_columns
from ._geotiff import NO_DATA
from ._grids import CONTENT_TAG, DATUM_TAG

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
                "as below. Their values are taken as they are, on the grid's datum. A grid "
                "interpolated by Plumbline also gives its errors, and is brought to the points' datum."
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
        if datum := grid.tag(DATUM_TAG):
            deflection -= on_datum(points, ReferenceSystem(datum)).deflection

        columns = deflection_columns(deflection)
        xi_error, eta_error = grid.band_named("xi_sd"), grid.band_named("eta_sd")
        if xi_error and eta_error:
            columns |= component_columns(Deflection(sample(xi_error), sample(eta_error)), "sd")
        legends = {"total": tr("Deflection, total"), "terrain part": tr("Deflection, terrain part")}
        legend = legends.get(grid.tag(CONTENT_TAG), tr("Deflection"))
        outputs.extend(
            "OUTPUT", points, columns, arrow_style(legend, deflection, points.name_field)
        )
