"""The quick evaluation of a global model against its direct sum."""

import gc
import pickle
import weakref

import numpy as np
import pytest

from plumbline.geodesy.deflections import GravityModel, ModelField, _potential, model_deflections
from plumbline.geodesy.deflections._global_model import WGS84, disturbing_field
from plumbline.geodesy.deflections._harmonics import synthesise
from plumbline.geodesy.deflections._model_field import _spherical
from plumbline.geodesy.earth import ARCSECOND, no_progress, normal_gravity
from plumbline.geodesy.formats import builtin_model


def cloud(longitude, latitude, heights=(0, 4000), count=40, size=0.2):
    least, most = [longitude, latitude, heights[0]], [longitude + size, latitude + size, heights[1]]
    points = np.random.default_rng(0).uniform(least, most, (count, 3)).T
    return np.array([*np.radians(points[:2]), points[2]])


def arcseconds(deflection):
    return np.array([deflection.xi, deflection.eta]) / ARCSECOND


def test_bands_against_the_direct_sum():
    clouds = [
        cloud(86, 28, (-1000, 9000), size=0.7),
        cloud(86.8, 28.2, (-6000, -1500)),
        cloud(86.8, 28.2, (9500, 19_000)),
        cloud(179.9, -0.1),
        cloud(-70, -28.9),
        cloud(30, -90),
        cloud(400, 89.8),
    ]
    points = _spherical(np.hstack(clouds))
    potential = _potential.DisturbingPotential(builtin_model())
    errors = (
        np.abs(potential.at(points, no_progress) - potential._summed(points, no_progress)) / 9.8
    )
    print(f"\nBands against the direct sum: {errors[1:3].max() / ARCSECOND:.4f}″ at most")
    assert errors[0].max() < 1e-4
    assert errors[1:3].max() < 0.005 * ARCSECOND


@pytest.mark.parametrize("degree", [2, 9, 159, 160, 360])
def test_lower_degrees_against_the_direct_sum(degree):
    model, points = builtin_model().cut(degree), np.hstack([cloud(8, 46), cloud(-60, -33)])
    field = ModelField(model)
    assert arcseconds(field.deflections(*points)) == pytest.approx(
        arcseconds(model_deflections(model, *points)), abs=0.005
    )
    potential = synthesise(disturbing_field(model), WGS84.to_geocentric(*points), no_progress)[0]
    assert field.height_anomalies(*points) == pytest.approx(
        potential / normal_gravity(*points[1:]) - 0.41, abs=1e-4
    )


def test_the_highest_degree_does_not_overflow():
    coefficients = np.zeros((2, 2701, 2701))
    coefficients[0, 2700, [0, 700, 1100]] = 1e-14
    potential = _potential.DisturbingPotential(
        GravityModel("", 3.986e14, 6_378_137.0, coefficients)
    )
    points = _spherical(cloud(8, 65.3, count=10))
    assert potential.at(points, no_progress)[1:3] / 9.8 == pytest.approx(
        potential._summed(points, no_progress)[1:3] / 9.8, abs=0.005 * ARCSECOND
    )


def test_a_point_does_not_depend_on_its_company():
    field, points = ModelField(builtin_model()), cloud(8, 46.4, count=140_000, size=0.5)
    together = arcseconds(field.deflections(*points))[:, ::20_000]
    assert arcseconds(field.deflections(*points[:, ::20_000])) == pytest.approx(together, abs=0.002)


def test_shapes_and_unknown_positions():
    field = ModelField(builtin_model().cut(20))
    found = field.deflections(np.array([[0.1], [np.nan]]), np.array([0.5, np.inf, 0.6]), 0.0)
    assert np.isfinite(found.xi).tolist() == [[True, False, True], [False] * 3]
    assert np.isnan(field.height_anomalies(0.1, 0.5, np.array([np.nan]))).all()
    assert field.deflections(*np.empty((3, 0))).eta.shape == (0,)


def test_jobs_can_be_pickled_and_an_area_is_computed_once(monkeypatch):
    done = []

    def run_pickled(jobs, poll):
        for job in jobs:
            done.append(job.func.__name__)
            yield pickle.loads(pickle.dumps(job))()

    monkeypatch.setattr(_potential, "run_jobs", run_pickled)
    model, shares = builtin_model().cut(100), []
    ModelField(model).deflections(*cloud(8, 46.4), shares.append)
    ModelField(model).height_anomalies(*cloud(9, 46.5))
    assert done == ["of", "lumped", "evaluate", "evaluate"]
    assert shares == sorted(shares)
    assert shares[-1] == 1


def test_what_is_kept_goes_with_the_model():
    model = builtin_model().cut(20)
    ModelField(model).deflections(*cloud(8, 46))
    alive = weakref.ref(model)
    del model
    gc.collect()
    assert alive() is None
