"""The report on an astronomical levelling."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.deflections import Levelling
from ...geodesy.earth import Array
from ..framework import figure, tr
from ..inputs import Points
from ..outputs import BLUE, Column, Page, largest


def fill(
    page: Page,
    points: Points,
    result: Levelling,
    heights: Array,
    held: int,
    power: int,
    loops: list[tuple[list[int], float, float]],
) -> None:
    page.verdict(
        tr(
            "The geoid varies by {range:.1f} mm over these points, with errors up to {error:.1f} mm.",
            range=(np.nanmax(heights) - np.nanmin(heights)) * 1000,
            error=largest(result.errors) * 1000,
        )
    )
    page.facts(
        (tr("Held point"), points.labels[held]),
        (tr("Weights"), "1/s²" if power == 2 else "1/s⁴"),
        (tr("Sides"), str(result.lengths.size)),
        (tr("Redundancy"), str(result.redundancy)),
        (tr("Error of unit weight, for a side of 1 km (mm)"), figure(result.unit_error * 1000, 2)),
    )

    def draw(axes: Any) -> None:
        distance = np.linalg.norm(points.places - points.places[held], axis=1) / 1000
        known = np.isfinite(heights)
        axes.errorbar(distance[known], heights[known], result.errors[known], fmt=".", color=BLUE)
        axes.set(xlabel=tr("Distance from the held point (km)"), ylabel=tr("Geoid height (m)"))

    page.chart(tr("Geoid heights"), draw)
    page.table(
        tr("Geoid heights"),
        Column(tr("Point"), points.labels),
        Column(tr("Geoid height (m)"), heights, 4),
        Column(tr("Error (mm)"), result.errors * 1000, 1),
    )
    if loops:
        paths, lengths, misclosures = zip(*sorted(loops, key=lambda loop: -abs(loop[2])))
        page.table(
            tr("Loop misclosures, the largest first"),
            Column(
                tr("Loop"), [" – ".join(points.labels[index] for index in path) for path in paths]
            ),
            Column(tr("Length (m)"), lengths, 0),
            Column(tr("Misclosure (mm)"), np.array(misclosures) * 1000, 1),
        )
