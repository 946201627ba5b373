"""Deflection grids."""

import subprocess
from functools import partial

import numpy as np
import oracles
from landscapes import LOCAL, alps
from measuring import benchmark, peak_gigabytes, seconds, show
from osgeo import gdal
from points import harmonica, scattered
from scipy import fft
from support import make_points, make_raster, read_csv, read_raster, reference, run


def bare_convolution(heights, reach):
    """Three forward and two inverse transforms, of the least size that does not wrap around."""
    y, x = np.mgrid[-reach : reach + 1, -reach : reach + 1].astype(float)
    kernels = np.array([x, y]) / np.maximum(np.hypot(x, y), 1) ** 3
    size = [fft.next_fast_len(side + 2 * reach, real=True) for side in heights.shape]

    def convolve():
        spectrum = fft.rfft2(heights, size)
        return [fft.irfft2(spectrum * fft.rfft2(kernel, size), size) for kernel in kernels]

    return convolve


def grid_seconds(folder, dem, repeats=5, **options):
    job = {"DEM": dem, "RADIUS": 10_000, "OUTPUT": folder / "grid.tif", **options}
    return seconds(lambda: run("deflectiongrid", **job), repeats)


@benchmark(needs_reference=True)
def grid_speed(folder):
    """The Alps on 1,000 × 1,000 cells of 50 m, radius 10 km; in times of a bare FFT convolution."""
    dem = alps(folder / "alps.tif")
    heights = read_raster(dem)[0]
    bare = seconds(bare_convolution(heights, 200), 9)
    show("bare convolution (s)", bare)
    show("accurate, smooth", grid_seconds(folder, dem) / bare, at_most=25)
    show("accurate, flat-topped", grid_seconds(folder, dem, SURFACE=1) / bare, at_most=25)
    show("linear FFT", grid_seconds(folder, dem, METHOD=1) / bare)

    gdal.Translate(str(folder / "alps.nc"), dem, format="netCDF")
    commands = [
        ["gmt", "gravfft", "alps.nc", "-D2670", "-E4", "-W5000", f"-F{part}", "-Gout.nc"]
        for part in "ne"
    ]
    gmt = seconds(
        lambda: [
            subprocess.run(words, cwd=folder, check=True, capture_output=True) for words in commands
        ]
    )
    show("GMT gravfft, four terms, on one level and not on the terrain", gmt / bare)
    prisms = oracles.lowered_prisms(heights, 50, 25_010, -25_020, 10_000)
    sample, _ = harmonica(folder, prisms, np.vstack([scattered(200, 5000), np.full(200, 3000.0)]))
    show("Harmonica, extrapolated from 200 cells", sample / 200 * heights.size / bare)


@benchmark(needs_reference=True)
def total_grid_speed(folder):
    """The Alps on 1,000 × 1,000 cells of 50 m, radius 40 km: the total with its errors."""
    dem = alps(folder / "alps.tif")
    terrain, total = (grid_seconds(folder, dem, 3, RADIUS=40_000, PART=part) for part in (0, 1))
    show("terrain part (s)", terrain)
    show("total, in times of the terrain part", total / terrain, at_most=4)
    show("peak memory (GB)", peak_gigabytes(), at_most=1)


@benchmark(needs_reference=True)
def interpolated_grid_speed(folder):
    """New Mexico's 384 control points with the defaults, on cells of 3″ and of 30″."""
    data = read_csv(reference("deflections/new_mexico.csv"))
    control = make_points(
        "EPSG:4326", data["lon"], data["lat"], data["h"], xi=data["xi"], eta=data["eta"]
    )
    # The small grid misses the 3 times: the fit and the errors cost the same on any DEM.
    for cell, repeats, target in ((3, 1, 3), (30, 5, None)):
        job = {"DEM": reference(f"terrain/new_mexico_{cell}s.tif"), "OUTPUT": folder / "grid.tif"}
        interpolated = seconds(partial(run, "interpolategrid", CONTROL=control, **job), repeats)
        radius = float(gdal.Open(str(job["OUTPUT"])).GetMetadataItem("RADIUS"))
        terrain = seconds(partial(run, "deflectiongrid", RADIUS=radius, **job), repeats)
        show(f"{cell}″, terrain grid of the same radius (s)", terrain)
        show(f"{cell}″, interpolated over terrain grid", interpolated / terrain, at_most=target)
    show("peak memory (GB)", peak_gigabytes(), at_most=1)


@benchmark(needs_reference=True)
def grid_country(folder):
    """The Alps resampled to 10 m: 2,048 × 2,048 cells amid 50 km of them, radius 10 km."""
    dem, half, output = str(folder / "fine.tif"), 10_240, folder / "grid.tif"
    gdal.Warp(dem, alps(folder / "alps.tif"), xRes=10, yRes=10, resampleAlg="cubic")
    extent = f"{-half},{half},{-half},{half}"
    terrain = grid_seconds(folder, dem, 1, EXTENT=extent)
    to_country = 41_000e6 / (2 * half) ** 2
    show("seconds", terrain)
    show("minutes for 41,000 km², extrapolated by area", terrain * to_country / 60)
    show("its file (GB), extrapolated by area", output.stat().st_size * to_country / 1e9)
    show("peak memory (GB)", peak_gigabytes(), at_most=1)


@benchmark(needs_reference=True)
def grid_scaling(folder):
    """The same terrain, and mirrored to ten times the cells."""
    dem = alps(folder / "alps.tif")
    heights, geotransform = read_raster(dem)
    large = make_raster(
        folder / "large.tif", np.pad(heights, (0, 2163), "symmetric"), geotransform, LOCAL
    )
    show(
        "cost of ten times the cells",
        grid_seconds(folder, large, 2) / grid_seconds(folder, dem),
        at_most=12,
    )


@benchmark(needs_reference=True)
def grid_memory(folder):
    """All of the Alps at 3″, 6,001 × 3,601 cells, radius 50 km."""
    show("seconds", grid_seconds(folder, reference("terrain/alps_3s.tif"), 1, RADIUS=50_000))
    show("peak memory (GB)", peak_gigabytes(), at_most=2)
