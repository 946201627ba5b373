"""EGM2008 as the plugin carries it. scripts/build-egm2008 writes the files; see data/README.md."""

from __future__ import annotations

import zipfile
import zlib
from functools import cache
from pathlib import Path

import numpy as np

from ..deflections import GravityModel, SurfaceSeries, WorldMap
from ..earth import Array, InputError

DATA = Path(__file__).parent / "data"
_FLATTENING = 1 / 298.257223563


@cache
def builtin_model() -> GravityModel:
    """EGM2008 to degree 2190, tide-free, by the US National Geospatial-Intelligence Agency."""
    stored = _arrays("egm2008.npz")
    coefficients = unpack_series(stored["planes"], int(stored["degree"]), float(stored["step"]))
    coefficients[0, 0, 0] = 1
    coefficients.flags.writeable = False
    return GravityModel(
        "EGM2008",
        float(stored["gravity_constant"]),
        float(stored["radius"]),
        coefficients,
        height_offset=float(stored["height_offset"]),
    )


@cache
def builtin_geoid_step() -> SurfaceSeries:
    """Metres to add to EGM2008's height anomaly on the ellipsoid to get its geoid."""
    stored = _arrays("egm2008_geoid_step.npz")
    degree, step = int(stored["degree"]), float(stored["step"])
    return SurfaceSeries(unpack_series(stored["planes"], degree, step, is_uniform=True))


@cache
def short_wave_map() -> WorldMap:
    """The local rms deflection per component of EGM2008's degrees 1081 to 2190, in radians.

    It holds on the ellipsoid, and is a mean over about 20 km.
    """
    stored = _arrays("egm2008_short_waves.npz")
    codes = np.cumsum(stored["differences"], axis=1, dtype=np.uint8)
    return WorldMap((stored["least"] * stored["ratio"] ** np.arange(256))[codes])


def rounding_steps(degree: int, step: float) -> Array:
    """What the coefficients of one degree n are rounded to, for the orders m from 0 to n.

        step / n · exp(−n f (1 − m² / n²))

    A deflection grows with n. The exponential undoes the growth of a term down to the ellipsoid
    of flattening f, at the highest latitude that the term reaches.
    """
    n, m = max(degree, 1), np.arange(degree + 1)
    return step / n * np.exp(_FLATTENING * (m * m / n - n))


def unpack_series(planes: Array, degree: int, step: float, is_uniform: bool = False) -> Array:
    """Coefficients from the four byte planes of their whole steps; the lowest bit is the sign."""
    coefficients = np.zeros((2, degree + 1, degree + 1))
    for n in range(degree + 1):
        codes = planes[:, n * (n + 1) : (n + 1) * (n + 2)].astype(np.int32)
        codes = codes[0] | codes[1] << 8 | codes[2] << 16 | codes[3] << 24
        pairs = ((codes >> 1) ^ -(codes & 1)).reshape(2, -1)
        coefficients[:, n, : n + 1] = pairs * (step if is_uniform else rounding_steps(n, step))
    return coefficients


def _arrays(name: str) -> dict[str, Array]:
    try:
        with (DATA / name).open("rb") as file, np.load(file, allow_pickle=False) as archive:
            return dict(archive)
    except (OSError, EOFError, ValueError, zipfile.BadZipFile, zlib.error):
        raise InputError(
            "The plugin's file “{file}” is missing or damaged. Install the plugin again.", file=name
        ) from None
