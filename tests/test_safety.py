"""Limits, full disks, users' text, missing packages, and loading and unloading."""

import contextlib
import csv
import resource
import sys
from pathlib import Path

import numpy as np
import pytest
from headless import ROOT
from landscapes import Hills
from qgis.core import QgsExpression, QgsVectorLayer
from support import Log, make_points, refusal, run, save
from test_installation import call

UTM = "EPSG:32632"
HILLS = Hills()


@pytest.fixture
def dem(tmp_path):
    return HILLS.write(tmp_path / "dem.tif", UTM, 100, 240)


def traverse(count=3, **columns):
    east = 5e5 + 50.0 * np.arange(count)
    return make_points(UTM, east, 5e6, 1000, xi=[5.0] * count, eta=[5.0] * count, **columns)


@contextlib.contextmanager
def disk_full_at(size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.filterwarnings("ignore:.*delete_Dataset")  # GDAL complains again on closing
@pytest.mark.parametrize(
    "name", ["out.gpkg", "out.shp", "out.csv", "out.geojson", "out.html", "out.tif"]
)
def test_a_full_disk_leaves_no_file(tmp_path, dem, name, capsys):
    folder = tmp_path / "results"
    job = {"INPUT": traverse(2000), "REPORT" if name.endswith("html") else "OUTPUT": folder / name}
    algorithm, job = (
        ("deflectiongrid", {"DEM": dem, "OUTPUT": folder / name})
        if "tif" in name
        else ("correcttraverse", job)
    )
    with capsys.disabled(), disk_full_at(150_000):
        message = refusal(algorithm, **job)
    assert "could not be written" in message
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize("failure", ["disk", "cancel"])
def test_a_failed_run_leaves_a_geopackage_as_it_was(tmp_path, failure, capsys):
    path, log = save(traverse(), tmp_path / "survey.gpkg", "stations"), Log()
    job = {
        "INPUT": traverse(2000),
        "OUTPUT": f"ogr:dbname='{path}' table=\"new\" (geom)",
        "REPORT": tmp_path / "r.html",
    }
    if failure == "cancel":
        log.pushInfo = lambda text: (
            "ellipsoidal" in text and log.cancel()
        )  # after the layer is written
    with (
        capsys.disabled(),
        disk_full_at(Path(path).stat().st_size + 70_000 if failure == "disk" else 2**40),
    ):
        refusal("correcttraverse", log=log, **job)
    assert QgsVectorLayer(f"{path}|layername=stations").featureCount() == 3
    assert not QgsVectorLayer(f"{path}|layername=new").isValid()


@pytest.mark.parametrize("name", ["in.shp", "in.gpkg"])
def test_an_input_is_never_overwritten(tmp_path, name):
    path = save(traverse(), tmp_path / name)
    assert "would overwrite" in refusal("correcttraverse", INPUT=path, OUTPUT=path)
    assert "would overwrite" in refusal(
        "correcttraverse", INPUT=path, OUTPUT=tmp_path / "a.shp", VECTORS=tmp_path / "a.shp"
    )
    assert QgsVectorLayer(path).featureCount() == 3


def test_users_text_stays_text(tmp_path):
    ids = ["=SUM(A1)", "-12.5", "@{x}'\""]
    result = run(
        "correcttraverse", INPUT=traverse(id=ids, xi_note=ids), OUTPUT=tmp_path / "out.csv"
    )
    with (tmp_path / "out.csv").open(encoding="utf-8") as file:
        assert [row["id"] for row in csv.DictReader(file)] == ["'=SUM(A1)", "-12.5", "'@{x}'\""]
    missing = run(
        "correcttraverse",
        INPUT=make_points(UTM, [5e5, 6e5, np.nan], 5e6, 9, id=ids, xi=[1.0] * 3, eta=[1.0] * 3),
    )
    assert ids[2] in missing.warnings
    assert not QgsExpression(missing.layer().labeling().settings().fieldName).hasParserError()
    assert result.layer().featureCount() == 3


def test_limits_are_refused_at_once(tmp_path, dem):
    stations = traverse()
    assert "more than the 8000" in refusal(
        "interpolatedeflections", INPUT=stations, CONTROL=traverse(8001)
    )
    assert "RADIUS" in refusal("deflectionsatpoints", INPUT=stations, DEM=dem, RADIUS=600_000)
    with (tmp_path / "huge.gsi").open("wb") as file:
        file.truncate(3 * 2**30)
    assert "larger than 100 MB" in refusal("importobservations", INPUT=tmp_path / "huge.gsi")
    assert "larger than 2048 MB" in refusal(
        "modeldeflections", INPUT=stations, MODEL=tmp_path / "huge.gsi"
    )
    (tmp_path / "deep.gfc").write_text(
        "earth_gravity_constant 3.986e14\nradius 6378137\nmax_degree 5540\nend_of_head\n"
    )
    assert "up to degree 2700" in refusal(
        "modeldeflections", INPUT=stations, MODEL=tmp_path / "deep.gfc"
    )
    assert "more than 2000000000 cells" in refusal(
        "interpolategrid", CONTROL=stations, RESOLUTION=0.001
    )


def in_a_new_qgis(tmp_path, program):
    paths = f"{ROOT / 'scripts'}:{ROOT / 'tests'}"
    return call(
        sys.executable,
        "-c",
        f"import sys, headless\n{program}\nheadless.leave()",
        folder=tmp_path,
        PYTHONPATH=paths,
    )


def test_without_scipy_and_matplotlib_it_says_what_to_install(tmp_path):
    printed = in_a_new_qgis(
        tmp_path,
        """
sys.modules.update(scipy=None, matplotlib=None)
headless.start()
from test_safety import *
print(refusal("interpolatedeflections", INPUT=traverse(), CONTROL=traverse()))
print(run("correcttraverse", INPUT=traverse(), REPORT="TEMPORARY_OUTPUT").warnings)
""",
    )
    assert "pip install scipy" in printed
    assert "pip install matplotlib" in printed


def test_loading_imports_no_scipy_and_unloading_leaves_nothing(tmp_path):
    printed = in_a_new_qgis(
        tmp_path,
        """
import threading
application, plugin = headless.start()
print("scipy" in sys.modules, "matplotlib" in sys.modules, "pyproj" in sys.modules)
from test_safety import *
registry = application.processingRegistry()
for _ in range(3):
    run("correcttraverse", INPUT=traverse())
    count = len(registry.providerById("plumbline").algorithms())
    plugin.unload()
    print(count, registry.providerById("plumbline"), threading.active_count())
    plugin = headless.import_plumbline().classFactory(None)
    plugin.initProcessing()
""",
    )
    first, *cycles = printed.splitlines()
    assert first == "False False False"
    assert cycles == ["25 None 1"] * 3


def test_qgis_forgets_every_module_of_a_disabled_plugin(tmp_path):
    (tmp_path / "plumbline").symlink_to(ROOT)
    printed = in_a_new_qgis(
        tmp_path,
        """
import qgis.utils
application, plugin = headless.start()
plugin.unload()
ours = lambda: [name for name in sys.modules if name.startswith("plumbline")]
[sys.modules.pop(name) for name in ours()]
sys.path.append(".")
qgis.utils.plugin_paths = ["."]
qgis.utils.updateAvailablePlugins()
qgis.utils.loadPlugin("plumbline")
print(qgis.utils.startProcessingPlugin("plumbline"), qgis.utils.unloadPlugin("plumbline"), ours())
""",
    )
    assert printed.strip() == "True True []"
