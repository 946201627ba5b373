"""Which datum transformation is taken: the project's, a CRS's own, or one through WGS 84."""

import pickle
from pathlib import Path

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransformContext, QgsDatumTransform, QgsProject
from support import make_points, make_raster, refusal, run

from plumbline.geodesy.earth import ChosenOperation, ReferenceSystem
from plumbline.geodesy.earth._proj import plain_name

GEOID = Path(__file__).parents[2] / "cases/rasters/geoid_britain.tif"
BRITAIN, LAKES = "EPSG:27700", ([335_000.0], [512_000.0])
ROUGH = "OSGB36 to WGS 84 (1)"  # EPSG: 375, −111, 431 m, good to 21 m


@pytest.fixture
def choose():
    def set_in_project(source, target, name=None, pipeline=None):
        pair, context = (Crs(source), Crs(target)), QgsCoordinateTransformContext()
        pipeline = pipeline or next(
            found.proj for found in QgsDatumTransform.operations(*pair) if name in found.name
        )
        context.addCoordinateOperation(*pair, pipeline)
        QgsProject.instance().setTransformContext(context)

    yield set_in_project
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


def by_shift(crs, x, y, shift):
    """Longitude, latitude and height on WGS 84, and the change of ξ and η, through geocentric axes."""
    own = pyproj.CRS(crs)
    longitude, latitude = pyproj.Proj(own)(x[0], y[0], inverse=True)
    shape = f"+a={own.ellipsoid.semi_major_metre} +rf={own.ellipsoid.inverse_flattening}"
    place = pyproj.Transformer.from_pipeline(f"+proj=cart {shape}").transform(
        longitude, latitude, 0
    )
    new = pyproj.Transformer.from_crs(4978, 4979, always_xy=True).transform(*np.add(place, shift))
    change = [latitude - new[1], (longitude - new[0]) * np.cos(np.radians(latitude))]
    return new, np.multiply(change, 3600)


def level(crs, x, y, **more):
    return make_points(crs, x, y, 0.0, xi=[0.0], eta=[0.0], **more)


@pytest.mark.parametrize(
    "pair", [(BRITAIN, "EPSG:4326"), ("EPSG:4326", BRITAIN), ("EPSG:4277", "EPSG:4326")]
)
@pytest.mark.parametrize("target", ["EPSG:4326", "EPSG:25830"])
def test_the_projects_choice_is_followed_and_named(choose, pair, target):
    choose(*pair, ROUGH)
    points = level(BRITAIN, *LAKES, xi_sd=[0.3], eta_sd=[0.3])
    result = run("transformdeflections", INPUT=points, TARGET_CRS=target)
    expected = by_shift(BRITAIN, *LAKES, [375, -111, 431])[1]
    assert result["xi", "eta"][:, 0] == pytest.approx(expected, abs=0.001)
    assert ROUGH in result.outputs["TRANSFORMATION"]
    assert "Accuracy: 21.0 m" in result.notes
    assert result["xi_sd"] == pytest.approx(np.hypot(0.3, 21 / 30.89), abs=0.002)


def test_the_choice_holds_for_totals_and_geoid_heights(choose):
    choose(BRITAIN, "EPSG:4326", ROUGH)
    (longitude, latitude, rise), change = by_shift(BRITAIN, *LAKES, [375, -111, 431])
    local = run("totaldeflections", INPUT=make_points(BRITAIN, *LAKES, 10))
    modern = run("totaldeflections", INPUT=make_points("EPSG:4326", [longitude], [latitude], 10))
    assert (modern["xi", "eta"] - local["xi", "eta"])[:, 0] == pytest.approx(change, abs=0.002)
    assert modern["geoid_h"] - local["geoid_h"] == pytest.approx(rise, abs=0.005)
    assert local["geoid_h_sd"] > 7
    assert local["xi_sd"] > modern["xi_sd"]


