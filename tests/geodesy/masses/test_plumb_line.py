"""The curved plumb line against published tables."""

import numpy as np
import oracles
import pytest
from known_values import table

from plumbline.geodesy import ARCSECOND, Deflection, ReferenceSystem
from plumbline.geodesy.masses._plumb_line import PlumbLine, length_corrections, normal_curvature


@pytest.mark.parametrize("kind", ["", "_iso"])
def test_jungfraujoch_offsets_from_the_printed_deflections(kind):
    printed = table("jungfraujoch_plumb_line.csv")
    line = PlumbLine(
        printed["height"],
        Deflection(printed[f"xi{kind}"] * ARCSECOND, printed[f"eta{kind}"] * ARCSECOND),
    )
    errors = line.offsets * 1000 - [printed[f"q_north{kind}"], printed[f"q_east{kind}"]]
    print(f"\nJungfraujoch q{kind}: worst {np.abs(errors).max():.2f} mm")
    assert np.abs(errors).max() <= 0.15


def test_heerbrugg():
    latitude, azimuth = np.radians([47 + 1 / 3, 34.5])
    heights, along = np.array([475.0, 300, 150, 0]), np.array([0.75, 0.50, 0.18, 0.09]) * ARCSECOND
    masses = Deflection(along * np.cos(azimuth), along * np.sin(azimuth))
    towards = np.array([np.cos(azimuth), np.sin(azimuth)]) * 1000
    south = PlumbLine(heights, masses + normal_curvature(latitude, heights))
    north = PlumbLine(np.array([415.0, 0]), normal_curvature(latitude, np.array([415.0, 0])))
    bare = PlumbLine(heights, masses)
    offsets = [bare.offsets[:, -1], bare.arc_offset, south.offsets[:, -1], north.offsets[:, -1]]
    assert offsets @ towards == pytest.approx([0.85, 0.76, 0.93, 0.06], abs=0.006)

    crs = ReferenceSystem("EPSG:4326")
    end = oracles.WGS84.fwd(9.6, np.degrees(latitude), 34.5, 7250)
    places = crs.to_geocentric(np.array([9.6, end[0]]), np.array([np.degrees(latitude), end[1]]))
    _, for_height, for_curvature = length_corrections(
        crs.ellipsoid, places, np.array([475, 415]), np.transpose(offsets[2:]), np.array([[0], [1]])
    )
    assert for_curvature[0] * 1000 == pytest.approx(-0.87, abs=0.006)
    assert for_height[0] == pytest.approx(-7250 * 445 / 6_376_000, rel=1e-3)
