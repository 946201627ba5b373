"""The curved plumb line between a station and the geoid (Hunziker 1960)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..earth import (
    ARCSECOND,
    Array,
    Deflection,
    Ellipsoid,
    InputError,
    Progress,
    Sight,
    no_progress,
    where_known,
)
from ._model import MassModel
from ._points import deflections_at_points

MOST_LEVELS = 2_000_000


def normal_curvature(latitude: Array, height: Array) -> Deflection:
    """How much farther north the zenith of normal gravity leans at a height than on the geoid.

        ξ(H) − ξ(0) = 0.000171″ H sin 2φ

    H is in metres and the result in radians. η does not change.
    """
    xi = 0.000171 * ARCSECOND * height * np.sin(2 * latitude)
    return Deflection(xi, where_known(np.zeros_like(xi), xi))


@dataclass(frozen=True)
class PlumbLine:
    """Deflections at levels from the station (first) to the geoid (last)."""

    heights: Array
    deflection: Deflection

    @property
    def offsets(self) -> Array:
        """Metres north and east (first axis) from the straight plumb direction, at each level.

            q(h) = (H − h) Λ(H) − ∫ₕᴴ Λ dt        (Hunziker 1960, who has h = 0)

        Λ is ξ or η in radians and H the station's height. The integral is by trapezoids.
        """
        components = np.array([self.deflection.xi, self.deflection.eta])
        bend = components[:, :1] - components
        steps = (bend[:, 1:] + bend[:, :-1]) / 2 * -np.diff(self.heights)
        at_station = where_known(np.zeros((2, 1)), components[:, :1])
        return np.hstack([at_station, np.cumsum(steps, axis=1)])

    @property
    def arc_offset(self) -> Array:
        """The offset on the geoid if the line were a circular arc, which fails in mountains.

        q = H (Λ(H) − Λ(0)) / 2        (Hunziker 1960)
        """
        curvature = self.deflection[0] - self.deflection[-1]
        return self.heights[0] * np.array([curvature.xi, curvature.eta]) / 2


def trace_plumb_lines(
    model: MassModel,
    radius: float,
    x: Array,
    y: Array,
    height: Array,
    step: float,
    with_normal_curvature: bool,
    progress: Progress = no_progress,
) -> list[PlumbLine]:
    """A line for each station, with levels at the multiples of ``step``; NaN for a NaN height."""
    if np.nansum(np.abs(height)) / step > MOST_LEVELS:
        raise InputError(
            "That makes more than {limit} levels. Widen the step or take fewer stations.",
            limit=MOST_LEVELS,
        )
    levels = [
        np.append(top, np.arange(0, abs(top), step)[::-1] * np.sign(top) + 0.0)  # never −0
        if np.isfinite(top)
        else [top]
        for top in height
    ]
    counts, heights = [len(line) for line in levels], np.concatenate(levels)
    x, y = np.repeat([np.where(np.isnan(height), np.nan, x), y], counts, axis=1)
    model = replace(model, radius=radius)
    deflection = deflections_at_points(model, x, y, heights, progress=progress).deflection
    if with_normal_curvature:
        deflection += normal_curvature(model.dem.crs.to_geographic(x, y)[1], heights)
    parts = np.split(np.arange(heights.size), np.cumsum(counts)[:-1])
    return [PlumbLine(heights[part], deflection[part]) for part in parts]


def length_corrections(
    ellipsoid: Ellipsoid, places: Array, heights: Array, offsets: Array, sides: Array
) -> tuple[Array, Array, Array]:
    """Each side's level length at its mean height, and what to add to get it on the geoid.

        for height: −S H / R,    for curvature: −(q₁ + q₂)

    Metres. S is the length on the geoid, H the mean height, and q each end's offset
    towards the other.

    The two corrections are for height and for the plumb lines' curvature. ``places`` lie on the
    ellipsoid, ``offsets`` are north and east on the geoid, and ``sides`` has the rows start and end.
    """
    forward, backward = (Sight.between(ellipsoid, *places[ends]) for ends in (sides, sides[::-1]))
    latitude = ellipsoid.from_geocentric(places[sides].mean(axis=0))[1]
    radius = ellipsoid.radius_towards(latitude, forward.azimuth)
    on_geoid = 2 * radius * np.arcsin(forward.distance / (2 * radius))
    for_height = -on_geoid * heights[sides].mean(axis=0) / radius
    towards_each_other = [
        offsets[0, end] * np.cos(sight.azimuth) + offsets[1, end] * np.sin(sight.azimuth)
        for end, sight in zip(sides, (forward, backward))
    ]
    return on_geoid - for_height, for_height, -np.sum(towards_each_other, axis=0)
