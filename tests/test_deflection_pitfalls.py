"""Inputs that invite a plausible wrong deflection."""

import numpy as np
import pytest
from landscapes import Hills, plateau
from support import make_points, make_raster, read_raster, rms, run, temporary
from test_global_models import model_text
from test_grids import UTM, against_points, centres

from plumbline.geodesy.masses._terrain import _Rims

WEST, NORTH = 500_000, 5_160_000


def mountains(count):
    rows, columns = np.mgrid[:count, :count] / count
    return 1500 + 900 * np.sin(7 * rows + 1) * np.cos(5 * columns) + 800 * rows


@pytest.fixture
def dem(tmp_path):
    """60 km square, with a void in its north-west corner."""
    heights = mountains(120)
    heights[:20, :20] = -9999
    return make_raster(tmp_path / "dem.tif", heights, (WEST, 500, 0, NORTH, 0, -500), UTM, -9999)


def inward(*distances, **columns):
    """Points on the DEM's diagonal, so many metres from its north and west edges."""
    return make_points(UTM, WEST + np.array(distances), NORTH - np.array(distances), **columns)


def test_a_station_in_a_void_leaves_the_radius_alone(dem):
    alone = run("deflectionsatpoints", INPUT=inward(30_000, 25_000), DEM=dem)
    stations = inward(30_000, 25_000, 3000, id=["middle", "outer", "void"])
    result = run("deflectionsatpoints", INPUT=stations, DEM=dem)
    assert result["radius"][:2] == pytest.approx(25_000, rel=1e-3)
    assert result["xi", "eta"][:, :2] == pytest.approx(alone["xi", "eta"])
    assert "outer: nearest to the terrain's edge" in result.notes
    given = run("deflectionsatpoints", INPUT=stations, DEM=dem, RADIUS=25_000)
    assert "nearest" not in given.notes


def test_a_void_that_the_far_dem_fills_counts_for_the_radius(dem, tmp_path):
    geotransform = (WEST - 10_000, 1000, 0, NORTH + 10_000, 0, -1000)
    far = make_raster(tmp_path / "far.tif", mountains(80), geotransform, UTM)
    result = run("deflectionsatpoints", INPUT=inward(30_000, 3000), DEM=dem, FAR_DEM=far)
    assert result["radius"] == pytest.approx(13_000, rel=1e-3)


def test_control_without_terrain_neither_limits_a_grid_nor_passes_the_blunder_test(dem):
    control = inward(30_000, 25_000, 3000, -5000, id=list("ABCD"), xi=[1.0] * 4, eta=[2.0] * 4)
    extent = f"{WEST + 29_000},{WEST + 31_000},{NORTH - 31_000},{NORTH - 29_000}"
    result = run(
        "interpolategrid", CONTROL=control, DEM=dem, EXTENT=extent, **temporary("RESIDUALS")
    )
    assert "B: nearest to the terrain's edge, it limits the radius of all stations to 250" in (
        result.notes
    )
    assert np.isnan(result.column("RESIDUALS", "blunder")).tolist() == [False, False, True, True]


@pytest.mark.parametrize("surface", [0, 1])
def test_stations_on_every_edge_are_on_the_dem(tmp_path, surface):
    east = 500_000 + np.array([0, 12_000, 12_000, 0, 6000, 12_000.01])
    north = 5_100_000 + np.array([0, 0, 12_000, 12_000, 0, 6000])
    stations, dem = make_points(UTM, east, north), plateau(tmp_path / "dem.tif")
    result = run("deflectionsatpoints", INPUT=stations, DEM=dem, SURFACE=surface)
    assert result["station_h"] == pytest.approx([2000] * 5 + [np.nan], nan_ok=True)
    assert np.abs(result["xi", "eta"][:, :5]).max() < 0.01


def test_a_radius_too_short_for_the_models_degree(tmp_path):
    (tmp_path / "model.gfc").write_text(model_text(360))
    dem = Hills(10, 0, stretch=10).write(tmp_path / "dem.tif", "EPSG:4326", 1 / 60, 80)
    job = {"MODEL": tmp_path / "model.gfc", "DEM": dem}
    result = run("modeldeflections", INPUT=make_points("EPSG:4326", [10], [0]), **job)
    assert result["radius", "coverage"][:, 0] == pytest.approx([73_700, 1], rel=2e-3)
    assert f"within {result['radius'][0]:.0f} m" in result.notes
    assert not result.warnings

    stations = make_points("EPSG:4326", [10, 10.5], 0)
    assert "too short for degree 360" in run("modeldeflections", INPUT=stations, **job).warnings
    wide = run("modeldeflections", INPUT=stations, RADIUS=60_000, **job)
    assert "too short" not in wide.warnings
    assert "#2: Low coverage" in wide.warnings


def test_geoid_deflections_state_their_radius(dem, tmp_path):
    geotransform = (WEST, 2000, 0, NORTH, 0, -2000)
    geoid = make_raster(tmp_path / "geoid.tif", np.full((30, 30), 48.0), geotransform, UTM)
    result = run("geoiddeflections", INPUT=inward(30_000), GEOID=geoid, DEM=dem, RADIUS=12_000)
    assert result["radius", "coverage"][:, 0] == pytest.approx([12_000, 1])
    assert "within 12000 m" in result.notes


