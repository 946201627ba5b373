"""Layers and DEMs as people save them give the clean file's result, or say why not."""

import re

import numpy as np
import pyproj
import pytest
from landscapes import Hills
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from support import make_layer, make_points, make_raster, read_raster, refusal, run, save

NAME = "deflectionsatpoints"
UTM = "EPSG:32632"
HILLS = Hills(10.5, 46.5)
EAST, NORTH = np.round(pyproj.Proj(UTM)(*HILLS.stations(4)), 3)
HEIGHT = np.round(HILLS(*HILLS.stations(4)), 3) + 1.5
IDS = ["Säntis", "B", "C", "D"]
CSV = "id,east,north,height\n" + "".join(
    "{},{},{},{}\n".format(*row) for row in zip(IDS, EAST, NORTH, HEIGHT)
)


@pytest.fixture
def job(tmp_path):
    return {
        "DEM": HILLS.write(tmp_path / "dem.tif", UTM, 100, 240),
        "RADIUS": 10_000,
        "HEIGHT_FIELD": "height",
    }


@pytest.fixture
def clean(job):
    return run(NAME, INPUT=stations(), **job)["xi", "eta"]


def stations(**columns):
    return make_points(UTM, EAST, NORTH, id=IDS, height=HEIGHT, **columns)


def delimited(path, content, options="xField=east&yField=north"):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return QgsVectorLayer(f"{path.as_uri()}?{options}&crs={UTM}", path.stem, "delimitedtext")


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson"])
def test_vector_files(tmp_path, job, clean, suffix):
    result = run(
        NAME,
        INPUT=save(stations(), tmp_path / f"in.{suffix}"),
        OUTPUT=tmp_path / f"out.{suffix}",
        **job,
    )
    assert result["xi", "eta"] == pytest.approx(clean, abs=1e-6)
    assert list(result["id"]) == IDS


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (CSV.encode("utf-8-sig"), ""),
        (CSV.encode("utf-16"), "encoding=UTF-16&"),
        (CSV.encode("cp1252"), "encoding=windows-1252&"),
        (CSV.replace("\n", "\r\n\r\n"), ""),
        ("A title\n" + CSV, "skipLines=1&"),
        (CSV.replace("height", " HEIGHT "), ""),
        (CSV, "detectTypes=no&"),
        (CSV.replace(",", ";").replace(".", ","), "delimiter=;&decimalPoint=,&detectTypes=no&"),
    ],
)
def test_text_layers(tmp_path, job, clean, content, options):
    layer = delimited(tmp_path / "in.csv", content, f"{options}xField=east&yField=north")
    result = run(NAME, INPUT=layer, **job)
    assert result["xi", "eta"] == pytest.approx(clean, abs=1e-6)
    assert list(result["id"]) == IDS
    assert "leaves out" not in result.warnings


def test_rows_that_qgis_drops_from_a_text_layer_are_reported(tmp_path, job):
    layer = delimited(tmp_path / "in.csv", CSV + f"E,,{NORTH[0]},1000\nF,x,y,1000\n")
    result = run(NAME, INPUT=layer, **job)
    assert len(result["xi"]) == 4
    assert "leaves out 2 rows" in result.warnings


def test_multipoints_selections_and_filters(tmp_path, job, clean):
    multi = [QgsGeometry.fromWkt(f"MultiPoint(({x} {y}))") for x, y in zip(EAST, NORTH)]
    multi[3] = QgsGeometry.fromWkt(f"MultiPoint(({EAST[0]} {NORTH[0]}), ({EAST[1]} {NORTH[1]}))")
    result = run(NAME, INPUT=make_layer("MultiPoint", UTM, multi, id=IDS, height=HEIGHT), **job)
    assert result["xi", "eta"] == pytest.approx(clean * [1, 1, 1, np.nan], abs=1e-6, nan_ok=True)
    assert "D: Several points" in result.warnings

    layer = QgsProject.instance().addMapLayer(
        QgsVectorLayer(save(stations(), tmp_path / "in.gpkg"))
    )
    layer.selectByIds([4, 1])
    selected = run(NAME, INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True), **job)
    assert selected["xi", "eta"] == pytest.approx(clean[:, [0, 3]], abs=1e-6)
    layer.setSubsetString("id IN ('B', 'C')")
    assert run(NAME, INPUT=layer, **job)["xi", "eta"] == pytest.approx(clean[:, 1:3], abs=1e-6)


