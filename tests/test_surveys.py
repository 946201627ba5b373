"""Reductions, traverses from observations, trigonometric heights and planning."""

import re
from pathlib import Path

import numpy as np
import pyproj
import pytest
from landscapes import Hills
from oracles import ARCSECONDS, WGS84
from qgis.core import QgsGeometry
from simulation import GON, Simulation, mountain_path
from support import make_layer, make_points, make_table, reference, refusal, run, table, temporary

UTM = "EPSG:32632"
COORDINATES = ("east", "north", "height")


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


def traverse_pairs(stations):
    return [(station, station + step) for station in stations for step in (-1, 1)]


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
@pytest.mark.parametrize("reciprocal", [True, False])
@pytest.mark.parametrize("levelled", [0, 1])
def test_an_alpine_traverse_closes(crs, reciprocal, levelled):
    path = mountain_path(17)
    path[:, :2] = np.transpose(
        pyproj.Transformer.from_crs(UTM, crs, always_xy=True).transform(*path.T[:2])
    )
    simulation = Simulation(crs, path)
    columns = simulation.columns(traverse_pairs(range(1, 16)))
    if not reciprocal:
        columns["zenith"][::2] = columns["slope_dist"][::2] = np.nan
    result = run(
        "computetraverse",
        OBSERVATIONS=make_table(**columns),
        POINTS=simulation.points(dict.fromkeys((0, 1, 15, 16), "enh"), levelled),
        HEIGHT_KIND=levelled,
        GEOID_HEIGHT=50,
        **temporary("LEGS", "VECTORS", "REPORT"),
    )
    gaps = [result.outputs[f"{kind}_MISCLOSURE"] for kind in ("ANGULAR", "LINEAR", "HEIGHT")]
    print(f"\nTraverse: {gaps[0]:.3f}″, {gaps[1] * 1e3:.2f} and {gaps[2] * 1e3:.2f} mm")
    assert abs(gaps[0]) < 0.1
    assert max(np.abs(gaps[1:])) <= 0.001
    expected = path[1:16] - np.outer(simulation.geoid[1:16] * levelled, [0, 0, 1])
    assert (
        np.abs((result[COORDINATES].T - expected) * ([1e5, 1e5, 1] if crs != UTM else 1)).max()
        <= 0.001
    )
    assert "closes within" in result.report
    assert set(result["h_kind"]) == {"levelled" if levelled else "ellipsoidal"}


def test_an_open_traverse_shifts_as_correcttraverse_does():
    simulation = Simulation(UTM, mountain_path(10))
    job = {"OBSERVATIONS": simulation.table(traverse_pairs(range(1, 9)))}
    fixed = {0: "enh", 1: "enh"}
    result = run("computetraverse", POINTS=simulation.points(fixed), **job)
    plain = run("computetraverse", POINTS=simulation.points(fixed, deflections=False), **job)
    assert pytest.approx(simulation.coordinates[1:], abs=0.001) == result[COORDINATES].T
    assert result.outputs["LINEAR_MISCLOSURE"] is None
    xi, eta = simulation.deflections[1:].T
    corrected = run(
        "correcttraverse",
        INPUT=make_points(UTM, *plain[COORDINATES], xi=xi, eta=eta),
        BACKSIGHT=make_points(UTM, *simulation.coordinates[:1].T),
        ZENITH_ANGLES=1,
    )
    shifts = ("d_east", "d_north", "d_height")
    assert result[shifts][:, :-1] == pytest.approx(corrected[shifts][:, :-1], abs=3e-4)
    assert np.isnan(plain["d_east"]).all()


def test_a_loop_with_a_gyro_azimuth_and_a_blunder():
    turn = np.arange(6) * np.pi / 3
    simulation = Simulation(
        UTM,
        np.column_stack([7e5 + 600 * np.sin(turn), 515e4 + 500 * np.cos(turn), 1500 + 90 * turn]),
    )
    columns = simulation.columns(
        [(station, (station + step) % 6) for station in range(6) for step in (1, -1)]
    )
    columns["azimuth"] = [simulation.sight(0, 1)[0] / GON] + [None] * 11
    job = {"POINTS": simulation.points({0: "enh"})}
    result = run("computetraverse", OBSERVATIONS=make_table(**columns), **job)
    assert pytest.approx(simulation.coordinates[[*range(6), 0]], abs=0.001) == result[COORDINATES].T
    columns["direction"][4] += 0.02
    wrong = run("computetraverse", OBSERVATIONS=make_table(**columns), **job)
    assert wrong.outputs["ANGULAR_MISCLOSURE"] == pytest.approx(64.8, abs=0.05)
    assert "exceeds the tolerance" in wrong.warnings
    columns["target_h"][6] += 0.3
    assert (
        "P3→P4: The sights"
        in run("computetraverse", OBSERVATIONS=make_table(**columns), **job).warnings
    )
    del columns["azimuth"]
    assert "Nothing orients" in refusal(
        "computetraverse", OBSERVATIONS=make_table(**columns), **job
    )
    assert "between P0, P2" in refusal(
        "computetraverse", OBSERVATIONS=make_table(**columns), ROUTE="P0 P2", **job
    )


