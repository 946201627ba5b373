"""The whole mass model against quadrature on the sphere, and against Elmiger and Hunziker."""

import numpy as np
import oracles
import pytest
from builders.masses import WIDE, bedrock, densities, wide
from landscapes import LOCAL, Hills, alps
from osgeo import gdal
from support import make_points, make_raster, read_raster, refusal, run

NAME = "deflectionsatpoints"
UTM = "EPSG:32632"


def layers(isostasy=0, depth=0, layered=False):
    def at(*place):
        ground = wide(*place)
        stack = [(0, ground, 2670)]
        if layered:
            rock = bedrock(*place)
            stack = [
                (0, rock, densities(*place)),
                (rock, ground, 917),
                (np.minimum(ground, 0), 0, 1030),
            ]
        load = sum((top - bottom) * density for bottom, top, density in stack)
        compensation = [
            [],
            [(-depth, 0, -load / max(depth, 1))],
            [(-depth - load / 600, -depth, -600)],
        ]
        return stack + compensation[isostasy]

    return at


@pytest.mark.parametrize(
    ("isostasy", "depth", "layered", "surface"),
    [
        (1, 120_000, False, 0),
        (2, 30_000, False, 0),
        (0, 0, True, 0),
        (1, 100_000, True, 0),
        (2, 25_000, True, 1),
    ],
)
def test_against_quadrature_on_the_sphere(rasters, isostasy, depth, layered, surface):
    longitude, latitude = WIDE.stations(4, 12_000, seed=3)
    height = (
        wide(longitude, latitude) * [1, 1, 0.5, 0] + [0, 200, 0, 0]
        if surface == 0
        else np.zeros(4) - 1500
    )
    job = {**rasters, "SEA": True, "FILL_DENSITY": 917} if layered else {"DEM": rasters["DEM"]}
    result = run(
        NAME,
        INPUT=make_points("EPSG:4326", longitude, latitude, height),
        RADIUS=166_700,
        ISOSTASY=isostasy,
        COMPENSATION_DEPTH=depth or None,
        SURFACE=surface,
        **job,
    )
    model = layers(isostasy, depth, layered)
    expected = [
        oracles.sphere_quadrature(model, *at, 166_700) for at in zip(longitude, latitude, height)
    ]
    errors = result["xi", "eta"] - np.transpose(expected)
    print(f"\nIsostasy {isostasy}, layered {layered}: worst {np.abs(errors).max():.3f}″")
    assert np.abs(errors).max() <= 0.06


@pytest.mark.parametrize("far_crs", [LOCAL, "EPSG:4326"])
def test_a_fine_centre_in_a_coarse_surround_equals_the_whole(tmp_path, far_crs):
    whole = alps(tmp_path / "whole.tif")
    heights, (west, _, _, north, _, _) = read_raster(whole)
    centre = heights[393:607, 401:590].copy()
    centre[10:30, 20:50] = np.nan
    near = make_raster(
        tmp_path / "near.tif", centre, (west + 401 * 50, 50, 0, north - 393 * 50, 0, -50), LOCAL
    )
    far = str(tmp_path / "far.tif")
    cell = 200 if far_crs == LOCAL else 1 / 480
    gdal.Warp(
        far, whole, dstSRS=far_crs, xRes=cell, yRes=cell, resampleAlg="average", dstNodata=-9999
    )
    stations = make_points(f"PROJ:{LOCAL}", *np.random.default_rng(0).uniform(-3000, 3000, (2, 40)))
    undivided = run(NAME, INPUT=stations, DEM=whole, RADIUS=20_000)
    divided = run(NAME, INPUT=stations, DEM=near, FAR_DEM=far, RADIUS=20_000)
    errors = divided["xi", "eta"] - undivided["xi", "eta"]
    print(f"\nDivided DEM: worst {np.abs(errors).max():.3f}″")
    assert np.abs(errors).max() <= 0.1
    assert (divided["coverage"] == 1).all()
    beyond = run(NAME, INPUT=make_points(f"PROJ:{LOCAL}", [-9000], [8000]), DEM=near, FAR_DEM=far)
    assert beyond["radius"][0] == pytest.approx(16_000, abs=400)
    assert np.isfinite(beyond["xi"][0])


