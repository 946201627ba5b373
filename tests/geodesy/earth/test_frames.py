"""Frames against the Helmert parameters that define them."""

import numpy as np
import pytest

from plumbline.geodesy import ARCSECOND, InputError, ReferenceSystem
from plumbline.geodesy.deflections import change_of_datum
from plumbline.geodesy.earth._frames import change_of_frame

WGS84 = ReferenceSystem("EPSG:4326")
TURNED = ReferenceSystem("+proj=tmerc +lon_0=9 +ellps=bessel +towgs84=598,74,418,0.2,0.05,-2.5,6.7")
X, Y = np.array([0.0, 1000, 0]), np.array([5.6e6, 5.6e6, 5.601e6])


def test_the_parameters_come_back():
    change, (x, y, z) = (
        change_of_frame(TURNED, WGS84, X, Y),
        np.array([0.2, 0.05, -2.5]) * ARCSECOND,
    )
    matrix = np.array([[1, -z, y], [z, 1, -x], [-y, x, 1]]) * (1 + 6.7e-6)
    np.testing.assert_allclose(change.matrix, matrix, atol=1e-9, rtol=0)
    np.testing.assert_allclose(change.shift, [598, 74, 418], atol=0.01)


def test_the_tilt_is_the_slope_that_a_change_of_latitude_and_longitude_misses():
    change, geographic = change_of_frame(TURNED, WGS84, X, Y), TURNED.to_greenwich(X, Y)
    level = -change.height_change(*geographic)  # WGS 84's ellipsoid as a geoid
    by_angles, tilt = change_of_datum(TURNED, WGS84, X, Y).deflection, change.tilt(*geographic)
    expected = (tilt - by_angles)[0]
    slopes = (level[0] - level[1:]) / 1000
    np.testing.assert_allclose(slopes, [expected.eta, expected.xi], atol=0.01 * ARCSECOND)
    assert tilt.size[0] > 1.5 * ARCSECOND


@pytest.mark.parametrize(
    ("crs", "x", "y", "metres"),
    [
        ("EPSG:2056", 2.6e6, 1.2e6, 49.6),
        ("EPSG:31467", 3.5e6, 5.54e6, 49.2),
        ("EPSG:25832", 5e5, 5e6, 0),
    ],
)
def test_published_frames_carry_heights_even_where_a_grid_is_better_in_plan(crs, x, y, metres):
    system, x, y = ReferenceSystem(crs), np.array([x]), np.array([y])
    change = change_of_frame(system, WGS84, x, y)
    assert change.height_change(*system.to_greenwich(x, y)) == pytest.approx(metres, abs=0.1)


def test_a_datum_without_a_transformation_is_refused():
    with pytest.raises(InputError, match="carries ellipsoidal heights"):
        change_of_frame(ReferenceSystem("+proj=tmerc +lon_0=9 +ellps=bessel"), WGS84, X, Y)
