"""The columns ``corr_group`` and ``corr``, from and to a matrix."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..earth import Array, InputError
from ._field_book import Record


def write_correlations(owners: Sequence[Record], matrix: Array, group: str) -> None:
    """``owners`` holds the record of each of the matrix's rows, in the order of the table."""
    for record in owners:
        record.update(corr_group=group, corr="")
    for place, record in enumerate(owners):
        earlier = " ".join(f"{value + 0.0:.12g}" for value in matrix[place, :place].tolist())
        record["corr"] = f"{record['corr']} {earlier}".strip()


def read_correlations(records: Sequence[Record], count: int) -> Array:
    """The matrix of one group, whose records hold ``count`` values."""
    words = " ".join(record.get("corr", "") for record in records).split()
    lower = np.zeros((count, count))
    try:
        lower[np.tril_indices(count, -1)] = np.array(words, float).reshape(count * (count - 1) // 2)
    except ValueError:
        raise InputError(
            "The correlations of group “{group}” do not fit its values. Was one of its rows removed?",
            group=records[0]["corr_group"],
        ) from None
    return lower + lower.T + np.eye(count)
