"""Angles as text. Sexagesimal digits are read as digits, never through a float."""

from __future__ import annotations

import enum
import math
import re
from decimal import Decimal

from ..earth import GON
from ._numbers import plain_number

_NUMBER = r"\d{1,3}(?:[.,]\d*)?"
_SEXAGESIMAL = re.compile(
    rf"(?P<degrees>{_NUMBER})\s*(?:[°ºd:\s-]\s*(?:(?P<minutes>{_NUMBER})\s*"
    rf"(?:['′’m:\s-]\s*(?:(?P<seconds>{_NUMBER})\s*(?:[\"″”]|''|′′|’’|(?<=\d)s)?)?)?)?)?",
    re.ASCII,
)
_SIGNED = re.compile(r"(?P<before>[NSEW+-]?)\s*(?P<body>.*?)\s*(?P<after>[NSEW]?)", re.DOTALL)
_QUADRANT_BEARINGS = [
    re.compile(pattern.format(r"\s*(?P<angle>\d[^NEW]{0,40}?)\s*"), re.IGNORECASE)
    for pattern in (
        "(?P<pole>[NS]){}(?P<side>[EW])",
        "(?P<pole>[NS])(?P<side>[EW]){}",
    )
]


class AngleUnit(enum.Enum):
    """The values are what an observation table's ``unit`` column holds."""

    GON = "gon"
    DEGREES = "deg"
    PACKED = "dms"  # DDD.MMSS

    @property
    def radians(self) -> float:
        """Of one gon or one degree."""
        return GON if self is AngleUnit.GON else math.pi / 180


def parse_angle(value: object, unit: AngleUnit, lenient: bool = False) -> float:
    """Radians from a number in the unit, or from text in degrees, minutes and seconds.

    A quadrant bearing such as N 45°30′ W becomes the angle clockwise from north.
    Rounding leaves 60″, which is the next minute. In a packed number it may also betray decimal
    degrees, so there it takes ``lenient``, as 60′ does anywhere.
    Raises ValueError for anything else, such as 61 minutes.
    """
    # Twelve places undo the binary rounding of a number such as 12.3000 stored as 12.29999….
    text = f"{value:.12f}" if isinstance(value, (int, float)) else str(value)
    text = text.replace("\u2212", "-").replace("\u2013", "-").replace("\xa0", " ").strip()
    for pattern in _QUADRANT_BEARINGS:
        if bearing := pattern.fullmatch(text):
            return _from_north(bearing, parse_angle(bearing["angle"], unit, lenient))
    signed = _SIGNED.fullmatch(text)
    if signed is None or (signed["before"] and signed["after"]):
        raise ValueError(text)
    sign = -1 if (signed["before"] or signed["after"]) in ("-", "S", "W") else 1
    body = signed["body"]
    number = plain_number(body) if " " not in body and body[:1] not in "+-" else None
    if number is not None and unit is not AngleUnit.PACKED:
        return sign * float(number) * unit.radians
    if number is not None:
        degrees, rest = divmod(Decimal(number), 1) if float(number) < 1e6 else (0, Decimal(1))
        minutes, rest = divmod(rest * 100, 1)
        parts = [float(degrees), float(minutes), float(rest * 100)]
    elif (match := _SEXAGESIMAL.fullmatch(body)) and unit is not AngleUnit.GON:
        parts = [float(part.replace(",", ".")) for part in match.groups() if part]
    else:
        raise ValueError(text)
    seconds = sum(part * 60 ** (1 - place) for place, part in enumerate(parts[1:]))
    plain = lenient or (number is None and parts[2:] == [60])
    rounded_up = plain and max(parts[1:], default=0) == 60 and seconds <= 3600
    too_large = any(part >= 60 for part in parts[1:]) and not rounded_up
    if too_large or any(part % 1 for part in parts[:-1]):
        raise ValueError(text)
    return sign * math.radians(sum(part / 60**place for place, part in enumerate(parts)))


def _from_north(bearing: re.Match[str], angle: float) -> float:
    if not 0 <= angle <= math.pi / 2 + 1e-12:
        raise ValueError(bearing[0])
    eastward = angle if bearing["pole"] in "Nn" else math.pi - angle
    return (eastward if bearing["side"] in "Ee" else -eastward) % math.tau


def is_sexagesimal(text: str) -> bool:
    """Whether the text itself shows that it is in degrees."""
    return re.search(r"\d\s*[°º]|\d[d:\s-]\d\d?['m:\s-]\d", text) is not None


def angle_number(radians: float, unit: AngleUnit) -> float:
    """The angle as a number in the unit, to a hundred-thousandth of an arcsecond."""
    if unit is not AngleUnit.PACKED or not math.isfinite(radians):
        return round(radians / unit.radians, 10)
    sign, degrees, minutes, seconds = _sexagesimal(radians, 5)
    return float(f"{sign}{degrees}.{minutes:02}{seconds.replace('.', '')}")


def angle_text(radians: float, unit: AngleUnit) -> str:
    """The angle for reading, to about 0.03″."""
    if not math.isfinite(radians):
        return "–"
    if unit is not AngleUnit.PACKED:
        return f"{round(radians / unit.radians, 5) + 0.0:.5f}"
    sign, degrees, minutes, seconds = _sexagesimal(radians, 2)
    return f"{sign}{degrees}°{minutes:02}′{seconds}″"


def _sexagesimal(radians: float, decimals: int) -> tuple[str, int, int, str]:
    """Rounding comes first, so that it cannot leave 60 seconds."""
    steps = round(abs(math.degrees(radians)) * 3600 * 10**decimals)
    whole, fraction = divmod(steps, 10**decimals)
    sign = "-" if radians < 0 and steps else ""
    return sign, whole // 3600, whole // 60 % 60, f"{whole % 60:02}.{fraction:0{decimals}}"


def unit_named(name: str) -> AngleUnit | None:
    """The unit that a table's ``unit`` column means."""
    name = re.sub(r"[\s._-]", "", name.lower())
    return next((unit for unit, names in _UNIT_NAMES.items() if name in names.split()), None)


_UNIT_NAMES = {
    AngleUnit.GON: "gon gons g grad grads gradian gradians 400",
    AngleUnit.DEGREES: "deg degree degrees ° d dd decimaldegrees 360",
    AngleUnit.PACKED: "dms dddmmss ddmmss dmmss",
}
