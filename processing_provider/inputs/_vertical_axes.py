"""The vertical axis of a compound CRS. QGIS 3.22 drops it, so GDAL is asked."""

from __future__ import annotations

from typing import NamedTuple

from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProviderRegistry

from ...geodesy.earth import FOOT, US_SURVEY_FOOT
from ..framework import Run, tr

HEIGHT_UNITS = (1.0, FOOT, US_SURVEY_FOOT)


class VerticalAxis(NamedTuple):
    """What a CRS says of its third coordinate."""

    unit_name: str
    metres: float
    is_depth: bool


def vertical_axis(system: osr.SpatialReference | None) -> VerticalAxis | None:
    """None for a CRS without one."""
    if system is None or not system.IsVertical():
        return None
    return VerticalAxis(
        system.GetAttrValue("VERT_CS|UNIT") or "",
        system.GetTargetLinearUnits("VERT_CS"),
        (system.GetAttrValue("VERT_CS|AXIS", 1) or "").upper() == "DOWN",
    )


def axis_of_crs(crs: QgsCoordinateReferenceSystem) -> VerticalAxis | None:
    """For the versions of QGIS that keep it."""
    system, definition = osr.SpatialReference(), crs.toWkt()
    if not definition.startswith("COMP"):
        return None
    system.ImportFromWkt(definition)
    return vertical_axis(system)


def open_quietly(source: str, kind: int = gdal.OF_RASTER) -> gdal.Dataset | None:
    """The dataset, if GDAL understands QGIS's way of naming it."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return gdal.OpenEx(source, kind)
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()


def z_axis(run: Run, parameter: str, name: str, crs: QgsCoordinateReferenceSystem) -> VerticalAxis:
    """How a vector layer's heights count: by HEIGHT_UNIT if it is set, or else by its CRS."""
    axis = axis_of_crs(crs) or _axis_in_file(run, parameter) or VerticalAxis("", 1.0, False)
    if axis.is_depth:
        run.warn(tr("The CRS of layer “{layer}” says that Z is a depth.", layer=name))
    if choice := run.choice("HEIGHT_UNIT"):
        return axis._replace(metres=HEIGHT_UNITS[choice])
    if axis.metres != 1:
        run.warn(
            tr(
                "Heights of layer “{layer}” are read and written in “{unit}”, as its CRS says. "
                "QGIS may drop that from the outputs' CRS: set “{label}” when you go on with them.",
                layer=name,
                unit=axis.unit_name,
                label=run.label("HEIGHT_UNIT"),
            )
        )
    return axis


def _axis_in_file(run: Run, parameter: str) -> VerticalAxis | None:
    layer = run.source_layer(parameter)
    if layer is None or layer.providerType() != "ogr":
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = f"{parts.get('vsiPrefix') or ''}{parts['path']}{parts.get('vsiSuffix') or ''}"
    dataset = open_quietly(path, gdal.OF_VECTOR)
    stored = dataset and dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    return None if stored is None else vertical_axis(stored.GetSpatialRef())
