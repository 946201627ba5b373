"""Interpolation: its cost, and its methods against each other and against QGIS's own."""

import numpy as np
from builders.control_points import CRS, NAME, control, new_mexico_folds, noisy, scatter
from measuring import benchmark, peak_gigabytes, seconds, show
from qgis.analysis import QgsIDWInterpolator, QgsInterpolator, QgsTinInterpolator
from support import make_points, read_csv, reference, rms, run


@benchmark()
def interpolation_cost(folder):
    """1,000 control points, no DEM."""
    known = control(*noisy(1000, 0))

    def cost(count):
        targets = make_points(CRS, *scatter(count, 1))
        return seconds(lambda: run(NAME, INPUT=targets, CONTROL=known), 1)

    fitting, tenth, whole = cost(1), cost(10_000), cost(100_000)
    show("seconds for 100,000 targets", whole)
    show("cost of ten times the targets", whole / tenth, at_most=11)
    show("the same without the fit", (whole - fitting) / (tenth - fitting))
    show("peak memory (GB)", peak_gigabytes(), at_most=2)


@benchmark()
def interpolation_large(folder):
    """5,000 control points and 1,000 targets, no DEM."""
    job = {"INPUT": make_points(CRS, *scatter(1000, 1)), "CONTROL": control(*noisy(5000, 0))}
    show("seconds", seconds(lambda: run(NAME, **job), 1))
    show("peak memory (GB)", peak_gigabytes(), at_most=2)


def qgis_errors(kind, x, y, components, seed):
    """Four-fold errors of one of QGIS's interpolators, where it gives a value."""
    folds, errors = np.random.default_rng(seed).permutation(x.size) % 4, []
    for fold, values in ((fold, values) for fold in range(4) for values in components):
        known = folds != fold
        layer = make_points("EPSG:32613", x[known], y[known], value=values[known])
        data = QgsInterpolator.LayerData()
        data.source, data.interpolationAttribute = layer, 0
        interpolator = kind([data])
        for east, north, value in zip(x[~known], y[~known], values[~known]):
            failed, predicted = interpolator.interpolatePoint(east, north, None)
            if not failed:
                errors.append(predicted - value)
    return np.array(errors)


@benchmark(needs_reference=True)
def interpolation_methods(folder):
    """New Mexico, four-fold cross-validation on five random splits: rms (″), without and with DEM."""
    import pyproj

    terrain = {"DEM": reference("terrain/new_mexico_30s.tif"), "RADIUS": 50_000}
    for method, name in enumerate(("collocation", "polynomial", "Fourier", "mean")):
        for label, job in (("plain", {}), ("terrain", terrain)):
            errors, stated = np.stack(
                [new_mexico_folds(seed, METHOD=method, **job) for seed in range(5)], 1
            )
            show(f"{name}, {label}", rms(errors))
            show(
                "  worst split", max(map(rms, errors)), at_most=0.75 if job and not method else None
            )
            show("  actual over stated error", rms(errors / stated))
    data = read_csv(reference("deflections/new_mexico.csv"))
    stations = make_points("EPSG:4326", data["lon"], data["lat"], data["h"])
    observed = np.array([data["xi"], data["eta"]])
    rest = observed - run("deflectionsatpoints", INPUT=stations, **terrain)["xi", "eta"]
    x, y = pyproj.Proj("EPSG:32613")(data["lon"], data["lat"])
    for name, kind in (("QGIS IDW", QgsIDWInterpolator), ("QGIS TIN", QgsTinInterpolator)):
        for label, values in (("plain", observed), ("terrain", rest)):
            show(
                f"{name}, {label}",
                rms(np.hstack([qgis_errors(kind, x, y, values, seed) for seed in range(5)])),
            )
