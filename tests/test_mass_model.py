"""The whole mass model against quadrature on the sphere, and against Elmiger and Hunziker."""

import numpy as np
import oracles
import pytest
from landscapes import LOCAL, Hills, alps
from osgeo import gdal
from support import make_points, make_raster, read_raster, reference, refusal, rms, run, table

from plumbline.geodesy import ARCSECOND, Deflection, ReferenceSystem
from plumbline.geodesy.masses._plumb_line import PlumbLine, length_corrections, normal_curvature

NAME = "deflectionsatpoints"
UTM = "EPSG:32632"
WIDE = Hills(stretch=12)


def wide(*at):
    """A range 100 km across that rises out of the sea."""
    x, y = WIDE.metres(*at)
    return WIDE(*at) - 900 + 1500 * np.tanh(y / 40_000) + 300 * np.tanh(x / 9000)


def densities(*at):
    x, y = WIDE.metres(*at)
    return 2600 + 250 * np.sin(x / 7000 + 0.5) * np.cos(y / 11_000) + 0.05 * wide(*at)


def bedrock(*at):
    x, y = WIDE.metres(*at)
    return wide(*at) - 700 * np.exp(-((x + 4000) ** 2 + (y - 1000) ** 2) / 5000**2)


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


@pytest.fixture(scope="module")
def rasters(tmp_path_factory):
    folder = tmp_path_factory.mktemp("masses")
    return {
        "DEM": WIDE.write(folder / "dem.tif", "EPSG:4326", 1 / 360, (1800, 1250), values=wide),
        "DENSITY_RASTER": WIDE.write(folder / "density.tif", UTM, 350, 1100, values=densities),
        "BEDROCK": WIDE.write(folder / "bedrock.tif", "EPSG:3857", 200, 320, values=bedrock),
    }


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


def test_the_plumb_line_against_quadrature(tmp_path):
    hills = Hills()
    at = np.ravel(hills.stations(1, 900))
    top = hills(*at)
    job = {
        "INPUT": make_points("EPSG:4326", *at[:, None]),
        "DEM": hills.write(tmp_path / "dem.tif", UTM, 50, 500),
    }
    job |= {"RADIUS": 10_000, "LEVELS": "TEMPORARY_OUTPUT", "REPORT": "TEMPORARY_OUTPUT"}
    result = run("traceplumbline", NORMAL_CURVATURE=False, **job)
    levels, weights = oracles.gauss([0, top - 300, top], 5)
    *inner, on_top, on_geoid = (
        oracles.sphere_quadrature(lambda *p: [(0, hills(*p), 2670)], *at, level, 10_000)
        for level in (*levels, top, 0)
    )
    errors = result["q_north", "q_east"][:, 0] - (top * on_top - weights @ inner) * ARCSECOND
    print(f"\nq against quadrature: {np.abs(errors).max() * 1000:.2f} mm")
    assert np.abs(errors).max() < 0.002
    assert result["xi_geoid", "eta_geoid"][:, 0] == pytest.approx(on_geoid, abs=0.06)
    assert result["q_n_arc", "q_e_arc"][:, 0] == pytest.approx(
        top * (on_top - on_geoid) / 2 * ARCSECOND, abs=3e-4
    )
    assert result.column("LEVELS", "q_east")[[0, -1]] == pytest.approx([0, result["q_east"][0]])
    normal = run("traceplumbline", **job)["xi", "xi_geoid"] - result["xi", "xi_geoid"]
    assert normal[:, 0] == pytest.approx([0.000171 * top * np.sin(np.radians(93)), 0], abs=1e-4)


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


def test_swiss_summits():
    printed = table("swiss_summits.csv")
    result = run(
        "traceplumbline",
        INPUT=make_points("EPSG:21781", printed["east"], printed["north"], printed["height"]),
        DEM=reference("terrain/alps_3s.tif"),
        RADIUS=70_000,
        DENSITY=2650,
        ISOSTASY=1,
        COMPENSATION_DEPTH=120_000,
        NORMAL_CURVATURE=False,
    )
    on_top, on_geoid = (
        rms(result[names] - [printed[name] for name in names])
        for names in (("xi", "eta"), ("xi_geoid", "eta_geoid"))
    )
    print(f"\nSwiss summits: {on_top:.3f}″, on the geoid {on_geoid:.3f}″")
    assert on_top <= 0.65
    assert on_geoid <= 0.4


