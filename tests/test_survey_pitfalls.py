"""Surveys that invite a plausible wrong number."""

import itertools

import numpy as np
import pytest
from simulation import GON, Simulation
from support import make_points, make_table, refusal, run, temporary

COORDINATES = ("east", "north", "height")
CHAIN = [(0, 1), (1, 0), (1, 2), (2, 1)]
ALL_PAIRS = list(itertools.permutations(range(6), 2))
TWO_HELD = {0: "enh", 1: "enh"}


def alpine(count=6):
    bounds = [690e3, 5150e3, 600], [694e3, 5154e3, 2000]
    return Simulation("EPSG:32632", np.random.default_rng(3).uniform(*bounds, (count, 3)))


def points_of(world, placed, fixed, deflections=True):
    is_placed = np.isin(np.arange(len(world.ids)), placed)
    x, y, height = np.where(is_placed, world.coordinates.T, np.nan)
    columns = dict(zip(("xi", "eta"), world.deflections.T)) if deflections else {}
    letters = [fixed.get(index, "") for index in range(x.size)]
    return make_points(world.crs, x, y, id=world.ids, height=height, fixed=letters, **columns)


def table_of(*records):
    names = dict.fromkeys(name for record in records for name in record)
    return make_table(**{name: [record.get(name) for record in records] for name in names})


def records_of(columns):
    values = (np.array(column).tolist() for column in columns.values())
    return [dict(zip(columns, row)) for row in zip(*values)]


def sight(station, target, **values):
    return {"station": station, "target": target, "unit": "gon", **values}


def bearing(station, target, azimuth, **values):
    return sight(station, target, azimuth=azimuth, az_type="grid", **values)


def control(**places):
    east, north = np.transpose(list(places.values())).astype(float)
    return make_points(
        None, east, north, id=list(places), height=0 * east, fixed=["enh"] * east.size
    )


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


@pytest.mark.parametrize("placed", [[], [0]])
def test_unoriented_trigonometric_heights_apply_no_deflection(placed):
    world = alpine(3)
    sights = world.table(CHAIN)
    result = run("trigonometricheights", OBSERVATIONS=sights, POINTS=points_of(world, placed, {}))
    assert np.isnan(result["dh_ellips", "dh_level", "refraction"]).all()
    assert np.isfinite(result["dh_plain"]).all()
    assert "Nothing orients" in result.warnings


@pytest.mark.parametrize("target", ["P1", "Spire"])
def test_one_point_and_an_astronomic_azimuth_orient_the_deflections(target):
    world = alpine(3)
    azimuth = float(world.sight(0, 1, 1.6, 1.3)[0] / GON % 400)
    extra = sight("P0", target, azimuth=azimuth, direction=azimuth)
    sights = table_of(*records_of(world.columns(CHAIN)), extra)
    result = run("trigonometricheights", OBSERVATIONS=sights, POINTS=points_of(world, [0], {}))
    assert result["dh_ellips"] == pytest.approx(np.diff(world.coordinates[:, 2]), abs=1e-3)


@pytest.mark.parametrize("options", [{"MODEL": 0}, {"MODEL": 1, "DATUM": 3}, {"DATUM": 3}])
def test_an_unoriented_net_refuses_deflections(options):
    world = alpine(3)
    options = {"OBSERVATIONS": world.table(CHAIN), **options}
    points = points_of(world, [0], {0: "enh"})
    assert "Nothing orients" in refusal("adjustnetwork", POINTS=points, **options)
    result = run("adjustnetwork", POINTS=points_of(world, [0], {0: "enh"}, False), **options)
    assert ("bearing is arbitrary" in result.warnings) == (options.get("MODEL") != 0)


def test_a_plain_table_gives_positions():
    world = alpine()
    columns = dict(zip((*COORDINATES, "xi", "eta"), (*world.coordinates.T, *world.deflections.T)))
    points = make_table(id=world.ids, **columns)
    result = run("trigonometricheights", OBSERVATIONS=world.table([(0, 1)]), POINTS=points)
    # Without a CRS the grid's north, 2° off here, is taken as true.
    assert result["dh_ellips"] == pytest.approx(np.diff(world.coordinates[:2, 2]), abs=0.02)


def test_levelling_without_positions_weighs_its_lines_alike():
    sights = [
        sight(*ends, height_dif=rise) for ends, rise in (("AB", 1.0), ("BC", 1.0), ("CA", -2.03))
    ]
    result = run("adjustnetwork", OBSERVATIONS=table_of(*sights), POINTS=control(A=(0, 0)), MODEL=0)
    assert result["height"] == pytest.approx([0, 1.01, 2.02], abs=1e-6)


def test_an_azimuth_in_the_second_face_is_turned():
    result = traverse(bearing("A", "B", 250.0, zenith=300.0, slope_dist=100.0))
    assert result["east", "north"][:, 1] == pytest.approx([70.711, 70.711], abs=1e-3)


