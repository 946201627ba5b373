"""The coordinate list's errors of both heights, against true misses and disturbed reruns."""

import numpy as np
import pytest
from builders.height_jobs import ALGORITHMS, COUNT, LAST, PAIRS, Job
from support import make_points, make_raster, make_table, read_raster, run

FIELDS = {"h_level": "h_lev_sd", "h_ellips": "h_ell_sd"}


def listed_errors(algorithm, kinds, held=None, **options):
    """Of the levelled and the ellipsoidal heights, and how far the former are from the truth."""
    job = Job("utm")
    result = run(
        algorithm,
        OBSERVATIONS=make_table(**job.columns(PAIRS)),
        POINTS=job.control(kinds, held=held),
        COORDINATES="TEMPORARY_OUTPUT",
        **options,
    )
    listed = [result.column("COORDINATES", name) for name in ("h_lev_sd", "h_ell_sd", "h_level")]
    return listed[0], listed[1], listed[2] - job.levelled


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("given", ["ellipsoidal", "levelled"])
def test_the_geoids_level_is_in_the_kind_without_control(algorithm, given):
    """Whichever kind the job is computed in."""
    for kind in (0, 1):
        errors = listed_errors(algorithm, {0: given}, HEIGHT_KIND=kind)[:2]
        controlled, other = errors if given == "levelled" else errors[::-1]
        assert other.min() > 0.2
        assert np.nan_to_num(controlled[0]) == 0
        assert np.nan_to_num(controlled).max() < 0.2


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_an_approximate_height_ties_no_geoid(algorithm):
    kinds = {0: "ellipsoidal", 1: "levelled"}
    rough = dict.fromkeys(range(2, COUNT), "levelled")
    without, _, _ = listed_errors(algorithm, kinds)
    with_rough, _, _ = listed_errors(algorithm, kinds | rough, held=kinds)
    assert with_rough == pytest.approx(without, abs=2e-4)


@pytest.mark.parametrize("free", [False, True])
def test_weighted_or_free_control_is_control_too(free):
    job = Job("utm")
    columns = {} if free else {"prior_h": [0.01] + [np.nan] * LAST}
    result = run(
        "adjustnetwork",
        OBSERVATIONS=make_table(**job.columns(PAIRS)),
        POINTS=job.control({0: "levelled"}, held=[None], **columns),
        DATUM=int(free),
        ERRORS=1,
        COORDINATES="TEMPORARY_OUTPUT",
    )
    assert result.column("COORDINATES", "h_ell_sd").min() > 0.2
    assert result.column("COORDINATES", "h_lev_sd")[0] == pytest.approx(
        result["height_sd"][0] if free else 0.01, abs=1e-4
    )
    assert result.column("COORDINATES", "sd_from")[0].endswith("the geoid in h_lev_sd, h_ell_sd")


def listed(algorithm, sights, points, **options):
    result = run(
        algorithm, OBSERVATIONS=sights, POINTS=points, COORDINATES="TEMPORARY_OUTPUT", **options
    )
    return {name: result.column("COORDINATES", name) for name in (*FIELDS, *FIELDS.values())}


def line(job, **columns):
    return make_table(station=job.ids[:-1], target=job.ids[1:], **columns)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_fitted_geoid_errs_with_the_distance_from_the_benchmark(algorithm):
    levelled, _, misses = listed_errors(algorithm, {0: "ellipsoidal", LAST: "levelled"})
    assert levelled[LAST] == 0 < levelled[LAST - 1] < levelled[0] < 0.2
    assert (np.abs(misses) <= 3 * levelled + 1e-4).all()


@pytest.mark.parametrize("kind", [0, 1])
@pytest.mark.parametrize("measured", FIELDS)
def test_the_geoids_slope_is_in_the_kind_that_is_not_measured(measured, kind):
    job = Job("utm")
    vectors = dict(zip(("vec_x", "vec_y", "vec_z"), np.diff(job.positions, axis=0).T))
    sights = line(
        job, **{"height_dif": np.diff(job.levelled)} if measured == "h_level" else vectors
    )
    points = job.points({0: "enh"}, levelled=kind, deflections=False, blur=0)
    result = listed("adjustnetwork", sights, points, HEIGHT_KIND=kind, GEOID_HEIGHT=job.geoid[0])
    for name, truth in (("h_level", job.levelled), ("h_ellips", job.ellipsoidal)):
        errors = result[FIELDS[name]]
        assert (np.abs(result[name] - truth) <= 3 * errors + 1e-4).all()
        assert errors[LAST] < 0.01 if name == measured else errors[LAST] > 0.05


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("kind", [0, 1])
@pytest.mark.parametrize("error", [0.5, 10])
def test_a_geoid_from_the_deflections_has_their_errors(algorithm, kind, error):
    job = Job("utm")
    stated = {"xi_sd": [error] * COUNT, "eta_sd": [error] * COUNT, "corr_len": [1e7] * COUNT}
    first, *disturbed = (
        listed(
            algorithm,
            job.table(PAIRS),
            job.points({0: "enh", LAST: "en"}, kind, False, 0, xi=xi, eta=eta, **stated),
            HEIGHT_KIND=kind,
            GEOID_HEIGHT=job.geoid[0],
        )
        for xi, eta in ((job.deflections + step).T for step in (0, [error, 0], [0, error]))
    )
    for name, field in FIELDS.items():
        moved = np.hypot(*(each[name] - first[name] for each in disturbed))
        # The network weighs its sights, which leaves 5 % of the tilt in the levelled heights.
        assert first[field] == pytest.approx(moved, abs=1e-4 + 6e-4 * error)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_between_control_of_both_kinds_the_level_passes_from_one_to_the_other(algorithm, tmp_path):
    job = Job("utm")
    sights, points = job.table(PAIRS), job.control({0: "ellipsoidal", LAST: "levelled"})
    first = listed(algorithm, sights, points, GEOID=job.raster(tmp_path))
    level, (values, geotransform) = first["h_lev_sd"][0], read_raster(tmp_path / "geoid.tif")
    raised = make_raster(tmp_path / "raised.tif", values + level, geotransform, "EPSG:4326")
    second = listed(algorithm, sights, points, GEOID=raised)
    assert level > 0.02
    for name, field in FIELDS.items():
        assert first[field] == pytest.approx(np.abs(second[name] - first[name]), abs=level / 8)


def test_no_error_is_stated_for_a_height_converted_at_an_unknown_place():
    job = Job("utm")
    east, north, _ = job.coordinates[:1].T
    points = make_points(job.name, east, north, id=job.ids[:1], height=[900.0], fixed=["h"])
    sights = line(job, height_dif=np.diff(job.levelled))
    result = listed("adjustnetwork", sights, points, HEIGHT_KIND=1)
    assert np.isnan(result["h_ell_sd"][1:]).all()
    assert result["h_lev_sd"][1:] == pytest.approx(0.001 * np.sqrt(np.arange(1, COUNT)), abs=1e-4)


def test_without_any_geoid_a_levelling_keeps_the_errors_of_its_adjustment():
    job = Job("utm")
    points = make_points("", [0.0], [0.0], id=job.ids[:1], height=[900.0], fixed=["h"])
    sights = line(job, height_dif=np.diff(job.levelled))
    result = listed("adjustnetwork", sights, points, MODEL=0)
    assert result["h_ell_sd"] == pytest.approx(0.001 * np.sqrt(np.arange(COUNT)), abs=1e-4)
    assert np.isnan(result["h_lev_sd"]).all()
