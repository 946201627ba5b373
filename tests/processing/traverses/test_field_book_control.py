"""What of a field book is control, what orients it, and which rows are used."""

from pathlib import Path

import numpy as np
import pytest
from support import make_points, make_table, reference, run, save, temporary

CASES = Path(__file__).parents[2] / "cases" / "field_books"
BOTH = [("computetraverse", {}), ("adjustnetwork", {"MODEL": 1})]


def imported(name, **parameters):
    return run("importobservations", INPUT=CASES / name, **temporary("POINTS"), **parameters)


def tables(book):
    return {"OBSERVATIONS": book.layer("OUTPUT"), "POINTS": book.layer("POINTS")}


def place(result, name, output="OUTPUT"):
    row = list(result.column(output, "id")).index(name)
    return [result.column(output, axis)[row] for axis in ("east", "north")]


def by_id(book, column):
    return dict(zip(book.column("POINTS", "id"), book.column("POINTS", column)))


@pytest.mark.parametrize("suffix", ["gsi", "rw5"])
def test_computed_coordinates_do_not_hide_the_misclosure(suffix):
    book = imported(f"control_overwritten.{suffix}")
    assert [by_id(book, "origin")[name] for name in ("ASH", "T1")] == ["given", "computed"]
    result = run("computetraverse", **tables(book), ROUTE="OAK, T1, ASH")
    assert result.outputs["LINEAR_MISCLOSURE"] == pytest.approx(0.25, abs=1e-4)


@pytest.mark.parametrize(("algorithm", "settings"), BOTH)
@pytest.mark.parametrize(
    ("name", "point", "expected"),
    [
        ("backsight_check.rw5", "T1", [1200, 2000]),
        ("azimuth_mark.rw5", "T1", [1100, 2000]),
        ("azimuth_mode.rw5", "T2", [1100, 1950]),
        ("assumed_azimuth.rw5", "T1", [5100, 5000]),
    ],
)
def test_what_orients_a_field_book(algorithm, settings, name, point, expected):
    book = imported(name)
    route = {"ROUTE": "OAK T1" + " T2" * (point == "T2")}
    result = run(algorithm, **tables(book), **(settings or route))
    assert place(result, point) == pytest.approx(expected, abs=1e-3)
    assert ("check on ELM" in book.warnings) == (name == "backsight_check.rw5")


@pytest.mark.parametrize(("algorithm", "settings"), BOTH)
@pytest.mark.parametrize(
    ("name", "point", "expected"),
    [("assumed_azimuth.rw5", "T1", [1080, 1940]), ("azimuth_mode.rw5", "T2", [1050, 1900])],
)
def test_the_control_beats_an_assumed_azimuth(algorithm, settings, name, point, expected):
    control = str(CASES / "assumed_azimuth_control.csv")
    route = {"ROUTE": "OAK T1" + " T2" * (point == "T2")}
    for given in (
        tables(imported(name, CONTROL=control)),
        {**tables(imported(name)), "POINTS": control},
    ):
        assert place(run(algorithm, **given, **(settings or route)), point) == pytest.approx(
            expected, abs=1e-3
        )


def test_the_model_takes_control():
    result = run(
        "fieldbooktonetwork",
        INPUT=CASES / "assumed_azimuth.rw5",
        CONTROL=str(CASES / "assumed_azimuth_control.csv"),
        MODEL=1,
        **{"network:Adjusted points": "TEMPORARY_OUTPUT"},
    )
    assert place(result, "T1", "network:Adjusted points") == pytest.approx([1080, 1940], abs=1e-3)


def test_points_in_the_fields_frame_do_not_stay_control():
    control = make_points("EPSG:4326", [9.0, 9.0], [0.0, 0.0009], z=[50, 50], id=["OAK", "ELM"])
    book = imported("control_overwritten.rw5", CONTROL=control, CRS="EPSG:32632")
    assert place(book, "OAK", "POINTS") == pytest.approx([500_000, 0], abs=1e-3)
    assert np.isnan([place(book, name, "POINTS") for name in ("ASH", "T1")]).all()
    assert by_id(book, "fixed")["ASH"] == "h"
    assert "moves OAK" in book.warnings
    assert "ASH, T1 are left out" in book.warnings


def test_one_corrected_point_leaves_the_others():
    control = make_table(id=["ASH"], east=[1200.2], north=[2000.0], height=[50.0])
    book = imported("control_overwritten.rw5", CONTROL=control)
    result = run("computetraverse", **tables(book), ROUTE="OAK, T1, ASH")
    assert result.outputs["LINEAR_MISCLOSURE"] == pytest.approx(0.05, abs=1e-4)
    assert "moves ASH by 0.200 m" in book.warnings


