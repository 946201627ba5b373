"""Networks before they are measured, and relative errors."""

import numpy as np
import pytest
from simulation import Simulation, mountain_path
from support import make_points, make_table, refusal, run, temporary

SECOND = np.radians(1 / 3600)
LEG, ANGLE, DISTANCE = 200.0, 2.0, 0.003
PLANE = {"MODEL": 1, "CENTRING_SD": 0}


def headings(counts=(6, 4), bearing=0.7, mark="x"):
    """Two straight headings from held portals and backsights, whose faces meet."""
    places, fixed, rows = {}, [], []
    for side, count, sense in zip("WE", counts, (1, -1)):
        names = [f"{side}-{index}" for index in range(count + 2)]
        for index, name in enumerate(names):
            places[name] = sense * (index - count - 1) * LEG
            fixed.append("en" if index < 2 else "")
        rows += zip(names, names[1:], names[2:])
    along = np.array(list(places.values()))
    back, station, target = zip(*rows)
    count = len(rows)
    return {
        "POINTS": make_points(
            None, along * np.sin(bearing), along * np.cos(bearing), id=list(places), fixed=fixed
        ),
        "OBSERVATIONS": make_table(
            station=station,
            target=target,
            backsight=back,
            angle=[mark] * count,
            horiz_dist=[mark] * count,
            angle_sd=[ANGLE] * count,
            dist_sd=[DISTANCE] * count,
        ),
        "PAIRS": f"W-{counts[0] + 1}-E-{counts[1] + 1}",
    }


@pytest.mark.parametrize(("mark", "bearing"), [("x", 0.7), (0, 0), (1, 4)])
def test_two_straight_headings_match_the_closed_formula(mark, bearing):
    result = run(
        "plannetwork",
        **headings(bearing=bearing, mark=mark),
        **PLANE,
        **temporary("RELATIVE", "RESIDUALS", "ELLIPSES", "REPORT"),
    )
    across = ANGLE * SECOND * LEG * np.sqrt(sum(n * (n + 1) * (2 * n + 1) / 6 for n in (6, 4)))
    assert result.column("RELATIVE", "across_sd") == pytest.approx([across], rel=1e-3)
    assert result.column("RELATIVE", "along_sd") == pytest.approx([DISTANCE * 10**0.5], rel=1e-3)
    assert np.isnan(result.column("RELATIVE", "height_sd")).all()
    assert np.isnan(result.column("RESIDUALS", "residual")).all()
    assert "follows the last legs" in result.notes
    assert "σ0" not in result.report
    assert not result.warnings


@pytest.mark.parametrize("pairs", ["W-1-Q", "W-1", "W-1 - W-1"])
def test_a_wrong_pair_is_named(pairs):
    assert pairs in refusal("plannetwork", **{**headings(), "PAIRS": pairs}, **PLANE)


def test_a_point_without_a_place_is_named():
    job = headings()
    job["OBSERVATIONS"] = make_table(station=["W-1"], target=["NEW"], horiz_dist=[1])
    assert "Add NEW" in refusal("plannetwork", **job, **PLANE)


def alpine(count=6):
    simulation = Simulation("EPSG:32632", mountain_path(count))
    pairs = [(a, b) for a in range(count) for b in range(count) if 0 < abs(a - b) < 3]
    return simulation, simulation.columns(pairs)


@pytest.mark.parametrize("weighted", [0, 1])
def test_a_plan_gives_the_a_priori_errors_of_the_adjustment(weighted):
    simulation, columns = alpine()
    errors = {"xi_sd": [1.0] * 6, "eta_sd": [1.0] * 6}
    job = {
        "POINTS": simulation.points({0: "enh", 1: "enh"}, blur=0, **errors),
        "DEFLECTIONS": weighted,
        "PAIRS": "P0-P5, P3-P4",
        **temporary("RELATIVE", "RESIDUALS"),
    }
    marks = dict.fromkeys(("direction", "zenith", "slope_dist"), ["x"] * len(columns["unit"]))
    plan = run("plannetwork", OBSERVATIONS=make_table(**columns | marks), **job)
    measured = run("adjustnetwork", OBSERVATIONS=make_table(**columns), ERRORS=1, **job)
    for output, fields in {
        "OUTPUT": ("major", "minor", "height_sd", "d_h_sd"),
        "RESIDUALS": ("redundancy", "mdb"),
        "RELATIVE": ("along_sd", "across_sd", "height_sd", "height_dsd"),
    }.items():
        for field in fields:
            expected = pytest.approx(measured.column(output, field), 2e-3, 1e-5, nan_ok=True)
            assert plan.column(output, field) == expected, field
    # Against a held point, the deflections' share is the ± of the shift.
    assert plan.column("RELATIVE", "height_dsd")[0] == pytest.approx(measured["d_h_sd"][5], 2e-3)


def test_a_plan_foretells_the_scatter_of_adjustments():
    simulation, columns = alpine(4)
    count, runs = len(columns["unit"]), 100
    stated = {"dir_sd": [3.0] * count, "zenith_sd": [4.0] * count, "dist_sd": [0.002] * count}
    points = simulation.points({0: "enh", 1: "enh"}, blur=0, deflections=False)
    plan = run(
        "plannetwork",
        OBSERVATIONS=make_table(**columns, **stated),
        POINTS=points,
        PAIRS="P2-P3",
        **temporary("RELATIVE"),
    )
    random, lines = np.random.default_rng(1), []
    for _ in range(runs):
        noisy = {
            name: columns[name] + random.normal(0, error, count)
            for name, error in (
                ("direction", 3 / 3240),
                ("zenith", 4 / 3240),
                ("slope_dist", 0.002),
            )
        }
        table = make_table(**columns | noisy, **stated)
        result = run("adjustnetwork", OBSERVATIONS=table, POINTS=points)
        lines.append(np.diff(result["east", "north", "height"])[:, 2])
    east, north, _ = np.mean(lines, axis=0) / np.hypot(*np.mean(lines, axis=0)[:2])
    scatter = np.std(lines @ np.array([[east, north, 0], [north, -east, 0], [0, 0, 1]]), 0, ddof=1)
    foretold = [plan.column("RELATIVE", f"{name}_sd")[0] for name in ("along", "across", "height")]
    print("\nScatter over plan:", scatter / foretold)
    assert scatter == pytest.approx(foretold, rel=3 / np.sqrt(2 * runs))
