"""Traverses to correct, and their survey about tilted plumb lines."""

import numpy as np
from support import make_points

UTM = "EPSG:32632"


def surveyed(world, true, deflections, reciprocal):
    """Measure about tilted plumb lines and compute without them. The first point is the backsight."""
    points = [world.position(*point) for point in true.T]
    computed = points[:2]
    for index in range(1, len(points) - 1):
        back, fore = (
            world.sight(points[index], points[index + step], *deflections[index])
            for step in (-1, 1)
        )
        zenith = fore[1]
        if reciprocal:
            ahead = points[index + 1], points[index]
            convergence = world.sight(*ahead)[1] + world.sight(*ahead[::-1])[1]
            zenith = (zenith + convergence - world.sight(*ahead, *deflections[index + 1])[1]) / 2
        azimuth = world.sight(computed[-1], computed[-2])[0] + fore[0] - back[0]
        local = [np.sin(zenith) * np.sin(azimuth), np.sin(zenith) * np.cos(azimuth), np.cos(zenith)]
        computed.append(computed[-1] + fore[2] * world.frame(computed[-1]).T @ local)
    return np.array([world.coordinates(point) for point in computed]).T


def traverse(count=3, **columns):
    east = 5e5 + 50.0 * np.arange(count)
    return make_points(UTM, east, 5e6, 1000, xi=[5.0] * count, eta=[5.0] * count, **columns)
