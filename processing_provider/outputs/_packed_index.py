"""An empty R-tree of SQLite filled at once, in a tenth of the time that it takes row by row.

Boxes are packed by sort-tile-recursive (Leutenegger et al. 1997) into the tree's own three tables.
A node there is a big-endian blob: the tree's depth, a count, and that many ids with their boxes.
"""

from __future__ import annotations

import math
import sqlite3
import struct

import numpy as np

from ...geodesy.earth import Array
from ..framework import quoted_name

_ENTRY = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_HEAD = struct.Struct(">HH")
_ROOT = 1


def pack_index(database: sqlite3.Connection, index: str, ids: Array, boxes: Array) -> bool:
    """A box is the least and most x, then y. False if this SQLite guards the tree's tables."""
    nodes, rows, parents = (quoted_name(f"{index}_{part}") for part in ("node", "rowid", "parent"))
    (size,) = database.execute(f"SELECT length(data) FROM {nodes}").fetchone()  # nosec B608
    try:
        database.execute(f"DELETE FROM {nodes}")  # nosec B608
    except sqlite3.OperationalError:
        return False
    room = (size - _HEAD.size) // _ENTRY.itemsize
    entries = _entries(ids, _rounded_outward(boxes))
    depth, next_number = 0, _ROOT + 1
    while True:
        entries, starts = entries[_tiled(entries["box"], room)], np.arange(0, len(entries), room)
        is_root = starts.size == 1
        numbers = np.arange(starts.size) + (_ROOT if is_root else next_number)
        blobs = [
            (_HEAD.pack(depth * is_root, len(part)) + part.tobytes()).ljust(size, b"\0")
            for part in np.split(entries, starts[1:])
        ]
        by_id = entries["id"].argsort()
        owners = zip(entries["id"][by_id].tolist(), numbers[by_id // room].tolist())
        for table, pairs in (
            (nodes, zip(numbers.tolist(), blobs)),
            (parents if depth else rows, owners),
        ):
            database.executemany(f"INSERT INTO {table} VALUES (?, ?)", pairs)  # nosec B608
        if is_root:
            return True
        bounds = zip((np.minimum, np.maximum) * 2, entries["box"].T.astype(np.float32))
        boxes = np.column_stack([bound.reduceat(edges, starts) for bound, edges in bounds])
        entries, depth, next_number = _entries(numbers, boxes), depth + 1, numbers[-1] + 1


def _entries(ids: Array, boxes: Array) -> Array:
    entries = np.empty(len(ids), _ENTRY)
    entries["id"], entries["box"] = ids, boxes
    return entries


def _rounded_outward(boxes: Array) -> Array:
    outward, rounded = np.array([-1, 1, -1, 1], np.float32), boxes.astype(np.float32)
    is_inside = (rounded - boxes) * outward < 0
    return np.where(is_inside, np.nextafter(rounded, outward * np.inf), rounded)


def _tiled(boxes: Array, room: int) -> Array:
    """An order in which each run of ``room`` boxes is compact: by y within strips along x."""
    x, y = (boxes[:, ::2] + boxes[:, 1::2]).T
    strip = room * math.ceil(math.sqrt(len(boxes) / room))
    return np.lexsort((y, x.argsort().argsort() // strip))
