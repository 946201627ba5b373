"""Tables and point lists as people keep them."""

from pathlib import Path

import numpy as np
import pytest
from support import refusal, run, temporary

NAME = "importobservations"
CASES = Path(__file__).parents[2] / "cases" / "field_books"
US_FOOT = 1200 / 3937


def imported(tmp_path, content, **parameters):
    (tmp_path / "list.txt").write_bytes(content if isinstance(content, bytes) else content.encode())
    return run(NAME, INPUT=tmp_path / "list.txt", **temporary("POINTS"), **parameters)


def case(name, **parameters):
    return run(NAME, INPUT=CASES / name, **temporary("POINTS"), **parameters)


def points(result):
    columns = [result.column("POINTS", name) for name in ("east", "north", "height")]
    return dict(zip(result.column("POINTS", "id"), np.transpose(columns).tolist()))


def test_a_list_without_header_needs_its_order():
    message = refusal(NAME, INPUT=CASES / "no_header.csv")
    assert "order of its columns" in message
    assert "2100.000,1000.000" in message
    expected = {"1": [1000, 2000, 50], "2": [1000, 2100, 51]}
    assert points(case("no_header.csv", COLUMNS="PNEZD")) == expected
    assert "no order" in refusal(NAME, INPUT=CASES / "no_header.csv", COLUMNS="PXYZ")


def test_long_and_short_headers():
    assert points(case("long_headers.csv")) == {"1": [1000, 2000, 50]}
    assert points(case("short_headers.csv"))["PP1"] == [2636115.551, 1160300, 790.453]


def test_quadrant_bearings():
    assert case("quadrant_bearings.csv")["azimuth"] == pytest.approx([315, 227, 133])


def test_fixed_columns_with_a_gap():
    result = case("aligned_blank.txt", ANGLE_UNIT=1)
    expected = np.array([[100, np.nan], [1.5, 1.5]])
    assert result["slope_dist", "inst_h"] == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    ("content", "order"),
    [
        ("1 1000.5 2000.5 50 IRON PIN\n", "PENZD"),
        ("1;2000,5;1000,5;50\n", "pnez"),
        ("1, 2000.5, 1000.5, 50, NAIL, bent\n", "PNEZD"),
        ("1\tNAIL\t1000.5\t7\t2000.5\t50\n", "P,D,E,-,N,Z"),
        ("2000.5 1000.5 50\n", "NEZ"),
        ("P,X,Y,Z\n1,2000.5,1000.5,50\n", "PNEZ"),
        ("N°;X;Y;Altitude\n1;1000,5;2000,5;50\n", ""),
        ("Punkt;Y;X;Höhe\n1;1000,5;2000,5;50\n".encode("cp850"), ""),
        ("Nr;R;H;Z\n1;1000,5;2000,5;50\n", ""),
        ("Pkt.-Nr.;Hochwert [m];Rechtswert [m];Höhe [mm]\n1;2000,5;1000,5;50000\n", ""),
        ("Numéro;Nord;Est;Côte\n1;2000,5;1000,5;50\n".encode("cp1252"), ""),
        ("Point,X (North),Y (East),Elev.\n1,2000.5,1000.5,50\n", ""),
        ("Point ID  Easting (m)  Northing (m)  Height\n1 1000.5 2000.5 50\n", ""),
    ],
)
def test_one_point_in_many_lists(tmp_path, content, order):
    assert points(imported(tmp_path, content, COLUMNS=order)) == {"1": [1000.5, 2000.5, 50]}


def test_x_and_y_are_decided_aloud_or_refused(tmp_path):
    assert "X is read as east" in imported(tmp_path, "id,x,y\n1,10,20\n").warnings
    (tmp_path / "list.txt").write_text("id,y,x\n1,10,20\n")
    assert "COLUMNS" in refusal(NAME, INPUT=tmp_path / "list.txt")


@pytest.mark.parametrize(
    ("content", "order", "size"),
    [
        ("Point,N (US ft),E (US ft),Z\n1,200000,900000,50\n", "", US_FOOT),
        ("id,north_ft,east_ft,height_ft\n1,200000,900000,50\n", "", 0.3048),
        ("P,N,E,Z\n-,[ft],[ft],[ft]\n1,200000,900000,50\n", "", 0.3048),
        ("1,200000,900000,50\n", "PNEZ (US ft)", US_FOOT),
    ],
)
def test_feet(tmp_path, content, order, size):
    found = points(imported(tmp_path, content, COLUMNS=order))["1"]
    assert found == pytest.approx([900000 * size, 200000 * size, 50 * size], abs=1e-6)


@pytest.mark.parametrize("side", "<>")
@pytest.mark.parametrize("order", ["", "PENZD"])
def test_aligned_points_with_blanks_in_names(tmp_path, side, order):
    rows = [
        ("Point", "East", "North", "Height", "Code"),
        ("OLD OAK", "1000.500", "2000.500", "50.000", "IRON PIN"),
        ("BM 1", "1100.500", "2100.500", "", "12"),
        ("7", "", "", "52.0", ""),
    ]
    text = "\n".join("".join(f"{cell:{side}12}" for cell in row) for row in rows[bool(order) :])
    found = points(imported(tmp_path, text, COLUMNS=order))
    assert list(found) == ["OLD OAK", "BM 1", "7"]
    expected = [[1000.5, 2000.5, 50], [1100.5, 2100.5, np.nan], [np.nan, np.nan, 52]]
    np.testing.assert_array_equal(list(found.values()), expected)


def test_german_sights_with_units_in_the_header(tmp_path):
    text = "Standpunkt;Zielpunkt;Hz [gon];Schrägdistanz [m];Zielhöhe [mm]\nA;B;50,5;100,25;1800\n"
    result = imported(tmp_path, text)
    assert result["direction", "slope_dist", "target_h"].ravel() == pytest.approx(
        [50.5, 100.25, 1.8]
    )


def test_a_row_that_is_switched_off_stays_so(tmp_path):
    text = "station,target,slope_dist,use\nA,B,10,no\nA,C,20,yes\n"
    assert list(imported(tmp_path, text)["use"]) == [0, 1]


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("", "PNEZD"),
        ("Point,N (ft),E (ft),Z (ft),Code\n", ""),
        ("Point,North,East,Height,Code\n", ""),
    ],
)
def test_a_list_is_in_the_feet_of_its_crs(tmp_path, header, columns):
    path = tmp_path / "points.csv"
    path.write_text(f"{header}1,200000.25,987654.321,100,IRON PIN\n2,200100.5,987700,90,TREE\n")
    result = run(
        "importobservations",
        INPUT=path,
        CRS="EPSG:2263",
        COLUMNS=columns,
        POINTS="TEMPORARY_OUTPUT",
    )
    assert result.column("POINTS", "east")[0] == pytest.approx(987654.321, abs=1e-6)
    assert result.column("POINTS", "height")[0] == pytest.approx(100 * 1200 / 3937, abs=1e-7)
    assert list(result.column("POINTS", "description")) == ["IRON PIN", "TREE"]
