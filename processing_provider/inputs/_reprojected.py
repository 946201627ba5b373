"""Layers that were reprojected after their deflections were written, which leaves those as they were."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import change_of_datum
from ...geodesy.earth import (
    ARCSECOND,
    Array,
    Deflection,
    InputError,
    ReferenceSystem,
    change_of_frame,
)
from ..framework import tr
from ._places import Places

_NOTABLE = 0.05 * ARCSECOND


def change_since_reprojection(places: Places, datums: Array) -> tuple[Deflection, Array]:
    """What leads deflections and geoid heights from each place's named datum to that of the CRS."""
    change = np.zeros((3, len(places)))
    for name in sorted(set(datums.tolist()) - {"", places.crs.datum_name}):
        own = (datums == name) & np.isfinite(places.x)
        if not own.any():
            continue
        names = {"old": name, "new": places.crs.datum_name}
        found = _change(places.crs, name, places.x[own], places.y[own])
        if found is None:
            change[2, own] = np.nan
            problem = tr(
                "ξ and η are on the datum “{old}” and the layer is on “{new}”. They are used as they "
                "are, and may be several arcseconds off. Compute them anew.",
                **names,
            )
            places.warn(own, problem)
            continue
        change[:, own] = found
        problem = tr(
            "ξ and η are on the datum “{old}”, and are brought to the layer's, “{new}”.", **names
        )
        places.warn(np.hypot(*change[:2]) > _NOTABLE, problem)
    return Deflection(*change[:2]), change[2]


def _change(crs: ReferenceSystem, datum: str, x: Array, y: Array) -> Array | None:
    """None if PROJ does not know the name, or no transformation to it."""
    old = ReferenceSystem(datum)
    try:
        if old.name != datum:
            return None
        larger_there = change_of_datum(crs, old, x, y).deflection
        higher_there = change_of_frame(crs, old, x, y).height_change(*crs.to_greenwich(x, y))
    except InputError:
        return None
    return -np.array([larger_there.xi, larger_there.eta, higher_there])
