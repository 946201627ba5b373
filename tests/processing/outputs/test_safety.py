"""Full disks, failed runs and users' text: an output harms nothing."""

import csv
from pathlib import Path

import numpy as np
import pytest
from builders.disks import disk_full_at
from builders.traverses import traverse
from landscapes import Hills
from qgis.core import QgsExpression, QgsVectorLayer
from support import Log, make_points, refusal, run, save

UTM = "EPSG:32632"
HILLS = Hills()


@pytest.fixture
def dem(tmp_path):
    return HILLS.write(tmp_path / "dem.tif", UTM, 100, 240)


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
