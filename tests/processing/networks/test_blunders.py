"""Blunders found, named and left out; points that nothing determines."""

import csv
from pathlib import Path

import numpy as np
import pytest
from builders.networks import plane_net, plane_points
from qgis.core import QgsApplication
from scipy import stats
from support import make_points, make_table, reference, refusal, run, temporary

NAME = "adjustnetwork"
CASES = Path(__file__).parents[2] / "cases/networks"
TEXTS = {"id", "station", "backsight", "target", "unit", "fixed", "corr_group", "corr"}


def read(name):
    rows = list(csv.DictReader((CASES / f"{name}.csv").read_text().splitlines()))
    return {
        key: [row[key] for row in rows]
        if key in TEXTS
        else np.array([float(row[key] or "nan") for row in rows])
        for key in rows[0]
    }


def job(name, model, crs="", table=None, **more):
    points = read(f"{name}_points")
    layer = make_points(crs, points.pop("east"), points.pop("north"), **points)
    table = make_table(**(table or read(name)))
    return {"OBSERVATIONS": table, "POINTS": layer, "MODEL": model, **more}


def adjust(*arguments, **more):
    return run(NAME, **job(*arguments, **more), **temporary("RESIDUALS"))


def marked(result, field="outlier"):
    names = zip(*(result.column("RESIDUALS", name) for name in ("kind", "station", "target")))
    return [name for name, flag in zip(names, result.column("RESIDUALS", field)) if flag == 1]


def test_a_bad_angle_does_not_hide_itself():
    assert marked(adjust("hidden_outlier", 1)) == [("angle", "K4", "K5")]


def test_noisy_traverses_are_marked_at_the_right_angle():
    random, found = np.random.default_rng(1), 0
    for trial in range(33):
        table = read("hidden_outlier")
        table["angle"][4] -= 0.1
        table["angle"] += random.normal(0, 0.0009, 11)
        table["horiz_dist"] += random.normal(0, 0.0025, 11)
        table["angle"][trial % 11] += 0.1
        names = marked(adjust("hidden_outlier", 1, table=table))
        found += [name[:2] for name in names] == [("angle", f"K{trial % 11}")]
    assert found >= 32


@pytest.mark.parametrize("treatment", [1, 2])
@pytest.mark.parametrize("gon", [0.1, 30, 200])
def test_the_blunder_is_left_out(treatment, gon):
    table = read("hidden_outlier")
    table["angle"][4] = (table["angle"][4] - 0.1 + gon) % 400
    result = adjust("hidden_outlier", 1, table=table, OUTLIERS=treatment)
    assert marked(result, "rejected") == [("angle", "K4", "K5")]
    assert "K4→K5 (K3) [row 5]" in result.warnings
    assert result["north"][list(result["id"]).index("K4")] == pytest.approx(1015, abs=2e-3)


def test_no_convergence_names_the_observation():
    message = refusal(NAME, **job("traverse_200gon", 1))
    assert "Angle K4→K5 (K3) [row 5]" in message
    assert message.count("→") == 1


def test_distances_along_one_line_cannot_be_told_apart():
    table = read("hidden_outlier")
    table["angle"][4] -= 0.1
    table["horiz_dist"][3] += 0.2
    result = adjust("hidden_outlier", 1, table=table)
    assert ("horizontal_distance", "K3", "K4") in marked(result)
    assert "cannot be told apart" in result.warnings


def test_correlated_statistics_against_dense_algebra():
    table, result = read("correlated_blunder"), adjust("correlated_blunder", 2)
    assert marked(result) == [("vector_east", "BIRCH", "CEDAR")]
    ends = zip(table["station"], table["target"])
    links = [[(b == p) - (a == p) for p in ("BIRCH", "CEDAR", "DAMSON")] for a, b in ends]
    design = np.kron(np.eye(3), links)
    block = np.array([[9, 7.65, 0], [7.65, 9, 0], [0, 0, 81]]) * 1e-6
    weights = np.kron(np.linalg.inv(block), np.eye(12))
    sides = weights @ design
    test = weights - sides @ np.linalg.solve(design.T @ sides, sides.T)
    weighted = -test @ np.concatenate([table[f"vec_{axis}"] for axis in "enh"])
    for field, expected in {
        "standard": weighted / np.sqrt(np.diag(test)),
        "est_error": -weighted / np.diag(test),
        "mdb": 4.13 / np.sqrt(np.diag(test)),
        "redundancy": np.diag(np.linalg.solve(weights, test)),
    }.items():
        assert result.column("RESIDUALS", field) == pytest.approx(expected, abs=1e-5)
    cleaned = adjust("correlated_blunder", 2, OUTLIERS=1)
    assert cleaned.outputs["SIGMA0"] < 1e-4
    assert cleaned.column("RESIDUALS", "est_error")[4] == pytest.approx(0.04, abs=1e-6)


