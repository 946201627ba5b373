"""Grids of deflections interpolated between control points."""

import numpy as np
import pytest
from builders.control_points import CRS, control, noisy
from builders.mountains import NORTH, WEST, inward, mountains
from landscapes import LOCAL, Hills
from support import make_points, make_raster, read_raster, run, temporary

from plumbline.geodesy.deflections import _interpolated_grid

UTM = "EPSG:32632"


@pytest.mark.parametrize(("with_dem", "method"), [(False, 0), (False, 3), (True, 0)])
def test_an_interpolated_grid_equals_interpolated_points(tmp_path, with_dem, method):
    job = {"CONTROL": control(*noisy(40, 0)), "METHOD": method}
    if with_dem:
        job |= {
            "DEM": Hills(8, 46.55).write(tmp_path / "dem.tif", LOCAL, 100, 400),
            "RADIUS": 10_000,
        }
    grid = run("interpolategrid", ARROWS="TEMPORARY_OUTPUT", REPORT="TEMPORARY_OUTPUT", **job)
    fields = ("xi", "eta", "xi_sd", "eta_sd")
    sampled = run("sampledeflectiongrid", INPUT=grid.layer("ARROWS"), GRID=grid.outputs["OUTPUT"])
    direct = run("interpolatedeflections", INPUT=grid.layer("ARROWS"), **job)
    assert sampled[fields] == pytest.approx(direct[fields], abs=0.06 if with_dem else 0.01)
    assert grid.outputs["CV_RMS"] == pytest.approx(direct.outputs["CV_RMS"], abs=1e-3)


@pytest.fixture
def dem(tmp_path):
    """60 km square, with a void in its north-west corner."""
    heights = mountains(120)
    heights[:20, :20] = -9999
    return make_raster(tmp_path / "dem.tif", heights, (WEST, 500, 0, NORTH, 0, -500), UTM, -9999)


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


@pytest.mark.parametrize("method", [0, 3])
def test_a_large_grid_equals_interpolated_points_at_its_cells(method):
    job = {"CONTROL": control(*noisy(150, 0)), "METHOD": method}
    path = run("interpolategrid", **job).outputs["OUTPUT"]
    bands, (west, width, _, north, _, height) = read_raster(path)
    rows, columns = np.random.default_rng(0).integers(0, bands.shape[1:], (3000, 2)).T
    rows[:4], columns[:4] = (0, 255, 256, bands.shape[1] - 1), (0, 256, 255, bands.shape[2] - 1)
    cells = make_points(CRS, west + (columns + 0.5) * width, north + (rows + 0.5) * height)
    direct = run("interpolatedeflections", INPUT=cells, **job)["xi", "eta", "xi_sd", "eta_sd"]
    assert bands[:, rows, columns] == pytest.approx(direct, abs=0.01)


def test_a_grid_is_the_same_when_its_nodes_do_not_fit_the_memory(monkeypatch):
    job = {"CONTROL": control(*noisy(40, 0))}
    remembered = read_raster(run("interpolategrid", **job).outputs["OUTPUT"])[0]
    monkeypatch.setattr(_interpolated_grid, "_MOST_REMEMBERED_NODES", 10)
    forgotten = read_raster(run("interpolategrid", **job).outputs["OUTPUT"])[0]
    np.testing.assert_allclose(forgotten, remembered, rtol=0, atol=1 / 4096)  # one storage step
