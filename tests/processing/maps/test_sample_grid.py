"""Reading a deflection grid at points."""

import numpy as np
import pytest
from support import make_points, make_raster, refusal, run


def test_sampling_a_foreign_grid(tmp_path):
    rows, columns = np.indices((20, 30))
    bands = np.array([0 * rows, 2.0 * columns - rows, 0.5 * rows])
    bands[:, 15:, 25:] = -1e30
    grid = make_raster(tmp_path / "grid.tif", bands, (7, 0.1, 0, 48, 0, -0.1), "EPSG:4326", -1e30)
    stations = make_points("EPSG:4326", [7.33, 9.8, 20], [47.51, 46.2, 47])
    result = run("sampledeflectiongrid", INPUT=stations, GRID=grid, XI_BAND=3, ETA_BAND=2, UNIT=2)
    assert result["xi", "eta"][:, 0] == pytest.approx([2.2 * 3.24, 1.2 * 3.24], abs=1e-4)
    assert np.isnan(result["xi"][1:]).all()
    assert "#2, #3: “grid” has no data" in result.warnings
    assert "its unit" in refusal("sampledeflectiongrid", INPUT=stations, GRID=grid, UNIT=5)
