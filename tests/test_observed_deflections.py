"""Astronomic observations, datums and astronomical levelling."""

import numpy as np
import pytest
from oracles import World
from qgis.core import QgsGeometry
from support import make_layer, make_points, refusal, rms, run, table
from test_interpolation import CRS, scatter, slopes, waves


def test_latitude_and_longitude_in_degrees_or_text():
    stations = make_points(
        "EPSG:4326",
        [8, -0.2, 179.9999, 8],
        [60, -0.2, 60, 60],
        lat=["60°00′05″ N", "-0 12 03", "60.001", "60°61′"],
        lon=["7:59:50", "0°12'04\" W", "-179.9999", None],
        sd=[0.2] * 4,
    )
    result = run(
        "astronomicdeflections",
        INPUT=stations,
        LATITUDE_FIELD="lat",
        LONGITUDE_FIELD="lon",
        LONGITUDE_SD_FIELD="sd",
    )
    expected = [[5, -3, 3.6, np.nan], [-5, -4, 0.36, np.nan]]
    assert result["xi", "eta"] == pytest.approx(np.array(expected), abs=1e-4, nan_ok=True)
    assert result["xi_sd", "eta_sd"][:, 0] == pytest.approx([0.3, 0.1])
    assert "60°61′" in result.warnings


def test_longitude_counts_from_greenwich_on_a_paris_datum():
    stations = make_points("EPSG:4807", [0], [50], lat=[45.0], lon=["2°20′14.025″"])
    result = run(
        "astronomicdeflections", INPUT=stations, LATITUDE_FIELD="lat", LONGITUDE_FIELD="lon"
    )
    assert result["theta"][0] < 0.001


def test_eta_from_a_steep_azimuth():
    world = World("EPSG:4326")
    station, target = world.position(8, 46, 900), world.position(8.02, 46.01, 1700)
    astronomic, zenith, _ = np.degrees(world.sight(station, target, 12, -20))
    geodetic = np.degrees(world.sight(station, target)[0])
    stations = make_points(
        "EPSG:4326", [8], [46], lat=[46 + 12 / 3600], a=[astronomic], g=[geodetic], zen=[zenith]
    )
    fields = {"AZIMUTH_FIELD": "a", "GEODETIC_AZIMUTH_FIELD": "g", "ZENITH_FIELD": "zen"}
    result = run("astronomicdeflections", INPUT=stations, LATITUDE_FIELD="lat", **fields)
    assert result["eta"][0] == pytest.approx(-20, abs=0.01)
    assert "both azimuths" in refusal("astronomicdeflections", INPUT=stations, AZIMUTH_FIELD="a")
    assert "differ by more" in refusal("astronomicdeflections", INPUT=stations, LATITUDE_FIELD="a")


def test_swiss_datum_to_ed50():
    printed = table("swiss_summits.csv")
    summits = make_points(
        "EPSG:21781", printed["east"], printed["north"], xi=printed["xi"], eta=printed["eta"]
    )
    result = run("transformdeflections", INPUT=summits, TARGET_CRS="EPSG:4230")
    errors = result["xi", "eta"] - [
        printed["xi"] + printed["d_xi_ed50"],
        printed["eta"] + printed["d_eta_ed50"],
    ]
    print(f"\nED50: rms {rms(errors):.3f}″, worst {np.abs(errors).max():.3f}″; {result.notes}")
    assert np.abs(errors).max() <= 0.25
    assert "ED50" in result.outputs["TRANSFORMATION"]
    assert result.layer().crs().authid() == "EPSG:4230"
    assert result.coordinates()[:2, 0] == pytest.approx([7.878, 45.928], abs=0.002)
    same_datum = run("transformdeflections", INPUT=summits, TARGET_CRS="EPSG:4149")
    assert same_datum["xi"] == pytest.approx(printed["xi"], abs=1e-5)
    for unrelated in ("EPSG:4267", "PROJ:+proj=longlat +ellps=intl"):
        assert "ballpark" in refusal("transformdeflections", INPUT=summits, TARGET_CRS=unrelated)


def geoid_points(x, y, noise=0.0, **columns):
    xi, eta = slopes(waves, x, y) + noise
    return make_points(
        CRS, x, y, id=[f"P{index}" for index in range(len(x))], xi=xi, eta=eta, **columns
    )


@pytest.mark.parametrize("job", [{"NETWORK": 2}, {"WEIGHTS": 0}, {"WEIGHTS": 1}])
def test_levelling_error_falls_with_the_square_of_the_spacing(job):
    errors = []
    for count in (11, 21, 41):
        x = np.linspace(-10_000, 10_000, count)
        x, y = (x, 0.6 * x) if "NETWORK" in job else (axis.ravel() for axis in np.meshgrid(x, x))
        result = run("astronomicallevelling", INPUT=geoid_points(x, y), **job)
        errors.append(rms(result["geoid"] - waves(x, y) + waves(x[0], y[0])))
    print(f"\nLevelling {job}: {np.round(np.array(errors) * 1000, 3)} mm")
    assert errors[-1] < 0.0003
    assert np.divide(errors[:-1], errors[1:]) == pytest.approx([4, 4], rel=0.2)


def test_levelling_errors_match_the_scatter():
    x, y = scatter(25, 2, 3000)
    random, errors = np.random.default_rng(0), []
    for _ in range(60):
        result = run(
            "astronomicallevelling", INPUT=geoid_points(x, y, random.normal(0, 0.5, (2, 25)))
        )
        errors.append(
            (result["geoid"] - waves(x, y) + waves(x[0], y[0]))[1:] / result["geoid_sd"][1:]
        )
    assert rms(errors) == pytest.approx(1, abs=0.15)


def test_levelling_along_lines_with_a_loop_and_a_stray_point():
    x, y = np.array([[0, 1000, 1000, 0, 5000], [0, 0, 1000, 1000, 5000]], float)
    points = make_points(CRS, x, y, id=list("ABCDE"), xi=[0.0] * 5, eta=[2.0, 2.0, 0.0, 0.0, 0.0])
    square = QgsGeometry.fromWkt("LineString(0 0, 400 90, 1000 0, 1000 1000, 0 1000, 0 0)")
    outputs = {"SIDES": "TEMPORARY_OUTPUT", "REPORT": "TEMPORARY_OUTPUT"}
    lines = make_layer("LineString", CRS, [square])
    result = run(
        "astronomicallevelling",
        INPUT=points,
        LINES=lines,
        HELD_POINT="B",
        HELD_HEIGHT=50,
        **outputs,
    )
    fall = 2 * 1000 / 206_265
    assert result["geoid"] - 50 == pytest.approx(
        fall * np.array([0.75, 0, 0.25, 0.5, np.nan]), abs=1e-5, nan_ok=True
    )
    assert result.column("SIDES", "residual") == pytest.approx([fall / 4] * 4, abs=1e-5)
    assert "9.7</td>" in result.report
    assert "E: No side joins" in result.warnings
    assert "“Z”" in refusal("astronomicallevelling", INPUT=points, HELD_POINT="Z")
