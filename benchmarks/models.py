"""Isostasy and global models."""

import numpy as np
from builders.gravity_models import ELLIPSOID, HEADER
from gravity_oracle import gravity
from measuring import benchmark, peak_gigabytes, seconds, show
from support import make_points, reference, run

from plumbline.geodesy.deflections import ModelField
from plumbline.geodesy.formats import builtin_model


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


@benchmark()
def builtin_egm2008(folder):
    """The built-in model against GeographicLib's Gravity, which takes the same time for any point."""
    random = np.random.default_rng(0)

    def first_call(count, least, most):
        longitude, latitude, height = random.uniform([*least, 0], [*most, 4000], (count, 3)).T
        place = np.radians(longitude), np.radians(latitude), height
        # Each run loads the model anew, and so finds nothing kept.
        repeats = 1 if most[1] == 90 else 3
        return seconds(lambda: ModelField(builtin_model.__wrapped__()).deflections(*place), repeats)

    start, more = (
        seconds(lambda count=count: gravity("-G", 8, np.linspace(-89, 89, count), 0), 2)
        for count in (1, 201)
    )
    peer = start + (more - start) * 10_000 / 200
    show("Gravity at 10,000 points, from 200 (s)", peer)
    alps = (7.6, 46.4), (8.8, 46.8)
    show("loading (s)", seconds(builtin_model.__wrapped__))
    show("1,000 points in 90 by 45 km, with loading (s)", first_call(1000, *alps))
    show("a million points there (s)", first_call(10**6, *alps))
    near = first_call(10_000, (7.4, 46.05), (8.6, 46.95))
    show("10,000 points within 50 km, times as fast as Gravity", peer / near, at_least=100)
    scattered = first_call(10_000, (-180, -90), (180, 90))
    show("10,000 points over the globe, times as fast as Gravity", peer / scattered, at_least=4)
    show("peak memory (GB)", peak_gigabytes(), at_most=1)
