"""Leica GSI and RW5, record by record and against the instruments' own results."""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from known_values import reference

from plumbline.geodesy.formats import read_field_book
from plumbline.geodesy.formats._field_book import Origin
from plumbline.geodesy.formats._gsi import read_gsi

US_FOOT = 1200 / 3937
JOB = "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0\nOC,OPA,N 0,E 0,EL5\nLS,HI1.5,HR1.5\nBK,OPA,BPB,BS30,BC10\n"
SHOT = "SS,OPA,FP7,AR70,ZE90,SD100\n"


def read(text):
    return read_field_book(text.encode())


def gsi(*lines):
    return read("".join(f"110001+{name:0>8} {words}\n" for name, words in lines))


def remarks(book):
    return "\n".join(map(str, book.remarks))


def real(name):
    data = Path(reference(f"field_books/{name}")).read_bytes()
    return read_field_book(data), data.decode("latin-1").splitlines()


def test_an_alternating_line_of_levels_with_an_intermediate_sight():
    readings = [("A", 331, 150), ("B", 332, 50), ("B", 336, 51), ("A", 335, 152)]
    readings += [("C", 332, 30), ("B", 331, 180), ("B", 335, 181), ("C", 336, 30), ("D", 333, -20)]
    book = gsi(*((name, f"32...0+00020000 {word}.00{cm * 10:+09}") for name, word, cm in readings))
    assert [(row["station"] + row["target"], row["height_dif"]) for row in book.sights] == [
        *(("AB", 1.0), ("AB", 1.01), ("BC", 1.5), ("BC", 1.51), ("BD", 2.01))
    ]
    assert {row["length"] for row in book.sights} == {40}


@pytest.mark.parametrize(("flag", "metres"), [(0, 100), (1, 30.48), (6, 10), (7, 3.048), (8, 1)])
def test_a_length_without_flags_has_the_unit_of_its_line(flag, metres):
    point = gsi(("A", f"81..0{flag}+00100000 82..+00100000")).points["A"]
    assert (point["east"], point["north"]) == (metres, metres)


def test_the_foot_is_the_callers():
    book = read_gsi("*110001+0000000000000OAK 81..01+0000000987654321", US_FOOT)
    assert book.points["OAK"]["east"] / US_FOOT == pytest.approx(987654.321, abs=1e-6)


@pytest.mark.parametrize(
    ("record", "origin"),
    [
        ("OC,OP7,N 0,E 100.001,EL5", Origin.COMPUTED),
        ("SP,PN7,N 0,E 100.001,EL5", Origin.COMPUTED),
        ("SP,PN7,N 0,E 100.25,EL5", Origin.GIVEN),
        ("GS,PN7,N 0,E 100,EL5", Origin.GNSS),
    ],
)
def test_where_a_sighted_points_coordinates_came_from(record, origin):
    assert read(JOB + SHOT + record).points["7"]["origin"] == origin


def test_an_azimuth_is_a_direction_from_the_backsight():
    sight = read(JOB + "SS,OPA,FP7,AZ90,ZE90,SD100").sights[1]
    assert (math.degrees(sight["direction"]), sight.get("azimuth")) == (pytest.approx(70), None)


def test_a_tds_resection_belongs_to_the_point_stored_after_it():
    book = read(JOB + "RS,PNA,CR10,ZE90,SD70\nRS,PNB,CR50,ZE90,SD80\nSP,PNF,N 5,E 6,EL7")
    assert [row["target"] for row in book.sights if row["station"] == "F"] == ["A", "B"]
    assert book.points["F"]["origin"] == Origin.COMPUTED


def test_a_range_of_deleted_points():
    book = read(JOB + SHOT + "--Deleted Point ID(s): 5-8 from the coordinate file")
    assert "7" not in book.points


