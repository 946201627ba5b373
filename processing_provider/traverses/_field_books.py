"""A field book's file, and the two tables that it becomes."""

from __future__ import annotations

from itertools import repeat
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...geodesy.earth import ARCSECOND, InputError
from ...geodesy.formats import (
    AngleUnit,
    FieldBook,
    Rows,
    check_size,
    read_field_book,
    read_workbook,
)
from ...geodesy.survey import ANGLE_ERRORS, ANGLES, LENGTHS, TEXTS, Observations
from ..framework import Run, tr
from ..inputs import as_text, chosen_unit, in_units, reference_system
from ..outputs import NO_GEOMETRY, POINT, Columns, Outputs, Texts, point_geometries, station_style

_SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".ods")
_ALWAYS = (
    *("station", "target", "setup", "direction", "backsight", "angle", "azimuth", "zenith"),
    *(
        "slope_dist",
        "horiz_dist",
        "height_dif",
        "inst_h",
        "target_h",
        *ANGLE_ERRORS,
        "dist_sd",
        "dh_sd",
    ),
)
_SCATTERS = ("dir_scat", "zen_scat", "dist_scat")


def open_field_book(run: Run, path: Path) -> FieldBook:
    check_size(path)
    try:
        if path.suffix.lower() in _SPREADSHEETS:
            return read_workbook(_sheets(path), chosen_unit(run))
        return read_field_book(path.read_bytes(), chosen_unit(run), run.text("ENCODING").strip())
    except InputError as error:
        raise InputError(
            "{message}", message=f"{path.name}: {tr(error.template, **error.values)}"
        ) from None
    except (OSError, RuntimeError) as error:
        raise InputError(
            "“{file}” cannot be read: {reason}", file=path.name, reason=error
        ) from None


def _sheets(path: Path) -> list[Rows]:
    """Every cell as text, so that a header may stand anywhere and 007 stays 007."""
    options = {
        f"OGR_{driver}_{key}": value
        for driver in ("XLSX", "XLS", "ODS")
        for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    earlier = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        workbook = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLSX", "XLS", "ODS"])
        if workbook is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        sheets = [workbook.GetLayer(index) for index in range(workbook.GetLayerCount())]
        rows = (
            [(row.GetFID(), list(map(as_text, row.items().values()))) for row in sheet]
            for sheet in sheets
        )
        return [sheet for sheet in rows if sheet]
    finally:
        for key, value in earlier.items():
            gdal.SetThreadLocalConfigOption(key, value)


def write_observations(outputs: Outputs, table: Observations, unit: AngleUnit) -> None:
    columns: Columns = {}
    for name in dict.fromkeys([*_ALWAYS, *TEXTS, *LENGTHS, *_SCATTERS, "count", "line"]):
        if name not in _ALWAYS and name not in table.columns:
            continue
        if name in TEXTS:
            columns[name] = Texts(table[name])
        elif name in ANGLES:
            columns[name] = in_units(table[name], repeat(unit))
        elif name in ("count", "line"):
            columns[name] = table[name].astype(int)
        else:
            columns[name] = table[name] / (
                ARCSECOND if name in (*ANGLE_ERRORS, *_SCATTERS[:2]) else 1
            )
    columns["unit"] = Texts([unit.value] * len(table))
    geometries = [QgsGeometry()] * len(table)
    outputs.layer("OUTPUT", columns, geometries, NO_GEOMETRY, QgsCoordinateReferenceSystem(), None)


def write_points(outputs: Outputs, book: FieldBook, crs: QgsCoordinateReferenceSystem) -> None:
    points = list(book.points.values())

    def numbers(name: str) -> np.ndarray:
        return np.array([point.get(name, np.nan) for point in points], float)

    unit = 1.0
    if crs.isValid():
        system = reference_system(crs, "")
        if system.is_geographic:
            raise InputError("A field book's coordinates are lengths, so choose a projected CRS.")
        unit = system.unit
    columns: Columns = {
        "id": Texts(book.points),
        "east": numbers("east") / unit,
        "north": numbers("north") / unit,
    }
    given = set().union(*points)
    for name in ("height", "xi", "eta", "prior_e", "prior_n", "prior_h"):
        if name == "height" or name in given:
            columns[name] = numbers(name)
    for name in ("fixed", "datum", *sorted(given & {"corr_group", "corr", "h_type"})):
        columns[name] = Texts(point.get(name) for point in points)
    geometries = point_geometries(numbers("east") / unit, numbers("north") / unit)
    outputs.layer(
        "POINTS", columns, geometries, POINT, crs, station_style(tr("Point"), "east", "id")
    )
