"""Rasters as people have them: units, masks, pictures, seams, nested grids and band names."""

import shutil
import struct
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsRasterLayer
from support import make_points, make_raster, read_raster, refusal, run

CASES = Path(__file__).parents[2] / "cases"
RASTERS = CASES / "rasters"
US_FOOT = 1200 / 3937
UTM = "EPSG:26913"
HILL, HILL_CELLS = read_raster(RASTERS / "hill.tif")
GRID_CELLS = (145, 1 / 60, 0, -36, 0, -1 / 60)


def on_hill(dem, call=run, **more):
    return call("deflectionsatpoints", INPUT=make_points(UTM, [5e5], [44e5]), DEM=dem, **more)


def on_geoid(geoid, x=-104.5, y=39.5, crs="EPSG:6318", call=run):
    return call("geoiddeflections", INPUT=make_points(crs, x, y), GEOID=geoid)


def on_grid(grid, call=run, **more):
    points = make_points("EPSG:4283", [145.07], [-36.07])
    return call("sampledeflectiongrid", INPUT=points, GRID=grid, **more)


def pair(result):
    return result["xi", "eta"].ravel()


def grid_file(path, values, names=(), **settings):
    make_raster(
        path, np.multiply.outer(values, np.ones((9, 9))), GRID_CELLS, "EPSG:4283", **settings
    )
    dataset = gdal.Open(str(path), gdal.GA_Update)
    for number, name in enumerate(names, 1):
        dataset.GetRasterBand(number).SetDescription(name)
    return path


@pytest.fixture(scope="module")
def in_metres():
    values = pair(on_hill(RASTERS / "hill.tif"))
    assert min(values) == pytest.approx(-5.51, abs=0.005)
    return pytest.approx(values, abs=0.003)


@pytest.mark.parametrize("name", ["hill_feet.vrt", "hill_feet.tif", "hill_decimetres.tif"])
def test_given_hills(name, in_metres):
    result = on_hill(RASTERS / name)
    assert pair(result) == in_metres
    assert "says that" in result.notes


@pytest.mark.parametrize(
    ("values", "crs", "settings"),
    [
        (HILL * 100, UTM, {"UnitType": "Centimeters"}),
        (HILL / 1000, UTM, {"UnitType": "km"}),
        (HILL, UTM, {"UnitType": "metres above sea level"}),
        (HILL, UTM, {"UnitType": "m a.s.l."}),
        (HILL, UTM, {"UnitType": "unknown"}),
        (HILL / US_FOOT, UTM, {"UnitType": "Foot_US"}),
        (HILL / 0.3048, UTM, {"Metadata": {"units": "feet"}}),
        ((HILL / 0.3048 - 500) * 4, UTM, {"UnitType": "ft", "Scale": 0.25, "Offset": 500}),
        (-HILL, f"{UTM}+5715", {}),
        (-HILL / US_FOOT, f"{UTM}+6358", {}),
        (-HILL, UTM, {"Metadata": {"positive": "down"}}),
    ],
)
def test_stated_units(tmp_path, in_metres, values, crs, settings):
    dem = make_raster(tmp_path / "dem.tif", values, HILL_CELLS, crs, **settings)
    assert pair(on_hill(dem)) == in_metres


def test_the_users_unit_overrides_the_file(tmp_path, in_metres):
    assert pair(on_hill(RASTERS / "hill_feet.vrt", DEM_UNIT=3)) == in_metres
    dem = make_raster(tmp_path / "dem.tif", HILL, HILL_CELLS, UTM, UnitType="degC")
    assert "degC" in on_hill(dem, refusal)
    assert pair(on_hill(dem, DEM_UNIT=1)) == in_metres


