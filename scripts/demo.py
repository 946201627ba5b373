"""The main job on two real data sets: a GeoPackage, a QGIS project, reports and maps."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import headless
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLineSymbol,
    QgsProject,
    QgsRasterContourRenderer,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)


def contours(dem_path: Path) -> QgsRasterLayer:
    """A line for every 20 m of height, and a stronger one for every 100 m."""
    smooth = dem_path.with_name("jacksboro_contours.vrt")
    gdal.Translate(
        str(smooth), str(dem_path), widthPct=800, heightPct=800, resampleAlg="cubicspline"
    )
    layer = QgsRasterLayer(str(smooth), "Contours")
    renderer = QgsRasterContourRenderer(layer.dataProvider())
    renderer.setContourInterval(20)
    renderer.setContourIndexInterval(100)
    renderer.setContourSymbol(QgsLineSymbol.createSimple({"color": "#c4ad8f", "width": "0.08"}))
    renderer.setContourIndexSymbol(QgsLineSymbol.createSimple({"color": "#b39670", "width": "0.2"}))
    layer.setRenderer(renderer)
    return layer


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
        layers["LINE"] = f"{place}_traverse"
        if "DEM" in parameters:
            layers["ARROWS"] = f"{place}_deflections"
        report = str(folder / f"{place}_report.html")
        parameters |= {"INPUT": stations, "ORDER_FIELD": "order", "HEIGHT_FIELD": "height"}
        return run("correcttraverse", layers, REPORT=report, **parameters)

    corrected, shifts, line, arrows = correct(
        "jacksboro", example_points("jacksboro_traverse", JACKSBORO_CRS), DEM=str(dem_path)
    )
    sarajevo = correct(
        "sarajevo",
        example_points("sarajevo_traverses", SARAJEVO_CRS),
        TRAVERSE_FIELD="traverse",
        CHECK_POINTS=example_points("sarajevo_check_points", SARAJEVO_CRS),
    )

    crs, extent = QgsCoordinateReferenceSystem(JACKSBORO_CRS), arrows.extent().buffered(350)
    extent.setYMaximum(extent.yMaximum() + 1100)  # room for the legend
    drawn = [corrected, arrows, shifts, line]
    headless.save_map([*drawn, contours(dem_path), relief], crs, extent, folder / "map.png", drawn)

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
