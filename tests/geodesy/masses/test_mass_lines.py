"""The small terms of a block's attraction, each against Newton's integral by quadrature."""

import numpy as np
import pytest

from plumbline.geodesy.masses._mass_lines import (
    Footprint,
    block_attraction,
    block_vertical_attraction,
    density_gradient_attraction,
)

# The sides of a ground plan, as columns.
PLANS = {
    "square": np.array([[60.0, 0.0], [0.0, 60.0]]),
    "long in x": np.array([[90.0, 0.0], [0.0, 30.0]]),
    "long in y": np.array([[0.0, 40.0], [-80.0, 0.0]]),
    "sheared": np.array([[60.0, 30.0], [30.0, 60.0]]),
    "turned": np.array([[80.0, 20.0], [-40.0, 40.0]]),
}
OBLONG = [name for name in PLANS if name != "square"]
# x, y and top, from the station.
PLACES = [(900.0, 200.0, 150.0), (-500.0, 800.0, -400.0), (-300.0, -950.0, 1200.0)]


def newton(steps, x, y, top, density=1.0, gradient=(0.0, 0.0)):
    """Attraction over G per unit of area, along x, y and up, of a block from level to its top."""
    nodes, weights = np.polynomial.legendre.leggauss(24)
    first, second, third = np.meshgrid(*[nodes / 2] * 3, indexing="ij")
    offsets = np.tensordot(steps, [first, second], 1)
    vectors = np.array([x + offsets[0], y + offsets[1], top * (third + 0.5)])
    masses = np.einsum("i,j,k", *[weights / 2] * 3) * top
    masses *= density + np.tensordot(gradient, offsets, 1)
    return (masses * vectors / np.linalg.norm(vectors, axis=0) ** 3).sum(axis=(1, 2, 3))


def arguments(x, y, top):
    return [np.array([value]) for value in (x, y, x * x + y * y, top)]


def square_of_equal_spread(steps):
    """It attracts like the given ground plan, but for the term for oblong cells."""
    return np.eye(2) * np.sqrt(np.sum(steps**2) / 2)


def assert_within_a_percent(term, expected):
    """Of the term itself: leaving it out is 100 % off, and the wrong sign 200 %."""
    assert np.linalg.norm(term - expected) < 0.01 * np.linalg.norm(expected)


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("plan", PLANS)
@pytest.mark.parametrize("gradient", [(3.0, 0.0), (0.0, -3.0), (-2.0, 1.0)])
def test_density_gradient_term(gradient, plan, place):
    steps = PLANS[plan]
    expected = newton(steps, *place, 2670.0, gradient) - newton(steps, *place, 2670.0)
    covariance = steps @ steps.T / 12 @ gradient
    term = density_gradient_attraction(*arguments(*place), covariance[:, None])
    assert_within_a_percent(term[:, 0], expected[:2])


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("plan", OBLONG)
def test_oblong_cell_term(plan, place):
    plans = PLANS[plan], square_of_equal_spread(PLANS[plan])
    oblong, square = (block_attraction(*arguments(*place), Footprint.of(steps)) for steps in plans)
    expected = newton(plans[0], *place) - newton(plans[1], *place)
    assert_within_a_percent((oblong - square)[:, 0], expected[:2])


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("plan", OBLONG)
def test_oblong_cell_term_of_the_vertical_attraction(plan, place):
    plans = PLANS[plan], square_of_equal_spread(PLANS[plan])
    oblong, square = (
        block_vertical_attraction(*arguments(*place), Footprint.of(steps))
        - block_vertical_attraction(*arguments(*place[:2], 0.0), Footprint.of(steps))
        for steps in plans
    )
    expected = newton(plans[0], *place) - newton(plans[1], *place)
    assert_within_a_percent(oblong - square, expected[2:])
