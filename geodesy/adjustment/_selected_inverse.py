"""Chosen entries of the inverse of a sparse symmetric matrix, from its factor (Takahashi 1973).

The inverse's entries on the pattern of L follow from those of later columns on the same pattern.
Columns of like structure go together as dense blocks, from the root of the elimination tree down.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..earth import Array


def selected_inverse(factor: Any, pattern: Any, poll: Callable[[], None]) -> Any:
    """The inverse's entries on a symmetric pattern that includes the matrix's own.

    ``factor`` is SuperLU's, made with diagonal pivots, so that U is D Lᵀ.
    """
    from scipy import sparse
    from scipy.linalg import lapack

    order = np.argsort(factor.perm_c)
    wanted = sparse.tril(pattern.tocsr()[order][:, order], format="csc").astype(float)
    wanted.sort_indices()
    lower, pivots = factor.L.tocsc(), factor.U.diagonal()
    wanted_columns, lower_columns = (
        np.repeat(np.arange(order.size), np.diff(part.indptr)) for part in (wanted, lower)
    )
    starts, structures = _supernodes(wanted, poll)
    node_of = np.repeat(np.arange(len(structures)), np.diff(starts))
    children: list[list[int]] = [[] for _ in range(len(structures) + 1)]
    for node, (rows, width) in enumerate(zip(structures, np.diff(starts))):
        children[node_of[rows[width]] if rows.size > width else -1].append(node)

    waiting = [(node, np.zeros(0, int), np.zeros((0, 0))) for node in children[-1]]
    while waiting:
        poll()
        node, parent_rows, parent_front = waiting.pop()
        rows, start, end = structures[node], starts[node], starts[node + 1]
        width, entries = end - start, slice(lower.indptr[start], lower.indptr[end])
        block = np.zeros((rows.size, width))
        block[rows.searchsorted(lower.indices[entries]), lower_columns[entries] - start] = (
            lower.data[entries]
        )
        inverse = lapack.dtrtri(block[:width], lower=True)[0]
        below, places = block[width:] @ inverse, parent_rows.searchsorted(rows[width:])
        front = np.empty((rows.size, rows.size))
        front[width:, width:] = inherited = parent_front.take(places, 0).take(places, 1)
        front[width:, :width] = coupling = -inherited @ below
        front[:width, width:] = coupling.T
        front[:width, :width] = inverse.T / pivots[start:end] @ inverse - below.T @ coupling
        entries = slice(wanted.indptr[start], wanted.indptr[end])
        wanted.data[entries] = front[
            rows.searchsorted(wanted.indices[entries]), wanted_columns[entries] - start
        ]
        waiting += [(child, rows, front) for child in children[node]]
    whole = (wanted + sparse.tril(wanted, -1).T).tocsr()
    return whole[factor.perm_c][:, factor.perm_c]


def _union(own: Array, others: list[Array]) -> Array:
    """Of sorted rows. Within a run of like columns, the one before holds them all."""
    rows = others[0]
    if len(others) == 1 and (rows.take(rows.searchsorted(own), mode="clip") == own).all():
        return rows
    return np.unique(np.concatenate([own, *others]))


def _supernodes(lower: Any, poll: Callable[[], None]) -> tuple[list[int], list[Array]]:
    """Where each run of like columns of L starts, and its rows. SuperLU's L omits exact zeros."""
    count = lower.shape[0]
    inherited: dict[int, list[Array]] = {}
    starts, structures, last = [], [], np.zeros(0, int)
    for column in range(count):
        if column % 1000 == 0:
            poll()
        rows = lower.indices[lower.indptr[column] : lower.indptr[column + 1]]
        if column in inherited:
            rows = _union(rows, inherited.pop(column))
        if rows.size > 1:
            inherited.setdefault(rows[1], []).append(rows[1:])
        if not (last.size == rows.size + 1 and last[1] == column):
            starts.append(column)
            structures.append(rows)
        last = rows
    return [*starts, count], structures
