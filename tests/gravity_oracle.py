"""GeographicLib's Gravity on the original EGM2008, which scripts/test fetches. Needs no QGIS."""

import io
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

ORIGINAL = Path(__file__).parents[1] / ".cache" / "egm2008"


def gravity(option, longitude, latitude, height, folder=ORIGINAL):
    """The columns that Gravity prints for positions in degrees."""
    if not (shutil.which("Gravity") and (folder / "egm2008.egm.cof").exists()):
        pytest.skip("Needs Gravity and the original EGM2008; scripts/test fetches both.")
    rows = np.broadcast(latitude, longitude, height)
    text = "".join("{:.12f} {:.12f} {:.6f}\n".format(*row) for row in rows)
    command = ["Gravity", "-d", folder, "-n", "egm2008", option, "-p", "12"]
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=True)
    return np.loadtxt(io.StringIO(done.stdout), ndmin=2).T


def helmert_deflections(longitude, latitude, height):
    """ξ and η in arcseconds, from the gravity vector in the axes of the ellipsoid normal."""
    east, north, up = gravity("-G", longitude, latitude, height)
    return np.degrees(np.arctan([north / up, east / up])) * 3600
