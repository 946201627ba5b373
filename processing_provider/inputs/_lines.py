"""Line layers as arrays of vertices."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy.earth import Array, InputError
from ..framework import Run, tr
from ._crs import reference_system
from ._tables import Table
from ._vertical_axes import z_axis


class LineLayer(Table):
    """``parts`` holds, for each part of each feature, its feature's index and its x, y and z."""

    def __init__(self, run: Run, parameter: str) -> None:
        super().__init__(run, parameter)
        if QgsWkbTypes.geometryType(self.wkb_type) != QgsWkbTypes.GeometryType.LineGeometry:
            raise InputError("Layer “{layer}” is no line layer.", layer=self.name)
        self.crs = reference_system(self.qgis_crs, self.name, run)
        self._parameter = parameter
        self.parts: list[tuple[int, Array]] = []
        for index, feature in enumerate(self.features):
            for part in feature.geometry().asGeometryCollection():
                part.convertToStraightSegment()
                vertices = [(vertex.x(), vertex.y(), vertex.z()) for vertex in part.vertices()]
                if len(vertices) > 1:
                    self.parts.append((index, np.array(vertices).T))
        empty = ~np.isin(np.arange(len(self)), [index for index, _ in self.parts])
        self.set_aside(empty, np.ones(len(self), bool), tr("No geometry."))

    def heights(self, z: Array) -> Array:
        """Metres upwards, from the Z of vertices."""
        axis = z_axis(self.run, self._parameter, self.name, self.qgis_crs)
        return z * (-axis.metres if axis.is_depth else axis.metres)
