"""The columns of a large GeoPackage table, without a QgsFeature for each row."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProviderRegistry

from ..framework import Run, is_plain, quoted_name

_BATCH = 2000


def read_columns(run: Run, parameter: str) -> tuple[list[int], list[list[Any]]] | None:
    """The ids in order and each field's values, or None unless QGIS would give just those."""
    layer = _stored_layer(run, parameter)
    if layer is None:
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    fields, key = layer.fields(), layer.primaryKeyAttributes()[0]
    try:
        address = f"{Path(parts['path']).resolve().as_uri()}?mode=ro"
        with closing(sqlite3.connect(address, uri=True)) as database:
            table = parts.get("layerName") or _only_table(database)
            filled = _filled_columns(run, database, table, fields.names(), key)
    except sqlite3.Error:
        return None
    ids = filled.get(key, [])
    is_whole = len(ids) == layer.featureCount()
    if not (is_whole and all(is_plain(fields[index], filled[index]) for index in filled)):
        return None
    empty = [None] * len(ids)
    return ids, [filled.get(index, empty) for index in range(len(fields))]


def _filled_columns(
    run: Run, database: sqlite3.Connection, table: str, fields: list[str], key: int
) -> dict[int, list[Any]]:
    """By the field's place, without those that are NULL throughout."""
    table = quoted_name(table)
    # With the table's name before it, a column that does not exist is an error and no text.
    names = [f"{table}.{quoted_name(field)}" for field in fields]
    counted = ", ".join(f"count({name})" for name in names)
    counts = database.execute(f"SELECT {counted} FROM {table}").fetchone()  # nosec B608
    columns: dict[int, list[Any]] = {index: [] for index, count in enumerate(counts) if count}
    chosen = ", ".join(names[index] for index in columns)
    rows = database.execute(f"SELECT {chosen} FROM {table} ORDER BY {names[key]}")  # nosec B608
    while batch := rows.fetchmany(_BATCH):
        run.poll()
        for column, values in zip(columns.values(), zip(*batch)):
            column += values
    return columns


def _stored_layer(run: Run, parameter: str) -> Any:
    """The layer, if it is a GeoPackage's table with no filter, selection, edit or field of its own."""
    value, layer = run.parameters[parameter], run.source_layer(parameter)
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")  # from QGIS 3.32
    ):
        return None
    if layer is None or layer.providerType() != "ogr" or layer.storageType() != "GPKG":
        return None
    is_changed = layer.isEditable() or layer.subsetString()
    is_stored = layer.fields().names() == layer.dataProvider().fields().names()
    return layer if is_stored and layer.primaryKeyAttributes() and not is_changed else None


def _only_table(database: sqlite3.Connection) -> str:
    """Empty if there are several."""
    tables = database.execute(
        "SELECT table_name FROM gpkg_contents WHERE table_name <> 'layer_styles'"
    ).fetchall()
    return tables[0][0] if len(tables) == 1 else ""
