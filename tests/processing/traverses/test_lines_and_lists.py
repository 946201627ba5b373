"""Traverses that come and go as lines, and the coordinate list."""

import numpy as np
import pytest
from qgis.core import QgsGeometry
from support import make_layer, make_points, refusal, run, temporary

EAST, NORTH = 2_600_000 + np.array([0, 300.0, 700]), 1_200_000 + np.array([0, 200.0, 100])
HEIGHT, NAMES = np.array([500, 560.0, 610]), ["007", "1.10", "Höhe"]
GIVEN = {"xi": 5.0, "eta": 9.0, "xi_sd": 1.0, "eta_sd": 1.0, "corr_len": 1e9}


def stations(crs="EPSG:2056", east=EAST, north=NORTH, height=HEIGHT):
    columns = {name: [value] * 3 for name, value in GIVEN.items()}
    return make_points(crs, east, north, height, id=NAMES, **columns)


def lines(kind, *routes):
    texts = [", ".join(" ".join(map(str, row)) for row in route.tolist()) for route in routes]
    geometries = [QgsGeometry.fromWkt(f"{kind} ({text})") for text in texts]
    columns = {name: [value] * len(routes) for name, value in GIVEN.items()}
    return make_layer(kind, "EPSG:2056", geometries, id=["A"] * len(routes), **columns)


def test_each_line_with_z_is_a_traverse():
    route = np.column_stack([EAST, NORTH, HEIGHT])
    layer = lines("LineStringZ", route[[0, 1, 1, 2]], route[::-1])
    result = run("correcttraverse", INPUT=layer, **temporary("LINE"))
    assert list(result["id"][[0, 5]]) == ["A (1)-1", "A (2)-3"]
    assert set(result["line_id"]) == {"A"}
    assert result.coordinates()[:, :3] == pytest.approx(
        run("correcttraverse", INPUT=stations()).coordinates(), abs=1e-9, rel=0
    )
    assert result["d_east"][5] == pytest.approx(np.radians(9 / 3600) * -110, abs=1e-4)
    drawn = [
        [vertex.x(), vertex.y(), vertex.z()]
        for line in result.layer("LINE").getFeatures()
        for vertex in line.geometry().vertices()
    ]
    assert result.layer("LINE").featureCount() == 2
    assert np.transpose(drawn) == pytest.approx(result.coordinates(), abs=1e-9, rel=0)


def test_a_line_needs_heights_of_its_own():
    flat = lines("LineString", np.column_stack([EAST, NORTH]))
    assert "Give them Z values, or choose a DEM" in refusal("correcttraverse", INPUT=flat)
    assert "vertices give" in refusal("correcttraverse", INPUT=flat, HEIGHT_FIELD="xi")


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
def test_the_list_opens_with_its_names_as_text(tmp_path, suffix):
    result = run("correcttraverse", INPUT=stations(), COORDINATES=tmp_path / f"list.{suffix}")
    assert list(result.column("COORDINATES", "id")) == NAMES
    for listed, field in (("east", "east_corr"), ("h_level", "h_level"), ("east_sd", "d_east_sd")):
        assert list(result.column("COORDINATES", listed)) == list(result[field].round(4))
    assert result.column("COORDINATES", "crs")[0].startswith("EPSG:2056")
    assert not result.warnings


@pytest.mark.parametrize("ellipsoidal", [False, True])
def test_a_converted_height_has_the_error_of_the_given_geoid_too(ellipsoidal):
    columns = {name: [value] * 3 for name, value in GIVEN.items()}
    points = make_points(
        "EPSG:2056", EAST, NORTH, HEIGHT, **columns, geoid_h=[1.0] * 3, geoid_h_sd=[0.004] * 3
    )
    job = {"ELLIPSOIDAL_HEIGHTS": ellipsoidal, **temporary("COORDINATES")}
    result = run("correcttraverse", INPUT=points, **job)
    given, converted = ("h_lev_sd", "h_ell_sd")[:: -1 if ellipsoidal else 1]
    tilt = np.radians(1 / 3600) * np.hypot(EAST - EAST[0], NORTH - NORTH[0])
    assert result.column("COORDINATES", given) == pytest.approx(tilt, abs=1e-4)
    assert result.column("COORDINATES", converted) == pytest.approx(np.hypot(tilt, 0.004), abs=1e-4)
    assert (
        result.column("COORDINATES", "sd_from")[1] == f"Deflections only; the geoid in {converted}"
    )


