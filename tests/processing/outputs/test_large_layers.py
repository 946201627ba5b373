"""Large GeoPackages are written and read in bulk, and must equal those that QGIS handles itself."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from builders.networks import plane_net, plane_points
from qgis.core import QgsFeatureRequest, QgsRectangle, QgsVectorLayer
from support import make_table, run

from plumbline.processing_provider.outputs import _sinks


def content(path):
    """Every table and trigger of a GeoPackage, but for its style, dates and the R-tree's nodes."""
    with closing(sqlite3.connect(path)) as database:
        schema = sorted(database.execute("SELECT name, sql FROM sqlite_master"))
        queries = [
            f"SELECT * FROM {path.stem}",
            f"SELECT * FROM rtree_{path.stem}_geom ORDER BY id",
            "SELECT * FROM gpkg_ogr_contents",
        ]
        extent = database.execute("SELECT min_x, min_y, max_x, max_y FROM gpkg_contents").fetchone()
        return [schema, *(database.execute(query).fetchall() for query in queries)], extent


def test_bulk_layers_equal_those_written_by_feature(tmp_path, monkeypatch):
    places, _, columns = plane_net(6)
    job = {"OBSERVATIONS": make_table(**columns), "POINTS": plane_points(places, [0, 5])}
    job["MODEL"], names = 1, ("RESIDUALS", "ELLIPSES")
    for way, least in (("bulk", 1), ("single", 10**9)):
        monkeypatch.setattr(_sinks, "_LEAST_FOR_BULK", least)
        (tmp_path / way).mkdir()
        run("adjustnetwork", **job, **{name: tmp_path / way / f"{name}.gpkg" for name in names})
    for name in names:
        bulk, single = (content(tmp_path / way / f"{name}.gpkg") for way in ("bulk", "single"))
        assert bulk[0] == single[0]
        assert bulk[1] == pytest.approx(single[1], abs=1e-3)
    layer = QgsVectorLayer(str(tmp_path / "bulk" / "ELLIPSES.gpkg"))
    box = QgsRectangle(*(places[14] - 1), *(places[14] + 1))
    assert [row["id"] for row in layer.getFeatures(QgsFeatureRequest(box))] == ["P14"]


def test_a_single_value_in_a_long_empty_column_is_read(tmp_path):
    lines = ["station,target,direction,horiz_dist,azimuth,unit"]
    lines += [f"A,D{index},{index / 4},50,{'250' * (index == 600)},gon" for index in range(1200)]
    book, table = tmp_path / "book.csv", tmp_path / "book.gpkg"
    book.write_text("\n".join(lines).replace("A,", "P0,"))
    run("importobservations", INPUT=book, OUTPUT=table, AVERAGE=False)
    points = plane_points(np.zeros((1, 2)), [0])
    run("adjustnetwork", OBSERVATIONS=table, POINTS=points, MODEL=1, OUTPUT=tmp_path / "o.gpkg")
    layer = QgsVectorLayer(str(tmp_path / "o.gpkg"))
    (shot,) = layer.getFeatures("id = 'D0'")  # 150 gon before the azimuth of 250 gon: due east
    assert (shot["east"], shot["north"]) == pytest.approx((50, 0), abs=1e-6)


def test_bulk_layers_share_a_file_with_dots_in_its_name(tmp_path, monkeypatch):
    monkeypatch.setattr(_sinks, "_LEAST_FOR_BULK", 1)
    places, pairs, columns = plane_net(4)
    job = {"OBSERVATIONS": make_table(**columns), "POINTS": plane_points(places, [0, 3])}
    path, counts = tmp_path / "net.2.gpkg", {"RESIDUALS": 2 * pairs.shape[1], "ELLIPSES": 14}
    layers = {name: f"ogr:dbname='{path}' table=\"{name}\" (geom)" for name in counts}
    for _ in range(2):  # the second run replaces the layers
        run("adjustnetwork", **job, MODEL=1, **layers)
        for name, count in counts.items():
            assert len(list(QgsVectorLayer(f"{path}|layername={name}").getFeatures())) == count
