"""The misclosures of triangles."""

import numpy as np
import pytest
from builders.networks import alpine
from simulation import GON
from support import rms, run, temporary


def test_triangles_close_with_deflections():
    simulation, pairs = alpine(count=5)
    job = {
        "OBSERVATIONS": simulation.table(pairs, instrument=0, reflector=0),
        "POINTS": simulation.points({}),
    }
    result = run("trianglemisclosures", **job, **temporary("REPORT"))
    assert len(result["triangle"]) == 10
    assert np.abs(result["w_reduced"]).max() * 3.24 < 0.02
    assert result.outputs["FERRERO_WITHOUT"] == pytest.approx(
        3.24 * rms(result["w_plain"]) / 6**0.5
    )
    assert result.outputs["FERRERO_WITHOUT"] > 20 * result.outputs["FERRERO"]
    area = next(result.layer().getFeatures()).geometry().area()
    assert result["excess"][0] == pytest.approx(area / 6_379_000**2 / GON * 1000, rel=2e-3)
