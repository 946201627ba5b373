"""The public jobs, against closed forms and full 3-D geometry, and the manual's examples."""

import doctest
import itertools
import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest
from headless import ROOT

from plumbline import geodesy
from plumbline.geodesy import ARCSECOND, Deflection, InputError, SurveyRecords
from plumbline.geodesy.formats import builtin_geoid_step

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
CRS = geodesy.ReferenceSystem("EPSG:25832")
NORTH, EAST = np.mgrid[60:-61:-1, -60:61] * 250.0
HILL = 800 * np.exp(-(EAST**2 + NORTH**2) / 1500**2)
DEM = geodesy.Raster.from_array(HILL, (484_875, 250, 0, 5_815_125, 0, -250), CRS)
MASSES = geodesy.MassModel(DEM, radius=12_000)
X, Y = np.array([500_000, 506_000.0]), np.array([5_806_000, 5_800_000.0])


def control_of(function):
    x, y = np.random.default_rng(1).uniform(-7000, 7000, (2, 12)) + [[5e5], [58e5]]
    return geodesy.ObservedDeflections(x, y, function(x, y))


def test_the_manuals_examples():
    failed, tried = doctest.testfile(
        str(ROOT / "docs/python.md"), False, verbose=False, encoding="utf-8"
    )
    assert tried and not failed


def test_the_total_is_the_slope_of_the_height_anomaly_at_sea():
    x, y = 5e5 + np.array([0, 0, 0, -200, 200]), 61e5 + np.array([0, -200, 200, 0, 0])
    total = geodesy.total_deflections("EPSG:32631", x, y)
    step = builtin_geoid_step()(*geodesy.ReferenceSystem("EPSG:32631").to_geographic(x, y))
    anomaly = total.geoid_height - step
    slopes = (anomaly[[1, 3]] - anomaly[[2, 4]]) / 400
    ours = [total.deflection.xi[0], total.deflection.eta[0]]
    assert ours == pytest.approx(slopes, abs=0.05 * ARCSECOND)


def test_control_moves_the_total_onto_itself():
    def true(x, y):
        plain = geodesy.total_deflections(CRS, x, y, masses=MASSES).deflection
        return plain + Deflection(ARCSECOND, -ARCSECOND)

    total = geodesy.total_deflections(CRS, X, Y, masses=MASSES, control=control_of(true))
    assert (total.deflection - true(X, Y)).size.max() < 0.3 * ARCSECOND


def test_interpolation_restores_the_terrain():
    def true(x, y):
        plain = geodesy.deflections_at_points(MASSES, x, y).deflection
        return plain + Deflection(3 * ARCSECOND, -2 * ARCSECOND)

    x, y = [500_000, 501_000], [5_801_000, 5_800_000]
    result = geodesy.interpolate_deflections(CRS, x, y, control=control_of(true), masses=MASSES)
    assert (result.deflection - true(x, y)).size.max() < 0.02 * ARCSECOND


def test_the_grid_sees_a_far_hill_as_a_point_mass_and_agrees_with_stations():
    part = geodesy.deflection_grid(MASSES, total=False)
    expected = 6.6743e-11 * 2670 * HILL.sum() * 250**2 / 7000**2 / 9.813
    assert part.deflection.xi[32, 60] == pytest.approx(expected, rel=0.05)
    assert part.deflection.eta[60, 88] == pytest.approx(expected, rel=0.05)
    grid = geodesy.deflection_grid(MASSES, bounds=(499_000, 5_800_000, 501_000, 5_802_000))
    west, width, _, top, _, height = grid.geotransform
    station = geodesy.total_deflections(CRS, west + 2.5 * width, top + 1.5 * height, masses=MASSES)
    assert (grid.deflection[1, 2] - station.deflection).size < 0.1 * ARCSECOND
    assert grid.error.xi[1, 2] == pytest.approx(station.error.xi[0], rel=0.05)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_process_pool_gives_the_same(method, tmp_path, monkeypatch):
    (tmp_path / "plumbline").symlink_to(ROOT)
    monkeypatch.syspath_prepend(tmp_path)
    control = control_of(lambda x, y: Deflection(x * 1e-11, y * 1e-12))
    jobs = [
        lambda **how: geodesy.total_deflections(CRS, X, Y, masses=MASSES, **how),
        lambda **how: geodesy.interpolate_deflections(
            CRS, X, Y, control=control, masses=MASSES, **how
        ),
        lambda **how: geodesy.deflection_grid(MASSES, resolution=2000, **how),
        lambda **how: geodesy.deflection_grid(MASSES, resolution=2000, total=False, **how),
    ]
    with ProcessPoolExecutor(1, multiprocessing.get_context(method)) as pool:
        submit, submitted = pool.submit, []
        monkeypatch.setattr(pool, "submit", lambda job: submitted.append(job) or submit(job))
        for job in jobs:
            submitted.clear()
            steps = []
            pooled, plain = job(executor=pool, progress=steps.append).deflection, job().deflection
            assert submitted and steps
            assert np.array_equal([pooled.xi, pooled.eta], [plain.xi, plain.eta])


