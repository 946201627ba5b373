"""Many rows into the empty layer of a drafted GeoPackage, without a QgsFeature for each.

QGIS makes the layer. The rows follow OGC's GeoPackage standard: its geometry blob and R-tree.
"""

from __future__ import annotations

import math
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from ...geodesy.earth import Progress, stage
from ..framework import quoted_name
from ._figures import Figures
from ._packed_index import pack_index

_MOST_VALUES = 999  # in one statement, which any SQLite allows
_BLOB_START = b"GP\x00\x03"  # version 1; little-endian, with an envelope in x and y


def has_rtree() -> bool:
    """Whether Python's SQLite can fill a spatial index."""
    with closing(sqlite3.connect(":memory:")) as database:
        return ("ENABLE_RTREE",) in database.execute("PRAGMA compile_options").fetchall()


def fill_layer(
    draft: Path,
    columns: dict[str, list[Any]],
    figures: Figures | None,
    progress: Progress,
) -> None:
    """Fill the newest layer in one transaction, or raise OSError. The ids count from 1."""
    try:
        with closing(sqlite3.connect(draft, isolation_level=None)) as database:
            database.execute("BEGIN")
            (table,) = database.execute(
                "SELECT table_name FROM gpkg_contents ORDER BY rowid DESC"
            ).fetchone() or [""]
            # The triggers keep the index and the count row by row, by functions that only GDAL has.
            triggers = database.execute(
                "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?",
                [table],
            ).fetchall()
            for name, _ in triggers:
                database.execute(f"DROP TRIGGER {quoted_name(name)}")
            if figures is not None:
                columns = columns | _geometry_column(
                    database, table, figures, stage(progress, 0, 0.3)
                )
                progress = stage(progress, 0.3, 1)
            target = f"{quoted_name(table)} ({', '.join(map(quoted_name, columns))})"
            _insert(database, target, list(columns.values()), progress)
            database.execute(
                "UPDATE gpkg_ogr_contents SET feature_count = last_insert_rowid() "
                "WHERE table_name = ?",
                [table],
            )
            for _, definition in triggers:
                database.execute(definition)
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise OSError(0, str(error)) from None


def _geometry_column(
    database: sqlite3.Connection, table: str, figures: Figures, progress: Progress
) -> dict[str, list[Any]]:
    """The column of blobs, after entering the figures in the layer's index and extent."""
    column, system = database.execute(
        "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ?", [table]
    ).fetchone()
    low, high = figures.vertices.min(axis=1), figures.vertices.max(axis=1)
    boxes = np.column_stack([low[:, 0], high[:, 0], low[:, 1], high[:, 1]])
    drawn = np.flatnonzero(figures.is_drawn)
    if drawn.size:
        index = f"rtree_{table}_{column}"
        if not pack_index(database, index, drawn + 1, boxes[drawn]):
            entries = [(drawn + 1).tolist(), *boxes[drawn].T.tolist()]
            _insert(database, quoted_name(index), entries, progress)
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? "
            "WHERE table_name = ?",
            [*low[drawn].min(axis=0).tolist(), *high[drawn].max(axis=0).tolist(), table],
        )
    start = np.frombuffer(_BLOB_START + system.to_bytes(4, "little", signed=True), np.uint8)
    envelopes = np.ascontiguousarray(boxes, "<f8").view(np.uint8)
    return {column: figures.binary(np.hstack([np.tile(start, (len(figures), 1)), envelopes]))}


def _insert(
    database: sqlite3.Connection, target: str, columns: list[list[Any]], progress: Progress
) -> None:
    """Many rows to a statement. None goes as NaN, which binds faster and is stored as NULL too."""
    count, width = len(columns[0]), len(columns)
    values: list[Any] = [None] * (count * width)
    for index, column in enumerate(columns):
        values[index::width] = [math.nan if value is None else value for value in column]
    row, step = f"({', '.join('?' * width)})", max(_MOST_VALUES // width, 1) * width
    for done in range(0, len(values), step):
        progress(done / len(values))
        part = values[done : done + step]
        rows = ", ".join([row] * (len(part) // width))
        database.execute(f"INSERT INTO {target} VALUES {rows}", part)  # nosec B608