def test_computed_points_are_not_known_where_none_is_marked():
    points = make_table(
        id=["ELM", "OAK", "ASH"],
        east=[1000.0, 1000, 1200],
        north=[2100.0, 2000, 2000],
        origin=["given", "given", "computed"],
    )
    given = {**tables(imported("control_overwritten.rw5")), "POINTS": points}
    result = run("computetraverse", **given, ROUTE="OAK, T1, ASH")
    assert place(result, "ASH") == pytest.approx([1200.25, 2000], abs=1e-3)


@pytest.mark.parametrize("crs", ["EPSG:2263", "EPSG:2222"])
def test_feet_come_out_exactly(crs):
    assert place(imported("us_feet.gsi", CRS=crs), "OAK", "POINTS") == [987654.321, 200000]


@pytest.mark.parametrize(
    ("name", "target", "direction", "odd"),
    [("repointed.csv", "ASH", 100, "SPIRE"), ("first_reading_wrong.csv", "YEW", 63.25, "YEW")],
)
def test_an_odd_reading_stays_in_the_table(name, target, direction, odd):
    book = imported(name)
    used = book["use"] == 1
    assert book["direction"][used & (book["target"] == target)] == pytest.approx([direction])
    assert list(book["target"][~used]) == [odd]
    assert odd in book.warnings


@pytest.mark.parametrize("no", [0, "no", "FALSE", "0.0"])
def test_every_algorithm_honours_use(no):
    points = make_points(
        "EPSG:32632",
        [5e5, 5e5],
        [5e6, 5e6 + 100],
        id=["A", "B"],
        height=[0.0, 0.0],
        fixed=["enh", "enh"],
        xi=[5.0, 5.0],
        eta=[5.0, 5.0],
    )
    columns = {
        "station": ["A"] * 3,
        "target": ["B", "C", "C"],
        "direction": [0.0, 130.0, 100.0],
        "zenith": [100.0, 80.0, 99.0],
        "slope_dist": [100.04, 70.0, 50.0],
        "unit": ["gon"] * 3,
    }
    flagged = make_table(**columns, use=[None, no, 1 if no == 0 else "yes"])
    clean = make_table(**{name: values[::2] for name, values in columns.items()})
    for algorithm, settings in (
        ("computetraverse", {"ROUTE": "A C"}),
        ("adjustnetwork", {}),
        ("trigonometricheights", {}),
    ):
        got, expected = (
            run(algorithm, OBSERVATIONS=table, POINTS=points, **settings)
            for table in (flagged, clean)
        )
        assert [f.attributes() for f in got.layer("OUTPUT").getFeatures()] == [
            f.attributes() for f in expected.layer("OUTPUT").getFeatures()
        ]
    got, expected = (
        run("reduceobservations", OBSERVATIONS=table, POINTS=points) for table in (flagged, clean)
    )
    assert got["zenith"] == pytest.approx(np.insert(expected["zenith"], 1, 80), abs=1e-9)
    assert list(got["reduced"]) == [1, 0, 1]


def test_a_correlated_group_survives_an_unused_row():
    points = make_table(id=["A"], height=[0.0], fixed=["h"])
    table = make_table(
        station=["A"] * 3,
        target=["B"] * 3,
        height_dif=[1.0, 5.0, 1.01],
        dh_sd=[0.01, 0.01, 0.02],
        corr_group=["g"] * 3,
        corr=["", "0.1", "0.25 0.3"],
        use=[1, 0, 1],
    )
    weights = np.linalg.solve([[1, 0.5], [0.5, 4]], [1, 1])
    result = run("adjustnetwork", OBSERVATIONS=table, POINTS=points, MODEL=0)
    assert result["height"][1] == pytest.approx(weights @ [1, 1.01] / weights.sum(), abs=1e-7)


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_spreadsheet_is_told_by_content(tmp_path, suffix):
    table = make_table(station=["A"], target=["B"], slope_dist=[12.5])
    path = Path(save(table, tmp_path / f"book.{suffix}")).rename(tmp_path / "book.dat")
    assert list(run("importobservations", INPUT=path)["slope_dist"]) == [12.5]


def test_all_reference_field_books_import():
    folder = Path(reference("field_books/network.GSI")).parent
    books = [path for path in folder.iterdir() if path.suffix not in (".txt", ".msr")]
    assert len(books) >= 22
    for path in books:
        result = run("importobservations", INPUT=path, **temporary("POINTS"))
        assert result.layer("POINTS").featureCount(), path.name
