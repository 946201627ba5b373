"""The two real samples that total deflections are measured on."""

import numpy as np
import pyproj
from support import make_points, read_csv, reference, run


def new_mexico(which=slice(None), observed=True):
    """Astronomic stations on NAD83, and their ξ and η."""
    rows = read_csv(reference("deflections/new_mexico_nad83.csv"))
    rows = {name: column[which] for name, column in rows.items()}
    values = {"xi": rows["xi"], "eta": rows["eta"]} if observed else {}
    layer = make_points("EPSG:4269", rows["lon"], rows["lat"], rows["h"], id=rows["id"], **values)
    return layer, np.array([rows["xi"], rows["eta"]])


def alpine_places(count=300, seed=0):
    """Longitudes and latitudes in ETRS89 of random points in the Bernese and Uri Alps."""
    corners = [2_610_000, 1_145_000], [2_700_000, 1_190_000]
    east, north = np.random.default_rng(seed).uniform(*corners, (count, 2)).T
    return pyproj.Transformer.from_crs(2056, 4258, always_xy=True).transform(east, north)


def alpine_sample(count=300, seed=0):
    """Those points, and their ξ and η from the Swiss geoid, carried up with the DEM."""
    layer = make_points("EPSG:4258", *alpine_places(count, seed))
    job = {
        "GEOID": reference("gravity_models/chgeo2004.tif"),
        "DEM": reference("terrain/alps_3s.tif"),
    }
    return layer, run("geoiddeflections", INPUT=layer, **job)["xi", "eta"]
