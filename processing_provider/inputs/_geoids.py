"""The raster GEOID, and the ellipsoid that its heights count from."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import GeoidSurvey, NationalGeoid
from ...geodesy.earth import Array, InputError
from ...geodesy.formats import builtin_model
from ..framework import Run, tr
from ._crs import reference_system
from ._places import Places
from ._rasters import RasterSource

_HIGHEST_GEOID = 200


def read_geoid(run: Run, places: Places) -> NationalGeoid:
    """The frame is GEOID_CRS, or else the one in which the raster fits the built-in model."""
    source = RasterSource(run, "GEOID")

    def checked(values: Array) -> Array:
        values = np.where((np.abs(values) >= 999) | np.isclose(values, -88.8888), np.nan, values)
        if (np.abs(values) > _HIGHEST_GEOID).any():
            raise InputError("Layer “{layer}” holds no geoid heights in metres.", layer=source.name)
        return values

    raster = source.raster(checked)
    if run.is_set("GEOID_CRS"):
        given = run.algorithm.parameterAsCrs(run.parameters, "GEOID_CRS", run.context)
        return NationalGeoid(raster, reference_system(given, source.name))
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