def mountain_net(crs, origin):
    """Exact sights between four points whose plumb lines lean, and the true coordinates."""
    system = geodesy.ReferenceSystem(crs)
    true = np.array([[0, 0, 500], [900, 100, 800], [800, 900, 450], [-50, 700, 950.0]])
    true[:, :2] += np.array(origin) * system.unit
    x, y = true.T[:2] / system.unit
    places, (longitude, latitude) = (
        system.to_geocentric(x, y, true[:, 2]),
        system.to_geographic(x, y),
    )
    xi, eta = np.array([[20, 15, -5, 10], [-10, 5, 12, -18]]) * ARCSECOND
    longitude, latitude = longitude + eta / np.cos(latitude), latitude + xi
    sights = []
    for i, j in itertools.permutations(range(4), 2):
        east = np.array([-np.sin(longitude[i]), np.cos(longitude[i]), 0])
        up = np.array([east[1], -east[0], np.tan(latitude[i])]) * np.cos(latitude[i])
        line = places[j] - places[i]
        sights.append(
            {
                "station": "ABCD"[i],
                "target": "ABCD"[j],
                "direction": np.arctan2(line @ east, line @ np.cross(up, east)) % (2 * np.pi),
                "zenith": np.arccos(line @ up / np.linalg.norm(line)),
                "slope_dist": np.linalg.norm(line),
            }
        )
    keys = ("east", "north", "height", "fixed")
    points = {name: dict(zip(keys, [*row, "enh"])) for name, row in zip("AB", true)}
    return SurveyRecords(sights, points, crs), dict(zip("ABCD", zip(xi, eta))), true


@pytest.mark.parametrize(
    "place",
    [("EPSG:25832", (6e5, 52e5)), ("EPSG:2232", (3e6, 16e5)), ("EPSG:5513", (1.1e6, 7e5))],
)
def test_a_network_with_deflections_finds_the_true_points(place):
    records, deflections, true = mountain_net(*place)
    net = geodesy.adjust_network(records, deflections=deflections, refraction=0)
    assert net.names == list("ABCD") and not net.outliers
    assert net.coordinates == pytest.approx(true, abs=1e-4, rel=0)
    assert np.abs(geodesy.adjust_network(records, refraction=0).coordinates - true).max() > 0.005


def test_an_outlier_is_named_by_its_index_among_all_sights():
    records, deflections, true = mountain_net("EPSG:25832", (6e5, 52e5))
    records.sights[1]["use"] = 0
    records.sights[7]["slope_dist"] += 0.1
    net = geodesy.adjust_network(
        records, deflections=deflections, refraction=0, reject_outliers=True
    )
    assert net.outliers == [7]
    assert net.coordinates[np.argsort(net.names)] == pytest.approx(true, abs=1e-4, rel=0)


def test_a_field_book_is_averaged_and_in_radians(tmp_path):
    data = b"station,target,direction,zenith\nA,B,50.001,99\nA,B,249.999,301\n"
    (tmp_path / "book.csv").write_bytes(data)
    book = geodesy.read_field_book(tmp_path / "book.csv", "EPSG:2056", angle_unit="gon")
    assert book == geodesy.read_field_book(data, "EPSG:2056", angle_unit="gon")
    (sight,) = book.sights
    assert [sight["direction"], sight["zenith"]] == pytest.approx([np.pi / 4, 0.495 * np.pi])
    points = geodesy.read_field_book(b"id,east,north,xi,eta\nA,1,2,3,4\n").points
    assert points["A"]["xi"] == pytest.approx(3 * ARCSECOND)


def test_wrong_units_keys_and_mixed_heights_are_refused():
    records = mountain_net("EPSG:25832", (6e5, 52e5))[0]
    with pytest.raises(InputError, match="radians"):
        geodesy.adjust_network(records, deflections={"A": (5, 3)})
    for change, message in [({"zenith": 99.0}, "radians"), ({"distance": 5}, "distance")]:
        with pytest.raises(InputError, match=message):
            geodesy.adjust_network(SurveyRecords([records.sights[0] | change], {}))
    records.points["A"]["h_type"] = "levelled"
    with pytest.raises(InputError, match="one kind"):
        geodesy.adjust_network(records)
