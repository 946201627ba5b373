"""GSI and RW5 files of real crews, imported and then computed."""

from pathlib import Path

import numpy as np
import pytest
from support import run, temporary

from plumbline.geodesy.adjustment import Model

CASES = Path(__file__).parents[2] / "cases" / "field_books"


def imported(name, **parameters):
    return run("importobservations", INPUT=CASES / name, **temporary("POINTS"), **parameters)


def computed(algorithm, name, control=None, **parameters):
    book = imported(name, **({"CONTROL": imported(control).layer("POINTS")} if control else {}))
    return run(algorithm, OBSERVATIONS=book.layer(), POINTS=book.layer("POINTS"), **parameters)


def point(result, name, axes=("east", "north"), output="OUTPUT"):
    row = list(result.column(output, "id")).index(name)
    return [result.column(output, axis)[row] for axis in axes]


def ends(book):
    return [f"{station}-{target}" for station, target in zip(book["station"], book["target"])]


@pytest.mark.parametrize("suffix", ["gsi", "rw5"])
def test_computed_coordinates_do_not_replace_the_control(suffix):
    result = computed("computetraverse", f"control_overwritten.{suffix}", ROUTE="OAK, T1, ASH")
    assert result.outputs["LINEAR_MISCLOSURE"] == pytest.approx(0.25, abs=1e-3)


@pytest.mark.parametrize(
    ("name", "control", "route", "expected"),
    [
        ("zero_coordinates.gsi", None, "OAK, T1", [1100, 2000]),
        ("assumed_azimuth.rw5", "assumed_azimuth_control.csv", "OAK, T1", [1080, 1940]),
        ("backsight_check.rw5", None, "OAK, T1", [1200, 2000]),
        ("azimuth_mode.rw5", None, "OAK, T1, T2", [1100, 1950]),
    ],
)
def test_the_end_of_a_traverse(name, control, route, expected):
    result = computed("computetraverse", name, control, ROUTE=route)
    assert point(result, route[-2:]) == pytest.approx(expected, abs=1e-3)


def test_a_backsight_check_that_fails_is_reported():
    assert "ELM" in imported("backsight_check.rw5").warnings


def test_a_backsight_known_by_its_azimuth_alone():
    result = computed("adjustnetwork", "azimuth_mark.rw5", MODEL=Model.PLANE.value)
    assert point(result, "T1") == pytest.approx([1100, 2000], abs=1e-3)


@pytest.mark.parametrize(
    ("name", "control", "end", "height"),
    [
        ("level.gsi", None, "BM2", 102.5),
        ("inverted_staff.gsi", None, "ROOF", 102.7),
        ("zero_height_dif.gsi", "oak_and_elm.csv", "T1", 54),
    ],
)
def test_heights(name, control, end, height):
    result = computed("adjustnetwork", name, control, MODEL=Model.HEIGHTS.value)
    assert point(result, end, ["height"]) == pytest.approx([height], abs=1e-4)


@pytest.mark.parametrize(
    ("name", "sights"),
    [
        ("code_stone.gsi", "OAK-ELM OAK-P1 OAK-P2"),
        ("station_in_81.gsi", "OAK-ELM OAK-T1"),
        ("word_16.gsi", "OAK-ELM OAK-T1 T1-OAK T1-T2"),
        ("short_word.gsi", "OAK-ELM"),
        ("three_digit_words.gsi", "OAK-ELM OAK-T1"),
        ("tds_records.rw5", "OAK-ELM OAK-T1 OAK-T2"),
    ],
)
def test_which_sights_there_are(name, sights):
    book = imported(name)
    assert ends(book) == sights.split()
    assert "not understood" not in book.warnings


@pytest.mark.parametrize(
    ("name", "target", "values"),
    [
        ("deleted_point.rw5", "T1", {"direction": 90, "slope_dist": 100}),
        ("word_44.gsi", "T1", {"inst_h": 1.5, "target_h": 1.8}),
        ("sixty_seconds.gsi", "ELM", {"direction": 12.1502}),
        ("tds_records.rw5", "T1", {"target_h": 1.7}),
    ],
)
def test_the_values_of_a_sight(name, target, values):
    book = imported(name)
    (row,) = np.flatnonzero(np.array(book["target"]) == target)
    assert {column: book[column][row] for column in values} == pytest.approx(values, abs=1e-7)


@pytest.mark.parametrize(
    ("name", "mark", "expected"),
    [
        ("station_in_81.gsi", "OAK", [1000, 2000, 50]),
        ("station_in_81.gsi", "PIN", [1010, 2010, 51]),
        ("short_word.gsi", "OAK", [1000, 2000, 50]),
        ("gnss_and_resection.rw5", "ELM", [1000, 2100, 50]),
        ("gnss_and_resection.rw5", "ASH", [1100, 2000, 50]),
    ],
)
def test_the_coordinates_of_a_point(name, mark, expected):
    assert point(imported(name), mark, ("east", "north", "height"), "POINTS") == expected


def test_the_readings_of_a_resection_are_sights():
    book = imported("gnss_and_resection.rw5")
    assert ends(book)[:2] == ["FREE-ELM", "FREE-ASH"]
    assert book["direction"][:2] == pytest.approx([10, 100])


def test_gsi_feet_are_those_of_the_crs():
    book = imported("us_feet.gsi", CRS="EPSG:2263")
    assert point(book, "OAK", ["east"], "POINTS") == pytest.approx([987654.321], abs=1e-4)
