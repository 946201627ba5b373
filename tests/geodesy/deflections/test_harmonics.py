"""The synthesis of spherical harmonics."""

import mpmath
import numpy as np
import pytest

from plumbline.geodesy.deflections import GravityModel
from plumbline.geodesy.deflections._harmonics import synthesise
from plumbline.geodesy.earth import no_progress


@pytest.mark.parametrize(
    ("degree", "order", "latitude"),
    [(2190, 0, 89.9), (2190, 750, 68), (2190, 2100, -9), (2159, 1500, 46), (3, 1, 20)],
)
def test_single_harmonics_against_arbitrary_precision(degree, order, latitude):
    def legendre(angle):
        norm = mpmath.sqrt(
            (2 - (order == 0))
            * (2 * degree + 1)
            * mpmath.fac(degree + order)
            / mpmath.fac(degree - order)
        )
        series = mpmath.hyp2f1(
            order - degree,
            order + degree + 1,
            order + 1,
            (1 - mpmath.sin(angle)) / 2,
            maxprec=20_000,
        )
        return norm * (mpmath.cos(angle) / 2) ** order / mpmath.fac(order) * series

    coefficients = np.zeros((2, degree + 1, degree + 1))
    coefficients[:, degree, order] = 3e-12, 4e-12
    angle, longitude, distance = np.radians(latitude), 0.7, 0.999
    position = (
        distance * np.array([[np.cos(longitude), np.sin(longitude), np.tan(angle)]]) * np.cos(angle)
    )
    potential, gradient = synthesise(
        GravityModel("", 1.0, 1.0, coefficients), position, no_progress
    )
    with mpmath.workdps(40):
        step = mpmath.mpf("1e-15")
        value, slope = (
            float(legendre(mpmath.mpf(angle))),
            float((legendre(angle + step) - legendre(angle - step)) / step / 2),
        )
    wave = np.array([np.cos(order * longitude), np.sin(order * longitude)]) * distance ** -(
        degree + 1.0
    )
    along, across = wave @ [3e-12, 4e-12], wave @ [4e-12, -3e-12]
    expected = np.array(
        [order * across * value / np.cos(angle), along * slope, -(degree + 1) * along * value]
    )
    assert abs(value) > 0.01
    assert potential[0] == pytest.approx(along * value, rel=1e-7, abs=0)
    assert gradient[0] == pytest.approx(expected / distance, rel=1e-7, abs=0)
