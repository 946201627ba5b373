"""Field books read into an observation table."""

import math
from pathlib import Path

import numpy as np
import pytest
from builders.field_books import CSV, GAMA, GSI, RW5
from support import make_table, reference, refusal, run, save, temporary

from plumbline.geodesy.formats._angles import AngleUnit, parse_angle

NAME = "importobservations"


def imported(tmp_path, content, name="book.txt", **parameters):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return run(NAME, INPUT=tmp_path / name, **temporary("POINTS"), **parameters)


def rows(result, output="OUTPUT"):
    names = [name for name in result.layer(output).fields().names() if name != "line"]
    return [[feature[name] for name in names] for feature in result.layer(output).getFeatures()]


def test_faces_are_averaged_across_zero_and_ids_stay_text(tmp_path):
    result = imported(tmp_path, CSV)
    assert (list(result["station"]), list(result["target"])) == (["007", "007"], ["Säntis", "7"])
    expected = [[0.001, 120.001], [98.499, 100.998], [1250.1235, 80.501], [2, 2]]
    assert result["direction", "zenith", "slope_dist", "count"] == pytest.approx(
        np.array(expected), abs=1e-9
    )
    assert list(result.column("POINTS", "id")) == ["007", "Säntis", "7"]
    assert list(imported(tmp_path, CSV, AVERAGE=False)["zenith"]) == [98.5, 101, 299.004, 301.502]


def test_rounds_with_a_turned_circle_and_their_scatter(tmp_path):
    text = "station target direction\nA B 0\nA C 50.0000\nA B 100\nA C 150.0020\nA C 350.0010\nA B 300\n"
    result = imported(tmp_path, text, ANGLE_UNIT=1)
    assert result["direction"] == pytest.approx([0, 50.001])
    assert result["dir_scat"] == pytest.approx([0, 2**0.5 * 3.24], abs=1e-6)


@pytest.mark.parametrize(
    "saved",
    [
        CSV.encode("utf-8-sig"),
        CSV.encode("utf-16"),
        CSV.encode("utf-16-be"),
        CSV.encode("cp1252"),
        CSV.replace(",", ";").replace(".", ","),
        CSV.replace(",", "\t").replace("\n", "\r\n"),
        CSV.replace("\n", "\r"),
        "Survey 2026, page 1\n\n" + CSV.replace("\n", "\n,,,\n\n"),
        CSV.replace("station,target", " STATION , Target ").replace("slope_dist", "Slope Dist"),
        CSV.replace("1250.1234", '"1,250.1234"').replace("80.5,", '" 80.5 ",'),
    ],
)
def test_a_table_as_people_save_it(tmp_path, saved):
    assert rows(imported(tmp_path, saved)) == rows(imported(tmp_path, CSV))


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_spreadsheets(tmp_path, suffix):
    header, *lines = (line.split(",") for line in CSV.splitlines())
    columns = {
        name: values if name in ("station", "target", "unit") else list(map(float, values))
        for name, *values in zip(header, *lines)
    }
    result = run(NAME, INPUT=save(make_table(**columns), tmp_path / f"book.{suffix}"))
    assert rows(result) == rows(imported(tmp_path, CSV))


def test_gsi_setups_and_units(tmp_path):
    result = imported(tmp_path, GSI)
    assert list(zip(result["station"], result["target"], result["unit"])) == [
        ("A", "B", "dms"),
        ("A", "C", "dms"),
        ("B", "A", "dms"),
    ]
    expected = [[359.59595, 90.3, 10.3], [90, 85.303, 90], [30.48, np.nan, 30.48], [1.5, 1.5, 1.62]]
    assert result["direction", "zenith", "slope_dist", "inst_h"] == pytest.approx(
        np.array(expected), nan_ok=True, abs=1e-9
    )
    assert [
        result.column("POINTS", name)[2] for name in ("east", "north", "height")
    ] == pytest.approx([1000, -2000, np.nan], nan_ok=True)
    assert not result.warnings


def test_rw5_angles_and_feet(tmp_path):
    result = imported(tmp_path, RW5, CRS="EPSG:2222")
    assert list(result["target"]) == ["9", "2", "3", "9"]
    expected = [
        [np.nan, 270, np.nan, 0],
        [10.3, np.nan, 225.3, np.nan],
        [np.nan, 90.12, np.nan, np.nan],
    ]
    assert result["direction", "azimuth", "zenith"] == pytest.approx(
        np.array(expected), nan_ok=True
    )
    assert [result["slope_dist"][1], result["height_dif"][2]] == pytest.approx([30.48, 0.3048])
    assert [result.column("POINTS", name)[0] for name in ("east", "height")] == pytest.approx(
        [2000, 30.48]
    )


