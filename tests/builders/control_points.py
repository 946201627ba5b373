"""Made-up fields of deflections, and control points in them."""

import numpy as np
import pyproj
from landscapes import LOCAL
from oracles import ARCSECONDS
from support import make_points, read_csv, reference, run

NAME = "interpolatedeflections"
CRS = f"PROJ:{LOCAL}"


def true_north(x, y, north, east):
    """Components along the grid's axes, turned to true north by PROJ's convergence."""
    projection = pyproj.Proj(LOCAL)
    angle = np.radians(projection.get_factors(*projection(x, y, inverse=True)).meridian_convergence)
    return np.array(
        [north * np.cos(angle) - east * np.sin(angle), east * np.cos(angle) + north * np.sin(angle)]
    )


def slopes(geoid, x, y):
    north, east = geoid(x, y - 0.5) - geoid(x, y + 0.5), geoid(x - 0.5, y) - geoid(x + 0.5, y)
    return true_north(x, y, north, east) * ARCSECONDS


def waves(x, y):
    return 0.15 * np.sin(x / 6000 + 1) * np.cos(y / 8000) + 2e-5 * x


def scatter(count, seed, spread=15_000):
    return np.random.default_rng(seed).uniform(-spread, spread, (2, count))


def control(x, y, components, **columns):
    names = [f"C{index}" for index in range(len(x))]
    return make_points(
        CRS, x, y, name="control", id=names, xi=components[0], eta=components[1], **columns
    )


def noisy(count, seed, noise=0.3):
    x, y = scatter(count, seed)
    return x, y, slopes(waves, x, y) + np.random.default_rng(seed).normal(0, noise, (2, count))


def new_mexico_folds(seed, **parameters):
    """Errors and stated errors of four-fold cross-validation."""
    data = read_csv(reference("deflections/new_mexico.csv"))
    folds = np.random.default_rng(seed).permutation(data["xi"].size) % 4

    def layer(which):
        columns = {name: values[which] for name, values in data.items()}
        return make_points(
            "EPSG:4326", columns.pop("lon"), columns.pop("lat"), columns.pop("h"), **columns
        )

    errors, stated = [], []
    for fold in range(4):
        result = run(NAME, INPUT=layer(folds == fold), CONTROL=layer(folds != fold), **parameters)
        errors.append(result["xi", "eta"] - [data["xi"][folds == fold], data["eta"][folds == fold]])
        stated.append(result["xi_sd", "eta_sd"])
    return np.hstack(errors), np.hstack(stated)
