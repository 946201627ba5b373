"""The example data, as layers."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from qgis.core import (
    Qgis,
    QgsHillshadeRenderer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..processing_provider.framework import tr
from ..processing_provider.outputs import station_style

JACKSBORO_CRS, SARAJEVO_CRS = "EPSG:26916", "EPSG:8678"
_FOLDER = Path(__file__).parents[1] / "examples"
_NAD83 = 4269
_METRES_PER_DEGREE = 100_000


def example_points(name: str, crs: str) -> QgsVectorLayer:
    address = f"{(_FOLDER / f'{name}.csv').as_uri()}?xField=east&yField=north&crs={crs}"
    layer = QgsVectorLayer(address, name, "delimitedtext")
    station_style(tr("Station"), "east", "id", is_input=True)(layer)
    return layer


def jacksboro_dem(path: Path) -> QgsRasterLayer:
    """The USGS DEM of the Jacksboro fault, Tennessee, from matplotlib's sample data."""
    from matplotlib import cbook

    with np.load(cbook.get_sample_data("jacksboro_fault_dem.npz", asfileobj=False)) as sample:
        heights, cell = sample["elevation"].astype(np.float32), float(sample["dx"])
        west, north = float(sample["xmin"]), float(sample["ymin"])  # its ymin is the north edge
    size, crs = heights.shape[::-1], osr.SpatialReference()
    crs.ImportFromEPSG(_NAD83)
    dem = gdal.GetDriverByName("GTiff").Create(str(path), *size, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((west, cell, 0, north, 0, -cell))
    dem.SetSpatialRef(crs)
    dem.WriteRaster(0, 0, *size, heights.tobytes())
    del dem  # closes the file

    layer = QgsRasterLayer(str(path), "Jacksboro DEM (USGS)")
    provider = layer.dataProvider()
    shading = QgsHillshadeRenderer(provider, 1, 315, 55)
    shading.setZFactor(1 / _METRES_PER_DEGREE)
    shading.setOpacity(0.3)
    layer.setRenderer(shading)
    provider.setZoomedInResamplingMethod(provider.ResamplingMethod.CubicSpline)  # no terraces
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    return layer


def add_example(project: QgsProject) -> tuple[str, dict[str, object]]:
    """Add the layers, and return the algorithm and the parameters that run the example."""
    job: dict[str, object] = {"ORDER_FIELD": "order", "HEIGHT_FIELD": "height"}
    try:
        dem = jacksboro_dem(Path(QgsProcessingUtils.generateTempFilename("jacksboro_dem.tif")))
    except (ImportError, OSError):  # without matplotlib's data, the measured traverses must do
        stations = project.addMapLayer(example_points("sarajevo_traverses", SARAJEVO_CRS))
        return "plumbline:correcttraverse", job | {"INPUT": stations, "TRAVERSE_FIELD": "traverse"}
    stations = example_points("jacksboro_traverse", JACKSBORO_CRS)
    project.addMapLayers([stations, dem])
    return "plumbline:correcttraverse", job | {"INPUT": stations, "DEM": dem}
