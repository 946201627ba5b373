"""Given heights of both kinds, brought into the one that a job is computed in."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..earth import Array
from ._geoid_tie import GeoidTie
from ._observations import Observations
from ._survey import Survey

_NOTABLE_CLIMB = 100.0  # metres; the orthometric correction is then a centimetre in mountains


@dataclass(frozen=True)
class JobHeights:
    """A survey as given, and the kinds of its heights.

    The job is computed in levelled heights if ``levelled``, else above the layer's ellipsoid.
    """

    survey: Survey
    levelled: bool
    is_levelled: Array  # for each point's given height
    uses_vectors: bool

    @property
    def converted(self) -> Array:
        """As in ``GeoidTie``."""
        return (self.is_levelled * 1.0 - self.levelled) * self._has_height

    @property
    def _has_height(self) -> Array:
        return np.isfinite(self.survey.coordinates[:, 2])

    @property
    def has_gnss(self) -> bool:
        return self.uses_vectors or bool((self._has_height & ~self.is_levelled).any())

    @property
    def vectors_meet_levelling(self) -> bool:
        has_levelling = self.levelled or bool(self.survey.observations.has("height_dif").any())
        return self.uses_vectors and has_levelling

    @property
    def is_mixed(self) -> bool:
        """Whether it cannot be computed at all without a geoid."""
        return bool(self.converted.any()) or self.vectors_meet_levelling

    def measured_kinds(self, sights_are_ellipsoidal: bool) -> tuple[bool, bool]:
        """Whether ellipsoidal and whether levelled differences are observed without the geoid.

        Sights follow the level surface, unless deflections from another source reduce them.
        """
        sights, levelling = map(self.survey.observations.has, ("zenith", "height_dif"))
        has_sights = bool((sights & ~levelling).any())
        return (
            self.uses_vectors or (has_sights and sights_are_ellipsoidal),
            bool(levelling.any()) or (has_sights and not sights_are_ellipsoidal),
        )

    def in_one_kind(self, frame: Array, geoid: GeoidTie | None) -> Survey:
        """``frame`` is what each point's GNSS height gains on the layer's ellipsoid, in metres."""
        survey, table = self.survey, self.survey.observations
        gains = frame * ~self.is_levelled + (geoid.converted * geoid.heights if geoid else 0)
        rises = table["vec_h"] + frame[survey.target] - frame[survey.station]
        return replace(
            survey,
            coordinates=survey.coordinates + np.outer(gains, [0, 0, 1]),
            observations=Observations({**table.columns, "vec_h": rises}),
            geoid=geoid,
        )

    def notable_climb(self, heights: Array) -> float | None:
        """The range of height that levelled lines span, if gravity matters to them."""
        survey = self.survey
        rows = survey.observations.has("height_dif")
        spanned = np.append(heights[survey.station[rows]], heights[survey.target[rows]])
        spanned = spanned[np.isfinite(spanned)]
        climb = float(np.ptp(spanned)) if spanned.size else 0.0
        return climb if climb > _NOTABLE_CLIMB else None