@pytest.mark.parametrize("datum", [0, 1])
def test_a_point_on_one_ray_is_left_out(datum):
    result = adjust("one_ray", 3, "EPSG:32632", DATUM=datum)
    assert "do not determine SPIRE" in result.warnings
    assert list(np.isnan(result["east"])) == [name == "SPIRE" for name in result["id"]]


def test_wrong_weights_raise_no_alarm_hide_no_blunder_and_can_be_rescaled():
    places, _, columns = plane_net(5)
    table = {**columns, "horiz_dist": np.array(columns["horiz_dist"])}
    table = {name: values for name, values in table.items() if not name.endswith("_sd")}
    table["horiz_dist"][7] += 0.3
    tight = {"DIRECTION_SD": 0.3, "DISTANCE_SD": 0.0004, "DISTANCE_PPM": 0, "CENTRING_SD": 0}
    given = {"OBSERVATIONS": make_table(**table), "POINTS": plane_points(places, [0, 24])}
    result = run(NAME, **given, **tight, MODEL=1, **temporary("RESIDUALS"))
    assert marked(result)[-1] == ("horizontal_distance", table["station"][7], table["target"][7])
    assert len(marked(result)) <= 2
    rescaled = run(NAME, **given, **tight, MODEL=1, OUTLIERS=1, VARIANCE_COMPONENTS=True)
    assert rescaled.outputs["SIGMA0"] == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("fixed", [(0, 8), ()])
@pytest.mark.parametrize(
    ("places", "sights"),
    [
        ([], [("P0", "P9")]),
        ([[-3000, -4000]], [("P0", "P9")]),
        ([[-300, -400], [-300, -900]], [("P0", "P9"), ("P9", "P10")]),
        ([[9e3, 0], [9e3, 500]], [("P9", "P10")]),
    ],
)
def test_loose_points_leave_the_rest_as_it_was(places, sights, fixed):
    net, _, columns = plane_net(3)
    extra = dict(zip(("station", "target"), zip(*sights)), horiz_dist=[500.0] * len(sights))
    table = {
        name: [*values, *extra.get(name, ["gon" if name == "unit" else None] * len(sights))]
        for name, values in columns.items()
    }
    result, alone = (
        run(
            NAME,
            OBSERVATIONS=make_table(**rows),
            POINTS=plane_points(at, fixed),
            MODEL=1,
            DATUM=0 if fixed else 1,
        )
        for rows, at in ((table, np.vstack([net, *places])), (columns, net))
    )
    assert "do not determine P9" in result.warnings
    assert np.isnan(result["east"][9:]).all()
    assert result["east"][:9] == pytest.approx(alone["east"], abs=1e-5)


def test_clean_nets_keep_the_rate_of_false_alarms():
    places, _, columns = plane_net(30)
    given = {"OBSERVATIONS": make_table(**columns), "POINTS": plane_points(places, [0, 899])}
    flags = run(NAME, **given, MODEL=1, **temporary("RESIDUALS")).column("RESIDUALS", "outlier")
    print(f"\n{np.nansum(flags)} of {flags.size}")
    assert np.nansum(flags) <= stats.binom.ppf(0.99, flags.size, 0.001)


@pytest.mark.parametrize("name", ["network.GSI", "Trav_19leg.rw5"])
def test_a_first_run_of_a_field_book_names_its_lines(name):
    model = QgsApplication.processingRegistry().algorithmById("plumbline:fieldbooktonetwork")
    assert model.parameterDefinition("MODEL").defaultValueForGui() == 4
    assert model.parameterDefinition("MODEL").defaultValue() == 2
    outputs = {each.name(): "TEMPORARY_OUTPUT" for each in model.destinationParameterDefinitions()}
    path = reference(f"field_books/{name}")
    assert "file line" in run(model.id(), INPUT=path, MODEL=4, **outputs).warnings
    book = run("importobservations", INPUT=path, **temporary("POINTS"))
    given = {"OBSERVATIONS": book.layer(), "POINTS": book.layer("POINTS"), "MODEL": 4}
    assert run(NAME, **given).outputs["SIGMA0"] < 3
    assert 0.7 < run(NAME, **given, OUTLIERS=1).outputs["SIGMA0"] < 1.3


def test_errors_follow_the_axes_of_a_krovak_layer():
    result = adjust("krovak_errors", 3, "EPSG:5513", ERRORS=1, CENTRING_SD=0)
    errors = result["east_sd", "north_sd"][:, np.nanargmax(result["major"])]
    assert errors == pytest.approx([0.001, 0.0485], abs=1e-4)
