"""Deflections on another datum."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..earth import (
    Array,
    Deflection,
    InputError,
    Operation,
    ReferenceSystem,
    find_operation,
    wrap_angle,
)

WGS84_DEGREES = ReferenceSystem("EPSG:4326")


class Transformed(NamedTuple):
    """Points and their deflections on another datum, and the operation that led there."""

    x: Array
    y: Array
    deflection: Deflection
    operation: Operation
    outside: Array  # true beyond the operation's area of use


def transform_deflections(
    source: ReferenceSystem,
    target: ReferenceSystem,
    x: Array,
    y: Array,
    deflection: Deflection,
    allow_ballpark: bool = False,
    outline: tuple[Array, Array] | None = None,
) -> Transformed:
    """The plumb line stays where it is: it is the ellipsoid normal that changes with the datum.

        ξ′ = ξ + φ − φ′,    η′ = η + (λ − λ′) cos φ

    Radians; primes mark the target. Derived here from ξ = Φ − φ and η = (Λ − λ) cos φ, in which
    the astronomic Φ and Λ belong to no datum. The transformation is the best for the points, or
    for the ``outline`` of a whole that they are part of.
    """
    longitude, latitude = source.to_greenwich(x, y)
    degrees = np.degrees([longitude, latitude])
    found = find_operation(source, target, *(outline or (x, y)), allow_ballpark)
    if found is None:
        raise InputError(
            "From “{source}” to “{target}” PROJ has only a ballpark transformation here, which would "
            "leave the deflections unchanged. Choose a CRS whose datum has a published transformation, "
            "or install its grid.",
            source=source.name,
            target=target.name,
        )
    operation, route = found
    new_x, new_y = route.apply(np.array([x, y], float))
    new_longitude, new_latitude = target.to_greenwich(new_x, new_y)
    change = Deflection(
        latitude - new_latitude, wrap_angle(longitude - new_longitude) * np.cos(latitude)
    )
    outside = operation.area.excludes(*degrees)
    return Transformed(new_x, new_y, deflection + change, operation, outside)


def change_of_datum(
    own: ReferenceSystem,
    other: ReferenceSystem,
    x: Array,
    y: Array,
    outline: tuple[Array, Array] | None = None,
) -> Transformed:
    """Points of one system in another, with the amount by which deflections are larger there.

    Systems on the GRS 80 or WGS 84 ellipsoid count as one datum even if PROJ knows no link.
    """
    is_modern = own.is_earth_centred and other.is_earth_centred
    return transform_deflections(
        own, other, x, y, Deflection.zeros(np.shape(x)), is_modern, outline
    )