def test_bedrock_has_its_own_unit_or_the_dems(tmp_path):
    def result(dem, name, unit, **settings):
        rock = make_raster(tmp_path / name, (HILL / 2 + 50) / unit, HILL_CELLS, UTM, **settings)
        return pair(on_hill(RASTERS / dem, BEDROCK=rock))

    right = pytest.approx(result("hill.tif", "a.tif", 1), abs=0.003)
    assert result("hill_feet.vrt", "b.tif", US_FOOT) == right
    assert result("hill_feet.vrt", "c.tif", 1, UnitType="m") == right


@pytest.mark.parametrize(
    ("value", "crs", "settings"),
    [
        (2.67, UTM, {"UnitType": "g/cm³"}),
        (2670, UTM, {"UnitType": "kg m-3"}),
        (2670, f"{UTM}+6360", {}),
    ],
)
def test_density_units(tmp_path, in_metres, value, crs, settings):
    path = make_raster(tmp_path / "d.tif", np.full(HILL.shape, value), HILL_CELLS, crs, **settings)
    assert pair(on_hill(RASTERS / "hill.tif", DENSITY_RASTER=path)) == in_metres


@pytest.mark.parametrize("kind", ["Float32", "Int16", "UInt16"])
def test_alpha_bands(tmp_path, kind):
    dem = tmp_path / "dem.tif"
    gdal.Translate(str(dem), str(RASTERS / "alpha_band.tif"), options=f"-ot {kind}")
    station = make_points("EPSG:32632", [5e5], [52e5])
    result = run("deflectionsatpoints", INPUT=station, DEM=dem, RADIUS=10_000)
    assert pair(result) == pytest.approx([0, 0], abs=0.005)
    assert result["coverage"] == pytest.approx(0.64, abs=0.01)


def test_colour_pictures_are_refused(tmp_path):
    palette = gdal.ColorTable()
    palette.CreateColorRamp(0, (0, 90, 0), 255, (255, 255, 255))
    path = make_raster(
        tmp_path / "p.tif", HILL / 4, HILL_CELLS, UTM, kind=gdal.GDT_Byte, ColorTable=palette
    )
    tiles = QgsRasterLayer(f"type=xyz&url={tmp_path.as_uri()}/{{z}}/{{x}}/{{y}}.png", "map", "wms")
    for picture in (RASTERS / "terrain_rgb.tif", path, tiles):
        assert "picture" in on_hill(picture, refusal)
    assert "picture" in on_geoid(RASTERS / "terrain_rgb.tif", [-105], call=refusal)
    assert "picture" in on_grid(RASTERS / "terrain_rgb.tif", refusal)


def rough_land(seed):
    """From 0 to 1, with the spectrum of real terrain."""
    waves = np.hypot(*np.meshgrid(*[np.fft.fftfreq(101)] * 2)) + 0.005
    noise = np.fft.fft2(np.random.default_rng(seed).normal(size=HILL.shape))
    land = np.fft.ifft2(noise / waves**1.8).real
    return (land - land.min()) / np.ptp(land)


@pytest.mark.parametrize("land", [HILL, 500 * rough_land(1), 4000 * rough_land(2)])
def test_hillshades_are_refused(tmp_path, land):
    dem, shade = make_raster(tmp_path / "dem.tif", land, HILL_CELLS, UTM), tmp_path / "shade.tif"
    gdal.DEMProcessing(str(shade), dem, "hillshade")
    assert "hillshade" in on_hill(shade, refusal)


@pytest.mark.parametrize("land", [HILL / 5, 60 * rough_land(3), 120 + 120 * rough_land(4)])
def test_low_land_in_bytes_is_read(tmp_path, land):
    as_bytes, as_floats = (
        on_hill(make_raster(tmp_path / f"{kind}.tif", land.round(), HILL_CELLS, UTM, kind=kind))
        for kind in (gdal.GDT_Byte, gdal.GDT_Float32)
    )
    assert pair(as_bytes) == pytest.approx(pair(as_floats))
    assert "0 to 255" in as_bytes.warnings


@pytest.mark.parametrize("name", ["geoid.tif", "geoid_feet.tif", "geoid_millimetres.tif"])
def test_geoid_units(name):
    assert pair(on_geoid(RASTERS / name, [-104.5])) == pytest.approx([-3.72, 0], abs=0.05)


