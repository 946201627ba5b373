"""One scene in each instrument's format, from the file to adjusted coordinates."""

from pathlib import Path

import pytest
from support import run, temporary

CASES = Path(__file__).parents[2] / "cases" / "field_books"


def adjusted(name, model):
    book = run("importobservations", INPUT=CASES / name, **temporary("POINTS"))
    return run("adjustnetwork", OBSERVATIONS=book.layer(), POINTS=book.layer("POINTS"), MODEL=model)


@pytest.mark.parametrize(
    "name", ["trimble.jxl", "sokkia_33.sdr", "sokkia_20.sdr", "zeiss.m5", "nikon.raw"]
)
def test_a_total_station_gives_the_new_point(name):
    result = adjusted(name, 2)
    row = list(result["id"]).index("3" if "20" in name else "P")
    found = [result[axis][row] for axis in ("east", "north", "height")]
    assert found == pytest.approx([1040, 1970, 103], abs=0.001)


def test_a_dini_line_shares_out_its_misclosure():
    result = adjusted("dini.dat", 0)
    assert result["height"][list(result["id"]).index("T1")] == pytest.approx(100.301, abs=1e-5)
