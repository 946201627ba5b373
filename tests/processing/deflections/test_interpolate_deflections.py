"""Deflections interpolated between control points."""

import numpy as np
import pytest
from builders.control_points import (
    CRS,
    NAME,
    control,
    new_mexico_folds,
    noisy,
    scatter,
    slopes,
    waves,
)
from landscapes import LOCAL, Hills
from support import make_points, reference, refusal, rms, run


def cubic(x, y):
    x, y = x / 1e4, y / 1e4
    return 0.2 * x - 0.1 * y + 0.05 * x * x - 0.08 * x * y + 0.02 * y**3 + 0.03 * x * x * y


@pytest.mark.parametrize("seed", range(2))
def test_new_mexico(seed):
    errors, stated = new_mexico_folds(
        seed, DEM=reference("terrain/new_mexico_30s.tif"), RADIUS=50_000
    )
    assert rms(errors) <= 0.75
    assert 0.7 <= rms(errors / stated) <= 1.5
    assert 0.7 <= rms(errors) / rms(stated) <= 1.5


@pytest.mark.parametrize("degree", [3, 5, None])
def test_a_polynomial_comes_back_even_from_single_components(degree):
    x, y = scatter(40, 0)
    observed = slopes(cubic, x, y)
    observed[0, :10] = observed[1, 10:20] = np.nan
    targets = scatter(30, 1, 9000)
    result = run(
        NAME,
        INPUT=make_points(CRS, *targets),
        CONTROL=control(x, y, observed),
        METHOD=1,
        DEGREE=degree,
    )
    assert result["xi", "eta"] == pytest.approx(slopes(cubic, *targets), abs=1e-4)
    assert result["surface"] == pytest.approx(cubic(*targets) - cubic(x[0], y[0]), abs=1e-5)
    assert result.outputs["CV_RMS"] < 1e-3


@pytest.mark.parametrize("method", range(4))
def test_stated_errors_match_actual_ones_and_a_blunder_is_marked(method):
    x, y, observed = noisy(150, method)
    targets = scatter(400, 9, 13_000)
    job = {"INPUT": make_points(CRS, *targets), "METHOD": method, "RESIDUALS": "TEMPORARY_OUTPUT"}
    job |= {"XI_SD_FIELD": "sd", "ETA_SD_FIELD": "sd"}
    clean = run(NAME, CONTROL=control(x, y, observed, sd=[0.3] * 150), **job)
    errors = clean["xi", "eta"] - slopes(waves, *targets)
    assert rms(errors) < 0.25
    assert 0.5 < rms(errors) / rms(clean["xi_sd", "eta_sd"]) < 1.5
    assert np.std(clean["surface"] - waves(*targets)) < 0.004
    assert not clean.column("RESIDUALS", "blunder").any()

    observed[1, 17] += 10
    result = run(
        NAME, CONTROL=control(x, y, observed, sd=[0.3] * 150), REPORT="TEMPORARY_OUTPUT", **job
    )
    assert list(np.flatnonzero(result.column("RESIDUALS", "blunder"))) == [17]
    assert result.column("RESIDUALS", "eta")[17] == pytest.approx(10, abs=1)
    assert "C17: Suspected blunder" in result.warnings
    assert "Error of unit weight" in result.report


def test_residuals_are_those_of_really_leaving_each_point_out():
    x, y, observed = noisy(14, 3)
    observed[0, 2] = np.nan
    job = {
        "METHOD": 1,
        "DEGREE": 3,
        "RESIDUALS": "TEMPORARY_OUTPUT",
        "INPUT": make_points(CRS, x, y),
    }
    full = run(NAME, CONTROL=control(x, y, observed), **job)
    for index in (0, 2, 9):
        rest = np.arange(14) != index
        predicted = run(NAME, CONTROL=control(x[rest], y[rest], observed[:, rest]), **job)[
            "xi", "eta"
        ]
        residual = [full.column("RESIDUALS", name)[index] for name in ("xi", "eta")]
        assert residual == pytest.approx((observed - predicted)[:, index], abs=1e-3, nan_ok=True)


