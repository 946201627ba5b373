"""The cells right around each target, summed directly."""

from __future__ import annotations

import numpy as np

from ..earth import Array
from ..rasters import cubic_taps
from ._grid_bands import DistanceBand
from ._grid_sheets import Sheet
from ._mass_lines import line_attraction
from ._prisms import prism_attraction

_ROWS_AT_ONCE = 96
_TABLE_ANGLES = np.linspace(-1, 1, 41) * np.radians(89)
_SMOOTH_CELLS = 7  # to each side, as in the point algorithm
_BEND_CELLS = 3
_NODES_PER_CELL = 8


def near_attraction(band: DistanceBand, sheet: Sheet, ground: Array) -> Array:
    """Attraction over G of flat-topped cells.

        a / G = Σ Δρ a∞ z / √(b + z²)

    In kg/m², positive towards the masses; z is a cell's height over the target in metres. a∞ and
    the squared distance b are fitted here to the exact prism.
    """
    near = band.is_near & (band.share > 0)
    offsets = np.argwhere(near) - band.margin
    limits, squared_distances = _prism_constants(band, offsets.T)
    limits = (limits * band.share[near] * sheet.jump).astype(np.float32)
    attraction = np.zeros((2, *ground.shape), np.float32)
    for top in range(0, len(ground), _ROWS_AT_ONCE):  # rows that fit the processor's cache
        rows = np.s_[top : top + _ROWS_AT_ONCE]
        for offset, squared_distance, limit in zip(offsets, squared_distances.tolist(), limits.T):
            rise = band.shifted(sheet.heights, *offset)[rows] - ground[rows]
            rise /= np.sqrt(rise * rise + squared_distance)
            if sheet.weights is not None:
                rise *= band.shifted(sheet.weights, *offset)[rows]
            attraction[:, rows] += limit[:, None, None] * rise
    return attraction


def slope_attraction(band: DistanceBand, sheet: Sheet, ground: Array) -> Array:
    """What a smooth surface adds to flat-topped cells: as a plane, and by its bends."""
    from scipy import ndimage

    sides = np.hypot(*band.steps)
    rises = [
        band.shifted(sheet.heights, *step) - band.shifted(sheet.heights, *-step)
        for step in np.eye(2, dtype=int)
    ]
    angles = np.arctan(rises / (2 * sides[:, None, None]).astype(np.float32))
    places = (angles - _TABLE_ANGLES[0]) / (_TABLE_ANGLES[1] - _TABLE_ANGLES[0])
    table = _plane_minus_stairs(band, sides)
    attraction = np.array(
        [ndimage.map_coordinates(part, places, "f4", 1, "nearest") for part in table]
    )
    attraction += _bend_attraction(band, sheet, rises[0] / 2, rises[1] / 2)
    # A buried interface's steps are too far away to be felt.
    depth = (band.shifted(sheet.heights, 0, 0) - ground) * (2 / band.width)
    weights = 1 if sheet.weights is None else band.shifted(sheet.weights, 0, 0)
    return attraction * (sheet.jump * weights / (1 + depth * depth) ** 2)


def _bend_attraction(band: DistanceBand, sheet: Sheet, per_row: Array, per_column: Array) -> Array:
    """Attraction over Gρ that smoothing adds for the cells' departures from the target's plane."""
    attraction = np.zeros((2, *per_row.shape), np.float32)
    cells = np.mgrid[-_BEND_CELLS : _BEND_CELLS + 1, -_BEND_CELLS : _BEND_CELLS + 1].reshape(2, -1)
    half = cells[:, : cells.shape[1] // 2]
    for (row, column), gain in zip(half.T.tolist(), _bicubic_minus_flat(band, half).T):
        square = float(np.sum((band.steps @ (row, column)) ** 2))
        if abs(row) + abs(column) == 1 or square > band.radius**2:
            continue  # the nearest four define the plane
        ahead, behind = (band.shifted(sheet.heights, way * row, way * column) for way in (1, -1))
        for top in range(0, len(ahead), _ROWS_AT_ONCE):
            rows = np.s_[top : top + _ROWS_AT_ONCE]
            rise = row * per_row[rows] + column * per_column[rows]
            steepness = 1 + rise * rise / square
            bend = (ahead[rows] - behind[rows] - 2 * rise) / (steepness * np.sqrt(steepness))
            attraction[:, rows] += gain[:, None, None] * bend
    return attraction


def _bicubic_minus_flat(band: DistanceBand, offsets: Array) -> Array:
    """Attraction over Gρ along x and y per metre of a cell's height, on level ground."""
    within = (np.arange(_NODES_PER_CELL) + 0.5) / _NODES_PER_CELL
    nodes = np.concatenate([start + within for start in range(-2, 2)])
    spline, flat = np.concatenate(cubic_taps(within)[::-1]), np.abs(nodes) < 0.5
    excess = np.outer(spline, spline) - np.outer(flat, flat)
    places = offsets[:, :, None, None] + np.array(np.meshgrid(nodes, nodes, indexing="ij"))[:, None]
    vectors = np.tensordot(band.steps, places, 1)
    area = abs(np.linalg.det(band.steps)) / _NODES_PER_CELL**2
    return (vectors * (excess * area / np.hypot(*vectors) ** 3)).sum(axis=(2, 3)).astype(np.float32)


def _prism_constants(band: DistanceBand, offsets: Array) -> tuple[Array, Array]:
    """a∞ and b of a∞ z / √(b + z²): a prism's attraction by its height z, to about 1 %.

    Both come from the exact formula, for a very thin and a very tall prism.
    """
    x, y = band.steps @ offsets
    thin, tall = (
        prism_attraction(x, y, np.full_like(x, height * band.width), band.steps)
        for height in (1e-4, 1e4)
    )
    return tall, (np.hypot(*tall) / np.hypot(*thin) * 1e-4 * band.width) ** 2


def _plane_minus_stairs(band: DistanceBand, sides: Array) -> Array:
    """Attraction over Gρ along x and y, by the slope's angles along the rows and the columns."""
    per_cell = np.array(np.meshgrid(*np.tan(_TABLE_ANGLES) * sides[:, None], indexing="ij"))
    per_cell = np.moveaxis(per_cell, 0, -1)
    reach = max(min(_SMOOTH_CELLS, int(band.radius / band.width)), 1)
    cells = np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1)
    half = cells[:, : cells.shape[1] // 2]  # the opposite half attracts alike
    limits, squared_distances = _prism_constants(band, half)
    rises = per_cell @ half
    stairs = 2 * (rises / np.sqrt(squared_distances + rises * rises)) @ limits.T
    # The plane in wedges, from the target to two sides of the same box.
    along, widths = np.polynomial.legendre.leggauss(32)
    edge = np.ones_like(along)
    ends = (reach + 0.5) * np.hstack([[edge, along], [along, edge]])
    vectors, rises = band.steps @ ends, per_cell @ ends
    square = (vectors**2).sum(axis=0)
    areas = np.tile(widths, 2) * (reach + 0.5) ** 2 * abs(np.linalg.det(band.steps))
    plane = 2 * (line_attraction(square, rises) * areas) @ vectors.T
    return np.moveaxis(plane - stairs, -1, 0)
