"""What one algorithm wrote keeps its meaning in the next."""

import numpy as np
import pytest
from landscapes import Hills
from support import make_points, run

SWISS, UTM = "EPSG:2056", "EPSG:25832"
EAST = 2_600_000 + 1000.0 * np.arange(4)


def totals(height=600, **job):
    return run("totaldeflections", INPUT=make_points(SWISS, EAST, 1_200_000, height), **job)


@pytest.mark.parametrize("way", ["native:reprojectlayer", "transformdeflections"])
def test_another_datum_gives_what_is_computed_on_it(way):
    moved = run(way, INPUT=totals().layer(), TARGET_CRS=UTM)
    anew = run("totaldeflections", INPUT=make_points(UTM, *moved.coordinates()))
    first, second = (run("correcttraverse", INPUT=each.layer()) for each in (moved, anew))
    fields = "d_height", "h_ellips", "h_level"
    np.testing.assert_allclose(first[fields], second[fields], atol=0.001)
    assert ("are brought to the layer's" in first.warnings) == way.startswith("native")
    if way == "transformdeflections":
        fields = "xi", "xi_model", "eta_model", "geoid_h"
        np.testing.assert_allclose(moved[fields], anew[fields], atol=0.005)


def test_a_datum_that_is_not_known_is_named():
    layer = make_points(
        SWISS, EAST, 1_200_000, 600, xi=[1] * 4, eta=[1] * 4, ref_datum=["Ours"] * 4
    )
    assert "“Ours”" in run("correcttraverse", INPUT=layer).warnings


def test_ellipsoidal_heights_in_z_stay_ellipsoidal():
    stations = make_points(UTM, EAST - 2_200_000, 5_200_000, 650)
    first = run("totaldeflections", INPUT=stations, ELLIPSOIDAL_HEIGHTS=True)
    assert run("correcttraverse", INPUT=first.layer())["h_ellips"][0] == pytest.approx(650)


def test_station_h_is_metres_and_a_forgotten_unit_is_noticed():
    layer = totals(2000, HEIGHT_UNIT=1).layer()
    result = run("correcttraverse", INPUT=layer, HEIGHT_FIELD="station_h", HEIGHT_UNIT=1)
    assert result["h_corr"][0] == pytest.approx(609.6)
    assert "another unit" in run("correcttraverse", INPUT=layer).warnings


def test_correcting_twice_earns_a_warning():
    once = run("correcttraverse", INPUT=totals().layer())
    assert "twice" not in once.warnings
    assert "twice" in run("correcttraverse", INPUT=once.layer()).warnings


def test_a_far_dem_alone_is_not_passed_over_in_silence(tmp_path):
    dem = Hills(7.45, 46.95).write(tmp_path / "dem.tif", UTM, 500, 40)
    assert "not used without a DEM" in totals(FAR_DEM=dem).warnings
