"""Deflections from astronomic latitudes, longitudes and azimuths."""

import numpy as np
import pytest
from oracles import World
from support import make_points, refusal, run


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
