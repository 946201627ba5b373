"""Undeclared no-data is told from terrain by its shape."""

import numpy as np
import pytest

from plumbline.geodesy import Raster, ReferenceSystem
from plumbline.geodesy.rasters import FillFilter, Window, cliffs_of

UTM = ReferenceSystem("EPSG:32632")
Y, X = np.mgrid[:1300, :1200]
HILLS = 40 * np.sin(X / 37) * np.cos(Y / 53) + 0.01 * X
INLAND = X - 600 - 80 * np.sin(Y / 70) - 9 * np.sin(Y / 6)
ROUND = np.hypot(X - 500, Y - 520) < 90
TILE = (X > 300) & (Y < 1100)
COLLAR = np.abs(X - 600 + 0.1 * (Y - 650)) + np.abs(Y - 650) > 720
PITS = (X % 211 == 5) & (Y % 97 == 3)


def reader(heights, cell=30):
    raster = Raster.from_array(heights, (5e5, cell, 0, 52e5, 0, -cell), UTM)
    return FillFilter(raster, cliffs_of(raster, "heights"), lambda *found: None)


@pytest.mark.parametrize(
    ("level", "value", "where"),
    [
        (1500, 0, TILE),
        (150, 0, TILE),
        (900, 0, COLLAR),
        (150, 0, COLLAR),
        (700, 0, ~(np.hypot(X - 600, Y - 650) < 590)),
        (100, 255, ROUND),
        (100, -999, ROUND),
        (800, 4321.5, ROUND),
        (800, -77, PITS),
    ],
)
def test_fill_is_masked_in_any_window(level, value, where):
    heights = np.where(where, value, level + HILLS)
    assert (np.isnan(reader(heights)(Window(0, 0, *X.shape))) == where).all()
    for window in (Window(10, 700, 30, 730), Window(500, 490, 530, 600)):
        own = where[window.within(Window(0, 0, *X.shape))]
        assert (np.isnan(reader(heights)(window)) == own).all()


@pytest.mark.parametrize(
    ("cell", "heights"),
    [
        (30, lambda: np.where(INLAND > 0, 200 + HILLS, 0)),
        (30, lambda: np.where(X > 600, 200 + HILLS, 0)),
        (90, lambda: np.clip(INLAND * 400, 0, 1400 + HILLS)),
        (30, lambda: np.maximum(500 + 10 * HILLS, 480)),
        (
            1,
            lambda: np.where(
                X < 600, np.maximum(700 + np.abs(Y - 650), 900), 700 + np.abs(Y - 650)
            ),
        ),
        (5, lambda: np.where(TILE, -4, 3 + HILLS / 20)),
        (1, lambda: np.where((abs(X - 500) < 40) & (abs(Y - 500) < 60), 620, 400 + HILLS)),
        (30, lambda: np.round((900 + 20 * HILLS) / 100) * 100),
        (30, lambda: np.where(ROUND, 1000, 0)),
        (30, lambda: np.where(X > 600, 1000, 0)),
    ],
    ids=["cliffs", "wall", "fjord", "lake", "dam", "polder", "roof", "steps", "block", "step"],
)
def test_terrain_stays(cell, heights):
    assert np.isfinite(reader(heights(), cell)(Window(0, 0, *X.shape))).all()


def test_little_of_a_huge_sea_is_read():
    counts = []

    def read(window):
        counts.append(np.prod(window.shape))
        return np.zeros(window.shape, np.float32)

    raster = Raster(read, (50_000, 50_000), (3e5, 10, 0, 54e5, 0, -10), UTM)
    filtered = FillFilter(raster, cliffs_of(raster, "heights"), lambda *found: None)
    assert (filtered(Window(20_000, 20_000, 20_010, 20_010)) == 0).all()
    assert sum(counts) < 600**2