def test_a_common_error_leaves_levelled_heights_but_a_global_geoid_is_decimetres_off():
    result = run("correcttraverse", INPUT=stations(), **temporary("COORDINATES"))
    assert result["d_h_sd"][2] > 0.003
    assert result.column("COORDINATES", "h_lev_sd") == pytest.approx([0, 0, 0], abs=1e-4)
    assert result.column("COORDINATES", "h_ell_sd").min() > 0.2


def test_the_list_is_in_the_layers_feet():
    foot = 1200 / 3937
    points = stations("EPSG:2232", EAST + 500_000, NORTH + 500_000, HEIGHT + 5000)
    result = run("correcttraverse", INPUT=points, HEIGHT_UNIT=2, **temporary("COORDINATES"))
    listed = {name: result.column("COORDINATES", name) for name in ("h_level", "unit")}
    job = {"HEIGHT_UNIT": 2, "ELLIPSOIDAL_HEIGHTS": True, **temporary("COORDINATES")}
    listed["h_ell_sd"] = run("correcttraverse", INPUT=points, **job).column(
        "COORDINATES", "h_ell_sd"
    )
    assert listed["h_level"][0] == 5500
    assert listed["h_ell_sd"][2] == pytest.approx(np.radians(1 / 3600) * np.hypot(700, 100), 0.03)
    assert result["h_level"][0] == pytest.approx(5500 * foot)
    assert set(listed["unit"]) == {"ftUS"}
    assert result.layer().fields().field("h_level").alias() == "Levelled height (m)"
    assert result.layer("COORDINATES").fields().field("east").alias() == "East (ftUS)"


@pytest.mark.parametrize(
    ("algorithm", "error"), [("computetraverse", "d_north_sd"), ("adjustnetwork", "north_sd")]
)
def test_a_survey_lists_its_points(algorithm, error):
    columns = {name: [value] * 3 for name, value in GIVEN.items()}
    points = make_points(
        "EPSG:2056", EAST, NORTH, HEIGHT, id=NAMES, fixed=["enh", "", ""], **columns
    )
    sights = make_layer(
        "None",
        None,
        [QgsGeometry()] * 3,
        station=["007", "1.10", "1.10"],
        target=["1.10", "007", "Höhe"],
        azimuth=[62.5666, None, None],
        direction=[0.0, 0.0, 253.0292],
        zenith=[89.5022, 110.4978, 92.3174],
        slope_dist=[365.51, 365.51, 415.33],
        unit=["gon"] * 3,
    )
    result = run(algorithm, POINTS=points, OBSERVATIONS=sights, **temporary("COORDINATES"))
    assert list(result.column("COORDINATES", "id")) == NAMES
    for listed, field in (("north", "north"), ("h_level", "h_level"), ("north_sd", error)):
        np.testing.assert_array_equal(result.column("COORDINATES", listed), result[field].round(4))
    assert result.column("COORDINATES", "north_sd")[2] > 0


@pytest.mark.parametrize("ellipsoidal", [False, True])
@pytest.mark.parametrize("end_fixed", [False, True])
def test_a_geoid_given_at_the_first_station_follows_the_deflections(ellipsoidal, end_fixed):
    columns = {name: [value] * 3 for name, value in GIVEN.items()}
    columns |= {"geoid_h": [1.0, np.nan, np.nan], "geoid_h_sd": [0.0] * 3}
    job = {"ELLIPSOIDAL_HEIGHTS": ellipsoidal, "END_FIXED": end_fixed, **temporary("COORDINATES")}
    first, *disturbed = (
        run("correcttraverse", INPUT=make_points("EPSG:2056", EAST, NORTH, HEIGHT, **each), **job)
        for each in (columns, *(columns | {part: [GIVEN[part] + 1] * 3} for part in ("xi", "eta")))
    )
    for name, field in (("h_level", "h_lev_sd"), ("h_ellips", "h_ell_sd")):
        moved = np.hypot(*(each[name] - first[name] for each in disturbed))
        assert first.column("COORDINATES", field) == pytest.approx(moved, abs=1e-4)
