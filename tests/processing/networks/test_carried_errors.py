"""The ± of the shifts of traverses, networks and heights, against runs with changed deflections."""

import itertools

import numpy as np
import pytest
from builders.networks import UTM, alpine
from oracles import ARCSECONDS
from simulation import GON, Simulation, mountain_path
from support import make_table, run, temporary

SHIFTS, ERRORS = ("d_east", "d_north", "d_height"), ("d_east_sd", "d_north_sd", "d_h_sd")
XI_SD, ETA_SD = np.linspace(0.6, 1.4, 7), np.linspace(1.5, 0.9, 7)


def both_ways(stations, count=7):
    return [(station, (station + step) % count) for station in stations for step in (-1, 1)]


def traverse(kind):
    simulation = Simulation(UTM, mountain_path(7))
    stations, fixed = range(1, 6), {0: "enh", 1: "enh"}
    if kind == "loop":
        stations, fixed = range(7), {0: "enh"}
    pairs = both_ways(stations)
    columns = simulation.columns(pairs)
    if kind in ("link", "levelling"):
        fixed |= {5: "enh", 6: "enh"}
    if kind == "unoriented":
        fixed = {1: "enh", 5: "enh"}
    if kind == "one way":
        columns["zenith"][::2] = columns["slope_dist"][::2] = np.nan
    if kind in ("loop", "gyro"):
        lines = [(0, 1)] if kind == "loop" else [(2, 1), (5, 6)]
        columns["azimuth"] = [simulation.sight(*p)[0] / GON if p in lines else None for p in pairs]
    if kind == "levelling":
        heights = simulation.coordinates[:, 2] - simulation.geoid
        columns["height_dif"] = [heights[end] - heights[start] for start, end in pairs]
        columns["zenith"][::2] = np.nan  # those slope distances are levelled by the heights
    return simulation, make_table(**columns), fixed


def network(levelling=False):
    simulation, pairs = alpine(count=7)
    columns = simulation.columns(pairs)
    if levelling:
        heights = simulation.coordinates[:, 2] - simulation.geoid
        columns["height_dif"] = [heights[b] - heights[a] if b == a + 1 else None for a, b in pairs]
    return simulation, make_table(**columns), {0: "enh", 1: "en", 4: "h"}


def runner(algorithm, simulation, table, fixed, length=1500.0, extra=None, **options):
    def with_change(change=(0, 0), **more):
        xi, eta = simulation.deflections.T + np.reshape(change, (2, -1))
        errors = {"xi_sd": XI_SD, "eta_sd": ETA_SD, "corr_len": [length] * 7, **(extra or {})}
        if np.any(change) and "DEFLECTIONS" not in options:
            errors = {}  # quicker, and only the shifts are wanted
        levelled = options.get("HEIGHT_KIND", 0)
        points = simulation.points(fixed, levelled, blur=0.02, xi=xi, eta=eta, **errors)
        return run(algorithm, OBSERVATIONS=table, POINTS=points, **options, **more)

    return with_change


def covariance(simulation, length):
    plan = simulation.coordinates[:, :2]
    distances = np.linalg.norm(plan[:, None] - plan, axis=-1)
    correlations = np.exp(-distances / length) if length else np.eye(7)
    return np.kron(np.eye(2), correlations) * np.outer(*[np.append(XI_SD, ETA_SD)] * 2)


def by_reruns(job, simulation, fields, length=1500.0):
    """With a length of 0 this is the sum of squares of each deflection's effect."""
    base = job()[fields]
    derivatives = np.array([job(step)[fields] - base for step in np.eye(14)])
    return (
        np.einsum("i...,ij,j...", derivatives, covariance(simulation, length), derivatives) ** 0.5
    )


@pytest.mark.parametrize(
    ("kind", "levelled", "length"),
    [
        ("open", 0, 0.0),
        ("one way", 1, 1500.0),
        ("link", 0, 1500.0),
        ("unoriented", 1, 1500.0),
        ("loop", 1, 1500.0),
        ("gyro", 0, 1500.0),
        ("levelling", 0, 1500.0),
    ],
)
def test_a_traverse_follows_each_deflection(kind, levelled, length):
    simulation, table, fixed = traverse(kind)
    job = runner("computetraverse", simulation, table, fixed, length, HEIGHT_KIND=levelled)
    expected = by_reruns(job, simulation, SHIFTS, length)
    assert expected.max() > 5e-4
    assert job()[ERRORS] == pytest.approx(expected, rel=0.005, abs=5e-6)


@pytest.mark.parametrize(
    ("levelling", "options"),
    [
        (False, {"MODEL": 0}),
        (True, {"MODEL": 0}),
        (False, {"MODEL": 0, "HEIGHT_KIND": 1}),
        (False, {"MODEL": 1, "REDUCE_TO_GRID": True, "DATUM": 3}),
        (False, {"MODEL": 2}),
        (True, {"MODEL": 3, "DATUM": 1, "REFRACTION_MODE": 1}),
        (False, {"MODEL": 3, "HEIGHT_KIND": 1, "DATUM": 1}),
        (True, {"MODEL": 3, "HEIGHT_KIND": 1, "DEFLECTIONS": 1}),
    ],
)
def test_a_network_follows_each_deflection(levelling, options):
    simulation, table, fixed = network(levelling)
    weighted = {"prior_h": [None] * 6 + [0.01]} if "DEFLECTIONS" in options else None
    job = runner("adjustnetwork", simulation, table, fixed, extra=weighted, **options)
    expected = by_reruns(job, simulation, SHIFTS)
    assert np.nanmax(expected) > 2e-5  # least where the geoid cancels the reciprocal sights' share
    assert job()[ERRORS] == pytest.approx(expected, rel=0.005, abs=5e-6, nan_ok=True)


