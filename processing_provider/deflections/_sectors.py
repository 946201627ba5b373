"""The layer of rings and sectors around each station."""

from __future__ import annotations

import numpy as np

from ...geodesy.earth import ARCSECOND, InputError, zenith_correction
from ...geodesy.masses import Sectors, TerrainDeflections
from ..inputs import TERRAIN_PART, Points, terrain_source
from ..outputs import POLYGON, Columns, Outputs, diverging_style, polygon_geometries

_MOST_SECTORS = 500_000


def sector_counts(points: Points) -> tuple[int, int]:
    rings, sectors = (round(points.run.number(name)) for name in ("RING_COUNT", "SECTOR_COUNT"))
    if len(points) * rings * sectors > _MOST_SECTORS:
        raise InputError(
            "That makes more than {limit} sectors. Select fewer stations.", limit=_MOST_SECTORS
        )
    return rings, sectors


def write_sectors(outputs: Outputs, points: Points, result: TerrainDeflections) -> None:
    computed = np.flatnonzero(np.isfinite(result.height))
    shares = result.shares[computed]
    sectors = Sectors(result.radius, *shares.xi.shape[1:])
    station, ring, sector = np.indices(shares.xi.shape).reshape(3, -1)
    attraction = -zenith_correction(shares, sectors.azimuths).ravel() / ARCSECOND
    source = terrain_source(points.run, result.radius)
    columns: Columns = {
        "station": np.array(points.labels)[computed][station],
        "inner": sectors.ring_edges[ring],
        "outer": sectors.ring_edges[ring + 1],
        "azimuth": np.degrees(sectors.azimuths)[sector],
        "pull": attraction,
        "defl_src": [f"{TERRAIN_PART}one sector of {source}"] * station.size,
    }
    for name, share in (("xi", shares.xi / ARCSECOND), ("eta", shares.eta / ARCSECOND)):
        columns[name] = share.ravel()
        columns[f"{name}_ring"] = share.sum(axis=2)[station, ring]
        columns[f"{name}_sum"] = share.sum(axis=2).cumsum(axis=1)[station, ring]
    geometries = []
    for place in points.places[computed]:
        points.run.poll()
        x, y = points.crs.from_geographic(*sectors.outlines(points.crs.ellipsoid, place))
        geometries += polygon_geometries(x.reshape(-1, x.shape[-1]), y.reshape(-1, y.shape[-1]))
    style = diverging_style("pull", attraction, "″")
    outputs.layer("SECTORS", columns, geometries, POLYGON, points.qgis_crs, style)
