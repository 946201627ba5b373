"""Compute a traverse from observations and control."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from itertools import repeat

import numpy as np

from ...geodesy.earth import ARCSECOND, Array, Deflection, InputError
from ...geodesy.survey import (
    ComputedTraverse,
    HeightControl,
    Survey,
    TraverseSettings,
    compute_traverse,
    find_route,
    held_inside,
    traverse_response,
)
from ..framework import LINES, Form, Run, axis_names, figure, help, tr
from ..inputs import (
    SurveyDeflections,
    SurveyHeights,
    SurveyInput,
    declare_azimuths,
    declare_geoid,
    declare_height_kind,
    declare_refraction,
    declare_survey,
    height_kind_name,
    in_units,
    no_deflections,
    small_unit,
    survey_dem_help,
    survey_heights_help,
)
from ..outputs import (
    POINT,
    Algorithm,
    Columns,
    Outputs,
    Texts,
    coordinate_columns,
    coordinate_list_help,
    declare_coordinate_list,
    line_style,
    point_geometries,
    shift_columns,
    shift_verdict,
    station_style,
    used_deflection_columns,
    write_coordinate_list,
    write_lines,
    write_shifts,
)
from . import _computation_report as report


class ComputeTraverse(Algorithm):
    identifier = "computetraverse"
    group_identifier = "survey"

    def displayName(self) -> str:
        return tr("Compute a traverse")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes an open, link or loop traverse, with and without deflections."),
            tr(
                "The route lists the stations' ids; left empty, it follows the set-ups. The known "
                "points are those marked in the field fixed, or all if none is. Lengths are reduced "
                "for slope, height and projection, heights for curvature and refraction, and the "
                "misclosures are spread by the compass rule. Without a CRS the plane is local."
            ),
            tr(
                "Say whether the known heights are ellipsoidal or levelled: the result is of the "
                "same kind. d_east, d_north and d_height are with deflections minus without, in "
                "metres. Misclosures are computed minus known."
            ),
            tr(
                "Fixed points and azimuths inside the route can be held. Each section between them "
                "is then closed on its own, and the misclosures are the largest of any section."
            ),
            help.survey_tables(),
            survey_dem_help(),
            survey_heights_help(),
            tr(
                "d_east_sd, d_north_sd and d_h_sd are the standard deviations of the shifts, from "
                "the deflections' errors alone: xi_sd, eta_sd and corr_len, given or computed."
            ),
            coordinate_list_help(),
            help.signs(),
            tr("Accuracy: error-free sights close to 1 mm over 5 km in the Alps."),
        ]

    def declare(self, form: Form) -> None:
        declare_survey(form)
        form.advanced.text("ROUTE", tr("Route, such as “A, 1, 2, B” (empty: the set-ups' order)"))
        declare_height_kind(form)
        declare_geoid(form)
        declare_refraction(form)
        declare_azimuths(form)
        advanced = form.advanced
        advanced.switch("OPEN", tr("Leave the end open, even if it is known"))
        label = tr("Hold the fixed points and the azimuths inside the route")
        advanced.switch("HOLD_INNER", label, in_dialog=True)
        advanced.switch("REDUCE_TO_GRID", tr("Reduce to the grid"), True)
        rules = [tr("By the squares of the lengths"), tr("By the lengths")]
        advanced.choice("HEIGHT_RULE", tr("Spread the height misclosure"), rules)
        advanced.number(
            "ANGLE_TOLERANCE", tr("Angular tolerance (arcseconds × √angles)"), 10, (0, 1e4)
        )
        advanced.number("LINEAR_TOLERANCE", tr("Linear tolerance (metres × √km)"), 0.03, (0, 100))
        advanced.number("HEIGHT_TOLERANCE", tr("Height tolerance (metres × √km)"), 0.02, (0, 100))
        form.output("OUTPUT", tr("Stations"))
        declare_coordinate_list(form)
        form.optional_output("LEGS", tr("Legs"), LINES)
        form.optional_output("VECTORS", tr("Displacement vectors"), LINES)
        form.report()
        form.number_result("ANGULAR_MISCLOSURE", tr("Angular misclosure (arcseconds)"))
        form.number_result("LINEAR_MISCLOSURE", tr("Linear misclosure (m)"))
        form.number_result("HEIGHT_MISCLOSURE", tr("Height misclosure (m)"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        given = SurveyInput(run)
        survey = given.survey
        if not survey.held.any():
            run.note(
                tr(
                    "No point is marked in the field “fixed”, so all with coordinates count as known."
                )
            )
            if (computed := np.isfinite(survey.coordinates) & ~given.known).any():
                names = survey.names(computed.any(axis=1))
                run.note(tr("Except those that the instrument computed: {names}.", names=names))
            survey = replace(survey, held=given.known)
        route, to_grid = _route(run, survey), run.switch("REDUCE_TO_GRID") and given.points.has_crs
        if not (to_grid or survey.grid.keeps_grid):
            raise given.needs_projection()
        heights = SurveyHeights(given, survey)
        survey = heights.rough()
        settings = TraverseSettings(
            run.number("REFRACTION"),
            heights.levelled,
            heights.level(to_grid),
            to_grid,
            run.switch("OPEN"),
            run.choice("HEIGHT_RULE") == 0,
            run.switch("HOLD_INNER"),
            run.switch("HOLD_INNER") and bool(given.survey.held.any()),
        )
        none = Deflection.zeros(len(survey.ids))
        without = compute_traverse(survey, route, none, settings)
        placed = survey.coordinates.copy()
        placed[route] = without.coordinates
        on_route = np.isin(np.arange(len(placed)), route)
        gyro_stations = survey.has_station_in(
            survey.observations.has("azimuth") & on_route[survey.target]
        )
        deflections = SurveyDeflections(
            given, on_route, run.progress(0.1, 0.7), gyro_stations, heights.as_given(placed)
        )
        heights.place(placed, route[0], deflections, run.progress(0.7, 0.8), on_route)
        deflection = deflections.filled(placed)
        if heights.is_recomputed:
            survey, settings = (
                heights.survey(),
                settings._replace(geoid_height=heights.level(to_grid)),
            )
            plain = heights.survey(with_deflections=deflection is None)
            without = compute_traverse(plain, route, none, settings)
        with_them, errors = None, np.full_like(without.coordinates, np.nan)
        if deflection:
            with_them = compute_traverse(survey, route, deflection, settings)
            if deflections.has_errors:
                response = traverse_response(
                    survey, route, deflection, settings, with_them, run.poll
                )
                errors = deflections.carried(response, placed, run.progress(0.8, 0.9))
        else:
            run.warn(no_deflections())
        final = with_them or without
        given.warn_of_discord(np.array([route[:-1], route[1:]]), final.legs)
        given.warn_of_angles(final.discordant_angles)
        _review_azimuths(given, final)
        _review_levelling(given, route, final)
        unheld = replace(survey, held=survey.held & ~held_inside(survey.held, settings))
        _review_inner_control(
            run, unheld.raising_geoid(np.nan_to_num(final.geoid_offset)), route, final
        )
        if np.isnan(final.coordinates[:, 2]).any():
            names = survey.names(np.array(route)[np.isnan(final.coordinates[:, 2])])
            run.warn(
                tr(
                    "No height reaches {names}: a known height or a zenith angle is missing.",
                    names=names,
                )
            )

        rises = None
        if deflection:
            rises = np.zeros(len(placed))
            rises[route[1:]] = np.cumsum(final.legs.geoid_rise)
            rises[route[0]] = 0  # which a loop has overwritten
        placed[route] = final.coordinates
        known = np.array(
            [True, any(route[part.start] != route[part.end] for part in final.misclosures.height)]
        )
        heights.finish(placed, rises, (final.geoid_offset, np.nan), known)
        names_along = [survey.ids[point] for point in route]
        closures = report.closures(run, names_along, given.table.unit, without, with_them)
        for name, value in zip(("ANGULAR", "LINEAR", "HEIGHT"), final.misclosures.worst):
            outputs.number(f"{name}_MISCLOSURE", value / (ARCSECOND if name == "ANGULAR" else 1))
        _write(outputs, given, route, without, with_them, heights, deflections, errors)
        if with_them:
            run.note(
                shift_verdict(names_along, with_them.coordinates - without.coordinates, errors)
            )
        outputs.report(
            lambda page: report.fill(
                page,
                names_along,
                given.table.unit,
                without,
                with_them,
                closures,
                settings,
                deflections.facts,
                errors,
                heights.sentence,
                heights.as_given(final.coordinates, route),
                survey.grid,
            )
        )


def _route(run: Run, survey: Survey) -> list[int]:
    text = run.text("ROUTE").strip()
    names = [
        name.strip()
        for name in re.split(r"[,;]" if re.search(r"[,;]", text) else r"\s", text)
        if name.strip()
    ]
    if unknown := [name for name in names if name not in survey.index]:
        raise InputError(
            "The route names points that are not observed: {names}.", names=", ".join(unknown)
        )
    route = [survey.index[name] for name in names] or find_route(survey)
    if len(set(route[1:])) < len(route) - 1 or route[0] in route[1:-1]:
        raise InputError("The route may pass a station once only, and then return to its first.")
    run.note(tr("Route: {names}.", names=" – ".join(survey.ids[point] for point in route)))
    return route


def _review_azimuths(given: SurveyInput, traverse: ComputedTraverse) -> None:
    problem = tr("The azimuths of this line are over 1′ apart, and are averaged.")
    given.warn_of_lines(np.array(traverse.discordant_azimuths).T, problem)
    unit, radians = small_unit(given.table.unit)
    for line, misclosure in traverse.azimuth_misclosures.items():
        problem = tr(
            "The traverse is not closed on this azimuth. Computed minus observed: {value} {unit}.",
            value=figure(misclosure / radians, 1),
            unit=unit,
        )
        given.warn_of_lines(np.array([line]).T, problem)


def _review_levelling(given: SurveyInput, route: list[int], traverse: ComputedTraverse) -> None:
    gaps = traverse.legs.levelling_gaps
    for leg in np.flatnonzero(np.isfinite(gaps)):
        problem = tr(
            "The levelled height difference, which is used, differs from that of the zenith angles "
            "by {value} m. Check both, and the heights of instrument and target.",
            value=figure(gaps[leg], 3),
        )
        given.warn_of_lines(np.array([route[leg : leg + 2]]).T, problem)


def _review_inner_control(
    run: Run, survey: Survey, route: list[int], traverse: ComputedTraverse
) -> None:
    gaps = np.where(survey.held[route], traverse.coordinates - survey.coordinates[route], np.nan)
    axes, gaps = axis_names(), survey.grid.shifts_in_layer_axes(gaps)
    for point, gap in zip(route[1:-1], gaps[1:-1]):
        if values := [
            f"{axis} {figure(value, 3)} m" for axis, value in zip(axes, gap) if np.isfinite(value)
        ]:
            run.warn(
                tr(
                    "{name} is known, but is computed anew inside the route. Computed minus "
                    "known: {values}.",
                    name=survey.ids[point],
                    values=", ".join(values),
                )
            )


def _write(
    outputs: Outputs,
    given: SurveyInput,
    route: list[int],
    without: ComputedTraverse,
    with_them: ComputedTraverse | None,
    heights: SurveyHeights,
    deflections: SurveyDeflections,
    errors: Array,
) -> None:
    survey, final, unit = given.survey, with_them or without, given.table.unit
    ids = [survey.ids[point] for point in route]
    moved = with_them.coordinates if with_them else np.full_like(without.coordinates, np.nan)
    columns: Columns = {
        "id": Texts(ids),
        "order": np.arange(1, len(route) + 1),
        **coordinate_columns(given, heights.as_given(final.coordinates, route)),
        "h_kind": Texts([height_kind_name(heights.levelled)] * len(route)),
        **shift_columns(
            survey.grid.shifts_in_layer_axes(moved - without.coordinates).T,
            survey.grid.errors_in_layer_axes(errors).T,
        ),
        **used_deflection_columns(deflections, route),
        **heights.both_kinds(final.coordinates[:, 2], route),
    }
    outputs.height_unit = given.points.height_unit()
    placed, of_height = survey.coordinates.copy(), np.full(len(survey.ids), np.nan)
    placed[route], of_height[route] = final.coordinates, errors[:, 2]
    held = np.isin(np.arange(len(placed)), np.array(route)[final.held_heights])
    both = heights.errors(placed, of_height, HeightControl(held, held), deflections.has_errors)
    both = both._replace(deviations=both.deviations[:, route])
    deviations, source = survey.grid.errors_in_layer_axes(errors).T, tr("Deflections only")
    write_coordinate_list(outputs, given.points, ids, columns, deviations, source, both)
    geometries = point_geometries(*survey.grid.to_layer(final.coordinates))
    outputs.layer(
        "OUTPUT",
        columns,
        geometries,
        POINT,
        given.points.qgis_crs,
        station_style(tr("Station"), "east", "id"),
    )
    columns = {
        "bearing": in_units((final.bearings - survey.grid.bearing_origin) % math.tau, repeat(unit)),
        "unit": Texts([unit.value] * final.lengths.size),
        "length": final.lengths,
        "level_dist": final.legs.level_length,
        "height_dif": final.rises,
    }
    style = line_style(tr("Leg"), """format_number("length", 3) || ' m'""")
    write_lines(outputs, "LEGS", given, placed, np.array([route[:-1], route[1:]]), columns, style)
    write_shifts(outputs, given, ids, without.coordinates, moved, errors)
