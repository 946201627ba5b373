"""The errors of a network that is yet to be measured."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..earth import Array, Deflection, InputError, Progress, no_progress, where_known
from ..survey import BASELINES, MEASURED, VECTORS, Observations, Survey
from ._network import adjust_network
from ._result import Adjustment
from ._settings import NetworkSettings


def plan_network(
    survey: Survey, settings: NetworkSettings, progress: Progress = no_progress
) -> Adjustment:
    """Adjust the observations that the planned coordinates would give.

        Q = (AᵀPA)⁻¹

    Q, the redundancy numbers and the detectable biases depend on the figure and the weights alone.
    So the observations' values are ignored, and the result has NaN for its residuals.
    """
    table, planned = survey.observations, planned_coordinates(survey)
    values = _expected(survey, settings, planned)
    columns = {
        name: where_known(values[name], table[name]) for name in values.keys() & table.columns
    }
    job = replace(survey, observations=Observations({**table.columns, **columns}))
    result = adjust_network(
        job,
        replace(settings, a_posteriori=False),
        planned,
        Deflection.zeros(len(planned)),
        progress,
    )
    points, unmeasured = result.points.copy(), np.full(result.residuals.size, np.nan)
    points[:, :3], points[:, 3:] = survey.coordinates, np.nan
    return replace(result, points=points, residuals=unmeasured, whitened=unmeasured)


def planned_coordinates(survey: Survey) -> Array:
    """A point without a height lies level with a neighbour. Only levelling needs no position."""
    table, coordinates = survey.observations, survey.coordinates.copy()
    rows = np.any([table.has(name) for name in MEASURED if name != "height_dif"], axis=0)
    rows |= table.is_plumb
    ends = [survey.station[rows], survey.target[rows], survey.backsight[table.has("angle")]]
    needed = np.unique(np.concatenate(ends))
    if (lacking := needed[np.isnan(coordinates[needed, 0])]).size:
        raise InputError(
            "A plan needs the position of every point that is sighted. Add {names} to the points.",
            names=survey.names(lacking),
        )
    coordinates[:, 2] = np.nan_to_num(survey.from_neighbours(coordinates[:, 2]))
    return coordinates


def _expected(survey: Survey, settings: NetworkSettings, planned: Array) -> dict[str, Array]:
    """By column. Refraction and the geoid are left out: centimetres do not change the figure."""
    table, grid = survey.observations, survey.grid
    marks = planned[survey.target] - planned[survey.station]
    east, north, _ = marks.T
    up = marks[:, 2] + table.height_of("target_h") - table.height_of("inst_h")
    bearing, level = np.arctan2(east, north), np.hypot(east, north)
    back = planned[survey.backsight] - planned[survey.station]
    zenith, slope = np.arctan2(level, up), np.hypot(level, up)
    lines = survey.lines(planned)
    if settings.is_curved:
        growth = 1 + planned[survey.station, 2] / lines.radius
        zenith = np.where(level > 0, lines.zenith, zenith)
        slope = np.hypot(lines.length * growth, up)
    values = {
        "direction": bearing,
        "angle": bearing - np.arctan2(back[:, 0], back[:, 1]),
        "azimuth": np.where(survey.grid_azimuths, bearing, lines.azimuth),
        "zenith": zenith,
        "slope_dist": slope,
        "horiz_dist": slope * np.sin(zenith),
        "height_dif": marks[:, 2],
        **dict(zip(VECTORS, grid.shifts_in_layer_axes(np.column_stack([east, north, up])).T)),
    }
    if grid.working:
        positions = grid.geocentric(planned)
        baselines = positions[survey.target] - positions[survey.station]
        turn = grid.towards_greenwich(np.nanmean(planned, axis=0))
        values |= dict(zip(BASELINES, turn @ baselines.T))
    return values
