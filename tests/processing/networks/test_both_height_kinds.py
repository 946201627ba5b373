"""Levelled and GNSS heights in one job, against a simulation in Earth-centred coordinates."""

from functools import cache

import numpy as np
import pytest
from builders.height_jobs import ALGORITHMS, COUNT, DATUMS, LAST, PAIRS, Job
from oracles import ARCSECONDS
from support import make_table, refusal, run

job_on = cache(Job)
MIXED = {0: "levelled", LAST: "ellipsoidal"}


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("datum", DATUMS)
@pytest.mark.parametrize(("levelled", "deflections"), [(0, True), (1, False)])
def test_mixed_control_closes_in_both_kinds(tmp_path, algorithm, datum, levelled, deflections):
    job = job_on(datum)
    result = run(
        algorithm,
        POINTS=job.control(MIXED, deflections),
        OBSERVATIONS=job.sights(vectors=True),
        GEOID=job.raster(tmp_path),
        GNSS_CRS="EPSG:4326",
        HEIGHT_KIND=levelled,
    )
    job.check(result, levelled)
    assert ("geoid's slope" in result.warnings) != deflections
    assert "orthometric" in result.warnings


def test_total_deflections_take_the_rotation_of_the_datum(tmp_path):
    job = job_on("rotated")
    frames = [job.world.frame(at, *tilt) for at, tilt in zip(job.positions, job.deflections)]
    plumb, normal = (
        np.array(frames)[:, 2] @ job.turn.T,
        np.array([job.world.frame(at)[2] for at in job.positions]),
    )
    (astronomic, geodetic) = (
        np.array([np.arcsin(up[:, 2] / np.linalg.norm(up, axis=1)), np.arctan2(up[:, 1], up[:, 0])])
        for up in (plumb, normal)
    )
    xi, eta = (astronomic - geodetic) * ARCSECONDS
    points = job.control(
        {0: "levelled"}, xi=xi, eta=eta * np.cos(geodetic[0]), defl_src=["total: x"] * COUNT
    )
    result = run(
        "computetraverse",
        POINTS=points,
        OBSERVATIONS=job.table(PAIRS),
        GEOID=job.raster(tmp_path),
        HEIGHT_KIND=1,
    )
    job.check(result, True)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("levelled", [0, 1])
def test_one_kind_gives_the_other_by_the_deflections(algorithm, levelled):
    job = job_on("utm")
    points = job.control({0: "levelled" if levelled else "ellipsoidal"})
    result = run(
        algorithm,
        POINTS=points,
        OBSERVATIONS=job.sights(),
        HEIGHT_KIND=levelled,
        GEOID_HEIGHT=float(job.geoid[0]),
    )
    job.check(result, levelled)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("levelled", [0, 1])
def test_control_of_both_kinds_sets_the_level_of_a_global_geoid(algorithm, levelled):
    job = Job("utm")
    inputs = {"OBSERVATIONS": job.table(PAIRS), "HEIGHT_KIND": levelled}
    first = run(algorithm, POINTS=job.control(MIXED), **inputs)
    job.levelled = job.levelled + 0.4  # another height datum
    second = run(algorithm, POINTS=job.control(MIXED), **inputs)
    assert second["h_ellips"] == pytest.approx(first["h_ellips"], abs=0.001)
    assert second["h_level"] == pytest.approx(first["h_level"] + 0.4, abs=0.001)
    assert second["h_level"][0] == pytest.approx(job.levelled[0], abs=1e-4)
    assert second["h_ellips"][LAST] == pytest.approx(job.gnss[LAST], abs=1e-4)
    assert "above the global geoid" in second.notes


def test_an_estimated_level_adds_its_error():
    """Levelled heights hang on the one benchmark, as if the GNSS point were not held."""
    job = job_on("utm")
    inputs = {"OBSERVATIONS": job.table(PAIRS), "HEIGHT_KIND": 1, "ERRORS": 1}
    errors = {"xi_sd": [1.0] * COUNT, "eta_sd": [1.0] * COUNT}
    both = run("adjustnetwork", POINTS=job.control(MIXED, **errors), **inputs)
    ellipsoidal = job.control({LAST: "ellipsoidal"}, **errors)
    hung = run("adjustnetwork", POINTS=ellipsoidal, **inputs | {"HEIGHT_KIND": 0})
    mixed = run("adjustnetwork", POINTS=job.control(MIXED, **errors), **inputs | {"HEIGHT_KIND": 0})
    for field in ("height_sd", "d_h_sd"):
        assert mixed[field] == pytest.approx(hung[field], rel=0.01, abs=1e-5)
        assert both[field][LAST] == pytest.approx(hung[field][0], rel=0.01)


def test_a_level_that_nothing_determines_earns_a_warning():
    job = job_on("utm")
    result = run("adjustnetwork", POINTS=job.control({0: "levelled"}), OBSERVATIONS=job.sights())
    assert "off the height datum" in result.warnings


def test_vectors_between_levelled_points_meet_the_builtin_geoid():
    job = job_on("utm")
    start, end = np.arange(LAST), np.arange(1, COUNT)
    ids = np.array(job.ids)
    vectors = make_table("vectors", station=ids[start], target=ids[end], vec_h=np.diff(job.gnss))
    result = run(
        "adjustnetwork",
        POINTS=job.control({0: "levelled"}, False),
        OBSERVATIONS=vectors,
        MODEL=0,
        HEIGHT_KIND=1,
    )
    assert np.diff(result["h_ellips"]) == pytest.approx(np.diff(job.gnss), abs=1e-4)
    assert np.ptp(result["h_ellips"] - result["height"]) > 0.01
    assert "built-in geoid" in result.warnings


def test_an_unknown_kind_is_refused():
    job = job_on("utm")
    assert "h_type" in refusal(
        "adjustnetwork", POINTS=job.control({0: "sea"}), OBSERVATIONS=job.sights()
    )


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("kinds", [{0: "levelled"}, MIXED])
def test_the_shifts_error_is_what_a_common_error_does(tmp_path, algorithm, kinds):
    job = job_on("utm")
    inputs = {"OBSERVATIONS": job.sights(), "HEIGHT_KIND": 1}
    if len(kinds) == 1:
        inputs["GEOID"] = job.raster(tmp_path)
    errors = {"xi_sd": [1e-6] * COUNT, "eta_sd": [1.0] * COUNT, "corr_len": [1e9] * COUNT}
    first, second = (
        run(
            algorithm,
            POINTS=job.control(kinds, eta=job.deflections[:, 1] + step, **errors),
            **inputs,
        )
        for step in (0, 1)
    )
    moved = np.abs(second["d_height"] - first["d_height"])
    assert first["d_h_sd"] == pytest.approx(moved, abs=5e-5)
