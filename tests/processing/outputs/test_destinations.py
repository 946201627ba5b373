"""Whatever goes wrong, what was at a destination stays as it was."""

import contextlib
import sqlite3
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from builders.disks import disk_full_at
from builders.traverses import traverse
from landscapes import Hills
from osgeo import gdal
from qgis import processing
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)
from support import Log, make_points, refusal, run, save

NAME = "correcttraverse"


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def counts(path):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
    found = {layer.GetName(): layer.GetFeatureCount() for layer in layers}
    found.pop("layer_styles", None)
    return found


@contextlib.contextmanager
def locked_by_another_process(path, statement):
    program = (
        "import sqlite3, sys; database = sqlite3.connect(sys.argv[1], isolation_level=None); "
        "database.executescript(sys.argv[2]); print(flush=True); sys.stdin.read()"
    )
    command = [sys.executable, "-c", program, str(path), statement]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        yield


@pytest.mark.parametrize(
    ("lock", "destination"),
    [
        ("BEGIN EXCLUSIVE", "{}"),
        ("BEGIN IMMEDIATE", "ogr:dbname='{}' table=\"new\" (geom)"),
        ("BEGIN; SELECT * FROM stations", "{}|layername=new"),
    ],
)
def test_a_locked_geopackage_is_refused_before_any_work(tmp_path, lock, destination):
    path, log = save(traverse(), tmp_path / "survey.gpkg", "stations"), Log()
    before = contents(tmp_path)
    with locked_by_another_process(path, lock):
        message = refusal(NAME, log=log, INPUT=traverse(), OUTPUT=destination.format(path))
    assert "locked by another program" in message
    assert not log.steps
    assert contents(tmp_path) == before


@pytest.mark.parametrize("damage", [lambda data: data[:20_000], lambda data: b"notes" + data[5:]])
def test_a_damaged_geopackage_is_left_alone(tmp_path, damage):
    path = Path(save(traverse(), tmp_path / "survey.gpkg", "stations"))
    path.write_bytes(damage(path.read_bytes()))
    before = contents(tmp_path)
    assert "left as it is" in refusal(NAME, INPUT=traverse(), OUTPUT=path)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("a ?#%ü.gpkg", "{}/a ?#%ü.gpkg"),
        ("survey.gpkg", "/{}/survey.gpkg"),  # two slashes, as a UNC path has
        ("survey.gpkg", "{}/survey"),
        ("survey.sqlite", "{}/survey.sqlite"),
    ],
)
def test_other_layers_stay_however_the_file_is_named(tmp_path, name, given):
    path = Path(save(traverse(), tmp_path / name, "stations"))
    for count in (4, 5):
        result = run(NAME, INPUT=traverse(count), OUTPUT=given.format(tmp_path))
        assert counts(path) == {"stations": 3, path.stem: count}
        assert len(result["d_height"]) == count


def test_a_project_stored_in_the_geopackage_stays(tmp_path):
    path = tmp_path / "out.gpkg"
    run(NAME, INPUT=traverse(), OUTPUT=path)
    with contextlib.closing(sqlite3.connect(path)) as database:
        database.executescript("CREATE TABLE qgis_projects AS SELECT 'mine' AS name")
    run(NAME, INPUT=traverse(4), OUTPUT=path)
    with contextlib.closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT name FROM qgis_projects").fetchall() == [("mine",)]
    assert counts(path)["out"] == 4


def test_a_layer_copied_into_a_geopackage_equals_a_new_one(tmp_path):
    stations = traverse(id=["Säntis", None, "007"], fid=[7, 3, 9])
    save(traverse(), tmp_path / "old.gpkg", "stations")
    new, old = (
        run(NAME, INPUT=stations, OUTPUT=tmp_path / f"{name}.gpkg") for name in ("new", "old")
    )
    assert old.layer().fields() == new.layer().fields()
    assert old.layer().crs() == new.layer().crs()
    assert old.layer().extent() == new.layer().extent()
    np.testing.assert_array_equal(old["id", "fid", "d_height"], new["id", "fid", "d_height"])
    np.testing.assert_array_equal(old.coordinates(), new.coordinates())


def test_a_workbook_of_several_sheets_is_not_replaced(tmp_path):
    for sheet in ("costs", "stations"):
        path = save(traverse(), tmp_path / "job.xlsx", sheet)
    assert "other layers or sheets" in refusal(NAME, INPUT=traverse(), OUTPUT=path)
    run(NAME, INPUT=traverse(4), OUTPUT=f"{path}|layername=corrected")
    assert counts(path) == {"costs": 3, "stations": 3, "corrected": 4}


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp", "out.csv", "out.geojson"])
@pytest.mark.parametrize("failure", ["disk", "cancel", "rename"])
def test_a_failed_run_leaves_the_earlier_result(tmp_path, name, failure, capsys, monkeypatch):
    job = {"OUTPUT": tmp_path / name, "VECTORS": tmp_path / "v.shp", "REPORT": tmp_path / "r.html"}
    run(NAME, INPUT=traverse(), **job)
    before, log, replace = contents(tmp_path), Log(), Path.replace

    def replace_all_but_the_open_report(source, target):
        if source == tmp_path / "r.html":
            raise PermissionError(13, "The file is open")
        return replace(source, target)

    if failure == "cancel":
        log.pushInfo = lambda text: "ellipsoidal" in text and log.cancel()
    if failure == "rename":
        monkeypatch.setattr(Path, "replace", replace_all_but_the_open_report)
    with capsys.disabled(), disk_full_at(150_000 if failure == "disk" else 2**40):
        refusal(NAME, log=log, INPUT=traverse(2000 if failure == "disk" else 9), **job)
    assert contents(tmp_path) == before


