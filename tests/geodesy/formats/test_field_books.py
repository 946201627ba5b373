"""The readers of field books, on damaged files and on formats that they do not read."""

import contextlib
import math
import random
from pathlib import Path

import pytest
from builders.field_books import CSV, GAMA, GSI, RW5

from plumbline.geodesy import InputError
from plumbline.geodesy.formats import AngleUnit, read_field_book
from plumbline.geodesy.formats._field_books import FORMATS
from plumbline.geodesy.survey import average_rounds

CASES = sorted((Path(__file__).parents[2] / "cases" / "field_books").iterdir())
SEEDS = {path.name: path.read_bytes() for path in CASES} | {
    name: text.encode() for name, text in {"csv": CSV, "gsi": GSI, "rw5": RW5, "gama": GAMA}.items()
}
PIECES = [b"", b"\0", b"\n", b'"', b"-", b",", b" ", b"0", b".", b"9e999", b"nan", b"9" * 400]


def damaged(clean, chance):
    lines, data = clean.splitlines(keepends=True), bytearray(clean)
    kind = chance.randrange(6)
    if kind == 0:
        return clean[: chance.randrange(len(clean))]
    if kind == 1:
        return b"".join(chance.sample(lines, len(lines)))
    if kind == 2:
        for _ in range(3):
            at = chance.randrange(len(lines) + 1)
            lines[at : at + chance.randrange(2)] = chance.choices(lines, k=chance.randrange(2))
            lines = lines or [b"\n"]
        return b"".join(lines)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data))
        data[at : at + chance.choice([0, 1, 1, 9])] = chance.choice([*PIECES, chance.randbytes(1)])
    return bytes(data)


def check_reading(data, columns=""):
    """Whether the file is read; if so, into finite numbers and remarks that can be shown."""
    with contextlib.suppress(InputError):
        book = read_field_book(data, AngleUnit.GON, columns=columns)
        sights, remarks = average_rounds(book.sights)
        for record in (*sights, *book.points.values()):
            assert all(
                math.isfinite(value) for value in record.values() if isinstance(value, float)
            )
        assert all(remark.template.format(**remark.values) for remark in remarks + book.remarks)
        return True
    return False


@pytest.mark.parametrize("name", SEEDS)
def test_damaged_files_are_read_or_refused(name):
    chance, columns = random.Random(name), "PNEZD" * (name == "no_header.csv")
    assert sum(check_reading(damaged(SEEDS[name], chance), columns) for _ in range(200)) > 0


def test_every_format_is_among_the_damaged_files():
    texts = [data.decode(errors="replace") for data in SEEDS.values()]
    assert [kind.name for kind in FORMATS if not any(map(kind.recognises, texts))] == []


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ('<?xml version="1.0"?>\n<!-- <a> -->\n<LandXML version="1.2"></LandXML>', "LandXML"),
        ("# net\nC 1 1000.0 2000.0 ! !\nM 1-2-3 90-00-00 100.0\n", "STAR*NET"),
        (".UNITS Meters\nC 1 1000 2000\n", "STAR*NET"),
        ("GTS-700 v3.0\nJOB A,\nSTN 1,1.5,\n", "GTS-7"),
        ("JOB     A,\nSTN     1,1.500,\nBS      2,1.500\nSD      0.0000,90.0000,10.0\n", "GTS-7"),
        ("<svg/>", "XML <svg>"),
    ],
)
def test_known_formats_are_refused_by_name(text, name):
    with pytest.raises(InputError) as caught:
        read_field_book(text.encode())
    assert name in caught.value.values["format"]
