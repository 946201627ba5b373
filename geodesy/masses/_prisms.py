"""The exact horizontal attraction of upright prisms, also on their faces, edges and corners."""

from __future__ import annotations

import numpy as np

from .._units import Array

_TINY = 1e-12


def prism_pull(x: Array, y: Array, top: Array, steps: Array) -> tuple[Array, Array]:
    """Attraction over Gρ, along x and y, of prisms that reach from the station's level to ``top``.

    ``x`` and ``y`` lead from the station to the prisms' axes. The last two axes of ``steps`` hold
    the sides of the ground plan as columns; it may be any parallelogram. By Gauss's theorem the
    attraction is the potential of the upright faces, summed along their inward normals.
    """
    pull_x = pull_y = np.zeros_like(top)
    for side in (0, 1):
        edge_x, edge_y = steps[..., 0, side], steps[..., 1, side]
        other_x, other_y = steps[..., 0, 1 - side], steps[..., 1, 1 - side]
        length = np.hypot(edge_x, edge_y)
        unit_x, unit_y = edge_x / length, edge_y / length
        across, along = x * unit_y - y * unit_x, x * unit_x + y * unit_y
        half_width = (other_x * unit_y - other_y * unit_x) / 2
        half_skew = (other_x * unit_x + other_y * unit_y) / 2
        faces = _face(across - half_width, along - half_skew, length, top)
        faces -= _face(across + half_width, along + half_skew, length, top)
        faces *= np.sign(half_width)
        pull_x, pull_y = pull_x + faces * unit_y, pull_y - faces * unit_x
    return pull_x, pull_y


def _face(distance: Array, middle: Array, length: Array, top: Array) -> Array:
    """∫∫ 1/r over an upright rectangle (the planar case of Nagy et al. 2000)."""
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
