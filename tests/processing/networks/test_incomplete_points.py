"""Networks whose points lack a position, a height or an orientation."""

import itertools

import numpy as np
import pytest
from builders.sights import CHAIN, alpine, control, points_of, records_of, sight, table_of
from support import make_table, refusal, run, temporary

COORDINATES = ("east", "north", "height")
ALL_PAIRS = list(itertools.permutations(range(6), 2))
TWO_HELD = {0: "enh", 1: "enh"}


@pytest.mark.parametrize("options", [{"MODEL": 0}, {"MODEL": 1, "DATUM": 3}, {"DATUM": 3}])
def test_an_unoriented_net_refuses_deflections(options):
    world = alpine(3)
    options = {"OBSERVATIONS": world.table(CHAIN), **options}
    points = points_of(world, [0], {0: "enh"})
    assert "Nothing orients" in refusal("adjustnetwork", POINTS=points, **options)
    result = run("adjustnetwork", POINTS=points_of(world, [0], {0: "enh"}, False), **options)
    assert ("bearing is arbitrary" in result.warnings) == (options.get("MODEL") != 0)


def test_levelling_without_positions_weighs_its_lines_alike():
    sights = [
        sight(*ends, height_dif=rise) for ends, rise in (("AB", 1.0), ("BC", 1.0), ("CA", -2.03))
    ]
    result = run("adjustnetwork", OBSERVATIONS=table_of(*sights), POINTS=control(A=(0, 0)), MODEL=0)
    assert result["height"] == pytest.approx([0, 1.01, 2.02], abs=1e-6)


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
