"""The tests of the numerics pass where QGIS, Qt and GDAL are not installed."""

import sys
from pathlib import Path

from builders.processes import call

# An entry of None in sys.modules makes every import of that package fail. All tests are
# collected, and the quick ones run a second time.
PROGRAM = """
import sys, pytest
sys.modules.update(dict.fromkeys(["qgis", "PyQt5", "PyQt6", "osgeo"]))
sys.exit(pytest.main(["-q", "geodesy", "-k", "earth or masses or public_names"]))
"""


def test_the_geodesy_tests_pass_without_qgis_qt_and_gdal():
    assert " passed" in call(sys.executable, "-c", PROGRAM, folder=Path(__file__).parent)
