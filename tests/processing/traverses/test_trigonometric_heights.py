"""Heights from zenith angles."""

import numpy as np
import pytest
from builders.sights import CHAIN, alpine, points_of, records_of, sight, table_of
from oracles import ARCSECONDS
from simulation import GON, Simulation
from support import make_table, run

UTM = "EPSG:32632"
COORDINATES = ("east", "north", "height")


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


def test_a_plain_table_gives_positions():
    world = alpine()
    columns = dict(zip((*COORDINATES, "xi", "eta"), (*world.coordinates.T, *world.deflections.T)))
    points = make_table(id=world.ids, **columns)
    result = run("trigonometricheights", OBSERVATIONS=world.table([(0, 1)]), POINTS=points)
    # Without a CRS the grid's north, 2° off here, is taken as true.
    assert result["dh_ellips"] == pytest.approx(np.diff(world.coordinates[:2, 2]), abs=0.02)
