"""The mass parameters, which are the same wherever a DEM is read."""

from __future__ import annotations

import numpy as np

from ...geodesy.earth import FOOT, US_SURVEY_FOOT, Array, InputError
from ...geodesy.masses import LARGEST_RADIUS, Isostasy, MassModel, Surface, check_densities
from ...geodesy.rasters import Raster
from ..framework import Form, Run, tr
from ._crs import reference_system, warn_if_in_feet
from ._points import HEIGHT_UNITS
from ._rasters import RasterSource

_HIGHEST, _LOWEST = 9_500, -11_500
_VOID_MARKS = (-9999, 9999)
_SMALLEST_LARGE_VOID_MARK = 32_767


def declare_masses(form: Form, optional: bool = False) -> None:
    """Add DEM, and the rest of the mass model under Advanced."""
    form.raster("DEM", tr("DEM"), optional)
    form = form.advanced
    form.raster("FAR_DEM", tr("Far DEM, for beyond the DEM's edge and its voids"), True)
    form.number(
        "RADIUS",
        tr("Radius in metres (empty: what the DEM allows, 10 to 166.7 km)"),
        None,
        (1, LARGEST_RADIUS),
    )
    form.number("DENSITY", tr("Density of the rock (kg/m³)"), 2670, (100, 25_000))
    form.choice(
        "SURFACE",
        tr("Surface of the DEM"),
        [tr("Smooth near the station"), tr("Flat-topped cells")],
    )
    units = [tr("As the file says, else metres"), tr("Metres"), tr("Feet"), tr("US survey feet")]
    form.choice("DEM_UNIT", tr("Unit of the DEM's heights"), units)
    form.choice("FAR_DEM_UNIT", tr("Unit of the far DEM's heights"), units)
    form.choice("ISOSTASY", tr("Isostasy"), [tr("None"), "Pratt-Hayford", "Airy-Heiskanen"])
    label = tr("Compensation depth in metres (empty: Pratt 113700, Airy 30000)")
    form.number("COMPENSATION_DEPTH", label, None, (1000, 400_000))
    form.raster("DENSITY_RASTER", tr("Densities of the rock (kg/m³)"), True)
    form.raster("BEDROCK", tr("Heights of the bedrock, in the DEM's unit"), True)
    label = tr("Density above the bedrock (kg/m³; gravel 1900, water 1000, ice 917)")
    form.number("FILL_DENSITY", label, 1900, (100, 25_000))
    form.switch("SEA", tr("Ground below sea level lies under water"))


def read_masses(run: Run) -> MassModel:
    """The mass model of the parameters that ``declare_masses`` adds."""
    return MassModel(
        read_heights(run, "DEM", "DEM_UNIT"),
        run.optional_number("RADIUS"),
        run.number("DENSITY"),
        Surface(run.choice("SURFACE")),
        read_heights(run, "FAR_DEM", "FAR_DEM_UNIT") if run.is_set("FAR_DEM") else None,
        Isostasy(run.choice("ISOSTASY")),
        run.optional_number("COMPENSATION_DEPTH"),
        _read_densities(run) if run.is_set("DENSITY_RASTER") else None,
        read_heights(run, "BEDROCK", "DEM_UNIT") if run.is_set("BEDROCK") else None,
        run.number("FILL_DENSITY"),
        run.switch("SEA"),
    )


def _read_densities(run: Run) -> Raster:
    def convert(values: Array) -> Array:
        densities = np.where(values > 0, values, np.nan)  # 0 and −9999 are no-data marks
        check_densities(densities)
        return densities

    return RasterSource(run, "DENSITY_RASTER").raster(convert)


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