def test_a_far_dem_that_circles_the_earth(tmp_path):
    hills = Hills(180, -17, stretch=100)
    longitude, latitude = np.meshgrid(
        np.arange(-180, 180, 0.05) + 0.025, -12.025 - np.arange(200) * 0.05
    )
    world = make_raster(
        tmp_path / "world.tif",
        hills(longitude, latitude),
        (-180, 0.05, 0, -12, 0, -0.05),
        "EPSG:4326",
    )
    near = hills.write(tmp_path / "near.tif", "EPSG:32760", 500, 100)
    expected = oracles.sphere_quadrature(
        lambda *p: [(0, hills(*p), 2670)], 179.99, -17, hills(179.99, -17), 150_000
    )
    for job in ({"DEM": near, "FAR_DEM": world}, {"DEM": world}):
        result = run(NAME, INPUT=make_points("EPSG:4326", [179.99], [-17]), RADIUS=150_000, **job)
        assert result["xi", "eta"][:, 0] == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize("storage", [(UTM, 50, 500), ("EPSG:4326", 1 / 1800, (700, 500))])
def test_terrain_correction(tmp_path, storage):
    hills = Hills()
    longitude, latitude = hills.stations(4)
    dem = hills.write(tmp_path / "dem.tif", *storage)
    result = run(
        NAME,
        INPUT=make_points("EPSG:4326", longitude, latitude),
        DEM=dem,
        RADIUS=10_000,
        TERRAIN_CORRECTION=True,
    )
    expected = [
        oracles.sphere_quadrature(
            lambda *p, at=at: [(hills(*at), hills(*p), 2670)],
            *at,
            hills(*at),
            10_000,
            vertical=True,
        )
        for at in zip(longitude, latitude)
    ]
    print(f"\nTerrain correction: worst {np.abs(result['terr_corr'] - expected).max():.3f} mGal")
    assert result["terr_corr"] == pytest.approx(expected, abs=0.1)


def test_terrain_correction_of_a_step_is_half_a_slab(tmp_path):
    heights = np.where(np.arange(1000) < 500, 100.0, 80.0) * np.ones((1000, 1))
    dem = make_raster(tmp_path / "step.tif", heights, (475e3, 50, 0, 5125e3, 0, -50), UTM)
    station = make_points(UTM, [500e3 - 1e-3], [5100e3 + 10])
    result = run(NAME, INPUT=station, DEM=dem, RADIUS=20_000, SURFACE=1, TERRAIN_CORRECTION=True)
    assert result["terr_corr"][0] == pytest.approx(np.pi * oracles.G * 2670 * 20 * 1e5, rel=0.004)


def test_sectors_add_up_and_match_quadrature(tmp_path):
    hills = Hills()
    dem = hills.write(tmp_path / "dem.tif", "EPSG:32631", 50, 520)  # grid north is 6° off
    job = {"INPUT": make_points("EPSG:4326", *np.array(hills.centre)[:, None]), "RADIUS": 10_000}
    result = run(NAME, DEM=dem, SECTORS="TEMPORARY_OUTPUT", **job)
    xi, eta, outer, azimuth, running = (
        result.column("SECTORS", name) for name in ("xi", "eta", "outer", "azimuth", "xi_sum")
    )
    assert [xi.sum(), eta.sum(), running[-1]] == pytest.approx(
        result["xi", "eta", "xi"][:, 0], abs=1e-4
    )
    level = hills(*hills.centre)
    for middle in (0, 45, 225):

        def wedge(longitude, latitude, middle=middle):
            bearing = oracles.WGS84.inv(*np.broadcast_arrays(*hills.centre, longitude, latitude))[0]
            off = np.abs((bearing - middle + 180) % 360 - 180)
            return [
                (level, hills(longitude, latitude), 2670 * np.clip((22.5 - off) / 1.5 + 0.5, 0, 1))
            ]

        within = [
            oracles.sphere_quadrature(wedge, *hills.centre, level, reach) for reach in (1250, 2500)
        ]
        chosen = (outer == 2500) & (azimuth == middle)
        assert [*xi[chosen], *eta[chosen]] == pytest.approx(within[1] - within[0], abs=0.04)
    (north,) = [
        f
        for f in result.layer("SECTORS").getFeatures()
        if (f["outer"], f["azimuth"]) == (10_000, 0)
    ]
    assert north.geometry().boundingBox().yMaximum() == pytest.approx(
        46.5 + 10_000 / 111_160, abs=1e-4
    )


def test_densities_in_the_wrong_unit_are_refused(tmp_path, rasters):
    grams = WIDE.write(
        tmp_path / "grams.tif", UTM, 1000, 20, values=lambda *at: densities(*at) / 1000
    )
    stations = make_points("EPSG:4326", *WIDE.stations(1))
    assert "kg/m³" in refusal(NAME, INPUT=stations, DEM=rasters["DEM"], DENSITY_RASTER=grams)
