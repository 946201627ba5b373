"""Charts of what a deflection does to a sight."""

import numpy as np
import pytest
from support import run, temporary


def test_effect_charts():
    result = run(
        "effectcharts", XI=20, ETA=0, UNIT=1, AZIMUTH=0, SLOPE=0, LENGTH=1000, **temporary("REPORT")
    )
    (east,) = np.flatnonzero((result["azimuth"] == 100) & (result["slope"] == 100))
    assert [result["dir_corr"][east], result["zen_corr"][0]] == pytest.approx(
        [-20 / 3.24, 20 / 3.24]
    )
    assert ">-97.0<" in result.report
    assert result.report.count("<img") == 2
