"""A fine site DEM within a coarse far DEM."""

import numpy as np
import pytest

from plumbline.geodesy.earth import ARCSECOND, ReferenceSystem
from plumbline.geodesy.masses import MassModel, deflections_at_points
from plumbline.geodesy.rasters import Raster

CRS = ReferenceSystem("EPSG:32632")
EAST, NORTH = 500_000, 5_100_000
X, Y = EAST + np.array([-200.0, 30, 310]), NORTH + np.array([120.0, -260, 40])


def hills(cell, count):
    """Waves of 1 to 40 km, on a square of cells around the site."""
    random, half = np.random.default_rng(0), cell * count / 2
    along = (np.arange(count) + 0.5) * cell - half
    heights = np.full((count, count), 2000.0)
    for length in np.geomspace(1000, 40_000, 8):
        east, north = random.uniform(0, 2 * np.pi, 2)
        across, down = (2 * np.pi * along / length + phase for phase in (east, north))
        heights += length / 80 * np.outer(np.sin(down), np.sin(across))
    geotransform = (EAST - half, cell, 0, NORTH + half, 0, -cell)
    return Raster.from_array(heights, geotransform, CRS)


@pytest.mark.parametrize("degree", [None, 2190])
def test_it_gives_what_one_dem_of_the_same_hills_gives(degree):
    far = hills(64, 2400)  # so that both smooth their terrain on the same blocks
    nested, single = (
        deflections_at_points(model, X, Y, beyond_degree=degree).deflection
        for model in (MassModel(hills(2, 512), 25_000, far_dem=far), MassModel(far, 25_000))
    )
    assert np.abs([single.xi, single.eta]).max() > ARCSECOND
    assert np.abs([nested.xi - single.xi, nested.eta - single.eta]).max() < 0.02 * ARCSECOND


def test_progress_moves_while_the_dems_are_read():
    steps = [0.0]
    model = MassModel(hills(1, 2000), 20_000, far_dem=hills(50, 1000))
    deflections_at_points(model, X[:1], Y[:1], progress=steps.append)
    assert steps[-1] == 1
    assert 0 <= np.diff(steps).min() <= np.diff(steps).max() < 0.25