def test_staircases_are_refused_and_smooth_warps_read(tmp_path):
    assert "staircase" in on_geoid(RASTERS / "geoid_nearest.tif", [-104.5], call=refusal)
    for method in ("near", "cubic"):
        options = f"-r {method} -ts 183 183"
        gdal.Warp(str(tmp_path / f"{method}.tif"), str(RASTERS / "geoid.tif"), options=options)
    assert "staircase" in on_geoid(tmp_path / "near.tif", [-104.5], call=refusal)
    assert on_geoid(tmp_path / "cubic.tif", [-104.5])["xi"] == pytest.approx(-3.72, abs=0.15)


def test_given_geoid_across_greenwich():
    result = on_geoid(RASTERS / "geoid_0_to_360.tif", [-0.1], 51.5, "EPSG:4326")
    assert pair(result) == pytest.approx([-0.556, -1.555], abs=0.002)


@pytest.mark.parametrize(
    ("west", "count", "places"),
    [
        (0, 360, [-0.6, 0.1, 180]),
        (0, 361, [-0.1, 0.4, 359.9]),
        (-180, 360, [179.6, -179.9]),
        (-180, 361, [179.9, -179.9]),
        (-182, 365, [177.6, -179.9]),
        (230, 70, [-104.5, 255.5]),
        (170, 20, [179.9, -179.9]),
    ],
)
def test_seams(tmp_path, west, count, places):
    heights = np.tile(50 * np.sin(np.radians(west + np.arange(count) + 30)), (11, 1))
    cells = (west - 0.5, 1, 0, 5.5, 0, -1)
    path = make_raster(tmp_path / "geoid.tif", heights, cells, "EPSG:4326")
    slope = 50 * np.cos(np.radians(np.add(places, 30))) / 6_378_137
    result = on_geoid(path, places, 0, "EPSG:4326")
    assert result["eta"] == pytest.approx(-np.degrees(slope) * 3600, abs=0.01)


def test_each_point_takes_the_finest_grid():
    result = on_geoid(RASTERS / "geoid_nested.tif", [7.5, 8.5], 46.5, "EPSG:4326")
    assert pair(result) == pytest.approx([-3.71, -3.71, -4.22, 0], abs=0.01)


def test_subgrids_of_ntv2(tmp_path):
    def records(**items):
        packed = {int: "<i4x", float: "<d", bytes: "8s"}
        return b"".join(
            key.ljust(8).encode() + struct.pack(packed[type(value)], value)
            for key, value in items.items()
        )

    def subgrid(name, south, west, step, xi):
        edges = np.multiply([south, south + 4 * step, -west - 4 * step, -west, step, step], 3600.0)
        keys = ("S_LAT", "N_LAT", "E_LONG", "W_LONG", "LAT_INC", "LONG_INC")
        header = records(SUB_NAME=name, PARENT=b"NONE", CREATED=b"", UPDATED=b"")
        header += records(**dict(zip(keys, edges.tolist())), GS_COUNT=25)
        return header + struct.pack("<4f", 10, xi, -6, 0) * 25

    path = tmp_path / "grids.gsb"
    path.write_bytes(
        records(NUM_OREC=11, NUM_SREC=11, NUM_FILE=3, GS_TYPE=b"SECONDS ")
        + records(VERSION=b"", SYSTEM_F=b"", SYSTEM_T=b"")
        + records(MAJOR_F=0.0, MINOR_F=0.0, MAJOR_T=0.0, MINOR_T=0.0)
        + subgrid(b"WIDE", -38, 143, 1, 1)
        + subgrid(b"FINE", -36.5, 144.5, 0.25, 2)
        + subgrid(b"APART", -38, 150, 1, 3)
    )
    points = make_points("EPSG:4326", [143.5, 145, 152], -36)
    assert "bands" in refusal("sampledeflectiongrid", INPUT=points, GRID=path)
    result = run("sampledeflectiongrid", INPUT=points, GRID=path, XI_BAND=2, ETA_BAND=3)
    assert result["xi"] == pytest.approx([1, 2, 3])


