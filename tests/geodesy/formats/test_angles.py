"""Angles as text and as numbers."""

import math
import random

import pytest

from plumbline.geodesy.formats._angles import AngleUnit, angle_number, angle_text, parse_angle


@pytest.mark.parametrize(
    ("value", "unit", "degrees"),
    [
        ("−0°12′", AngleUnit.DEGREES, -0.2),
        (-0.12, AngleUnit.PACKED, -0.2),
        (10.3, AngleUnit.PACKED, 10.5),
        (0.29, AngleUnit.PACKED, 29 / 60),
        ("12,5959", AngleUnit.PACKED, 13 - 1 / 3600),
        ("38-48-50.7", AngleUnit.DEGREES, 38 + 48 / 60 + 50.7 / 3600),
        ("33 54 S", AngleUnit.DEGREES, -33.9),
        ("1e2", AngleUnit.GON, 90),
    ],
)
def test_angle_text(value, unit, degrees):
    assert math.degrees(parse_angle(value, unit)) == pytest.approx(degrees, abs=1e-12)


@pytest.mark.parametrize(
    "text", ["12.6000", "12.0060", "1°60′", "--1", "1.5°30′", "", "N 1 S", "nan", "1e999"]
)
def test_text_that_is_no_angle(text):
    with pytest.raises(ValueError, match=None):
        parse_angle(text, AngleUnit.PACKED)


@pytest.mark.parametrize("unit", AngleUnit)
def test_angles_round_trip_and_never_show_sixty(unit):
    chance = random.Random(1)
    for _ in range(3000):
        minutes = chance.randrange(-21_600, 21_600) / chance.choice([1, 60, 3600])
        angle = math.radians(
            (round(minutes) + chance.choice([0, -1e-5, -1e-9, 1e-9, chance.random()])) / 60
        )
        text = angle_text(angle, unit)
        assert "60″" not in text.replace(".60″", "")
        assert "′60" not in text
        assert "°60" not in text
        assert parse_angle(text, unit) == pytest.approx(angle, abs=1e-7)
        assert parse_angle(angle_number(angle, unit), unit) == pytest.approx(angle, abs=1e-10)


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("N 45°30' W", 314.5),
        ("s45.3000e", 134.5),
        ("S 45 30 00 W", 225.5),
        ("N45d30'00\"E", 45.5),
        ("SW 45-30-00", 225.5),
        ("N0W", 0),
        ("12°14′60″", 12.25),
        ("12-59-60", 13),
    ],
)
def test_quadrant_bearings_and_sixty_seconds(text, degrees):
    assert math.degrees(parse_angle(text, AngleUnit.PACKED)) == pytest.approx(degrees, abs=1e-12)


def test_leniency_ends_at_sixty():
    for text, degrees in {"12.1460": 12.25, "12.6000": 13}.items():
        assert math.degrees(parse_angle(text, AngleUnit.PACKED, True)) == pytest.approx(degrees)
    for text in ("12.1461", "12.6001", "12.14601", "N 91 E"):
        with pytest.raises(ValueError, match=None):
            parse_angle(text, AngleUnit.PACKED, True)
