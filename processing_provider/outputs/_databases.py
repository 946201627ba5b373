"""GeoPackages and SQLite files that exist. They are never replaced: layers go in by transaction."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from osgeo import gdal, ogr

from ...geodesy.earth import InputError
from ..framework import GdalMessages

_CATALOGUES = {
    ".gpkg": "SELECT table_name FROM gpkg_contents",
    ".sqlite": "SELECT f_table_name FROM geometry_columns",
}
_SECONDS_TO_WAIT = 2.0


def is_database(path: Path) -> bool:
    """Whether the file is there and should be one. An empty file holds nothing to lose."""
    return path.suffix.lower() in _CATALOGUES and path.is_file() and path.stat().st_size > 0


def database_layers(path: Path) -> set[str]:
    """The layers' names in lower case. Refuses a file that is locked, damaged or no database."""
    try:
        with closing(sqlite3.connect(path, _SECONDS_TO_WAIT, isolation_level=None)) as database:
            database.execute("BEGIN EXCLUSIVE")  # writes nothing, but fails where writing would
            names = {name.lower() for (name,) in database.execute(_CATALOGUES[path.suffix.lower()])}
    except sqlite3.Error as error:
        raise InputError(
            "{path} is locked by another program, damaged or no database of its kind ({reason}). "
            "It is left as it is. Close it, or choose another file.",
            path=path,
            reason=error,
        ) from None
    return names - {"layer_styles"}


@contextmanager
def copying_layers(draft: Path, target: Path) -> Iterator[None]:
    """Put the draft's layers into the target. They count only if the ``with`` block succeeds."""
    source = database = None
    try:
        with _as_os_error():
            source = gdal.OpenEx(str(draft), gdal.OF_VECTOR)
            database = gdal.OpenEx(str(target), gdal.OF_VECTOR | gdal.OF_UPDATE)
            _check(source is None or database is None or database.StartTransaction())
            for index in range(source.GetLayerCount()):
                _copy(source.GetLayer(index), database)
        yield
        with _as_os_error():
            _check(database.CommitTransaction())
    finally:
        with GdalMessages(), suppress(RuntimeError, SystemError):
            del source, database  # closing rolls back whatever is not committed


def _copy(layer: ogr.Layer, database: gdal.Dataset) -> None:
    options = [
        "OVERWRITE=YES",
        "LAUNDER=NO",
        f"GEOMETRY_NAME={layer.GetGeometryColumn() or 'geom'}",
    ]
    copy = database.CreateLayer(
        layer.GetName(), layer.GetSpatialRef(), layer.GetGeomType(), options
    )
    _check(copy is None or any(copy.CreateField(field) for field in layer.schema))
    for feature in layer:
        row = ogr.Feature(copy.GetLayerDefn())
        _check(row.SetFrom(feature) or row.SetFID(feature.GetFID()) or copy.CreateFeature(row))
    _check(copy.SyncToDisk())


def _check(failure: object) -> None:
    if failure:
        raise RuntimeError(gdal.GetLastErrorMsg())


@contextmanager
def _as_os_error() -> Iterator[None]:
    """GDAL raises or only reports, as the last script in QGIS has set it."""
    with GdalMessages() as messages:
        try:
            yield
        except RuntimeError as error:
            messages.errors.append(str(error))
    if messages.errors:
        raise OSError(0, messages.errors[0])


def list_styles_last(path: Path) -> bool:
    """A GeoPackage that is opened by its path gives its first table, which must not be the styles."""
    try:
        with closing(sqlite3.connect(path, _SECONDS_TO_WAIT, isolation_level=None)) as database:
            database.execute(
                "UPDATE gpkg_contents SET rowid = (SELECT max(rowid) + 1 FROM gpkg_contents) "
                "WHERE table_name = 'layer_styles'"
            )
    except sqlite3.Error:
        return False
    return True
