"""Deflections at stations: from the global model and the terrain, or from observed ones."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from ..deflections import Interpolation, Sites, lacks_fine_gravity
from ..earth import Array, Deflection, Progress, ReferenceSystem, no_progress, stage, where_known
from ..masses import MassModel, deflections_at_points
from ._common import (
    as_columns,
    as_system,
    builtin_field,
    check_radians,
    review_total,
    warn,
    warn_at,
)

_LOW_COVERAGE = 0.95
_NO_RESULT = "no position or no terrain, so the result is NaN."


@dataclass(frozen=True)
class ObservedDeflections:
    """Control points, in the stations' CRS and on its datum. Either component may be NaN."""

    x: Array
    y: Array
    deflection: Deflection
    height: Array | None = None
    """Metres above sea level; None or NaN is on the ground."""
    error: Deflection | None = None
    """Standard deviations."""


@dataclass(frozen=True)
class ModelledDeflections:
    """Total deflections and geoid heights, with standard deviations, on the datum of the CRS."""

    deflection: Deflection
    error: Deflection
    geoid_height: Array
    """Metres above the datum's ellipsoid."""
    geoid_error: Array


@dataclass(frozen=True)
class InterpolatedDeflections:
    """Deflections carried from control points, with standard deviations."""

    deflection: Deflection
    error: Deflection
    outside: Array
    """True beyond the control's convex hull."""
    residuals: Deflection
    """At each control point: observed minus predicted from all the others."""


def total_deflections(
    crs: ReferenceSystem | str,
    x: Array,
    y: Array,
    height: Array | None = None,
    *,
    masses: MassModel | None = None,
    control: ObservedDeflections | None = None,
    progress: Progress = no_progress,
    executor: Executor | None = None,
) -> ModelledDeflections:
    """What an instrument senses: EGM2008, the finer terrain, and a correction from control.

    ``x`` and ``y`` are in the CRS's units, east or longitude first. ``height`` is metres above
    sea level; None or NaN is on the DEM, or at sea level without ``masses``.
    """
    crs, field, start = as_system(crs), builtin_field(masses), 0.4 if control else 0.0
    if control:
        places, observed, errors = _read_control(control)
        computed = field.at(Sites(crs, *places), stage(progress, 0, 0.3), executor=executor)
        warn_at(np.isnan(computed.height), "no position or no terrain, so unused.", "Control")
        field.fit_control(computed.residuals(observed, errors), None, stage(progress, 0.3, start))
    if field.control:
        warn_at(field.control.suspects, "suspected blunder, which stays in the fit.", "Control")
        if field.control.deflections_disagree:
            warn("The control disagrees with the model. Check its signs, unit and datum.")
    sites = Sites(crs, *as_columns(x, y, height))
    total = field.at(sites, stage(progress, start, 0.95), with_geoid=True, executor=executor)
    geoid = field.unaided_geoid(sites, total, lambda: progress(0.95)).corrected(
        field.geoid_control, None, stage(progress, 0.95, 1)
    )
    warn_at(np.isnan(total.height), _NO_RESULT)
    review_total(
        np.nan_to_num(total.budget.missing_terrain).max(initial=0) if masses else 0.0,
        bool(lacks_fine_gravity(*total.geographic).any()),
    )
    return ModelledDeflections(
        total.deflection, total.errors.deviation, geoid.height, geoid.deviation
    )


def interpolate_deflections(
    crs: ReferenceSystem | str,
    x: Array,
    y: Array,
    height: Array | None = None,
    *,
    control: ObservedDeflections,
    masses: MassModel | None = None,
    progress: Progress = no_progress,
    executor: Executor | None = None,
) -> InterpolatedDeflections:
    """Carry observed deflections to stations by collocation, without a global model.

    With ``masses`` the terrain part is removed at the control and restored at the stations.
    Coordinates and heights are as for ``total_deflections``.
    """
    crs, stations = as_system(crs), as_columns(x, y, height)
    places, observed, errors = _read_control(control)
    x, y, height = np.hstack([stations, places])
    wanted, known = slice(stations.shape[1]), slice(stations.shape[1], None)
    terrain = Deflection.zeros(x.size)
    if masses:
        on_dem = crs.to_system(masses.dem.crs, x, y)
        summed = deflections_at_points(
            masses, *on_dem, height, progress=stage(progress, 0, 0.4), executor=executor
        )
        terrain, x = summed.deflection, where_known(x, summed.deflection.xi)
        if (summed.coverage < _LOW_COVERAGE).any():
            warn(f"The terrain ends within {summed.radius:.0f} m of some points.")
    warn_at(np.isnan(x + y)[wanted], _NO_RESULT)
    warn_at(np.isnan(x + y)[known], "no position or no terrain, so unused.", "Control")
    fit = Interpolation(
        crs.ellipsoid,
        *crs.to_geographic(x[known], y[known]),
        observed - terrain[known],
        errors,
        progress=stage(progress, 0.4, 0.7),
    )
    warn_at(fit.suspects, "suspected blunder, which stays in the fit.", "Control")
    rest = fit.predict(*crs.to_geographic(x[wanted], y[wanted]), stage(progress, 0.7, 1))
    return InterpolatedDeflections(
        rest.deflection + terrain[wanted], rest.error, rest.outside, fit.residuals
    )


def _read_control(control: ObservedDeflections) -> tuple[Array, Deflection, Deflection | None]:
    """The rows x, y and height, the deflections and their errors. A gap takes the median error."""
    value, error = control.deflection, control.error or Deflection.unknown(1)
    rows = as_columns(
        control.x, control.y, control.height, value.xi, value.eta, error.xi, error.eta
    )
    check_radians(rows[3:])
    errors = None
    if np.isfinite(rows[5:]).any():
        errors = Deflection(*np.nan_to_num(rows[5:], nan=float(np.nanmedian(rows[5:]))))
    return rows[:3], Deflection(*rows[3:5]), errors
