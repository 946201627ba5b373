"""The plumb line traced through the masses."""

import numpy as np
import oracles
import pytest
from landscapes import Hills
from support import make_points, reference, rms, run, table

from plumbline.geodesy import ARCSECOND

UTM = "EPSG:32632"


def test_the_plumb_line_against_quadrature(tmp_path):
    hills = Hills()
    at = np.ravel(hills.stations(1, 900))
    top = hills(*at)
    job = {
        "INPUT": make_points("EPSG:4326", *at[:, None]),
        "DEM": hills.write(tmp_path / "dem.tif", UTM, 50, 500),
    }
    job |= {"RADIUS": 10_000, "LEVELS": "TEMPORARY_OUTPUT", "REPORT": "TEMPORARY_OUTPUT"}
    result = run("traceplumbline", NORMAL_CURVATURE=False, **job)
    levels, weights = oracles.gauss([0, top - 300, top], 5)
    *inner, on_top, on_geoid = (
        oracles.sphere_quadrature(lambda *p: [(0, hills(*p), 2670)], *at, level, 10_000)
        for level in (*levels, top, 0)
    )
    errors = result["q_north", "q_east"][:, 0] - (top * on_top - weights @ inner) * ARCSECOND
    print(f"\nq against quadrature: {np.abs(errors).max() * 1000:.2f} mm")
    assert np.abs(errors).max() < 0.002
    assert result["xi_geoid", "eta_geoid"][:, 0] == pytest.approx(on_geoid, abs=0.06)
    assert result["q_n_arc", "q_e_arc"][:, 0] == pytest.approx(
        top * (on_top - on_geoid) / 2 * ARCSECOND, abs=3e-4
    )
    assert result.column("LEVELS", "q_east")[[0, -1]] == pytest.approx([0, result["q_east"][0]])
    normal = run("traceplumbline", **job)["xi", "xi_geoid"] - result["xi", "xi_geoid"]
    assert normal[:, 0] == pytest.approx([0.000171 * top * np.sin(np.radians(93)), 0], abs=1e-4)


def test_swiss_summits():
    printed = table("swiss_summits.csv")
    result = run(
        "traceplumbline",
        INPUT=make_points("EPSG:21781", printed["east"], printed["north"], printed["height"]),
        DEM=reference("terrain/alps_3s.tif"),
        RADIUS=70_000,
        DENSITY=2650,
        ISOSTASY=1,
        COMPENSATION_DEPTH=120_000,
        NORMAL_CURVATURE=False,
    )
    on_top, on_geoid = (
        rms(result[names] - [printed[name] for name in names])
        for names in (("xi", "eta"), ("xi_geoid", "eta_geoid"))
    )
    print(f"\nSwiss summits: {on_top:.3f}″, on the geoid {on_geoid:.3f}″")
    assert on_top <= 0.65
    assert on_geoid <= 0.4


def test_jungfraujoch_levels():
    printed = table("jungfraujoch_plumb_line.csv")
    result = run(
        "traceplumbline",
        INPUT=make_points("EPSG:4326", [7.9853], [46.5475], 3575),
        DEM=reference("terrain/alps_3s.tif"),
        RADIUS=79_790,
        NORMAL_CURVATURE=False,
        LEVELS="TEMPORARY_OUTPUT",
    )
    listed = np.isin(result.column("LEVELS", "height"), printed["height"])
    errors = [result.column("LEVELS", name)[listed] - printed[name] for name in ("xi", "eta")]
    print(f"\nJungfraujoch: rms {rms(errors):.2f}″, worst {np.abs(errors).max():.2f}″")
    assert np.abs(errors).max() <= 2


def test_length_corrections_through_the_algorithm(rasters):
    stations = make_points(UTM, [646e3, 646e3, np.nan], [5150e3, 5160e3, 0], id=list("ABC"))
    outputs = dict.fromkeys(("LENGTHS", "LEVELS", "REPORT"), "TEMPORARY_OUTPUT")
    result = run("traceplumbline", INPUT=stations, DEM=rasters["DEM"], RADIUS=20_000, **outputs)
    assert result.column("LENGTHS", "for_curve") == pytest.approx(
        np.diff(result["q_north"][:2]), abs=5e-4
    )
    assert np.isnan(result["q_north"][2])
    assert "A – B" in result.report
