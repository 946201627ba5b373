"""Total deflections and their errors, against observations, a national geoid and plain physics."""

import numpy as np
import pyproj
import pytest
from builders.totals import alpine_places, alpine_sample, new_mexico
from landscapes import Hills
from osgeo import gdal
from qgis.core import QgsApplication
from support import make_points, reference, refusal, rms, run

NAME = "totaldeflections"
UTM = "EPSG:32632"
LOWLAND = Hills(10.0, 53.0)  # where the built-in model knows of no mountains
BOTH, ERRORS = ("xi", "eta"), ("xi_sd", "eta_sd")


def against(label, result, truth):
    error = rms(result[BOTH] - truth)
    print(f"{label}: {error:.2f}″ rms, actual over stated {error / rms(result[ERRORS]):.2f}")
    return error, error / rms(result[ERRORS])


@pytest.mark.parametrize(("dem", "limit"), [("30s", 0.75), ("3s", 0.75), (None, 1.1)])
def test_new_mexico_without_control(dem, limit):
    stations, observed = new_mexico(observed=False)
    result = run(NAME, INPUT=stations, DEM=dem and reference(f"terrain/new_mexico_{dem}.tif"))
    error, ratio = against(f"New Mexico, DEM {dem}", result, observed)
    assert error <= limit
    assert 0.7 <= ratio <= 1.4
    assert ("no DEM" in result.warnings) == (dem is None)


def test_new_mexico_with_control():
    rank, errors, stated = np.random.default_rng(0).permutation(384), [], []
    for fold in range(4):
        is_control = (rank + 96 * fold) % 384 < 288
        stations, observed = new_mexico(~is_control, observed=False)
        job = {"CONTROL": new_mexico(is_control)[0], "DEM": reference("terrain/new_mexico_30s.tif")}
        result = run(NAME, INPUT=stations, **job)
        errors.append(result[BOTH] - observed)
        stated.append(result[ERRORS])
    error, ratio = rms(np.hstack(errors)), rms(np.hstack(errors)) / rms(np.hstack(stated))
    print(f"New Mexico, held out: {error:.2f}″ rms, actual over stated {ratio:.2f}")
    assert error <= 0.62
    assert 0.7 <= ratio <= 1.4


@pytest.fixture(scope="module")
def alps():
    return alpine_sample()


@pytest.mark.parametrize(("has_dem", "limit"), [(True, 1.4), (False, 7)])
def test_the_alps_against_the_swiss_geoid(alps, has_dem, limit):
    stations, truth = alps
    dem = reference("terrain/alps_3s.tif")
    if not has_dem:
        heights = run("deflectionsatpoints", INPUT=stations, DEM=dem, RADIUS=100)["station_h"]
        stations = make_points("EPSG:4258", *alpine_places(), heights)
    result = run(NAME, INPUT=stations, DEM=dem if has_dem else None)
    error, ratio = against(f"Alps, DEM {has_dem}", result, truth)
    assert error <= limit
    assert 0.7 <= ratio <= 1.6


@pytest.mark.parametrize(("reach", "cell"), [(3000, 90), (8000, 90), (30_000, 1000)])
def test_the_error_of_a_poor_dem_is_the_stated_one(tmp_path, reach, cell):
    whole, errors, stated = reference("terrain/alps_3s.tif"), [], []
    places = pyproj.Transformer.from_crs(4258, 25832, always_xy=True).transform(
        *alpine_places(14, 1)
    )
    best = run(NAME, INPUT=make_points("EPSG:25832", *places), DEM=whole)
    for index, (x, y, height) in enumerate(zip(*places, best["station_h"])):
        box, path = (x - reach, y - reach, x + reach, y + reach), str(tmp_path / f"{index}.tif")
        cells = {"xRes": cell, "yRes": cell, "resampleAlg": "average"}
        gdal.Warp(path, whole, dstSRS="EPSG:25832", outputBounds=box, **cells)
        result = run(NAME, INPUT=make_points("EPSG:25832", [x], y, height), DEM=path)
        errors.append(result[BOTH][:, 0] - best[BOTH][:, index])
        stated.append(result["xi_sd"][0] ** 2 - best["xi_sd"][index] ** 2)
    ratio = rms(errors) / np.sqrt(np.mean(stated))
    print(
        f"Reach {reach} m, cells {cell} m: {rms(errors):.2f}″ more, actual over stated {ratio:.2f}"
    )
    assert 0.6 <= ratio <= 1.5


