"""The stations of traverses that are given as lines."""

from __future__ import annotations

from collections import Counter

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields, QgsGeometry, QgsPoint, QgsWkbTypes

from ...geodesy.earth import InputError
from ..framework import Run, tr
from ..inputs import STATION_HEIGHT, Points, Table
from ..outputs import field_for


class _Vertices(Table):
    """A row for each vertex of a line layer, with its line's fields and id, traverse and order."""

    def __init__(self, run: Run, parameter: str) -> None:
        super().__init__(run, parameter)
        self.fields, features = self._read_vertices()
        self._hold(features)
        kinds = QgsWkbTypes.Type
        self.wkb_type = kinds.PointZ if QgsWkbTypes.hasZ(self.wkb_type) else kinds.Point

    def _read_vertices(self) -> tuple[QgsFields, list[QgsFeature]]:
        lines = Table(self.run, self._parameter)
        field = self.run.text("TRAVERSE_FIELD")
        texts = lines.texts(field) if field else lines.labels
        names = [text or label for text, label in zip(texts, lines.labels)]
        parts = [
            (name, line, _stations(part))
            for name, line in zip(names, lines.features)
            for part in line.geometry().asGeometryCollection()
        ]
        empty = np.array([line.geometry().isEmpty() for line in lines.features])
        lines.set_aside(empty, np.ones(len(lines), bool), tr("No geometry."))
        fields = _station_fields(lines.fields)
        features: list[QgsFeature] = []
        counts, seen = Counter(name for name, _, _ in parts), Counter[str]()
        for name, line, vertices in parts:
            seen[name] += 1
            traverse = name if counts[name] == 1 else f"{name} ({seen[name]})"
            for order, vertex in enumerate(vertices, 1):
                station = QgsFeature(fields, len(features) + 1)
                station.setGeometry(QgsGeometry(vertex))
                station.setAttributes([*line.attributes(), f"{traverse}-{order}", traverse, order])
                features.append(station)
        return fields, features


class LineStations(Points, _Vertices):
    """Each part of a line is a traverse, and its vertices are the stations."""

    def __init__(self, run: Run, parameter: str) -> None:
        super().__init__(run, parameter)
        for name in ("HEIGHT_FIELD", "ORDER_FIELD"):
            if run.is_set(name):
                raise InputError(
                    "Layer “{layer}” holds lines, whose vertices give the stations' order and "
                    "heights. Leave “{label}” empty.",
                    layer=self.name,
                    label=run.label(name),
                )
        if not (self.has_z or run.is_set("DEM")):
            raise InputError(
                "The lines of layer “{layer}” have no heights. Give them Z values, or choose a DEM.",
                layer=self.name,
            )
        run.note(tr("Each line is a traverse, and its vertices are the stations."))


def read_stations(run: Run) -> Points:
    """The points of INPUT, or the vertices of its lines."""
    source = run.algorithm.parameterAsSource(run.parameters, "INPUT", run.context)
    kind = None if source is None else QgsWkbTypes.geometryType(source.wkbType())
    return (LineStations if kind == QgsWkbTypes.GeometryType.LineGeometry else Points)(run, "INPUT")


def _stations(part: QgsGeometry) -> list[QgsPoint]:
    """The vertices, without those that merely repeat the one before."""
    vertices = list(part.vertices())
    for vertex in vertices:
        vertex.dropMValue()
    return [
        vertex
        for vertex, last in zip(vertices, [None, *vertices])
        if last is None or vertex != last
    ]


def _station_fields(of_lines: QgsFields) -> QgsFields:
    own = [
        field_for("id", [], True),
        field_for("traverse", [], True),
        field_for("order", [1], False),
    ]
    fields = QgsFields()
    for field in map(QgsField, of_lines):
        if field.name().strip().lower() in ("id", "traverse", "order", STATION_HEIGHT):
            name = f"line_{field.name()}"
            while of_lines.lookupField(name) >= 0:
                name += "_"
            field.setName(name)
        fields.append(field)
    for field, alias in zip(own, (tr("Name"), tr("Traverse"), tr("Order"))):
        field.setAlias(alias)
        fields.append(field)
    return fields
