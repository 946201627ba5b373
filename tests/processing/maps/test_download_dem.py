"""Downloading a DEM, from a server on 127.0.0.1 only."""

import numpy as np
import pytest
from builders.tile_server import LocalTiles, tile_file
from osgeo import gdal
from pyproj import Geod
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsNetworkAccessManager,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from support import Log, make_layer, make_points, make_raster, read_raster, refusal, run

from plumbline.processing_provider.maps import _copernicus, _tile_files

ABSENT = 404, b"<Error><Code>NoSuchKey</Code></Error>"


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.setattr(_copernicus, "PAUSES", (0, 0))
    monkeypatch.setattr(_tile_files, "cache_folder", lambda: tmp_path / "cache")
    server = LocalTiles(tmp_path)
    yield server
    server.close()


def job(server, longitude=8.5, latitude=46.5, **changes):
    """Puts a hill on a slope beside the place."""

    def terrain(x, y):
        east = ((x - longitude + 180) % 360 - 180) * 111e3 * np.cos(np.radians(latitude))
        north = (y - latitude) * 111e3
        hill = 800 * np.exp(-((east - 700) ** 2 + (north + 500) ** 2) / 1200**2)
        return 2000 + 0.1 * east + 0.05 * north + hill

    server.terrain, server.near = terrain, (longitude, latitude)
    points = make_points("EPSG:4326", [longitude], [latitude])
    return {"INPUT": points, "MARGIN": 2000, "PRODUCT": 1, "SERVER": server.address, **changes}


def cells(result):
    heights, (west, width, _, north, _, height) = read_raster(result.outputs["OUTPUT"])
    rows, columns = np.indices(heights.shape) + 0.5
    return heights, west + columns * width, north + rows * height


def cached(server):
    return list(server.folder.glob("cache/*/*"))


@pytest.mark.parametrize(
    ("longitude", "latitude", "product", "columns"),
    [(8.5, 46.5, 0, 3600), (0, 0, 1, 1200), (-70, -33, 1, 1200), (180, -17, 1, 1200)]
    + [(-179.99, 65, 1, 600), (-73, -49.5, 1, 1200), (-73, -50.5, 1, 800), (16, 78.5, 1, 400)],
)
def test_cells_keep_their_places_out_to_the_margin(server, longitude, latitude, product, columns):
    result = run("downloaddem", **job(server, longitude, latitude, PRODUCT=product))
    heights, x, y = cells(result)
    assert x * columns == pytest.approx(np.round(x * columns), abs=1e-6)
    assert x[0, 1] - x[0, 0] == pytest.approx(1 / columns)
    assert np.abs(heights - server.terrain(x, y)).max() < 2e-4
    ends = (
        [x.min(), x.max(), longitude, longitude],
        [latitude, latitude, y.min(), y.max()],
    )
    reach = np.array(Geod(ellps="WGS84").inv([longitude] * 4, [latitude] * 4, *ends)[2])
    assert ((reach >= 2000) & (reach < 2350)).all()
    assert not result.warnings


@pytest.mark.parametrize(
    ("longitude", "latitude", "product"), [(8, 50, 0), (-73, -50, 1), (180, 60, 1), (20, 70.5, 1)]
)
def test_it_gives_the_deflections_of_the_terrain_itself(server, longitude, latitude, product):
    result = run("downloaddem", **job(server, longitude, latitude, PRODUCT=product))
    heights, x, y = cells(result)
    exact, dem = server.terrain(x, y), result.outputs["OUTPUT"]
    # Linear interpolation errs by at most spacing² × curvature / 8.
    assert np.abs(heights - exact).max() < (93 if product else 31) ** 2 * 1600 / 1200**2 / 8
    # The same terrain about another meridian, never cut into tiles.
    west, *rest = read_raster(dem)[1]
    shifted = (west - x.mean() + 30, *rest)
    truth = make_raster(server.folder / "exact.tif", exact, shifted, "EPSG:4326")
    offsets = np.array([-0.003, 0.003])
    places = (dem, (longitude + offsets + 180) % 360 - 180), (truth, 30 + offsets)
    found, due = (
        run(
            "deflectionsatpoints",
            INPUT=make_points("EPSG:4326", east, latitude + offsets / 3),
            DEM=terrain,
            RADIUS=1600,
        )["xi", "eta"]
        for terrain, east in places
    )
    assert np.abs(due).min() > 1
    assert found == pytest.approx(due, abs=0.02)


def test_a_tile_missing_at_30_m_comes_at_90_m(server):
    server.answer = lambda name, content: ABSENT if name == "10 N40 E044" else (200, content)
    result = run("downloaddem", **job(server, 45, 40, PRODUCT=0))
    heights, x, y = cells(result)
    assert np.abs(heights - server.terrain(x, y)).max() < (93**2 + 71**2) * 1600 / 1200**2 / 8
    assert "from 90 m: Copernicus_DSM_COG_10_N40_00_E044" in result.warnings
    dem = result.outputs["OUTPUT"]
    dataset = gdal.Open(dem)
    assert dataset.GetRasterBand(1).GetUnitType() == "m"
    layer = QgsRasterLayer(dem)
    layer.loadDefaultMetadata()  # as QGIS does when a file is added
    rights = " ".join(layer.metadata().rights())
    for text in (result.notes, rights, dataset.GetMetadataItem("TIFFTAG_COPYRIGHT")):
        assert "WorldDEM-30 © DLR" in text
        assert "WorldDEM™-90 © DLR" in text


