"""The report on traced plumb lines."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...geodesy.earth import ARCSECOND, Array
from ...geodesy.masses import PlumbLine
from ..framework import tr
from ..outputs import BLUE, ORANGE, Column, Page, largest

_MOST_DETAILED = 20


class Lengths(NamedTuple):
    sides: Array
    length: Array
    for_height: Array
    for_curvature: Array


def fill(
    page: Page, names: list[str], lines: list[PlumbLine], radius: float, lengths: Lengths | None
) -> None:
    offsets = np.transpose([line.offsets[:, -1] for line in lines]) * 1000
    arcs = np.transpose([line.arc_offset for line in lines]) * 1000
    page.verdict(
        tr(
            "The plumb lines meet the geoid up to {offset:.1f} mm beside their straight direction.",
            offset=largest(np.hypot(*offsets)),
        )
    )
    page.paragraph(tr("Terrain part of the deflection, within {radius:.0f} m.", radius=radius))
    page.table(
        tr("Offset q on the geoid (mm)"),
        Column(tr("Station"), names),
        Column(tr("Height (m)"), [line.heights[0] for line in lines], 1),
        Column(tr("North"), offsets[0], 2),
        Column(tr("East"), offsets[1], 2),
        Column(tr("North, as an arc"), arcs[0], 2),
        Column(tr("East, as an arc"), arcs[1], 2),
    )
    if lengths:
        page.table(
            tr("Corrections to add to a level length, to get it on the geoid"),
            Column(
                tr("Line"), [f"{names[start]} – {names[end]}" for start, end in lengths.sides.T]
            ),
            Column(tr("Length (m)"), lengths.length, 3),
            Column(tr("For height (mm)"), lengths.for_height * 1000, 2),
            Column(tr("For curvature (mm)"), lengths.for_curvature * 1000, 2),
        )
    traced = [(name, line) for name, line in zip(names, lines) if np.isfinite(line.heights[0])]
    for name, line in traced[:_MOST_DETAILED]:
        _add_line(page, name, line)
    if len(traced) > _MOST_DETAILED:
        page.paragraph(tr("The layer of levels holds the lines of the other stations."))


def _add_line(page: Page, name: str, line: PlumbLine) -> None:
    components = np.array([line.deflection.xi, line.deflection.eta]) / ARCSECOND
    offsets = line.offsets * 1000

    def draw(bend: Any, course: Any) -> None:
        for axis, (label, colour) in enumerate(((tr("North"), BLUE), (tr("East"), ORANGE))):
            bend.plot(
                components[axis] - components[axis, 0], line.heights, color=colour, label="ξη"[axis]
            )
            course.plot(offsets[axis], line.heights, color=colour, label=label)
        bend.set(xlabel=tr("Deflection minus the station's (″)"), ylabel=tr("Height (m)"))
        course.set(xlabel=tr("Offset from the straight direction (mm)"))

    page.heading(f"{tr('Station')} {name}")
    page.chart(tr("Course of the plumb line"), draw, panels=2)
    page.table(
        tr("Course of the plumb line"),
        Column(tr("Height (m)"), line.heights, 1),
        Column("ξ (″)", components[0], 2),
        Column("η (″)", components[1], 2),
        Column(f"{tr('North')} (mm)", offsets[0], 2),
        Column(f"{tr('East')} (mm)", offsets[1], 2),
    )
