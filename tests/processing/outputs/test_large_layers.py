"""Large GeoPackages are written and read in bulk, and must equal those that QGIS handles itself."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from builders.networks import plane_net, plane_points
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from support import make_table, run, save

from plumbline.processing_provider.inputs import _tables
from plumbline.processing_provider.outputs import _sinks
from plumbline.processing_provider.outputs._packed_index import pack_index


def content(path):
    """Every table and trigger of a GeoPackage, but for its style, dates and the R-tree's nodes."""
    with closing(sqlite3.connect(path)) as database:
        schema = sorted(database.execute("SELECT name, sql FROM sqlite_master"))
        queries = [
            f"SELECT * FROM {path.stem}",
            f"SELECT id FROM rtree_{path.stem}_geom ORDER BY id",
            f"SELECT rtreecheck('rtree_{path.stem}_geom')",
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


@pytest.mark.parametrize("count", [1, 51, 52, 51 * 51, 51 * 51 + 1, 9000])
def test_a_packed_index_finds_what_a_search_of_all_boxes_finds(count):
    random = np.random.default_rng(count)
    corners = random.uniform(-1000, 1000, (count, 2)) + np.array([-600_000, 5_100_000])
    sizes = random.uniform(0, 30, (count, 2)) * random.integers(0, 2, (count, 1))
    boxes, ids = np.stack([corners, corners + sizes], -1).reshape(-1, 4), np.arange(count) * 3 + 1
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute("CREATE VIRTUAL TABLE tree USING rtree(id, west, east, south, north)")
        assert pack_index(database, "tree", ids, boxes)
        assert database.execute("SELECT rtreecheck('tree')").fetchone() == ("ok",)
        stored = np.array(database.execute("SELECT * FROM tree ORDER BY id").fetchall())
        outward = (stored[:, 1:] - boxes) * [-1, 1, -1, 1]
        assert stored[:, 0].tolist() == ids.tolist()
        assert 0 <= outward.min() <= outward.max() <= 0.5  # the step of float32 at 5,100 km
        query = "SELECT id FROM tree WHERE ?1 BETWEEN west AND east AND ?2 BETWEEN south AND north"
        for x, y in corners[:40].tolist():
            holds = ((stored[:, 1:] - [x, x, y, y]) * [-1, 1, -1, 1] >= 0).all(axis=1)
            assert sorted(row[0] for row in database.execute(query, [x, y])) == ids[holds].tolist()
        database.execute("DELETE FROM tree WHERE id % 2")  # it can be edited later
        database.execute("INSERT INTO tree VALUES (0, 1, 2, 3, 4)")
        assert database.execute("SELECT rtreecheck('tree')").fetchone() == ("ok",)


@pytest.mark.parametrize("view", ["whole", "deleted", "filter", "selection", "limit", "edited"])
def test_a_long_table_is_read_as_qgis_shows_it(view, tmp_path, monkeypatch):
    places, _, columns = plane_net(4)
    path = tmp_path / "net.gpkg"
    save(make_table(station=["X"], target=["Y"]), path, "other")
    save(make_table(**columns), path, "sights")
    source = layer = QgsVectorLayer(f"{path}|layername=sights")
    QgsProject.instance().addMapLayer(layer)
    if view == "deleted":
        layer.dataProvider().deleteFeatures([3, 20])
    elif view == "filter":
        layer.setSubsetString("fid % 9 > 0")
    elif view == "edited":
        layer.startEditing()
        layer.changeAttributeValue(2, layer.fields().indexOf("horiz_dist"), 77.0)
    elif view != "whole":
        layer.selectByIds(list(range(5, layer.featureCount())))
        limit = layer.featureCount() - 3 if view == "limit" else -1
        source = QgsProcessingFeatureSourceDefinition(layer.id(), view == "selection", limit)
    reads, read_columns, results = [], _tables.read_columns, []
    monkeypatch.setattr(
        _tables, "read_columns", lambda *given: reads.append(read_columns(*given)) or reads[-1]
    )
    for least in (1, 10**9):
        monkeypatch.setattr(_tables, "_LEAST_FOR_BULK", least)
        job = {"OBSERVATIONS": source, "POINTS": plane_points(places, [0, 3]), "MODEL": 1}
        result = run("adjustnetwork", **job, RESIDUALS="TEMPORARY_OUTPUT")
        results.append(result.column("RESIDUALS", "residual").tolist())
    layer.rollBack()
    QgsProject.instance().removeMapLayer(layer)
    assert results[0] == results[1]
    assert [bool(read) for read in reads] == [view in ("whole", "deleted")]


def test_bulk_points_equal_those_written_by_feature(tmp_path, monkeypatch):
    places, _, columns = plane_net(5)
    points = save(plane_points(places, [0, 4]), tmp_path / "points.gpkg")
    job, layers = {"OBSERVATIONS": make_table(**columns), "POINTS": points, "MODEL": 1}, []
    for least in (1, 10**9):
        monkeypatch.setattr(_sinks, "_LEAST_FOR_BULK", least)
        layer = run("adjustnetwork", **job, OUTPUT=tmp_path / f"{least}.gpkg").layer()
        request = QgsFeatureRequest(QgsRectangle(*(places[6] - 1), *(places[18] + 1)))
        rows = [*layer.getFeatures(), *sorted(layer.getFeatures(request), key=lambda row: row.id())]
        layers.append([(row.id(), row.attributes(), row.geometry().asWkb()) for row in rows])
    assert layers[0] == layers[1]
    assert 25 < len(layers[0]) < 50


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
