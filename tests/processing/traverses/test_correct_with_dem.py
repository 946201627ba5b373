"""A traverse corrected in one step from a DEM, and the errors of its shifts."""

from pathlib import Path

import numpy as np
import pyproj
import pytest
from builders.traverses import UTM, traverse
from landscapes import Hills
from oracles import ARCSECONDS
from support import make_points, read_csv, reference, refusal, run, temporary

NAME = "correcttraverse"
HILLS = Hills()
CARRIED = ("xi", "eta", "xi_sd", "eta_sd", "corr_len")
ERRORS = ("d_east_sd", "d_north_sd", "d_h_sd")


@pytest.fixture(scope="module")
def dem(tmp_path_factory):
    return HILLS.write(tmp_path_factory.mktemp("dem") / "dem.tif", UTM, 200, 300)


def stations(**columns):
    places = HILLS.stations(4)
    return make_points("EPSG:4326", *places, HILLS(*places), **columns)


@pytest.mark.parametrize(
    ("crs", "rise", "ellipsoid"), [("EPSG:2056", 0.336, "Bessel"), ("EPSG:25832", 0.430, "GRS")]
)
def test_lauterbrunnen(crs, rise, ellipsoid):
    given = read_csv(Path(__file__).parents[2] / "cases/lauterbrunnen.csv")
    places = pyproj.Transformer.from_crs(2056, crs).transform(given["E"], given["N"])
    result = run(
        NAME,
        INPUT=make_points(crs, *places, H=given["H"]),
        HEIGHT_FIELD="H",
        DEM=reference("terrain/alps_3s.tif"),
        **temporary("REPORT"),
    )
    end, error = result["d_height"][-1], result["d_h_sd"][-1]
    print(f"\nLauterbrunnen in {crs}: {end * 1000:.1f} ± {error * 1000:.1f} mm")
    assert end == pytest.approx(rise, abs=0.020)
    for text in ("EGM2008", "alps_3s", ellipsoid, f"{end * 1000:.1f} ± {error * 1000:.1f} mm"):
        assert text in result.report
        assert text in result.notes
    assert "terrain part only" not in result.report


def test_one_step_is_the_two_steps(dem):
    result = run(NAME, INPUT=stations(), DEM=dem, **temporary("ARROWS", "VECTORS"))
    two_steps = run(NAME, INPUT=run("totaldeflections", INPUT=stations(), DEM=dem).layer())
    fields = (*CARRIED, *ERRORS, "d_east", "d_height")
    assert result[fields] == pytest.approx(two_steps[fields])
    assert list(result["defl_src"]) == list(two_steps["defl_src"])
    assert result.column("ARROWS", "xi") == pytest.approx(result["xi"])
    assert result.column("VECTORS", "d_h_sd") == pytest.approx(result["d_h_sd"])
    assert result["east_corr", "north_corr"] == pytest.approx(result.coordinates()[:2], abs=1e-12)


def test_given_deflections_stay(dem):
    partly = stations(xi=[7.0, None, 8.0, None], eta=[-7.0, None, None, None])
    result, total = (run(NAME, INPUT=layer, DEM=dem) for layer in (partly, stations()))
    assert result["xi", "eta"][:, 0] == pytest.approx([7, -7])
    assert result[CARRIED][:, 1:] == pytest.approx(total[CARRIED][:, 1:])
    assert [source.split(":")[0] for source in result["defl_src"]] == ["unknown", *["total"] * 3]
    assert np.isnan(result["xi_sd"][0])
    assert result["d_h_sd"][1] > 0
    assert "largest is used" in result.warnings
    assert "Only one of ξ and η" in result.warnings


@pytest.mark.parametrize("given", [{}, {"xi": [1.0] * 4, "eta": [2.0] * 4}])
def test_stations_without_heights_stand_on_the_dem(dem, given):
    layer = make_points("EPSG:4326", *HILLS.stations(4), **given)
    result = run(NAME, INPUT=layer, DEM=dem)
    ground = run("deflectionsatpoints", INPUT=layer, DEM=dem)["station_h"]
    assert result["h_corr"] - result["d_height"] == pytest.approx(ground, abs=0.001)
    assert "stand on the DEM" in result.warnings


def test_refusals_point_to_the_remedy(dem):
    assert "Choose a DEM" in refusal(NAME, INPUT=stations())
    assert "choose a DEM" in refusal(NAME, INPUT=stations(xi=[None] * 4, eta=[None] * 4))
    assert "no field “north”" in refusal(NAME, INPUT=stations(), DEM=dem, XI_FIELD="north")


@pytest.mark.parametrize(("length", "legs"), [(0.0, 2), (1e9, 4)])
def test_errors_come_from_the_fields(length, legs):
    layer = traverse(5, xi_sd=[9.0] * 5, eta_sd=[2.0] * 5, corr_len=[length] * 5)
    end = run(NAME, INPUT=layer)["d_h_sd"][-1]
    assert end == pytest.approx(legs * 50 * 2 / ARCSECONDS, rel=0.002)


def test_without_errors_there_is_no_plus_minus():
    result = run(NAME, INPUT=traverse(), **temporary("REPORT"))
    assert np.isnan(result[ERRORS]).all()
    assert "No error is known" in result.report
    assert "terrain part only" not in result.report


def test_the_report_tells_of_a_terrain_part(dem):
    terrain = run("deflectionsatpoints", INPUT=stations(), DEM=dem).layer()
    result = run(NAME, INPUT=terrain, DEM=dem, **temporary("REPORT"))
    assert "The given ξ and η hold the terrain part only" in result.report
    assert "the DEM is not used" in result.notes
