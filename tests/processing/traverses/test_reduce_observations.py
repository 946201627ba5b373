"""Sights reduced from the plumb line to the ellipsoid normal."""

from pathlib import Path

import numpy as np
import pyproj
import pytest
from builders.sights import alpine, sight, table_of
from simulation import GON, Simulation, mountain_path
from support import make_points, make_table, reference, refusal, run, table

UTM = "EPSG:32632"


def reduced_fan(azimuth, zenith, xi, eta):
    """Minus the corrections, in gon, of one sight from each of many stations."""
    names = [f"S{index}" for index in range(azimuth.size)]
    sights = make_table(
        station=names,
        target=[f"T{name}" for name in names],
        direction=azimuth,
        azimuth=azimuth,
        zenith=zenith,
    )
    points = make_points(UTM, 500_000, 5e6 + 0 * xi, id=names, xi=xi, eta=eta)
    result = run("reduceobservations", OBSERVATIONS=sights, POINTS=points, ANGLE_UNIT=1)
    assert result["dir_corr"] == pytest.approx((result["direction"] - azimuth) * 1000, abs=1e-6)
    return azimuth - result["direction"], zenith - result["zenith"]


def test_sarajevo_sight_corrections():
    printed = table("sarajevo_sight_corrections.csv")
    direction, zenith = reduced_fan(
        *(printed[name] for name in ("azimuth_gon", "zenith_gon", "xi", "eta"))
    )
    errors = np.abs(
        [direction * 3240 - printed["direction_effect"], -zenith * 3240 - printed["zenith_effect"]]
    )
    print(
        f"\nSarajevo sights: worst {errors[:, :-1].max():.4f}″, last row {errors[:, -1].max():.3f}″"
    )
    assert errors[:, :-1].max() <= 0.01
    assert errors[:, -1].max() <= 0.05


def test_swiss_direction_corrections():
    printed = table("swiss_direction_corrections.csv")
    azimuth, zenith = (
        (printed["direction_gon"] + printed["orientation_gon"]) % 400,
        np.arctan2(100, printed["slope_percent"]) / GON,
    )
    errors = (
        reduced_fan(azimuth, zenith, printed["xi"], printed["eta"])[0] * 1e4
        - printed["direction_effect_cc"]
    )
    print(f"\nSwiss directions: worst {np.abs(errors).max():.3f} cc")
    assert np.abs(errors).max() <= 0.06


def test_comp3d_sights():
    folder = Path(reference("networks/comp3d_deflections"))
    points = [
        line.split()[1:]
        for line in (folder / "coord.cor").read_text().splitlines()
        if line[:2] == "1 "
    ]
    places = {point[0]: np.array(point[1:4], float) for point in points}
    eta, xi = np.array([(point[7:] or [0, 0]) for point in points], float).T
    lines = [line.split() for line in (folder / "obs.obs").read_text().splitlines()]
    values = {
        code: np.array([float(line[3]) for line in lines if line[:1] == [code]]) for code in "56"
    }
    station, target = np.array([line[1:3] for line in lines if line[:1] == ["5"]]).T
    result = run(
        "reduceobservations",
        OBSERVATIONS=make_table(
            station=station, target=target, direction=values["5"], zenith=values["6"]
        ),
        POINTS=make_points(
            None, *np.transpose(list(places.values())), id=list(places), xi=xi, eta=eta
        ),
        ANGLE_UNIT=1,
    )
    east, north, up = np.transpose(
        [places[end] - places[start] for start, end in zip(station, target)]
    )
    turns = (result["direction"] - np.arctan2(east, north) / GON + 200) % 400
    errors = [result["zenith"] - np.arctan2(np.hypot(east, north), up) / GON]
    errors += [turns[station == name] - turns[station == name].mean() for name in set(station)]
    print(f"\nComp3D: worst {np.abs(np.concatenate(errors)).max() * 3240:.4f}″")
    assert np.abs(np.concatenate(errors)).max() * 3240 <= 0.02


def test_simulated_sights_reduce_to_the_normal_and_on_to_the_grid():
    path = mountain_path(8) + np.outer([0, 1, 0, -1, 0, 1, 0, 0], [0, 0, 250])
    tilted, upright = Simulation(UTM, path, 0), Simulation(UTM, path, 0, tilt=0)
    pairs = [(index, index + 1) for index in range(1, 7)] + [(1, 7)]

    def angles(simulation):
        azimuth, zenith, _ = np.transpose([simulation.sight(*pair) for pair in pairs])
        back = np.array([simulation.sight(station, station - 1)[0] for station, _ in pairs])
        return np.degrees([azimuth, (azimuth - back) % (2 * np.pi), zenith])

    (azimuth, angle, zenith), ids = angles(tilted), np.array(tilted.ids)
    station, target = np.transpose(pairs)
    zenith[0], azimuth[0] = 360 - zenith[0], azimuth[0] - 180
    sights = make_table(
        station=ids[station],
        target=ids[target],
        backsight=ids[station - 1],
        azimuth=azimuth,
        angle=angle,
        zenith=zenith,
        temp=[25.0] * 7,
    )
    job = {"POINTS": tilted.points({}, blur=0.01), "ANGLE_UNIT": 2}
    result = run(
        "reduceobservations", OBSERVATIONS=sights, CALIBRATION=7, TEMPERATURE_COEFFICIENT=0.4, **job
    )
    expected = angles(upright)
    expected[2, 0], expected[0, 0] = 360 - expected[2, 0], expected[0, 0] - 180
    bearing = np.degrees(np.arctan2(*(path[target] - path[station]).T[:2])) + 9 / 3600
    errors = (result["azimuth", "angle", "zenith", "bearing"] - [*expected, bearing]) * 3600
    print(f"\nSimulated sights: worst {np.abs(errors).max():.4f}″")
    assert np.abs(errors).max() <= 0.02
    projection = pyproj.Proj(UTM)
    convergence = projection.get_factors(
        *projection(*path[1, :2], inverse=True)
    ).meridian_convergence
    assert result["az_converg"][0] == pytest.approx(-convergence * 3600, abs=0.01)
    assert "already reduced" in refusal("reduceobservations", OBSERVATIONS=result.layer(), **job)


def test_bad_observation_tables_are_refused():
    points = make_points(UTM, [5e5, 501e3], 5e6, id=["A", "B"], xi=[1.0, None], eta=[1.0, None])

    def message(unit=1, **columns):
        sights = make_table(**{"station": ["A"], "target": ["B"], "zenith": [99.0], **columns})
        return refusal("reduceobservations", OBSERVATIONS=sights, POINTS=points, ANGLE_UNIT=unit)

    assert "A→B: The angle unit is not known" in message(0)
    assert "full circle" in message(2, direction=[380.0])
    assert "needs its backsight" in message(angle=[10.0])
    assert "“zenith_sd” must be more than 0" in message(zenith_sd=[0.0])
    assert "B→A: The points give no ξ" in message(station=["B"], target=["A"])
    assert "A→C: The sight's azimuth is not known" in message(target=["C"])


def test_both_faces_reduce_to_one_bearing():
    faces = [sight("P0", "P1", azimuth=a, zenith=z) for a, z in ((50.0, 90.0), (250.0, 310.0))]
    result = run("reduceobservations", OBSERVATIONS=table_of(*faces), POINTS=alpine().points({}))
    assert result["bearing"][1] == pytest.approx(result["bearing"][0], abs=1e-8)
