"""JobXML, SDR, M5 and Nikon RAW.

The samples show one scene: from A (1000, 2000, 100), oriented on B, to P (1040, 1970, 103).
"""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from known_values import reference

from plumbline.geodesy import InputError
from plumbline.geodesy.formats._field_book import Origin
from plumbline.geodesy.formats._field_books import read_field_book

CASES = Path(__file__).parents[2] / "cases" / "field_books"
AXES = ("east", "north", "height")


def sample(name, *changes):
    text = (CASES / name).read_text()
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return read_field_book(text.encode())


def real(name):
    data = Path(reference(f"field_books/{name}")).read_bytes()
    return read_field_book(data), data.decode("latin-1").split("\n")


def place(book, name):
    return np.array([book.points[name][axis] for axis in AXES])


def shots(book, target=None):
    return [row for row in book.sights if "zenith" in row and target in (None, row["target"])]


def reported(book):
    return {remark.values.get("line") for remark in book.remarks}


def polar(book, sight):
    """The target's place in a flat frame, oriented by the set-up's own azimuth."""
    setup = [row for row in book.sights if row["setup"] == sight["setup"]]
    aim = next(row for row in setup if "azimuth" in row)
    zeros = [
        row["direction"] for row in setup if "direction" in row and row["target"] == aim["target"]
    ]
    zero = zeros[0] + np.mean([math.remainder(other - zeros[0], math.pi) for other in zeros])
    azimuth, zenith = sight["direction"] - zero + aim["azimuth"], sight["zenith"]
    ray = [
        math.sin(zenith) * math.sin(azimuth),
        math.sin(zenith) * math.cos(azimuth),
        math.cos(zenith),
    ]
    heights = [0, 0, sight["inst_h"] - sight["target_h"]]
    return place(book, sight["station"]) + sight["slope_dist"] * np.array(ray) + heights


@pytest.mark.parametrize(
    ("name", "backsight", "target", "count", "left_out"),
    [
        ("trimble.jxl", "B", "P", 2, {5, 11, 14}),
        ("sokkia_33.sdr", "B", "P", 2, {11}),
        ("sokkia_20.sdr", "2", "3", 1, set()),  # gon, US feet, EN, left angles, from the horizon
        ("zeiss.m5", "B", "P", 1, set()),
        ("nikon.raw", "B", "P", 1, {12}),
    ],
)
def test_the_scene_comes_out(name, backsight, target, count, left_out):
    book = sample(name)
    found = [polar(book, sight) for sight in shots(book, target)]
    assert found == [pytest.approx([1040, 1970, 103], abs=2e-4)] * count
    assert place(book, backsight) == pytest.approx([1060, 2080, 101], abs=1e-4)
    assert book.points[backsight]["origin"] is (Origin.GNSS if "jxl" in name else Origin.GIVEN)
    assert book.points.get(target, {}).get("origin") in (None, Origin.COMPUTED)
    assert reported(book) - {None} == left_out


@pytest.mark.parametrize(
    ("name", "change", "distance"),
    [
        (
            "trimble.jxl",
            ("</PPM>", "</PPM><ApplyPPMToRawDistances>false</ApplyPPMToRawDistances>"),
            50.1063,
        ),
        ("sokkia_33.sdr", ("03NM", "05NM900.0           35.0\n03NM"), 50.1088),
        ("sokkia_33.sdr", ("121111\n", "122111\n05NM900.0           35.0\n"), 50.1112),
        ("nikon.raw", ("Metres", "Feet"), 50.1088 * 0.3048),
        ("zeiss.m5", ("50.1088 m ", "50.1088 ft"), 50.1088 * 0.3048),
    ],
)
def test_settings_that_change_a_distance(name, change, distance):
    assert shots(sample(name, change), "P")[0]["slope_dist"] == pytest.approx(distance, abs=1e-4)


@pytest.mark.parametrize(("unit", "circle"), [("Gons", 400), ("Mils", 6400), ("Dec.Degrees", 360)])
def test_nikon_angle_units_and_south_azimuths(unit, circle):
    book = sample("nikon.raw", ("DDDMMSS", unit), ("North", "South"))
    assert book.sights[0]["azimuth"] == pytest.approx(36.52116 * math.tau / circle + math.pi)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("sokkia_33.sdr", [("113111", "113121")]),
        ("zeiss.m5", [("|Y ", "|y "), ("|X ", "|Y "), ("|y ", "|X ")]),
    ],
)
def test_azimuths_show_exchanged_axes(name, changes):
    book = sample(name, *changes)
    assert place(book, "A") == pytest.approx([1000, 2000, 100])
    assert any("other way round" in str(remark) for remark in book.remarks)


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("trimble.jxl", ("<TargetID>6", "<TargetID>66")),
        ("sokkia_33.sdr", ("03NM1.800", "03NM1.8x0")),
        ("zeiss.m5", ("1.8000 m", "1.8000 q")),
        ("nikon.raw", ("Metres", "Rods")),
    ],
)
def test_a_damaged_setting_stops_the_import(name, change):
    with pytest.raises(InputError, match="is damaged"):
        sample(name, change)


