"""Geoid heights of total deflections, against the Swiss geoid and real benchmarks."""

import re

import numpy as np
import pyproj
import pytest
from builders.totals import alpine_places
from scipy import ndimage
from support import make_points, make_raster, read_csv, read_raster, reference, refusal, rms, run

NAME = "totaldeflections"
ETRS89, UTM, SWISS = "EPSG:4258", "EPSG:25832", "EPSG:2056"
GRS80 = pyproj.Geod(ellps="GRS80")


def swiss_geoid(longitude, latitude):
    heights, (west, width, _, north, _, height) = read_raster(
        reference("gravity_models/chgeo2004.tif")
    )
    cells = (latitude - north) / height - 0.5, (longitude - west) / width - 0.5
    return ndimage.map_coordinates(heights, cells, order=3)


def alps():
    return reference("terrain/alps_3s.tif")


@pytest.mark.parametrize(("has_dem", "limit"), [(True, 0.035), (False, 0.055)])
def test_differences_over_4_km_in_the_alps(has_dem, limit):
    start = alpine_places()
    end = GRS80.fwd(*start, np.random.default_rng(1).uniform(0, 360, 300), [4000] * 300)[:2]
    places = np.hstack([start, end])
    result = run(NAME, INPUT=make_points(ETRS89, *places), DEM=alps() if has_dem else None)
    errors = result["geoid_h"] - swiss_geoid(*places)
    differences = rms(errors[300:] - errors[:300])
    print(
        f"Geoid, DEM {has_dem}: {differences * 1000:.0f} mm over 4 km, offset {errors.mean():.2f} m"
    )
    assert differences <= limit
    assert 0.2 < result["geoid_h_sd"].min() <= result["geoid_h_sd"].max() < 0.6
    assert (np.abs(errors) < 2 * result["geoid_h_sd"]).all()
    assert "decimetres" in result.notes


@pytest.mark.parametrize("crs", [UTM, SWISS])
def test_the_slope_is_the_deflection_on_the_geoid(crs):
    longitude, latitude = alpine_places(20)
    around = [
        GRS80.fwd(longitude, latitude, [way] * 20, [100] * 20)[:2] for way in (180, 0, 270, 90)
    ]
    to_crs = pyproj.Transformer.from_crs(ETRS89, crs, always_xy=True).transform
    south, north, west, east = run(
        NAME, INPUT=make_points(crs, *to_crs(*np.hstack(around))), DEM=alps()
    )["geoid_h"].reshape(4, -1)
    slopes = np.degrees([south - north, west - east]) * 3600 / 200
    at_sea_level = run(
        NAME, INPUT=make_points(crs, *to_crs(longitude, latitude), 0.001), DEM=alps()
    )
    gap = rms(slopes - at_sea_level["xi", "eta"])
    print(f"Slope of {rms(slopes):.1f}″ against the deflection at sea level: {gap:.2f}″")
    assert gap < 0.3


def test_tunnels_against_the_swiss_geoid():
    places = alpine_places(150)
    ground = run(NAME, INPUT=make_points(ETRS89, *places), DEM=alps())["station_h"]
    job = {"INPUT": make_points(ETRS89, *places, ground / 3), "DEM": alps()}
    truth = run("geoiddeflections", GEOID=reference("gravity_models/chgeo2004.tif"), **job)
    result = run(NAME, **job)
    error, stated = rms(result["xi", "eta"] - truth["xi", "eta"]), rms(result["xi_sd"])
    print(f"At a third of the ground's height: {error:.2f}″ rms, stated {stated:.2f}″")
    assert 0.7 < error / stated < 1.4


def square(count, seed, corner):
    east, north = np.random.default_rng(seed).uniform(corner, np.add(corner, 15_000), (count, 2)).T
    return pyproj.Transformer.from_crs(SWISS, ETRS89, always_xy=True).transform(east, north)


def benchmarks(places, crs=ETRS89, offset=0.4):
    names, levelled = [f"B{n}" for n in range(len(places[0]))], np.full(len(places[0]), 1000.0)
    x, y = pyproj.Transformer.from_crs(ETRS89, crs, always_xy=True).transform(*places)
    ellipsoidal = levelled + swiss_geoid(*places) + offset
    return make_points(crs, x, y, name="marks", id=names, h_ellips=ellipsoidal, h_level=levelled)


@pytest.mark.parametrize(
    "corner", [(2_625_000, 1_150_000), (2_650_000, 1_165_000), (2_680_000, 1_155_000)]
)
def test_twelve_benchmarks_bring_the_points_between_them_within_30_mm(corner):
    places = square(100, 1, corner)
    job = {"BENCHMARKS": benchmarks(square(12, 2, corner)), "DEM": alps()}
    result = run(NAME, INPUT=make_points(ETRS89, *places), **job)
    error = rms(result["geoid_h"] - swiss_geoid(*places) - 0.4)
    ratio = error / rms(result["geoid_h_sd"])
    print(f"Twelve benchmarks: {error * 1000:.0f} mm, actual over stated {ratio:.2f}")
    assert error < 0.030
    assert 0.5 < ratio < 1.6
    assert "blunder" not in result.warnings


