"""What a raster's file says beyond its cells: units, colours and further grids."""

from __future__ import annotations

from osgeo import gdal

from ...geodesy.formats import names_no_unit
from ._vertical_axes import open_quietly

_UNIT_KEYS = ("units", "unit", "unittype", "z_units", "zunits", "vertical_units", "elevation_units")
_COLOURS = range(gdal.GCI_RedBand, gdal.GCI_BlueBand + 1)


def band_note(dataset: gdal.Dataset, number: int, *keys: str) -> str:
    """The first of these metadata items that the band has, or else the file."""
    for holder in (dataset.GetRasterBand(number), dataset):
        items = {key.lower(): value for key, value in (holder.GetMetadata() or {}).items()}
        if found := next((items[key] for key in keys if items.get(key)), ""):
            return found
    return ""


def band_unit(dataset: gdal.Dataset, number: int) -> str:
    """The unit of a band's values after scale and offset, or nothing."""
    stated = (dataset.GetRasterBand(number).GetUnitType(), band_note(dataset, number, *_UNIT_KEYS))
    return next((unit for unit in stated if not names_no_unit(unit)), "")


def holds_colours(dataset: gdal.Dataset, number: int) -> bool:
    """Whether a band is a channel of a colour picture, or counts into a palette."""
    band = dataset.GetRasterBand(number)
    if band.DataType not in (gdal.GDT_Byte, gdal.GDT_UInt16) or band.GetScale() not in (None, 1):
        return False
    if band.GetColorInterpretation() == gdal.GCI_PaletteIndex:
        return band.DataType == gdal.GDT_Byte or not band_unit(dataset, number)
    has_channels = band.DataType == gdal.GDT_Byte and dataset.RasterCount >= 3
    return has_channels or band.GetColorInterpretation() in _COLOURS


def alpha_bands(dataset: gdal.Dataset) -> list[gdal.Band]:
    """Of any type: GDAL's own mask heeds only those of 8 and 16 bits."""
    bands = map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1))
    return [band for band in bands if band.GetColorInterpretation() == gdal.GCI_AlphaBand]


def further_grids(dataset: gdal.Dataset) -> list[gdal.Dataset]:
    """The pages of a GeoTIFF, or the subgrids of an NTv2 file, that add an area or detail."""
    if dataset.GetDriver().ShortName not in ("GTiff", "NTv2"):
        return []
    pages = (open_quietly(name) for name, _ in dataset.GetSubDatasets())
    return [
        page
        for page in pages
        if page is not None
        and page.RasterCount == dataset.RasterCount
        and page.GetGeoTransform(can_return_null=True) not in (None, dataset.GetGeoTransform())
    ]