def test_a_geopackage_that_fills_the_disk_keeps_its_earlier_layer(tmp_path, capsys):
    path = Path(save(traverse(4000), tmp_path / "survey.gpkg", "stations"))
    save(traverse(), path)
    with capsys.disabled(), disk_full_at(path.stat().st_size + 10_000):  # room for the draft alone
        assert "earlier ones are unchanged" in refusal(NAME, INPUT=traverse(1000), OUTPUT=path)
    assert counts(path) == {"stations": 4000, "survey": 3}
    assert list(contents(tmp_path)) == ["survey.gpkg"]


def test_a_grid_stays_if_its_arrows_fail(tmp_path):
    dem = Hills().write(tmp_path / "dem.tif", "EPSG:32632", 400, 60)
    (tmp_path / "file").touch()
    run("deflectiongrid", DEM=dem, OUTPUT=tmp_path / "grid.tif")
    before = contents(tmp_path)
    job = {"DEM": dem, "DENSITY": 1000, "OUTPUT": tmp_path / "grid.tif"}
    assert "could not be written" in refusal(
        "deflectiongrid", ARROWS=tmp_path / "file/a.shp", **job
    )
    assert contents(tmp_path) == before


def test_a_loaded_layer_sees_the_new_result(tmp_path):
    job = {"OUTPUT": str(tmp_path / "out.gpkg")}
    for count in (3, 5):
        processing.runAndLoadResults(f"plumbline:{NAME}", {"INPUT": traverse(count), **job})
    layers = QgsProject.instance().mapLayers().values()
    assert {(layer.featureCount(), len(list(layer.getFeatures()))) for layer in layers} == {(5, 5)}


def test_parts_of_an_earlier_shapefile_go_and_those_of_an_input_stay(tmp_path):
    path = save(traverse(), tmp_path / "in.shp")
    assert "would overwrite" in refusal(NAME, INPUT=path, REPORT=tmp_path / "in.dbf")
    (tmp_path / "in.qix").write_bytes(b"the index of the earlier features")
    run(NAME, INPUT=traverse(5), OUTPUT=path)
    assert not (tmp_path / "in.qix").exists()


def test_appending_adds_rows_and_a_failed_run_adds_none(tmp_path):
    path = save(traverse(), tmp_path / "all.gpkg")
    existing, mapping = QgsVectorLayer(path), QgsRemappingSinkDefinition()
    mapping.setDestinationFields(existing.fields())
    mapping.setDestinationWkbType(existing.wkbType())
    mapping.addMappedField("xi", QgsProperty.fromField("xi"))
    destination, log = QgsProcessingOutputLayerDefinition(path), Log()
    destination.setRemappingDefinition(mapping)
    log.pushInfo = lambda text: "ellipsoidal" in text and log.cancel()
    refusal(NAME, log=log, INPUT=traverse(), OUTPUT=destination)
    assert counts(path) == {"all": 3}
    run(NAME, INPUT=traverse(), OUTPUT=destination)
    assert counts(path) == {"all": 6}


def test_text_that_a_shapefile_cuts_is_reported(tmp_path):
    result = run(NAME, INPUT=traverse(remark=["x" * 400] * 3), OUTPUT=tmp_path / "out.shp")
    assert "remark" in result.warnings


def test_an_input_that_is_cut_off_is_refused(tmp_path):
    east = 5e5 + 50.0 * np.arange(100)
    path = save(
        make_points("EPSG:32632", east, 5e6, 9, xi=east * 0, eta=east * 0), tmp_path / "a.shp"
    )
    table = tmp_path / "a.dbf"
    table.write_bytes(table.read_bytes()[:3000])
    assert "cannot be read" in refusal(NAME, INPUT=path)


def test_an_sqlite_layer_keeps_its_crs(tmp_path):
    for _ in range(2):
        result = run(NAME, INPUT=traverse(), OUTPUT=tmp_path / "out.sqlite")
        assert result.layer().crs().authid() == "EPSG:32632"


def test_a_table_that_is_written_again_still_opens_by_its_path(tmp_path):
    book, path = tmp_path / "book.csv", tmp_path / "sights.gpkg"
    book.write_text("station,target,height_dif\nA,B,1.5\n")
    for _ in range(3):
        run("importobservations", INPUT=book, OUTPUT=path)
        assert "station" in QgsVectorLayer(str(path)).fields().names()
