"""What the user chooses about an adjustment."""

from __future__ import annotations

import enum
from dataclasses import dataclass
from typing import NamedTuple

from ..earth import Array, Deflection
from ._datum_choice import Datum


class Model(enum.Enum):
    """What is adjusted: heights, the plan, or all three axes on a flat Earth or the ellipsoid."""

    HEIGHTS = 0
    PLANE = 1
    FLAT = 2
    ELLIPSOIDAL = 3


class Refraction(enum.Enum):
    """Whether the coefficient of refraction is given or estimated, and for what."""

    GIVEN = 0
    FOR_THE_NET = 1
    PER_STATION = 2


class Calibration(NamedTuple):
    """Which constants of the instruments are estimated."""

    gyro_offset: bool = False
    scale: bool = False
    additive_constant: bool = False


@dataclass(frozen=True)
class Instrument:
    """Errors for observations that state none, in radians and metres."""

    direction: float
    zenith: float
    azimuth: float
    distance: float
    distance_share: float
    centring: float
    levelling: float  # over one kilometre


@dataclass(frozen=True)
class NetworkSettings:
    """The model, weights and datum of an adjustment."""

    model: Model
    instrument: Instrument
    datum: Datum
    refraction: float
    refraction_mode: Refraction
    reduces_plane: bool  # whether a plane net's observations were made on the ground
    levelled: bool
    geoid_height: float
    deflection_errors: Deflection | None  # None holds the deflections
    a_posteriori: bool
    # Stations in rising order, and the correlations between their weighted deflections.
    deflection_correlations: tuple[Array, Array] | None = None
    calibration: Calibration = Calibration()  # noqa: RUF009

    @property
    def is_curved(self) -> bool:
        return self.model is Model.ELLIPSOIDAL or (self.model is Model.PLANE and self.reduces_plane)

    @property
    def is_spatial(self) -> bool:
        return self.model in (Model.FLAT, Model.ELLIPSOIDAL)
