"""What a grid holds and rests on: as tags of its file, and as fields of points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geodesy.earth import Deflection, ReferenceSystem
from ..framework import tr
from ..inputs import TERRAIN_PART, TOTAL, UNKNOWN_SOURCE, RasterSource
from ..outputs import Columns, Texts, component_columns, deflection_columns, source_columns

_CONTENT_TAG = "DEFLECTION"
_DATUM_TAG = "DEFLECTION_DATUM"
_SOURCE_TAG = "DEFLECTION_SOURCE"
_CORRELATION_TAG = "CORRELATION_LENGTH"


@dataclass
class Content:
    source: str
    """The value of the field defl_src."""
    radius: float | None = None
    datum: ReferenceSystem | None = None
    """Only a total has one, and only a total has errors."""
    correlation_length: float | None = None
    """Of the errors, in metres: one typical value for all cells."""

    @classmethod
    def of(cls, grid: RasterSource) -> Content:
        """Grids of version 0.1 name no source, but tell which part they hold."""
        kinds = {"total": TOTAL, "terrain part": TERRAIN_PART}
        kind = kinds.get(grid.tag(_CONTENT_TAG), UNKNOWN_SOURCE)
        stated, sampled = grid.tag(_SOURCE_TAG), f"sampled from {grid.name}"
        datum, length = grid.tag(_DATUM_TAG), grid.tag(_CORRELATION_TAG)
        return cls(
            f"{stated}, {sampled}" if stated else kind + sampled,
            datum=ReferenceSystem(datum) if datum else None,
            correlation_length=float(length) if length.isdecimal() else None,
        )

    @property
    def bands(self) -> tuple[str, ...]:
        return ("xi", "eta", "xi_sd", "eta_sd") if self.datum else ("xi", "eta")

    @property
    def tags(self) -> dict[str, object]:
        tags = {
            _CONTENT_TAG: "total" if self.datum else "terrain part",
            _SOURCE_TAG: self.source,
            _DATUM_TAG: self.datum and self.datum.definition,
            _CORRELATION_TAG: self.correlation_length and round(self.correlation_length),
            "RADIUS": self.radius and f"{self.radius:g}",
        }
        return {name: value for name, value in tags.items() if value is not None}

    @property
    def legend(self) -> str:
        if self.source.startswith(TERRAIN_PART):
            return tr("Deflection, terrain part")
        return tr("Deflection, total") if self.source.startswith(TOTAL) else tr("Deflection")

    def columns(self, deflection: Deflection, deviation: Deflection | None) -> Columns:
        """The fields of points that have these values from the grid."""
        known, columns = np.isfinite(deflection.size), deflection_columns(deflection)
        if deviation:
            columns |= component_columns(deviation, "sd")
            if self.correlation_length:
                columns["corr_len"] = np.where(known, self.correlation_length, np.nan)
        columns |= source_columns(self.source, deflection)
        if self.datum:
            columns["ref_datum"] = Texts(np.where(known, self.datum.datum_name, ""))
        return columns
