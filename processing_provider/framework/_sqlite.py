"""What reading and writing a GeoPackage's rows directly have in common."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsField

# Qt's int, long, double and text
_PLAIN_TYPES: dict[int, list[type]] = {2: [int], 4: [int], 6: [float, int], 10: [str]}


def is_plain(field: QgsField, values: list[Any]) -> bool:
    """Whether QGIS would pass the values to or from SQLite as they are."""
    return set(map(type, values)) <= {type(None), *_PLAIN_TYPES.get(int(field.type()), ())}


def quoted_name(name: str) -> str:
    """Of a table or a column, for SQL."""
    return '"' + name.replace('"', '""') + '"'