@pytest.mark.parametrize(
    "record",
    [
        "OF,AR90.3333,ZE90.0000,SD25.55",
        "RD,FD1:45.0000",
        "G1,BP1,PN2,DX1.0,DY2.0,DZ3.0",
        "GPS,PN5,LA46.3,LN8.0,EL100",
        "--SS,OPA,FP7,AR70.0,ZE90.0,SD100.0",
        "RS,PNA,CR10,ZE90,SD70",
        "SS,OPA,FP7,AR70,ZE90,SD100,25",
    ],
)
def test_an_unused_measurement_is_reported(record):
    assert re.search(f"Line 5 .*{record}", remarks(read(JOB + record)))


@pytest.mark.parametrize(
    "name",
    [
        *("gsisample.gsi", "network.GSI", "leica_gsi8_ertola.gsi", "tps_data.gsi"),
        *("HCCUL180219.GSI", "TL231019.GSI", "Trav_19leg.rw5", "survce_3.rw5", "survce_5.rw5"),
    ],
)
def test_every_measurement_is_a_sight_or_is_reported(name):
    book, lines = real(name)
    measured = re.compile(r" 21\.|AR[\d.]+,ZE")
    expected = {number for number, line in enumerate(lines, 1) if measured.search(line)}
    found = {row["line"] for row in book.sights} | {r.values.get("line") for r in book.remarks}
    assert expected
    assert expected <= found
    assert "not understood" not in remarks(book)


def gaps(name):
    """Our polar coordinates minus the instrument's, with curvature and refraction."""
    for row in real(name)[0].sights:
        if "at" in row and None not in row["from"]:
            reach = row["slope_dist"] * math.sin(row["zenith"])
            rise = row["slope_dist"] * math.cos(row["zenith"]) + 0.87 * reach**2 / 12742e3
            step = [reach * math.sin(row["direction"]), reach * math.cos(row["direction"])]
            step.append(rise + row["inst_h"] - row["target_h"])
            yield np.add(row["from"], step) - row["at"]


def test_the_instruments_coordinates_are_recomputed():
    errors = np.array([*gaps("HCCUL180219.GSI"), *gaps("TL231019.GSI")])
    assert len(errors) == 156
    assert max(np.hypot(*errors.T[:2]).max(), np.abs(errors[:, 2]).max()) < 0.002


def test_a_station_that_changed_without_a_record_is_reported():
    errors = np.array(list(gaps("leica_gsi8_ertola.gsi")))
    assert len(errors) == 193
    assert np.abs(errors[:117]).max() < 0.002
    assert np.abs(errors[117:] - errors[117:].mean(axis=0)).max() < 0.002
    assert "has moved 0.37" in remarks(real("leica_gsi8_ertola.gsi")[0])


def test_the_levels_own_height_is_recomputed():
    book, _ = real("dna_data.gsi")
    rise = np.mean([row["height_dif"] for row in book.sights])
    assert rise == pytest.approx(book.points["1"]["height"], abs=1e-5)


@pytest.mark.parametrize(("name", "unit"), [("Trav_19leg.rw5", US_FOOT), ("survce_5.rw5", 1)])
def test_the_collectors_backsight_distances_are_recomputed(name, unit):
    book, lines = real(name)
    errors = [
        row["slope_dist"] * math.sin(row["zenith"]) - float(told[1]) * unit
        for row in book.sights
        if "slope_dist" in row
        and (told := re.match(r"--Measured:.*HD([\d.]+)", "".join(lines[row["line"] + 1 :][:1])))
    ]
    print(f"\n{name}: {len(errors)} distances within {np.abs(errors).max() * 1000:.1f} mm")
    assert np.abs(errors).max() < 0.002


def test_a_stale_backsight_circle_gives_way_to_the_check():
    book, _ = real("survce_5.rw5")
    (row,) = (row for row in book.sights if row["line"] == 940 and "direction" in row)
    assert math.degrees(row["direction"]) == pytest.approx(340 + 9 / 60 + 6 / 3600)
