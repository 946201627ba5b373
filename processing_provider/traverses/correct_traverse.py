"""Correct a traverse that was computed without deflections."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterFeatureSource

from ...geodesy.earth import Array
from ...geodesy.survey import ShiftResponse, correct_traverse
from ..framework import LINES, POINTS, Form, Run, help, tr
from ..inputs import Points, declare_ellipsoidal_heights, declare_masses
from ..outputs import (
    POINT,
    Algorithm,
    Columns,
    Outputs,
    arrow_style,
    coordinate_list_help,
    declare_coordinate_list,
    point_geometries,
    shift_columns,
    station_style,
    write_coordinate_list,
    write_vectors,
)
from . import _correction_report as report
from ._corrected_heights import CorrectedHeights
from ._line_stations import read_stations
from ._station_deflections import StationDeflections
from ._traverse_lines import write_traverse_lines
from ._traverses import Companions, read_traverses

_CHECK_POINT_REACH = 5.0


class CorrectTraverse(Algorithm):
    identifier = "correcttraverse"
    group_identifier = "survey"

    def displayName(self) -> str:
        return tr("Correct a traverse")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Corrects the stations of a traverse that was computed without deflections."),
            tr(
                "With a DEM, stations without ξ and η get the total deflection, from EGM2008 and "
                "the terrain; given values stay. The DEM should reach 25 km beyond the stations. "
                "A layer without any heights stands on it."
            ),
            tr(
                "It recovers the sights from the coordinates, reduces foresights and backsights "
                "for each station's deflection, and computes the traverse again from its first "
                "station. Without an order field the stations follow the layer's order."
            ),
            tr(
                "The backsight is the point that oriented the first station: the one with the same "
                "value in the traverse field, else the nearest. Check points, such as GNSS "
                "positions, are compared in the report with the station within 5 m of them."
            ),
            tr("In a line layer each line is a traverse, and its vertices are the stations."),
            coordinate_list_help(),
            help.signs(),
            tr(
                "d_east, d_north and d_height are corrected minus input, in metres along the grid "
                "axes. The points are moved, and h_corr is the corrected height in metres."
            ),
            tr(
                "east_corr and north_corr are the corrected coordinates in the layer's unit. "
                "d_east_sd, d_north_sd and d_h_sd are the shifts' standard deviations in metres. "
                "They follow from the fields xi_sd, eta_sd and corr_len, and are NULL without them."
            ),
            tr(
                "h_corr holds ellipsoidal differences from the first station. Compare h_ellips (on "
                "the layer's ellipsoid) with GNSS and h_level with levelling. In these two, a fixed "
                "station keeps its height in the given kind. The geoid between them comes from the "
                "field geoid_h, else from EGM2008."
            ),
            tr(
                "Accuracy: the geometry is good to 0.1 mm. An error of 1″ in the deflections costs "
                "4.8 mm of height per kilometre."
            ),
        ]

    def declare(self, form: Form) -> None:
        label = tr("Stations, or lines through them")
        form.add(QgsProcessingParameterFeatureSource("INPUT", label, [POINTS, LINES]))
        declare_masses(form, optional=True)
        declare_ellipsoidal_heights(form)
        form.advanced.field("ORDER_FIELD", tr("Order field (empty: the layer's order)"))
        form.advanced.field("TRAVERSE_FIELD", tr("Field that tells several traverses apart"))
        form.heights()
        form.deflection_fields()
        advanced = form.advanced
        advanced.layer("BACKSIGHT", tr("Backsight (empty: a level sight)"), optional=True)
        advanced.field("BACKSIGHT_HEIGHT_FIELD", tr("Height field of the backsight"), "BACKSIGHT")
        form.zenith_angles()
        advanced.switch("END_FIXED", tr("The last station is fixed"))
        advanced.layer("CHECK_POINTS", tr("Check points"), optional=True)
        advanced.field(
            "CHECK_POINTS_HEIGHT_FIELD", tr("Height field of the check points"), "CHECK_POINTS"
        )
        form.output("OUTPUT", tr("Corrected stations"))
        declare_coordinate_list(form)
        form.optional_output("LINE", tr("Corrected traverse"), LINES)
        form.optional_output("VECTORS", tr("Displacement vectors"), LINES)
        form.optional_output("ARROWS", tr("Deflections"), POINTS)
        form.report()

    def compute(self, run: Run, outputs: Outputs) -> None:
        points = read_stations(run)
        if points.find("east_corr") and points.find("d_height"):
            problem = tr("These stations are corrected already, and are now corrected twice.")
            points.warn(np.isclose(points.numbers("east_corr"), points.x, 1e-12, 0), problem)
        begin = 0.6 if run.is_set("DEM") else 0.0
        stations = StationDeflections(points, run.progress(0, 0.8 * begin))
        height = stations.height
        traverses = read_traverses(points, height, stations.deflection)
        heights = CorrectedHeights(points, stations, traverses, run.progress(0.8 * begin, begin))
        backsights = Companions(points, "BACKSIGHT", True) if run.is_set("BACKSIGHT") else None
        reciprocal, end_fixed = run.choice("ZENITH_ANGLES") == 1, run.switch("END_FIXED")

        moved, shifts = np.full((2, len(points)), np.nan), np.full((3, len(points)), np.nan)
        errors = np.full_like(shifts, np.nan)
        traverse_names = np.full(len(points), None)
        sections = []
        marks = np.linspace(begin, 0.8, len(traverses) + 1)
        for traverse, start, end in zip(traverses, marks, marks[1:]):
            members, backsight, backsight_name = traverse.members, None, None
            if backsights and (index := backsights.backsight(traverse)) is not None:
                backsight = (backsights.x[index], backsights.y[index], backsights.height[index])
                backsight_name = backsights.points.labels[index]
            result = correct_traverse(
                points.crs,
                points.x[members],
                points.y[members],
                height[members],
                traverse.deflection,
                backsight=backsight,
                reciprocal=reciprocal,
                end_fixed=end_fixed,
                progress=run.progress(start, end),
            )
            heights.add(traverse, result, end_fixed)
            shown = traverse.has_deflection
            moved[:, members] = np.where(shown, [result.x, result.y], np.nan)
            shifts[:, members] = np.where(
                shown, [result.shift_east, result.shift_north, result.shift_height], np.nan
            )
            response = ShiftResponse(
                points.crs,
                np.array([points.x, points.y, height])[:, members],
                backsight=backsight,
                reciprocal=reciprocal,
                end_fixed=end_fixed,
            )
            carried = response.carried(
                response, stations.errors[members], shown, lambda _: run.poll()
            )
            errors[:, members] = np.where(shown, carried, np.nan)
            heights.add_errors(traverse, response, end_fixed)
            traverse_names[members] = traverse.name
            names = [points.labels[member] for member in members]
            sections.append(
                report.Section(
                    traverse.name,
                    names,
                    backsight_name,
                    result,
                    shifts[:, members],
                    errors[:, members],
                    np.array([points.x, points.y, height])[:, members],
                    np.array(list(heights.columns.values()))[:, members],
                    heights.errors.deviations[:, members],
                )
            )
        problem = tr("No value in “xi_sd” or “eta_sd”; the traverse's largest is used.")
        points.warn(np.isfinite(errors[0]) & ~stations.has_error, problem)
        checks = _checks(points, height, shifts) if run.is_set("CHECK_POINTS") else []

        # The new coordinates come first, to stand beside the layer's old ones.
        columns: Columns = {
            "east_corr": moved[0],
            "north_corr": moved[1],
            "h_corr": height + shifts[2],
        }
        columns |= heights.columns | shift_columns(shifts, errors)
        columns |= stations.columns if stations.fetched.any() else {}
        outputs.extend(
            "OUTPUT",
            points,
            columns,
            station_style(tr("Corrected station"), "d_east", points.name_field),
            points.moved(moved[0], moved[1], shifts[2]),
        )
        _write_list(outputs, points, moved, heights, errors)
        write_traverse_lines(outputs, points, traverses, moved[0], moved[1], height + shifts[2])
        write_vectors(
            outputs,
            tr("Shift by the deflections"),
            {"id": points.labels, "traverse": traverse_names},
            np.array([points.x, points.y, *moved]),
            shifts,
            max(section.result.chainage[-1] for section in sections),
            points.qgis_crs,
            errors,
        )
        outputs.layer(
            "ARROWS",
            {"id": points.labels, **stations.columns},
            point_geometries(points.x, points.y),
            POINT,
            points.qgis_crs,
            arrow_style(tr("Deflection"), stations.deflection, labelled=False),
        )
        run.note(report.verdict(sections))
        run.note(report.height_kinds(stations.ellipsoidal))
        for label, text in heights.facts:
            run.note(f"{label}: {text}")
        outputs.report(
            lambda page: report.fill(
                page, stations, heights.facts, sections, checks, reciprocal, end_fixed
            )
        )


def _write_list(
    outputs: Outputs,
    points: Points,
    moved: Array,
    heights: CorrectedHeights,
    errors: Array,
) -> None:
    final: Columns = {"east": moved[0], "north": moved[1]}
    final |= {name: np.divide(each, points.height_unit()) for name, each in heights.columns.items()}
    source = tr("Deflections only")
    write_coordinate_list(outputs, points, points.labels, final, errors, source, heights.errors)


def _checks(stations: Points, height: Array, shifts: Array) -> list[report.Check]:
    """Each check point against the computed stations within reach of it."""
    targets = Companions(stations, "CHECK_POINTS", False)
    computed = np.flatnonzero(np.isfinite(shifts[0]))
    distances = np.array([targets.distances(station) for station in computed])
    near = distances.min(axis=0) <= _CHECK_POINT_REACH
    problem = tr("No station lies within {reach:g} m; not compared.", reach=_CHECK_POINT_REACH)
    targets.points.warn(~near & targets.points.located, problem)
    checks = []
    for target in np.flatnonzero(near):
        # The later of two stations on one spot is the end of a loop, and tells more.
        station = computed[::-1][distances[::-1, target].argmin()]
        offsets = stations.crs.grid_offsets(
            targets.x[target], targets.y[target], stations.x[station], stations.y[station]
        )
        before = np.array([*offsets, height[station] - targets.height[target]])
        names = targets.points.labels[target], stations.labels[station]
        checks.append(report.Check(*names, before, before + shifts[:, station]))
    return checks
