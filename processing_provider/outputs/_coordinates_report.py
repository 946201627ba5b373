"""Coordinates in a report, in the layer's own units."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...geodesy.earth import FOOT, Array
from ...geodesy.survey import Grid
from ..framework import axis_names
from ._page import Column


def position_columns(
    grid: Grid, coordinates: Array, height_unit: float, heights: Sequence[str] | None = None
) -> list[Column]:
    """East, north and height of (point, axis) metres in the grid; ``height_unit`` is in metres.

    ``heights`` names the axes from the third on.
    """
    east, north, height = axis_names()
    x, y = grid.to_layer(coordinates[:, :3])
    if grid.layer is not None and grid.layer.is_geographic:
        unit, decimals = "°" if math.isclose(grid.layer.unit, math.pi / 180) else "gon", 9
    else:
        unit, decimals = _length_name(grid.layer.unit if grid.layer is not None else 1.0), 4
    return [
        Column(f"{east} ({unit})", x, decimals),
        Column(f"{north} ({unit})", y, decimals),
        *(
            Column(f"{name} ({_length_name(height_unit)})", values / height_unit, 4)
            for name, values in zip(heights or [height], coordinates.T[2:])
        ),
    ]


def _length_name(metres: float) -> str:
    for name, size in (("m", 1.0), ("ft", FOOT), ("US ft", 1200 / 3937)):
        if math.isclose(metres, size, rel_tol=1e-8):
            return name
    return f"{metres:.9g} m"
