"""Deflections at points."""

import json
import subprocess
from pathlib import Path

import numpy as np
import oracles
from headless import ROOT
from landscapes import LOCAL, alps
from measuring import benchmark, peak_gigabytes, seconds, show
from osgeo import gdal, osr
from support import make_points, read_raster, run


def harmonica(folder, prisms, stations):
    """Seconds, and the north and east attraction."""
    np.savez(folder / "job.npz", prisms=prisms, stations=stations)
    peer = [ROOT / ".venv-harmonica/bin/python", Path(__file__).with_name("harmonica_peer.py")]
    answer = json.loads(subprocess.check_output([*peer, folder / "job.npz"]))
    return answer["seconds"], np.array(answer["pull"])


def scattered(count, spread):
    return np.random.default_rng(0).uniform(-spread, spread, (2, count))


@benchmark(needs_reference=True)
def points_speed(folder):
    """1,000 stations over 10 × 10 km of the Alps, 50 m cells, radius 20 km, default settings."""
    dem = alps(folder / "alps.tif")

    def plumbline(count, *height):
        stations = make_points(f"PROJ:{LOCAL}", *scattered(count, 5000), *height)
        return seconds(
            lambda: run("deflectionsatpoints", INPUT=stations, DEM=dem, RADIUS=20_000), 7
        )

    ours, tenfold, with_heights = plumbline(1000), plumbline(10_000), plumbline(1000, 3000)
    # Harmonica gets one disc of prisms for all stations: as many as each station's own disc has.
    prisms = oracles.lowered_prisms(read_raster(dem)[0], 50, 25_010, -25_020, 20_000)
    stations = np.vstack([scattered(1000, 5000), np.full(1000, 3000.0)])
    stations[:2, 0] = 0
    theirs, pull = harmonica(folder, prisms, stations)
    gap = oracles.deflection(*(pull[:, 0] - oracles.prism_sum(prisms, 3000)), 46.55, 3000)
    show("Plumbline, whole algorithm (s)", ours)
    show("Harmonica, g_n and g_e on all cores (s)", theirs)
    show("times as fast", theirs / ours, at_least=300)
    show("times as fast, stations off the ground", theirs / with_heights, at_least=300)
    show("cost of ten times the stations", tenfold / ours, at_most=11)
    show("the tests' prism sum against Harmonica (″)", np.abs(gap).max(), at_most=1e-4)


@benchmark()
def points_memory(folder):
    """1,000 stations all over a DEM of 20,000 × 20,000 cells of 1 m, radius 10 km."""
    huge_dem_job(folder, ["TILED=YES"])


@benchmark()
def points_memory_striped(folder):
    """The same with a DEM that is stored row by row."""
    huge_dem_job(folder, [])


def huge_dem_job(folder, layout):
    path, size = str(folder / "huge.tif"), 20_000
    dem = gdal.GetDriverByName("GTiff").Create(path, size, size, 1, gdal.GDT_Float32, layout)
    dem.SetGeoTransform((490_000, 1, 0, 5_110_000, 0, -1))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32632)
    dem.SetSpatialRef(crs)
    wave = np.sin(np.arange(size, dtype=np.float32) / 900)
    for top in range(0, size, 256):
        dem.GetRasterBand(1).WriteArray(1500 + 600 * wave[top : top + 256, None] * wave, 0, top)
        dem.FlushCache()
    del dem
    stations = make_points("EPSG:32632", *scattered(1000, 9990) + [[500_000], [5_100_000]])
    show("seconds", seconds(lambda: run("deflectionsatpoints", INPUT=stations, DEM=path), 1))
    show("peak memory (GB)", peak_gigabytes(), at_most=2)