@pytest.mark.parametrize("changes", [[], [("|Rb", "|Lr"), ("|Rf", "|Lv"), ("|HD", "|E ")]])
def test_a_dini_line(changes):
    book = sample("dini.dat", *changes)
    assert [(row["station"], row["target"]) for row in book.sights] == [
        *[("BM1", "T1")] * 2,
        ("BM1", "ROOF"),
        *[("T1", "BM2")] * 2,
    ]
    rises = [row["height_dif"] for row in book.sights]
    assert rises == pytest.approx([0.3001, 0.2999, 3.5001, -0.5, -0.5])
    given = {n: p["height"] for n, p in book.points.items() if p["height_origin"] is Origin.GIVEN}
    assert given == {"BM1": 100, "BM2": 99.802}
    assert reported(book) == {3}


@pytest.mark.parametrize(
    "name",
    [
        "access.jxl",
        "20151130.sdr",
        "example.sdr",
        "focus6.sdr",
        "180416-1.m5",
        "180416-4.m5",
        "051012-1.RAW",
        "nikon_dtm.raw",
        "nikon_v200.raw",
    ],
)
def test_every_real_measurement_is_a_sight_or_is_reported(name):
    book, lines = real(name)
    measurement = re.compile(r"^(09|13F1|\*?SS|F1)|\|Hz |<PointRecord|MSR")
    measured = {number for number, line in enumerate(lines, 1) if measurement.search(line)}
    assert measured
    assert measured <= {row["line"] for row in book.sights} | reported(book)
    assert not any("not understood" in str(remark) for remark in book.remarks)


@pytest.mark.parametrize(("name", "count"), [("sokkia.sdr", 13), ("points_only.jxl", 46)])
def test_real_files_of_points(name, count):
    assert sum("east" in point for point in real(name)[0].points.values()) == count


@pytest.mark.parametrize("name", ["180416-1.m5", "180416-4.m5"])
def test_the_m3s_own_coordinates(name):
    book, lines = real(name)
    misses = [abs(polar(book, row) - row["at"]).max() for row in book.sights if "at" in row]
    assert len(misses) == sum("|SD" in line for line in lines)
    assert max(misses) < 0.001
    assert len({row["inst_h"] for row in shots(book)}) == 1  # typed in after the backsight


def test_jobxml_against_the_same_sights_for_starnet():
    book, _ = real("access.jxl")
    expected = [
        line.split()
        for line in Path(reference("field_books/access_expected.txt")).read_text().splitlines()
        if line[:2] == "DM"
    ]
    assert len(expected) == 18
    for words, row in zip(expected, shots(book)[2:]):
        degrees, minutes, seconds = map(float, words[4].split("-"))
        assert row["slope_dist"] == pytest.approx(float(words[3]), abs=1e-4)
        assert math.degrees(row["zenith"]) * 3600 == pytest.approx(
            degrees * 3600 + minutes * 60 + seconds, abs=0.01
        )
        assert f"{row['inst_h']:.3f}/{row['target_h']:.3f}" == words[5]
    for name in ("101", "102", "200"):
        mean = np.mean([polar(book, row) for row in shots(book, name)], axis=0)
        assert mean == pytest.approx(place(book, name), abs=0.002)


def test_a_nikon_resection_in_sdr_is_no_control_and_keeps_its_sights():
    book, _ = real("focus6.sdr")
    assert book.points["202"]["origin"] is Origin.COMPUTED
    sights = [row for row in book.sights if "horiz_dist" in row]
    assert [row["target"] for row in sights] == ["101", "102"]
    for row in sights:
        apart = math.dist(place(book, "202")[:2], place(book, row["target"])[:2])
        assert row["horiz_dist"] == pytest.approx(apart, abs=0.003)  # its own residuals are 2 mm


def test_sdr_backsights_miss_by_what_the_instrument_noted():
    book, lines = real("example.sdr")
    noted = [float(line.split()[-1]) for line in lines if "EDM tol" in line]
    checks = [row for row in shots(book) if "slope_dist" in row][1:]
    misses = [math.hypot(*(polar(book, row) - place(book, row["target"]))[:2]) for row in checks]
    assert misses == pytest.approx(noted, abs=0.001)


def test_nikons_own_coordinates_before_a_target_height_was_changed():
    book, lines = real("nikon_v200.raw")
    noted = re.findall(r"OLD=(\d+) X(\S+) Y(\S+) Z(\S+)", "\n".join(lines))
    assert len(noted) == 3
    for name, north, east, height in noted:
        found = polar(book, {**shots(book, name)[0], "target_h": 1.5})
        assert found == pytest.approx([float(east), float(north), float(height)], abs=0.001)
