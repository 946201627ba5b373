"""Terrain for tests: an analytic landscape in any CRS, and the real Alps at 50 m."""

import numpy as np
import pyproj
from osgeo import gdal
from support import make_raster, reference

# True to scale and to north within a part in 100,000 over the whole Alpine sample.
LOCAL = "+proj=tmerc +lat_0=46.55 +lon_0=8 +ellps=GRS80 +units=m +no_defs"


class Hills:
    """Mountains of up to 45° around a centre, as a function of longitude and latitude."""

    def __init__(self, longitude=10.9, latitude=46.5, stretch=1.0):
        self.centre, self.stretch = (longitude, latitude), stretch

    def metres(self, longitude, latitude):
        east = (longitude - self.centre[0] + 180) % 360 - 180
        return east * 111_320 * np.cos(np.radians(self.centre[1])), (
            latitude - self.centre[1]
        ) * 111_160

    def __call__(self, longitude, latitude):
        x, y = np.array(self.metres(longitude, latitude)) / self.stretch
        return (
            1200
            + 1500 * np.exp(-((x - 900) ** 2 + (y - 600) ** 2) / 1400**2)
            + 900 * np.exp(-(((x + 3000) / 2500) ** 2) - ((y + 2000) / 1200) ** 2)
            + 300 * np.sin(x / 1700 + 1) * np.cos(y / 2300)
            + 40 * np.sin(x / 210 + y / 330)
        )

    def stations(self, count, spread=1500, seed=1):
        x, y = np.random.default_rng(seed).uniform(-spread, spread, (2, count))
        scale = 111_320 * np.cos(np.radians(self.centre[1]))
        return self.centre[0] + x / scale, self.centre[1] + y / 111_160

    def lattice(self, crs, cell, count, turn=0.0):
        """Longitudes and latitudes of the cell centres, and the geotransform."""
        to_crs = pyproj.Transformer.from_crs("EPSG:4326", crs, always_xy=True)
        width, height = np.broadcast_to(cell, 2)
        columns, rows = np.broadcast_to(count, 2)
        cosine, sine = np.cos(turn), np.sin(turn)
        steps = np.array([[width * cosine, height * sine], [width * sine, -height * cosine]])
        corner = to_crs.transform(*self.centre) - steps @ [columns / 2, rows / 2]
        cells = np.array(np.meshgrid(np.arange(columns) + 0.5, np.arange(rows) + 0.5))
        x, y = corner[:, None, None] + np.einsum("ij,jkl->ikl", steps, cells)
        return to_crs.transform(x, y, direction="INVERSE"), (
            corner[0],
            *steps[0],
            corner[1],
            *steps[1],
        )

    def write(self, path, crs, cell, count, turn=0.0, values=None, **options):
        places, geotransform = self.lattice(crs, cell, count, turn)
        return make_raster(path, (values or self)(*places), geotransform, crs, **options)


def alps(path, cells=1000):
    """The Bernese Alps on 50 m cells, centred on the origin of LOCAL."""
    half = cells * 25
    gdal.Warp(
        str(path),
        reference("terrain/alps_3s.tif"),
        dstSRS=LOCAL,
        outputBounds=(-half, -half, half, half),
        xRes=50,
        yRes=50,
        resampleAlg="cubic",
        outputType=gdal.GDT_Float32,
    )
    return str(path)


def plateau(path, void=None, height=2000.0):
    """12 km square in EPSG:32632, with its south-west corner at 500,000 and 5,100,000."""
    heights = np.full((240, 240), height)
    if void is not None:
        heights[100:140, 60:120] = void
    return make_raster(path, heights, (500_000, 50, 0, 5_112_000, 0, -50), "EPSG:32632", void)
