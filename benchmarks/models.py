"""Isostasy and global models."""

import numpy as np
from builders.gravity_models import ELLIPSOID, HEADER
from measuring import benchmark, peak_gigabytes, seconds, show
from support import make_points, reference, run


@benchmark(needs_reference=True)
def isostasy(folder):
    """1,000 stations in the Alps at 3″, radius 166.7 km."""
    longitude, latitude = np.random.default_rng(0).uniform([8.3, 46.45], [8.7, 46.55], (1000, 2)).T
    job = {"INPUT": make_points("EPSG:4326", longitude, latitude), "RADIUS": 166_700}
    job["DEM"] = reference("terrain/alps_3s.tif")
    plain, pratt, airy = (
        seconds(lambda kind=kind: run("deflectionsatpoints", ISOSTASY=kind, **job))
        for kind in range(3)
    )
    show("plain model (s)", plain)
    show("Pratt-Hayford over plain", pratt / plain, at_most=3)
    show("Airy-Heiskanen over plain", airy / plain, at_most=3)


@benchmark()
def degree_2190(folder):
    """A full model of degree 2190, read from its file, at 1,000 points from pole to pole."""
    random = np.random.default_rng(0)
    with (folder / "model.gfc").open("w") as file:
        file.write(HEADER.format(2190))
        for degree in range(2, 2191):
            pairs = (
                random.normal(0, 1e-5 / degree**2, (degree + 1, 2)) * 0.997**degree
            )  # Kaula, damped
            pairs[0, 0] += ELLIPSOID.get(degree, 0)
            file.writelines(
                f"gfc {degree} {m} {c:.12e} {s:.12e}\n" for m, (c, s) in enumerate(pairs)
            )
    stations = make_points(
        "EPSG:4326", random.uniform(-180, 180, 1000), np.linspace(-90, 90, 1000), 500
    )
    results = []
    job = {"INPUT": stations, "MODEL": folder / "model.gfc"}
    show("seconds", seconds(lambda: results.append(run("modeldeflections", **job)), 1))
    show("largest deflection (″)", results[0]["theta"].max(), at_most=60)
    show("peak memory (GB)", peak_gigabytes(), at_most=2)
