"""The column of a layer that holds its heights, going by its name."""

from __future__ import annotations

from collections.abc import Sequence

from ...geodesy.formats import column_meaning


def height_columns(names: Sequence[str]) -> list[str]:
    """The fields named like a height, with Plumbline's own name first."""
    found = [name for name in names if column_meaning(name) == "height"]
    has_north = any(column_meaning(name) == "north" for name in names)
    if not has_north and "r" in map(str.lower, names):  # R and H are Rechtswert and Hochwert
        found = [name for name in found if name.lower() != "h"]
    return sorted(found, key=lambda name: name.lower() != "height")
