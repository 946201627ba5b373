"""Trace the plumb line from each station down to the geoid."""

from __future__ import annotations

import numpy as np

from ...geodesy.earth import Array, Deflection
from ...geodesy.masses import PlumbLine, length_corrections, trace_plumb_lines
from ..framework import LINES, POINTS, Form, Run, help, tr
from ..inputs import (
    TERRAIN_PART,
    Points,
    Stations,
    declare_ellipsoidal_heights,
    declare_masses,
    handed_on,
    read_masses,
    terrain_at,
    terrain_source,
)
from ..outputs import (
    POINT,
    Algorithm,
    Columns,
    Outputs,
    arrow_style,
    component_columns,
    deflection_columns,
    diverging_style,
    point_geometries,
    source_columns,
)
from . import _plumb_line_report as report
from ._sides import GIVEN_LINES, PROFILE, declare_sides, read_sides, write_sides


class TracePlumbLine(Algorithm):
    identifier = "traceplumbline"
    group_identifier = "deflections"

    def displayName(self) -> str:
        return tr("Trace the plumb line")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Follows the curved plumb line from each station down to the geoid."),
            tr(
                "xi_geoid and eta_geoid are the deflection at its foot, xi_curv and eta_curv the "
                "curvature (station minus geoid). q_north and q_east are the metres by which the "
                "foot lies beside the straight plumb direction; q_n_arc and q_e_arc are the same "
                "for a circular arc, which fails in mountains. Normal curvature adds 0.17″ per "
                "kilometre of height to ξ at mid latitudes."
            ),
            tr(
                "Length corrections are for the lines between consecutive stations, or along given "
                "lines: add for_height and for_curve to a level length to get it on the geoid."
            ),
            help.terrain_part(),
            help.signs(),
            help.mass_options(),
            tr(
                "Accuracy: the sums are good to 0.05″ and 1 mm; the DEM and the density limit them."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations"))
        form.heights()
        declare_ellipsoidal_heights(form.advanced)
        declare_masses(form)
        form.advanced.switch("NORMAL_CURVATURE", tr("Include the normal curvature"), True)
        form.advanced.number("LEVEL_STEP", tr("Step between the levels (m)"), 100, (1, 5000))
        declare_sides(form.advanced)
        form.output("OUTPUT", tr("Plumb lines"))
        form.optional_output("LEVELS", tr("Levels"), POINTS, by_default=False)
        form.optional_output("LENGTHS", tr("Length corrections"), LINES, by_default=False)
        form.report()

    def compute(self, run: Run, outputs: Outputs) -> None:
        points, model = Points(run, "INPUT"), read_masses(run)
        stations = Stations.read(points, model, run.text("HEIGHT_FIELD"))
        (top,) = terrain_at(model, [stations], run.progress(0, 0.2))
        lines = trace_plumb_lines(
            model,
            top.radius,
            stations.x,
            stations.y,
            top.height,
            run.number("LEVEL_STEP"),
            run.switch("NORMAL_CURVATURE"),
            run.progress(0.2, 0.9),
        )
        at_top, at_foot = (
            Deflection.joined([line.deflection[[end]] for line in lines]) for end in (0, -1)
        )
        offsets = np.transpose([line.offsets[:, -1] for line in lines])
        arcs = np.transpose([line.arc_offset for line in lines])
        source = TERRAIN_PART + terrain_source(run, top.radius)
        columns = {
            **deflection_columns(at_top),
            **source_columns(source, at_top),
            **component_columns(at_foot, "geoid"),
            **component_columns(at_top - at_foot, "curv"),
            **dict(zip(("q_north", "q_east", "q_n_arc", "q_e_arc"), (*offsets, *arcs))),
            **stations.disc_columns(top),
            **handed_on(points, top.height, stations.excess),
        }
        style = arrow_style(tr("Deflection, terrain part"), at_top, points.name_field)
        outputs.extend("OUTPUT", points, columns, style)
        if outputs.wants("LEVELS"):
            _write_levels(outputs, points, lines, source)
        lengths = None
        if outputs.wants("LENGTHS") or run.is_set("LINES"):
            lengths = _write_lengths(outputs, points, top.height, offsets)
        outputs.report(lambda page: report.fill(page, points.labels, lines, top.radius, lengths))


def _write_levels(outputs: Outputs, points: Points, lines: list[PlumbLine], source: str) -> None:
    station = np.repeat(np.arange(len(points)), [line.heights.size for line in lines])
    deflection = Deflection.joined([line.deflection for line in lines])
    north, east = np.hstack([line.offsets for line in lines])
    columns: Columns = {
        "station": np.array(points.labels)[station],
        "height": np.concatenate([line.heights for line in lines]),
        **deflection_columns(deflection),
        **source_columns(source, deflection),
        "q_north": north,
        "q_east": east,
    }
    geometries = point_geometries(points.x[station], points.y[station])
    style = arrow_style(tr("Deflection, terrain part"), deflection, labelled=False)
    outputs.layer("LEVELS", columns, geometries, POINT, points.qgis_crs, style)


def _write_lengths(
    outputs: Outputs, points: Points, heights: Array, offsets: Array
) -> report.Lengths:
    sides = read_sides(
        points, np.isfinite(heights), GIVEN_LINES if points.run.is_set("LINES") else PROFILE
    )
    corrections = length_corrections(points.crs.ellipsoid, points.places, heights, offsets, sides)
    columns: Columns = dict(zip(("length", "for_height", "for_curve"), corrections))
    label = """round("for_curve" * 1000, 1) || ' mm'"""
    style = diverging_style("for_curve", corrections[2], "mm", 1000, label)
    write_sides(outputs, "LENGTHS", points, sides, columns, style)
    return report.Lengths(sides, *corrections)
