"""Fixtures that several tests of deflections share."""

import pytest
from builders.masses import WIDE, bedrock, densities, wide

UTM = "EPSG:32632"


@pytest.fixture(scope="module")
def rasters(tmp_path_factory):
    folder = tmp_path_factory.mktemp("masses")
    return {
        "DEM": WIDE.write(folder / "dem.tif", "EPSG:4326", 1 / 360, (1800, 1250), values=wide),
        "DENSITY_RASTER": WIDE.write(folder / "density.tif", UTM, 350, 1100, values=densities),
        "BEDROCK": WIDE.write(folder / "bedrock.tif", "EPSG:3857", 200, 320, values=bedrock),
    }
