"""Rasters of heights and densities, in metres and kg/m³."""

from __future__ import annotations

import math

import numpy as np

from ...geodesy.earth import FOOT, Array, InputError
from ...geodesy.formats import kilograms_per_cubic_metre, metres_per
from ...geodesy.masses import check_densities
from ...geodesy.rasters import Raster, is_hillshade
from ..framework import Run, tr
from ._crs import reference_system, warn_if_in_feet
from ._fill import without_fill
from ._rasters import RasterSource
from ._vertical_axes import HEIGHT_UNITS

_HIGHEST, _LOWEST = 9_500, -11_500
_VOID_MARKS = (-9999, 9999)
_NEGATIVE_VOID_MARKS = (-9999, -32_767, -32_768, -99_999, -999_999)
_SMALLEST_LARGE_VOID_MARK = 32_767


def read_heights(run: Run, name: str, unit_name: str) -> Raster:
    """A raster of heights in metres, in which undeclared no-data marks are voids too."""
    source = RasterSource(run, name)
    unit = _height_unit(run, source, name, unit_name)
    factor = np.float32(-unit if source.holds_depths else unit)
    if source.holds_depths:
        run.warn(
            tr(
                "Layer “{layer}” says that it holds depths, so its signs are turned.",
                layer=source.name,
            )
        )
    if source.is_grey() and not run.choice(unit_name):
        _check_grey(run, source, unit_name)
    _warn_of_other_grids(run, source)

    def convert(values: Array) -> Array:
        if max(values.max(), -values.min()) * max(unit, 1) < _HIGHEST:  # false with NaN
            return values if factor == 1 else values * factor
        marked = _void_marks(values, unit)
        if marked.any():
            run.warn(
                tr(
                    "Layer “{layer}” holds the value {value:g}, which is taken as no-data.",
                    layer=source.name,
                    value=values[marked][0],
                )
            )
        heights = np.where(marked, np.nan, values) * factor
        impossible = (heights > _HIGHEST) | (heights < _LOWEST)
        if impossible.any():
            raise InputError(
                "Layer “{layer}” holds a height of {height:.0f} m, which no place on Earth has. "
                "If its heights are feet, set “{label}”; if the value means no-data, declare it.",
                layer=source.name,
                height=heights[impossible][0],
                label=run.label(unit_name),
            )
        return heights

    return without_fill(run, name, source.raster(convert), "heights")


def _height_unit(run: Run, source: RasterSource, name: str, unit_name: str) -> float:
    """The user's unit, or the file's. Bedrock that states none has the DEM's."""
    if choice := run.choice(unit_name):
        unit, stated = HEIGHT_UNITS[choice - 1], metres_per(source.unit_name())
        if name == "BEDROCK" and stated and not math.isclose(stated, unit, rel_tol=1e-5):
            run.warn(
                tr(
                    "Layer “{layer}” says that its unit is “{unit}”, but “{label}” overrides that.",
                    layer=source.name,
                    unit=source.unit_name(),
                    label=run.label(unit_name),
                )
            )
        return unit
    if stated := source.length_unit():
        return stated
    if name == "BEDROCK" and (of_dem := RasterSource(run, "DEM").length_unit()):
        run.note(tr("Layer “{layer}” states no unit, so it has the DEM's.", layer=source.name))
        return of_dem
    warn_if_in_feet(run, reference_system(source.qgis_crs, source.name), source.name, unit_name)
    return 1.0


def _void_marks(values: Array, unit: float) -> Array:
    """In feet 9999 is an ordinary height, and in smaller units so is 32,767."""
    if unit < FOOT:
        beyond = np.abs(values) * unit >= _SMALLEST_LARGE_VOID_MARK
        return beyond | np.isin(values, _NEGATIVE_VOID_MARKS)
    marks = _VOID_MARKS if unit >= 1 else _VOID_MARKS[:1]
    return (np.abs(values) >= _SMALLEST_LARGE_VOID_MARK) | np.isin(values, marks)


def _check_grey(run: Run, source: RasterSource, unit_name: str) -> None:
    if is_hillshade(source.raster(lambda values: values)):
        raise InputError(
            "Layer “{layer}” looks like a hillshade, and a picture is no DEM. If its values from "
            "0 to 255 are heights, set “{label}”.",
            layer=source.name,
            label=run.label(unit_name),
        )
    run.warn(
        tr(
            "Layer “{layer}” holds only values from 0 to 255. They are read as heights: check "
            "that it is no picture.",
            layer=source.name,
        )
    )


def _warn_of_other_grids(run: Run, source: RasterSource) -> None:
    if source.raster(lambda values: values).other_grids:
        run.warn(
            tr(
                "Layer “{layer}” holds several grids, and masses are summed over the first. Add "
                "another as a layer of its own to use it.",
                layer=source.name,
            )
        )


def read_densities(run: Run) -> Raster:
    """The raster DENSITY_RASTER in kg/m³."""
    source = RasterSource(run, "DENSITY_RASTER")
    if source.is_grey() and not source.unit_name():
        raise source.picture_error()
    unit = source.unit(kilograms_per_cubic_metre) or 1.0
    if unit != 1:
        source.note_unit(source.unit_name())
    _warn_of_other_grids(run, source)

    def convert(values: Array) -> Array:
        densities = np.where(values > 0, values * unit, np.nan)  # 0 and −9999 are no-data marks
        check_densities(densities)
        return densities

    return source.raster(convert)
