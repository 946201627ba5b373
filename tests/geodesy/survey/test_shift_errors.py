"""The errors of a traverse's shifts, against Monte Carlo runs and two limits."""

import numpy as np
import pyproj
import pytest

from plumbline.geodesy.deflections import DeflectionErrors
from plumbline.geodesy.earth import ARCSECOND, Deflection, ReferenceSystem
from plumbline.geodesy.survey import (
    Plan,
    ShiftResponse,
    bridge_deflections,
    correct_traverse,
    geoid_along,
    heights_of_both_kinds,
    judge,
    plan_errors,
    plan_traverse,
    shift_errors,
)

UTM = "EPSG:32632"
COUNT = 8
FEET = "+proj=utm +zone=31 +datum=WGS84 +units=us-ft"


def zigzag(crs=UTM):
    steps = np.random.default_rng(1).uniform([100, -300, -60], [400, 400, 200], (COUNT, 3))
    east, north, height = (np.cumsum(steps, axis=0) + np.array([500_000, 5_150_000, 1000])).T
    x, y = pyproj.Transformer.from_crs(UTM, crs, always_xy=True).transform(east, north)
    return np.array([x, y, height])


def errors_of(xi, eta, length):
    xi, eta, length = (np.full(COUNT, value, float) for value in (xi, eta, length))
    return DeflectionErrors(Deflection(xi * ARCSECOND, eta * ARCSECOND), length)


ERRORS = errors_of(np.linspace(1, 3, COUNT), np.linspace(2, 0.5, COUNT), 700)


def draws(count):
    """Random deflections with ERRORS, whitened so that few of them give an exact variance."""
    east, north, _ = zigzag()
    distances = np.hypot(east - east[:, None], north - north[:, None]) / 0.9996
    root = np.linalg.cholesky(np.exp(-distances / 700))
    noise = np.linalg.qr(np.random.default_rng(2).normal(size=(count, 2 * COUNT)))[0] * count**0.5
    return [
        Deflection(ERRORS.deviation.xi * (root @ xi), ERRORS.deviation.eta * (root @ eta))
        for xi, eta in noise.reshape(count, 2, COUNT)
    ]


def scatter(samples):
    return np.sqrt(np.mean(np.square(samples), axis=0))


@pytest.mark.parametrize(
    ("crs", "steep_backsight", "reciprocal", "end_fixed", "gaps"),
    [
        (UTM, False, False, False, []),
        (UTM, True, True, False, [3, 4]),
        ("EPSG:4326", True, False, True, [0, 7]),
        ("EPSG:3857", False, True, True, []),
        (FEET, True, False, False, [1]),
    ],
)
def test_against_monte_carlo(crs, steep_backsight, reciprocal, end_fixed, gaps):
    system, stations = ReferenceSystem(crs), zigzag(crs)
    backsight = (*(2 * stations[:2, 0] - stations[:2, 1]), 1400) if steep_backsight else None
    options = {"backsight": backsight, "reciprocal": reciprocal, "end_fixed": end_fixed}
    known = ~np.isin(np.arange(COUNT), gaps)
    chainage = correct_traverse(system, *stations, Deflection.zeros(COUNT)).chainage
    samples = []
    for draw in draws(24):
        given = Deflection(*np.where(known, [draw.xi, draw.eta], np.nan))
        result = correct_traverse(system, *stations, bridge_deflections(given, chainage), **options)
        samples.append([result.shift_east, result.shift_north, result.shift_height])
    stated = shift_errors(system, stations, ERRORS, known=known, **options)
    assert stated == pytest.approx(scatter(samples), rel=0.002, abs=2e-6)


@pytest.mark.parametrize("meeting", [None, 0.4])
@pytest.mark.parametrize(("reciprocal", "levelled"), [(False, False), (True, False), (False, True)])
def test_a_plan_against_monte_carlo(meeting, reciprocal, levelled):
    line = ReferenceSystem(UTM), zigzag(), np.arange(COUNT) * 300.0
    options = {"meeting": meeting, "reciprocal": reciprocal, "levelled": levelled}
    plans = [plan_traverse(*line, draw, **options) for draw in draws(24)]
    stated = plan_errors(*line, ERRORS, **options)
    close = {"rel": 0.002, "abs": 2e-6}
    assert stated.shifts == pytest.approx(scatter([plan.shifts for plan in plans]), **close)
    if meeting:
        expected = scatter([plan.breakthrough for plan in plans])
        assert stated.breakthrough == pytest.approx(expected, **close)


def test_a_common_error_tilts_the_figure():
    stations = zigzag()
    east, north, rise = stations - stations[:, :1]
    tilt = np.array([3 * np.abs(rise), 2 * np.abs(rise), np.hypot(2 * north, 3 * east)])
    stated = shift_errors(ReferenceSystem(UTM), stations, errors_of(2, 3, np.inf))
    assert stated == pytest.approx(tilt * ARCSECOND, abs=3e-5)


def test_independent_errors_add_in_squares():
    stations = zigzag()
    east, north, _ = np.diff(stations)
    expected = np.sqrt(np.cumsum((2 * north) ** 2 + (3 * east) ** 2)) * ARCSECOND
    stated = shift_errors(ReferenceSystem(UTM), stations, errors_of(2, 3, 0))
    assert stated[2, 1:] == pytest.approx(expected, rel=0.002)


def test_an_unknown_error_is_not_taken_for_none():
    def stated(*errors):
        return shift_errors(ReferenceSystem(UTM), zigzag(), errors_of(*errors))

    assert np.isnan(stated(np.nan, np.nan, np.nan)).all()
    assert stated([2] + [np.nan] * 7, 3, 500) == pytest.approx(stated(2, 3, 500))


@pytest.mark.parametrize(
    ("tolerance", "exceeds", "is_decided"),
    [(0.07, True, True), (0.09, True, False), (0.125, False, False), (0.14, False, True)],
)
def test_a_verdict_is_open_within_twice_the_error_of_any_station(tolerance, exceeds, is_decided):
    shifts, errors = np.zeros((2, 3, 3))
    shifts[2], errors[2] = [0, -0.1, 0.05], [0, 0.01, 0.04]
    verdict = judge([Plan(None, shifts, None)], [Plan(None, errors, None)], tolerance)
    assert (verdict.worst[1], verdict.error[1]) == (0.1, 0.01)
    assert (verdict.exceeds, verdict.is_decided) == (exceeds, is_decided)


@pytest.mark.parametrize("ellipsoidal", [False, True])
@pytest.mark.parametrize("with_geoid", [[0], [2, 5], range(COUNT)])
@pytest.mark.parametrize(
    ("reciprocal", "end_fixed"), [(False, False), (False, True), (True, False)]
)
def test_both_heights_against_monte_carlo(reciprocal, end_fixed, with_geoid, ellipsoidal):
    system, stations, samples = ReferenceSystem(UTM), zigzag(), []
    options = {"reciprocal": reciprocal, "end_fixed": end_fixed}
    has_geoid, none = np.isin(np.arange(COUNT), with_geoid), Deflection.zeros(COUNT)
    for draw in draws(24):
        result = correct_traverse(system, *stations, draw, **options)
        geoid = geoid_along(result, np.where(has_geoid, 0, np.nan), draw)
        samples.append(heights_of_both_kinds(result, geoid, none, ellipsoidal, end_fixed))
    response = ShiftResponse(system, stations, **options)
    stated = response.carried(lambda draw: response.heights(draw, has_geoid, ellipsoidal), ERRORS)
    assert stated == pytest.approx(scatter(np.array(samples) - stations[2]), rel=0.002, abs=2e-6)