def test_the_mean_is_the_mean_and_errors_are_weights():
    x, y, observed = noisy(60, 4)
    job = {"INPUT": make_points(CRS, *scatter(9, 5)), "CONTROL": control(x, y, observed)}
    polynomial, fourier, mean = (run(NAME, METHOD=method, **job)["xi"] for method in (1, 2, 3))
    assert mean == pytest.approx((polynomial + fourier) / 2)
    twins = control([0, 0], [0, 0], [[1.0, 6.0], [0.0, 0.0]], sd=[0.5, 1.0])
    result = run(NAME, INPUT=job["INPUT"], CONTROL=twins, XI_SD_FIELD="sd", ETA_SD_FIELD="sd")
    assert 2 <= result["xi"][0] < 3.3


@pytest.mark.parametrize("method", range(4))
def test_one_control_point_gives_a_constant_offset_on_the_terrain(tmp_path, method):
    hills = Hills(8, 46.55)
    job = {"DEM": hills.write(tmp_path / "dem.tif", LOCAL, 100, 300), "RADIUS": 10_000}
    stations = make_points(CRS, [0, 900, 4000], [0, 2500, -3000])
    terrain = run("deflectionsatpoints", INPUT=stations, **job)["xi", "eta"]
    known = control([0], [0], terrain[:, :1] + [[3], [-2]])
    result = run(
        NAME, INPUT=stations, CONTROL=known, METHOD=method, REPORT="TEMPORARY_OUTPUT", **job
    )
    assert result["xi", "eta"] == pytest.approx(terrain + [[3], [-2]], abs=1e-4)
    assert result["xi_terr", "eta_terr"] == pytest.approx(terrain, abs=1e-4)
    assert list(result["outside"]) == [0, 1, 1]
    assert list(result["xi_sd"]) == sorted(result["xi_sd"])
    assert "constant offset" in result.warnings
    assert result.outputs["CV_RMS"] is None


@pytest.mark.parametrize("method", range(4))
@pytest.mark.parametrize("layout", ["two", "three", "line", "repeated", "single components"])
def test_awkward_control_gives_a_sound_result(method, layout):
    x, y = {
        "two": scatter(2, 0),
        "three": scatter(3, 0),
        "line": np.linspace(-9000, 9000, 12) * [[1], [0.5]],
        "repeated": np.repeat(scatter(4, 0), 3, axis=1),
        "single components": scatter(2, 0),
    }[layout]
    observed = slopes(waves, x, y)
    if layout == "single components":
        observed[0, 0] = observed[1, 1] = np.nan
    job = {"INPUT": make_points(CRS, *scatter(20, 1, 6000)), "CONTROL": control(x, y, observed)}
    result = run(
        NAME, METHOD=method, REPORT="TEMPORARY_OUTPUT", RESIDUALS="TEMPORARY_OUTPUT", **job
    )
    assert np.abs(result["xi", "eta"]).max() < 15
    assert "Degree 6 does not suit" in refusal(NAME, METHOD=1, DEGREE=6, **job)


def test_many_control_points():
    x, y, observed = noisy(700, 7)
    targets = scatter(100, 8, 14_000)
    result = run(NAME, INPUT=make_points(CRS, *targets), CONTROL=control(x, y, observed))
    assert rms(result["xi", "eta"] - slopes(waves, *targets)) < 0.12
    assert result.outputs["CV_RMS"] == pytest.approx(0.3, abs=0.03)


def test_bad_control_is_named():
    x, y, observed = noisy(5, 0)
    stations = make_points(CRS, [0], [0])
    zero = control(x, y, observed, sd=[1, 1, 0, 1, 1])
    assert "C2: The error in “sd”" in refusal(NAME, INPUT=stations, CONTROL=zero, XI_SD_FIELD="sd")
    assert "one of η" in refusal(
        NAME, INPUT=stations, CONTROL=control(x, y, observed * [[1], [np.nan]])
    )
    swiss = make_points("EPSG:21781", [642_000], [155_000], xi=[1.0], eta=[2.0])
    assert (
        "another datum"
        in run(NAME, INPUT=make_points("EPSG:4326", [8], [46.5]), CONTROL=swiss).warnings
    )
