"""A finished traverse corrected for deflections."""

import numpy as np
import pyproj
import pytest
from builders.traverses import surveyed
from oracles import ARCSECONDS, World
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject
from support import make_points, refusal, run, table

NAME = "correcttraverse"
UTM = "EPSG:32632"
SHIFTS = ("d_east", "d_north", "d_height")


def sarajevo():
    columns = table("sarajevo_traverses.csv")
    return make_points("EPSG:8678", columns.pop("east"), columns.pop("north"), **columns)


def zigzag(seed=0, count=9, start=(500_000, 5_150_000)):
    random = np.random.default_rng(seed)
    steps = random.uniform([100, -300, -60], [400, 400, 200], (count, 3))
    return (np.cumsum(steps, axis=0) + np.array([*start, 1000])).T


def test_sarajevo_shifts(tmp_path):
    columns = table("sarajevo_check_points.csv")
    checks = make_points("EPSG:8678", columns.pop("east"), columns.pop("north"), **columns)
    result = run(
        NAME,
        INPUT=sarajevo(),
        ORDER_FIELD="order",
        TRAVERSE_FIELD="traverse",
        HEIGHT_FIELD="height",
        CHECK_POINTS=checks,
        VECTORS="TEMPORARY_OUTPUT",
        REPORT=tmp_path / "report.html",
    )
    expected, given = table("sarajevo_traverse_shifts.csv"), table("sarajevo_traverses.csv")
    errors = result[SHIFTS] - [expected[name] for name in SHIFTS]
    print(f"\nSarajevo shifts: worst {np.abs(errors).max() * 1000:.3f} mm")
    assert np.abs(errors).max() <= 0.0005
    assert result.coordinates()[0] - given["east"] == pytest.approx(result["d_east"], abs=1e-8)
    lengths = [feature.geometry().length() for feature in result.layer("VECTORS").getFeatures()]
    assert lengths == pytest.approx(np.hypot(result["d_east"], result["d_north"]), abs=1e-8)
    for text in ("ellipsoidal", "data:image/png", "Igman", ">-67.0<", ">20.7<"):
        assert text in result.report  # G63 lies 67 mm low before, and 20.7 mm high after


@pytest.mark.parametrize("reciprocal", [0, 1])
@pytest.mark.parametrize("seed", range(3))
def test_a_constant_deflection_only_tilts_the_figure(seed, reciprocal):
    east, north, height = zigzag(seed)
    xi, eta = np.random.default_rng(seed).uniform(-30, 30, 2)
    stations = make_points(UTM, east, north, height, xi=[xi] * 9, eta=[eta] * 9)
    result = run(NAME, INPUT=stations, ZENITH_ANGLES=reciprocal)
    rise = height - height[0]
    tilt = [eta * rise, xi * rise, -(xi * (north - north[0]) + eta * (east - east[0]))]
    assert result[SHIFTS] == pytest.approx(np.array(tilt) / ARCSECONDS, abs=0.0004)


@pytest.mark.parametrize("reciprocal", [0, 1])
@pytest.mark.parametrize(
    "crs", [UTM, "EPSG:4326", "EPSG:3857", "PROJ:+proj=utm +zone=31 +datum=WGS84 +units=us-ft"]
)
def test_a_survey_about_tilted_plumb_lines_comes_back(crs, reciprocal):
    true = zigzag(5, 12, (700_000, 5_150_000))
    true[2, 0] += 250  # a steep backsight
    deflections = np.random.default_rng(6).uniform(-30, 30, (12, 2))
    wrong = surveyed(World(UTM), true, deflections, reciprocal)
    to_crs = pyproj.Transformer.from_crs(UTM, crs.removeprefix("PROJ:"), always_xy=True)
    xi, eta = deflections[1:].T
    result = run(
        NAME,
        INPUT=make_points(crs, *to_crs.transform(*wrong[:2, 1:]), wrong[2, 1:], xi=xi, eta=eta),
        BACKSIGHT=make_points(UTM, *true[:, :1]),
        ZENITH_ANGLES=reciprocal,
    )
    x, y, z = result.coordinates()
    assert np.abs(wrong - true).max() > 0.03
    assert np.array([*to_crs.transform(x, y, direction="INVERSE"), z]) == pytest.approx(
        true[:, 1:], abs=1e-4
    )
    assert result["h_corr"] == pytest.approx(z)
    grid = np.subtract(to_crs.transform(*true[:2, 1:]), to_crs.transform(*wrong[:2, 1:]))
    metres = {"EPSG:4326": [[76_800], [111_160]]}.get(crs, 0.3048 if "us-ft" in crs else 1)
    assert result["d_east", "d_north"] == pytest.approx(grid * metres, abs=1e-4)


