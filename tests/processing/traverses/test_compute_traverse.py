"""Traverses computed from their sights."""

import itertools
import re
from pathlib import Path

import numpy as np
import pyproj
import pytest
from builders.sights import alpine, control, records_of, sight, table_of
from simulation import GON, Simulation, mountain_path
from support import make_points, make_table, reference, refusal, run, temporary

UTM = "EPSG:32632"
COORDINATES = ("east", "north", "height")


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


def bearing(station, target, azimuth, **values):
    return sight(station, target, azimuth=azimuth, az_type="grid", **values)


def traverse(*sights, **places):
    points = control(R=(0, -1000), A=(0, 0), **places)
    return run("computetraverse", OBSERVATIONS=table_of(*sights), POINTS=points)


NORTHWARDS = [
    sight("A", "R", direction=0.0),
    sight("A", "B", direction=200.0, horiz_dist=1000.0),
    sight("B", "A", direction=0.0),
    sight("B", "C", direction=200.0, horiz_dist=1000.0),
    sight("C", "B", direction=0.0),
    sight("C", "D", direction=200.0, horiz_dist=1000.0),
]


def test_an_azimuth_in_the_second_face_is_turned():
    result = traverse(bearing("A", "B", 250.0, zenith=300.0, slope_dist=100.0))
    assert result["east", "north"][:, 1] == pytest.approx([70.711, 70.711], abs=1e-3)


@pytest.mark.parametrize("second", [bearing("A", "B", 399.998), bearing("B", "A", 199.998)])
def test_the_azimuths_of_a_leg_are_averaged(second):
    result = traverse(*NORTHWARDS, bearing("A", "B", 0.002), second)
    assert result["east"] == pytest.approx(0, abs=1e-6)
    assert "azimuth" not in result.warnings


def test_contradictory_azimuths_are_named():
    result = traverse(*NORTHWARDS, bearing("A", "B", 0.0), bearing("B", "A", 200.1))
    assert "A→B: The azimuths of this line are over 1′ apart" in result.warnings


@pytest.mark.parametrize(
    "extra",
    [bearing("B", "C", 0.01), bearing("C", "B", 200.01), bearing("B", "S", 50.01, direction=250.0)],
)
def test_an_inner_azimuth_gives_its_misclosure(extra):
    assert "Computed minus observed: -10.0 mgon" in traverse(*NORTHWARDS, extra).warnings.replace(
        "−", "-"
    )


def test_one_azimuth_does_not_check_itself():
    result = traverse(bearing("A", "B", 50.0, horiz_dist=100.0))
    assert result.outputs["ANGULAR_MISCLOSURE"] is None


def test_a_known_point_inside_the_route_gives_its_misclosure():
    warnings = traverse(*NORTHWARDS, B=(-0.3, 1000)).warnings
    assert "B is known" in warnings
    assert "East 0.300 m" in warnings


def test_a_link_stays_one_if_its_end_measures_its_start():
    result = traverse(
        *NORTHWARDS[:3],
        sight("B", "C", direction=300.0, horiz_dist=1000.0),
        sight("C", "B", direction=0.0),
        sight("C", "A", direction=350.0, horiz_dist=1414.2136),
        C=(1000.3, 1000),
    )
    assert list(result["id"]) == ["A", "B", "C"]
    assert result["east"][-1] == pytest.approx(1000.3)
    assert result.outputs["LINEAR_MISCLOSURE"] > 0.2


def test_contradictory_readings_are_named():
    assert "at B give angles" in traverse(*NORTHWARDS, sight("B", "C", direction=201.0)).warnings
    world = alpine(3)
    records = records_of(world.columns(list(itertools.permutations(range(3), 2))))
    sights = table_of(*records, {**records[0], "direction": records[0]["direction"] + 0.1})
    result = run("trianglemisclosures", OBSERVATIONS=sights, POINTS=world.points({}))
    assert "at P0 give angles" in result.warnings


def test_a_traverse_prefers_levelling():
    leg = sight("A", "B", direction=200.0, slope_dist=500.0, zenith=100.0, height_dif=0.005)
    assert traverse(NORTHWARDS[0], leg)["height"][1] == pytest.approx(0.005, abs=1e-9)
