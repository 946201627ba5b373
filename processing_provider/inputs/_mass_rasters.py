"""Rasters of heights and densities, in metres and kg/m³."""

from __future__ import annotations

import numpy as np

from ...geodesy.earth import FOOT, US_SURVEY_FOOT, Array, InputError
from ...geodesy.masses import check_densities
from ...geodesy.rasters import Raster
from ..framework import Run, tr
from ._crs import reference_system, warn_if_in_feet
from ._points import HEIGHT_UNITS
from ._rasters import RasterSource

_HIGHEST, _LOWEST = 9_500, -11_500
_VOID_MARKS = (-9999, 9999)
_SMALLEST_LARGE_VOID_MARK = 32_767


def read_heights(run: Run, name: str, unit_name: str) -> Raster:
    """A raster of heights in metres, in which undeclared no-data marks are voids too."""
    source = RasterSource(run, name)
    choice = run.choice(unit_name)
    unit = HEIGHT_UNITS[choice - 1] if choice else _stated_unit(run, source, unit_name)

    def convert(values: Array) -> Array:
        if max(values.max(), -values.min()) < _HIGHEST:  # false with NaN
            return values if unit == 1 else values * np.float32(unit)
        marked = np.abs(values) >= _SMALLEST_LARGE_VOID_MARK
        # In feet, 9999 is an ordinary height.
        marked |= np.isin(values, _VOID_MARKS if unit == 1 else _VOID_MARKS[:1])
        if marked.any():
            run.warn(
                tr(
                    "Layer “{layer}” holds the value {value:g}, which is taken as no-data.",
                    layer=source.name,
                    value=values[marked][0],
                )
            )
        heights = np.where(marked, np.nan, values) * np.float32(unit)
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

    return source.raster(convert)


def _stated_unit(run: Run, source: RasterSource, unit_name: str) -> float:
    stated = source.unit_name().lower()
    if any(word in stated for word in ("ft", "foot", "feet")):
        run.note(tr("Layer “{layer}” says that its heights are feet.", layer=source.name))
        return US_SURVEY_FOOT if "us" in stated else FOOT
    if not stated:
        warn_if_in_feet(run, reference_system(source.qgis_crs, source.name), source.name, unit_name)
    return 1.0


def read_densities(run: Run) -> Raster:
    """The raster DENSITY_RASTER in kg/m³."""

    def convert(values: Array) -> Array:
        densities = np.where(values > 0, values, np.nan)  # 0 and −9999 are no-data marks
        check_densities(densities)
        return densities

    return RasterSource(run, "DENSITY_RASTER").raster(convert)
