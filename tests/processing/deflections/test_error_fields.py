"""The standard deviations of control points, in every algorithm that reads them."""

import numpy as np
import pytest
from builders.mountains import WEST
from support import make_points, read_raster, run

UTM = "EPSG:32632"


def test_error_fields_are_found_by_their_names():
    east, north = WEST + np.array([[0, 9, 4, 18, 14], [0, 11, 22, 5, 16]]) * 1000
    errors = [0.1, 0.1, 0.1, 0.1, 30]
    values = {"xi": [3.0, 3, 3, 3, 20], "eta": [-5.0] * 5, "flat": [1.0] * 5}
    control = make_points(UTM, east, north, xi_sd=errors, eta_sd=errors, **values)
    named = {"XI_SD_FIELD": "xi_sd", "ETA_SD_FIELD": "eta_sd"}

    job = {"INPUT": control, "CONTROL": control}
    result = run("interpolatedeflections", **job)
    assert result["xi"] == pytest.approx(3, abs=0.1)
    assert "“xi_sd”" in result.notes
    other = run("interpolatedeflections", XI_SD_FIELD="flat", ETA_SD_FIELD="flat", **job)
    assert other["xi"][-1] > 5

    grid = run("interpolategrid", CONTROL=control, RESOLUTION=2000)
    assert read_raster(grid.outputs["OUTPUT"])[0][0] == pytest.approx(3, abs=0.1)

    found, chosen = (run("astronomicallevelling", INPUT=control, **job) for job in ({}, named))
    assert found["geoid_sd"] == pytest.approx(chosen["geoid_sd"])
    assert "“eta_sd”" in found.notes