def test_geoeasys_sheet():
    folder = Path(reference("networks/geoeasy_traverse"))

    def records(name):
        return [
            dict(re.findall(r"\{(\d+) (\S+)\}", line))
            for line in (folder / name).read_text().splitlines()
        ]

    sights, setup = [], {}
    for number, record in enumerate(records("test1.geo")):
        if "2" in record:
            setup = {
                "station": record["2"],
                "setup": str(number),
                "inst_h": float(record.get("3", 0)),
            }
        elif "7" in record:
            values = {
                name: float(record.get(code, "nan"))
                for name, code in (
                    ("direction", "7"),
                    ("zenith", "8"),
                    ("horiz_dist", "11"),
                    ("target_h", "6"),
                )
            }
            sights.append({**setup, "target": record["5"], **values})
    columns = {name: np.array([sight[name] for sight in sights]) for name in sights[0]}
    columns |= {name: np.degrees(columns[name]) for name in ("direction", "zenith")}
    lines = (folder / "expected.txt").read_text().splitlines()
    plan = np.array(
        [line.split()[-2:] for line in lines if line.strip().startswith("-  0-00-05")], float
    )
    heights = [
        float(line.split()[1]) for line in lines if re.fullmatch(r"\s*\w+\s+1\d\d\.\d{3}", line)
    ]
    known = [record for record in records("test1.coo") if "38" in record]
    result = run(
        "computetraverse",
        OBSERVATIONS=make_table(**columns),
        POINTS=make_points(
            None,
            [float(point["38"]) for point in known] + [plan[0, 0], plan[-1, 0]],
            [float(point["37"]) for point in known] + [plan[0, 1], plan[-1, 1]],
            id=[point["5"] for point in known] + ["5001", "5002"],
            height=[None] * len(known) + [heights[0], heights[-1]],
        ),
        ROUTE="5001, 1_sp, 2_sp, 3_sp, 5002",
        ANGLE_UNIT=2,
        REFRACTION=1,  # the sheet leaves out curvature
    )
    errors = result[COORDINATES].T - np.column_stack([plan, heights])
    print(f"\nGeoEasy: worst {np.abs(errors).max(axis=0) * 1000} mm")
    assert np.abs(errors).max() <= 0.002
    assert result.outputs["ANGULAR_MISCLOSURE"] == pytest.approx(25, abs=1)
    assert result.outputs["LINEAR_MISCLOSURE"] == pytest.approx(0.140, abs=0.002)


@pytest.mark.parametrize("store", ["", "points.gpkg", "points.shp"])
def test_the_rw5_traverse_returns_to_its_start(tmp_path, store):
    points = tmp_path / store if store else "TEMPORARY_OUTPUT"
    book = run("importobservations", INPUT=reference("field_books/Trav_19leg.rw5"), POINTS=points)
    result = run(
        "computetraverse",
        OBSERVATIONS=book.layer(),
        POINTS=book.layer("POINTS"),
        **temporary("LEGS"),
    )
    gap = np.diff(result[COORDINATES][:, [0, -1]])[:, 0]
    print(f"\nRW5: {result.column('LEGS', 'length').sum():.0f} m, gap {gap * 1000} mm")
    assert (result["id"][0], result["id"][-1], len(result["id"])) == (
        "104",
        "1093",
        20,
    )  # 1093 is 104
    assert np.hypot(*gap[:2]) < 0.05
    assert abs(gap[2]) < 0.1
    assert "Line 1398: a level sight" in book.warnings


