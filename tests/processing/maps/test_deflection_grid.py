"""Grids of deflections from a DEM, against prism sums and points."""

import numpy as np
import pytest
from builders.control_points import CRS
from builders.masses import WIDE, bedrock, densities, wide
from builders.mountains import NORTH, WEST, mountains
from builders.prisms import prism_deflection, show
from landscapes import Hills, alps, plateau
from osgeo import gdal
from qgis.core import QgsRasterLayer
from support import Log, make_points, make_raster, read_raster, reference, refusal, rms, run

NAME = "deflectiongrid"
UTM = "EPSG:32632"


def centres(geotransform, rows, columns):
    x, per_column, per_row, y, y_per_column, y_per_row = geotransform
    rows, columns = rows + 0.5, columns + 0.5
    return x + per_column * columns + per_row * rows, y + y_per_column * columns + y_per_row * rows


def against_points(crs, count=300, grid_only=(), **job):
    """Grid minus points at random cells."""
    values, geotransform = read_raster(run(NAME, **job, **dict(grid_only)).outputs["OUTPUT"])
    rows, columns = np.random.default_rng(0).integers(values.shape[1:], size=(count, 2)).T
    stations = make_points(crs, *centres(geotransform, rows, columns))
    return values[:, rows, columns] - run("deflectionsatpoints", INPUT=stations, **job)["xi", "eta"]


def test_alps_against_all_prisms_and_without_seams(tmp_path):
    dem = alps(tmp_path / "alps.tif")
    heights, geotransform = read_raster(dem)
    job = {"DEM": dem, "RADIUS": 10_000, "SURFACE": 1}
    accurate, linear = (
        read_raster(run(NAME, METHOD=method, **job).outputs["OUTPUT"])[0] for method in (0, 1)
    )
    slopes = np.hypot(*np.gradient(heights))[200:800, 200:800]
    steepest = np.array(np.unravel_index(slopes.argsort(axis=None)[-200::10], slopes.shape))
    rows, columns = (
        np.hstack([np.random.default_rng(0).integers(600, size=(2, 80)), steepest]) + 200
    )
    places = zip(*centres(geotransform, rows, columns), heights[rows, columns])
    expected = np.transpose([prism_deflection(heights, *place, 10_000) for place in places])
    errors = accurate[:, rows, columns] - expected
    show("Grid, all prisms, random and steepest cells", errors)
    show("Linear FFT", (linear - accurate)[:, 200:800, 200:800])
    assert rms(errors) <= 0.03
    assert np.abs(errors).max() <= 0.1
    assert 0.5 < rms((linear - accurate)[:, 200:800, 200:800]) < 1.5

    # Another extent puts the tiles' borders elsewhere.
    inner = read_raster(run(NAME, EXTENT="-15000,15000,-15000,15000", **job).outputs["OUTPUT"])
    assert inner[1] == pytest.approx((-15_000, 50, 0, 15_000, 0, -50))
    show("Other tiles", inner[0] - accurate[:, 200:800, 200:800])
    assert np.abs(inner[0] - accurate[:, 200:800, 200:800]).max() < 0.05


@pytest.mark.parametrize("options", [{}, {"ISOSTASY": 1}, {"ISOSTASY": 2}])
def test_smooth_alps_agree_with_points_up_to_the_edge(tmp_path, options):
    errors = against_points(CRS, DEM=alps(tmp_path / "alps.tif", 600), RADIUS=20_000, **options)
    show(f"Grid against points {options}", errors)
    assert rms(errors) <= 0.05


def test_cells_of_a_kilometre(tmp_path):
    dem = str(tmp_path / "swiss.tif")
    gdal.Translate(dem, str(reference("terrain/switzerland_1km.asc")), outputSRS="EPSG:21781")
    extent = {"EXTENT": "640000,700000,160000,220000 [EPSG:21781]"}
    errors = against_points("EPSG:21781", 300, extent, DEM=dem, RADIUS=30_000)
    show("Grid of 1 km", errors)
    assert rms(errors) <= 0.1


def test_degrees_over_several_degrees_of_latitude():
    extent = {"EXTENT": "8,8.3,45.2,47.8 [EPSG:4326]"}
    errors = against_points(
        "EPSG:4326", 300, extent, DEM=reference("terrain/alps_3s.tif"), RADIUS=50_000
    )
    show("Grid in degrees", errors)
    assert rms(errors) <= 0.05


@pytest.mark.parametrize(
    "storage",
    [
        ("EPSG:32631", 50, 560, 0.4),
        ("EPSG:3857", 100, 300),
        ("EPSG:4326", 1 / 900, 300),
        (UTM, (20, -70), (600, 200)),
    ],
)
@pytest.mark.parametrize("radius", [130, 2000, 9000])
def test_any_lattice_and_radius(tmp_path, storage, radius):
    errors = against_points(
        storage[0], DEM=Hills().write(tmp_path / "dem.tif", *storage), RADIUS=radius
    )
    assert rms(errors) <= 0.05


