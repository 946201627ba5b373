"""The report on corrected traverses."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geodesy.earth import ARCSECOND, Array, where_known
from ...geodesy.formats import AngleUnit
from ...geodesy.survey import CorrectedTraverse, Grid
from ..framework import axis_names, tr
from ..inputs import reference_system
from ..outputs import Column, Page
from ._legs_report import Elements, add_elements
from ._shifts_report import add_coordinates, add_shifts, add_sketch, with_error
from ._station_deflections import StationDeflections


class Section(NamedTuple):
    name: str
    stations: list[str]
    backsight: str | None
    result: CorrectedTraverse
    shifts: Array
    errors: Array
    given: Array  # rows: x, y and height
    heights: Array  # rows: ellipsoidal and levelled
    height_errors: Array


class Check(NamedTuple):
    """Station minus check point: east, north and height in metres."""

    point: str
    station: str
    before: Array
    after: Array


def verdict(sections: list[Section]) -> str:
    shifts = np.hstack([section.shifts for section in sections])
    errors = np.hstack([section.errors for section in sections])
    plan, height = np.hypot(*shifts[:2]), np.abs(shifts[2])
    farthest, highest = np.nanargmax(plan), np.nanargmax(height)
    return tr(
        "The deflections move the stations by up to {plan} mm in plan and {height} mm in height.",
        plan=with_error(plan[farthest], np.hypot(*errors[:2, farthest])),
        height=with_error(height[highest], errors[2, highest]),
    )


def height_kinds(ellipsoidal: bool) -> str:
    given = (
        tr("The given heights are ellipsoidal heights.")
        if ellipsoidal
        else tr("The given heights are levelled heights, above the sea.")
    )
    return (
        given
        + " "
        + tr(
            "The shifts and h_corr are ellipsoidal height differences from the first station. Compare "
            "h_ellips with GNSS heights, and h_level with levelled benchmarks."
        )
    )


def fill(
    page: Page,
    stations: StationDeflections,
    geoid_facts: list[tuple[str, str]],
    sections: list[Section],
    checks: list[Check],
    reciprocal: bool,
    end_fixed: bool,
) -> None:
    page.verdict(verdict(sections))
    page.ellipsoidal = stations.ellipsoidal
    crs = reference_system(page.job.crs, page.job.layer_name, page.job.run)
    x, y = np.hstack([[section.result.x, section.result.y] for section in sections])
    grid = Grid.of(crs, x, y)
    add_sketch(page, grid, [section.stations for section in sections], x, y)
    page.paragraph(height_kinds(stations.ellipsoidal))
    if stations.holds_terrain_part:
        page.paragraph(
            tr(
                "The given ξ and η hold the terrain part only. What they lack tilts the traverse "
                "by 4.8 mm per kilometre and arcsecond, and is in no ±."
            )
        )
    page.facts(
        *stations.facts,
        *geoid_facts,
        (tr("Zenith angles"), tr("Reciprocal") if reciprocal else tr("Forward only")),
        (tr("Last station"), tr("Fixed, by the compass rule") if end_fixed else tr("Free")),
    )
    if checks:
        _add_checks(page, checks)
    for section in sections:
        _add_traverse(page, section, grid, end_fixed)
    with page.annex(tr("Corrections per sight, to be added to what was measured")):
        for section in sections:
            _add_sights(page, section, Grid.of(crs, *section.given[:2]))


def _add_checks(page: Page, checks: list[Check]) -> None:
    page.heading(tr("Check points"))
    points, stations, before, after = zip(*checks)
    columns = [Column(tr("Check point"), points), Column(tr("Station"), stations)]
    for axis, label in enumerate(axis_names()):
        columns += [
            Column(tr("{axis} before", axis=label), np.array(before)[:, axis] * 1000, 1),
            Column(tr("{axis} after", axis=label), np.array(after)[:, axis] * 1000, 1),
        ]
    page.table(tr("Station minus check point (mm)"), *columns)


def _add_traverse(page: Page, section: Section, grid: Grid, end_fixed: bool) -> None:
    result, names = section.result, section.stations
    page.heading(f"{tr('Traverse')} {section.name}")
    page.facts(
        (tr("Length"), f"{result.chainage[-1]:.1f} m"),
        (tr("Backsight"), section.backsight or tr("A level sight is assumed")),
    )
    if end_fixed:
        east, north, height = result.free_end_shift * 1000
        page.paragraph(
            tr(
                "Left free, the last station would move {east:.1f} mm east, {north:.1f} mm north "
                "and {height:.1f} mm up. That is spread back along the traverse.",
                east=east,
                north=north,
                height=height,
            )
        )
    if np.isnan(section.errors).all():
        page.paragraph(
            tr(
                "No error is known for these deflections, so the shifts have no ±. Each arcsecond "
                "of error tilts the traverse by 4.8 mm per kilometre."
            )
        )
    corrected = np.column_stack([*grid.from_layer(result.x, result.y), result.height])
    corrected[np.isnan(section.shifts[0])] = np.nan
    if np.isfinite(section.heights).all(axis=0).any():
        _add_both_heights(page, section, grid, corrected)
    else:
        caption = tr(
            "Corrected coordinates. The height is h_corr: the first station's height plus "
            "ellipsoidal differences, which levelling does not give"
        )
        add_coordinates(page, caption, names, grid, corrected, section.errors)
    add_shifts(page, names, result.chainage, section.shifts, section.errors)


def _add_both_heights(page: Page, section: Section, grid: Grid, corrected: Array) -> None:
    """As in the coordinate list: the given kind, and then the converted one."""
    kinds = [(tr("Ellipsoidal"), section.heights[0]), (tr("Levelled"), section.heights[1])]
    (given, heights), (other, converted) = kinds if page.ellipsoidal else kinds[::-1]
    add_coordinates(
        page,
        tr("Corrected coordinates"),
        section.stations,
        grid,
        np.column_stack([corrected[:, :2], heights, converted]),
        np.vstack([section.errors[:2], section.height_errors[:: 1 if page.ellipsoidal else -1]]),
        (given, other),
    )


def _add_sights(page: Page, section: Section, grid: Grid) -> None:
    result, names = section.result, section.stations
    angle_correction = result.foresight_correction - result.backsight_correction
    page.table(
        f"{tr('Traverse')} {section.name}",
        Column(tr("Station"), names[:-1]),
        Column(tr("Target"), names[1:]),
        Column(tr("Azimuth (°)"), np.degrees(result.legs.azimuth) % 360, 3),
        Column(tr("Zenith angle (°)"), np.degrees(result.legs.zenith), 3),
        Column(tr("Slope distance (m)"), result.legs.distance, 3),
        Column(tr("To the zenith angle (″)"), result.zenith_correction / ARCSECOND, 2),
        Column(tr("To the foresight (″)"), result.foresight_correction / ARCSECOND, 2),
        Column(tr("To the backsight (″)"), result.backsight_correction / ARCSECOND, 2),
        Column(tr("To the angle (″)"), angle_correction / ARCSECOND, 2),
    )
    moved = where_known(np.array([result.x, result.y, result.height]), section.shifts)
    given, corrected = (
        Elements.between(np.column_stack([*grid.from_layer(x, y), height]))
        for x, y, height in (section.given, moved)
    )
    page.paragraph(tr("From the coordinates. The corrected height differences are ellipsoidal."))
    headers = tr("Given"), tr("Corrected"), tr("Change")
    add_elements(page, names, AngleUnit.DEGREES, headers, given, corrected)
