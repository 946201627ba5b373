"""Many points, lines or polygons as one array, which become QGIS's geometries only if need be."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.earth import Array

_POINT, _LINE_STRING, _POLYGON = 1, 2, 3  # WKB's codes


@dataclass(frozen=True)
class Figures(Sequence[QgsGeometry]):
    """``vertices`` is (figure, vertex, x or y). A figure with a NaN has no geometry."""

    vertices: Array
    is_ring: bool = False

    @classmethod
    def lines(cls, x: Array, y: Array) -> Figures:
        """A line through each row of vertices."""
        return cls(np.stack([x, y], axis=-1))

    @classmethod
    def polygons(cls, x: Array, y: Array) -> Figures:
        """A polygon around each row of vertices."""
        vertices = np.stack([x, y], axis=-1)
        return cls(np.concatenate([vertices, vertices[:, :1]], axis=1), is_ring=True)

    @property
    def is_drawn(self) -> Array:
        return np.asarray(np.isfinite(self.vertices).all(axis=(1, 2)))

    def binary(self, prefix: Array | None = None) -> list[bytearray | None]:
        """Each figure's well-known binary, after its row of the bytes in ``prefix``."""
        count, corners, _ = self.vertices.shape
        codes = [_POLYGON, 1, corners] if self.is_ring else [_LINE_STRING, corners]
        codes = [_POINT] if corners == 1 else codes
        head = np.frombuffer(b"\x01" + np.array(codes, "<u4").tobytes(), np.uint8)
        body = np.ascontiguousarray(self.vertices.reshape(count, 2 * corners), "<f8").view(np.uint8)
        parts = [np.tile(head, (count, 1)), body]
        rows = np.hstack(parts if prefix is None else [prefix, *parts])
        # SQLite binds a bytearray faster than bytes.
        whole, size = bytearray(rows.tobytes()), rows.shape[1]
        starts = zip(range(0, len(whole), size), self.is_drawn.tolist())
        return [whole[start : start + size] if drawn else None for start, drawn in starts]

    def __len__(self) -> int:
        return len(self.vertices)

    def __iter__(self) -> Iterator[QgsGeometry]:
        for binary in self.binary():
            geometry = QgsGeometry()
            if binary:
                geometry.fromWkb(bytes(binary))
            yield geometry

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return Figures(self.vertices[index], self.is_ring)
        return next(iter(Figures(self.vertices[[index]], self.is_ring)))