def test_gama_axes_handedness_and_default_errors(tmp_path):
    result = imported(tmp_path, GAMA)
    assert result["direction"][:2] == pytest.approx([350, 0.2 / 0.9])
    assert [*result["dir_sd"][:2], result["dist_sd"][2], result["dh_sd"][3]] == pytest.approx(
        [3.24, 2, 0.017, 0.012]
    )
    assert rows(result, "POINTS")[0] == ["007", -20, -10, 5, "en", "h", "given"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "none of the formats"),
        ("station,target,direction\n", "no sights"),
        ("station,target,direction\nA,B,1\n", "Line 2 states no known angle unit"),
        ('station,target,slope_dist,inst_h\nA,B,"1,234",1.5\n', "decimals or thousands"),
        (GSI.replace("+00001500", "+0000x500"), "Line 1 is damaged"),
        (RW5.replace("MO,", "--"), "unit of length"),
        (GAMA.replace("<distance", "<warp"), "Line 9: the element <warp>"),
        (GAMA.replace('val="50"', 'val="fifty"'), "Line 7"),
        (GAMA[:-30], "XML is damaged"),
        (
            GAMA.replace("<gama-local>", '<!DOCTYPE a [<!ENTITY b "c">]><gama-local>'),
            "entity declarations",
        ),
    ],
)
def test_refusals(tmp_path, content, cause):
    (tmp_path / "book.txt").write_text(content)
    assert cause in refusal(NAME, INPUT=tmp_path / "book.txt")


@pytest.mark.parametrize(
    ("content", "line"),
    [
        (CSV + "007,8,12x,,,,gon\n", 6),
        (GSI + "110007+0000000D 21.324+0006\n", 7),
        (RW5 + "GPS,PN5,LA1\n", 9),
    ],
)
def test_a_record_that_is_not_understood_is_reported(tmp_path, content, line):
    assert f"Line {line} is not understood" in imported(tmp_path, content).warnings


@pytest.mark.parametrize(
    ("name", "sights", "setups"),
    [
        ("network.GSI", 1400, 22),
        ("gsisample.gsi", 142, 5),
        ("leica_gsi8_ertola.gsi", 694, 4),
        ("tps_data.gsi", 7, 1),
        ("coords.gsi", 0, 0),
        ("Trav_19leg.rw5", 424, 81),
    ],
)
def test_every_reference_field_book(name, sights, setups):
    path = reference(f"field_books/{name}")
    result = run(NAME, INPUT=path, AVERAGE=False)
    assert (len(result["setup"]), len(set(result["setup"]))) == (sights, setups)
    assert "not understood" not in result.warnings
    assert ("points only" in run(NAME, INPUT=path).warnings) == (sights == 0)
    if name == "tps_data.gsi":  # one target, measured anew in every unit: within 1″ and 0.1 mm
        assert np.ptp(result["direction", "zenith", "slope_dist"][:, :5], axis=1).max() < 1e-4


def test_the_set_means_beside_gsisample():
    result = run(NAME, INPUT=reference("field_books/gsisample.gsi"))
    row_of = {pair: row for row, pair in enumerate(zip(result["station"], result["target"]))}
    lines = Path(reference("field_books/gsisample_noconfig.msr")).read_text().splitlines()[1:]
    for line in lines:
        station = line[2:22].strip() or station  # noqa: F821 (a set of directions names it once)
        row = row_of[station, line[22:42].strip() or line[42:62].strip()]
        if line[0] == "S":
            assert result["slope_dist"][row] == pytest.approx(float(line[62:76]), abs=1e-4)
        else:
            mean = parse_angle(
                result[{"D": "direction", "V": "zenith"}[line[0]]][row], AngleUnit.PACKED
            )
            degrees, minutes, seconds = map(float, line[76:90].split())
            assert math.degrees(mean) * 3600 == pytest.approx(
                degrees * 3600 + minutes * 60 + seconds, abs=0.001
            )
    assert len(lines) == 3 * len(row_of)


AT_A = "84..10+00100000 85..10+00200000 86..10+00010000 88..10+00001500"
AT_B = "84..10+00170711 85..10+00270711 86..10+00010000 88..10+00001600"
ANGLES = "21.322+05000000 22.322+10000000"
SHOT = f"{ANGLES} 31..00+00100000"
B_AS_TARGET = "81..10+00170711 82..10+00270711 83..10+00010000"


@pytest.mark.parametrize(
    ("lines", "stations"),
    [
        ([("B", SHOT), ("B", f"{ANGLES} {AT_B}"), ("C", SHOT)], ["A", "B"]),
        ([("B", f"{SHOT} {AT_A}"), ("C", f"{ANGLES} {AT_A}")], ["A", "A"]),
        ([("B", f"{SHOT} {B_AS_TARGET} {AT_A}"), ("C", f"{ANGLES} {AT_B}")], ["A", "B"]),
        ([("B", f"{SHOT} {AT_A}"), ("C", f"{ANGLES} {AT_B}")], ["A", "STATION3"]),
    ],
)
def test_gsi_follows_the_stations_coordinates(tmp_path, lines, stations):
    path = tmp_path / "book.gsi"
    path.write_text(
        "".join(f"110001+{name:0>8} {words}\n" for name, words in [("A", AT_A), *lines])
    )
    result = run("importobservations", INPUT=str(path))
    assert list(result["station"]) == stations
    assert list(result["target"]) == ["B", "C"]
    assert ("coordinates change" in result.warnings) == (stations[1] != "A")
