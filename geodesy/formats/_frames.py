"""A field book's coordinates along the axes of its CRS, which may point south or west."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..earth import InputError, ReferenceSystem, wrap_angle
from ..survey import MEASURED
from ._correlations import read_correlations, write_correlations
from ._field_book import FieldBook, Origin, Record

Bounds = tuple[float, float, float, float]
"""West, south, east and north, in degrees."""

_POINTING = {"e": (1, 0), "w": (-1, 0), "n": (0, 1), "s": (0, -1)}
_MARGIN = 2.0  # degrees by which a survey may lie outside its CRS's area
_RADII = (6.34e6, 6.40e6)
_HIGHEST = 1e4
_COORDINATES = ("east", "north", "height")
_PRIORS = ("prior_e", "prior_n", "prior_h")


def place_in_crs(book: FieldBook, crs: ReferenceSystem, area: Bounds | None) -> None:
    """Make ``east`` and ``north`` the layer's x and y, with vectors, errors and bearings."""
    if book.axes and _is_geocentric(book):
        _project(book, crs)
        return
    axes = _axes_of(crs)
    if axes == "en" and "krovak" not in crs.wkt.lower():
        return
    # Instruments in such countries keep the westing as their east and the southing as their north.
    readings = ["en", "ws"] if book.axes else [axes, "en", "ws", "sw"]
    placed = [point for point in book.points.values() if "east" in point and "north" in point]
    chosen = readings[0]
    if placed and area:
        middle = np.median([[point["east"], point["north"]] for point in placed], axis=0)
        fitting = [one for one in readings if _lies_in(crs, _turn(one, axes) @ middle, area)]
        chosen = (fitting or readings)[0]
        if not fitting:
            book.remarks.append(
                InputError(
                    "The points lie outside the area of {crs}. Check the CRS, and the order and "
                    "signs of the coordinates.",
                    crs=crs.name,
                )
            )
        elif chosen != readings[0]:
            book.remarks.append(
                InputError(
                    "As written, the points lie outside the area of {crs}. They are read with the "
                    "order and signs that put them inside: check them.",
                    crs=crs.name,
                )
            )
    _relabel(book, _turn(chosen, axes))
    if ("s" in chosen) != ("s" in axes):  # bearings count from the axis along the meridian
        for sight in book.sights:
            if "azimuth" in sight and sight.get("az_type") in ("grid", "assumed"):
                sight["azimuth"] = (sight["azimuth"] + math.pi) % math.tau


def _axes_of(crs: ReferenceSystem) -> str:
    """Where a layer's x and y point. A polar grid's two “south” are its east and north."""
    words = re.findall(r'axis\["[^"]*",\s*(north|south|east|west)', crs.wkt.lower())
    axes = "".join(word[0] for word in words[:2])
    return axes if axes in ("sw", "ws", "wn", "nw", "es", "se") else "en"


def _turn(source: str, target: str) -> np.ndarray:
    """From coordinates along one pair of axes to those along another."""
    old, new = (np.array([_POINTING[letter] for letter in axes]) for axes in (source, target))
    return new @ old.T


def _lies_in(crs: ReferenceSystem, metres: np.ndarray, area: Bounds) -> bool:
    longitude, latitude = crs.to_greenwich(*(metres / crs.unit))
    west, south, east, north = area
    aside = np.degrees(abs(wrap_angle(longitude - np.radians(west + east) / 2)))
    is_level = south - _MARGIN <= np.degrees(latitude) <= north + _MARGIN
    return bool(is_level and aside <= abs(east - west) / 2 + _MARGIN)


def _relabel(book: FieldBook, turn: np.ndarray) -> None:
    if (turn == np.eye(2)).all():
        return
    points = list(book.points.values())
    _turn_correlations(points, _PRIORS, _PRIORS[:2], turn)
    _turn_correlations(book.sights, MEASURED, ("vec_e", "vec_n"), turn)
    for records, names, matrix in (
        (points, _COORDINATES[:2], turn),
        (points, _PRIORS[:2], abs(turn)),
        (book.sights, ("vec_e", "vec_n"), turn),
        (book.sights, ("vec_e_sd", "vec_n_sd"), abs(turn)),
    ):
        moves = _moves(names, matrix)
        for record in records:
            old = {name: record.pop(name) for name in names if name in record}
            record.update({moves[name][0]: moves[name][1] * old[name] for name in old})


