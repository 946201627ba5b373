"""The vocabulary of headers."""

import pytest

from plumbline.geodesy.formats._headers import column_meaning


@pytest.mark.parametrize(
    ("meaning", "headers"),
    [
        (
            "height",
            ["Z", "ELEV", "Höhe [m]", "Hoehe", "height_ft", "Altitude en m", "Z-Koordinate"],
        ),
        ("id", ["Point ID", "Pkt.-Nr.", "N° de point", "name"]),
        ("east", ["Rechtswert", "Y (Ost)", "Easting (X)"]),
        (None, ["X", "Y", "height_sd", "colour", ""]),
    ],
)
def test_what_a_header_means(meaning, headers):
    assert [column_meaning(header) for header in headers] == [meaning] * len(headers)
