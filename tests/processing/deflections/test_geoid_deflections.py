"""Deflections from the slope of a geoid."""

import numpy as np
import pytest
from builders.mountains import NORTH, WEST, inward, mountains
from landscapes import Hills
from oracles import ARCSECONDS, World
from support import make_points, make_raster, refusal, run

UTM = "EPSG:32632"


@pytest.mark.parametrize(("crs", "cell"), [("EPSG:4326", 1 / 120), ("EPSG:32631", 700)])
def test_the_slope_of_a_geoid_is_carried_up(tmp_path, crs, cell):
    hills, world = Hills(), World("EPSG:4326")
    origin = world.position(*hills.centre, 0)

    def geoid(longitude, latitude):
        offset = np.moveaxis(world.position(longitude, latitude, 0 * latitude), 0, -1) - origin
        east, north, _ = np.moveaxis(offset @ world.frame(origin).T, -1, 0)
        return 48 + 0.2 * np.sin(east / 9000) + 0.3 * np.sin(north / 7000)

    job = {"INPUT": make_points("EPSG:4326", [10.9, 30], [46.5, 46.5]), "RADIUS": 10_000}
    job["DEM"] = hills.write(tmp_path / "dem.tif", "EPSG:32632", 100, 240)
    result = run(
        "geoiddeflections",
        GEOID=hills.write(tmp_path / "geoid.tif", crs, cell, 31, values=geoid),
        **job,
    )
    slope = -np.array([0.3 / 7000, 0.2 / 9000]) * ARCSECONDS
    curvature = run("traceplumbline", **job)["xi_curv", "eta_curv"][:, 0]
    assert result["xi_geoid", "eta_geoid"][:, 0] == pytest.approx(slope, abs=0.04)
    assert result["xi", "eta"][:, 0] == pytest.approx(slope + curvature, abs=0.04)
    assert np.isnan(result["xi"][1])
    assert "Outside “geoid”" in result.warnings
    heights = make_raster(
        tmp_path / "wrong.tif", np.full((9, 9), 500), (10, 0.2, 0, 47.4, 0, -0.2), "EPSG:4326"
    )
    assert "no geoid heights" in refusal("geoiddeflections", GEOID=heights, **job)


@pytest.fixture
def dem(tmp_path):
    """60 km square, with a void in its north-west corner."""
    heights = mountains(120)
    heights[:20, :20] = -9999
    return make_raster(tmp_path / "dem.tif", heights, (WEST, 500, 0, NORTH, 0, -500), UTM, -9999)


def test_geoid_deflections_state_their_radius(dem, tmp_path):
    geotransform = (WEST, 2000, 0, NORTH, 0, -2000)
    geoid = make_raster(tmp_path / "geoid.tif", np.full((30, 30), 48.0), geotransform, UTM)
    result = run("geoiddeflections", INPUT=inward(30_000), GEOID=geoid, DEM=dem, RADIUS=12_000)
    assert result["radius", "coverage"][:, 0] == pytest.approx([12_000, 1])
    assert "within 12000 m" in result.notes
