"""Styles, judged by the pixels they draw, and the ways they reach the user."""

import headless
import numpy as np
import pyproj
import pytest
from builders.legends import legend
from landscapes import Hills
from oracles import WGS84
from qgis import processing
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from support import make_points, run, save


def farthest_pixel(layer, crs, x, y, half_width, colour, **options):
    """East and north pixels from the map's centre to the farthest pixel of a colour."""
    extent = QgsRectangle(x - half_width, y - half_width, x + half_width, y + half_width)
    crs = QgsCoordinateReferenceSystem(crs)
    image = headless.render([layer], crs, extent, (400, 400), labels=False, **options)
    pixels = np.frombuffer(image.constBits().asstring(400 * 400 * 4), np.uint8).reshape(400, 400, 4)
    blue, green, red, _ = np.moveaxis(pixels.astype(int), -1, 0)
    excess = {
        "red": red - blue,
        "blue": np.minimum(blue - red, 3 * (green - red)) * (blue > green),
        "Up": (green - red) * (green > blue),
        "Down": 2 * (red - green),
    }
    rows, columns = np.nonzero(excess[colour] > 50)
    offsets = np.array([columns - 199.5, 199.5 - rows])
    return offsets[:, np.hypot(*offsets).argmax()]


@pytest.fixture
def job(tmp_path):
    hills = Hills()
    dem = hills.write(tmp_path / "dem.tif", "EPSG:32632", 100, 240)
    return {"INPUT": make_points("EPSG:4326", *hills.stations(4), id=list("ABCD")), "DEM": dem}


@pytest.mark.parametrize("rotation", [0, 30])
@pytest.mark.parametrize(
    "crs", ["EPSG:32632", "EPSG:3413", "EPSG:4326", "PROJ:+proj=laea +lat_0=50 +lon_0=-40"]
)
def test_arrows_point_true_and_are_as_long_as_the_legend_says(job, crs, rotation):
    station = (10.89, 46.49)
    own_crs = "+proj=tmerc +lon_0=3 +datum=WGS84"
    x, y = pyproj.Proj(own_crs)(*station)
    result = run(
        "deflectionsatpoints", INPUT=make_points(f"PROJ:{own_crs}", [x], [y]), DEM=job["DEM"]
    )
    to_map = pyproj.Transformer.from_crs("EPSG:4326", crs.removeprefix("PROJ:"), always_xy=True)
    foot = np.array(to_map.transform(*station))
    ahead = to_map.transform(*WGS84.fwd(*station, result["theta_az"][0], 100)[:2]) - foot
    tip = farthest_pixel(result.layer(), crs, *foot, np.hypot(*ahead), "red", rotation=rotation)
    turn = np.degrees(np.arctan2(*tip) - np.arctan2(*ahead)) - rotation
    assert abs((turn + 180) % 360 - 180) < 2
    scale = float(legend(result.layer()).split("10 mm = ")[1].split("″")[0])
    assert np.hypot(*tip) * 25.4 / 96 == pytest.approx(result["theta"][0] / scale * 10, abs=0.6)


def shift_scale(layer, direction):
    """Pixels for each metre of shift, by the legend."""
    millimetres = float(legend(layer).split(f"{direction}: 1 cm on the map = ")[1].split()[0])
    return 96 / 2.54 / millimetres * 1000


@pytest.mark.parametrize("half_width", [40, 400])
def test_vectors_are_as_long_as_the_legend_says(half_width):
    stations = make_points(
        "EPSG:32632", [5e5, 501e3], 515e4, [1000, 1400], xi=[10, 10], eta=[20, 20]
    )
    result = run("correcttraverse", INPUT=stations, VECTORS="TEMPORARY_OUTPUT")
    vectors = result.layer("VECTORS")
    tip = farthest_pixel(vectors, "EPSG:32632", 501e3, 515e4, half_width, "blue")
    expected = result["d_east", "d_north"][:, 1] * shift_scale(vectors, "In plan")
    assert tip == pytest.approx(expected, abs=2.5)
    assert not QgsExpression(vectors.labeling().settings().fieldName).hasParserError()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize(("eta", "direction"), [(-20, "Up"), (20, "Down")])
