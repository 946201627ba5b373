"""The terrain sum against brute force, quadrature and the thesis. Run with -s for the figures."""

import numpy as np
import oracles
import pytest
from builders.prisms import prism_deflection, show
from landscapes import LOCAL, Hills, alps, plateau
from support import make_points, make_raster, read_raster, reference, rms, run, table


@pytest.mark.parametrize(("radius", "count"), [(10_000, 60), (12_850, 30), (20_000, 15)])
def test_flat_topped_matches_the_sum_of_all_prisms(tmp_path, radius, count):
    dem = alps(tmp_path / "alps.tif")
    heights, _ = read_raster(dem)
    random = np.random.default_rng(radius)
    east, north = random.uniform(-1, 1, (2, count)) * (24_500 - radius)
    height = heights[((25_000 - north) // 50).astype(int), ((east + 25_000) // 50).astype(int)]
    height[::5] += random.uniform(-1500, 300, height[::5].size)
    stations = make_points(f"PROJ:{LOCAL}", east, north, height)
    result = run("deflectionsatpoints", INPUT=stations, DEM=dem, RADIUS=radius, SURFACE=1)

    expected = [prism_deflection(heights, *place, radius) for place in zip(east, north, height)]
    errors = result["xi", "eta"] - np.transpose(expected)
    show(f"All prisms, radius {radius}", errors)
    assert rms(errors) <= 0.02
    assert np.abs(errors).max() <= 0.05


STORAGE = {
    "degrees": ("EPSG:4326", 1 / 1800, (700, 500)),
    "Web Mercator": ("EPSG:3857", 70, 600),
    "UTM": ("EPSG:32632", 50, 600),
    "coarse UTM": ("EPSG:32632", 90, 320),
    "feet": ("+proj=tmerc +lon_0=8 +k=0.9999 +datum=WGS84 +units=us-ft", 150, 620),
    "oblong": ("EPSG:32632", (20, 70), (1400, 420)),
    "sheared": ("+proj=sinu +lon_0=-20 +datum=WGS84", 50, (720, 600)),
    "rotated": ("EPSG:32632", 50, 600, 0.5),
    "bottom-up": ("EPSG:32632", (50, -50), 600),
}


@pytest.fixture(scope="module")
def hill_stations():
    hills = Hills()
    longitude, latitude = hills.stations(12)
    height = hills(longitude, latitude) + np.array([0] * 8 + [1.6, 40, -300, -1200])
    expected = [
        oracles.sphere_quadrature(lambda *at: [(0, hills(*at), 2670)], *station, 10_000)
        for station in zip(longitude, latitude, height)
    ]
    return hills, longitude, latitude, height, np.transpose(expected)


@pytest.mark.parametrize("storage", STORAGE)
def test_smooth_matches_quadrature(tmp_path, hill_stations, storage):
    hills, longitude, latitude, height, expected = hill_stations
    dem = hills.write(tmp_path / "hills.tif", *STORAGE[storage])
    with_heights = make_points("EPSG:4326", longitude, latitude, height)
    on_ground = make_points("EPSG:4326", longitude[:8], latitude[:8])
    results = [
        run("deflectionsatpoints", INPUT=stations, DEM=dem, RADIUS=10_000)
        for stations in (with_heights, on_ground)
    ]
    errors = np.hstack(
        [results[0]["xi", "eta"] - expected, results[1]["xi", "eta"] - expected[:, :8]]
    )
    show(f"Quadrature, {storage}", errors)
    assert np.abs(errors).max() <= 0.05
    assert results[0]["dem_diff"] == pytest.approx(height - hills(longitude, latitude), abs=0.2)
    assert (results[0]["coverage"] == 1).all()


@pytest.mark.parametrize(
    ("centre", "crs", "cell", "count"),
    [
        ((20, 70), "EPSG:4326", 1 / 240, (2200, 800)),
        ((180, -17), "EPSG:4326", 1 / 240, 800),
        ((40, 89.5), "EPSG:3413", 400, 900),
    ],
)
def test_wide_radius_in_awkward_places(tmp_path, centre, crs, cell, count):
    hills = Hills(*centre, stretch=10)
    if centre[1] > 89:  # degrees are no plane there
        hills.metres = lambda lon, lat: (
            (90 - lat) * 111_700 * np.sin(np.radians(lon - 40)),
            55_850 - (90 - lat) * 111_700 * np.cos(np.radians(lon - 40)),
        )
    longitude, latitude = hills.stations(3, 10_000, seed=4)
    stations = make_points("EPSG:4326", (longitude + 180) % 360 - 180, latitude)
    dem = hills.write(tmp_path / "hills.tif", crs, cell, count)
    result = run("deflectionsatpoints", INPUT=stations, DEM=dem, RADIUS=150_000)
    expected = [
        oracles.sphere_quadrature(lambda *at: [(0, hills(*at), 2670)], *at, hills(*at), 150_000)
        for at in zip(longitude, latitude)
    ]
    assert result["xi", "eta"] == pytest.approx(np.transpose(expected), abs=0.05)


@pytest.mark.parametrize("surface", [0, 1])
@pytest.mark.parametrize("height", [None, 2000, 500, 2600])
def test_plateau_does_not_pull_beside_an_edge_or_a_void(tmp_path, surface, height):
    east, north = [500_001, 511_990, 506_010, 504_000], [5_106_000, 5_100_020, 5_106_000, 5_107_001]
    result = run(
        "deflectionsatpoints",
        INPUT=make_points("EPSG:32632", east, north, height),
        DEM=plateau(tmp_path / "plateau.tif", void=-1),
        SURFACE=surface,
    )
    assert result["theta"].max() < 0.001
    assert result["coverage"][1] == pytest.approx(0.25 - 6 / 314, abs=0.01)
    assert (result["radius"] == 10_000).all()
    assert "Low coverage" in result.warnings


def test_zenith_leans_away_from_a_mountain_and_missing_terrain_adds_nothing(tmp_path):
    x, y = np.meshgrid(*[np.arange(-300, 300) * 50 + 25.0] * 2)
    heights = 1000 + np.maximum(800 - np.hypot(x, y + 2000), 0)  # a cone 2 km to the north
    station = make_points("EPSG:32632", [500_000], [5_100_000])
    whole = make_raster(tmp_path / "a.tif", heights, (485e3, 50, 0, 5115e3, 0, -50), "EPSG:32632")
    cut = make_raster(
        tmp_path / "b.tif", heights[:310, 270:], (498.5e3, 50, 0, 5115e3, 0, -50), "EPSG:32632"
    )
    full, part = (
        run("deflectionsatpoints", INPUT=station, DEM=dem, RADIUS=12_000) for dem in (whole, cut)
    )
    point_mass = oracles.G * 2670 * np.pi * 800**3 / 3 / 2000**2 / 9.8 * oracles.ARCSECONDS
    assert full["xi"][0] == pytest.approx(-point_mass, rel=0.03)
    assert full["theta_az"][0] == pytest.approx(180, abs=0.1)
    assert part["xi", "eta"] == pytest.approx(full["xi", "eta"], abs=0.001)


def test_a_void_on_a_slope_is_bridged(tmp_path):
    hills = Hills()
    places, geotransform = hills.lattice("EPSG:32632", 50, 500)
    heights = hills(*places)
    stations = make_points("EPSG:4326", [hills.centre[0]], [hills.centre[1]])
    whole = make_raster(tmp_path / "whole.tif", heights, geotransform, "EPSG:32632")
    heights[240:248, 255:263] = np.nan
    holed = make_raster(tmp_path / "holed.tif", heights, geotransform, "EPSG:32632")
    first, second = (
        run("deflectionsatpoints", INPUT=stations, DEM=dem, RADIUS=10_000) for dem in (whole, holed)
    )
    assert second["xi", "eta"] == pytest.approx(first["xi", "eta"], abs=0.1)
    assert second["coverage"][0] == pytest.approx(1 - 400**2 / np.pi / 1e8, abs=2e-5)


@pytest.mark.parametrize("radius", [120, 700, 1500])
def test_a_radius_of_few_cells_on_a_tilted_plane(tmp_path, radius):
    hills = Hills()

    def slope(*at):
        return 2000 + 0.3 * hills.metres(*at)[0]

    dem = hills.write(tmp_path / "slope.tif", "EPSG:32632", 50, 100, values=slope)
    at = hills.stations(1, 200)
    result = run("deflectionsatpoints", INPUT=make_points("EPSG:4326", *at), DEM=dem, RADIUS=radius)
    at = np.ravel(at)
    expected = oracles.sphere_quadrature(lambda *p: [(0, slope(*p), 2670)], *at, slope(*at), radius)
    assert result["xi", "eta"][:, 0] == pytest.approx(expected, abs=0.02)


def test_sarajevo_deflections():
    printed = table("sarajevo_deflections.csv")
    result = run(
        "deflectionsatpoints",
        INPUT=make_points("EPSG:8678", printed["east"], printed["north"]),
        DEM=reference("terrain/sarajevo_web_mercator.tif"),
        RADIUS=10_000,
    )
    errors = result["xi", "eta"] - [printed["xi"], printed["eta"]]
    show("Sarajevo", errors)
    assert rms(errors) <= 1.1