def lowland(tmp_path, cell=200, count=300, values=None, z=None, **job):
    dem = LOWLAND.write(tmp_path / "dem.tif", UTM, cell, count, values=values)
    return run(NAME, INPUT=make_points("EPSG:4326", [10.0], 53.0, z), DEM=dem, **job)


def test_each_cause_makes_the_error_grow(tmp_path):
    usual = lowland(tmp_path)
    flat = lowland(tmp_path, values=lambda longitude, latitude: np.full_like(longitude, 20))
    short = lowland(tmp_path, count=30)
    assert flat["xi_sd"] < 0.9 * usual["xi_sd"]
    assert "ends too soon" in short.warnings
    assert not usual.warnings
    for worse in (
        short,
        lowland(tmp_path, RADIUS=3000),
        lowland(tmp_path, cell=1500, count=40),
        lowland(tmp_path, z=usual["station_h"] - 400),
    ):
        assert worse["xi_sd"] > 1.15 * usual["xi_sd"]


def test_the_parts_add_up_and_the_report_says_what_they_rest_on(tmp_path):
    control = make_points("EPSG:4326", [10.01], 53.0, xi=[-9.0], eta=[-9.0])
    result = lowland(tmp_path, CONTROL=control, REPORT=tmp_path / "report.html")
    for name in BOTH:
        parts = result[f"{name}_model", f"{name}_terr", f"{name}_ctrl"]
        assert parts.all()
        assert parts.sum() == pytest.approx(result[name][0], abs=1e-9)
    assert result["defl_src"][0] == (
        "total: EGM2008 to degree 2190, residual terrain of dem within 40 km, control points: 1"
    )
    for text in ("EGM2008", "reaching 30.0 km", "WGS 84", "Error of ξ and η"):
        assert text in result.notes
        assert text in result.report


def test_it_equals_the_global_model_with_the_same_radius(tmp_path):
    total = lowland(tmp_path)
    stations = make_points("EPSG:4326", [10.0], 53.0)
    other = run("modeldeflections", INPUT=stations, DEM=tmp_path / "dem.tif", RADIUS=40_000)
    np.testing.assert_allclose(total[BOTH], other[BOTH], atol=0.01)


def row_of_stations(crs=UTM, **columns):
    east = 566_000 + np.array([0, 500, 2000, 8000, 400_000])
    places = pyproj.Transformer.from_crs(UTM, crs, always_xy=True).transform(east, [5.87e6] * 5)
    return make_points(crs, *places, 20, **columns)


@pytest.mark.parametrize("control_crs", [UTM, "EPSG:23032"])
def test_one_control_point_helps_nearby_on_any_datum_and_not_far_away(control_crs):
    plain, nothing = run(NAME, INPUT=row_of_stations()), [np.nan] * 4
    xi, eta = run(NAME, INPUT=row_of_stations(control_crs))[BOTH][:, 0] + [0.8, -0.6]
    control = row_of_stations(
        control_crs, xi=[xi, *nothing], eta=[eta, *nothing], xi_sd=[0.05] * 5, eta_sd=[0.05] * 5
    )
    helped = run(NAME, INPUT=row_of_stations(), CONTROL=control)
    gains, left = (helped[BOTH] - plain[BOTH]) / [[0.8], [-0.6]], helped[ERRORS] / plain[ERRORS]
    np.testing.assert_allclose(gains[:, 0], 1, atol=0.03)
    assert (np.diff(gains[0]) < 0).all()
    assert (gains[:, 1] > 0.8).all()
    assert (np.abs(gains[:, -1]) < 0.05).all()
    assert (left[:, 0] < 0.15).all()
    assert (left[:, 1] < 0.6).all()
    assert (left[:, -1] > 0.9).all()
    assert helped["corr_len"][1] < plain["corr_len"][1]


