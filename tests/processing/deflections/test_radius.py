"""How far the terrain sum reaches: voids, edges and a far DEM."""

import numpy as np
import pytest
from builders.mountains import NORTH, WEST, inward, mountains
from landscapes import plateau
from support import make_points, make_raster, run

from plumbline.geodesy.masses._terrain import _Rims

UTM = "EPSG:32632"


@pytest.fixture
def dem(tmp_path):
    """60 km square, with a void in its north-west corner."""
    heights = mountains(120)
    heights[:20, :20] = -9999
    return make_raster(tmp_path / "dem.tif", heights, (WEST, 500, 0, NORTH, 0, -500), UTM, -9999)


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


@pytest.mark.parametrize("surface", [0, 1])
def test_stations_on_every_edge_are_on_the_dem(tmp_path, surface):
    east = 500_000 + np.array([0, 12_000, 12_000, 0, 6000, 12_000.01])
    north = 5_100_000 + np.array([0, 0, 12_000, 12_000, 0, 6000])
    stations, dem = make_points(UTM, east, north), plateau(tmp_path / "dem.tif")
    result = run("deflectionsatpoints", INPUT=stations, DEM=dem, SURFACE=surface)
    assert result["station_h"] == pytest.approx([2000] * 5 + [np.nan], nan_ok=True)
    assert np.abs(result["xi", "eta"][:, :5]).max() < 0.01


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
