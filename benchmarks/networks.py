"""Network adjustment."""

import os
import subprocess
import sys
from functools import partial
from pathlib import Path

import numpy as np
from builders.networks import dense_design, plane_net, plane_points
from gama_job import adjust_gama_file
from measuring import benchmark, peak_gigabytes, seconds, show
from support import make_points, make_table, run, temporary

RELEASE = "4926818"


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


def write_gama_net(path, side):
    places, pairs, columns = plane_net(side)
    rough = places + np.random.default_rng(0).normal(0, 0.1, places.shape)
    held = [0, side - 1, side * side - 1]
    rough[held] = places[held]
    lines = [
        '<gama-local><network axes-xy="en">',
        '<points-observations direction-stdev="6.17" distance-stdev="2">',
    ]
    for index, (east, north) in enumerate(rough):
        role = "fix" if index in held else "adj"
        lines.append(f'<point id="P{index}" x="{east:.4f}" y="{north:.4f}" {role}="xy"/>')
    for index in range(len(places)):
        lines.append(f'<obs from="P{index}">')
        for row in np.flatnonzero(pairs[0] == index):
            target = columns["target"][row]
            lines.append(f'<direction to="{target}" val="{columns["direction"][row]:.5f}"/>')
            lines.append(f'<distance to="{target}" val="{columns["horiz_dist"][row]:.4f}"/>')
        lines.append("</obs>")
    path.write_text("\n".join([*lines, "</points-observations></network></gama-local>"]))


def released_seconds(folder, path):
    """The same job in the released commit, or None in a copy without the history."""
    here, tree = Path(__file__).resolve().parent, folder / "released"
    try:
        archive = subprocess.run(
            ["git", "archive", RELEASE], cwd=here.parent, capture_output=True, check=True
        )
    except (OSError, subprocess.CalledProcessError):
        return None
    tree.mkdir()
    subprocess.run(["tar", "-x", "-C", tree], input=archive.stdout, check=True)
    environment = os.environ | {"PYTHONPATH": f"{tree / 'scripts'}{os.pathsep}{tree / 'tests'}"}
    command = [sys.executable, here / "gama_job.py", path]
    return float(subprocess.check_output(command, cwd=folder, env=environment).split()[-1])


@benchmark()
def network_from_gama(folder):
    """5,041 points, from the Gama file to points, residuals and ellipses in GeoPackages."""
    path = folder / "net.gkf"
    write_gama_net(path, 71)
    job = partial(adjust_gama_file, path)
    # The release runs between two of ours, since the machine's speed drifts.
    first, before, second = seconds(job, 2), released_seconds(folder, path), seconds(job, 1)
    show("seconds", now := min(first, second))
    show("peak memory (GB)", peak_gigabytes(), at_most=1)
    if before is None:
        print(f"  comparison skipped: git does not find commit {RELEASE} here")
    else:
        show(f"times as fast as {RELEASE}", before / now, at_least=3)


def side_shot_seconds(folder, count):
    """Of each algorithm, for a traverse of 20 set-ups with this many side shots in all."""
    random = np.random.default_rng(0)
    stations = np.array([[200.0 * index, 60.0 * (index % 2)] for index in range(22)])
    lines = ["station,target,direction,zenith,slope_dist,unit"]
    for index in range(1, 21):
        steps = {f"S{end}": stations[end] - stations[index] for end in (index - 1, index + 1)}
        steps |= {f"D{index}_{shot}": random.uniform(5, 90, 2) for shot in range(count // 20)}
        lines += [
            f"S{index},{name},{np.arctan2(*step) * 200 / np.pi % 400:.5f},100,"
            f"{np.hypot(*step):.4f},gon"
            for name, step in steps.items()
        ]
    book, table = folder / f"{count}.csv", folder / f"{count}.gpkg"
    book.write_text("\n".join(lines))
    points = make_points(
        "EPSG:32632",
        *(stations + np.array([500e3, 5200e3])).T,
        id=[f"S{index}" for index in range(22)],
        fixed=["enh" if index in (0, 1, 20, 21) else "" for index in range(22)],
        height=[500.0] * 22,
        xi=[5.0] * 22,
        eta=[-3.0] * 22,
    )
    job = {"OBSERVATIONS": table, "POINTS": points}
    jobs = {
        "importobservations": {"INPUT": book, "OUTPUT": table},
        "reduceobservations": job,
        "computetraverse": job,
        "adjustnetwork": job | temporary("RESIDUALS", "ELLIPSES"),
    }
    return {name: seconds(partial(run, name, **job), 2) for name, job in jobs.items()}


@benchmark()
def side_shots(folder):
    """20 set-ups with 10,000 side shots, against the same with 1,000."""
    few, many = side_shot_seconds(folder, 1000), side_shot_seconds(folder, 10_000)
    for name in few:
        show(f"{name}, seconds", many[name])
        show(f"{name}, times the time", many[name] / few[name], at_most=13)
    show("peak memory (GB)", peak_gigabytes(), at_most=1)
