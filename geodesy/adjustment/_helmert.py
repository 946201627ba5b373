"""Helmert transformations between two sets of points, by least squares."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..earth import Array, InputError


class Helmert(NamedTuple):
    """reference = centre + shift + scale · rotation · (point − centre).

    ``parameters`` are the shifts, the scale less 1, and the turns about east, north and up (in
    two dimensions the last only), counter-clockwise as seen from the axis's tip.
    """

    centre: Array
    matrix: Array
    parameters: Array
    errors: Array
    unit_error: float

    def apply(self, points: Array) -> Array:
        return (
            self.centre
            + self.parameters[: self.centre.size]
            + (points - self.centre) @ self.matrix.T
        )


def fit_helmert(points: Array, reference: Array) -> Helmert:
    """Four parameters for (point, 2) coordinates and seven for (point, 3), of any size (Umeyama)."""
    from scipy.spatial.transform import Rotation

    count, dimensions = points.shape
    too_few = InputError(
        "The transformation needs {count} common points that are apart, and in 3-D not on one line.",
        count=dimensions,
    )
    if count < dimensions:
        raise too_few
    centre, new_centre = points.mean(axis=0), reference.mean(axis=0)
    own, theirs = points - centre, reference - new_centre
    left, sizes, right = np.linalg.svd(theirs.T @ own)
    if sizes[dimensions - 2] <= 1e-10 * max(sizes[0], 1):
        raise too_few
    signs = np.append(np.ones(dimensions - 1), np.sign(np.linalg.det(left @ right)))
    rotation, scale = left * signs @ right, sizes @ signs / np.sum(own**2)
    moved = scale * own @ rotation.T

    in_space, spatial = np.pad(moved, ((0, 0), (0, 3 - dimensions))), np.eye(3)
    spatial[:dimensions, :dimensions] = rotation
    turning = slice(0 if dimensions == 3 else 2, None)
    motions = [np.broadcast_to(shift, moved.shape) for shift in np.eye(dimensions)] + [
        moved / scale
    ]
    motions += [np.cross(axis, in_space)[:, :dimensions] for axis in np.eye(3)[turning]]
    design = np.stack(motions, axis=-1).reshape(moved.size, -1)
    degrees_of_freedom = moved.size - len(motions)
    unit_error = (
        float(np.sqrt(np.sum((theirs - moved) ** 2) / degrees_of_freedom))
        if degrees_of_freedom
        else np.nan
    )
    turns = Rotation.from_matrix(spatial).as_rotvec()[turning]
    errors = unit_error * np.sqrt(np.diag(np.linalg.inv(design.T @ design)))
    return Helmert(
        centre,
        scale * rotation,
        np.array([*new_centre - centre, scale - 1, *turns]),
        errors,
        unit_error,
    )