@pytest.mark.parametrize("distances", [0, 1])
def test_height_differences_follow_each_deflection(distances):
    simulation, _ = alpine(count=7)
    table = simulation.table([(0, 1), (1, 0), (1, 2), (3, 2), (4, 6), (6, 4), (5, 0)])
    job = runner("trigonometricheights", simulation, table, {}, DISTANCES=distances)
    assert job()["dh_defl_sd"] == pytest.approx(by_reruns(job, simulation, "dh_ellips"), rel=0.001)


@pytest.mark.parametrize("algorithm", ["computetraverse", "adjustnetwork"])
def test_monte_carlo(algorithm):
    simulation, table, fixed = traverse("open") if algorithm == "computetraverse" else network()
    job = runner(algorithm, simulation, table, fixed)
    draws = np.random.default_rng(1).multivariate_normal(
        np.zeros(14), covariance(simulation, 1500), 100
    )
    scatter, stated = np.std([job(draw)[SHIFTS] for draw in draws], axis=0), job()[ERRORS]
    ratios = scatter[stated > 1e-4] / stated[stated > 1e-4]
    print(f"\n{algorithm}: scatter over ± is {ratios.min():.2f} to {ratios.max():.2f}")
    assert ratios == pytest.approx(1, abs=3 / np.sqrt(200))


@pytest.mark.parametrize("algorithm", ["computetraverse", "adjustnetwork"])
def test_a_common_error_tilts_the_figure(algorithm):
    path = mountain_path(7)
    path[0, 2] = path[1, 2]  # a level backsight keeps the bearing
    simulation = Simulation(UTM, path)
    common = {"xi_sd": [1.0] * 7, "eta_sd": [1.0] * 7}
    table, fixed = simulation.table(both_ways(range(1, 6))), {0: "en", 1: "enh"}
    result = runner(algorithm, simulation, table, fixed, 1e12, common)(
        **temporary("VECTORS", "REPORT")
    )
    east, north, rise = path[-1] - path[1]
    expected = np.abs([rise, rise, np.hypot(east, north)]) / ARCSECONDS
    assert result[ERRORS][:, -1] == pytest.approx(expected, rel=0.01)
    assert result.column("VECTORS", "d_h_sd") == pytest.approx(result["d_h_sd"])
    assert f"± {expected[2] * 1000:.1f} mm in height (P6)" in result.report
    for fact in ("Ellipsoid", "WGS 84", "±1.00″", "as given in points"):
        assert fact in result.report
        assert fact in result.notes


def test_correlated_deflections_are_weighted_as_such():
    """A free net cannot see a common error, but evens out independent ones."""
    simulation, pairs = alpine(count=7)
    same = {"xi_sd": [1.0] * 7, "eta_sd": [1.0] * 7}
    job = simulation, simulation.table(pairs), {0: "enh", 1: "en"}
    options = {"extra": same, "DEFLECTIONS": 1, "ERRORS": 1, "DATUM": 1}
    common, apart = (
        runner("adjustnetwork", *job, length, **options)(**temporary("RESIDUALS"))
        for length in (1e12, 0.0)
    )
    assert common[("xi_adj_sd", "eta_adj_sd")] == pytest.approx(1, abs=0.01)
    assert np.max(apart[("xi_adj_sd", "eta_adj_sd")]) < 0.95
    redundancies = [result.column("RESIDUALS", "redundancy").sum() for result in (common, apart)]
    assert redundancies[0] == pytest.approx(redundancies[1], abs=1e-3)


def test_long_correlated_rows_keep_the_redundancy():
    simulation, _ = alpine(count=25)
    pairs = [(a, b) for a, b in itertools.permutations(range(25), 2) if abs(a - b) < 4]
    job = {"OBSERVATIONS": simulation.table(pairs), "DEFLECTIONS": 1, **temporary("RESIDUALS")}
    points = simulation.points(
        {0: "enh", 1: "en"}, xi_sd=[1.0] * 25, eta_sd=[1.0] * 25, corr_len=[3e3] * 25
    )
    redundancy = run("adjustnetwork", POINTS=points, **job).column("RESIDUALS", "redundancy")
    assert redundancy.sum() == pytest.approx(3 * len(pairs) - (75 - 5) - 25, abs=1e-4)


def test_without_stated_errors_the_shifts_have_none():
    simulation, table, fixed = traverse("open")
    result = run("computetraverse", OBSERVATIONS=table, POINTS=simulation.points(fixed))
    assert np.isnan(result[ERRORS]).all()
    assert "state no error" in result.notes
    partly = runner(
        "computetraverse", simulation, table, fixed, extra={"xi_sd": [1.0] * 3 + [None] * 4}
    )
    assert "The ± is too small: P3, P4, P5, P6" in partly().warnings
