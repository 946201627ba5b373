"""What the jobs share: reading their arguments, the built-in field, and warnings."""

from __future__ import annotations

import warnings

import numpy as np

from ..deflections import TotalField
from ..earth import ARCSECOND, Array, InputError, ReferenceSystem
from ..formats import builtin_geoid_step, builtin_model, short_wave_map
from ..masses import MassModel

_LARGEST_DEFLECTION = 300 * ARCSECOND
_NOTABLE_MISSING_TERRAIN = 0.4 * ARCSECOND


def as_system(crs: ReferenceSystem | str) -> ReferenceSystem:
    return crs if isinstance(crs, ReferenceSystem) else ReferenceSystem(crs)


def as_columns(*columns: Array | float | None) -> Array:
    """Rows of equal length. A single number holds for all, and None is NaN."""
    arrays = [np.asarray(column, float).ravel() for column in columns]
    try:
        return np.array(np.broadcast_arrays(*arrays))
    except ValueError:
        raise InputError("The arrays differ in length.") from None


def check_radians(components: Array) -> None:
    if (np.abs(components) > _LARGEST_DEFLECTION).any():
        raise InputError("Deflections must be radians. Multiply arcseconds by ARCSECOND.")


def builtin_field(masses: MassModel | None) -> TotalField:
    return TotalField(builtin_model(), short_wave_map(), masses, builtin_geoid_step())


def warn(message: str) -> None:
    warnings.warn(message, stacklevel=3)


def warn_at(which: Array, problem: str, what: str = "Stations") -> None:
    if which.any():
        warn(f"{what} {np.array2string(np.flatnonzero(which), threshold=10)}: {problem}")


def review_total(missing_terrain: float, lacks_fine_gravity: bool) -> None:
    if missing_terrain > _NOTABLE_MISSING_TERRAIN:
        warn(f"The terrain ends too soon, which costs up to {missing_terrain / ARCSECOND:.1f}″.")
    if lacks_fine_gravity:
        warn("The global model lacks fine gravity data here. Its stated error is an assumption.")