def test_a_blunder_and_control_of_the_wrong_sign_are_named():
    random = np.random.default_rng(0)
    x, y = random.uniform([560_000, 5_860_000], [590_000, 5_890_000], (30, 2)).T
    true = run(NAME, INPUT=make_points(UTM, x, y, 20))[BOTH] + random.normal(0, 0.3, (2, 30))

    def warnings(xi, eta):
        control = make_points(UTM, x, y, 20, id=[f"A{n}" for n in range(30)], xi=xi, eta=eta)
        return run(NAME, INPUT=row_of_stations(), CONTROL=control).warnings

    assert "blunder" not in warnings(*true)
    assert "Check its signs" not in warnings(*true)
    assert "A7: Suspected blunder" in warnings(true[0] + 8 * (np.arange(30) == 7), true[1])
    assert "Check its signs" in warnings(*-true)


def test_a_classical_datum_changes_the_result_and_a_rough_transformation_the_error():
    modern, old = (run(NAME, INPUT=row_of_stations(crs)) for crs in (UTM, "EPSG:23032"))
    moved = run("transformdeflections", INPUT=modern.layer(), TARGET_CRS="EPSG:23032")
    np.testing.assert_allclose(old[BOTH][:, :4], moved[BOTH][:, :4], atol=0.15)
    assert np.abs(old[BOTH] - modern[BOTH]).min() > 1
    assert set(old["ref_datum"]) == {"ED50"}
    assert (old["xi_sd"] > modern["xi_sd"]).all()


@pytest.mark.parametrize(
    ("longitude", "latitude", "is_poorer"),
    [
        *[
            (86.9, 28.0, True),
            (37.3, -3.1, True),
            (-72.5, -13.2, True),
            (0, -80, True),
            (110, -7, True),
        ],
        *[
            (8, 46.5, False),
            (-106, 39, False),
            (138.7, 35.4, False),
            (146, -36, False),
            (15, 37.7, False),
        ],
    ],
)
def test_it_says_where_the_model_is_poorer(longitude, latitude, is_poorer):
    result = run(NAME, INPUT=make_points("EPSG:4326", [longitude], latitude, 1000))
    assert ("poorer" in result.warnings) == is_poorer
    assert result["xi_sd"][0] > (2 if is_poorer else 0.5)


def test_bad_stations_get_null_and_are_named(tmp_path):
    dem = LOWLAND.write(tmp_path / "dem.tif", UTM, 200, 300)
    ids, heights = ["good", "lost", "away", "flat"], [1500, 1500, 1500, None]
    stations = make_points("EPSG:4326", [10, np.nan, 14, 10.01], 53, id=ids, h=heights)
    result = run(NAME, INPUT=stations, DEM=dem, HEIGHT_FIELD="h", REPORT="TEMPORARY_OUTPUT")
    for field in ("xi", "eta_sd", "corr_len", "xi_ctrl", "xi_model", "xi_terr", "station_h"):
        assert np.isnan(result[field]).tolist() == [False, True, True, True], field
    for text in ("lost: No geometry", "away: Outside the DEM", "flat: No height"):
        assert text in result.warnings
    assert "Outside the DEM" in refusal(NAME, INPUT=make_points("EPSG:4326", [14], 53), DEM=dem)


def test_the_terrain_part_earns_a_warning_where_it_stands_for_the_total(tmp_path):
    dem = LOWLAND.write(tmp_path / "dem.tif", UTM, 200, 150)
    stations = make_points("EPSG:4326", *LOWLAND.stations(4))
    part, total = (
        run(name, INPUT=stations, DEM=dem).layer() for name in ("deflectionsatpoints", NAME)
    )
    released = run("native:deletecolumn", INPUT=part, COLUMN=["defl_src"]).layer()
    for layer, is_part in ((part, True), (released, True), (total, False)):
        for name, job in {
            "correcttraverse": {"INPUT": layer},
            "astronomicallevelling": {"INPUT": layer},
            "transformdeflections": {"INPUT": layer, "TARGET_CRS": UTM},
            "interpolatedeflections": {"INPUT": stations, "CONTROL": layer},
        }.items():
            assert ("terrain part only" in run(name, **job).warnings) == is_part, name


def test_it_stands_first_in_its_group():
    provider = QgsApplication.processingRegistry().providerById("plumbline")
    group = [one for one in provider.algorithms() if one.groupId() == "deflections"]
    assert min(group, key=lambda one: one.displayName()).name() == NAME
