"""Writes geodesy/formats/data from the wheel that holds EGM2008. Run scripts/build-egm2008."""

from __future__ import annotations

import io
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

import headless
import numpy as np
from scipy import ndimage, special

headless.import_plumbline()

from plumbline.geodesy.deflections import GravityModel  # noqa: E402
from plumbline.geodesy.deflections._bands import Band, band_numbers  # noqa: E402
from plumbline.geodesy.deflections._global_model import WGS84, disturbing_field  # noqa: E402
from plumbline.geodesy.deflections._potential import DisturbingPotential  # noqa: E402
from plumbline.geodesy.earth import ARCSECOND, Array, normal_gravity  # noqa: E402
from plumbline.geodesy.formats._builtin_model import DATA, rounding_steps  # noqa: E402

STEP = 1.5e-10
GEOID_STEP = 2.5e-6  # metres; the rounding adds up to 1.6 mm rms
LEAST, RATIO = 0.01 * ARCSECOND, 1.04  # the map's bytes count steps of 4 %
FINE, COARSE = 16, 4  # cells to a degree
SMOOTHING = 10_000 / 6_371_000  # the Gaussian's σ: its core is 20 km wide


def read_series(folder: Path, number: int) -> Array:
    """A series of GeographicLib's file: cosines, then sines, each order by order."""
    with (folder / "egm2008.egm.cof").open("rb") as file:
        file.seek(8)
        for _ in range(number + 1):
            degree, orders = np.fromfile(file, "<i4", 2)
            coefficients = np.zeros((2, degree + 1, degree + 1))
            for kind in (0, 1):
                for order in range(kind, orders + 1):
                    coefficients[kind, order:, order] = np.fromfile(file, "<f8", degree + 1 - order)
    return coefficients


def read_original(folder: Path) -> GravityModel:
    """The potential, which is the first series."""
    lines = [line.split() for line in (folder / "egm2008.egm").read_text().splitlines()]
    header = {words[0]: words[1] for words in lines if len(words) == 2}
    coefficients = read_series(folder, 0)
    constant, radius, offset = (
        float(header[key]) for key in ("ModelMass", "ModelRadius", "HeightOffset")
    )
    return GravityModel("EGM2008", constant, radius, coefficients, height_offset=offset)


def pack_series(coefficients: Array, step: float, is_uniform: bool = False) -> Array:
    """The reverse of ``unpack_series``."""
    rows = [
        np.rint(
            coefficients[:, n, : n + 1] / (step if is_uniform else rounding_steps(n, step))
        ).ravel()
        for n in range(coefficients.shape[1])
    ]
    counts = np.concatenate(rows).astype(np.int32)
    codes = ((counts << 1) ^ (counts >> 31)).astype("<i4")
    return np.ascontiguousarray(codes.view(np.uint8).reshape(-1, 4).T)


def short_wave_squares(model: GravityModel) -> Array:
    """(ξ² + η²) / 2 of the top octave on the ellipsoid, in the fine cells of a world map.

    The octave fades in over some 100 degrees. A sharp edge would part terms that cancel near
    the poles.
    """
    share = special.ndtr((np.arange(model.degree + 1) - 1080.5) / 30)
    longer_waves = disturbing_field(model).coefficients * (1 - share[:, None])
    potential = DisturbingPotential(replace(model, coefficients=model.coefficients - longer_waves))
    latitudes = np.radians((np.arange(90 * FINE) + 0.5) / FINE)
    from_axis, _, z = WGS84.to_geocentric(np.zeros_like(latitudes), latitudes).T
    geocentric, distance = np.arctan2(z, from_axis), np.hypot(from_axis, z)
    squares = np.empty((2, latitudes.size, 360 * FINE))
    for row, number in enumerate(band_numbers(geocentric, distance).tolist()):
        band, lumped = Band.numbered(number, model.degree), potential.lumped(number, lambda: None)
        by_radius = band.radii.weights(distance[[row]])[0, :, 0]
        by_latitude = band.latitudes.weights(geocentric[[row]])[..., 0]
        nodes = np.einsum("k,vl->klv", by_radius, by_latitude)
        cosines, sines = np.tensordot(lumped, nodes, 2).transpose(2, 3, 0, 1)
        order = np.arange(lumped.shape[1])
        value, northward = (cosines - 1j * sines) * np.exp(1j * order * np.radians(0.5 / FINE))
        spectra = np.array([1j * order * value / np.cos(geocentric[row]), northward])
        slopes = np.fft.ifft(spectra, 360 * FINE, norm="forward").real / distance[row]
        squares[:, row] = (slopes**2).mean(axis=0) / normal_gravity(latitudes[row], 0) ** 2
    return np.vstack([squares[1, ::-1], squares[0]])


def short_wave_codes(squares: Array) -> Array:
    """The local rms in coarse cells, as bytes on a logarithmic scale."""
    rows, columns = squares.shape
    sigma = SMOOTHING * rows / np.pi
    widths = np.sin((np.arange(rows) + 0.5) * np.pi / rows)[:, None]
    frequency = 2 * np.pi * np.fft.rfftfreq(columns)
    spectra = np.fft.rfft(squares) * np.exp(-0.5 * (frequency * sigma / widths) ** 2)
    smooth = ndimage.gaussian_filter1d(np.fft.irfft(spectra), sigma, axis=0)
    merged = FINE // COARSE
    middle = slice(merged // 2 - 1, merged // 2 + 1)
    cells = smooth.reshape(rows // merged, merged, -1, merged)[:, middle, :, middle]
    rms = np.sqrt(np.maximum(cells.mean(axis=(1, 3)), LEAST**2))
    codes = np.rint(np.log(rms / LEAST) / np.log(RATIO))
    if not codes.max() <= 255:
        raise ValueError("The short waves do not fit into a byte.")
    return codes.astype(np.uint8)


def write(path: Path, **arrays: Array | float) -> None:
    """As ``np.savez_compressed``, but without today's date: each run gives the same bytes."""
    with zipfile.ZipFile(path, "w") as archive:
        for name, array in arrays.items():
            content = io.BytesIO()
            np.save(content, array, allow_pickle=False)
            entry = zipfile.ZipInfo(f"{name}.npy")
            archive.writestr(entry, content.getvalue(), zipfile.ZIP_DEFLATED, 6)
    print(f"{path}: {path.stat().st_size:,} bytes")


def write_geoid_step(source: Path, target: Path) -> None:
    """The second series: from the height anomaly on the ellipsoid to the geoid."""
    series = read_series(source, 1)
    planes = pack_series(series, GEOID_STEP, is_uniform=True)
    degree = series.shape[1] - 1
    write(target / "egm2008_geoid_step.npz", planes=planes, degree=degree, step=GEOID_STEP)


def main(source: Path, target: Path = DATA) -> None:
    model = read_original(source)
    target.mkdir(parents=True, exist_ok=True)
    write(
        target / "egm2008.npz",
        planes=pack_series(model.coefficients, STEP),
        degree=model.degree,
        step=STEP,
        gravity_constant=model.gravity_constant,
        radius=model.radius,
        height_offset=model.height_offset,
    )
    write_geoid_step(source, target)
    codes = short_wave_codes(short_wave_squares(model))
    differences = np.diff(codes, axis=1, prepend=np.uint8(0))
    write(target / "egm2008_short_waves.npz", differences=differences, least=LEAST, ratio=RATIO)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
