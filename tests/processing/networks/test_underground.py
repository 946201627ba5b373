"""Shafts, gyro azimuths and the instruments' constants, against Earth-centred simulations."""

import itertools
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from simulation import GON, Simulation
from support import make_points, make_table, refusal, run, temporary

NAME, UTM = "adjustnetwork", "EPSG:32632"
AXES = ("east", "north", "height")
CASES = Path(__file__).parents[2] / "cases" / "networks"
SHAPE = np.array([[0, 0, 0], [900, 100, 60], [500, 800, 250], [-200, 600, 120], [300, 300, 40]])
PLACES = SHAPE + [690_000, 5_150_000, 1000]
PAIRS = list(itertools.permutations(range(5), 2))


def case(name, crs=""):
    tables = [
        QgsVectorLayer(f"{(CASES / f'{stem}.csv').as_uri()}?geomType=none", stem, "delimitedtext")
        for stem in (name, f"{name}_points")
    ]
    if crs:
        rows = [
            [v if isinstance(v, (int, float, str)) else np.nan for v in row.attributes()]
            for row in tables[1].getFeatures()
        ]
        columns = dict(zip(tables[1].fields().names(), map(list, zip(*rows))))
        tables[1] = make_points(crs, columns.pop("east"), columns.pop("north"), **columns)
    return dict(zip(("OBSERVATIONS", "POINTS"), tables))


def test_a_vertical_sight_follows_the_plumb_line():
    result = run(NAME, **case("shaft_zenith", UTM), **temporary("RESIDUALS", "REPORT"))
    assert result["north"][2] - result["north"][1] == pytest.approx(-0.0775, abs=1e-4)


@pytest.mark.parametrize("offset", [None, 0, 0.01, 0.05, 0.5, 30])
def test_shafts_by_wire_and_by_steep_sights(offset):
    places = np.array([[0, 400, 0], [0, 0, 0], [0, 0, -800], [300, 20, -799.0]]) + PLACES[0]
    job = Simulation(UTM, places)
    east, north, up = job.world.frame(job.positions[1], *job.deflections[1])
    places[2] = job.world.coordinates(
        job.positions[1] - 800 * up + (offset or 0) * (0.6 * east + 0.8 * north)
    )
    job = Simulation(UTM, places)
    columns = job.columns([(1, 0), (1, 2), (2, 3)], 0.0, 0.0)
    columns["azimuth"] = [np.nan, np.nan, job.sight(2, 3)[0] / GON]
    if offset is None:
        columns["plumb"] = [0, 1, 0]
        columns["zenith"][1] = columns["direction"][1] = np.nan
    x, y, height = np.where([[1], [1], [0], [0]], places, np.nan).T
    xi, eta = job.deflections.T
    points = make_points(
        UTM, x, y, id=job.ids, height=height, fixed=["enh", "enh", "", ""], xi=xi, eta=eta
    )
    result = run(NAME, OBSERVATIONS=make_table(**columns), POINTS=points)
    assert result[AXES].T == pytest.approx(places, abs=1e-4)


def test_laplaces_term_needs_a_latitude():
    job = {**case("gyro_without_crs"), "MODEL": 1}
    assert "LATITUDE" in refusal(NAME, **job)
    assert run(NAME, **job, LATITUDE=46.5)["east"][1] == pytest.approx(-0.102, abs=5e-4)


def miscalibrated(job, pairs):
    columns = job.columns(pairs)
    columns["azimuth"] = [job.sight(*pair, 1.6, 1.3)[0] / GON - 10 / 3240 for pair in pairs]
    columns["slope_dist"] = (columns["slope_dist"] - 0.034) / (1 + 25e-6)
    return make_table(**columns)


@pytest.mark.parametrize("datum", [0, 1])
def test_the_instruments_constants_are_found(datum):
    job, names = Simulation(UTM, PLACES), ("GYRO_OFFSET", "SCALE", "ADDITIVE_CONSTANT")
    points = job.points({0: "enh", 1: "enh"}, blur=0.3 * (not datum))
    result = run(
        NAME,
        OBSERVATIONS=miscalibrated(job, PAIRS),
        POINTS=points,
        DATUM=datum,
        **dict.fromkeys(names, True),
        **temporary("REPORT"),
    )
    values = [result.outputs[f"{name}_VALUE"] for name in names]
    assert np.all(np.abs(np.subtract(values, [10, 25, 0.034])) < [0.02, 0.1, 1e-4]), values
    assert result[AXES].T == pytest.approx(PLACES, abs=1e-4)
    assert "To add to gyro azimuths" in result.report