def test_jungfraujoch_levels():
    printed = table("jungfraujoch_plumb_line.csv")
    result = run(
        "traceplumbline",
        INPUT=make_points("EPSG:4326", [7.9853], [46.5475], 3575),
        DEM=reference("terrain/alps_3s.tif"),
        RADIUS=79_790,
        NORMAL_CURVATURE=False,
        LEVELS="TEMPORARY_OUTPUT",
    )
    listed = np.isin(result.column("LEVELS", "height"), printed["height"])
    errors = [result.column("LEVELS", name)[listed] - printed[name] for name in ("xi", "eta")]
    print(f"\nJungfraujoch: rms {rms(errors):.2f}″, worst {np.abs(errors).max():.2f}″")
    assert np.abs(errors).max() <= 2


@pytest.mark.parametrize("kind", ["", "_iso"])
def test_jungfraujoch_offsets_from_the_printed_deflections(kind):
    printed = table("jungfraujoch_plumb_line.csv")
    line = PlumbLine(
        printed["height"],
        Deflection(printed[f"xi{kind}"] * ARCSECOND, printed[f"eta{kind}"] * ARCSECOND),
    )
    errors = line.offsets * 1000 - [printed[f"q_north{kind}"], printed[f"q_east{kind}"]]
    print(f"\nJungfraujoch q{kind}: worst {np.abs(errors).max():.2f} mm")
    assert np.abs(errors).max() <= 0.15


def test_heerbrugg():
    latitude, azimuth = np.radians([47 + 1 / 3, 34.5])
    heights, along = np.array([475.0, 300, 150, 0]), np.array([0.75, 0.50, 0.18, 0.09]) * ARCSECOND
    masses = Deflection(along * np.cos(azimuth), along * np.sin(azimuth))
    towards = np.array([np.cos(azimuth), np.sin(azimuth)]) * 1000
    south = PlumbLine(heights, masses + normal_curvature(latitude, heights))
    north = PlumbLine(np.array([415.0, 0]), normal_curvature(latitude, np.array([415.0, 0])))
    bare = PlumbLine(heights, masses)
    offsets = [bare.offsets[:, -1], bare.arc_offset, south.offsets[:, -1], north.offsets[:, -1]]
    assert offsets @ towards == pytest.approx([0.85, 0.76, 0.93, 0.06], abs=0.006)

    crs = ReferenceSystem("EPSG:4326")
    end = oracles.WGS84.fwd(9.6, np.degrees(latitude), 34.5, 7250)
    places = crs.to_geocentric(np.array([9.6, end[0]]), np.array([np.degrees(latitude), end[1]]))
    _, for_height, for_curvature = length_corrections(
        crs.ellipsoid, places, np.array([475, 415]), np.transpose(offsets[2:]), np.array([[0], [1]])
    )
    assert for_curvature[0] * 1000 == pytest.approx(-0.87, abs=0.006)
    assert for_height[0] == pytest.approx(-7250 * 445 / 6_376_000, rel=1e-3)


def test_length_corrections_through_the_algorithm(rasters):
    stations = make_points(UTM, [646e3, 646e3, np.nan], [5150e3, 5160e3, 0], id=list("ABC"))
    outputs = dict.fromkeys(("LENGTHS", "LEVELS", "REPORT"), "TEMPORARY_OUTPUT")
    result = run("traceplumbline", INPUT=stations, DEM=rasters["DEM"], RADIUS=20_000, **outputs)
    assert result.column("LENGTHS", "for_curve") == pytest.approx(
        np.diff(result["q_north"][:2]), abs=5e-4
    )
    assert np.isnan(result["q_north"][2])
    assert "A – B" in result.report