def test_a_tile_missing_at_both_is_sea_while_the_server_has_others(server):
    parameters = job(server, 9, 46.5, PRODUCT=0)
    server.answer = lambda name, content: ABSENT if "E009" in name else (200, content)
    for _ in range(2):
        result = run("downloaddem", **parameters)
        heights, x, y = cells(result)
        assert heights == pytest.approx(np.where(x > 9 - 1e-9, 0, server.terrain(x, y)), abs=2e-4)
        assert "sea of height 0" in result.warnings
    assert "30 N46 E009" in server.requests
    server.answer = lambda name, content: ABSENT
    assert "has no tile" in refusal("downloaddem", **parameters)


@pytest.mark.parametrize(
    ("answer", "words", "requests"),
    [
        (lambda content: ABSENT, "has no tile", 1),
        (lambda content: (403, b""), "status 403", 3),
        (lambda content: (503, b""), "status 503", 3),
        (lambda content: (200, b"<html>Log in</html>"), "no GeoTIFF", 3),
        (lambda content: (200, b""), "no GeoTIFF", 3),
        (lambda content: (200, content[:-500]), "cut off", 3),
        (lambda content: (200, content[:-500], len(content)), "3 attempts", 3),
        (lambda content: (200, b"II", 2**30), "too large", 3),
    ],
)
def test_a_failure_is_never_terrain(server, answer, words, requests):
    server.answer = lambda name, content: answer(content)
    target = server.folder / "dem.tif"
    assert words in refusal("downloaddem", **job(server, OUTPUT=target))
    assert len(server.requests) == requests
    assert not target.exists()
    assert not cached(server)


def test_another_tile_under_the_name_is_refused(server):
    parameters = job(server)
    other = tile_file(server.folder, 30, 45, 8, server.terrain, server.near)
    server.answer = lambda name, content: (200, other)
    assert "place and cells" in refusal("downloaddem", **parameters)


def test_a_silent_server_times_out(server):
    server.answer, before = lambda name, content: None, QgsNetworkAccessManager.timeout()
    QgsNetworkAccessManager.setTimeout(200)
    try:
        assert "timeout" in refusal("downloaddem", **job(server))
    finally:
        QgsNetworkAccessManager.setTimeout(before)


def test_the_cache_spares_requests_mends_itself_and_stays_small(server, monkeypatch):
    server.answer = lambda name, content: (200 if len(server.requests) > 1 else 500, content)
    first = cells(run("downloaddem", **job(server)))[0]
    assert (cells(run("downloaddem", **job(server)))[0] == first).all()
    assert len(server.requests) == 2
    (file,) = cached(server)
    file.write_bytes(file.read_bytes()[:-9] + bytes(9))
    assert (cells(run("downloaddem", **job(server)))[0] == first).all()
    assert len(server.requests) == 3
    monkeypatch.setattr(_tile_files, "CACHE_BYTES", 1.5 * file.stat().st_size)
    run("downloaddem", **job(server, SERVER=server.address + "other/"))
    assert len(server.requests) == 4
    assert len(cached(server)) == 1
    assert not file.exists()


@pytest.mark.parametrize("stalls", [False, True])
def test_on_the_worker_thread_it_finishes_or_cancels(server, stalls):
    target, log, context = server.folder / "dem.tif", Log(), QgsProcessingContext()
    if stalls:
        server.answer = lambda name, content: log.cancel()
    algorithm = QgsApplication.processingRegistry().algorithmById("plumbline:downloaddem")
    parameters = job(server, OUTPUT=str(target))  # keeps the layer alive
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    loop = QEventLoop()
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert target.exists() != stalls
    assert len(server.requests) == 1


def test_it_covers_selected_shapes_in_any_crs(server):
    shapes = [
        "POLYGON((2681000 1150000, 2683000 1151000, 2683000 1150000, 2681000 1151000, 2681000 1150000))",
        "POLYGON((2500000 1120000, 2501000 1120000, 2501000 1121000, 2500000 1120000))",
    ]
    layer = make_layer("Polygon", "EPSG:2056", [QgsGeometry.fromWkt(text) for text in shapes])
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([1])
    selection = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    _, x, y = cells(run("downloaddem", **job(server, INPUT=selection, MARGIN=0)))
    assert server.requests == ["30 N46 E008"]
    assert [x.min(), x.max(), y.min(), y.max()] == pytest.approx(
        [8.492, 8.522, 46.495, 46.508], abs=0.003
    )


def test_points_on_both_sides_of_the_antimeridian_give_a_small_file(server):
    points = make_points("EPSG:4326", [179.99, -179.99], [-16.5, -16.5])
    _, x, _ = cells(run("downloaddem", **job(server, 180, -16.5, INPUT=points)))
    assert np.ptp(x) < 0.07
    assert sorted(server.requests) == ["30 S17 E179", "30 S17 W180"]


def test_bad_input_is_refused_before_any_request(server):
    for words, change in {
        "more than the limit": {"MARGIN": 400e3, "PRODUCT": 0},
        "reaches a pole": {"INPUT": make_points("EPSG:4326", [0], [89.99])},
        "not on the Earth": {"INPUT": make_points("EPSG:4326", [2600000], [1200000])},
        "has no CRS": {"INPUT": make_points(None, [8], [46])},
        "no features": {"INPUT": make_points("EPSG:4326", [np.nan], [0])},
        "begins with https://": {"SERVER": server.address.removeprefix("http://")},
        "end in .tif": {"OUTPUT": server.folder / "dem.asc"},
    }.items():
        assert words in refusal("downloaddem", **job(server, **change))
    assert not server.requests
