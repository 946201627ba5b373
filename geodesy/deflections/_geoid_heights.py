"""Heights of the geoid or the quasigeoid above a datum's ellipsoid."""

from __future__ import annotations

import enum
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..earth import (
    ARCSECOND,
    Array,
    Deflection,
    FrameChange,
    Progress,
    ReferenceSystem,
    change_of_frame,
    where_known,
)
from ..rasters import Raster, bicubic, bilinear
from ._control import ControlCorrection, ControlResiduals, surface_deviation
from ._datums import WGS84_DEGREES

GLOBAL_GEOID_OFFSET = 0.3
"""Metres by which a national height datum typically lies off a global geoid."""

_NATIONAL_GEOID_OFFSET = 0.03
_NATIONAL_GEOID_BUDGET = np.array([0.0, 0.1, 0.2, 0.0]) * ARCSECOND
_VERTICAL_SHARE = 1 / 3  # of a transformation's stated accuracy, which is a bound in space
_UNKNOWN_ACCURACY = 2.0


class GeoidKind(enum.Enum):
    """The surface that levelled heights count from, in the order of the dialog's choices."""

    GEOID = 0
    """For orthometric heights."""
    QUASIGEOID = 1
    """For normal heights."""


@dataclass(frozen=True)
class GeoidHeights:
    """h = H + ``height``, in metres above the ellipsoid of the stations' datum. NaN is unknown."""

    height: Array
    deviation: Array
    """Of the absolute value, against the national height datum."""
    slope_deviation: Array
    """Radians: over a few kilometres a difference errs by this times the distance."""
    tilt: Deflection
    """By how much the datum's rotation makes the surface's slope differ from ξ and η."""


@dataclass(frozen=True)
class UnaidedGeoid:
    """Before any control: metres above the ellipsoid of ``frame``, at places in ``crs``."""

    crs: ReferenceSystem
    x: Array
    y: Array
    frame: ReferenceSystem
    height: Array
    budget: Array  # of its slopes, a row of radians for each of the correlation lengths
    offset: float  # the standard deviation of the height datum against it

    def above(self, target: ReferenceSystem) -> tuple[Array, FrameChange]:
        """The heights above another ellipsoid, and how that lies against the frame's."""
        x, y = self.crs.to_system(target, self.x, self.y)
        change = change_of_frame(target, self.frame, x, y)
        return self.height - change.height_change(*target.to_greenwich(x, y)), change

    def residuals(self, observed: Array, errors: Array, frame: ReferenceSystem) -> ControlResiduals:
        """At benchmarks, where ``observed`` is h − H, with h above that frame's ellipsoid."""
        nothing = np.full((2, observed.size), np.nan)
        values, deviations = (
            np.vstack([nothing, row]) for row in (observed - self.above(frame)[0], errors)
        )
        return ControlResiduals(*self._on_wgs84(), values, deviations, self.budget)

    def corrected(
        self,
        control: ControlCorrection | None,
        benchmark_frame: ReferenceSystem | None,
        progress: Progress,
    ) -> GeoidHeights:
        """On the places' own datum. Benchmarks settle the height datum, and the link to their frame."""
        height, change = self.above(self.crs)
        deviation = np.hypot(self.offset, surface_deviation(self.budget))
        slope, link = np.linalg.norm(self.budget[1:], axis=0), change
        if control:
            correction = control.at(*self._on_wgs84(), self.budget, progress)
            errors = correction.errors.deviation
            height, slope = (
                height + correction.geoid,
                np.hypot(errors.xi, errors.eta) / math.sqrt(2),
            )
            if control.benchmark_count and benchmark_frame:
                deviation = correction.geoid_deviation
                link = change_of_frame(self.crs, benchmark_frame, self.x, self.y)
        accuracy = _UNKNOWN_ACCURACY if math.isnan(link.accuracy) else link.accuracy
        return GeoidHeights(
            height,
            where_known(np.hypot(deviation, _VERTICAL_SHARE * accuracy), height),
            where_known(slope, height),
            change_of_frame(self.crs, WGS84_DEGREES, self.x, self.y).tilt(
                *self.crs.to_greenwich(self.x, self.y)
            ),
        )

    def _on_wgs84(self) -> tuple[Array, Array]:
        return WGS84_DEGREES.to_geographic(*self.crs.to_system(WGS84_DEGREES, self.x, self.y))


@dataclass(frozen=True)
class NationalGeoid:
    """A raster of metres above the ellipsoid of ``frame``, which need not be its own CRS's."""

    raster: Raster
    frame: ReferenceSystem

    def heights(self, crs: ReferenceSystem, x: Array, y: Array, poll: Callable[[], None]) -> Array:
        """Above the frame's ellipsoid: bicubic, and bilinear near an edge or a void."""
        rows, columns = self.raster.positions(*crs.to_system(self.raster.crs, x, y))
        heights = bicubic(self.raster, rows, columns, poll)
        return np.where(np.isnan(heights), bilinear(self.raster, rows, columns, poll), heights)

    def at(
        self, crs: ReferenceSystem, x: Array, y: Array, poll: Callable[[], None]
    ) -> UnaidedGeoid:
        """With the errors that a good national model has."""
        budget = np.repeat(_NATIONAL_GEOID_BUDGET[:, None], x.size, axis=1)
        heights = self.heights(crs, x, y, poll)
        return UnaidedGeoid(crs, x, y, self.frame, heights, budget, _NATIONAL_GEOID_OFFSET)
