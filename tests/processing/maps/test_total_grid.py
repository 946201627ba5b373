"""Grids of total deflections, against the point algorithm."""

import numpy as np
import pytest
from builders.control_points import CRS
from builders.masses import WIDE, bedrock, densities, wide
from builders.prisms import show
from landscapes import LOCAL, Hills, alps
from osgeo import gdal
from support import make_points, make_raster, read_raster, reference, refusal, rms, run, temporary

NAME = "deflectiongrid"
UTM = "EPSG:32632"
FIELDS = ("xi", "eta", "xi_sd", "eta_sd")


def check_against_points(crs, grid_only=(), cells=None, limit=0.05, **job):
    result = run(NAME, PART=1, **job, **dict(grid_only))
    values, geotransform = read_raster(result.outputs["OUTPUT"])
    if cells is None:
        cells = np.random.default_rng(0).integers(values.shape[1:], size=(200, 2)).T
    x, y = np.reshape(geotransform, (2, 3)) @ [np.ones(len(cells[0])), *(np.flip(cells, 0) + 0.5)]
    points = run("totaldeflections", INPUT=make_points(crs, x, y), **job)[FIELDS]
    grid, known = values[:, cells[0], cells[1]], np.isfinite(points[0])
    assert (grid[:, ~known] == -9999).all()
    show("Total grid against points", (grid - points)[:2, known])
    assert rms((grid - points)[:2, known]) <= limit
    assert grid[2:, known] == pytest.approx(points[2:, known], rel=0.04)
    return result


@pytest.mark.parametrize("options", [{}, {"SURFACE": 1}, {"ISOSTASY": 2}])
def test_the_alps_up_to_the_edge(tmp_path, options):
    result = check_against_points(CRS, DEM=alps(tmp_path / "alps.tif", 600), **options)
    assert "The terrain ends too soon" in result.warnings
    assert "poorer" not in result.warnings


@pytest.mark.parametrize("resolution", [None, 200, 2000])
def test_degrees_at_any_resolution(resolution):
    grid = {"EXTENT": "7.8,8.2,46.3,46.8 [EPSG:4326]", "RESOLUTION": resolution}
    result = check_against_points("EPSG:4326", grid, DEM=reference("terrain/alps_3s.tif"))
    assert not result.warnings
    for fact in ("EGM2008", "alps_3s", "Error of ξ and η", "Ellipsoid"):
        assert fact in result.notes


@pytest.mark.parametrize(
    "storage", [("EPSG:32631", 50, 300, 0.4), ("EPSG:3857", 100, 300), ("EPSG:2056", 60, 200)]
)
def test_any_lattice_and_datum(tmp_path, storage):
    check_against_points(storage[0], DEM=Hills(8, 46.6).write(tmp_path / "dem.tif", *storage))


def test_around_a_pole(tmp_path):
    dem = make_raster(
        tmp_path / "dem.tif", np.full((200, 200), 2800), (-1e4, 100, 0, 1e4, 0, -100), "EPSG:3031"
    )
    cells = np.mgrid[90:110:2, 90:110:2].reshape(2, -1)
    assert "poorer" in check_against_points("EPSG:3031", cells=cells, DEM=dem).warnings


@pytest.mark.parametrize("isostasy", [0, 1])
def test_the_whole_mass_model(tmp_path, isostasy):
    job = {
        "DEM": WIDE.write(tmp_path / "dem.tif", UTM, 100, 300, values=wide),
        "FAR_DEM": WIDE.write(tmp_path / "far.tif", "EPSG:4326", 1 / 60, 400, values=wide),
        "DENSITY_RASTER": WIDE.write(tmp_path / "density.tif", UTM, 1000, 300, values=densities),
        "BEDROCK": WIDE.write(tmp_path / "bedrock.tif", UTM, 200, 200, values=bedrock),
    }
    check_against_points(UTM, ISOSTASY=isostasy, SEA=True, **job)


@pytest.mark.parametrize("is_filled", [False, True])
def test_across_a_void_and_a_seam(tmp_path, is_filled):
    heights, geotransform = read_raster(alps(tmp_path / "whole.tif", 600))
    far = str(tmp_path / "far.tif")
    gdal.Warp(far, str(tmp_path / "whole.tif"), xRes=500, yRes=500, resampleAlg="average")
    heights[290:310, 480:500] = -9999
    dem = make_raster(tmp_path / "dem.tif", heights, geotransform, LOCAL, -9999)
    cells = np.array([np.full(80, 300), np.arange(460, 540)])
    check_against_points(CRS, cells=cells, DEM=dem, FAR_DEM=far if is_filled else None)


def test_sampling_gives_the_points_datum_and_says_what_it_rests_on(tmp_path):
    dem = Hills(8, 46.6).write(tmp_path / "dem.tif", "EPSG:4326", 1 / 1200, 200)
    grid = run(NAME, DEM=dem, PART=1, **temporary("ARROWS"))
    stations = make_points("EPSG:4150", [8.0, 8.02, 9], [46.6, 46.61, 47])
    sampled = run("sampledeflectiongrid", INPUT=stations, GRID=grid.outputs["OUTPUT"])
    direct = run("totaldeflections", INPUT=stations, DEM=dem)
    assert sampled[FIELDS][:, :2] == pytest.approx(direct[FIELDS][:, :2], abs=0.15)
    assert sampled["corr_len"][:2] == pytest.approx(direct["corr_len"][:2], rel=0.3)
    assert np.isnan(sampled["corr_len"][2])
    assert sampled["ref_datum"][0] == direct["ref_datum"][0]
    assert sampled["defl_src"][0].startswith(direct["defl_src"][0])

    arrows = run("totaldeflections", INPUT=grid.layer("ARROWS"), DEM=dem)
    for field in ("defl_src", "ref_datum"):
        assert grid.column("ARROWS", field)[0] == arrows[field][0]
    assert grid.column("ARROWS", "eta_sd") == pytest.approx(arrows["eta_sd"], rel=0.04)


@pytest.mark.parametrize(
    ("tag", "start"),
    [("terrain part", "terrain part only: "), ("total", "total: "), ("", "unknown: ")],
)
def test_a_grid_that_names_no_source(tmp_path, tag, start):
    grid = make_raster(tmp_path / "grid.tif", np.ones((2, 5, 5)), (7, 1, 0, 48, 0, -1), "EPSG:4326")
    gdal.Open(str(grid), gdal.GA_Update).SetMetadata({"DEFLECTION": tag})
    sampled = run("sampledeflectiongrid", INPUT=make_points("EPSG:4326", [9], [46]), GRID=grid)
    assert sampled["defl_src"][0] == start + "sampled from grid"


def test_scripts_get_the_terrain_part_and_the_linear_fft_gives_no_total(tmp_path):
    dem = Hills().write(tmp_path / "dem.tif", UTM, 100, 50)
    result = run(NAME, DEM=dem, **temporary("ARROWS"))
    assert len(read_raster(result.outputs["OUTPUT"])[0]) == 2
    assert result.column("ARROWS", "defl_src")[0] == "terrain part only: dem within 10 km"
    assert "terrain part only" in refusal(NAME, DEM=dem, PART=1, METHOD=1)
