"""The effect of deflections on a planned traverse or tunnel."""

import numpy as np
import pytest
from builders.traverses import surveyed
from landscapes import Hills
from oracles import WGS84
from qgis.core import QgsGeometry
from simulation import Simulation
from support import make_layer, make_points, run, temporary

UTM = "EPSG:32632"


@pytest.fixture
def planned(tmp_path):
    hills = Hills()
    ends = np.array([[10.875, 46.5], [10.945, 46.51]])
    line = make_layer(
        "LineString",
        "EPSG:4326",
        [QgsGeometry.fromWkt("LineString({} {}, {} {})".format(*ends.ravel()))],
    )
    return ends, {
        "INPUT": line,
        "DEM": hills.write(tmp_path / "dem.tif", UTM, 100, 300),
        "RADIUS": 10_000,
    }


def test_a_plan_is_the_main_job_on_stations_along_the_line(planned):
    ends, job = planned
    result = run("plantraverse", LEG_LENGTH=250, **job, **temporary("REPORT", "VECTORS"))
    assert result["chainage"][-1] == pytest.approx(WGS84.inv(*ends.ravel())[2], abs=0.01)
    assert 230 < np.diff(result["chainage"]).max() <= 250
    deflections = run("deflectionsatpoints", **{**job, "INPUT": result.layer()})
    assert result["d_height", "d_east"] == pytest.approx(
        run("correcttraverse", INPUT=deflections.layer())["d_height", "d_east"]
    )
    assert "must be applied" in result.outputs["VERDICT"] in result.report
    assert "need not" in run("plantraverse", TOLERANCE=1, **job).outputs["VERDICT"]


def test_breakthrough_against_two_simulated_headings(planned):
    _, job = planned
    result = run("plantraverse", TUNNEL=True, ZENITH_ANGLES=1, LEG_LENGTH=280, REGIONAL_XI=8, **job)
    assert result["dem_diff"].min() < -1000

    world = Simulation("EPSG:4326", [[10, 46, 0]]).world
    true, tilts = np.array([*result.coordinates()[:2], result["height"]]), result["xi", "eta"].T
    faces = []
    for way in (1, -1):
        path, half = true[:, ::way], len(tilts) // 2 + 1
        level_backsight = path[:, :1] + [[0], [0.001], [0]]
        faces.append(
            world.position(
                *surveyed(
                    world,
                    np.hstack([level_backsight, path[:, :half]]),
                    tilts[::way][[0, *range(half)]],
                    True,
                )[:, -1]
            )
        )
    east, north, up = world.frame(faces[0]) @ (faces[0] - faces[1])
    azimuth = world.sight(faces[0], world.position(*true[:, -1]))[0]
    errors = [result.outputs["PLAN_ERROR"], result.outputs["HEIGHT_ERROR"]]
    assert errors == pytest.approx(
        np.abs([east * np.cos(azimuth) - north * np.sin(azimuth), up]), abs=1e-4
    )
    assert min(errors) > 0.002
    assert (
        run("plantraverse", TUNNEL=True, ZENITH_ANGLES=1, HEIGHT_KIND=1, **job).outputs[
            "HEIGHT_ERROR"
        ]
        < 1e-4
    )


def test_a_total_plan_is_the_one_step_correction(planned):
    _, job = planned
    result = run("plantraverse", PART=1, LEG_LENGTH=900, **job, **temporary("REPORT"))
    bare = make_points("EPSG:4326", *result.coordinates()[:2])
    corrected = run("correcttraverse", **{**job, "INPUT": bare})
    fields = ("xi", "eta_sd", "corr_len", "d_height", "d_east", "d_h_sd", "d_north_sd")
    assert result[fields] == pytest.approx(corrected[fields], rel=1e-4, abs=1e-7)
    assert result["defl_src"][0].startswith("total: ")
    assert "EGM2008" in result.report
    highest = np.abs(result["d_height"]).argmax()
    worst, error = np.abs(result["d_height", "d_h_sd"][:, highest])
    assert f"{worst * 1000:.1f} ± {error * 1000:.1f} mm" in result.outputs["VERDICT"]
    close = run("plantraverse", PART=1, LEG_LENGTH=900, TOLERANCE=float(worst + error), **job)
    assert close.outputs["VERDICT"].startswith("Undecided")


def test_a_total_tunnel_lies_where_the_terrain_parts_does(planned):
    job = planned[1] | {"TUNNEL": True, "LEG_LENGTH": 900}
    terrain, total = (run("plantraverse", PART=part, REGIONAL_XI=2, **job) for part in (0, 1))
    assert total["height", "dem_diff"] == pytest.approx(terrain["height", "dem_diff"], abs=1e-3)
    assert terrain["defl_src"][0].startswith("terrain part only: ")
    assert np.isnan(terrain["d_h_sd", "xi_sd"]).all()
    assert total["d_h_sd"][[0, -1]] == pytest.approx(0)
    assert "added on top" in total.warnings
