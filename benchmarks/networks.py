"""Network adjustment."""

import numpy as np
from builders.networks import dense_design, plane_net, plane_points
from measuring import benchmark, peak_gigabytes, seconds, show
from support import make_table, run, temporary


def adjustment_seconds(side, repeats, outputs=("RESIDUALS", "ELLIPSES")):
    places, _, columns = plane_net(side)
    rough = places + np.random.default_rng(0).normal(0, 0.2, places.shape)
    held = [0, side - 1, side * side - 1]
    rough[held] = places[held]
    job = {"OBSERVATIONS": make_table(**columns), "POINTS": plane_points(rough, held), "MODEL": 1}
    return seconds(lambda: run("adjustnetwork", **job, **temporary(*outputs)), repeats)


@benchmark()
def network_scale(folder):
    """A plane net of 5,041 points and 59,360 observations, with ellipses and redundancy numbers."""
    small, large = adjustment_seconds(22, 5), adjustment_seconds(71, 3)
    show("seconds", large)
    show("cost over that of 484 points", large / small, at_most=20)
    show("peak memory (GB)", peak_gigabytes(), at_most=1)


@benchmark()
def network_dense(folder):
    """1,024 points: the whole algorithm against the bare algebra of a dense NumPy solution."""
    places, pairs, _ = plane_net(32)
    design = dense_design(places, pairs)[:, 4:]

    def dense():
        for _ in range(3):  # as many iterations
            normal = design.T @ design
            np.linalg.solve(normal, design.T @ np.ones(len(design)))
        return 1 - (design @ np.linalg.inv(normal) * design).sum(axis=1)

    show("times as fast", seconds(dense, 1) / adjustment_seconds(32, 3))
