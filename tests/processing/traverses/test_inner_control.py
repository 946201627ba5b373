"""Traverses that hold points and azimuths inside their route."""

import numpy as np
import pytest
from builders.reports import table_rows
from simulation import GON, Simulation, mountain_path
from support import make_table, run, temporary

COORDINATES = ("east", "north", "height")
PATH = mountain_path(10)
SIMULATION = Simulation("EPSG:32632", PATH)
PAIRS = [(station, station + step) for station in range(1, 9) for step in (-1, 1)]
ENDS = dict.fromkeys((0, 1, 8, 9), "enh")


def sights(*gyro):
    columns = SIMULATION.columns(PAIRS)
    azimuths = [SIMULATION.sight(*pair, 1.6, 1.3)[0] / GON % 400 for pair in PAIRS]
    return columns | {"azimuth": np.where([pair in gyro for pair in PAIRS], azimuths, np.nan)}


def compute(columns, fixed, points=None, **options):
    return run(
        "computetraverse",
        OBSERVATIONS=make_table(**columns),
        POINTS=points or SIMULATION.points(fixed),
        **{"HOLD_INNER": True, **options},
        **temporary("REPORT"),
    )


@pytest.mark.parametrize("letters", ["enh", "en", "h"])
def test_a_blunder_stays_in_its_section(letters):
    columns = sights()
    for pair in ((5, 6), (6, 5)):
        columns["slope_dist"][PAIRS.index(pair)] += 0.2
    result = compute(columns, ENDS | {4: letters})
    held = [letter in letters for letter in "enh"]
    gaps = np.abs(result[COORDINATES].T - PATH[1:9])
    assert gaps[:4, held].max() < 0.001
    assert gaps[3, held].max() < 1e-6
    step = PATH[6] - PATH[5]
    blunder = 0.2 * step / np.linalg.norm(step)
    assert result.outputs["LINEAR_MISCLOSURE"] == pytest.approx(np.hypot(*blunder[:2]), abs=0.001)
    assert result.outputs["HEIGHT_MISCLOSURE"] == pytest.approx(blunder[2], abs=0.001)
    assert "P1 – P4" in result.report
    assert "computed anew" not in result.warnings


@pytest.mark.parametrize("gyro", [(4, 5), (5, 4)])
def test_an_inner_azimuth_splits_the_angular_misclosure(gyro):
    columns = sights(gyro)
    columns["direction"][PAIRS.index((2, 3))] += 20 / 3240
    columns["direction"][PAIRS.index((6, 7))] -= 50 / 3240
    held, plain = (compute(columns, ENDS, HOLD_INNER=holds) for holds in (True, False))
    assert held.outputs["ANGULAR_MISCLOSURE"] == pytest.approx(-50, abs=0.1)
    assert plain.outputs["ANGULAR_MISCLOSURE"] == pytest.approx(-30, abs=0.1)
    assert "not closed on this azimuth" not in held.warnings


def test_a_heading_follows_its_last_azimuth():
    columns = sights((4, 5))
    columns["direction"][PAIRS.index((2, 3))] += 0.02
    result = compute(columns, {0: "enh", 1: "enh"})
    gaps = result["east", "north"].T - PATH[1:, :2][: len(result["east"])]
    assert np.abs(gaps[3]).max() > 0.01
    assert np.abs(gaps[3:] - gaps[3]).max() < 0.001


def test_a_loop_is_oriented_by_an_inner_azimuth():
    route = [1, 2, 3, 4, 1]
    pairs = [*zip(route, route[1:]), *zip(route[1:], route)]
    columns = SIMULATION.columns(pairs)
    columns["azimuth"] = np.full(8, np.nan)
    columns["azimuth"][2] = SIMULATION.sight(3, 4, 1.6, 1.3)[0] / GON % 400
    result = compute(columns, {1: "enh"}, ROUTE="P1 P2 P3 P4 P1")
    assert np.abs(result[COORDINATES].T - PATH[route]).max() < 0.001


