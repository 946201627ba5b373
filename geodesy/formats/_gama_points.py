"""Gama's points: which are held, adjusted or passive, and their observed coordinates."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from ..earth import Array, InputError
from ._correlations import write_correlations
from ._field_book import SAME_PLACE, FieldBook, Origin
from ._gama_covariance import covariance_blocks, errors_and_correlations
from ._xml import Element

MILLIMETRE = 1e-3
Axes = dict[str, tuple[str, int]]
"""For each of x, y and z, the column that it becomes and its sign there."""

_COLUMNS = ("east", "north", "height")
_LETTERS = re.compile(r"(xy|XY)?[zZ]?")


class _Observed(NamedTuple):
    """Coordinates that are correlated with no others. A key is a point's id and a column."""

    keys: list[tuple[str, str]]
    values: Array
    covariance: Array


class GamaPoints:
    """The points of all sections, read before any observation, since they may stand after it."""

    def __init__(self, book: FieldBook, axes: Axes, elements: list[Element]) -> None:
        self._book, self._axes = book, axes
        self.in_plan: set[str] = set()
        """The points whose position is held or adjusted."""
        self.in_height: set[str] = set()
        clusters = [element for element in elements if element.tag == "coordinates"]
        for element in elements:
            if element.tag == "point":
                self._declare(element)
                self._place(element)
            elif element.tag == "coordinates":
                for point in _points_of(element):
                    self._declare(point)
        self._rows = {name: row for row, name in enumerate(book.points)}
        for blocks in _overlapping([block for one in clusters for block in self._observed(one)]):
            self._weigh(blocks)

    def _declare(self, element: Element) -> None:
        name, given = element.word("id"), element.attributes
        if bool(given.get("x")) != bool(given.get("y")):
            raise element.bad("y" if given.get("x") else "x")
        point = self._book.points.setdefault(name, {"fixed": "", "datum": ""})
        for attribute, column in (("fix", "fixed"), ("adj", "datum")):
            if not (letters := given.get(attribute)):
                continue
            marked = letters.upper() if attribute == "fix" else letters
            if not _LETTERS.fullmatch(marked):
                raise element.bad(attribute)
            flags = point[column]
            point[column] = "en" * ("X" in marked or "e" in flags)
            point[column] += "h" * ("Z" in marked or "h" in flags)
            if "x" in letters.lower():
                self.in_plan.add(name)
            if "z" in letters.lower():
                self.in_height.add(name)

    def _coordinates(self, element: Element) -> dict[str, float]:
        return {
            column: sign * element.number(axis)
            for axis, (column, sign) in self._axes.items()
            if element.attributes.get(axis)
        }

    def _place(self, element: Element) -> None:
        self._book.place(
            element.word("id"), Origin.GIVEN, element.line, **self._coordinates(element)
        )

    def _observed(self, cluster: Element) -> list[_Observed]:
        keys, owners = [], []
        values: list[float] = []
        for owner, point in enumerate(_points_of(cluster)):
            if not (coordinates := self._coordinates(point)):
                raise point.bad("x")
            keys += [(point.word("id"), column) for column in coordinates]
            values += coordinates.values()
            owners += [owner] * len(coordinates)
        signs = dict(self._axes.values())
        scales = MILLIMETRE * np.array([signs[column] for _, column in keys])
        return [
            _Observed(keys[at], np.array(values[at]), matrix * np.outer(scales[at], scales[at]))
            for at, matrix in covariance_blocks(cluster, owners)
        ]

    def _weigh(self, blocks: list[_Observed]) -> None:
        """One weighted value for each coordinate: x = (Σ AᵀPA)⁻¹ Σ AᵀPl, with that covariance."""
        points = self._book.points
        blocks = [self._without_passive(block) for block in blocks]
        keys = [key for block in blocks for key in block.keys]
        start = dict(zip(keys, (value for block in blocks for value in block.values.tolist())))
        held = {
            (name, column): points[name].get(column, value)
            for (name, column), value in start.items()
            if column[0] in points[name]["fixed"]
        }
        self._remark(keys, start, held)
        start |= held
        free = [key for key in start if key not in held]
        free.sort(key=lambda key: (self._rows[key[0]], _COLUMNS.index(key[1])))
        if free:
            normal, right = np.zeros((len(free), len(free))), np.zeros(len(free))
            places = {key: place for place, key in enumerate(free)}
            for block in filter(lambda block: block.keys, blocks):
                columns = np.array([places.get(key, -1) for key in block.keys])
                design = (columns[:, None] == np.arange(len(free))).astype(float)
                weighted = np.linalg.solve(block.covariance, design).T
                normal += weighted @ design
                right += weighted @ (block.values - [start[key] for key in block.keys])
            covariance = np.linalg.inv(normal)
            errors, correlations = errors_and_correlations(covariance)
            for key, shift, error in zip(free, (covariance @ right).tolist(), errors):
                start[key] += shift
                points[key[0]][f"prior_{key[1][0]}"] = error
            if correlations is not None:
                owners = [points[name] for name, _ in free]
                write_correlations(owners, correlations, f"point {free[0][0]}")
        for (name, column), value in start.items():
            origin = "height_origin" if column == "height" else "origin"
            points[name].update({column: value, origin: Origin.GIVEN})

    def _without_passive(self, block: _Observed) -> _Observed:
        kept = []
        for place, (name, column) in enumerate(block.keys):
            if name in (self.in_height if column == "height" else self.in_plan):
                kept.append(place)
                continue
            self._book.points[name].setdefault(column, float(block.values[place]))
            if column != "north":
                self._book.remarks.append(
                    InputError(
                        "{name} has neither “fix” nor “adj” for {axes}. As in Gama, these observed "
                        "coordinates are left out.",
                        name=name,
                        axes="z" if column == "height" else "xy",
                    )
                )
        keys = [block.keys[place] for place in kept]
        return _Observed(keys, block.values[kept], block.covariance[kept][:, kept])

    def _remark(
        self,
        keys: list[tuple[str, str]],
        observed: dict[tuple[str, str], float],
        held: dict[tuple[str, str], float],
    ) -> None:
        for name in dict.fromkeys(key[0] for key, count in Counter(keys).items() if count > 1):
            self._book.remarks.append(
                InputError(
                    "The coordinates of {name} are observed more than once. They become their "
                    "weighted mean, whose residuals do not count in σ0.",
                    name=name,
                )
            )
        apart = (key[0] for key in held if abs(held[key] - observed[key]) > SAME_PLACE)
        for name in dict.fromkeys(apart):
            self._book.remarks.append(
                InputError("{name} is held, so its observed coordinates do not move it.", name=name)
            )


def _points_of(cluster: Element) -> list[Element]:
    return [child for child in cluster.children if child.tag == "point"]


def _overlapping(blocks: list[_Observed]) -> list[list[_Observed]]:
    """The blocks in groups that share no point."""
    by_point = defaultdict(list)
    for index, block in enumerate(blocks):
        for name, _ in block.keys:
            by_point[name].append(index)
    groups, seen = [], set()
    for first in range(len(blocks)):
        group, waiting = [], [first]
        while waiting:
            if (index := waiting.pop()) not in seen:
                seen.add(index)
                group.append(blocks[index])
                waiting += [other for name, _ in group[-1].keys for other in by_point.pop(name, [])]
        groups.append(group)
    return [group for group in groups if group]
