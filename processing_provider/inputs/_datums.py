"""Bringing deflections from a model's datum to a layer's."""

from __future__ import annotations

import textwrap

import numpy as np

from ...geodesy.deflections import Transformed, change_of_datum
from ...geodesy.earth import ARCSECOND, EARTH_RADIUS, Operation, ReferenceSystem
from ..framework import figure, tr
from ._places import Places
from ._points import Points

_ROUGH_TRANSFORMATION = 6.0


def review_transformation(points: Places, result: Transformed) -> None:
    """Name the transformation, and say where it is doubtful or fails."""
    run, operation, lost = points.run, result.operation, np.isnan(result.x)
    accuracy = figure(operation.published_accuracy, 1)
    run.note(
        tr("Transformation: {name}. Accuracy: {metres} m.", name=operation.name, metres=accuracy)
    )
    if operation.is_chosen:
        run.note(tr("It follows the datum transformation that the project sets."))
    if operation.rivals:
        run.warn(_border_problem(operation))
    if operation.lacks_better_grid and not operation.published_accuracy <= _ROUGH_TRANSFORMATION:
        run.warn(tr("A better transformation exists, but its grid file is not installed."))
    problem = tr("The transformation does not reach there.")
    points.located = points.set_aside(lost, points.located, problem)
    points.warn(result.outside & ~lost, tr("Outside the transformation's area of use."))


def on_datum(points: Points, crs: ReferenceSystem) -> Transformed:
    """The points in another system, and by how much deflections are larger on its datum."""
    result = change_of_datum(points.crs, crs, points.x, points.y)
    review_transformation(points, result)
    points.run.note(
        tr("The results are total deflections on the datum of “{crs}”.", crs=points.crs.name)
    )
    return result


def _border_problem(operation: Operation) -> str:
    rivals = [
        tr(
            "{name}, for “{area}”, differs by {change:.2f}″",
            name=rival.name,
            area=textwrap.shorten(rival.area_name, 100),
            change=rival.difference / EARTH_RADIUS / ARCSECOND,
        )
        for rival in operation.rivals
    ]
    return tr(
        "The transformation used is meant for “{area}”, but the points may lie in another's area: "
        "{rivals}. Stated errors allow for that. Choose the right one under Project Properties, "
        "Transformations.",
        area=textwrap.shorten(operation.area_name, 100),
        rivals="; ".join(rivals),
    )
