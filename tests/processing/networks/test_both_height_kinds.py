"""Levelled and GNSS heights in one job, against a simulation in Earth-centred coordinates."""

from functools import cache

import numpy as np
import pytest
from oracles import ARCSECONDS
from pyproj import Transformer
from simulation import Simulation, mountain_path
from support import make_points, make_raster, make_table, refusal, run

COUNT = 8
LAST = COUNT - 1
PAIRS = [(a, b) for a in range(COUNT) for b in (a - 1, a + 1) if 0 <= b < COUNT]
# The CRS, a place in it, and EPSG's shift (m), rotation (″) and scale (ppm) to WGS 84.
DATUMS = {
    "utm": ("EPSG:32632", (690_000, 5_150_000), [0] * 7),
    "swiss": ("EPSG:2056", (2_660_000, 1_160_000), [674.374, 15.056, 405.346, 0, 0, 0, 0]),
    "rotated": (
        "EPSG:28992",
        (180_000, 450_000),
        [565.4171, 50.3319, 465.5524, -0.398957, 0.343988, -1.8774, 4.0725],
    ),
}
TO_WGS84 = Transformer.from_crs("EPSG:4978", "EPSG:4979", always_xy=True)
ALGORITHMS = ["computetraverse", "adjustnetwork"]


class Job(Simulation):
    def __init__(self, datum):
        self.name, origin, helmert = DATUMS[datum]
        path = mountain_path(COUNT)
        path[:, :2] += origin - path[0, :2]
        super().__init__(self.name, path)
        self.shift = np.array(helmert[:3])
        self.turn = np.eye(3) + np.cross(np.eye(3), np.array(helmert[3:6]) / ARCSECONDS)
        self.stretch = helmert[6] * 1e-6
        self.matrix = self.turn * (1 + self.stretch)
        self.ellipsoidal = self.coordinates[:, 2]
        self.levelled = self.ellipsoidal - self.geoid
        *self.degrees, self.gnss = TO_WGS84.transform(
            *(self.shift + self.positions @ self.matrix.T).T
        )
        self.gnss -= self.stretch * self.ellipsoidal  # heights are true metres on both datums

    def raster(self, folder):
        """The geoid above WGS 84."""
        west, north, cell = self.degrees[0][0] - 0.06, self.degrees[1][0] + 0.06, 0.01
        values = np.zeros((14, 18))
        for row, column in np.ndindex(values.shape):
            node = west + (column + 0.5) * cell, north - (row + 0.5) * cell, 1500
            position = np.linalg.solve(
                self.matrix, TO_WGS84.transform(*node, direction="INVERSE") - self.shift
            )
            height = self.world.coordinates(position)[2]
            values[row, column] = 1500 - height * (1 + self.stretch) + self.geoid_at(position)
        path = folder / "geoid.tif"
        make_raster(path, values, (west, cell, 0, north, 0, -cell), "EPSG:4326")
        return path

    def control(self, kinds, deflections=True, held=None, **columns):
        """The ends hold the plan, and ``kinds`` the heights: all, or those in ``held``."""
        heights = np.full(COUNT, np.nan)
        for point, kind in kinds.items():
            heights[point] = (self.levelled if kind == "levelled" else self.gnss)[point]
        if deflections:
            columns = {"xi": self.deflections[:, 0], "eta": self.deflections[:, 1], **columns}
        fixed = ["en" * (n in (0, LAST)) + "h" * (n in (held or kinds)) for n in range(COUNT)]
        return make_points(
            self.name,
            *self.coordinates.T[:2],
            name="points",
            id=self.ids,
            height=heights,
            fixed=fixed,
            h_type=[kinds.get(point, "") for point in range(COUNT)],
            **columns,
        )

    def sights(self, vectors=False):
        """Every other leg is levelled too; the others may have a GNSS height difference."""
        start, end = np.transpose(PAIRS)
        columns = self.columns(PAIRS, 0, 0)
        columns["height_dif"] = np.where(
            start % 2, np.nan, self.levelled[end] - self.levelled[start]
        )
        if vectors:
            columns["vec_h"] = np.where(start % 2, self.gnss[end] - self.gnss[start], np.nan)
        return make_table("sights", **columns)

    def check(self, result, levelled):
        assert result["h_ellips"] == pytest.approx(self.ellipsoidal, abs=0.001)
        assert result["h_level"] == pytest.approx(self.levelled, abs=0.001)
        assert result["height"] == pytest.approx(
            self.levelled if levelled else self.gnss, abs=0.001
        )
        assert result["east"] == pytest.approx(self.coordinates[:, 0], abs=0.001)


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
def test_the_list_states_how_well_the_geoid_converts_its_heights(algorithm):
    unaided, _, _ = listed_errors(algorithm, {0: "ellipsoidal"})
    assert unaided.min() > 0.2
    stated, _, misses = listed_errors(
        algorithm, {0: "ellipsoidal"}, GEOID_HEIGHT=Job("utm").geoid[0]
    )
    assert stated[0] == 0
    assert 0 < stated[1] < stated[-1] < 0.2
    assert (np.abs(misses) <= 3 * stated + 1e-4).all()
    mixed, _, misses = listed_errors(algorithm, {0: "ellipsoidal", LAST: "levelled"})
    assert mixed[LAST] == 0 < mixed[0] < 0.2
    assert misses[LAST] == pytest.approx(0, abs=1e-4)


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
