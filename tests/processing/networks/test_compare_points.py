"""Two sets of coordinates compared."""

import re

import numpy as np
import pytest
from support import make_points, run, temporary

UTM = "EPSG:32632"


@pytest.mark.parametrize("kind", [0, 1, 2])
def test_helmert(kind):
    from scipy.spatial.transform import Rotation

    random = np.random.default_rng(0)
    own = random.uniform(0, 1000, (40, 3))
    turn = [[0, 0, 0.7], [0.01, -0.02, 0.7], [0, 0, 0]][kind]
    scale = np.array([[1.0001, 1.0001, 1], [1.0001] * 3, [1] * 3][kind])
    noise = random.normal(0, 0.002, own.shape)
    theirs = (
        Rotation.from_rotvec(turn).apply(own) * scale
        + np.multiply([5e5, 5e6, 100 * kind], kind < 2)
        + noise
    )
    ids = [str(index) for index in range(40)]
    result = run(
        "comparepoints",
        INPUT=make_points(None, *own.T, id=ids),
        REFERENCE=make_points(UTM, *theirs[:0:-1].T, id=ids[:0:-1]),
        TRANSFORMATION=kind,
        **temporary("REPORT", "VECTORS"),
    )
    assert result["d_east", "d_north", "d_height"].T[1:] == pytest.approx(noise[1:], abs=0.0015)
    assert result.coordinates()[:, 0] == pytest.approx(theirs[0], abs=0.008)
    assert "0: No counterpart" in result.warnings
    if kind < 2:
        value, error = map(
            float, re.findall(r">([\d.]+)<", re.search(r"Scale \(ppm\).*", result.report)[0])
        )
        spread = np.linalg.norm((own[1:] - own[1:].mean(axis=0))[:, : 2 + kind])
        assert error == pytest.approx(0.002 / spread * 1e6, rel=0.2)
        assert value == pytest.approx(100, abs=3 * error)


@pytest.mark.parametrize("systems", [(None, "EPSG:2227"), ("EPSG:2227", None)])
def test_a_layer_without_a_crs_is_compared_in_the_others(systems):
    x, y = np.array([[6e6, 6.001e6, 6.002e6], [2.1e6, 2.102e6, 2.1e6]])
    result = run(
        "comparepoints",
        INPUT=make_points(systems[0], x, y, id=list("abc")),
        REFERENCE=make_points(systems[1], x + [0, 0.1, 0], y, id=list("abc")),
        TRANSFORMATION=2,
    )
    assert result["d_east"] == pytest.approx([0, 0.03048, 0], abs=1e-6)
    assert "has no CRS" in result.warnings
