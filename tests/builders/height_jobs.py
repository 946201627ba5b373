"""A simulated traverse whose levelled and GNSS heights are both known."""

import numpy as np
import pytest
from oracles import ARCSECONDS
from pyproj import Transformer
from simulation import Simulation, mountain_path
from support import make_points, make_raster, make_table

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
