"""The built-in EGM2008 against the original, and its map of short waves."""

import shutil

import numpy as np
import pytest
from gravity_oracle import ORIGINAL, gravity, helmert_deflections

from plumbline.geodesy.deflections import ModelField, WorldMap
from plumbline.geodesy.earth import ARCSECOND, InputError
from plumbline.geodesy.formats import _builtin_model, builtin_geoid_step, builtin_model
from plumbline.geodesy.formats._builtin_model import short_wave_map

# Longitude, latitude, ellipsoidal height, and ξ and η from “Gravity -G” of GeographicLib.
STORED = np.array(
    [
        [8.0, 46.5, 2000.0, 10.336, -5.507],
        [-106.5, 33.0, 1500.0, -0.065, 7.909],
        [86.925, 27.988, 8820.0, -21.846, 0.022],
        [-70.0, -33.0, 0.0, 5.64, -29.467],
        [180.0, 0.0, 0.0, 2.544, 2.514],
        [20.0, 78.0, 100.0, -0.379, 1.806],
        [0.0, 90.0, 0.0, 3.446, 0.485],
        [140.0, -89.9, 2800.0, 0.059, 1.515],
    ]
)


def deflections(longitude, latitude, height, model=None):
    field = ModelField(model or builtin_model())
    found = field.deflections(np.radians(longitude), np.radians(latitude), height)
    return np.array([found.xi, found.eta]) / ARCSECOND


def test_stored_values_of_gravity():
    assert deflections(*STORED.T[:3]) == pytest.approx(STORED.T[3:], abs=0.05)


def test_from_pole_to_pole_against_gravity():
    random = np.random.default_rng(0)
    # Scattered points take the direct sum, and those that share a latitude a band.
    latitude = np.r_[np.linspace(-90, 90, 181), np.repeat([-90, -89.5, 89.99, 70.3, -0.01, 28], 25)]
    place = random.uniform(-180, 180, latitude.size), latitude
    height = random.choice([0, 0, 500, 4000], latitude.size)
    expected = helmert_deflections(*place, height)
    errors = deflections(*place, height) - expected
    rms, most = np.sqrt(np.mean(errors**2)), np.abs(errors).max()
    print(f"\nEGM2008 against Gravity: {rms:.4f}″ rms, {most:.4f}″ at most")
    assert rms <= 0.02
    assert most <= 0.07


def test_height_anomalies_against_gravity(tmp_path):
    longitude, latitude = np.array([[8, 86.9, 79, 0, -150], [46.5, 28, 4.5, -90, 46.5]])
    gravity("-H", 0, 0, 0)  # skips without the original
    # Without its second series, Gravity's geoid is the height anomaly on the ellipsoid.
    first_series = 16 + 8 * (2160 * (2 * 2191 - 2159) - 2191)
    with (ORIGINAL / "egm2008.egm.cof").open("rb") as file:
        content = file.read(first_series) + np.array([-1, -1], "<i4").tobytes()
    (tmp_path / "egm2008.egm.cof").write_bytes(content)
    shutil.copy(ORIGINAL / "egm2008.egm", tmp_path)
    (expected,) = gravity("-H", longitude, latitude, 0, tmp_path)
    found = ModelField(builtin_model()).height_anomalies(*np.radians([longitude, latitude]), 0)
    print(f"\nHeight anomalies against Gravity: {np.abs(found - expected).max():.4f} m at most")
    assert found == pytest.approx(expected, abs=0.005)


def test_the_files_are_small_and_the_model_is_shared():
    assert sum(path.stat().st_size for path in _builtin_model.DATA.iterdir()) <= 12e6
    model = builtin_model()
    assert (model.name, model.degree, model.is_cut_badly) == ("EGM2008", 2190, False)
    assert builtin_model() is model is model.cut(2190)
    assert not model.coefficients.flags.writeable


@pytest.mark.parametrize("length", [0, 100, 5_000_000])
def test_a_damaged_file_is_named(tmp_path, monkeypatch, length):
    content = (_builtin_model.DATA / "egm2008.npz").read_bytes()
    (tmp_path / "egm2008.npz").write_bytes(content[:length])
    monkeypatch.setattr(_builtin_model, "DATA", tmp_path)
    with pytest.raises(InputError, match="missing or damaged"):
        builtin_model.__wrapped__()


@pytest.mark.parametrize(
    ("longitude", "latitude"), [(8, 46.5), (-71, -30), (-140, -30), (179, -17)]
)
def test_the_short_waves_against_the_difference_of_two_sums(longitude, latitude):
    offsets = np.random.default_rng(0).uniform([-1.5, -0.3], [1.5, 0.3], (3000, 2))
    place = (offsets + [longitude, latitude]).T
    octave = deflections(*place, 0) - deflections(*place, 0, builtin_model().cut(1080))
    mapped = short_wave_map().at(*np.radians(place)) / ARCSECOND
    assert np.sqrt(np.mean(mapped**2)) == pytest.approx(np.sqrt(np.mean(octave**2)), rel=0.15)


def test_the_short_waves_do_not_ring_near_the_poles():
    # A sharp cut at degree 1080 leaves 0.9″ over the smooth ice of Antarctica.
    around = short_wave_map().at(np.linspace(0, 2, 100), np.radians(-83.4))
    assert np.median(around) < 0.3 * ARCSECOND


def test_a_world_map_is_bilinear_and_closed():
    world = WorldMap(np.array([[1.0, 2, 3, 4], [5, 6, 7, 8]]))
    longitude = np.radians([45, 90, 0, -45, 135, np.nan])
    latitude = np.radians([-45, 0, 45, 90, -90, 0])
    assert world.at(longitude, latitude) == pytest.approx([1, 3.5, 6.5, 8, 2, np.nan], nan_ok=True)


def test_the_geoid_from_pole_to_pole_against_gravity():
    random = np.random.default_rng(0)
    summits = [[86.925, 6.865, -70.011, 76.51], [27.988, 45.833, -32.653, 35.88]]
    # Scattered points take the direct sum, and those that share a latitude a band.
    latitude = np.r_[np.linspace(-90, 90, 37), np.repeat([-89.5, -28.4, 28.4], 20)]
    place = np.hstack([summits, [random.uniform(-180, 180, latitude.size), latitude]])
    place[0, -20:] = np.linspace(80, 95, 20)
    (expected,) = gravity("-H", *place, 0)
    step = builtin_geoid_step()(*np.radians(place))
    errors = ModelField(builtin_model()).height_anomalies(*np.radians(place), 0) + step - expected
    rms, most = np.sqrt(np.mean(errors**2)), np.abs(errors).max()
    print(f"\nGeoid against Gravity: {rms:.4f} m rms, {most:.4f} m at most")
    assert step.min() < -2
    assert most <= 0.01


def test_the_geoid_step_keeps_the_shape_and_the_gaps():
    step = builtin_geoid_step()(np.array([[1.5, np.nan]]), np.array([0.495]))
    assert np.isnan(step).tolist() == [[False, True]]
    assert builtin_geoid_step()(np.zeros(0), np.zeros(0)).size == 0