def test_points_that_are_not_marked_are_not_held():
    points = SIMULATION.points({}, blur=0)
    assert "computed anew" in compute(sights(), {}, points).warnings


def test_the_errors_of_the_shifts_follow_the_sections():
    columns, fixed = sights((3, 4), (6, 5)), ENDS | {4: "enh", 6: "h"}
    errors = {"xi_sd": [1.0] * 10, "eta_sd": [1.0] * 10, "corr_len": [0.001] * 10}
    base = compute(columns, fixed, SIMULATION.points(fixed, **errors))
    moves = []
    for step in np.eye(20).reshape(20, 10, 2)[2:18]:
        xi, eta = (SIMULATION.deflections + step).T
        moved = compute(columns, fixed, SIMULATION.points(fixed, xi=xi, eta=eta))
        moves.append(moved[COORDINATES] - base[COORDINATES])
    expected = pytest.approx(np.linalg.norm(moves, axis=0), rel=0.005, abs=5e-6)
    assert base["d_east_sd", "d_north_sd", "d_h_sd"] == expected


def test_levelling_is_checked_against_zenith_angles():
    columns = sights()
    levelled = PATH[:, 2] - SIMULATION.geoid
    columns["height_dif"] = np.array([levelled[end] - levelled[start] for start, end in PAIRS])
    assert "levelled height difference" not in compute(columns, ENDS).warnings
    columns["height_dif"][PAIRS.index((3, 4))] += 0.4
    assert "P3→P4: The levelled height difference" in compute(columns, ENDS).warnings


@pytest.mark.parametrize("rise", ["forward", "backward", "levelled"])
def test_a_slope_distance_finds_its_rise_in_another_row(rise):
    angles = SIMULATION.columns(PAIRS, 1.5, 1.9)
    distances = SIMULATION.columns(PAIRS[1:-1:2])
    angles["slope_dist"][:] = distances["direction"][:] = distances["zenith"][:] = np.nan
    angles["zenith"][{"forward": np.s_[::2], "backward": np.s_[1::2]}.get(rise, np.s_[:])] = np.nan
    columns = {name: [*angles[name], *distances[name]] for name in angles}
    if rise == "levelled":
        columns["height_dif"] = [np.nan] * 16 + list(np.diff(PATH[:, 2] - SIMULATION.geoid)[1:8])
    result = compute(columns, ENDS, OPEN=True)
    assert np.abs(result[COORDINATES].T - PATH[1:9]).max() < 0.002


def test_the_report_sets_observed_beside_adjusted_values():
    columns = sights()
    for pair in ((5, 6), (6, 5)):
        columns["slope_dist"][PAIRS.index(pair)] += 0.2
    columns["direction"][PAIRS.index((3, 4))] += 0.002
    result = compute(columns, ENDS)
    angles, legs = (
        np.array([row[skipped:] for row in table_rows(result.report, caption)], float)
        for caption, skipped in (("Angles in the grid", 3), ("Lengths in the grid", 2))
    )
    for column, places in enumerate((PATH[1:9], result[COORDINATES].T)):
        east, north, rise = np.diff(places, axis=0).T
        at_stations = (np.diff(np.arctan2(east, north)) / GON + 200) % 400
        stretch = np.ones(7)
        if column == 0:  # the truth, with the blunders
            at_stations[1] += 0.002
            stretch[4] += 0.2 / np.linalg.norm(PATH[6] - PATH[5])
        assert angles[:, column] == pytest.approx(at_stations, abs=2e-5)
        assert legs[:, column] == pytest.approx(np.hypot(east, north) * stretch, abs=5e-4)
        assert legs[:, 3 + column] == pytest.approx(rise * stretch, abs=5e-4)
    for observed, adjusted, residual in (angles.T, legs.T[:3], legs.T[3:]):
        assert residual == pytest.approx((adjusted - observed) * 1000, abs=0.15)
