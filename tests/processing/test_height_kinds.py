"""Heights of either kind on a DEM, and in a corrected or planned traverse."""

from pathlib import Path

import numpy as np
import pytest
from landscapes import Hills
from oracles import ARCSECONDS
from qgis.core import QgsGeometry
from support import make_layer, make_points, read_csv, reference, run, temporary

SWITCH = "ELLIPSOIDAL_HEIGHTS"
VALLEY = read_csv(Path(__file__).parents[1] / "cases/lauterbrunnen.csv")


def hills(folder, longitude, latitude, crs):
    land = Hills(longitude, latitude, stretch=4)
    places = land.stations(6)
    job = {"DEM": land.write(folder / "dem.tif", crs, 100, 100), "RADIUS": 2000}
    return places, land(*places), job


# EGM2008's geoid is at about +50 m in the Alps and −33 m in Los Angeles.
@pytest.mark.parametrize(
    ("site", "geoid"), [((10.9, 46.5, "EPSG:32632"), 50.5), ((-118.2, 34.2, "EPSG:32611"), -33.5)]
)
def test_the_wrong_kind_is_noticed_and_the_right_one_is_on_the_dem(tmp_path, site, geoid):
    places, ground, job = hills(tmp_path, *site)

    def at(height, ellipsoidal):
        stations = make_points("EPSG:4326", *places, height)
        return run("deflectionsatpoints", INPUT=stations, **job, **{SWITCH: ellipsoidal})

    sea, gnss = at(ground, False), at(ground + geoid, True)
    assert not sea.warnings
    assert not gnss.warnings
    assert gnss["dem_diff"] == pytest.approx(0, abs=2.5)
    assert gnss["xi", "eta"] == pytest.approx(sea["xi", "eta"], abs=0.05)
    assert gnss["station_h"] == pytest.approx(ground + geoid)
    assert SWITCH in at(ground + geoid, False).warnings
    assert SWITCH in at(ground, True).warnings
    assert SWITCH not in at(ground - np.linspace(0, 200, 6), False).warnings


def test_station_h_hands_its_kind_on(tmp_path):
    places, ground, job = hills(tmp_path, 10.9, 46.5, "EPSG:32632")
    stations = make_points("EPSG:4326", *places, h=ground + 50)
    first = run("deflectionsatpoints", INPUT=stations, HEIGHT_FIELD="h", **job, **{SWITCH: True})
    for switch in (False, True):
        second = run("correcttraverse", INPUT=first.layer(), **{SWITCH: switch})
        assert second["h_ellips"][0] == pytest.approx(ground[0] + 50)
        assert second["h_level"][0] == pytest.approx(ground[0], abs=2.5)


@pytest.mark.parametrize(("raised", "ellipsoid"), [(51.5, "WGS 84"), (2, "CH1903+")])
def test_the_dem_tells_the_ellipsoid_on_a_classical_datum(raised, ellipsoid):
    stations = make_points("EPSG:2056", VALLEY["E"], VALLEY["N"], VALLEY["H"] + raised)
    job = {"DEM": reference("terrain/alps_3s.tif"), SWITCH: True}
    result = run("correcttraverse", INPUT=stations, **job)
    assert f"ellipsoid of {ellipsoid}" in result.notes
    assert not result.warnings
    assert result["d_height"][-1] == pytest.approx(0.336, abs=0.02)
    assert result["h_level"] == pytest.approx(VALLEY["H"], abs=1.5)
    assert result["h_ellips"] == pytest.approx(VALLEY["H"] + 2, abs=1.5)


@pytest.mark.parametrize("with_field", [False, True])
@pytest.mark.parametrize("ellipsoidal", [False, True])
def test_a_level_traverse_keeps_its_level_over_a_sloping_geoid(ellipsoidal, with_field):
    north = np.arange(11) * 200.0
    slope = -10 / ARCSECONDS * north / 0.9996
    fields = {"geoid_h": np.where(north == 600, np.nan, 48 + slope)} if with_field else {}
    ones = np.ones(11)
    stations = make_points(
        "EPSG:32632", 5e5 * ones, 5.3e6 + north, 500 * ones, xi=10 * ones, eta=0 * ones, **fields
    )
    result = run("correcttraverse", INPUT=stations, **{SWITCH: ellipsoidal}, **temporary("REPORT"))
    above, level = result["h_ellips", "h_level"]
    assert (above if ellipsoidal else level)[0] == pytest.approx(500)
    assert level == pytest.approx(level[0], abs=1e-4)
    assert above - above[0] == pytest.approx(slope, abs=1e-4)
    assert above[0] - level[0] == pytest.approx(48, abs=1e-6 if with_field else 1.5)
    assert "Absolute values" in result.report
    fixed = run("correcttraverse", INPUT=stations, END_FIXED=True, **{SWITCH: ellipsoidal})
    assert fixed["h_ellips" if ellipsoidal else "h_level"][-1] == pytest.approx(500)


def test_the_planner_names_its_kind_and_gives_the_other(tmp_path):
    job = hills(tmp_path, 10.9, 46.5, "EPSG:32632")[2]
    line = QgsGeometry.fromWkt("LineString(10.89 46.5, 10.91 46.505)")
    job |= {"INPUT": make_layer("LineString", "EPSG:4326", [line]), "ZENITH_ANGLES": 1}
    gnss, level = (run("plantraverse", HEIGHT_KIND=k, **job, **temporary("REPORT")) for k in (0, 1))
    assert "for ellipsoidal" in gnss.report
    assert "for levelled" in level.report
    for one, other in ((gnss, level), (level, gnss)):
        assert f"would be {other.outputs['HEIGHT_ERROR'] * 1000:.1f} mm" in one.report
