"""The zip, a clone and pip, each used from outside the checkout; and the layering of imports."""

import configparser
import os
import shutil
import sys
import zipfile

import pytest
from builders.processes import call, copy_of_checkout, package
from headless import ROOT
from landscapes import Hills
from qgis.core import QgsVectorLayer
from support import make_points, save


@pytest.mark.parametrize("source", ["zip", "clone"])
def test_qgis_process_runs_the_installed_plugin(tmp_path, source):
    plugins = tmp_path / "profiles/default/python/plugins"
    if source == "zip":
        zipfile.ZipFile(package(tmp_path)).extractall(plugins)
    else:
        copy_of_checkout(plugins / "plumbline")
    hills = Hills()
    dem = hills.write(tmp_path / "dem.tif", "EPSG:32632", 100, 240)
    stations = save(make_points("EPSG:4326", *hills.stations(3)), tmp_path / "stations.gpkg")

    def qgis_process(*words):
        program = shutil.which("qgis_process.bin") or "qgis_process"
        path = f"/usr/bin:{os.environ['PATH']}"
        return call(
            program, *words, folder=tmp_path, QGIS_CUSTOM_CONFIG_PATH=str(tmp_path), PATH=path
        )

    qgis_process("plugins", "enable", "plumbline")
    qgis_process(
        "run",
        "plumbline:deflectionsatpoints",
        "--",
        f"INPUT={stations}",
        f"DEM={dem}",
        "OUTPUT=a.gpkg",
    )
    qgis_process(
        "run",
        "plumbline:correcttraverse",
        "--",
        "INPUT=a.gpkg",
        "OUTPUT=b.gpkg",
        "VECTORS=c.shp",
        "REPORT=d.html",
    )
    for name in ("a.gpkg", "b.gpkg", "c.shp"):
        layer = QgsVectorLayer(str(tmp_path / name))
        assert (layer.featureCount(), layer.renderer().type()) == (3, "RuleRenderer")
    assert "ellipsoidal" in (tmp_path / "d.html").read_text(encoding="utf-8")


def test_the_zip_names_its_publisher_and_holds_no_tests(tmp_path):
    archive = zipfile.ZipFile(package(tmp_path, "--author", "100% Publisher"))
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("plumbline/metadata.txt").decode())
    assert metadata["general"]["author"] == "100% Publisher"
    assert "email" not in metadata["general"]
    assert f'version = "{metadata["general"]["version"]}"' in (ROOT / "pyproject.toml").read_text()
    assert "plumbline/LICENSE" in archive.namelist()
    assert not [name for name in archive.namelist() if "/tests/" in name or "/scripts/" in name]


def test_pip_installs_geodesy_without_qgis(tmp_path):
    copy_of_checkout(tmp_path / "some-checkout")
    offline = ("--no-deps", "--no-build-isolation", "--no-index")
    call(
        sys.executable,
        "-m",
        "pip",
        "install",
        *offline,
        "--target=site",
        "./some-checkout",
        folder=tmp_path,
    )
    program = """
import sys
sys.modules.update(qgis=None, osgeo=None, PyQt5=None)
from plumbline.geodesy import *
tilt = Deflection(0.0, 10 * ARCSECOND)
crs = ReferenceSystem("EPSG:32632")
print(correct_traverse(crs, [5e5, 501e3], [5e6, 5e6], [0, 0], tilt).shift_height[-1])
"""
    printed = call(sys.executable, "-c", program, folder=tmp_path, PYTHONPATH="site")
    assert float(printed) == pytest.approx(-0.0485, abs=1e-4)
    installed = {path.name for path in (tmp_path / "site/plumbline/geodesy").rglob("*.py")}
    assert installed == {path.name for path in (ROOT / "geodesy").rglob("*.py")}


def test_the_demo_leaves_its_four_results(tmp_path):
    call(ROOT / "scripts/demo", tmp_path, folder=tmp_path)
    assert {".gpkg", ".qgz", ".html", ".png"} <= {path.suffix for path in tmp_path.iterdir()}
    arrows = QgsVectorLayer(f"{tmp_path / 'plumbline.gpkg'}|layername=jacksboro_deflections")
    assert 3 < arrows.maximumValue(arrows.fields().indexOf("theta")) < 20