@pytest.mark.parametrize("name", ["GYRO_OFFSET", "SCALE", "ADDITIVE_CONSTANT"])
def test_an_open_traverse_calibrates_nothing(name):
    job = Simulation(UTM, PLACES[:3])
    sights = miscalibrated(job, [(0, 1), (1, 0), (1, 2)])
    message = refusal(NAME, OBSERVATIONS=sights, POINTS=job.points({0: "enh"}), **{name: True})
    assert "cannot be estimated" in message


def test_lengths_weight_the_levelling():
    result = run(NAME, **case("levelling_lengths"), MODEL=4)
    assert result["height"][2] == pytest.approx(100.999, abs=1e-6)
    assert "from the observations: Heights" in result.notes


def test_a_held_point_without_height_is_named():
    result = run(NAME, **case("held_without_height"), MODEL=0)
    assert result["height"][1] == pytest.approx(102)
    assert "BM2" in result.warnings


def test_ids_are_read_as_written(tmp_path):
    result = run(NAME, **case("dotted_ids"), MODEL=0)
    assert result["height"] == pytest.approx([100, 101, 101.2])
    path = tmp_path / "lines.csv"
    path.write_text("station,target,height_dif\n1,007,1\n1,7,2\n1,1e3,3\n1,1000,4\n")
    lines = QgsVectorLayer(f"{path.as_uri()}?geomType=none", "lines", "delimitedtext")
    result = run(NAME, **{**case("dotted_ids"), "OBSERVATIONS": lines}, MODEL=0)
    assert result["height"] == pytest.approx([100, 101, 102, 103, 104])


def test_a_job_without_control_gets_a_free_datum():
    job = Simulation(UTM, PLACES)
    result = run(NAME, OBSERVATIONS=job.table(PAIRS), POINTS=job.points({}, blur=0), MODEL=4)
    assert "free datum" in result.notes
    assert "Ellipsoidal" in result.notes
    assert result[AXES].T == pytest.approx(PLACES, abs=1e-4)


@pytest.mark.parametrize("model", [1, 2, 3])
def test_vectors_in_krovak(model):
    result = run(NAME, **case("krovak_vector", "EPSG:5513"), MODEL=model)
    assert result[AXES[:2]][:, 1] == pytest.approx([1043950, 742900], abs=1e-4)


def test_errors_in_krovak():
    result = run(NAME, **case("krovak_errors", "EPSG:5513"), ERRORS=1, CENTRING_SD=0)
    assert result["east_sd", "north_sd"][:, 1] == pytest.approx([0.001, 0.0485], abs=1e-4)


@pytest.mark.parametrize(
    ("crs", "origin"),
    [("EPSG:5513", [1043000, 742000, 300]), ("EPSG:2053", [50000, 2900000, 1400])],
)
def test_grids_that_point_south_and_west(crs, origin):
    places = SHAPE + origin
    job = Simulation(crs, places)
    columns = job.columns(PAIRS)
    columns["azimuth"] = [job.sight(*pair, 1.6, 1.3)[0] / GON for pair in PAIRS]
    result = run(NAME, OBSERVATIONS=make_table(**columns), POINTS=job.points({0: "enh"}))
    assert result[AXES].T == pytest.approx(places, abs=1e-4)

    # A bearing of 0 leads south, and priors belong to the layer's axes.
    points = make_points(crs, origin[:1], origin[1], id=["A"], prior_e=[0.03], prior_n=[0.07])
    sight = make_table(station=["A"], target=["B"], azimuth=[0.0], horiz_dist=[100.0], unit=["gon"])
    result = run(NAME, OBSERVATIONS=sight, POINTS=points, MODEL=1, GRID_AZIMUTHS=True)
    south = [100, 0] if crs == "EPSG:5513" else [0, 100]
    assert result[AXES[:2]][:, 1] - origin[:2] == pytest.approx(south, abs=1e-6)
    assert result["east_sd", "north_sd"][:, 0] == pytest.approx([0.03, 0.07])
