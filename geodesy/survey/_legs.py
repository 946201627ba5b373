"""Length and height difference of the lines between points: trigonometric heights (Brunner)."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..earth import Array, Deflection, refraction_correction, where_known, zenith_correction
from ._grid import Lines
from ._response import PROBE, Response, probes
from ._survey import Survey

_DISCORD, _DISCORD_PER_METRE = 0.02, 1e-4


class Legs(NamedTuple):
    """Means over all sights either way. Height differences run from start to end, mark to mark."""

    lines: Lines
    length: Array  # on the ellipsoid; NaN where no distance was measured
    level_length: Array  # at the leg's own height
    forward: Array
    backward: Array
    levelled: Array  # from the column of height differences
    geoid_rise: Array
    rises: Array  # the ellipsoidal height difference of each row of the observations
    discordant: Array  # true where the sights of a leg differ by more than errors explain

    @property
    def ellipsoidal(self) -> Array:
        """Reciprocal where it can be, which cancels refraction."""
        trigonometric = _mean_of_known(self.forward, self.backward)
        return np.where(np.isnan(trigonometric), self.levelled + self.geoid_rise, trigonometric)

    @property
    def levelling_gaps(self) -> Array:
        """Levelled minus trigonometric differences; NaN unless errors cannot explain them."""
        gaps = self.levelled + self.geoid_rise - _mean_of_known(self.forward, self.backward)
        allowed = _allowed(self.level_length, self.lines.radius)
        return np.where(np.abs(gaps) > allowed, gaps, np.nan)

    @property
    def best_ellipsoidal(self) -> Array:
        """From levelling where there is any, which is better than zenith angles."""
        return np.where(np.isnan(self.levelled), self.ellipsoidal, self.levelled + self.geoid_rise)


def measure_legs(
    survey: Survey,
    coordinates: Array,
    deflection: Deflection,
    pairs: Array,
    refraction: float,
    from_coordinates: bool = False,
) -> Legs:
    """Lengths and height differences of legs, in metres, from the sights along them.

        z′ = z + ε + k a / 2R                          (ε: Brunner 1973, eq. 1)
        r₂ sin γ = s sin z′,    r₂ cos γ = r₁ + s cos z′,    r₁ = R + h + i
        length = R γ,    Δh = r₂ − r₁ + i − t,    ΔN = −(ε₁ + ε₂) a / 2

    Derived here from the triangle of instrument, target and the Earth's centre, where its angle is
    γ. s is the slope distance, a the level one, and i and t are the heights of instrument and
    target. Without s, r₂ = r₁ sin z′ / sin(z′ − γ). Δh and ΔN are positive where the end is higher.

    ``pairs`` has the rows start and end. ``coordinates`` give azimuths and the height h above the
    ellipsoid, and lengths where none is measured or ``from_coordinates`` asks for them.
    """
    table, count = survey.observations, pairs.shape[1]
    known_heights = coordinates[np.isfinite(coordinates[:, 2]), 2]
    heights = np.nan_to_num(
        coordinates[:, 2], nan=known_heights.mean() if known_heights.size else 0.0
    )
    leg_of = {pair: leg for leg, pair in enumerate(zip(*pairs.tolist()))}
    ways = [
        np.array([leg_of.get(pair, -1) for pair in zip(*ends)], int)
        for ends in ((survey.station, survey.target), (survey.target, survey.station))
    ]

    def mean(values: Array, way: Array) -> Array:
        used = (way >= 0) & np.isfinite(values)
        counts = np.bincount(way[used], minlength=count)
        return np.bincount(way[used], values[used], count) / np.where(counts, counts, np.nan)

    sights = survey.lines(coordinates)
    earth, tilt = sights.radius, _along(deflection[survey.station], sights.azimuth)
    start = earth + heights[survey.station] + table.height_of("inst_h")
    measured = np.where(np.abs(np.sin(table["zenith"])) < 1e-9, np.nan, table["zenith"])
    slope = np.where(
        table.has("slope_dist"), table["slope_dist"], table["horiz_dist"] / np.sin(measured)
    )

    def reduced(level: Array) -> Array:
        return table["zenith"] + tilt + refraction_correction(refraction, level, earth)

    lines, back = (survey.grid.lines(*coordinates[ends]) for ends in (pairs, pairs[::-1]))
    mean_tilt = (
        _along(deflection[pairs[0]], lines.azimuth) - _along(deflection[pairs[1]], back.azimuth)
    ) / 2
    leg, sense = np.maximum(*ways), np.where(ways[0] >= 0, 1, -1)
    levelled = _mean_of_known(
        mean(table["height_dif"], ways[0]), -mean(table["height_dif"], ways[1])
    )
    lift = table.height_of("target_h") - table.height_of("inst_h")

    def geoid_rise(level: Array) -> Array:
        if survey.geoid:
            return np.diff(survey.geoid.heights[pairs], axis=0)[0]
        return np.where(mean_tilt == 0, 0, -mean_tilt * level)

    def in_rows(values: Array) -> Array:
        return np.append(values, np.nan)[leg]

    def rise_from_other_rows() -> Array:
        """For a slope distance without zenith angle: from the leg's levelling or zenith angles."""
        lone = np.where(table.has("zenith"), np.nan, table["slope_dist"])
        distance, lone_lift = mean(lone, leg), mean(where_known(lift * sense, lone), leg)
        # The distance as it would be between the instrument and target of the zenith angle.
        step = in_rows(lone_lift) * sense - lift
        squares = in_rows(distance) ** 2 - (step * np.sin(table["zenith"])) ** 2
        borrowed = np.sqrt(np.abs(squares)) - step * np.cos(table["zenith"])
        borrowed = np.where(np.isnan(slope), borrowed, slope)
        zenith = reduced(borrowed * np.sin(table["zenith"]))
        reached = np.hypot(borrowed * np.sin(zenith), start + borrowed * np.cos(zenith))
        sighted = mean((reached - start - lift) * sense, leg)
        level = np.sqrt(np.abs(distance**2 - levelled**2))
        rises = np.where(np.isnan(levelled), sighted, levelled + geoid_rise(level))
        return in_rows(rises) * sense + lift

    # The triangle of instrument, target and the Earth's centre.
    zenith = reduced(slope * np.sin(table["zenith"]))
    across, along = slope * np.sin(zenith), start + slope * np.cos(zenith)
    arc, end = np.arctan2(across, along), np.hypot(across, along)
    rise = coordinates[survey.target, 2] + table.height_of("target_h") + earth - start
    observed = rise_from_other_rows()
    rise = np.where(np.isnan(observed), rise, observed)
    unsloped = np.sqrt(
        np.where(slope > np.abs(rise), (slope**2 - rise**2) / (start * (start + rise)), np.nan)
    )
    for other in (table["horiz_dist"] / start, unsloped):
        arc = np.where(np.isnan(arc), other, arc)

    growth = 1 + heights[pairs].mean(axis=0) / lines.radius
    length = _mean_of_known(*(mean(arc * earth, way) for way in ways))
    given = np.isfinite(survey.coordinates[pairs, 0]).all(axis=0) & (
        from_coordinates | np.isnan(length)
    )
    used = np.where(given, lines.length / (1 if survey.grid.working else growth), length)
    row_arc = np.append(used, np.nan)[leg] / earth
    zenith = reduced(row_arc * start)
    from_arc = start * np.sin(zenith) / np.sin(zenith - row_arc)
    end = np.where(np.isnan(end) | (from_coordinates & np.isfinite(from_arc)), from_arc, end)
    rises = end - start + table.height_of("inst_h") - table.height_of("target_h")

    level_length = used * growth
    forward, backward = mean(rises, ways[0]), -mean(rises, ways[1])
    rise_gaps = (
        np.where(ways[0] >= 0, rises, -rises) - np.append(_mean_of_known(forward, backward), 0)[leg]
    )
    length_gaps = arc * earth - np.append(length, 0)[leg]
    allowed = _allowed(row_arc * earth, earth)
    discordant = np.isin(
        np.arange(count), leg[np.fmax(np.abs(rise_gaps), np.abs(length_gaps)) > allowed]
    )
    return Legs(
        lines,
        length,
        level_length,
        forward,
        backward,
        levelled,
        geoid_rise(level_length),
        rises,
        discordant,
    )


