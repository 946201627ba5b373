"""The observation table: one row per sight, in metres and radians."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..earth import Array

TEXTS = ("station", "target", "setup", "backsight", "az_type", "corr_group", "corr")
ANGLES = ("direction", "angle", "azimuth", "zenith")
ANGLE_ERRORS = ("dir_sd", "angle_sd", "az_sd", "zenith_sd")
VECTORS = ("vec_e", "vec_n", "vec_h")
BASELINES = ("vec_x", "vec_y", "vec_z")
# Stored correlations follow this order, so new columns go last.
MEASURED = (*ANGLES, "slope_dist", "horiz_dist", "height_dif", *VECTORS, *BASELINES)
LENGTH_ERRORS = ("dist_sd", "dh_sd", *(f"{name}_sd" for name in (*VECTORS, *BASELINES)))
LENGTHS = (*MEASURED[len(ANGLES) :], "inst_h", "target_h", "backs_h", "length", *LENGTH_ERRORS)
PLUMB = "plumb"  # 1: the target hangs in the station's plumb line

_VERTICAL = 2e-6  # radians
_VERTICAL_WITHOUT_DIRECTION = 5e-5
_LEAST_OFFSET = 0.002  # metres from the plumb line, for a direction to mean anything


@dataclass(frozen=True)
class Observations:
    """Columns by name. One that is absent reads as NaN, or as empty text."""

    columns: dict[str, Array]

    @classmethod
    def of(
        cls, records: Sequence[dict[str, Any]], wanted: Iterable[str] | None = None
    ) -> Observations:
        """The table of these rows, with all their columns or only the ``wanted`` ones."""
        names = {"station", "target"}.union(*records)
        columns = {}
        for name in names if wanted is None else names.intersection(wanted):
            blank, kind = ("", object) if name in TEXTS else (np.nan, float)
            columns[name] = np.array([record.get(name, blank) for record in records], kind)
        return cls(columns)

    def __len__(self) -> int:
        return len(self.columns["station"])

    def __getitem__(self, name: str) -> Array:
        if name in self.columns:
            return self.columns[name]
        return np.full(len(self), "", object) if name in TEXTS else np.full(len(self), np.nan)

    def has(self, name: str) -> Array:
        return np.isfinite(self[name])

    def only(self, rows: Array) -> Observations:
        """The rows of a mask. Their groups lose the correlations with the other rows."""
        counts = np.sum([self.has(name) for name in MEASURED], axis=0)
        texts = self["corr"].copy()
        for group in set(self["corr_group"][~rows]) - {""}:
            members = np.flatnonzero(self["corr_group"] == group)
            kept = np.repeat(rows[members], counts[members])
            words = np.array(" ".join(texts[members]).split())
            later, earlier = np.tril_indices(kept.size, -1)
            if words.size == later.size:
                texts[members] = ""
                texts[members[rows[members]][:1]] = " ".join(words[kept[later] & kept[earlier]])
        columns = {**self.columns, "corr": texts}
        return Observations({name: columns[name][rows] for name in self.columns})

    def height_of(self, name: str) -> Array:
        """Of the instrument or a target: 0 where none is given."""
        return np.nan_to_num(self[name])

    @cached_property
    def is_plumb(self) -> Array:
        """The rows whose target is in the station's plumb line: by a wire, or a vertical sight."""
        lean = np.abs(np.sin(self["zenith"]))
        is_aimed = self.has("direction") | self.has("angle") | self.has("azimuth")
        limit = np.where(is_aimed, _VERTICAL, _VERTICAL_WITHOUT_DIRECTION)
        is_close = (lean < 0.01) & (lean * self["slope_dist"] < _LEAST_OFFSET)
        return (self[PLUMB] == 1) | (lean < limit) | is_close

    @property
    def has_vector(self) -> Array:
        """The rows with a vector in plan or a baseline, which give a bearing and a length."""
        return self.has("vec_e") | self.has("vec_x")

    @property
    def second_face(self) -> Array:
        return self["zenith"] % math.tau > math.pi

    def in_first_face(self) -> Observations:
        turned = self.second_face
        return Observations(
            {
                **self.columns,
                "zenith": np.where(turned, -self["zenith"], self["zenith"]) % math.tau,
                "direction": (self["direction"] + math.pi * turned) % math.tau,
                "azimuth": (self["azimuth"] + math.pi * turned) % math.tau,
            }
        )
