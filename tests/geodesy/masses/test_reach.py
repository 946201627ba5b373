"""Leaving out the terrain that no station reaches changes no result."""

import numpy as np
import pytest

from plumbline.geodesy.earth import ARCSECOND, ReferenceSystem
from plumbline.geodesy.masses import MassModel, Surface, _points, deflections_at_points
from plumbline.geodesy.rasters import Raster

UTM, DEGREES = ReferenceSystem("EPSG:32632"), ReferenceSystem("EPSG:4326")
LATTICES = [
    (UTM, (500_000, 30, 0, 5_100_000, 0, -30)),
    (UTM, (500_000, 4, 3, 5_100_000, 6, -8)),
    (DEGREES, (9, 1 / 1200, 0, 66, 0, -1 / 1200)),
    (ReferenceSystem("EPSG:3857"), (1e6, 900, 0, 9e6, 0, -900)),
]


def job(seed):
    """A rough plateau with voids, and stations near its edges in several groups."""
    random = np.random.default_rng(seed)
    crs, geotransform = LATTICES[seed % len(LATTICES)]
    heights = 3000 + random.normal(0, 20, (90, 1100))
    heights[20:60, 100:160] = heights[:, 700] = np.nan
    dem = Raster.from_array(heights, geotransform, crs)
    x, y = dem.coordinates(random.uniform(0, 90, 12), random.uniform(0, 1100, 12))
    far = None
    if seed % 3 == 0:
        longitude, latitude = np.degrees(crs.to_geographic(x[:1], y[:1]))[:, 0]
        corner = (longitude - 0.3, 0.002, 0, latitude + 0.2, 0, -0.002)
        far = Raster.from_array(2900 + random.normal(0, 30, (200, 300)), corner, DEGREES)
    cell = abs(geotransform[1]) * (1e5 if crs.is_geographic else 1)
    radius = cell * [1.5, 12, 40, 70, 150][seed % 5]
    return MassModel(dem, radius, surface=Surface(seed // 10), far_dem=far), x, y


@pytest.mark.parametrize("seed", range(20))
def test_results_are_those_of_the_endless_terrain(seed, monkeypatch):
    within = deflections_at_points(*job(seed))
    monkeypatch.setattr(_points, "Reach", lambda discs: None)
    endless = deflections_at_points(*job(seed))
    assert np.isfinite(endless.deflection.xi).sum() > 6
    for part in ("xi", "eta"):
        ours, theirs = (getattr(result.deflection, part) for result in (within, endless))
        np.testing.assert_allclose(ours, theirs, atol=1e-5 * ARCSECOND)
    np.testing.assert_allclose(within.coverage, endless.coverage, atol=1e-6)


def test_a_disc_within_the_far_dem_reads_little_beyond_it():
    """To guess the terrain beyond its edge, all of that DEM would be searched for rims."""
    heights, read = np.full((6000, 6000), 1000, np.float32), np.zeros((6000, 6000), bool)

    def reading(window):
        cells = np.s_[window.top : window.bottom, window.left : window.right]
        read[cells] = True
        return heights[cells]

    far = Raster(reading, heights.shape, (490_000, 50, 0, 5_110_000, 0, -50), UTM)
    site = Raster.from_array(heights[:500, :500], (500_000, 1, 0, 5_100_000, 0, -1), UTM)
    model = MassModel(site, 9000, far_dem=far)
    assert deflections_at_points(model, [500_250], [5_099_750]).coverage == 1
    assert read.sum() * 50**2 < 1.5 * 18_000**2
