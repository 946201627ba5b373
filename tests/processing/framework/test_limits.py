"""Jobs that are too large are refused before any work."""

import pytest
from builders.traverses import traverse
from landscapes import Hills
from support import refusal

UTM = "EPSG:32632"
HILLS = Hills()


@pytest.fixture
def dem(tmp_path):
    return HILLS.write(tmp_path / "dem.tif", UTM, 100, 240)


def test_limits_are_refused_at_once(tmp_path, dem):
    stations = traverse()
    assert "more than the 8000" in refusal(
        "interpolatedeflections", INPUT=stations, CONTROL=traverse(8001)
    )
    assert "RADIUS" in refusal("deflectionsatpoints", INPUT=stations, DEM=dem, RADIUS=600_000)
    with (tmp_path / "huge.gsi").open("wb") as file:
        file.truncate(3 * 2**30)
    assert "larger than 100 MB" in refusal("importobservations", INPUT=tmp_path / "huge.gsi")
    assert "larger than 2048 MB" in refusal(
        "modeldeflections", INPUT=stations, MODEL=tmp_path / "huge.gsi"
    )
    (tmp_path / "deep.gfc").write_text(
        "earth_gravity_constant 3.986e14\nradius 6378137\nmax_degree 5540\nend_of_head\n"
    )
    assert "up to degree 2700" in refusal(
        "modeldeflections", INPUT=stations, MODEL=tmp_path / "deep.gfc"
    )
    assert "more than 2000000000 cells" in refusal(
        "interpolategrid", CONTROL=stations, RESOLUTION=0.001
    )
