"""Windows cannot rename, replace or delete an open file. Emulated here through /proc."""

import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer
from support import Log, make_points, make_raster, read_raster, refusal, run

DESCRIPTORS = Path("/proc/self/fd")
pytestmark = pytest.mark.skipif(not DESCRIPTORS.is_dir(), reason="The emulation needs /proc.")
FORMATS = ["shp", "gpkg", "csv", "geojson", "xlsx", "ods", "fgb", "gml", "sqlite", "tif"]


def open_files(under):
    targets = {link.resolve() for link in DESCRIPTORS.iterdir()}
    return {path for path in targets if path.is_relative_to(under)}


@pytest.fixture
def windows(monkeypatch):
    def guarded(action):
        def act(*paths, **options):
            folder = (
                Path() if options.get("dir_fd") is None else DESCRIPTORS / str(options["dir_fd"])
            )
            if any(open_files((folder / path).resolve()) for path in paths):
                raise PermissionError(13, "The file is being used by another process")
            return action(*paths, **options)

        return act

    for name in ("rename", "replace", "unlink", "remove"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))


@pytest.fixture
def job(tmp_path):
    """Gives an algorithm and its parameters, for a result of so many points or rows."""
    hill = np.add.outer(np.arange(30.0), np.arange(30.0)) * 10
    dem = make_raster(tmp_path / "dem.tif", hill, (5e5, 100, 0, 52e5, 0, -100), "EPSG:32632")
    (tmp_path / "out").mkdir()

    def parameters(suffix, count):
        shared = {"DEM": dem, "RADIUS": 500, "OUTPUT": tmp_path / "out" / f"result.{suffix}"}
        if suffix == "tif":
            return {"algorithm": "deflectiongrid", "RESOLUTION": 3000 / count, **shared}
        points = make_points("EPSG:32632", np.linspace(501000, 502000, count), 5198500)
        return {"algorithm": "deflectionsatpoints", "INPUT": points, **shared}

    return parameters


def load(path):
    is_raster = path.suffix == ".tif"
    layer = QgsRasterLayer(str(path)) if is_raster else QgsVectorLayer(str(path), "result", "ogr")
    assert layer.isValid() and (is_raster or list(layer.getFeatures()))
    return QgsProject.instance().addMapLayer(layer).id()


def size(path):
    if path.suffix == ".tif":
        return read_raster(path)[0].shape[1]
    return len(list(QgsVectorLayer(str(path), "", "ogr").getFeatures()))


@pytest.mark.parametrize(("suffix", "last"), [*((each, 5) for each in FORMATS), ("gpkg", 1000)])
def test_a_run_leaves_no_file_open_and_can_be_repeated(windows, job, suffix, last):
    for count in (3, last):
        path = job(suffix, count)["OUTPUT"]
        run(**job(suffix, count))
        assert not open_files(path.parent)
        assert not list(path.parent.glob(".plumbline-*"))
    assert size(path) == last


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_rerun_onto_a_loaded_layer_works_or_is_refused_at_once(windows, job, suffix):
    path = job(suffix, 3)["OUTPUT"]
    run(**job(suffix, 3))
    layer = load(path)
    assert open_files(path.parent) or suffix not in ("shp", "tif", "gpkg")
    if open_files(path.parent) and suffix not in ("gpkg", "sqlite"):  # databases are never replaced
        log = Log()
        assert "Remove its layer" in refusal(**job(suffix, 5), log=log)
        assert not any(log.steps) and size(path) == 3
        QgsProject.instance().removeMapLayer(layer)
    run(**job(suffix, 5))
    QgsProject.instance().clear()
    assert size(path) == 5


@pytest.mark.parametrize("suffix", ["shp", "gpkg"])
def test_a_run_on_a_worker_thread_as_in_the_toolbox(windows, job, suffix):
    def work():
        parameters = job(suffix, 3)
        identifier, path = f"plumbline:{parameters.pop('algorithm')}", parameters["OUTPUT"]
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(identifier)
        parameters["OUTPUT"] = str(path)
        return algorithm.run(parameters, QgsProcessingContext(), Log())[1], path

    loop, timer = QEventLoop(), QTimer()
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(work)
        timer.timeout.connect(lambda: running.done() and loop.quit())
        timer.start(10)
        loop.exec()
    succeeded, path = running.result()
    assert succeeded and not open_files(path.parent) and size(path) == 3


@pytest.mark.parametrize("suffix", ["shp", "tif"])
def test_on_linux_a_loaded_file_is_replaced(job, suffix):
    path = job(suffix, 3)["OUTPUT"]
    run(**job(suffix, 3))
    load(path)
    run(**job(suffix, 5))
    QgsProject.instance().clear()
    assert size(path) == 5
