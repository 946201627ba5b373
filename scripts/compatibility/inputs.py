"""The synthetic inputs of the jobs: a hill in UTM zone 32 on WGS 84, and a survey on it."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
from osgeo import gdal, osr

CENTRE = np.array([690_000, 5_150_000])
STATIONS = np.array([[-620, -410], [-280, 330], [140, -190], [470, 520], [810, -60]])
GON = np.pi / 200


def ground(east: Any, north: Any) -> Any:
    hill = 700 * np.exp(-((east - 600) ** 2 + (north - 400) ** 2) / 1200**2)
    return np.round(1000 + hill + 120 * np.sin(east / 900 + 1) * np.cos(north / 1300), 1)


def write_all(folder: Path) -> None:
    random = np.random.default_rng(1)
    _raster(folder / "dem.tif", 125, 64, ground)
    _raster(folder / "geoid.tif", 1000, 16, lambda e, n: 48 + 3e-5 * e - 2e-5 * n + 2e-9 * e * n)

    places = np.column_stack([STATIONS + CENTRE, ground(*STATIONS.T) + 2])
    ids = [f"P{index}" for index in range(len(places))]
    xi, eta = np.round(random.normal(0, 6, (2, len(places))), 2)
    _points(folder / "stations.geojson", places, id=ids, order=range(len(ids)))
    fixed = ["enh", "enh", "", "", "enh"]
    _points(folder / "known.geojson", places, id=ids, xi=xi, eta=eta, fixed=fixed)
    moved = places + [0.3, -0.2, 0.1] + random.normal(0, 0.01, places.shape)
    _points(folder / "moved.geojson", moved.round(4), id=ids)
    longitude, latitude = pyproj.Proj("EPSG:32632")(*places.T[:2], inverse=True)
    _points(
        folder / "astronomic.geojson",
        places,
        longitude=np.round(longitude + eta / 2500, 8),
        latitude=np.round(latitude + xi / 3600, 8),
    )
    east, north = random.uniform(-1400, 1400, (2, 14)).round()
    _points(
        folder / "control.geojson",
        np.column_stack([east + CENTRE[0], north + CENTRE[1], ground(east, north)]),
        xi=np.round(3 + 4 * np.sin(east / 900) + random.normal(0, 0.3, 14), 2),
        eta=np.round(-2 + 3 * np.cos(north / 800) + random.normal(0, 0.3, 14), 2),
    )
    line = {"type": "LineString", "coordinates": places[[0, 2, 4]].tolist()}
    _features(folder / "line.geojson", [(line, {})])
    sights = _sights(places, random)
    _field_book(folder / "book.gkf", places, sights)
    rows = ["P{},P{},{},{},{},gon\n".format(*sight) for sight in sights]
    header = "station,target,direction,zenith,slope_dist,unit\n"
    (folder / "book.csv").write_text(header + "".join(rows), encoding="utf-8")
    _gravity_model(folder / "model.gfc", random)


def _raster(path: Path, cell: int, count: int, values: Any) -> None:
    half = cell * count / 2
    steps = (np.arange(count) + 0.5) * cell - half
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), count, count, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((CENTRE[0] - half, cell, 0, CENTRE[1] + half, 0, -cell))
    system = osr.SpatialReference()
    system.ImportFromEPSG(32632)
    dataset.SetSpatialRef(system)
    dataset.GetRasterBand(1).WriteArray(values(*np.meshgrid(steps, -steps)))


def _points(path: Path, places: Any, **columns: Any) -> None:
    rows = [dict(zip(columns, row)) for row in zip(*columns.values())]
    _features(path, zip(({"type": "Point", "coordinates": at} for at in places.tolist()), rows))


def _features(path: Path, pairs: Any) -> None:
    collection = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32632"}},
        "features": [
            {"type": "Feature", "geometry": geometry, "properties": row} for geometry, row in pairs
        ],
    }
    path.write_text(json.dumps(collection) + "\n", encoding="utf-8")


def _sights(places: Any, random: Any) -> list[tuple[Any, ...]]:
    """Station, target, direction, zenith angle and distance, about the normals, with noise."""
    longitude, latitude = pyproj.Proj("EPSG:32632")(*places.T[:2], inverse=True)
    sights = []
    for station, height in enumerate(places[:, 2]):
        east, north, up = pyproj.Transformer.from_pipeline(
            "+proj=pipeline +step +proj=cart +ellps=WGS84 +step +proj=topocentric +ellps=WGS84 "
            f"+lon_0={longitude[station]} +lat_0={latitude[station]} +h_0={height}"
        ).transform(longitude, latitude, places[:, 2])
        direction = (np.arctan2(east, north) - station) / GON % 400
        zenith = np.arctan2(np.hypot(east, north), up) / GON
        values = np.column_stack([direction, zenith, np.linalg.norm([east, north, up], axis=0)])
        values = np.round(values + random.normal(0, 0.0005, values.shape), 5)
        sights += [
            (station, target, *row) for target, row in enumerate(values) if target != station
        ]
    return sights


def _field_book(path: Path, places: Any, sights: list[tuple[Any, ...]]) -> None:
    lines = ['<gama-local><network axes-xy="en"><points-observations>']
    for index, (x, y, z) in enumerate(places):
        role = "fix" if index < 2 else "adj"
        lines.append(f'<point id="P{index}" x="{x}" y="{y}" z="{z:.1f}" {role}="xyz"/>')
    for station in range(len(places)):
        lines.append(f'<obs from="P{station}">')
        lines += [
            f'<{tag} to="P{target}" val="{value}"/>'
            for start, target, *values in sights
            if start == station
            for tag, value in zip(("direction", "z-angle", "s-distance"), values)
        ]
        lines.append("</obs>")
    lines.append("</points-observations></network></gama-local>\n")
    path.write_text("\n".join(lines), encoding="utf-8")


def _gravity_model(path: Path, random: Any) -> None:
    lines = ["modelname synthetic", "earth_gravity_constant 3.986004418E14", "radius 6378137"]
    lines += ["max_degree 8", "end_of_head", "gfc 0 0 1 0", "gfc 1 0 0 0", "gfc 1 1 0 0"]
    for degree in range(2, 9):
        for order in range(degree + 1):
            cosine, sine = random.normal(0, 1e-5 / degree**2, 2) * [1, order > 0]
            cosine = -4.841668e-4 if (degree, order) == (2, 0) else cosine
            lines.append(f"gfc {degree} {order} {cosine:.6e} {sine:.6e}")
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
