"""Many rows into the empty layer of a drafted GeoPackage, without a QgsFeature for each.

QGIS makes the layer. The rows follow OGC's GeoPackage standard: its geometry blob and R-tree.
"""

from __future__ import annotations

import sqlite3
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from ...geodesy.earth import Progress, stage
from ._figures import Figures

_BATCH = 5000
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
                database.execute(f"DROP TRIGGER {_quoted(name)}")
            if figures is not None:
                columns = columns | _geometry_column(
                    database, table, figures, stage(progress, 0, 0.5)
                )
                progress = stage(progress, 0.5, 1)
            target = f"{_quoted(table)} ({', '.join(map(_quoted, columns))})"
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
        entries = [(drawn + 1).tolist(), *boxes[drawn].T.tolist()]
        _insert(database, _quoted(f"rtree_{table}_{column}"), entries, progress)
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
    rows, count, places = zip(*columns), len(columns[0]), ", ".join("?" * len(columns))
    for done in range(0, count, _BATCH):
        progress(done / count)
        statement = f"INSERT INTO {target} VALUES ({places})"  # nosec B608
        database.executemany(statement, islice(rows, _BATCH))


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