def test_height_shifts_are_bars_even_without_a_shift_in_plan(tmp_path, suffix, eta, direction):
    stations = make_points("EPSG:32632", [5e5, 501e3], 515e4, [100, 100], xi=[0, 0], eta=[eta, eta])
    result = run("correcttraverse", INPUT=stations, VECTORS=tmp_path / f"shifts.{suffix}")
    vectors = result.layer("VECTORS")
    foot = QgsPointXY(501e3, 515e4)
    last = list(vectors.getFeatures())[-1].id()
    vectors.dataProvider().changeGeometryValues({last: QgsGeometry.fromPolylineXY([foot, foot])})
    tip = farthest_pixel(vectors, "EPSG:32632", *foot, 400, direction)
    assert tip[1] == pytest.approx(result["d_height"][1] * shift_scale(vectors, direction), abs=1.5)
    assert abs(tip[0]) < 5


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp", "out.geojson"])
def test_the_style_stays_with_the_file(tmp_path, job, name):
    for _ in range(2):
        result = run("deflectionsatpoints", **job, OUTPUT=tmp_path / name)
    assert "10 mm =" in legend(result.layer())


def test_every_loaded_output_is_styled(tmp_path, job):
    deflections = processing.runAndLoadResults(
        "plumbline:deflectionsatpoints", {**job, "OUTPUT": str(tmp_path / "a.gpkg")}
    )
    processing.runAndLoadResults(
        "plumbline:correcttraverse",
        {
            "INPUT": deflections["OUTPUT"],
            "OUTPUT": "TEMPORARY_OUTPUT",
            "VECTORS": str(tmp_path / "b.shp"),
        },
    )
    legends = " ".join(map(legend, QgsProject.instance().mapLayers().values()))
    for text in ("terrain part", "Corrected station", "1 cm on the map"):
        assert text in legends


def test_a_models_output_is_styled(tmp_path, job):
    child = QgsProcessingModelChildAlgorithm("plumbline:deflectionsatpoints")
    child.setChildId("child")
    for name, value in {**job, "INPUT": save(job["INPUT"], tmp_path / "in.gpkg")}.items():
        child.addParameterSources(
            name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)]
        )
    output = QgsProcessingModelOutput("arrows")
    output.setChildId("child")
    output.setChildOutputName("OUTPUT")
    child.setModelOutputs({"arrows": output})
    model = QgsProcessingModelAlgorithm("model", "tests")
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (destination,) = model.destinationParameterDefinitions()
    processing.runAndLoadResults(model, {destination.name(): str(tmp_path / "out.gpkg")})
    (layer,) = QgsProject.instance().mapLayers().values()
    assert "10 mm =" in legend(layer)


def test_a_geopackage_keeps_its_other_layers(tmp_path, job):
    path = save(job["INPUT"], tmp_path / "survey.gpkg", "stations")
    for _ in range(2):
        result = run(
            "deflectionsatpoints", INPUT=f"{path}|layername=stations", DEM=job["DEM"], OUTPUT=path
        )
    assert QgsVectorLayer(f"{path}|layername=stations").featureCount() == 4
    assert len(result["xi"]) == 4
    assert "10 mm =" in legend(result.layer())


def test_a_name_stands_once_while_the_input_is_shown_too():
    book = headless.ROOT / "examples" / "jacksboro_tunnel.gsi"
    imported = run("importobservations", INPUT=book, CRS="EPSG:26916", POINTS="TEMPORARY_OUTPUT")
    points = imported.layer("POINTS")
    adjusted = run("adjustnetwork", OBSERVATIONS=imported.layer(), POINTS=points).layer()
    for layers, count in (([points], 6), ([adjusted, points], 16), ([points, adjusted], 16)):
        settings = QgsMapSettings()
        settings.setLayers(layers)
        settings.setDestinationCrs(points.crs())
        settings.setOutputSize(QSize(1200, 700))
        settings.setExtent(points.extent().buffered(400))
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        labels = job.takeLabelingResults().labelsWithinRect(settings.visibleExtent())
        names = [label.labelText for label in labels if not label.isUnplaced]
        assert len(names) == len(set(names)) == count