@pytest.mark.parametrize("national", [False, True])
def test_a_bad_benchmark_is_named_and_does_no_harm(national):
    corner = (2_625_000, 1_150_000)
    job = {"INPUT": make_points(ETRS89, *square(20, 1, corner)), "DEM": alps()}
    job["GEOID"] = reference("gravity_models/chgeo2004.tif") if national else None
    clean, spoilt = (
        run(NAME, BENCHMARKS=benchmarks(square(12, 2, corner), offset=offset), **job)
        for offset in (0.4, 0.4 + 0.25 * (np.arange(12) == 5))
    )
    assert re.findall(r"B\d+", spoilt.warnings) == ["B5"]
    assert rms(spoilt["geoid_h"] - clean["geoid_h"]) < 0.01


def test_a_national_geoid_supplies_the_heights_on_the_layers_datum():
    places, geoid = alpine_places(10), reference("gravity_models/chgeo2004.tif")
    to_swiss = pyproj.Transformer.from_crs(4937, pyproj.CRS(SWISS).to_3d(), always_xy=True)
    x, y, above_bessel = to_swiss.transform(*places, swiss_geoid(*places))
    modern = run(NAME, INPUT=make_points(ETRS89, *places, 900), GEOID=geoid)
    np.testing.assert_allclose(modern["geoid_h"], swiss_geoid(*places), atol=0.003)
    assert modern["geoid_h_sd"].max() < 0.05
    job = {"INPUT": make_points(SWISS, x, y, 900), "GEOID": geoid}
    np.testing.assert_allclose(run(NAME, **job)["geoid_h"], above_bessel, atol=0.003)

    job["BENCHMARKS"] = benchmarks(alpine_places(3, 1), SWISS)
    tied = run(NAME, GNSS_CRS=ETRS89, **job)
    np.testing.assert_allclose(tied["geoid_h"], above_bessel + 0.4, atol=0.005)
    assert "GNSS_CRS" not in tied.warnings
    unnamed = run(NAME, **job).warnings
    assert "GNSS_CRS" in unnamed
    assert "which no height datum does" in unnamed


def test_the_quasigeoid_differs_by_the_bouguer_term():
    """N − ζ ≈ Δg_B H / γ, with the Bouguer anomaly of −130 to −190 mGal in these Alps."""
    stations = make_points(ETRS89, *alpine_places(40))
    geoid, quasigeoid = (run(NAME, INPUT=stations, DEM=alps(), GEOID_KIND=kind) for kind in (0, 1))
    anomaly = (geoid["geoid_h"] - quasigeoid["geoid_h"]).sum() / geoid["station_h"].sum() * 981_000
    assert -190 < anomaly < -110


def test_colorado_left_out_in_turn(tmp_path):
    marks = read_csv(reference("deflections/colorado_us550.csv"))
    layer = make_points("EPSG:4269", marks.pop("lon"), marks.pop("lat"), **marks)
    job = {"INPUT": layer, "DEM": reference("terrain/colorado_us550_3s.tif")}
    plain = run(NAME, **job)["geoid_h"] - marks["h_ellips"] + marks["h_level"]
    tied = run(NAME, BENCHMARKS=layer, REPORT=tmp_path / "report.html", **job)
    left_out = float(re.search(r"Leave-one-out rms \(mm\)\D+([\d.]+)", tied.report)[1])
    print(
        f"Colorado: offset {plain.mean():.2f} m, scatter {plain.std():.3f} m, left out {left_out} mm"
    )
    assert left_out < plain.std() * 1000


def test_benchmarks_and_deflections_are_slopes_and_heights_of_one_surface(tmp_path):
    x, y = (axis.ravel() for axis in np.mgrid[560_000:566_001:2000, 5_870_000:5_876_001:2000])
    plain = run(NAME, INPUT=make_points(UTM, x, y, 20))
    rise = 1e-5 * (y - y.mean())  # 2.06″ of ξ less
    marks = make_points(
        UTM, x, y, h_ellips=20 + plain["geoid_h"] + rise, h_level=[20.0] * 16, h_sd=[0.001] * 16
    )
    tied = run(NAME, INPUT=make_points(UTM, x, y, 20), BENCHMARKS=marks)
    np.testing.assert_allclose(tied["xi_ctrl"], -2.06, atol=0.3)
    control = make_points(UTM, x, y, 20, xi=plain["xi"] - 2.06, eta=plain["eta"])
    tilted = (
        run(NAME, INPUT=make_points(UTM, x, y, 20), CONTROL=control)["geoid_h"] - plain["geoid_h"]
    )
    np.testing.assert_allclose(tilted - tilted.mean(), rise, atol=0.003)

    far = make_raster(tmp_path / "far.tif", np.full((9, 9), 40.0), (0, 0.1, 0, 1, 0, -0.1), ETRS89)
    assert "far" in refusal(NAME, INPUT=marks, GEOID=far)
    assert "h_level" in refusal(NAME, INPUT=marks, BENCHMARKS=make_points(UTM, x, y, h_ellips=x))
