"""Surveys that take their deflections from a DEM."""

import numpy as np
import pytest
from builders.mountains import NORTH, UTM, WEST, mountains
from simulation import GON, Simulation
from support import make_points, make_raster, make_table, refusal, run, temporary

PAIRS = [(station, station + step) for station in range(1, 5) for step in (-1, 1)]
FIELDS = ("xi", "eta", "xi_sd", "eta_sd", "corr_len")


@pytest.fixture(scope="module")
def dem(tmp_path_factory):
    path = tmp_path_factory.mktemp("one_step") / "dem.tif"
    make_raster(path, mountains(200), (WEST, 100, 0, NORTH, 0, -100), UTM)
    return {"DEM": path, "RADIUS": 5000}


@pytest.fixture(scope="module")
def world(dem):
    """A survey measured about the plumb lines that “Total deflections” gives."""
    rows, columns = np.array([[90, 93, 97, 99, 104, 108], [88, 92, 95, 101, 103, 109]])
    places = WEST + 100 * columns + 50, NORTH - 100 * rows - 50, mountains(200)[rows, columns]
    simulation = Simulation(UTM, np.transpose(places))
    totals = run("totaldeflections", INPUT=make_points(UTM, *places), **dem)[FIELDS]
    simulation.deflections = totals[:2].T
    return simulation, totals


def known(simulation, count=2, crs=UTM, **columns):
    x, y, height = simulation.coordinates[:count].T
    columns = {"id": simulation.ids[:count], "height": height, "fixed": ["enh"] * count, **columns}
    return make_points(crs, x, y, **columns)


@pytest.mark.parametrize(("algorithm", "first"), [("computetraverse", 1), ("adjustnetwork", 0)])
def test_new_points_are_placed_and_get_their_deflections(dem, world, algorithm, first):
    simulation, totals = world
    job = {"OBSERVATIONS": simulation.table(PAIRS), "POINTS": known(simulation)}
    result = run(algorithm, **job, **dem, **temporary("REPORT"))
    assert result[("east", "north", "height")].T == pytest.approx(
        simulation.coordinates[first:], abs=5e-4
    )
    assert result[FIELDS] == pytest.approx(totals[:, first:], abs=0.01, rel=0.002)
    assert all(source.startswith("total: ") for source in result["defl_src"])
    assert result["d_h_sd"][-1] > 0.001
    for fact in ("EGM2008", "km beyond the stations", "Ellipsoid", " ± "):
        assert fact in result.report
        assert fact in result.notes
    plain = run(algorithm, **job)
    assert "Choose a DEM" in plain.warnings + plain.notes


@pytest.mark.parametrize(
    ("algorithm", "fields"),
    [
        ("trigonometricheights", ("dh_ellips", "dh_level")),
        ("reduceobservations", ("zen_corr", "dir_corr")),
    ],
)
def test_one_step_gives_what_two_do(dem, world, algorithm, fields):
    simulation, _ = world
    table = simulation.table(PAIRS)
    one = run(algorithm, OBSERVATIONS=table, POINTS=known(simulation), **dem)
    two = run(algorithm, OBSERVATIONS=table, POINTS=simulation.points({}, blur=0))
    assert one[fields] == pytest.approx(two[fields], abs=1e-4 if "dh_level" in fields else 0.003)


def test_triangles_take_a_dem(dem, world):
    simulation, _ = world
    table = simulation.table([(a, b) for a in (0, 1, 3) for b in (0, 1, 3) if a != b])
    result = run("trianglemisclosures", OBSERVATIONS=table, POINTS=known(simulation), **dem)
    two = run("trianglemisclosures", OBSERVATIONS=table, POINTS=simulation.points({}, blur=0))
    assert result["w_reduced"] == pytest.approx(two["w_reduced"], abs=1e-5)
    assert result["w_reduced"] != pytest.approx(result["w_plain"], abs=1e-5)


def test_one_point_and_a_gyro_azimuth_place_the_stations(dem, world):
    simulation, _ = world
    pairs = [(0, 1), *PAIRS]
    columns = simulation.columns(pairs)
    columns["azimuth"] = [simulation.sight(0, 1)[0] / GON] + [None] * len(PAIRS)
    job = {"OBSERVATIONS": make_table(**columns)}
    one = run("reduceobservations", POINTS=known(simulation, 1), **job, **dem)
    two = run("reduceobservations", POINTS=simulation.points({}, blur=0), **job)
    assert one["zen_corr"] == pytest.approx(two["zen_corr"], abs=0.005)


@pytest.mark.parametrize("estimated", [0, 1])
def test_given_values_stay(dem, world, estimated):
    simulation, totals = world
    points = known(simulation, xi=[3.0, None], eta=[-4.0, None])
    job = {"OBSERVATIONS": simulation.table([(0, 1), *PAIRS]), "DEFLECTIONS": estimated}
    result = run("adjustnetwork", POINTS=points, **job, **dem)
    assert result["xi"] == pytest.approx([3, *totals[0, 1:]], abs=0.01)
    assert [source.split(":")[0] for source in result["defl_src"]] == ["unknown"] + ["total"] * 5


@pytest.mark.parametrize("algorithm", ["computetraverse", "adjustnetwork"])
@pytest.mark.parametrize("heights", [[None, None], [None, 0.0]])
def test_an_arbitrary_height_is_not_used(dem, world, algorithm, heights):
    simulation, totals = world
    points = known(simulation, height=heights, fixed=["en", "enh"], datum=["h", "h"])
    result = run(algorithm, OBSERVATIONS=simulation.table(PAIRS), POINTS=points, **dem)
    assert result["xi"][-5:] == pytest.approx(totals[0, 1:], abs=0.05)
    assert "stand on the DEM" in result.warnings


@pytest.mark.parametrize(
    "algorithm", ["adjustnetwork", "trigonometricheights", "reduceobservations"]
)
def test_a_survey_that_is_nowhere_is_refused(dem, world, algorithm):
    simulation, _ = world
    job = {"OBSERVATIONS": simulation.table(PAIRS), **dem}
    flat = {"MODEL": 2} if algorithm == "adjustnetwork" else {}
    assert "no CRS" in refusal(algorithm, POINTS=known(simulation, crs=None), **job, **flat)
    assert "azimuth" in refusal(algorithm, POINTS=known(simulation, 1), **job)


def test_side_shots_borrow_quietly(dem, world):
    simulation, totals = world
    columns, count = simulation.columns(PAIRS), 1500
    random = np.random.default_rng(0)
    shots = {
        "station": ["P2"] * count,
        "target": [f"S{number}" for number in range(count)],
        "direction": random.uniform(0, 400, count),
        "zenith": [100.0] * count,
        "slope_dist": random.uniform(5, 120, count),
    }
    table = make_table(
        **{
            name: [*values, *shots.get(name, [values[0]] * count)]
            for name, values in columns.items()
        }
    )
    result = run("adjustnetwork", OBSERVATIONS=table, POINTS=known(simulation), **dem)
    assert result["xi"][1:5] == pytest.approx(totals[0, 1:5], abs=0.01)
    assert np.isfinite(result["xi"]).sum() <= 204
    assert np.isfinite(result["d_h_sd"]).all()
    assert "take the deflection of a point nearby" in result.notes
    assert len(result.warnings) < 1000
