"""Deflections at points."""

import contextlib
import json
import subprocess
import threading
import time
from functools import partial
from pathlib import Path

import numpy as np
import oracles
from headless import ROOT
from landscapes import LOCAL, alps
from measuring import benchmark, peak_gigabytes, ratio, seconds, show
from osgeo import gdal, osr
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import Qt
from support import Log, make_points, read_raster, reference, run

SITE = np.array([[460_000], [5_150_000]])  # in the Alps, in EPSG:32632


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
    show("times as fast", theirs / ours, at_least=1000)
    show("times as fast, stations off the ground", theirs / with_heights, at_least=300)
    show("cost of ten times the stations", tenfold / ours, at_most=11)
    show("peak memory (GB)", peak_gigabytes(), at_most=1)
    show("the tests' prism sum against Harmonica (″)", np.abs(gap).max(), at_most=1e-4)


@benchmark(needs_reference=True)
def totals_speed(folder):
    """1,000 Alpine stations, 50 m cells, radius 20 km: total deflections over the terrain part."""
    stations = make_points(f"PROJ:{LOCAL}", *scattered(1000, 5000))
    job = {"INPUT": stations, "DEM": alps(folder / "alps.tif"), "RADIUS": 20_000}
    part, total = (
        partial(run, name, **job) for name in ("deflectionsatpoints", "totaldeflections")
    )
    terrain, first = seconds(part), seconds(total, 1)
    show("terrain part (s)", terrain)
    show("total over terrain part, first run, which loads the model", first / terrain)
    show("total over terrain part, later runs", ratio(total, part, 7), at_most=5)
    show("peak memory (GB)", peak_gigabytes(), at_most=1)


@benchmark(needs_reference=True)
def points_lidar(folder):
    """30 stations on 3 × 3 km of 1 m cells, with a far DEM of 3″."""
    far = str(reference("terrain/alps_3s.tif"))
    stations = make_points("EPSG:32632", *scattered(30, 1400) + SITE)
    alone = {"INPUT": stations, "DEM": far}
    both = {"INPUT": stations, "DEM": site_dem(folder / "lidar.tif", far, 3000), "FAR_DEM": far}

    for label, radius in (("radius 50 km", 50_000), ("default radius", None)):
        jobs = [partial(run, "deflectionsatpoints", **job, RADIUS=radius) for job in (both, alone)]
        show(f"{label} (s)", seconds(jobs[0], 2))
        show(f"{label}, over the far DEM alone", ratio(*jobs), at_most=3)
    whole, stall = longest_stall(both)
    show("longest stall of progress, as a share of the run", stall / whole, at_most=0.25)
    delays = [cancel_delay(both, share * whole) for share in (0.1, 0.4, 0.7)]
    show("Cancel answers within (s)", max(delays), at_most=2)
    show("peak memory (GB)", peak_gigabytes(), at_most=1)


@benchmark(needs_reference=True)
def totals_lidar(folder):
    """Total deflections of 2 stations on 800 m of 1 m cells, with a far DEM of 3″."""
    far = str(reference("terrain/alps_3s.tif"))
    site = {"DEM": site_dem(folder / "site.tif", far, 800), "FAR_DEM": far}
    site["INPUT"] = make_points("EPSG:32632", *scattered(2, 300) + SITE)
    show("first run (s)", seconds(lambda: run("totaldeflections", **site), 1))
    show("peak memory (GB)", peak_gigabytes(), at_most=1)


def site_dem(path, source, side):
    """A square of 1 m cells around SITE."""
    bounds = (SITE + np.array([-side, side]) / 2).T.ravel().tolist()
    cells = {"xRes": 1, "yRes": 1, "resampleAlg": "cubic", "outputType": gdal.GDT_Float32}
    gdal.Warp(str(path), source, dstSRS="EPSG:32632", outputBounds=bounds, **cells)
    return str(path)


def longest_stall(job):
    """Seconds of the whole run, and the most between two steps of the progress bar."""
    log, times = Log(), [time.perf_counter()]
    log.progressChanged.connect(
        lambda _: times.append(time.perf_counter()), Qt.ConnectionType.DirectConnection
    )
    run("deflectionsatpoints", log, **job)
    times.append(time.perf_counter())
    return times[-1] - times[0], np.diff(times).max()


def cancel_delay(job, after):
    """Seconds from Cancel, pressed ``after`` seconds into the run, to its end."""
    log, start = Log(), time.perf_counter()
    threading.Timer(after, log.cancel).start()
    with contextlib.suppress(QgsProcessingException):
        run("deflectionsatpoints", log, **job)
    return time.perf_counter() - start - after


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
