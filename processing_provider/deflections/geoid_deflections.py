"""Total deflections from a geoid raster."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple, cast

import numpy as np

from ...geodesy.deflections import (
    GeoidKind,
    GeoidSurvey,
    NationalGeoid,
    Sites,
    TotalField,
    geoid_deflections,
    slope_of_rotation,
    smooth_geoid_curvature,
)
from ...geodesy.earth import ARCSECOND, Array, Deflection, InputError, where_known
from ...geodesy.formats import builtin_geoid_step, builtin_model, short_wave_map
from ...geodesy.masses import TerrainDeflections, deflections_at_points, normal_curvature
from ..framework import Form, Run, help, tr
from ..inputs import (
    NOTABLE_MISSING_TERRAIN,
    TOTAL,
    HeightKinds,
    Points,
    RasterSource,
    Stations,
    Totals,
    declare_ellipsoidal_heights,
    declare_geoid_frame,
    declare_geoid_kind,
    declare_masses,
    handed_on,
    on_datum,
    read_geoid,
    read_masses,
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


class _AtStations(NamedTuple):
    deflection: Deflection
    source: str
    columns: Columns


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
                "the geoid, which in mountains is several arcseconds off."
            ),
            tr(
                "A raster too smooth to hold the terrain, such as a global model's, gets the "
                "residual terrain from the DEM. A quasigeoid serves for heights alone (geoid_h): "
                "the deflections then come from the built-in model."
            ),
            tr(
                "The results are on the datum of the stations' layer; the field ref_datum names it. "
                "The ellipsoid that the raster's heights count from is told by comparing them with "
                "EGM2008, unless you give its CRS."
            ),
            help.signs(),
            help.mass_options(),
            tr("Accuracy: 1 mm of the geoid's error per kilometre is 0.2″. Use a national geoid."),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations"))
        form.heights()
        form.raster("GEOID", tr("Geoid heights"))
        declare_geoid_frame(form)
        declare_masses(form, optional=True)
        declare_geoid_kind(form)
        declare_ellipsoidal_heights(form)
        form.output("OUTPUT", tr("Geoid deflections"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        points, name = Points(run, "INPUT"), RasterSource(run, "GEOID").name
        geoid = read_geoid(run, points)
        legend = tr("Deflection, total")
        if GeoidKind(run.choice("GEOID_KIND")) is GeoidKind.QUASIGEOID:
            on_geoid, result = Deflection.unknown(len(points)), _beside_quasigeoid(points, name)
        else:
            on_geoid = _on_geoid(points, geoid, name)
            survey = GeoidSurvey(geoid.raster, points.crs, points.x, points.y, run.poll)
            degree = survey.degree(builtin_model(), builtin_geoid_step())
            if not run.is_set("DEM"):
                legend = tr("Deflection on the geoid, total")
                result = _left_on_geoid(run, on_geoid, name, degree)
            elif degree:
                result = _with_residual_terrain(points, on_geoid, name, degree)
            else:
                result = _carried_up(points, on_geoid, name)
        deflection = result.deflection
        columns = deflection_columns(deflection) | component_columns(on_geoid, "geoid")
        columns |= result.columns | source_columns(result.source, deflection)
        columns["ref_datum"] = [points.crs.datum_name] * len(points)
        columns["geoid_h"] = _geoid_heights(points, geoid, name)
        outputs.extend(
            "OUTPUT", points, columns, arrow_style(legend, deflection, points.name_field)
        )


def _on_geoid(points: Points, geoid: NationalGeoid, name: str) -> Deflection:
    run = points.run
    slope = geoid_deflections(
        geoid.raster, *points.coordinates_in(run.rasters["GEOID"].qgis_crs), run.poll
    )
    problem = tr("Outside “{raster}”, or too near its edge or a void.", raster=name)
    points.located = points.set_aside(np.isnan(slope.xi), points.located, problem)
    slope -= on_datum(points, geoid.frame).deflection
    return slope - slope_of_rotation(geoid.frame, points.crs, points.x, points.y)


def _geoid_heights(points: Points, geoid: NationalGeoid, name: str) -> Array:
    try:
        height = geoid.at(points.crs, points.x, points.y, points.run.poll).above(points.crs)[0]
    except InputError:  # a grid of shifts serves deflections, but carries no heights
        problem = tr(
            "The field geoid_h stays empty: no transformation carries heights from "
            "“{raster}” to the layer's datum.",
            raster=name,
        )
        points.run.warn(problem)
        return np.full(len(points), np.nan)
    points.warn(np.isnan(height) & points.located, tr("“{raster}” has no data there.", raster=name))
    return height


def _left_on_geoid(run: Run, on_geoid: Deflection, name: str, degree: int | None) -> _AtStations:
    run.warn(tr("Without a DEM the deflections hold on the geoid, not at the stations."))
    if degree:
        run.warn(
            tr(
                "“{raster}” is smooth: it ends at about degree {degree}, and all finer terrain is "
                "missing. In mountains that costs 5″ and more. Add a DEM.",
                raster=name,
                degree=degree,
            )
        )
    return _AtStations(on_geoid, f"{TOTAL}slope of {name}, on the geoid", {})


def _carried_up(points: Points, on_geoid: Deflection, name: str) -> _AtStations:
    run = points.run
    model = read_masses(run)
    stations = Stations.read(points, model, run.text("HEIGHT_FIELD"))
    (top,) = terrain_at(model, [stations], run.progress(0, 0.5))
    foot = deflections_at_points(
        replace(model, radius=top.radius),
        stations.x,
        stations.y,
        np.zeros_like(stations.x),
        progress=run.progress(0.5),
    )
    curvature = top.deflection - foot.deflection + normal_curvature(points.latitude, top.height)
    run.note(tr("The masses count within {radius:.0f} m.", radius=top.radius))
    return _AtStations(
        on_geoid + curvature,
        f"{TOTAL}slope of {name}, carried up with {terrain_source(run, top.radius)}",
        stations.disc_columns(top) | handed_on(points, top.height, stations.excess),
    )


def _with_residual_terrain(
    points: Points, on_geoid: Deflection, name: str, degree: int
) -> _AtStations:
    run = points.run
    run.warn(
        tr(
            "“{raster}” is too smooth to hold the terrain, so the DEM's residual terrain beyond "
            "degree {degree} is added. “All in one: total deflections” is usually better.",
            raster=name,
            degree=degree,
        )
    )
    masses = read_masses(run, floods=True)
    field = TotalField(builtin_model().cut(degree), short_wave_map(), masses)
    stations = Stations.read(points, masses, run.text("HEIGHT_FIELD"))
    height = np.full(len(points), np.nan) if stations.height is None else stations.height
    x = np.where(stations.usable, points.x, np.nan)
    sites = Sites(points.crs, x, points.y, height, (stations.x, stations.y))
    computed = field.at(sites, run.progress(0, 0.9))
    terrain = cast(TerrainDeflections, computed.masses)
    stations.review(terrain)
    missing = np.nan_to_num(computed.budget.missing_terrain)
    points.warn(
        missing > NOTABLE_MISSING_TERRAIN,
        tr(
            "The terrain ends too soon, which costs up to {error:.1f}″. Add a far DEM that "
            "reaches {radius:.0f} m beyond the stations.",
            error=missing.max() / ARCSECOND,
            radius=terrain.radius,
        ),
    )
    run.note(tr("The masses count within {radius:.0f} m.", radius=terrain.radius))
    source = terrain_source(run, terrain.radius)
    return _AtStations(
        on_geoid + smooth_geoid_curvature(field, builtin_geoid_step(), computed, run.progress(0.9)),
        f"{TOTAL}slope of {name} to degree {degree}, residual terrain of {source}",
        stations.disc_columns(terrain) | handed_on(points, terrain.height, stations.excess),
    )


def _beside_quasigeoid(points: Points, name: str) -> _AtStations:
    points.run.warn(
        tr(
            "The quasigeoid “{raster}” serves for heights alone (geoid_h). The deflections are "
            "those of the built-in model, which its slope does not improve.",
            raster=name,
        )
    )
    run, totals = points.run, Totals(points.run)
    given = points.heights(run.text("HEIGHT_FIELD"))
    excess = HeightKinds(points, given, totals.field.masses).excess(
        run.switch("ELLIPSOIDAL_HEIGHTS")
    )
    height = None if given is None else given - excess
    computed = totals.at(points, height, run.progress(0, 0.9), points.having(given))
    columns: Columns = {}
    if masses := computed.masses:
        columns = {
            "radius": where_known(np.full(len(points), masses.radius), masses.height),
            "coverage": masses.coverage,
        }
    columns |= handed_on(points, computed.height, excess)
    return _AtStations(computed.deflection, totals.source, columns)
