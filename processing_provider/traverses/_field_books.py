"""A field book's file, and the two tables that it becomes."""

from __future__ import annotations

import math
from functools import partial
from itertools import repeat
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...geodesy.earth import ARCSECOND, FOOT, US_SURVEY_FOOT, InputError, creeping, run_jobs
from ...geodesy.formats import (
    AngleUnit,
    FieldBook,
    Rows,
    check_size,
    place_in_crs,
    read_field_book,
    read_workbook,
)
from ...geodesy.survey import ANGLE_ERRORS, ANGLES, LENGTHS, TEXTS, Observations
from ..framework import Run, tr
from ..inputs import as_text, chosen_unit, in_units, reference_system
from ..outputs import NO_GEOMETRY, POINT, Columns, Outputs, Texts, point_geometries, station_style
from ._office_control import metres_per_unit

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
_INTEGERS = ("plumb", "count", "line")


def open_field_book(run: Run, path: Path, crs: QgsCoordinateReferenceSystem) -> FieldBook:
    book = _read(run, path, crs)
    if crs.isValid():
        box = crs.bounds()
        area = (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        place_in_crs(book, reference_system(crs, ""), None if box.isEmpty() else area)
    return book


def _read(run: Run, path: Path, crs: QgsCoordinateReferenceSystem) -> FieldBook:
    metres = metres_per_unit(crs)
    foot = next((foot for foot in (FOOT, US_SURVEY_FOOT) if math.isclose(foot, metres)), None)
    check_size(path)
    try:
        data, unit, columns = path.read_bytes(), chosen_unit(run), run.text("COLUMNS").strip()
        if suffix := _spreadsheet_suffix(data):
            with TemporaryDirectory() as folder:  # GDAL goes by the suffix
                named = Path(folder, f"workbook.{suffix}")
                named.write_bytes(data)
                return read_workbook(_sheets(named), unit, columns, foot)
        reading = partial(read_field_book, data, unit, run.text("ENCODING").strip(), columns, foot)
        (book,) = run_jobs([reading], creeping(run.progress(0, 0.6)))  # so that Cancel answers
        return book
    except InputError as error:
        raise InputError(
            "{message}", message=f"{path.name}: {tr(error.template, **error.values)}"
        ) from None
    except (OSError, RuntimeError) as error:
        raise InputError(
            "“{file}” cannot be read: {reason}", file=path.name, reason=error
        ) from None


def _spreadsheet_suffix(data: bytes) -> str:
    if data.startswith(b"PK\x03\x04"):
        return "ods" if b"xl/workbook" not in data and b"content.xml" in data else "xlsx"
    return "xls" if data.startswith(b"\xd0\xcf\x11\xe0") else ""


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


def write_observations(outputs: Outputs, sights: list[dict[str, Any]], unit: AngleUnit) -> None:
    names = dict.fromkeys([*_ALWAYS, *TEXTS, *LENGTHS, *_SCATTERS, *_INTEGERS])
    table = Observations.of(sights, names)
    columns: Columns = {}
    for name in names:
        if name not in _ALWAYS and name not in table.columns:
            continue
        if name in TEXTS:
            columns[name] = Texts(table[name])
        elif name in ANGLES:
            angles, given = table[name].copy(), table.has(name)
            angles[given] = in_units(angles[given], repeat(unit))
            columns[name] = angles
        elif name in _INTEGERS:
            columns[name] = np.nan_to_num(table[name]).astype(int)
        else:
            columns[name] = table[name] / (
                ARCSECOND if name in (*ANGLE_ERRORS, *_SCATTERS[:2]) else 1
            )
    columns["unit"] = Texts([unit.value] * len(table))
    columns["use"] = np.array([sight.get("use") != 0 for sight in sights], int)
    geometries = [QgsGeometry()] * len(table)
    outputs.layer("OUTPUT", columns, geometries, NO_GEOMETRY, QgsCoordinateReferenceSystem(), None)


def write_points(outputs: Outputs, book: FieldBook, crs: QgsCoordinateReferenceSystem) -> None:
    points = list(book.points.values())

    def numbers(name: str) -> np.ndarray:
        return np.array([point.get(name, np.nan) for point in points], float)

    unit = metres_per_unit(crs)
    # Rounding undoes the last bit that the way through metres costs.
    east, north = (
        np.round(numbers(axis) / unit, 7) if unit != 1 else numbers(axis)
        for axis in ("east", "north")
    )
    columns: Columns = {
        "id": Texts(book.points),
        "east": east,
        "north": north,
    }
    given = set().union(*points)
    for name in ("height", "xi", "eta", "prior_e", "prior_n", "prior_h"):
        if name == "height" or name in given:
            columns[name] = numbers(name)
    stated = {name for point in points for name, value in point.items() if value}
    for name in (
        "fixed",
        "datum",
        *sorted(stated & {"corr_group", "corr", "h_type", "description"}),
    ):
        columns[name] = Texts(point.get(name) for point in points)
    origins = (point.get("origin") or point.get("height_origin") for point in points)
    columns["origin"] = Texts(origin.name.lower() if origin else None for origin in origins)
    geometries = point_geometries(east, north)
    outputs.layer(
        "POINTS",
        columns,
        geometries,
        POINT,
        crs,
        station_style(tr("Point"), "east", "id", is_input=True),
    )
