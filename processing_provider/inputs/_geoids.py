"""The raster GEOID, and the ellipsoid that its heights count from."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import GeoidSurvey, NationalGeoid
from ...geodesy.earth import Array, InputError
from ...geodesy.formats import builtin_model
from ...geodesy.rasters import Raster, is_staircase
from ..framework import Run, tr
from ._crs import crs_parameter, reference_system
from ._fill import without_fill
from ._places import Places
from ._rasters import RasterSource

_HIGHEST_GEOID = 200


def read_geoid(run: Run, places: Places) -> NationalGeoid:
    """The frame is GEOID_CRS, or else the one in which the raster fits the built-in model."""
    source = RasterSource(run, "GEOID")
    if source.is_grey():
        raise source.picture_error()
    unit = source.length_unit() or 1.0

    def checked(values: Array) -> Array:
        # In centimetres and millimetres, 999 is an ordinary height.
        marked = np.abs(values) * (1 if unit > 0.1 else unit) >= 999
        marked |= np.isin(values, (-9999, -32_768)) | np.isclose(values, -88.8888)
        values = np.where(marked, np.nan, values) * unit
        if (np.abs(values) > _HIGHEST_GEOID).any():
            raise InputError("Layer “{layer}” holds no geoid heights in metres.", layer=source.name)
        return values

    raster = without_fill(run, "GEOID", source.raster(checked), "geoid")
    _refuse_staircase(raster, places, source.name)
    if raster.other_grids:
        run.note(
            tr(
                "Layer “{layer}” holds several grids. Each point takes the finest that reaches "
                "two cells beyond it.",
                layer=source.name,
            )
        )
    if run.is_set("GEOID_CRS"):
        given = crs_parameter(run, "GEOID_CRS")
        return NationalGeoid(raster, reference_system(given, source.name, run))
    survey = GeoidSurvey(raster, places.crs, places.x, places.y, run.poll)
    frame, misfit = survey.frame(builtin_model(), places.crs)
    if frame is None:
        raise InputError(
            "It cannot be told whether the heights of “{layer}” count from the ellipsoid of "
            "“{crs}” or from that of GNSS: at best they lie {misfit:.1f} m from EGM2008. Use the "
            "raster in the CRS it was published in, or name the CRS that its heights refer to "
            "(GEOID_CRS).",
            layer=source.name,
            crs=raster.crs.name,
            misfit=misfit,
        )
    if frame != raster.crs:
        run.warn(
            tr(
                "The heights of “{layer}” are taken to count from the ellipsoid of “{frame}”, not "
                "of its own CRS: there they fit EGM2008 within {misfit:.1f} m.",
                layer=source.name,
                frame=frame.datum_name,
                misfit=misfit,
            )
        )
    elif not frame.is_earth_centred:
        run.note(
            tr(
                "The heights of “{layer}” count from the ellipsoid of its own datum, “{frame}”.",
                layer=source.name,
                frame=frame.datum_name,
            )
        )
    elif not survey.fits(misfit):
        run.warn(
            tr(
                "The heights of “{layer}” lie {misfit:.1f} m from EGM2008. Check that they are "
                "metres above the ellipsoid of “{frame}”.",
                layer=source.name,
                frame=frame.datum_name,
                misfit=misfit,
            )
        )
    return NationalGeoid(raster, frame)


def _refuse_staircase(raster: Raster, places: Places, name: str) -> None:
    """Looks at the first, the middle and the last of the places on the raster."""
    rows, columns = raster.positions(*places.crs.to_system(raster.crs, places.x, places.y))
    held = np.flatnonzero(raster.holds(rows, columns))
    for index in np.unique(held[[0, held.size // 2, -1]]) if held.size else ():
        if is_staircase(raster, int(rows[index]), int(columns[index])):
            raise InputError(
                "Layer “{layer}” is a staircase of level patches, as resampling by nearest "
                "neighbour or coarse rounding leaves it, so its slopes are lost. Use the geoid as "
                "it was published, or warp it with cubic resampling.",
                layer=name,
            )
