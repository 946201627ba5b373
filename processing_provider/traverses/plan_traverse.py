"""Plan a traverse: do deflections matter here?"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.earth import ARCSECOND, Deflection
from ...geodesy.survey import Plan, judge, plan_errors, plan_traverse
from ..framework import LINES, Form, Run, help, tr
from ..inputs import LineLayer, declare_height_kind, declare_masses
from ..outputs import (
    POINT,
    Algorithm,
    Columns,
    Outputs,
    Texts,
    arrow_style,
    deflection_columns,
    error_columns,
    point_geometries,
    shift_columns,
    source_columns,
    write_vectors,
)
from . import _plan_report as report
from ._planned_stations import PlannedDeflections, PlannedStations


class PlanTraverse(Algorithm):
    identifier = "plantraverse"
    group_identifier = "survey"

    def displayName(self) -> str:
        return tr("Plan a traverse")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Tells, before you go out, whether a traverse or a tunnel needs deflections."),
            tr(
                "Stations are set on the line's vertices and between them, on the DEM. d_east, "
                "d_north and d_height are the metres by which deflections would move them in an "
                "open traverse; the verdict holds the largest against the tolerance."
            ),
            tr(
                "A tunnel runs at one grade between its portals, at the line's Z or else on the "
                "DEM. Two headings start from them, and the verdict is on the breakthrough error: "
                "the first heading minus the second, to the right and up."
            ),
            tr(
                "The total deflection comes from EGM2008 and the terrain, and gives each shift "
                "its standard deviation: d_east_sd, d_north_sd and d_h_sd. The verdict is "
                "undecided if the tolerance lies within twice that. The terrain part alone can "
                "lack ten arcseconds and more, and has no known error."
            ),
            tr(
                "The verdict holds for the kind of heights that you choose. Reciprocal sights "
                "follow the level surface, so they can fit levelled heights and miss GNSS heights "
                "by decimetres. The report gives both figures."
            ),
            help.signs(),
            tr(
                "Accuracy: as the ± says. To the terrain part, add a regional deflection to "
                "see what the rest would do."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Planned line"), LINES)
        declare_masses(form)
        form.choice("PART", tr("Deflection"), [tr("Terrain part"), tr("Total")], in_dialog=1)
        form.number("LEG_LENGTH", tr("Longest leg (m)"), 200, (1, 100_000))
        form.number("TOLERANCE", tr("Tolerance (m)"), 0.01, (0, 100))
        form.switch("TUNNEL", tr("Run the line as a tunnel"))
        declare_height_kind(form, with_geoid=False)
        advanced = form.advanced
        advanced.number(
            "MEETING", tr("Share of the length at which the headings meet"), 0.5, (0, 1)
        )
        form.height_unit()
        form.zenith_angles()
        advanced.number("REGIONAL_XI", tr("Regional ξ to add (arcseconds)"), 0, (-120, 120))
        advanced.number("REGIONAL_ETA", tr("Regional η to add (arcseconds)"), 0, (-120, 120))
        form.output("OUTPUT", tr("Planned stations"))
        form.optional_output("VECTORS", tr("Displacement vectors"), LINES)
        form.report()
        form.text_result("VERDICT", tr("Verdict"))
        form.number_result(
            "PLAN_ERROR", tr("Largest error in plan, or across at the breakthrough (m)")
        )
        form.number_result("HEIGHT_ERROR", tr("Largest error in height (m)"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        lines = LineLayer(run, "INPUT")
        stations = PlannedStations(lines)
        found = stations.total() if run.choice("PART") == 1 else stations.terrain_part()
        found = _with_regional(run, found)
        x, y, chainage = stations.x, stations.y, stations.chainage
        levelled = run.choice("HEIGHT_KIND") == 1
        options: dict[str, Any] = {
            "reciprocal": run.choice("ZENITH_ANGLES") == 1,
            "meeting": run.number("MEETING") if run.switch("TUNNEL") else None,
            "progress": lambda fraction: run.poll(),
        }

        def planned(levelled: bool) -> tuple[list[Plan], list[Plan]]:
            plans, deviations = [], []
            for part in range(len(lines.parts)):
                own = stations.part_of == part
                line = lines.crs, np.array([x, y, found.height])[:, own], chainage[own]
                plans.append(
                    plan_traverse(*line, found.deflection[own], levelled=levelled, **options)
                )
                deviations.append(
                    plan_errors(*line, found.errors[own], levelled=levelled, **options)
                )
            return plans, deviations

        plans, deviations = planned(levelled)
        tolerance = run.number("TOLERANCE")
        judged = judge(plans, deviations, tolerance)
        outputs.results["VERDICT"] = report.verdict(judged, tolerance)
        run.note(report.verdict_with_kind(judged, tolerance, levelled))
        outputs.number("PLAN_ERROR", judged.worst[0])
        outputs.number("HEIGHT_ERROR", judged.worst[1])
        names = [lines.labels[feature] for feature, _ in lines.parts]
        shifts, errors = (np.hstack([plan.shifts for plan in each]) for each in (plans, deviations))
        ids: Columns = {
            "traverse": Texts(np.array(names)[stations.part_of]),
            "order": stations.order,
        }
        columns = {
            **ids,
            "chainage": chainage,
            "height": found.height,
            "dem_diff": found.height - found.ground,
            **deflection_columns(found.deflection),
            **shift_columns(shifts, errors),
            **error_columns(found.errors),
            **source_columns(found.source, found.deflection),
        }
        style = arrow_style(tr("Deflection"), found.deflection)
        outputs.layer("OUTPUT", columns, point_geometries(x, y), POINT, lines.qgis_crs, style)
        ends = np.array([x, y, *lines.crs.offset_by(x, y, shifts[0], shifts[1])])
        write_vectors(
            outputs,
            tr("Shift by the deflections"),
            ids,
            ends,
            shifts,
            chainage.max(),
            lines.qgis_crs,
            errors,
        )
        outputs.report(
            lambda page: report.fill(
                page,
                names,
                plans,
                deviations,
                tolerance,
                levelled,
                judge(*planned(not levelled), tolerance),
                found.facts,
            )
        )


def _with_regional(run: Run, found: PlannedDeflections) -> PlannedDeflections:
    xi, eta = run.number("REGIONAL_XI"), run.number("REGIONAL_ETA")
    if not (xi or eta):
        return found
    if run.choice("PART") == 1:
        run.warn(tr("The total holds the regional deflection already; yours is added on top."))
    added = f"ξ = {xi:g}″, η = {eta:g}″"
    return found._replace(
        deflection=found.deflection + Deflection(*np.array([xi, eta]) * ARCSECOND),
        source=f"{found.source}, plus a regional xi of {xi:g} and eta of {eta:g} arcseconds",
        facts=[*found.facts, (tr("Regional deflection added"), added)],
    )
