"""What the algorithm does with the layers that users bring, good and bad."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from landscapes import Hills, plateau
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsRasterRange
from support import Log, make_points, make_raster, refusal, run

from plumbline import geodesy

UTM = "EPSG:32632"
HILLS = Hills()
NAME = "deflectionsatpoints"
PLACES, GEOTRANSFORM = HILLS.lattice(UTM, 100, 260)
HEIGHTS = np.round(HILLS(*PLACES))


@pytest.fixture
def dem(tmp_path):
    return make_raster(tmp_path / "dem.tif", HEIGHTS, GEOTRANSFORM, UTM)


@pytest.fixture
def stations():
    return make_points("EPSG:4326", *HILLS.stations(5), id=list("ABCDE"))


@pytest.fixture
def clean(stations, dem):
    return run(NAME, INPUT=stations, DEM=dem)["xi", "eta"]


def test_output_keeps_the_input_and_can_be_fed_back(stations, dem):
    first = run(NAME, INPUT=stations, DEM=dem)
    second = run(NAME, INPUT=first.layer(), DEM=dem, DENSITY=1335)
    assert first.layer().crs() == stations.crs()
    assert second.layer().fields().names() == first.layer().fields().names()
    assert list(second["id"]) == list("ABCDE")
    assert second["xi"] == pytest.approx(first["xi"] / 2, abs=1e-5)
    assert "replaced: xi, eta" in second.notes
    assert not first.warnings


def test_default_radius_is_the_largest_full_disc(dem):
    east, north = GEOTRANSFORM[0] + np.array([11_000, 13_000, -5]), GEOTRANSFORM[3] - 13_000
    result = run(NAME, INPUT=make_points(UTM, east, north), DEM=dem)
    assert result["radius"][:2] == pytest.approx(11_000, rel=5e-4)
    assert result["coverage"][:2].min() > 0.999


@pytest.mark.parametrize(
    ("stored", "options", "unit"),
    [
        ((HEIGHTS - 1000) * 2, {"kind": gdal.GDT_Int16, "Scale": 0.5, "Offset": 1000}, 0),
        (HEIGHTS / 0.3048, {}, 2),
        (HEIGHTS / 0.3048, {"UnitType": "ft"}, 0),
    ],
)
def test_scale_offset_and_feet(tmp_path, stations, clean, stored, options, unit):
    dem = make_raster(tmp_path / "other.tif", stored, GEOTRANSFORM, UTM, **options)
    assert run(NAME, INPUT=stations, DEM=dem, DEM_UNIT=unit)["xi", "eta"] == pytest.approx(
        clean, abs=1e-3
    )


def test_a_raster_that_only_qgis_can_read(stations, dem, clean):
    from qgis.core import QgsRasterDataProvider

    source = QgsRasterLayer(dem, "dem")
    recipe, part = (
        QgsRasterDataProvider.VirtualRasterParameters(),
        QgsRasterDataProvider.VirtualRasterInputLayers(),
    )
    part.name, part.provider, part.uri = "dem", "gdal", dem
    recipe.crs, recipe.extent, recipe.width, recipe.height = source.crs(), source.extent(), 260, 260
    recipe.formula, recipe.rInputLayers = '"dem@1"', [part]
    uri = QgsRasterDataProvider.encodeVirtualRasterProviderUri(recipe)
    virtual = QgsRasterLayer(uri, "virtual", "virtualraster")
    assert run(NAME, INPUT=stations, DEM=virtual)["xi", "eta"] == pytest.approx(clean, abs=1e-3)


@pytest.mark.parametrize("mark", ["declared", "user", -9999, -32768, -3.4e38])
def test_every_kind_of_void_is_a_void(tmp_path, stations, mark):
    def holed(name, value, void=None):
        heights = HEIGHTS.copy()
        heights[60:90, 100:150] = value
        return QgsRasterLayer(make_raster(tmp_path / name, heights, GEOTRANSFORM, UTM, void), name)

    dem = holed("a.tif", 0 if isinstance(mark, str) else mark, 0 if mark == "declared" else None)
    if mark == "user":
        dem.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)])
    result = run(NAME, INPUT=stations, DEM=dem)
    expected = run(NAME, INPUT=stations, DEM=holed("b.tif", np.nan))
    assert result["xi", "coverage"] == pytest.approx(expected["xi", "coverage"])
    assert ("taken as no-data" in result.warnings) == (not isinstance(mark, str))


def test_height_field_comes_before_z_and_zero_z_is_absent(dem):
    at = HILLS.stations(2)
    ground = HILLS(*at)
    both = make_points(
        "EPSG:4326", *at, ground + 10, h=[f"{h - 20:.2f}".replace(".", ",") for h in ground]
    )
    assert run(NAME, INPUT=both, DEM=dem)["dem_diff"] == pytest.approx([10, 10], abs=1)
    assert run(NAME, INPUT=both, DEM=dem, HEIGHT_FIELD="h")["dem_diff"] == pytest.approx(
        [-20, -20], abs=1
    )
    assert list(run(NAME, INPUT=make_points("EPSG:4326", *at, 0), DEM=dem)["dem_diff"]) == [0, 0]


def test_heights_in_feet_are_noticed_and_can_be_declared(dem):
    at = HILLS.stations(3)
    stations = make_points("EPSG:4326", *at, HILLS(*at) / 0.3048)
    assert "seems to be in feet" in run(NAME, INPUT=stations, DEM=dem).warnings
    assert run(NAME, INPUT=stations, DEM=dem, HEIGHT_UNIT=1)["dem_diff"] == pytest.approx(
        [0] * 3, abs=1
    )


def test_bad_stations_get_null_and_are_named(tmp_path):
    stations = make_points(
        UTM,
        [508_000, np.nan, 400_000, 504_000, 508_000, 508_000],
        5_106_000,
        id=["good", "nowhere", "outside", "void", "no height", "tunnel"],
        h=[2000, 2000, 2000, 2000, None, 1200],
    )
    result = run(NAME, INPUT=stations, DEM=plateau(tmp_path / "p.tif", -1), HEIGHT_FIELD="h")
    for field in ("xi", "eta", "theta", "theta_az", "radius", "coverage", "dem_diff"):
        assert list(np.isnan(result[field])) == [False, True, True, True, True, False]
    for text in (
        "nowhere: No geometry",
        "outside: Outside",
        "void: The DEM",
        "no height: No height",
    ):
        assert text in result.warnings
    assert "tunnel: The height is up to 800 m" in result.warnings


def test_refusals_name_the_cause(tmp_path, stations, dem):
    def message(**changes):
        return refusal(NAME, **{"INPUT": stations, "DEM": dem, **changes})

    x, y = GEOTRANSFORM[0] + 9000, GEOTRANSFORM[3] - 9000
    assert "“stations” has no CRS" in message(INPUT=make_points(None, [x], [y]))
    assert "“bare” has no CRS" in message(
        DEM=make_raster(tmp_path / "bare.tif", HEIGHTS, GEOTRANSFORM, None)
    )
    assert "swapped" in message(INPUT=make_points(UTM, [y], [x]))
    assert "Outside the DEM “dem”" in message(INPUT=make_points(UTM, [x + 1e5], [y]))
    assert "do not fit the layer's CRS" in message(INPUT=make_points("EPSG:4326", [x], [y]))
    assert "no features" in message(INPUT=make_points(UTM, [], []))
    assert "no field “z”" in message(HEIGHT_FIELD="z")
    assert "feet" in message(DEM=make_raster(tmp_path / "ft.tif", HEIGHTS * 4.1, GEOTRANSFORM, UTM))
    assert "no heights" in message(
        DEM=make_raster(tmp_path / "v.tif", HEIGHTS * np.nan, GEOTRANSFORM, UTM)
    )
    assert "DENSITY" in message(DENSITY=2.67)


def test_progress_moves_and_cancel_leaves_nothing(tmp_path, dem):
    stations = make_points("EPSG:4326", *HILLS.stations(2000))
    steps = run(NAME, INPUT=stations, DEM=dem).log.steps
    assert len(steps) > 5
    assert steps == sorted(steps)

    log = Log()
    log.progressChanged.connect(lambda percent: percent > 10 and log.cancel())
    assert "Cancelled" in refusal(
        NAME, INPUT=stations, DEM=dem, OUTPUT=tmp_path / "out.gpkg", log=log
    )
    assert max(log.steps) < 50
    assert not (tmp_path / "out.gpkg").exists()


def test_jobs_are_picklable_and_stations_independent():
    class Pickling(ThreadPoolExecutor):
        def submit(self, job):
            return super().submit(pickle.loads(pickle.dumps(job)))

    dem = geodesy.Raster.from_array(HEIGHTS, GEOTRANSFORM, geodesy.ReferenceSystem(UTM))
    model = geodesy.MassModel(dem, radius=15_000)
    x, y = np.random.default_rng(2).uniform(0, 26_000, (2, 300)) * [[1], [-1]]
    x, y = x + GEOTRANSFORM[0], y + GEOTRANSFORM[3]
    with Pickling(1) as executor:
        together = geodesy.deflections_at_points(model, x, y, executor=executor).deflection
    for index in range(0, 300, 60):
        alone = geodesy.deflections_at_points(model, x[index], y[index]).deflection
        assert (alone - together[index]).size < 1e-4 * geodesy.ARCSECOND


def test_a_huge_dem_is_read_only_near_the_stations():
    windows = []

    def read(window):
        windows.append(window)
        return np.full(window.shape, 900, np.float32)

    dem = geodesy.Raster(
        read, (50_000, 50_000), (3e5, 0.0 + 10, 0, 54e5, 0, -10), geodesy.ReferenceSystem(UTM)
    )
    geodesy.deflections_at_points(geodesy.MassModel(dem, radius=5000), [4e5, 7e5], [50e5, 53e5])
    assert sum(np.prod(window.shape) for window in windows) < 2 * 1600**2
