"""The main job on two real data sets: a GeoPackage, a QGIS project, reports and maps."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import headless
import numpy as np
from matplotlib import cbook
from osgeo import gdal, osr
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsHillshadeRenderer,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

EXAMPLES = headless.ROOT / "examples"
JACKSBORO_CRS = "EPSG:26916"


def write_dem(path: Path) -> None:
    """The USGS DEM of the Jacksboro fault, Tennessee, from matplotlib's sample data."""
    sample = np.load(cbook.get_sample_data("jacksboro_fault_dem.npz", asfileobj=False))
    heights, cell = sample["elevation"], float(sample["dx"])
    driver = gdal.GetDriverByName("GTiff")
    dem = driver.Create(str(path), *heights.shape[::-1], 1, gdal.GDT_Float32, ["COMPRESS=DEFLATE"])
    dem.SetGeoTransform((float(sample["xmin"]), cell, 0, float(sample["ymin"]), 0, -cell))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4269)
    dem.SetSpatialRef(crs)
    dem.GetRasterBand(1).WriteArray(heights)


def example(name: str, crs: str) -> QgsVectorLayer:
    address = f"{(EXAMPLES / name).as_uri()}?xField=east&yField=north&crs={crs}"
    return QgsVectorLayer(address, Path(name).stem, "delimitedtext")


def main(folder: Path) -> None:
    headless.start()
    from qgis import processing

    folder.mkdir(parents=True, exist_ok=True)
    package, dem_path = folder / "plumbline.gpkg", folder / "jacksboro_dem.tif"
    package.unlink(missing_ok=True)
    write_dem(dem_path)

    def run(algorithm: str, layers: dict[str, str], **parameters: Any) -> list[QgsVectorLayer]:
        """Run into layers of the GeoPackage, which come back with their stored styles."""
        sinks = {
            key: f"ogr:dbname='{package}' table=\"{name}\" (geom)" for key, name in layers.items()
        }
        results = processing.run(f"plumbline:{algorithm}", parameters | sinks)
        return [
            QgsVectorLayer(results[key], name.replace("_", " ").capitalize())
            for key, name in layers.items()
        ]

    def correct(place: str, stations: QgsVectorLayer, **parameters: Any) -> list[QgsVectorLayer]:
        layers = {"OUTPUT": f"{place}_corrected", "VECTORS": f"{place}_shifts"}
        report = str(folder / f"{place}_report.html")
        parameters |= {"INPUT": stations, "ORDER_FIELD": "order", "HEIGHT_FIELD": "height"}
        return run("correcttraverse", layers, REPORT=report, **parameters)

    (arrows,) = run(
        "deflectionsatpoints",
        {"OUTPUT": "jacksboro_deflections"},
        INPUT=example("jacksboro_traverse.csv", JACKSBORO_CRS),
        DEM=str(dem_path),
        HEIGHT_FIELD="height",
    )
    corrected, shifts = correct("jacksboro", arrows)
    corrected.setLabelsEnabled(False)  # the arrows' labels name the stations
    sarajevo = correct(
        "sarajevo",
        example("sarajevo_traverses.csv", "EPSG:8678"),
        TRAVERSE_FIELD="traverse",
        CHECK_POINTS=example("sarajevo_check_points.csv", "EPSG:8678"),
    )

    relief = QgsRasterLayer(str(dem_path), "Jacksboro DEM (USGS)")
    shading = QgsHillshadeRenderer(relief.dataProvider(), 1, 315, 55)
    shading.setZFactor(1 / 100_000)  # metres of height against degrees
    shading.setOpacity(0.45)
    relief.setRenderer(shading)
    provider = relief.dataProvider()
    provider.setZoomedInResamplingMethod(provider.ResamplingMethod.Cubic)
    relief.setResamplingStage(Qgis.RasterResamplingStage.Provider)

    crs, extent = QgsCoordinateReferenceSystem(JACKSBORO_CRS), arrows.extent().buffered(500)
    extent.setYMaximum(extent.yMaximum() + 500)  # room for the legend
    drawn = [corrected, arrows, shifts]
    headless.save_map([*drawn, relief], crs, extent, folder / "map.png", drawn)

    project = QgsProject.instance()
    project.addMapLayers([relief, *sarajevo[::-1], *drawn[::-1]])
    project.setCrs(crs)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, crs))
    project.write(str(folder / "plumbline.qgz"))
    print(f"Open {folder / 'plumbline.qgz'} in QGIS. The map and the reports lie beside it.")


if __name__ == "__main__":
    gdal.UseExceptions()
    main(Path(sys.argv[1]).resolve())
    headless.leave()
