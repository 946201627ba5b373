"""Corrected traverses as lines."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ...geodesy.earth import Array
from ..framework import tr
from ..inputs import Points
from ..outputs import Columns, Outputs, Texts, line_style
from ._traverses import TraverseStations


def write_traverse_lines(
    outputs: Outputs,
    points: Points,
    traverses: list[TraverseStations],
    x: Array,
    y: Array,
    height: Array,
) -> None:
    """A line through the corrected stations of each traverse. ``height`` is in metres."""
    if not outputs.wants("LINE"):
        return
    routes = [each.members[each.has_deflection] for each in traverses]
    vertices = np.array([x, y, height / points.z_unit()])
    geometries = [
        QgsGeometry(QgsLineString(*vertices[:, route].tolist()))
        if route.size > 1
        else QgsGeometry()
        for route in routes
    ]
    columns: Columns = {
        "traverse": Texts(each.name for each in traverses),
        "start": Texts(points.labels[route[0]] for route in routes),
        "end": Texts(points.labels[route[-1]] for route in routes),
    }
    kind, style = QgsWkbTypes.Type.LineStringZ, line_style(tr("Traverse"))
    outputs.layer("LINE", columns, geometries, kind, points.qgis_crs, style)
