"""Plan a traverse: do deflections matter here?"""

from __future__ import annotations

import numpy as np

from ...geodesy.earth import ARCSECOND, Array, Deflection
from ...geodesy.masses import MassModel, TerrainDeflections, deflections_at_points
from ...geodesy.survey import plan_traverse, stations_along, tunnel_heights
from ..framework import LINES, Form, Run, help, tr
from ..inputs import (
    HEIGHT_UNITS,
    LOW_COVERAGE,
    LineLayer,
    coverage_problem,
    declare_height_kind,
    declare_masses,
    read_masses,
    transform,
)
from ..outputs import (
    POINT,
    Algorithm,
    Columns,
    Outputs,
    Texts,
    arrow_style,
    deflection_columns,
    point_geometries,
    shift_columns,
    write_vectors,
)
from . import _plan_report as report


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
            help.terrain_part(),
            help.signs(),
            tr("Accuracy: an estimate. Add a regional deflection to see what the rest would do."),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Planned line"), LINES)
        declare_masses(form)
        form.number("LEG_LENGTH", tr("Longest leg (m)"), 200, (1, 100_000))
        form.number("TOLERANCE", tr("Tolerance (m)"), 0.01, (0, 100))
        form.switch("TUNNEL", tr("Run the line as a tunnel"))
        advanced = form.advanced
        advanced.number(
            "MEETING", tr("Share of the length at which the headings meet"), 0.5, (0, 1)
        )
        declare_height_kind(advanced, with_geoid=False)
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
        lines, model = LineLayer(run, "INPUT"), read_masses(run)
        laid = [
            stations_along(lines.crs, x, y, run.number("LEG_LENGTH"))
            for _, (x, y, _) in lines.parts
        ]
        x, y, chainage = np.hstack(laid)
        part_of = np.repeat(np.arange(len(laid)), [part[0].size for part in laid])
        terrain = _terrain(lines, model, x, y, chainage, part_of)
        regional = Deflection(
            *np.array([run.number("REGIONAL_XI"), run.number("REGIONAL_ETA")]) * ARCSECOND
        )
        deflection, levelled = terrain.deflection + regional, run.choice("HEIGHT_KIND") == 1
        plans = [
            plan_traverse(
                lines.crs,
                np.array([x, y, terrain.height])[:, part_of == part],
                chainage[part_of == part],
                deflection[part_of == part],
                reciprocal=run.choice("ZENITH_ANGLES") == 1,
                levelled=levelled,
                meeting=run.number("MEETING") if run.switch("TUNNEL") else None,
                progress=lambda fraction: run.poll(),
            )
            for part in range(len(laid))
        ]

        worst, tolerance = np.max([plan.worst for plan in plans], axis=0), run.number("TOLERANCE")
        outputs.results["VERDICT"] = verdict = report.verdict(worst, tolerance)
        run.note(verdict)
        outputs.number("PLAN_ERROR", worst[0])
        outputs.number("HEIGHT_ERROR", worst[1])
        names = [lines.labels[feature] for feature, _ in lines.parts]
        shifts = np.hstack([plan.shifts for plan in plans])
        ids: Columns = {
            "traverse": Texts(np.array(names)[part_of]),
            "order": np.concatenate([np.arange(1, plan.chainage.size + 1) for plan in plans]),
        }
        columns = {
            **ids,
            "chainage": chainage,
            "height": terrain.height,
            "dem_diff": terrain.height - terrain.ground,
        }
        columns |= deflection_columns(deflection) | shift_columns(shifts)
        style = arrow_style(tr("Deflection"), deflection)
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
        )
        outputs.report(
            lambda page: report.fill(page, names, plans, tolerance, levelled, terrain.radius)
        )


def _terrain(
    lines: LineLayer, model: MassModel, x: Array, y: Array, chainage: Array, part_of: Array
) -> TerrainDeflections:
    """The deflections on the ground, or along the tunnels."""
    run, dem = lines.run, lines.run.rasters["DEM"]
    x, y = transform(run, x, y, lines.qgis_crs, dem.qgis_crs)
    feature_of = np.array([feature for feature, _ in lines.parts])[part_of]
    result = deflections_at_points(model, x, y, progress=run.progress(0, 0.45))
    if np.isnan(result.height).any():
        problem = tr("The line leaves the DEM “{dem}”, or crosses a void.", dem=dem.name)
        raise lines.error(np.unique(feature_of[np.isnan(result.height)]), problem)
    low = np.isin(np.arange(len(lines)), feature_of[result.coverage < LOW_COVERAGE])
    lines.warn(low, coverage_problem(result.coverage, result.radius))
    if not run.switch("TUNNEL"):
        return result
    height = result.height.copy()
    for part, (_, (_, _, z)) in enumerate(lines.parts):
        own = part_of == part
        portals = z[[0, -1]] * HEIGHT_UNITS[run.choice("HEIGHT_UNIT")]
        has_z = np.nan_to_num(z).any()
        height[own] = tunnel_heights(chainage[own], height[own], portals if has_z else None)
    return deflections_at_points(model, x, y, height, progress=run.progress(0.45, 0.9))
