"""The geoid rasters that people have: coarse, resampled, warped, on a rotated datum, quasigeoids."""

from pathlib import Path

import numpy as np
import pyproj
import pytest
from builders.totals import alpine_places, alpine_sample
from osgeo import gdal
from support import make_points, make_raster, reference, refusal, run

from plumbline.geodesy.deflections import ModelField
from plumbline.geodesy.formats import builtin_geoid_step, builtin_model

EGM96 = Path("/usr/share/proj/egm96_15.gtx")
# DHDN with the seven parameters of EPSG:1776, so that no installed grid changes the test.
HELMERT = "+x=598.1 +y=73.7 +z=418.2 +rx=0.202 +ry=0.045 +rz=-2.455 +s=6.7"
DHDN = "+proj=longlat +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7 +type=crs"


def rms(errors):
    return np.sqrt(np.mean(errors**2))


@pytest.fixture(scope="module")
def alps():
    return alpine_sample()


@pytest.mark.skipif(not EGM96.exists(), reason="Needs PROJ's grid of EGM96.")
@pytest.mark.parametrize("cell", [None, 1 / 60])
def test_a_smooth_raster_gets_the_residual_terrain(alps, tmp_path, cell):
    (layer, expected), path = alps, str(EGM96)
    if cell:
        path = str(tmp_path / "resampled.tif")
        options = {"xRes": cell, "yRes": cell, "outputBounds": (6, 45, 11, 48)}
        gdal.Warp(path, str(EGM96), resampleAlg="cubic", **options)
    result = run("geoiddeflections", INPUT=layer, GEOID=path, DEM=reference("terrain/alps_3s.tif"))
    print(f"\nEGM96, cells of {cell}: {rms(result['xi', 'eta'] - expected):.2f}″")
    assert rms(result["xi", "eta"] - expected) <= 2.8
    assert "to degree 360, residual terrain" in result["defl_src"][0]
    assert "is smooth" in run("geoiddeflections", INPUT=layer, GEOID=path).warnings


def test_a_warped_raster_keeps_the_ellipsoid_of_gnss(tmp_path):
    original, warped = str(reference("gravity_models/chgeo2004.tif")), str(tmp_path / "warped.tif")
    options = {"xRes": 500, "yRes": 500, "errorThreshold": 0, "options": ["-novshift"]}
    gdal.Warp(
        warped, original, srcSRS="EPSG:4258", dstSRS="EPSG:2056", resampleAlg="cubic", **options
    )
    to_swiss = pyproj.Transformer.from_crs(4258, 2056, always_xy=True)
    layer = make_points("EPSG:2056", *to_swiss.transform(*alpine_places(30)))
    expected, found = (run("geoiddeflections", INPUT=layer, GEOID=p) for p in (original, warped))
    print(f"\nWarped: {rms(found['xi', 'eta'] - expected['xi', 'eta']):.2f}″")
    assert rms(found["xi", "eta"] - expected["xi", "eta"]) < 0.2
    assert found["geoid_h"] == pytest.approx(expected["geoid_h"], abs=0.01)
    assert np.abs(found["geoid_h"]).max() < 5  # the Swiss datum was fitted to the geoid
    assert "not of its own CRS" in found.warnings
    assert "smooth" not in found.warnings + expected.warnings
    told = run("geoiddeflections", INPUT=layer, GEOID=warped, GEOID_CRS="EPSG:2056")
    assert rms(told["xi", "eta"] - expected["xi", "eta"]) > 3


def german_geoid(path, on_dhdn, crs=None, offset=0):
    """EGM2008 around 10° E, 50.5° N, moved point by point in space if it is to lie on DHDN."""
    latitude, longitude = (np.indices((90, 90)) + 0.5) / 60 * [[[-1]], [[1]]] + [
        [[51.25]],
        [[9.25]],
    ]
    move = pyproj.Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=bessel +step +proj=helmert "
        f"{HELMERT} +convention=position_vector +step +inv +proj=cart +ellps=GRS80"
    )
    rise = 0
    if on_dhdn:
        longitude, latitude, rise = move.transform(longitude, latitude, np.zeros_like(latitude))
    place = np.radians([longitude, latitude])
    height = ModelField(builtin_model()).height_anomalies(*place, 0) + builtin_geoid_step()(*place)
    crs = crs or (DHDN if on_dhdn else "EPSG:4326")
    return make_raster(path, height - rise + offset, (9.25, 1 / 60, 0, 51.25, 0, -1 / 60), crs)


def test_the_rotation_of_a_datum_stays_out_of_the_slope(tmp_path):
    layer = make_points("EPSG:4326", [9.9, 10.0, 10.2], [50.4, 50.5, 50.7])
    expected, found = (
        run("geoiddeflections", INPUT=layer, GEOID=german_geoid(tmp_path / f"{own}.tif", own))
        for own in (False, True)
    )
    print(f"\nDHDN: {np.abs(found['xi', 'eta'] - expected['xi', 'eta']).max():.3f}″")
    assert found["xi", "eta"] == pytest.approx(expected["xi", "eta"], abs=0.05)
    assert found["geoid_h"] == pytest.approx(expected["geoid_h"], abs=0.003)
    assert "its own datum" in found.notes
    assert "degree 2190" in expected.warnings  # fine cells, but EGM2008's own content


def test_heights_that_fit_no_ellipsoid(tmp_path):
    layer = make_points("EPSG:4326", [10.0], [50.5])
    classical = german_geoid(tmp_path / "classical.tif", True, offset=22)
    assert "cannot be told" in refusal("geoiddeflections", INPUT=layer, GEOID=classical)
    modern = german_geoid(tmp_path / "modern.tif", False, offset=22)
    assert "m from EGM2008" in run("geoiddeflections", INPUT=layer, GEOID=modern).warnings


def test_a_quasigeoid_serves_for_heights_alone():
    path = reference("gravity_models/raf20.tif")
    raster = gdal.Open(str(path))
    longitude, latitude = gdal.ApplyGeoTransform(raster.GetGeoTransform(), 370.5, 214.5)
    job = {"INPUT": make_points("EPSG:9782", [longitude], [latitude])}
    job["DEM"] = reference("terrain/alps_3s.tif")
    result = run("geoiddeflections", GEOID=path, GEOID_KIND=1, **job)
    assert result["xi", "eta"] == pytest.approx(run("totaldeflections", **job)["xi", "eta"])
    assert result["geoid_h"][0] == pytest.approx(raster.ReadAsArray()[214, 370], abs=0.001)
    assert "heights alone" in result.warnings
    assert "EGM2008" in result["defl_src"][0]


@pytest.mark.parametrize("kind", [0, 1])
def test_ellipsoidal_heights_are_brought_to_the_sea(kind):
    job = {"GEOID": reference("gravity_models/chgeo2004.tif"), "GEOID_KIND": kind}
    job |= {"DEM": reference("terrain/alps_3s.tif"), "RADIUS": 10_000}
    place = alpine_places(4)
    ground = run("geoiddeflections", INPUT=make_points("EPSG:4258", *place), **job)
    layer = make_points("EPSG:4258", *place, ground["station_h"] + ground["geoid_h"])
    result = run("geoiddeflections", INPUT=layer, ELLIPSOIDAL_HEIGHTS=True, **job)
    assert result["xi", "eta"] == pytest.approx(ground["xi", "eta"], abs=0.05)