def height_response(
    measure: Callable[[Deflection], Legs], deflection: Deflection, pairs: Array
) -> Response:
    """Of the ellipsoidal height differences of the legs that ``measure`` gives: (leg, pattern)."""
    base = measure(deflection)
    # Each way follows the deflection at its own station; levelling follows the mean of both.
    ways = np.isfinite([base.forward, base.backward])
    derivatives = []
    for probe in probes(np.ones(deflection.xi.size, bool)):
        legs = measure(deflection + probe)
        sighted = np.nan_to_num([legs.forward - base.forward, legs.backward - base.backward])
        levelled = (legs.ellipsoidal - base.ellipsoidal) / 2
        steps = np.where(ways.any(axis=0), sighted / np.maximum(ways.sum(axis=0), 1), levelled)
        derivatives.append(steps[..., None] / PROBE)
    per_xi, per_eta = derivatives
    return lambda modes: np.sum(per_xi * modes.xi[pairs] + per_eta * modes.eta[pairs], axis=0)


def refraction_from_reciprocals(unrefracted: Legs, with_one: Legs) -> Array:
    """The coefficient at which both ways agree, from the legs computed with 0 and with 1.

        k = g(0) / (g(0) − g(1))

    The gap g between the forward and the backward height difference is linear in k.
    """
    gaps = [legs.forward - legs.backward for legs in (unrefracted, with_one)]
    return gaps[0] / np.where(gaps[0] == gaps[1], np.nan, gaps[0] - gaps[1])


def _allowed(length: Array, radius: Array) -> Array:
    """Metres by which the sights of a leg may differ: k may be 0.5 off."""
    return _DISCORD + length * (_DISCORD_PER_METRE + length / radius / 4)


def _along(deflection: Deflection, azimuth: Array) -> Array:
    """The component along a line; no deflection needs no azimuth."""
    return np.where(deflection.size == 0, 0, zenith_correction(deflection, azimuth))


def _mean_of_known(first: Array, second: Array) -> Array:
    return np.where(
        np.isnan(first), second, np.where(np.isnan(second), first, (first + second) / 2)
    )