@pytest.mark.parametrize(
    "name", ["grid_eta_xi.tif", "grid_microradians.tif", "grid_ausgeoid_layout.gsb"]
)
def test_given_grids(name):
    result = on_grid(RASTERS / name)
    assert pair(result) == pytest.approx([4, -6], abs=0.001)
    assert Path(name).stem in result.warnings + result.notes


@pytest.mark.parametrize(
    ("values", "names"),
    [
        ([30, 4, -6], ["geoid", "ξ", "η"]),
        ([-6, 4], ["Deflection east-west", "Deflection north-south"]),
        ([-6, 4], ["ETA_arcsec", ""]),
        ([1, 4, -6, 2], ["xi error", "xi", "eta", "eta error"]),
    ],
)
def test_band_descriptions(tmp_path, values, names):
    assert pair(on_grid(grid_file(tmp_path / "g.tif", values, names))) == pytest.approx([4, -6])


def test_the_users_bands_and_unit_override_the_file(tmp_path):
    path = grid_file(tmp_path / "g.tif", [4, -6], ["xi", "eta"], UnitType="furlong")
    assert "furlong" in on_grid(path, refusal)
    assert pair(on_grid(path, XI_BAND=2, ETA_BAND=1, UNIT=2)) == pytest.approx([-19.44, 12.96])
    assert pair(on_grid(RASTERS / "grid_microradians.tif", UNIT=3)) == pytest.approx(
        np.degrees([19.393e-6, -29.089e-6]) * 3600
    )


def test_one_file_per_component(tmp_path):
    xi = grid_file(tmp_path / "xi.tif", [4], ["xi"])
    eta = grid_file(tmp_path / "eta.tif", [-6 / 3.24], ["eta"], UnitType="mgon")
    assert pair(on_grid(xi, ETA_GRID=eta)) == pytest.approx([4, -6])
    assert "Swap" in on_grid(eta, refusal, ETA_GRID=xi)
    assert "file of its own" in on_grid(xi, refusal)


@pytest.mark.parametrize("unit", [0, 2])
def test_stations_in_feet(tmp_path, unit):
    path = shutil.copy(CASES / "stations_in_feet.gpkg", tmp_path)
    x, y, z = run("correcttraverse", INPUT=path, HEIGHT_UNIT=unit).coordinates()
    assert np.abs([x[1] - 5e5, y[1] - 4_401_000]) == pytest.approx([0.0291, 0.0145], abs=1e-4)
    assert z == pytest.approx([5249.33, 6233.58], abs=0.2)


def vector_file(path, crs, text):
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    system, geometry = osr.SpatialReference(), ogr.CreateGeometryFromWkt(text)
    system.SetFromUserInput(crs)
    dataset.CreateLayer("first", None, ogr.wkbPoint)
    layer = dataset.CreateLayer("second", system, geometry.GetGeometryType())
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(geometry)
    layer.CreateFeature(feature)
    return f"{path}|layername=second"


@pytest.mark.parametrize(("vertical", "z"), [(6360, 150 / US_FOOT), (5715, -150)])
def test_z_by_the_compound_crs(tmp_path, vertical, z):
    crs, dem = f"{UTM}+{vertical}", RASTERS / "hill.tif"
    point = vector_file(tmp_path / "p.gpkg", crs, f"POINT Z (500000 4400000 {z})")
    assert run("deflectionsatpoints", INPUT=point, DEM=dem)["station_h"] == pytest.approx(150)
    line = vector_file(
        tmp_path / "l.gpkg", crs, f"LINESTRING Z (500000 4400000 {z}, 500500 4400000 {z})"
    )
    planned = run("plantraverse", INPUT=line, DEM=dem, TUNNEL=True)
    assert planned["height"] == pytest.approx(150, abs=0.05)
