"""Undeclared no-data, the sea in its three forms, and seams, through the algorithms."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from scipy import ndimage, special
from support import make_points, make_raster, read_raster, reference, refusal, run

from plumbline.geodesy import Raster, ReferenceSystem
from plumbline.geodesy.rasters import FillFilter, cliffs_of

CASES = Path(__file__).parents[2] / "cases" / "rasters"
UTM, POINTS, TOTALS = "EPSG:32632", "deflectionsatpoints", "totaldeflections"
MIDDLE = 500_000, 5_200_000


@pytest.mark.parametrize(
    ("dem", "far", "words"),
    [("mosaic_gap", "plateau", "value 0 "), ("void_999", None, "value -999 ")],
)
def test_fill_is_masked_unless_overruled(dem, far, words):
    job = {"DEM": CASES / f"{dem}.tif", "FAR_DEM": far and CASES / f"{far}.tif"}
    result = run(POINTS, INPUT=make_points(UTM, *MIDDLE), **job)
    assert result["xi", "eta"] == pytest.approx(0, abs=0.01)
    assert words in result.warnings
    kept = run(POINTS, INPUT=make_points(UTM, *MIDDLE), KEEP_PATCHES=True, **job)
    assert abs(kept["xi"]) > 1.9


def test_a_geoid_filled_with_zeros():
    job = {"GEOID": CASES / "geoid_zero_fill.tif"}
    result = run("geoiddeflections", INPUT=make_points("EPSG:6318", [-104.5, -104.7], 39.5), **job)
    assert "value 0 " in result.warnings
    assert result["xi"][1] == pytest.approx(-3.72, abs=0.02)
    assert not abs(result["eta"][0]) > 0.05  # right, or NULL


def test_a_deflection_grid_filled_with_zeros(tmp_path):
    bands = np.array([8.0, -6.0])[:, None, None] + np.arange(40)[:, None] / 100 + np.zeros(40)
    bands[:, :, 20:] = 0
    grid = make_raster(tmp_path / "grid.tif", bands, (0, 1000, 0, 52e5, 0, -1000), UTM)
    result = run(
        "sampledeflectiongrid", INPUT=make_points(UTM, [19_900, 30_000], 5_199_500), GRID=grid
    )
    assert result["xi"] == pytest.approx([8, np.nan], abs=0.01, nan_ok=True)


@pytest.mark.parametrize(
    ("name", "cell"), [("aletsch_200m.tif", 200), ("switzerland_1km.asc", 1000)]
)
def test_real_mountains_hold_no_fill(name, cell):
    band = (dataset := gdal.Open(reference(f"terrain/{name}"))).GetRasterBand(1)
    heights = np.ma.masked_equal(dataset.ReadAsArray(), band.GetNoDataValue() or -1e9)
    raster = Raster.from_array(heights, (5e5, cell, 0, 52e5, 0, -cell), ReferenceSystem(UTM))
    values = FillFilter(raster, cliffs_of(raster, "heights"), lambda *found: None)(raster.whole)
    assert np.isnan(values).sum() == np.ma.count_masked(heights)


CELL, COUNT = 250, 800
EAST = (np.arange(COUNT) + 0.5 - COUNT / 2) * CELL
COAST = np.where(EAST > 0, 900 * np.tanh(EAST / 5000), 1800 * np.tanh(EAST / 4000))
ON_LAND = [401, 404, 412]


def coast(path, profile, north=MIDDLE[1], crs=UTM, east=MIDDLE[0]):
    geotransform = (east - COUNT * CELL / 2, CELL, 0, north + COUNT * CELL / 2, 0, -CELL)
    return make_raster(path, np.tile(profile, (COUNT, 1)), geotransform, crs, np.nan)


def stations():
    return make_points(UTM, MIDDLE[0] + EAST[ON_LAND], MIDDLE[1], COAST[ON_LAND])


def residual_eta(interfaces):
    """A plain sum over columns, less the same for the smooth masses as seen from outside."""
    offsets = np.arange(-183, 184) * CELL
    distance, wavelength = np.hypot(*np.meshgrid(offsets, offsets)) + 1e-6, 40_030_000 / 2190.5
    kernel = special.j1(2 * np.pi * distance / wavelength) / distance
    kernel *= np.cos(np.minimum(distance / (2.5 * wavelength), 1) * np.pi / 2) ** 2
    x, y = np.meshgrid(*[np.arange(-40_000 + 25, 40_000, 50.0)] * 2, sparse=True)
    s = np.hypot(x, y)
    pull = np.zeros(len(ON_LAND))
    for top, jump in interfaces:
        smooth = ndimage.convolve1d(top, kernel.sum(axis=0) / kernel.sum(), mode="nearest")
        for number, at in enumerate(ON_LAND):
            upper, lower = (np.interp(EAST[at] + x, EAST, h) - COAST[at] for h in (top, smooth))
            columns = x / s**2 * (upper / np.hypot(s, upper) - lower / np.hypot(s, lower))
            pull[number] += jump * 50**2 * columns[s < 40_000].sum()
            depth = max(smooth[at] - COAST[at], 0)
            pull[number] -= 4 * np.pi * jump * depth * np.gradient(smooth, CELL)[at]
    return -np.degrees(6.6743e-11 * pull / 9.807) * 3600


def test_totals_at_a_coast_in_three_forms(tmp_path):
    land = np.maximum(COAST, 0)
    floor, zero, void = (
        run(TOTALS, INPUT=stations(), DEM=coast(tmp_path / f"{number}.tif", profile))
        for number, profile in enumerate([COAST, land, np.where(EAST > 0, COAST, np.nan)])
    )
    wet, dry = residual_eta([(land, 1030), (COAST, 1640)]), residual_eta([(land, 2670)])
    print("\nCoast:", floor["eta_terr"] - wet, zero["eta_terr"] - dry, dry - wet, zero["eta_sd"])
    assert floor["eta_terr"] == pytest.approx(wet, abs=0.1)
    assert zero["eta_terr"] == pytest.approx(dry, abs=0.1)
    assert void["eta", "eta_sd"] == pytest.approx(zero["eta", "eta_sd"], abs=1e-4)
    assert (np.abs(dry - wet) < 2 * zero["eta_sd"]).all()
    assert "put under water" in floor.warnings
    assert "taken as sea" in void.warnings


def test_the_terrain_part_warns_of_a_dry_sea(tmp_path):
    job = {"INPUT": stations(), "DEM": coast(tmp_path / "dem.tif", COAST), "RADIUS": 10_000}
    warned, overruled = run(POINTS, **job), run(POINTS, NO_SEA=True, **job)
    assert "sea floor" in warned.warnings
    assert not overruled.warnings
    assert (warned["eta"] == overruled["eta"]).all()


def test_the_dead_sea_stays_dry(tmp_path):
    heights = np.tile(np.linspace(-420, 300, 100), (100, 1))
    dem = make_raster(tmp_path / "dem.tif", heights, (35.5, 0.001, 0, 31.6, 0, -0.001), "EPSG:4326")
    job = {"INPUT": make_points("EPSG:4326", 35.55, 31.55), "DEM": dem, "RADIUS": 4000}
    off, on = run(POINTS, **job), run(POINTS, SEA=True, **job)
    assert not off.warnings
    assert on["eta"] == pytest.approx(off["eta"], abs=1e-3)


def test_an_open_pit_beside_the_sea_stays_dry(tmp_path):
    profile = np.where(np.abs(EAST - 60_000) < 2000, (np.abs(EAST - 60_000) - 1500) / 5, COAST / 9)
    heights, geotransform = read_raster(coast(tmp_path / "dem.tif", profile))
    heights[:380], heights[420:] = COAST / 9, COAST / 9
    dem = make_raster(tmp_path / "pit.tif", heights, geotransform, UTM)
    job = {"INPUT": make_points(UTM, 562_500, MIDDLE[1]), "DEM": dem, "RADIUS": 10_000}
    flooded = run(TOTALS, **job)
    assert "put under water" in flooded.warnings
    assert flooded["eta"] == pytest.approx(run(TOTALS, NO_SEA=True, **job)["eta"], abs=0.01)


@pytest.mark.parametrize("algorithm", [POINTS, TOTALS])
def test_a_station_on_a_seam(tmp_path, algorithm):
    heights = 1000 + 5.0 * np.arange(200) + 3.0 * np.arange(200)[:, None]
    geotransform = (495_000, 50, 0, 5_205_000, 0, -50)
    whole = make_raster(tmp_path / "whole.tif", heights, geotransform, UTM)
    heights[:, 100] = heights[100] = -9999
    dem = make_raster(tmp_path / "dem.tif", heights, geotransform, UTM, -9999)
    x, y = 500_025, [5_199_975, 5_200_475]
    points = make_points(UTM, x, y, [1800, 1770])
    expected = run(algorithm, INPUT=points, DEM=whole)["xi", "eta"]
    assert run(algorithm, INPUT=points, DEM=dem)["xi", "eta"] == pytest.approx(expected, abs=0.1)
    assert "no data there" in refusal(algorithm, INPUT=make_points(UTM, x, y), DEM=dem)
    assert "Only the far DEM" in run(algorithm, INPUT=points, DEM=dem, FAR_DEM=whole).notes