def test_error_fields_are_found_by_their_names():
    east, north = WEST + np.array([[0, 9, 4, 18, 14], [0, 11, 22, 5, 16]]) * 1000
    errors = [0.1, 0.1, 0.1, 0.1, 30]
    values = {"xi": [3.0, 3, 3, 3, 20], "eta": [-5.0] * 5, "flat": [1.0] * 5}
    control = make_points(UTM, east, north, xi_sd=errors, eta_sd=errors, **values)
    named = {"XI_SD_FIELD": "xi_sd", "ETA_SD_FIELD": "eta_sd"}

    job = {"INPUT": control, "CONTROL": control}
    result = run("interpolatedeflections", **job)
    assert result["xi"] == pytest.approx(3, abs=0.1)
    assert "“xi_sd”" in result.notes
    other = run("interpolatedeflections", XI_SD_FIELD="flat", ETA_SD_FIELD="flat", **job)
    assert other["xi"][-1] > 5

    grid = run("interpolategrid", CONTROL=control, RESOLUTION=2000)
    assert read_raster(grid.outputs["OUTPUT"])[0][0] == pytest.approx(3, abs=0.1)

    found, chosen = (run("astronomicallevelling", INPUT=control, **job) for job in ({}, named))
    assert found["geoid_sd"] == pytest.approx(chosen["geoid_sd"])
    assert "“eta_sd”" in found.notes


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude"),
    [(4284, 100, 55), (4267, -150, 62), (4230, 33, 39), (4720, 178, -17.8), (4301, 138, 36)],
)
def test_one_point_takes_the_transformation_of_its_own_country(crs, longitude, latitude):
    def transformed(east, north):
        zeros = [0.0] * len(east)
        places = np.add(longitude, east), np.add(latitude, north)
        points = make_points(f"EPSG:{crs}", *places, xi=zeros, eta=zeros)
        return run("transformdeflections", INPUT=points, TARGET_CRS="EPSG:4326")

    spread = transformed([0, 0.1], [0, 0.1])
    for result in (transformed([0], [0]), transformed([0, 0], [0, 0.1])):
        assert result.outputs["TRANSFORMATION"] == spread.outputs["TRANSFORMATION"]
        assert result["xi", "eta"][:, 0] == pytest.approx(spread["xi", "eta"][:, 0])
        assert "area of use" not in result.warnings


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude"),
    [(4720, [179.9, -179.9], [-16.8, -16.7]), (4230, [-4, 9], [40, 56])],
)
def test_the_transformation_holds_all_points_if_one_does(crs, longitude, latitude):
    points = make_points(f"EPSG:{crs}", longitude, latitude, xi=[0.0, 0], eta=[0.0, 0])
    result = run("transformdeflections", INPUT=points, TARGET_CRS="EPSG:4326")
    assert "area of use" not in result.warnings


def test_transforming_renames_the_datum():
    values = {"xi": [1.0], "eta": [2.0], "ref_datum": ["CH1903+"]}
    points = make_points("EPSG:2056", [2_640_000], [1_160_000], **values)
    result = run("transformdeflections", INPUT=points, TARGET_CRS="EPSG:4326")
    assert result["ref_datum"].tolist() == ["WGS 84"]


@pytest.mark.parametrize(("crs", "offset"), [(3031, 0), (3031, 15_000), (3413, 5000)])
def test_a_grid_around_a_pole_agrees_with_points(tmp_path, crs, offset):
    crs, geotransform = f"EPSG:{crs}", (-12_000, 200, 0, 12_000 + offset, 0, -200)
    dem = make_raster(tmp_path / "pole.tif", mountains(120), geotransform, crs)
    grid = read_raster(run("deflectiongrid", DEM=dem).outputs["OUTPUT"])[0]
    rows, columns = np.mgrid[0:120:5, 0:120:5].reshape(2, -1)
    stations = make_points(crs, *centres(geotransform, rows, columns))
    expected = run("deflectionsatpoints", INPUT=stations, DEM=dem)["xi", "eta"]
    assert np.abs(expected).max() > 10
    assert np.abs(grid[:, rows, columns] - expected).max() < 0.05


def test_a_smooth_grid_of_large_rough_cells_agrees_with_points(tmp_path):
    heights = mountains(60) + np.random.default_rng(0).normal(0, 120, (60, 60))
    dem = make_raster(tmp_path / "rough.tif", heights, (WEST, 1000, 0, NORTH, 0, -1000), UTM)
    assert rms(against_points(UTM, DEM=dem, RADIUS=20_000)) < 0.05


def test_a_far_dem_that_ends_within_the_disc_is_read_in_few_pieces(tmp_path, monkeypatch):
    samples, sample = [], _Rims.sample
    monkeypatch.setattr(_Rims, "sample", lambda *given: samples.append(0) or sample(*given))
    level = np.full((300, 300), 800.0)
    dem = make_raster(tmp_path / "dem.tif", level, (WEST, 1, 0, NORTH, 0, -1), UTM)
    geotransform = (WEST - 15_000, 100, 0, NORTH + 15_000, 0, -100)
    far = make_raster(tmp_path / "far.tif", level, geotransform, UTM)
    result = run("deflectionsatpoints", INPUT=inward(150), DEM=dem, FAR_DEM=far, RADIUS=20_000)
    assert np.abs(result["xi", "eta"]).max() < 0.01
    assert len(samples) < 500


def test_an_island_within_the_mainlands_box_takes_its_own_transformation():
    sardinia = make_points("EPSG:4265", [9.1], [40.0], xi=[0.0], eta=[0.0])
    result = run("transformdeflections", INPUT=sardinia, TARGET_CRS="EPSG:4326")
    assert result.outputs["TRANSFORMATION"] == "Monte Mario to WGS 84 (2)"  # EPSG's for Sardinia
