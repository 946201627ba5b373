"""The readers of field books, on damaged files."""

import contextlib
import random

import pytest
from builders.field_books import CSV, GAMA, GSI, RW5

from plumbline.geodesy import InputError
from plumbline.geodesy.formats._field_books import read_field_book
from plumbline.geodesy.survey._rounds import average_rounds


@pytest.mark.parametrize("clean", [CSV, GSI, RW5, GAMA])
def test_damaged_files_raise_only_the_readers_own_error(clean):
    chance, read = random.Random(2), 0
    for _ in range(1500):
        data = bytearray(clean.encode())
        for _ in range(chance.randint(1, 4)):
            at, pieces = (
                chance.randrange(len(data)),
                [b"", b"\0", b"\n", b'"', b"-", b",", b"9e999", b" "],
            )
            data[at : at + chance.choice([0, 1, 1, 9])] = chance.choice(
                [*pieces, chance.randbytes(1)]
            )
        with contextlib.suppress(InputError):
            average_rounds(read_field_book(bytes(data)).sights)
            read += 1
    assert 0 < read < 1500