@pytest.mark.parametrize("fids", [[7, 7, 7, 8], ["a", "b", "c", "d"]])
def test_a_fid_that_is_no_key_loses_nothing(tmp_path, job, clean, fids):
    result = run(NAME, INPUT=stations(fid=fids), OUTPUT=tmp_path / "out.gpkg", **job)
    assert result["xi", "eta"] == pytest.approx(clean, abs=1e-6)
    assert list(result["input_fid"]) == fids


@pytest.mark.parametrize("driver", ["AAIGrid", "VRT", "HFA"])
def test_raster_formats(tmp_path, job, clean, driver):
    gdal.Translate(str(tmp_path / "other"), job["DEM"], format=driver)
    assert run(NAME, INPUT=stations(), **{**job, "DEM": tmp_path / "other"})[
        "xi", "eta"
    ] == pytest.approx(clean, abs=1e-3)


def test_an_srtm_tile_of_whole_metres(tmp_path, job, clean):
    longitude, latitude = np.meshgrid(np.linspace(10, 11, 1201), np.linspace(47, 46, 1201))
    heights = np.round(HILLS(longitude, latitude)).astype(">i2")
    heights[540:543, 660:663] = -32768
    heights.tofile(tmp_path / "N46E010.hgt")
    result = run(NAME, INPUT=stations(), **{**job, "DEM": tmp_path / "N46E010.hgt"})
    assert result["xi", "eta"] == pytest.approx(clean, abs=0.03)
    assert (result["coverage"] < 1).any()


def test_a_mosaic_with_a_lost_tile_is_refused(tmp_path, job):
    heights, geotransform = read_raster(job["DEM"])
    tile = make_raster(tmp_path / "tile.tif", heights, geotransform, UTM)
    gdal.BuildVRT(str(tmp_path / "mosaic.vrt"), [tile])
    (tmp_path / "tile.tif").unlink()
    assert "cannot be read" in refusal(
        NAME, INPUT=stations(), **{**job, "DEM": tmp_path / "mosaic.vrt"}
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("station,target,zenith,unit\nA,B,99.5,gon\n".encode("utf-8-sig"), None),
        (b"Station; TARGET ;Zenith;Unit\r\n\r\nA;B;99,5;gon\r\n;;;\r\n", None),
        ("station,target,zenith,unit\nA,B,99.5,gon\n".encode("utf-16"), "OBSERVATIONS|UTF-16"),
        (b"Survey of May,,,\nstation,target,zenith,unit\nA,B,99.5,gon\n", "Import observations"),
    ],
)
def test_observation_tables_opened_by_qgis(tmp_path, content, cause):
    (tmp_path / "sights.csv").write_bytes(content)
    job = {"OBSERVATIONS": tmp_path / "sights.csv"}
    job["POINTS"] = make_points(
        UTM, 5e5, [5e6, 5.001e6], id=["A", "B"], xi=["3,24", "0"], eta=[0.0, 0.0]
    )
    if cause:
        assert re.search(cause, refusal("reduceobservations", **job))
    else:
        assert run("reduceobservations", **job)["zenith"][0] == pytest.approx(99.501)


def test_a_layer_in_degrees_with_swapped_axes(job):
    swapped = make_points("EPSG:4326", *HILLS.stations(4)[::-1], height=HEIGHT)
    assert swapped.crs() == QgsCoordinateReferenceSystem("EPSG:4326")
    assert "seem to be swapped" in refusal(NAME, INPUT=swapped, **job)


def test_an_old_deflections_error_does_not_stay_beside_a_new_one(job):
    old = stations(xi=[1.0] * 4, eta=[1.0] * 4, xi_sd=[9.0] * 4)
    assert "xi_sd" not in run(NAME, INPUT=old, **job).layer().fields().names()
    assert list(run("transformdeflections", INPUT=old, TARGET_CRS=UTM)["xi_sd"]) == [9.0] * 4
