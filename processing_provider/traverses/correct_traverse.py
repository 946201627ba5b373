"""Correct a traverse that was computed without deflections."""

from __future__ import annotations

import numpy as np

from ...geodesy.earth import Array
from ...geodesy.survey import correct_traverse
from ..framework import LINES, Form, Run, help, tr
from ..inputs import Points
from ..outputs import Algorithm, Outputs, shift_columns, station_style, write_vectors
from . import _correction_report as report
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
                "It recovers the sights from the coordinates, reduces foresights and backsights "
                "for each station's deflection, and computes the traverse again from its first "
                "station. Without an order field the stations follow the layer's order."
            ),
            tr(
                "The backsight is the point that oriented the first station: the one with the same "
                "value in the traverse field, else the nearest. Check points, such as GNSS "
                "positions, are compared in the report with the station within 5 m of them."
            ),
            help.signs(),
            tr(
                "d_east, d_north and d_height are corrected minus input, in metres along the grid "
                "axes. The points are moved, and h_corr is the corrected height in metres."
            ),
            tr(
                "Corrected heights are ellipsoidal differences: compare them with GNSS, not with "
                "levelling. Fix the last station only if its height is ellipsoidal too."
            ),
            tr(
                "Accuracy: the geometry is good to 0.1 mm. An error of 1″ in the deflections costs "
                "4.8 mm of height per kilometre."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations with deflections"))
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
        form.optional_output("VECTORS", tr("Displacement vectors"), LINES)
        form.report()

    def compute(self, run: Run, outputs: Outputs) -> None:
        points = Points(run, "INPUT")
        height = points.required_heights(run.text("HEIGHT_FIELD"))
        traverses = read_traverses(points, height)
        backsights = Companions(points, "BACKSIGHT", True) if run.is_set("BACKSIGHT") else None
        reciprocal, end_fixed = run.choice("ZENITH_ANGLES") == 1, run.switch("END_FIXED")

        moved, shifts = np.full((2, len(points)), np.nan), np.full((3, len(points)), np.nan)
        traverse_names = np.full(len(points), None)
        sections = []
        marks = np.linspace(0, 0.8, len(traverses) + 1)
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
            shown = traverse.has_deflection
            moved[:, members] = np.where(shown, [result.x, result.y], np.nan)
            shifts[:, members] = np.where(
                shown, [result.shift_east, result.shift_north, result.shift_height], np.nan
            )
            traverse_names[members] = traverse.name
            names = [points.labels[member] for member in members]
            sections.append(
                report.Section(traverse.name, names, backsight_name, result, shifts[:, members])
            )
        checks = _checks(points, height, shifts) if run.is_set("CHECK_POINTS") else []

        outputs.extend(
            "OUTPUT",
            points,
            shift_columns(shifts) | {"h_corr": height + shifts[2]},
            station_style(tr("Corrected station"), "d_east", points.name_field),
            points.moved(moved[0], moved[1], shifts[2]),
        )
        write_vectors(
            outputs,
            tr("Shift by the deflections"),
            {"id": points.labels, "traverse": traverse_names},
            np.array([points.x, points.y, *moved]),
            shifts,
            max(section.result.chainage[-1] for section in sections),
            points.qgis_crs,
        )
        run.note(tr("Corrected heights are ellipsoidal height differences."))
        outputs.report(lambda page: report.fill(page, sections, checks, reciprocal, end_fixed))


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