def test_the_choice_holds_for_a_grid(choose, tmp_path):
    corner = (332_000, 200, 0, 515_000, 0, -200)
    dem = make_raster(tmp_path / "dem.tif", np.full((30, 30), 100.0), corner, BRITAIN)
    choose(BRITAIN, "EPSG:4326", ROUGH)
    grid = run("deflectiongrid", DEM=dem, PART=1, RADIUS=2000, OUTPUT=tmp_path / "grid.tif")
    assert ROUGH in grid.notes
    station = make_points(BRITAIN, [335_100.0], [512_100.0])
    sampled = run("sampledeflectiongrid", INPUT=station, GRID=tmp_path / "grid.tif")
    direct = run("totaldeflections", INPUT=station, DEM=dem, RADIUS=2000)
    assert sampled["xi", "eta"] == pytest.approx(direct["xi", "eta"], abs=0.02)


def test_a_choice_without_its_grid_is_refused(choose):
    choose("EPSG:4277", "EPSG:4326", pipeline="+proj=hgridshift +grids=absent.gsb")
    message = refusal("transformdeflections", INPUT=level(BRITAIN, *LAKES), TARGET_CRS="EPSG:4326")
    assert "cannot run" in message
    assert "absent.gsb" in message


def test_a_shift_of_the_crs_itself_is_kept():
    text, place = "+proj=utm +zone=32 +ellps=intl +towgs84=-87,-98,-121", ([5e5], [5.2e6])
    (longitude, latitude, _), change = by_shift("EPSG:23032", *place, [-87, -98, -121])
    there = run(
        "transformdeflections",
        INPUT=level(f"WKT:{pyproj.CRS(text).to_wkt()}", *place),
        TARGET_CRS="EPSG:4326",
    )
    assert there["xi", "eta"][:, 0] == pytest.approx(change, abs=0.001)
    points = level("EPSG:4326", [longitude], [latitude])
    back = run("transformdeflections", INPUT=points, TARGET_CRS=f"PROJ:{text}")
    assert back["xi", "eta"][:, 0] == pytest.approx(-change, abs=0.001)


def test_britain_reaches_etrs89_through_wgs84():
    result = run("geoiddeflections", INPUT=make_points(BRITAIN, *LAKES), GEOID=GEOID)
    assert result["xi", "eta"][:, 0] == pytest.approx([0.4, -2.9], abs=0.1)
    total = run("totaldeflections", INPUT=make_points(BRITAIN, *LAKES, 10), GEOID=GEOID)
    assert total["geoid_h_sd"] == pytest.approx(np.hypot(2, 1) / 3, abs=0.01)  # EPSG's two steps
    on_etrs89 = ReferenceSystem(BRITAIN).to_system(ReferenceSystem("EPSG:4258"), *np.array(LAKES))
    on_wgs84 = pyproj.Transformer.from_crs(BRITAIN, 4326, always_xy=True).transform(*LAKES)
    np.testing.assert_allclose(on_etrs89, on_wgs84, atol=3e-5)  # the ballpark is 1.4e-3° off


def test_near_a_border_the_alternatives_are_named_until_one_is_chosen(choose):
    in_spain = level("EPSG:4230", [-6.5], [40.0], xi_sd=[0.0], eta_sd=[0.0])
    doubtful = run("transformdeflections", INPUT=in_spain, TARGET_CRS="EPSG:4326")
    assert "Spain" in doubtful.warnings  # the point lies in the box of Portugal too
    assert doubtful["xi_sd"] > 0.1
    choose("EPSG:4230", "EPSG:4326", "ED50 to WGS 84 (28)")
    assert not run("transformdeflections", INPUT=in_spain, TARGET_CRS="EPSG:4326").warnings


def test_a_rougher_transformation_of_the_same_country_is_no_alternative():
    assert not run(
        "transformdeflections", INPUT=level(BRITAIN, *LAKES), TARGET_CRS="EPSG:4326"
    ).warnings


def test_choices_travel_with_a_system_but_do_not_tell_it_apart():
    system = ReferenceSystem(BRITAIN, (ChosenOperation(BRITAIN, "EPSG:4326", "+proj=noop"),))
    assert system == ReferenceSystem(BRITAIN)
    assert pickle.loads(pickle.dumps(system)).choices == system.choices


def test_names_lose_remarks_on_axis_order():
    remark = " (with axis order normalized for visualization)"
    assert plain_name(f"A + B to C (2){remark} + axis order change (2D)") == "A + B to C (2)"
