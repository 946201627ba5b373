"""Total deflections from a geoid raster."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingParameterCrs

from ...geodesy.deflections import geoid_deflections
from ...geodesy.earth import Array, InputError
from ...geodesy.masses import deflections_at_points, normal_curvature
from ..framework import Form, Run, help, tr
from ..inputs import (
    STATION_HEIGHT,
    TOTAL,
    Points,
    RasterSource,
    Stations,
    declare_masses,
    on_datum,
    read_masses,
    reference_system,
    terrain_at,
    terrain_source,
)
from ..outputs import (
    Algorithm,
    Columns,
    Outputs,
    arrow_style,
    component_columns,
    deflection_columns,
    source_columns,
)

_HIGHEST_GEOID = 200


class GeoidDeflections(Algorithm):
    identifier = "geoiddeflections"
    group_identifier = "deflections"

    def displayName(self) -> str:
        return tr("Deflections from a geoid raster")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Gives total deflections from the slope of a raster of geoid heights in metres."),
            tr(
                "The slope is the deflection on the geoid (xi_geoid, eta_geoid). With a DEM it is "
                "carried up to the station along the curved plumb line; without one it stays on "
                "the geoid, which in mountains is several arcseconds off. A quasigeoid does not suit."
            ),
            tr(
                "The results are on the datum of the stations' layer; the field ref_datum names it. If "
                "the raster was reprojected, give the CRS whose ellipsoid its heights count from."
            ),
            help.signs(),
            help.mass_options(),
            tr("Accuracy: 1 mm of the geoid's error per kilometre is 0.2″. Use a national geoid."),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations"))
        form.heights()
        form.raster("GEOID", tr("Geoid heights"))
        label = tr("CRS that the geoid heights refer to (empty: the raster's)")
        form.advanced.add(QgsProcessingParameterCrs("GEOID_CRS", label, optional=True))
        declare_masses(form, optional=True)
        form.output("OUTPUT", tr("Geoid deflections"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        points, source = Points(run, "INPUT"), RasterSource(run, "GEOID")

        def checked(values: Array) -> Array:
            values = np.where(
                (np.abs(values) >= 999) | np.isclose(values, -88.8888), np.nan, values
            )
            if (np.abs(values) > _HIGHEST_GEOID).any():
                raise InputError(
                    "Layer “{layer}” holds no geoid heights in metres.", layer=source.name
                )
            return values

        geoid = source.raster(checked)
        on_geoid = geoid_deflections(geoid, *points.coordinates_in(source.qgis_crs), run.poll)
        problem = tr("Outside “{raster}”, or too near its edge or a void.", raster=source.name)
        points.located = points.set_aside(np.isnan(on_geoid.xi), points.located, problem)
        datum = geoid.crs
        if run.is_set("GEOID_CRS"):
            given = self.parameterAsCrs(run.parameters, "GEOID_CRS", run.context)
            datum = reference_system(given, source.name)
        deflection = on_geoid = on_geoid - on_datum(points, datum).deflection

        from_dem: Columns = {}
        legend = tr("Deflection on the geoid, total")
        if run.is_set("DEM"):
            model = read_masses(run)
            stations = Stations(points, model, points.heights(run.text("HEIGHT_FIELD")))
            (top,) = terrain_at(model, [stations], run.progress(0, 0.5))
            foot = deflections_at_points(
                replace(model, radius=top.radius),
                stations.x,
                stations.y,
                np.zeros_like(stations.x),
                progress=run.progress(0.5),
            )
            deflection += (
                top.deflection - foot.deflection + normal_curvature(points.latitude, top.height)
            )
            run.note(tr("The masses count within {radius:.0f} m.", radius=top.radius))
            from_dem = {**stations.disc_columns(top), STATION_HEIGHT: top.height}
            legend = tr("Deflection, total")
        else:
            run.warn(tr("Without a DEM the deflections hold on the geoid, not at the stations."))
        columns = deflection_columns(deflection) | component_columns(on_geoid, "geoid") | from_dem
        carried = (
            f"carried up with {terrain_source(run, top.radius)}" if from_dem else "on the geoid"
        )
        columns |= source_columns(f"{TOTAL}slope of {source.name}, {carried}", deflection)
        columns["ref_datum"] = [points.crs.datum_name] * len(points)
        outputs.extend(
            "OUTPUT", points, columns, arrow_style(legend, deflection, points.name_field)
        )