def test_both_faces_reduce_to_one_bearing():
    faces = [sight("P0", "P1", azimuth=a, zenith=z) for a, z in ((50.0, 90.0), (250.0, 310.0))]
    result = run("reduceobservations", OBSERVATIONS=table_of(*faces), POINTS=alpine().points({}))
    assert result["bearing"][1] == pytest.approx(result["bearing"][0], abs=1e-8)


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


@pytest.mark.parametrize("model", [0, 3])
def test_a_benchmark_without_a_position_takes_its_neighbours_geoid(model):
    world = alpine()
    spur = sight("P2", "BM", height_dif=1.0), sight("BM", "BM2", height_dif=1.0)
    sights = table_of(*records_of(world.columns(ALL_PAIRS)), *spur)
    points = points_of(world, range(6), TWO_HELD)
    result = run("adjustnetwork", OBSERVATIONS=sights, POINTS=points, MODEL=model)
    assert result["height"][6:] - result["height"][2] == pytest.approx([1, 2], abs=1e-5)
    assert "BM, BM2: no position" in result.warnings


@pytest.mark.parametrize(("model", "adjusted"), [(0, [0, 0, 1]), (1, [1, 1, 0])])
def test_starting_values_are_no_results(model, adjusted):
    world = alpine()
    result = run(
        "adjustnetwork",
        OBSERVATIONS=world.table(ALL_PAIRS),
        POINTS=points_of(world, [0, 1], TWO_HELD),
        MODEL=model,
        REDUCE_TO_GRID=True,
        **temporary("REPORT", "RESIDUALS", "ELLIPSES", "VECTORS"),
    )
    assert np.isfinite(result[COORDINATES].T).tolist() == [[1, 1, 1]] * 2 + [adjusted] * 4


def test_the_plane_model_levels_slope_distances_by_heights():
    world = alpine()
    columns = world.columns(ALL_PAIRS)
    del columns["zenith"]
    options = {"OBSERVATIONS": make_table(**columns), "MODEL": 1, "REDUCE_TO_GRID": True}
    result = run("adjustnetwork", POINTS=points_of(world, range(6), TWO_HELD), **options)
    assert result["east", "north"].T == pytest.approx(world.coordinates[:, :2], abs=2e-4)
    assert "left out" not in result.warnings
    result = run("adjustnetwork", POINTS=points_of(world, [0, 1], TWO_HELD), **options)
    assert "The slope distance is left out" in result.warnings


AT_A = "84..10+00100000 85..10+00200000 86..10+00010000 88..10+00001500"
AT_B = "84..10+00170711 85..10+00270711 86..10+00010000 88..10+00001600"
ANGLES = "21.322+05000000 22.322+10000000"
SHOT = f"{ANGLES} 31..00+00100000"
B_AS_TARGET = "81..10+00170711 82..10+00270711 83..10+00010000"


@pytest.mark.parametrize(
    ("lines", "stations"),
    [
        ([("B", SHOT), ("B", f"{ANGLES} {AT_B}"), ("C", SHOT)], ["A", "B"]),
        ([("B", f"{SHOT} {AT_A}"), ("C", f"{ANGLES} {AT_A}")], ["A", "A"]),
        ([("B", f"{SHOT} {B_AS_TARGET} {AT_A}"), ("C", f"{ANGLES} {AT_B}")], ["A", "B"]),
        ([("B", f"{SHOT} {AT_A}"), ("C", f"{ANGLES} {AT_B}")], ["A", "STATION3"]),
    ],
)
def test_gsi_follows_the_stations_coordinates(tmp_path, lines, stations):
    path = tmp_path / "book.gsi"
    path.write_text(
        "".join(f"110001+{name:0>8} {words}\n" for name, words in [("A", AT_A), *lines])
    )
    result = run("importobservations", INPUT=str(path))
    assert list(result["station"]) == stations
    assert list(result["target"]) == ["B", "C"]
    assert ("coordinates change" in result.warnings) == (stations[1] != "A")


@pytest.mark.parametrize("systems", [(None, "EPSG:2227"), ("EPSG:2227", None)])
def test_a_layer_without_a_crs_is_compared_in_the_others(systems):
    x, y = np.array([[6e6, 6.001e6, 6.002e6], [2.1e6, 2.102e6, 2.1e6]])
    result = run(
        "comparepoints",
        INPUT=make_points(systems[0], x, y, id=list("abc")),
        REFERENCE=make_points(systems[1], x + [0, 0.1, 0], y, id=list("abc")),
        TRANSFORMATION=2,
    )
    assert result["d_east"] == pytest.approx([0, 0.03048, 0], abs=1e-6)
    assert "has no CRS" in result.warnings
