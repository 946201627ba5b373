"""The exact attraction of upright prisms, also on their faces, edges and corners."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..earth import Array

_TINY = 1e-12


def prism_attraction(x: Array, y: Array, top: Array, steps: Array) -> Array:
    """Attraction over Gρ, along x and y, of prisms that reach from the station's level to ``top``.

        a / Gρ = ∭ (x, y) / r³ dV = Σ n ∬ dS / r        (Gauss's theorem)

    The sum runs over the upright faces, with inward normals n. Metres; positive towards the prism,
    and away from it for a negative ``top``, which stands for missing mass. ``x`` and ``y`` lead
    from the station to the prisms' axes. The last two axes of ``steps`` hold the sides of the
    ground plan as columns; it may be any parallelogram.
    """
    attraction_x = attraction_y = np.zeros_like(top)
    for unit_x, unit_y, length, along, across, half_skew, half_width in _side_pairs(x, y, steps):
        faces = _face(across - half_width, along - half_skew, length, top)
        faces -= _face(across + half_width, along + half_skew, length, top)
        faces *= np.sign(half_width)
        attraction_x, attraction_y = attraction_x + faces * unit_y, attraction_y - faces * unit_x
    return np.array([attraction_x, attraction_y])


def prism_vertical_attraction(x: Array, y: Array, top: Array, steps: Array) -> Array:
    """As ``prism_attraction``, positive upward, less a term that does not depend on ``top``.

        a / Gρ = −∬ dx dy / √(x² + y² + top²)        (derived here from ∫ z / r³ dz)

    That is minus the potential of the top face, summed over the triangles to its four edges.
    """
    vertical_attraction, height = np.zeros_like(top), np.abs(top)
    for sides in _side_pairs(x, y, steps):
        for sign in (-1, 1):
            inward = sign * (sides.across + sign * sides.half_width) * np.sign(sides.half_width)
            inward = np.where(inward == 0, _TINY, inward)
            for end in (-1, 1):
                along = sides.along + sign * sides.half_skew + end * sides.length / 2
                to_edge = np.hypot(inward, top)
                angle = np.arctan(height * along / (inward * np.hypot(to_edge, along)))
                angle -= np.arctan(along / inward)
                vertical_attraction -= end * (inward * np.arcsinh(along / to_edge) + height * angle)
    return vertical_attraction


class _Sides(NamedTuple):
    """Two parallel sides of the ground plan, on axes along and across them."""

    unit_x: Array
    unit_y: Array
    length: Array
    along: Array
    across: Array
    half_skew: Array
    half_width: Array


def _side_pairs(x: Array, y: Array, steps: Array) -> Iterator[_Sides]:
    for side in (0, 1):
        length = np.hypot(steps[..., 0, side], steps[..., 1, side])
        unit_x, unit_y = steps[..., 0, side] / length, steps[..., 1, side] / length
        other_x, other_y = steps[..., 0, 1 - side] / 2, steps[..., 1, 1 - side] / 2
        yield _Sides(
            unit_x,
            unit_y,
            length,
            x * unit_x + y * unit_y,
            x * unit_y - y * unit_x,
            other_x * unit_x + other_y * unit_y,
            other_x * unit_y - other_y * unit_x,
        )


def _face(distance: Array, middle: Array, length: Array, top: Array) -> Array:
    """∬ dS / r, in metres, over an upright rectangle from level to z = ``top``, at a distance d.

        [u arsinh(z / √(d² + u²)) + z arsinh(u / √(d² + z²)) − d arctan(u z / d r)]

    between the ends u of its foot, with r² = d² + u² + z² (the planar case of Nagy et al. 2000).
    """
    distance = np.abs(distance) + _TINY
    to_top = np.sqrt(distance * distance + top * top)

    def corner(along: Array) -> Array:
        to_foot = np.sqrt(distance * distance + along * along)
        diagonal = np.sqrt(to_foot * to_foot + top * top)
        return (
            along * np.arcsinh(top / to_foot)
            + top * np.arcsinh(along / to_top)
            - distance * np.arctan(along * top / (distance * diagonal))
        )

    return corner(middle + length / 2) - corner(middle - length / 2)
