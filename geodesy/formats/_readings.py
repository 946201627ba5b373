"""Numbers as instruments write them."""

from __future__ import annotations

import math

from ..earth import InputError
from ._numbers import plain_number

MIL = math.tau / 6400


def reading(text: str, factor: float = 1.0) -> float | None:
    """The field's value times the factor; None if it is empty. Raises ValueError for no number."""
    if not text.strip():
        return None
    plain = plain_number(text) if " " not in text.strip() else None
    if plain is None or not abs(float(plain)) < 1e12:
        raise ValueError(text)
    return float(plain) * factor


def zenith_of_elevation(angle: float | None) -> float | None:
    """From an angle counted upwards from the horizon, signed or round the circle."""
    return None if angle is None else (math.pi / 2 - angle) % math.tau


def in_first_face(direction: float, zenith: float | None) -> float:
    """The direction as it would have been read in the first face."""
    return (direction - (math.pi if (zenith or 0) > math.pi else 0)) % math.tau


def bears(azimuth: float, east: float, north: float) -> bool:
    """Whether a coordinate difference points along the azimuth, within a degree."""
    return abs(math.remainder(math.atan2(east, north) - azimuth, math.tau)) < math.radians(1)


def axes_exchanged() -> InputError:
    """For a file whose own azimuths fit its coordinates only the other way round."""
    return InputError(
        "East and north are read the other way round than the file states, since only then do "
        "its azimuths fit its coordinates."
    )


def corrections_applied() -> InputError:
    """For a format that stores raw distances beside their corrections."""
    return InputError(
        "The file's distances are raw. Its prism constants and atmospheric corrections have been "
        "applied to them."
    )
