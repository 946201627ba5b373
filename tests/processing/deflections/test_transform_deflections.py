"""Deflections carried from one datum to another."""

import numpy as np
import pytest
from support import make_points, refusal, rms, run, table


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


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude"),
    [(4284, 100, 55), (4267, -150, 62), (4230, 33, 39), (4720, 178, -17.8), (4301, 138, 36)],
)
def test_one_point_takes_the_transformation_of_its_own_country(crs, longitude, latitude):
    def transformed(east, north):
        zeros = [0.0] * len(east)
        places = np.add(longitude, east), np.add(latitude, north)
        points = make_points(f"EPSG:{crs}", *places, xi=zeros, eta=zeros)
        return run("transformdeflections", INPUT=points, TARGET_CRS="EPSG:4326")

    spread = transformed([0, 0.1], [0, 0.1])
    for result in (transformed([0], [0]), transformed([0, 0], [0, 0.1])):
        assert result.outputs["TRANSFORMATION"] == spread.outputs["TRANSFORMATION"]
        assert result["xi", "eta"][:, 0] == pytest.approx(spread["xi", "eta"][:, 0])
        assert "area of use" not in result.warnings


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude"),
    [(4720, [179.9, -179.9], [-16.8, -16.7]), (4230, [-4, 9], [40, 56])],
)
def test_the_transformation_holds_all_points_if_one_does(crs, longitude, latitude):
    points = make_points(f"EPSG:{crs}", longitude, latitude, xi=[0.0, 0], eta=[0.0, 0])
    result = run("transformdeflections", INPUT=points, TARGET_CRS="EPSG:4326")
    assert "area of use" not in result.warnings


def test_transforming_renames_the_datum():
    values = {"xi": [1.0], "eta": [2.0], "ref_datum": ["CH1903+"]}
    points = make_points("EPSG:2056", [2_640_000], [1_160_000], **values)
    result = run("transformdeflections", INPUT=points, TARGET_CRS="EPSG:4326")
    assert result["ref_datum"].tolist() == ["WGS 84"]


def test_an_island_within_the_mainlands_box_takes_its_own_transformation():
    sardinia = make_points("EPSG:4265", [9.1], [40.0], xi=[0.0], eta=[0.0])
    result = run("transformdeflections", INPUT=sardinia, TARGET_CRS="EPSG:4326")
    assert result.outputs["TRANSFORMATION"] == "Monte Mario to WGS 84 (2)"  # EPSG's for Sardinia
