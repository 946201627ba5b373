"""Simulated networks, and their design matrix written out in full."""

import itertools

import numpy as np
import pyproj
from simulation import GON, Simulation
from support import make_points

UTM = "EPSG:32632"


def alpine(crs=UTM, count=8, **options):
    places = np.random.default_rng(3).uniform(
        [690e3, 5150e3, 600], [697e3, 5156e3, 2900], (count, 3)
    )
    places[:, :2] = np.transpose(
        pyproj.Transformer.from_crs(UTM, crs, always_xy=True).transform(*places.T[:2])
    )
    return Simulation(crs, places, **options), list(itertools.permutations(range(count), 2))


def plane_net(side, seed=0, noise=1.0):
    """A jittered square net; each point sights six neighbours. Returns places, pairs and columns."""
    random = np.random.default_rng(seed)
    rows, columns = np.indices((side, side)).reshape(2, -1)
    places = np.column_stack([columns, rows]) * 300.0 + random.uniform(-60, 60, (side * side, 2))
    pairs = np.hstack(
        [
            np.array([rows * side + columns, (rows + down) * side + columns + right])[
                :,
                (np.minimum(rows + down, columns + right) >= 0)
                & (np.maximum(rows + down, columns + right) < side),
            ]
            for down, right in ((0, 1), (1, 0), (1, 1), (0, -1), (-1, 0), (-1, -1))
        ]
    )
    east, north = (places[pairs[1]] - places[pairs[0]]).T
    count = east.size
    return (
        places,
        pairs,
        {
            "station": [f"P{index}" for index in pairs[0]],
            "target": [f"P{index}" for index in pairs[1]],
            "direction": (
                np.arctan2(east, north) / GON - pairs[0] + random.normal(0, noise * 2 / 3240, count)
            )
            % 400,
            "horiz_dist": np.hypot(east, north) + random.normal(0, noise * 0.002, count),
            "dir_sd": [2.0] * count,
            "dist_sd": [0.002] * count,
            "unit": ["gon"] * count,
        },
    )


def plane_points(places, fixed=(), **columns):
    letters = ["en" if index in fixed else "" for index in range(len(places))]
    return make_points(
        None, *places.T, id=[f"P{index}" for index in range(len(places))], fixed=letters, **columns
    )


def dense_design(places, pairs):
    """Whitened rows: all directions, then all distances. Columns: coordinates, then orientations."""
    count, rows = pairs.shape[1], np.arange(pairs.shape[1])
    step = places[pairs[1]] - places[pairs[0]]
    length = np.hypot(*step.T)[:, None]
    design = np.zeros((2 * count, 3 * len(places)))
    for ends, sign in zip(pairs, (-1, 1)):
        for axis in range(2):
            design[rows, 2 * ends + axis] = sign * (step[:, ::-1] * [1, -1] / length**2)[:, axis]
            design[count + rows, 2 * ends + axis] = sign * (step / length)[:, axis] / 0.002
    design[rows, 2 * len(places) + pairs[0]] = -1
    design[:count] /= 2 / 3240 * GON
    return design