@pytest.mark.parametrize("distances", [0, 1])
def test_trigonometric_heights(distances):
    simulation = Simulation(
        UTM, [[7e5, 515e4, 900], [701e3, 5150.6e3, 1800], [702e3, 5150e3, 1500]], refraction=0.2
    )
    job = {
        "OBSERVATIONS": simulation.table([(0, 1), (1, 0), (1, 2)]),
        "POINTS": simulation.points({}, blur=0),
    }
    result = run("trigonometricheights", REFRACTION=0.2, DISTANCES=distances, **job)
    assert result["dh_ellips"] == pytest.approx([900, -300], abs=2e-4)
    assert result["dh_level"] == pytest.approx([900, -300] - np.diff(simulation.geoid), abs=2e-4)
    assert result["refraction"] == pytest.approx([0.2, np.nan], abs=0.002, nan_ok=True)
    azimuth, zenith, slope = simulation.sight(1, 2)
    tilt = simulation.deflections[1] @ [np.cos(azimuth), np.sin(azimuth)] / ARCSECONDS
    brunner = -tilt * slope * np.sin(zenith) ** (-1 if distances else 1)
    assert result["dh_change"][1] == pytest.approx(brunner, abs=1e-4)
    reciprocal = run("trigonometricheights", REFRACTION=0, **job)["dh_ellips"][0]
    assert reciprocal == pytest.approx(900, abs=2e-4)


@pytest.fixture
def planned(tmp_path):
    hills = Hills()
    ends = np.array([[10.875, 46.5], [10.945, 46.51]])
    line = make_layer(
        "LineString",
        "EPSG:4326",
        [QgsGeometry.fromWkt("LineString({} {}, {} {})".format(*ends.ravel()))],
    )
    return ends, {
        "INPUT": line,
        "DEM": hills.write(tmp_path / "dem.tif", UTM, 100, 300),
        "RADIUS": 10_000,
    }


def test_a_plan_is_the_main_job_on_stations_along_the_line(planned):
    ends, job = planned
    result = run("plantraverse", LEG_LENGTH=250, **job, **temporary("REPORT", "VECTORS"))
    assert result["chainage"][-1] == pytest.approx(WGS84.inv(*ends.ravel())[2], abs=0.01)
    assert 230 < np.diff(result["chainage"]).max() <= 250
    deflections = run("deflectionsatpoints", **{**job, "INPUT": result.layer()})
    assert result["d_height", "d_east"] == pytest.approx(
        run("correcttraverse", INPUT=deflections.layer())["d_height", "d_east"]
    )
    assert "must be applied" in result.outputs["VERDICT"] in result.report
    assert "need not" in run("plantraverse", TOLERANCE=1, **job).outputs["VERDICT"]


def test_breakthrough_against_two_simulated_headings(planned):
    _, job = planned
    result = run("plantraverse", TUNNEL=True, ZENITH_ANGLES=1, LEG_LENGTH=280, REGIONAL_XI=8, **job)
    assert result["dem_diff"].min() < -1000
    from test_correct_traverse import surveyed

    world = Simulation("EPSG:4326", [[10, 46, 0]]).world
    true, tilts = np.array([*result.coordinates()[:2], result["height"]]), result["xi", "eta"].T
    faces = []
    for way in (1, -1):
        path, half = true[:, ::way], len(tilts) // 2 + 1
        level_backsight = path[:, :1] + [[0], [0.001], [0]]
        faces.append(
            world.position(
                *surveyed(
                    world,
                    np.hstack([level_backsight, path[:, :half]]),
                    tilts[::way][[0, *range(half)]],
                    True,
                )[:, -1]
            )
        )
    east, north, up = world.frame(faces[0]) @ (faces[0] - faces[1])
    azimuth = world.sight(faces[0], world.position(*true[:, -1]))[0]
    errors = [result.outputs["PLAN_ERROR"], result.outputs["HEIGHT_ERROR"]]
    assert errors == pytest.approx(
        np.abs([east * np.cos(azimuth) - north * np.sin(azimuth), up]), abs=1e-4
    )
    assert min(errors) > 0.002
    assert (
        run("plantraverse", TUNNEL=True, ZENITH_ANGLES=1, HEIGHT_KIND=1, **job).outputs[
            "HEIGHT_ERROR"
        ]
        < 1e-4
    )


def test_effect_charts():
    result = run(
        "effectcharts", XI=20, ETA=0, UNIT=1, AZIMUTH=0, SLOPE=0, LENGTH=1000, **temporary("REPORT")
    )
    (east,) = np.flatnonzero((result["azimuth"] == 100) & (result["slope"] == 100))
    assert [result["dir_corr"][east], result["zen_corr"][0]] == pytest.approx(
        [-20 / 3.24, 20 / 3.24]
    )
    assert ">-97.0<" in result.report
    assert result.report.count("<img") == 2