def _moves(names: Sequence[str], turn: np.ndarray) -> dict[str, tuple[str, int]]:
    """For each of two columns, the one that it becomes and its sign there."""
    return {names[old]: (names[new], int(turn[new, old])) for new, old in zip(*np.nonzero(turn))}


def _turn_correlations(
    records: list[Record], columns: Sequence[str], pair: Sequence[str], turn: np.ndarray
) -> None:
    groups, moves = defaultdict(list), _moves(pair, turn)
    for record in records:
        if record.get("corr_group"):
            groups[record["corr_group"]].append(record)
    for group, members in groups.items():
        slots = [
            (row, *moves.get(name, (name, 1)))
            for row, record in enumerate(members)
            for name in columns
            if name in record
        ]
        places = [(row, columns.index(name)) for row, name, _ in slots]
        order = sorted(range(len(slots)), key=places.__getitem__)
        signs = [sign for _, _, sign in slots]
        matrix = read_correlations(members, len(slots)) * np.outer(signs, signs)
        write_correlations([members[row] for row, _, _ in slots], matrix[order][:, order], group)


def _complete(book: FieldBook) -> list[Record]:
    return [point for point in book.points.values() if point.keys() >= set(_COORDINATES)]


def _is_geocentric(book: FieldBook) -> bool:
    given = np.array([[point[axis] for axis in _COORDINATES] for point in _complete(book)])
    if not given.size:
        return False
    radius = np.median(np.linalg.norm(given, axis=1))
    return bool(_RADII[0] < radius < _RADII[1] and np.median(np.abs(given[:, 2])) > _HIGHEST)


def _project(book: FieldBook, crs: ReferenceSystem) -> None:
    """Earth-centred points become the CRS's, and their vectors baselines."""
    is_partial = any(
        point.get("fixed") in ("en", "h") or point.keys() & set(_PRIORS)
        for point in book.points.values()
    )
    others = set(MEASURED) - {"vec_e", "vec_n", "vec_h", "slope_dist"}
    if is_partial or any(
        sight.keys() & others or ("vec_e" in sight) != ("vec_h" in sight) for sight in book.sights
    ):
        raise InputError(
            "Earth-centred coordinates go into a CRS only with whole points, vectors and slope "
            "distances. Leave the CRS empty, and adjust the file in a flat frame."
        )
    _relabel(book, _turn("en", book.axes))
    for sight in book.sights:
        for old, new in zip("enh", "xyz"):
            for suffix in ("", "_sd") if f"vec_{old}" in sight else ():
                sight[f"vec_{new}{suffix}"] = sight.pop(f"vec_{old}{suffix}")
    points = _complete(book)
    given = np.array([[point[axis] for axis in _COORDINATES] for point in points])
    for point in book.points.values():
        for key in (*_COORDINATES, "origin", "height_origin"):
            point.pop(key, None)
    longitude, latitude, height = crs.ellipsoid.from_geocentric(given)
    x, y = crs.from_geographic(longitude, latitude)
    meridian = crs.to_greenwich(x, y)[0] - crs.to_geographic(x, y)[0]
    x, y = crs.from_geographic(wrap_angle(longitude - meridian), latitude)
    for point, values in zip(
        points, np.column_stack([x * crs.unit, y * crs.unit, height]).tolist()
    ):
        point.update(zip(_COORDINATES, values), h_type="ellipsoidal")
        point.update(origin=Origin.GIVEN, height_origin=Origin.GIVEN)
    book.remarks.append(
        InputError(
            "The coordinates are Earth-centred. They are taken to be on the datum of {crs}, and "
            "become its grid coordinates with ellipsoidal heights.",
            crs=crs.name,
        )
    )
