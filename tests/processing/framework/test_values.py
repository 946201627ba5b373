"""Numbers, switches and choices mean what they say, or are refused. QGIS would take 0 or a default."""

import numpy as np
import pytest
from qgis.core import QgsProperty
from support import make_points, make_table, refusal, run


def job(**options):
    points = make_points(
        "EPSG:32632", [5e5, 5e5], [5e6, 5_000_100], id=["A", "B"], height=[500.0, np.nan]
    )
    sights = make_table(
        station=["A"], target=["B"], zenith=[100.0], slope_dist=[100.06], unit=["gon"]
    )
    return {"POINTS": points, "OBSERVATIONS": sights, "GEOID_HEIGHT": 0, **options}


@pytest.mark.parametrize("value", [np.float64(47.5), " 47.5", QgsProperty.fromExpression("95 / 2")])
def test_a_number_of_any_type_is_read(value):
    assert run("computetraverse", **job(GEOID_HEIGHT=value))["h_level"][0] == 452.5


@pytest.mark.parametrize(
    ("value", "is_open"),
    [("no", False), ("false", False), (0, False), ("yes", True), (np.True_, True), ("1", True)],
)
def test_a_switch_of_any_type_is_read(value, is_open):
    misclosure = run("computetraverse", **job(OPEN=value)).outputs["LINEAR_MISCLOSURE"]
    assert (misclosure is None) == is_open


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("GEOID_HEIGHT", "47,3"),
        ("GEOID_HEIGHT", "47.3 m"),
        ("GEOID_HEIGHT", [47.3]),
        ("REFRACTION", QgsProperty.fromExpression("'none'")),
        ("OPEN", "perhaps"),
        ("OPEN", "nan"),
        ("HEIGHT_KIND", QgsProperty.fromExpression("'levelled'")),
        ("HEIGHT_KIND", QgsProperty.fromExpression("2")),
    ],
)
def test_what_cannot_be_read_is_refused(name, value):
    assert "is no valid value for" in refusal("computetraverse", **job(**{name: value}))
