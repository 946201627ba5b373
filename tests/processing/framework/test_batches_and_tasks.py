"""Runs in a batch and in the background."""

import time

import pytest
from builders.loaded_layers import algorithm, loaded_layers
from landscapes import Hills
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from support import Log, make_points, save

UTM = "EPSG:32632"
HILLS = Hills()


@pytest.fixture
def dem(tmp_path):
    return HILLS.write(tmp_path / "dem.tif", UTM, 100, 260)


def test_a_batch_styles_every_row(tmp_path, dem):
    from processing.gui.AlgorithmExecutor import execute
    from processing.gui.Postprocessing import handleAlgorithmResults

    for row in range(3):  # the steps of QGIS's batch dialog
        stations = save(
            make_points("EPSG:4326", *HILLS.stations(4, seed=row)), tmp_path / f"in{row}.gpkg"
        )
        output = QgsProcessingOutputLayerDefinition(
            str(tmp_path / f"out{row}.shp"), QgsProject.instance()
        )
        context, job = QgsProcessingContext(), algorithm("deflectionsatpoints")
        context.setProject(QgsProject.instance())
        assert execute(job, {"INPUT": stations, "DEM": dem, "OUTPUT": output}, context, Log())[0]
        handleAlgorithmResults(job, context, Log())
    assert len(loaded_layers()) == 3


def test_ten_runs_as_background_tasks(dem):
    """pyproj 3.7 crashes QGIS here if it is used on the task's own thread."""
    finished = []
    for repeat in range(10):
        crs = f"PROJ:+proj=tmerc +lon_0=10.9 +lat_0=46.5 +x_0={repeat} +datum=WGS84"
        stations = make_points(crs, [0, 500, 900], [0, 100, 700], 1500, xi=[1.0] * 3, eta=[2.0] * 3)
        for name, parameters in (
            ("deflectionsatpoints", {"DEM": dem}),
            ("correcttraverse", {"REPORT": "TEMPORARY_OUTPUT"}),
            ("transformdeflections", {"TARGET_CRS": "EPSG:4230"}),
        ):
            context, log, job = QgsProcessingContext(), Log(), algorithm(name)
            task = QgsProcessingAlgRunnerTask(
                job, {"INPUT": stations, "OUTPUT": "TEMPORARY_OUTPUT", **parameters}, context, log
            )
            task.executed.connect(
                lambda succeeded, results, log=log: finished.append(succeeded or log.errors)
            )
            awaited, deadline = len(finished) + 1, time.monotonic() + 120
            QgsApplication.taskManager().addTask(task)
            while len(finished) < awaited and time.monotonic() < deadline:
                QgsApplication.processEvents()
                time.sleep(0.005)
    assert finished == [True] * 30
