"""The main job on two real data sets: a GeoPackage, a QGIS project, reports and maps."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import headless
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)


def main(folder: Path) -> None:
    headless.start()
    from qgis import processing

    from plumbline.plugin.example import JACKSBORO_CRS, SARAJEVO_CRS, example_points, jacksboro_dem

    folder.mkdir(parents=True, exist_ok=True)
    package, dem_path = folder / "plumbline.gpkg", folder / "jacksboro_dem.tif"
    package.unlink(missing_ok=True)
    relief = jacksboro_dem(dem_path)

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
        if "DEM" in parameters:
            layers["ARROWS"] = f"{place}_deflections"
        report = str(folder / f"{place}_report.html")
        parameters |= {"INPUT": stations, "ORDER_FIELD": "order", "HEIGHT_FIELD": "height"}
        return run("correcttraverse", layers, REPORT=report, **parameters)

    corrected, shifts, arrows = correct(
        "jacksboro", example_points("jacksboro_traverse", JACKSBORO_CRS), DEM=str(dem_path)
    )
    corrected.setLabelsEnabled(False)  # the arrows' labels name the stations
    sarajevo = correct(
        "sarajevo",
        example_points("sarajevo_traverses", SARAJEVO_CRS),
        TRAVERSE_FIELD="traverse",
        CHECK_POINTS=example_points("sarajevo_check_points", SARAJEVO_CRS),
    )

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
