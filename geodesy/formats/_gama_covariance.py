"""Gama's <cov-mat>: the upper band of a covariance matrix, row by row."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..earth import Array, InputError
from ._xml import Element


def covariance_blocks(cluster: Element, owners: Sequence[int]) -> list[tuple[slice, Array]]:
    """A cluster's matrix as independent blocks, which keep the values of one owner together."""
    matrices = [child for child in cluster.children if child.tag == "cov-mat"]
    if len(matrices) != 1:
        raise cluster.bad("cov-mat")
    element, count = matrices[0], len(owners)
    band, numbers = element.number("band"), element.numbers("text")
    if element.number("dim") != count:
        raise element.bad("dim")
    widths = [int(min(band + 1, count - row)) for row in range(count)]
    if band < 0 or band % 1 or sum(widths) != len(numbers):
        raise element.bad("band")
    blocks, rows, taken, reach = [], [], 0, 0
    for row, width in enumerate(widths):
        values = numbers[taken : taken + width]
        while values and not values[-1]:
            values.pop()
        rows.append(values)
        taken, reach = taken + width, max(reach, row + len(values) - 1)
        if reach <= row and (row + 1 == count or owners[row + 1] != owners[row]):
            blocks.append((slice(row + 1 - len(rows), row + 1), _symmetric(rows, element)))
            rows = []
    return blocks


def _symmetric(rows: list[list[float]], element: Element) -> Array:
    matrix = np.zeros((len(rows), len(rows)))
    for row, values in enumerate(rows):
        matrix[row, row : row + len(values)] = matrix[row : row + len(values), row] = values
    try:
        np.linalg.cholesky(matrix)
    except np.linalg.LinAlgError:
        raise InputError(
            "Line {line}: the covariance matrix is not positive definite.", line=element.line
        ) from None
    return matrix


def errors_and_correlations(covariance: Array) -> tuple[list[float], Array | None]:
    """None stands for values that are independent."""
    errors = np.sqrt(np.diag(covariance))
    is_diagonal = np.count_nonzero(covariance) == errors.size
    return errors.tolist(), None if is_diagonal else covariance / np.outer(errors, errors)
