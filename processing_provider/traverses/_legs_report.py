"""A traverse's angles, lengths and height differences, before and after."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geodesy.earth import Array, wrap_angle
from ...geodesy.formats import AngleUnit, angle_text
from ..framework import tr
from ..inputs import small_unit
from ..outputs import Column, Page


class Elements(NamedTuple):
    """Radians at the inner stations, clockwise from the backsight, and metres along the legs."""

    angles: Array
    lengths: Array
    rises: Array

    @classmethod
    def between(cls, coordinates: Array, closes: bool = False) -> Elements:
        """Of (station, axis) metres in the grid; with the angle that ``closes`` a loop, last."""
        east, north, rises = np.diff(coordinates, axis=0).T
        bearings = np.arctan2(east, north)
        turns = np.diff(np.append(bearings, bearings[: int(closes)]))
        return cls(turns + math.pi, np.hypot(east, north), rises)


def add_elements(
    page: Page,
    names: Sequence[str],
    unit: AngleUnit,
    headers: tuple[str, str, str],
    before: Elements,
    after: Elements,
) -> None:
    """``headers`` name the values before, those after, and after minus before."""
    small, radians = small_unit(unit)
    first, second, change = headers
    if count := before.angles.size:
        around = [*names, names[1]]
        page.table(
            f"{tr('Angles in the grid')} ({'°' if unit is AngleUnit.DEGREES else unit.value})",
            Column(tr("Backsight"), around[:count]),
            Column(tr("Station"), around[1 : count + 1]),
            Column(tr("Target"), around[2 : count + 2]),
            *(
                Column(header, [angle_text(each % math.tau, unit) for each in angles], None, True)
                for header, angles in ((first, before.angles), (second, after.angles))
            ),
            Column(f"{change} ({small})", wrap_angle(after.angles - before.angles) / radians, 2),
        )
    columns = [Column(tr("Station"), names[:-1]), Column(tr("Target"), names[1:])]
    for what, earlier, later in (
        (tr("Length"), before.lengths, after.lengths),
        ("Δh", before.rises, after.rises),
    ):
        columns += [
            Column(f"{what}: {first} (m)", earlier, 4),
            Column(f"{what}: {second} (m)", later, 4),
            Column(f"{change} (mm)", (later - earlier) * 1000, 1),
        ]
    page.table(tr("Lengths in the grid, and height differences"), *columns)
