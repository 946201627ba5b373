"""Geoid heights from deflections."""

import numpy as np
import pytest
from builders.control_points import CRS, scatter, slopes, waves
from qgis.core import QgsGeometry
from support import make_layer, make_points, refusal, rms, run


def geoid_points(x, y, noise=0.0, **columns):
    xi, eta = slopes(waves, x, y) + noise
    return make_points(
        CRS, x, y, id=[f"P{index}" for index in range(len(x))], xi=xi, eta=eta, **columns
    )


@pytest.mark.parametrize("job", [{"NETWORK": 2}, {"WEIGHTS": 0}, {"WEIGHTS": 1}])
def test_levelling_error_falls_with_the_square_of_the_spacing(job):
    errors = []
    for count in (11, 21, 41):
        x = np.linspace(-10_000, 10_000, count)
        x, y = (x, 0.6 * x) if "NETWORK" in job else (axis.ravel() for axis in np.meshgrid(x, x))
        result = run("astronomicallevelling", INPUT=geoid_points(x, y), **job)
        errors.append(rms(result["geoid"] - waves(x, y) + waves(x[0], y[0])))
    print(f"\nLevelling {job}: {np.round(np.array(errors) * 1000, 3)} mm")
    assert errors[-1] < 0.0003
    assert np.divide(errors[:-1], errors[1:]) == pytest.approx([4, 4], rel=0.2)


def test_levelling_errors_match_the_scatter():
    x, y = scatter(25, 2, 3000)
    random, errors = np.random.default_rng(0), []
    for _ in range(60):
        result = run(
            "astronomicallevelling", INPUT=geoid_points(x, y, random.normal(0, 0.5, (2, 25)))
        )
        errors.append(
            (result["geoid"] - waves(x, y) + waves(x[0], y[0]))[1:] / result["geoid_sd"][1:]
        )
    assert rms(errors) == pytest.approx(1, abs=0.15)


def test_levelling_along_lines_with_a_loop_and_a_stray_point():
    x, y = np.array([[0, 1000, 1000, 0, 5000], [0, 0, 1000, 1000, 5000]], float)
    points = make_points(CRS, x, y, id=list("ABCDE"), xi=[0.0] * 5, eta=[2.0, 2.0, 0.0, 0.0, 0.0])
    square = QgsGeometry.fromWkt("LineString(0 0, 400 90, 1000 0, 1000 1000, 0 1000, 0 0)")
    outputs = {"SIDES": "TEMPORARY_OUTPUT", "REPORT": "TEMPORARY_OUTPUT"}
    lines = make_layer("LineString", CRS, [square])
    result = run(
        "astronomicallevelling",
        INPUT=points,
        LINES=lines,
        HELD_POINT="B",
        HELD_HEIGHT=50,
        **outputs,
    )
    fall = 2 * 1000 / 206_265
    assert result["geoid"] - 50 == pytest.approx(
        fall * np.array([0.75, 0, 0.25, 0.5, np.nan]), abs=1e-5, nan_ok=True
    )
    assert result.column("SIDES", "residual") == pytest.approx([fall / 4] * 4, abs=1e-5)
    assert "9.7</td>" in result.report
    assert "E: No side joins" in result.warnings
    assert "“Z”" in refusal("astronomicallevelling", INPUT=points, HELD_POINT="Z")
