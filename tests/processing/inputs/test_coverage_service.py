"""A DEM from a coverage service, which runs in a process of its own since QGIS holds the GIL."""

import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path

import pytest
from qgis.core import QgsRasterLayer
from support import make_points, refusal, run

HILL = Path(__file__).parents[2] / "cases" / "rasters" / "hill.tif"


@pytest.fixture
def port(tmp_path):
    script = Path(__file__).with_name("coverage_service.py")
    command = [sys.executable, script, HILL, tmp_path / "answer.tif"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
        yield int(server.stdout.readline())
        server.terminate()


def job(port):
    address = f"cache=AlwaysNetwork&crs=EPSG:26913&format=GeoTIFF&identifier=hill&url=http://127.0.0.1:{port}/"
    layer = QgsRasterLayer(address, "service", "wcs")
    assert layer.isValid()
    return {"INPUT": make_points("EPSG:26913", [5e5], [44e5]), "DEM": layer}


def test_a_working_service_is_read(port):
    assert run("deflectionsatpoints", **job(port))["xi", "eta"].min() == pytest.approx(
        -5.51, abs=0.01
    )


@pytest.mark.parametrize("failure", ["status", "exception", "garbage", "empty"])
def test_a_failed_request_is_refused(port, failure):
    parameters, connection = job(port), HTTPConnection("127.0.0.1", port)
    connection.request("GET", f"/fail/{failure}")
    connection.getresponse().read()
    assert "sent no values" in refusal("deflectionsatpoints", **parameters)