def test_a_fixed_end_spreads_the_shift_by_distance():
    east, north, height = zigzag()
    stations = make_points(
        UTM, east, north, height, xi=np.linspace(-5, 25, 9), eta=np.linspace(20, 3, 9)
    )
    free, fixed = (run(NAME, INPUT=stations, END_FIXED=flag)[SHIFTS] for flag in (False, True))
    chainage = np.append(0, np.cumsum(np.hypot(np.diff(east), np.diff(north))))
    assert fixed == pytest.approx(free - free[:, -1:] * chainage / chainage[-1], abs=1e-5)
    assert np.abs(fixed[:, [0, -1]]).max() < 1e-9


def five(**changes):
    east, north, height = zigzag(count=5)
    columns = {"x": east, "y": north, "z": height, "id": list("ABCDE"), "n": [1, 2, 3, 4, 5]}
    return make_points(UTM, **{**columns, "xi": [10.0] * 5, "eta": [-8.0] * 5, **changes})


def test_order_comes_from_the_field_or_the_layer():
    clean = run(NAME, INPUT=five())[SHIFTS]
    east, north, height = zigzag(count=5)[:, ::-1]
    for order in (["11", "10", "9", "8,5", "8"], ["P11", "P10", "P9", "P8", "P1"]):
        backwards = five(x=east, y=north, z=height, n=order)
        assert run(NAME, INPUT=backwards, ORDER_FIELD="n")[SHIFTS][:, ::-1] == pytest.approx(clean)
    layer = QgsProject.instance().addMapLayer(five())
    layer.selectByIds([4, 2, 1, 3])
    selection = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert run(NAME, INPUT=selection)[SHIFTS] == pytest.approx(clean[:, :4])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"xi": [10, 10, None, 10, 10]}, "C: No value in “xi”"),
        ({"xi": ["10", "10", "ten", "10", "10"]}, "“ten”"),
        ({"eta": [-8, -8, -9999, -8, -8]}, "C: A deflection above"),
        ({"x": zigzag(count=5)[0] * [1, 1, np.nan, 1, 1]}, "C: No geometry"),
        ({"n": [1, 2, None, 4, 5]}, "C: No value in “n”"),
    ],
)
def test_one_bad_station_gets_null_and_the_others_are_computed(change, cause):
    expected = run(NAME, INPUT=five())[SHIFTS] * [1, 1, np.nan, 1, 1]
    result = run(NAME, INPUT=five(**change), ORDER_FIELD="n", REPORT="TEMPORARY_OUTPUT")
    assert result[SHIFTS] == pytest.approx(expected, abs=1e-4, nan_ok=True)
    assert cause in result.warnings
    assert cause in result.report


def test_refusals_name_the_cause():
    east, north, _ = zigzag(count=5)[:, [0, 1, 1, 3, 4]]
    assert "B, C: The same value is repeated" in refusal(
        NAME, INPUT=five(n=[1, 2, 2, 3, 4]), ORDER_FIELD="n"
    )
    assert "B, C: The leg between these stations has zero length" in refusal(
        NAME, INPUT=five(x=east, y=north)
    )
    assert "no field “xi”" in refusal(NAME, INPUT=make_points(UTM, *zigzag()))
    assert "No value in “xi”" in refusal(NAME, INPUT=five(xi=[None] * 5))
    assert "has no heights" in refusal(NAME, INPUT=five(z=0))
    assert "at least two" in refusal(NAME, INPUT=five(), TRAVERSE_FIELD="id")
    assert "“mark” has no heights" in refusal(
        NAME, INPUT=five(), BACKSIGHT=make_points(UTM, [5e5], [515e4], name="mark")
    )


def test_names_stay_text_in_the_report():
    result = run(NAME, INPUT=five(id=["<script>x</script>", *"BCDE"]), REPORT="TEMPORARY_OUTPUT")
    assert "<script>" not in result.report
    assert "&lt;script&gt;" in result.report