@pytest.mark.parametrize("isostasy", [0, 1, 2])
def test_the_whole_mass_model(tmp_path, isostasy):
    job = {
        "DEM": WIDE.write(tmp_path / "dem.tif", UTM, 100, 300, values=wide),
        "FAR_DEM": WIDE.write(tmp_path / "far.tif", "EPSG:4326", 1 / 60, 400, values=wide),
        "DENSITY_RASTER": WIDE.write(tmp_path / "density.tif", UTM, 1000, 300, values=densities),
        "BEDROCK": WIDE.write(tmp_path / "bedrock.tif", UTM, 200, 200, values=bedrock),
    }
    errors = against_points(UTM, 100, RADIUS=166_700, ISOSTASY=isostasy, SEA=True, **job)
    show(f"Grid, whole model {isostasy}", errors)
    assert rms(errors) <= 0.05


def test_cliffs_in_a_fine_dem(tmp_path):
    x, y = np.meshgrid(np.arange(500.0), np.arange(500.0))
    heights = 900 + 300 * (x + 0.3 * y > 300) + 80 * (np.hypot(x - 120, y - 300) < 12) + 0.2 * y
    dem = make_raster(tmp_path / "cliff.tif", heights, (5e5, 1, 0, 51e5, 0, -1), UTM)
    errors = against_points(UTM, 2000, DEM=dem, RADIUS=2000, SURFACE=1)
    show("Cliffs", errors)
    assert rms(errors) <= 0.03
    assert np.abs(errors).max() <= 0.15


@pytest.mark.parametrize("method", [0, 1])
def test_a_plateau_is_zero_with_no_data_in_voids(tmp_path, method):
    result = run(
        NAME, DEM=plateau(tmp_path / "p.tif", -1), METHOD=method, ARROWS="TEMPORARY_OUTPUT"
    )
    values, _ = read_raster(result.outputs["OUTPUT"])
    assert (values[:, 100:140, 60:120] == -9999).all()
    values[:, 100:140, 60:120] = 0
    assert np.abs(values).max() < 0.002
    x, y, _ = result.coordinates("ARROWS")
    assert 400 < x.size <= 24 * 24
    assert not ((np.abs(x - 504_500) < 1500) & (np.abs(y - 5_106_000) < 1000)).any()
    assert "Low coverage" in result.warnings


def test_nothing_wraps_around(tmp_path):
    heights = np.full((300, 300), 500.0)
    heights[140:160, 5:25] = 2500
    dem = make_raster(tmp_path / "dem.tif", heights, (5e5, 50, 0, 51e5, 0, -50), UTM)
    values, _ = read_raster(run(NAME, DEM=dem, RADIUS=6000).outputs["OUTPUT"])
    assert values[1, 150, 40] > 2
    assert np.abs(values[:, :, 170:]).max() < 0.01


def test_the_file_describes_itself_and_a_coarser_grid_keeps_its_places(tmp_path):
    job = {"DEM": Hills().write(tmp_path / "dem.tif", UTM, 100, 150), "RADIUS": 5000, "ISOSTASY": 1}
    path = run(NAME, **job, OUTPUT=tmp_path / "grid.tif").outputs["OUTPUT"]
    grid = gdal.Open(path)
    band = grid.GetRasterBand(2)
    assert (band.GetDescription(), band.GetUnitType(), band.GetNoDataValue()) == (
        "eta",
        "arc-second",
        -9999,
    )
    assert (band.GetBlockSize(), grid.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")) == (
        [256, 256],
        "DEFLATE",
    )
    assert {
        "RADIUS": "5000",
        "DENSITY": "2670",
        "ISOSTASY": "Pratt-Hayford",
    }.items() <= grid.GetMetadata().items()
    layer = QgsRasterLayer(path)
    assert layer.renderer().classificationMin() == -layer.renderer().classificationMax() < -5

    coarse = run(NAME, **job, RESOLUTION=400, ARROWS="TEMPORARY_OUTPUT")
    assert read_raster(coarse.outputs["OUTPUT"])[1][1] == 400
    for source in (path, coarse.outputs["OUTPUT"]):
        sampled = run("sampledeflectiongrid", INPUT=coarse.layer("ARROWS"), GRID=source)
        assert sampled["eta"] == pytest.approx(coarse.column("ARROWS", "eta"), abs=0.02)


def test_cancel_and_bad_input_leave_no_file(tmp_path):
    dem, log = Hills().write(tmp_path / "dem.tif", UTM, 20, 1100), Log()
    log.progressChanged.connect(lambda percent: percent > 5 and log.cancel())
    assert "Cancelled" in refusal(NAME, DEM=dem, OUTPUT=tmp_path / "grid.tif", log=log)
    assert "outside the DEM" in refusal(
        NAME, DEM=dem, EXTENT="0,1,0,1", OUTPUT=tmp_path / "grid.tif"
    )
    assert "would overwrite" in refusal(NAME, DEM=dem, OUTPUT=dem)
    assert [path.name for path in tmp_path.iterdir()] == ["dem.tif"]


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
