"""Sides between points: along a profile, along given lines, or of a Delaunay net."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import chain, delaunay_sides, distinct_sides
from ...geodesy.earth import Array, InputError, TangentPlane
from ..framework import LINES, Form, tr
from ..inputs import LineLayer, Points, in_order, transform
from ..outputs import LINE, Columns, Outputs, Style, line_geometries

AUTOMATIC, DELAUNAY, PROFILE, GIVEN_LINES = range(4)
_SAME_PLACE = 0.01


def declare_sides(form: Form) -> None:
    form.field("ORDER_FIELD", tr("Order field of a profile"))
    form.layer("LINES", tr("Lines between the points"), LINES, optional=True)
    form.advanced.number(
        "SNAP_DISTANCE", tr("Distance of a vertex from its point (m)"), 5, (0, 1e4)
    )


def write_sides(
    outputs: Outputs, name: str, points: Points, sides: Array, columns: Columns, style: Style
) -> None:
    start, end = sides
    labels = np.array(points.labels)
    geometries = line_geometries(points.x[start], points.y[start], points.x[end], points.y[end])
    columns = {"start": labels[start], "end": labels[end], **columns}
    outputs.layer(name, columns, geometries, LINE, points.qgis_crs, style)


def read_sides(points: Points, usable: Array, kind: int) -> Array:
    """Pairs of indices into the points, as the rows start and end."""
    run = points.run
    order_field = run.text("ORDER_FIELD")
    if kind == AUTOMATIC:
        kind = GIVEN_LINES if run.is_set("LINES") else PROFILE if order_field else DELAUNAY
    if kind == PROFILE:
        keys = points.order_keys(order_field)
        problem = tr("No value in “{field}”.", field=order_field)
        usable = points.set_aside(np.array([key is None for key in keys]), usable, problem)
    else:
        usable = _without_repeats(points, usable)
    if usable.sum() < 2:
        raise InputError(
            "Layer “{layer}” needs at least two points with ξ and η.", layer=points.name
        )
    if kind == PROFILE:
        return chain(in_order(points, usable, keys)[0])
    members = np.flatnonzero(usable)
    if kind == GIVEN_LINES:
        return members[_along_lines(points, members)]
    where = points.longitude[members], points.latitude[members]
    return members[delaunay_sides(TangentPlane.amid(points.crs.ellipsoid, *where).project(*where))]


def _without_repeats(points: Points, usable: Array) -> Array:
    from scipy.spatial import cKDTree

    members = np.flatnonzero(usable)
    pairs = cKDTree(points.places[members]).query_pairs(_SAME_PLACE, output_type="ndarray")
    repeats = np.isin(np.arange(len(points)), members[pairs[:, 1]])
    return points.set_aside(repeats, usable, tr("At the same place as an earlier point."))


def _along_lines(points: Points, members: Array) -> Array:
    """Each line joins, in its order, the points that lie on its vertices."""
    from scipy.spatial import cKDTree

    run = points.run
    lines, tree = LineLayer(run, "LINES"), cKDTree(points.places[members])
    reach, loose, sides = run.number("SNAP_DISTANCE"), np.zeros(len(lines), bool), []
    for index, (x, y, _) in lines.parts:
        places = points.crs.to_geocentric(*transform(run, x, y, lines.qgis_crs, points.qgis_crs))
        distances, nearest = tree.query(np.nan_to_num(places))
        on_point = distances <= reach
        loose[index] |= not on_point[[0, -1]].all()
        sides.append(chain(nearest[on_point]))
    problem = tr("An end lies more than {reach:g} m from any point with ξ and η.", reach=reach)
    joined = distinct_sides(np.hstack(sides))
    if not joined.size:
        raise lines.error(np.ones(len(lines), bool), problem)
    lines.warn(loose, problem)
    return joined
