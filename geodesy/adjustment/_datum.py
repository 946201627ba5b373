"""The datum: what the observations leave open, and the constraints that settle it."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..earth import Array, InputError
from ..survey import Survey
from ._calibration import check_observed, not_estimable
from ._equations import BASELINE_KINDS, DISTANCE_KINDS, Equations, Kind
from ._linearise import Linearisation
from ._settings import Calibration, NetworkSettings
from ._unknowns import Unknowns

_NO_EFFECT = 1e-7
_INSEPARABLE = 1e-4  # the constant's error would be 10 000 times that with all else known


class Constraints(NamedTuple):
    """The corrections are at right angles to ``vectors``. Holding ``pins`` would do as a datum too."""

    vectors: Array  # (column, defect)
    pins: Array


def datum_constraints(
    survey: Survey, settings: NetworkSettings, equations: Equations, unknowns: Unknowns
) -> Constraints:
    """Also refuses a constant of the instruments that the net cannot determine."""
    constraints = _constraints(
        survey, replace(settings, calibration=Calibration()), equations, unknowns
    )
    if not any(settings.calibration):
        return constraints
    check_observed(settings, equations)
    plain = constraints.pins.size
    for index, name in enumerate(Calibration._fields[:2]):
        if not settings.calibration[index]:
            continue
        # A turn or scale that only the datum settles must come from two given positions.
        given = (settings.datum.free[:, 0] & unknowns.observed[:, 0]) & np.isfinite(
            survey.coordinates[:, 0]
        )
        alone = replace(settings, calibration=Calibration(**{name: True}))
        try:
            defect = _constraints(survey, alone, equations, unknowns).pins.size
        except InputError:
            raise not_estimable(index) from None
        if defect > plain and given.sum() < 2 and not settings.datum.bearing:
            raise not_estimable(index)
    constraints = _constraints(survey, settings, equations, unknowns)
    _check_separable(survey, settings, equations, unknowns, constraints)
    return constraints


def _check_separable(
    survey: Survey,
    settings: NetworkSettings,
    equations: Equations,
    unknowns: Unknowns,
    constraints: Constraints,
) -> None:
    """Refuse a constant whose column of the design matrix the other unknowns can imitate."""
    from scipy import sparse
    from scipy.sparse import linalg

    design = (
        sparse.diags(1 / equations.error)
        @ Linearisation(survey, settings, equations, unknowns).design
    )
    sizes = np.maximum(linalg.norm(design, axis=0), 1e-30)
    design = (design @ sparse.diags(1 / sizes)).tocsc()
    for index in np.flatnonzero(settings.calibration)[::-1]:
        column = unknowns.columns[unknowns.calibration[index]]
        others = design[:, np.setdiff1d(np.arange(sizes.size), [column, *constraints.pins])]
        normal = linalg.splu((others.T @ others + 1e-13 * sparse.eye(others.shape[1])).tocsc())
        left = design[:, column].toarray().ravel()
        for _ in range(2):
            left = left - others @ normal.solve(others.T @ left)
        if np.linalg.norm(left) < _INSEPARABLE:
            raise not_estimable(index)


def _constraints(
    survey: Survey, settings: NetworkSettings, equations: Equations, unknowns: Unknowns
) -> Constraints:
    from scipy import linalg

    datum, columns, observed = settings.datum, unknowns.coordinate_columns, unknowns.observed[:, :3]
    anchored = observed & datum.held
    weighted = equations.of_kind(Kind.COORDINATE)
    anchored[equations.target[weighted], survey.grid.plane_axes(equations.axis[weighted])[0]] = True
    _check_connection(survey, equations, np.any(anchored, axis=1), np.any(observed, axis=1))

    motions = _motions(unknowns.points[:, :3], observed, equations, settings)
    motions = motions @ _null_space(motions[anchored])
    defect = motions.shape[2]
    vectors = np.zeros((unknowns.adjusted.size, defect))
    if not defect:
        return Constraints(vectors, np.zeros(0, int))
    free = datum.free & (columns >= 0)
    vectors[columns[free]] = motions[free]
    if datum.bearing and defect == 1:
        ends = np.array(datum.bearing)
        east, north = np.diff(unknowns.points[ends, :2], axis=0)[0]
        free, gradient = np.zeros_like(free), np.zeros(columns.shape)
        free[ends[1], :2], gradient[ends[1], :2] = (
            columns[ends[1], :2] >= 0,
            np.array([north, -east]) / np.hypot(east, north),
        )
        vectors[columns[free], 0] = gradient[free]
    settled = vectors[columns[columns >= 0]].T @ motions[columns >= 0]
    if np.linalg.matrix_rank(settled, _NO_EFFECT**1.5) < defect:
        loose = np.abs(motions).max(axis=(1, 2)) > _NO_EFFECT
        raise InputError(
            "Datum defect of {defect}: {names} can shift, turn or scale together. Hold more "
            "coordinates in the field “fixed”, add an azimuth or a distance, or choose a free datum.",
            defect=defect,
            names=survey.names(loose),
        )
    pivots = linalg.qr(motions[columns >= 0].T, mode="r", pivoting=True)[1]
    return Constraints(np.linalg.qr(vectors)[0], columns[columns >= 0][pivots[:defect]])


def _motions(
    coordinates: Array, observed: Array, equations: Equations, settings: NetworkSettings
) -> Array:
    """(point, axis, motion): the independent motions of the whole net that no observation sees."""

    def has(*kinds: Kind) -> bool:
        return bool(equations.of_kind(*kinds).size)

    offsets = coordinates - coordinates[observed.any(axis=1)].mean(axis=0)
    offsets = offsets / max(np.abs(offsets[observed]).max(), 1e-3)
    motions = [np.broadcast_to(shift, offsets.shape) for shift in np.eye(3)]
    turns = [np.cross(axis, offsets) for axis in np.eye(3)]
    has_vectors = has(*BASELINE_KINDS) or bool(
        (equations.axis[equations.of_kind(Kind.VECTOR)] < 2).any()
    )
    has_gyro = has(Kind.AZIMUTH) and not settings.calibration.gyro_offset
    if not (has_vectors or has_gyro or has(Kind.BEARING)):
        motions.append(turns[2])
    if not has_vectors and (settings.calibration.scale or not has(*DISTANCE_KINDS)):
        if not has(Kind.ZENITH, Kind.SLOPE_DISTANCE):
            motions.append(offsets * [1, 1, 0])
        elif not has(Kind.HEIGHT_DIFFERENCE, Kind.VECTOR):
            motions.append(offsets)
    if settings.is_spatial and set(equations.kind) <= {
        Kind.SLOPE_DISTANCE,
        Kind.COORDINATE,
        Kind.DEFLECTION,
    }:
        motions += turns[:2]
    flat = (np.stack(motions, axis=-1) * observed[:, :, None]).reshape(observed.size, -1)
    vectors, sizes, _ = np.linalg.svd(flat, full_matrices=False)
    return (vectors[:, sizes > _NO_EFFECT] * np.sqrt(observed.sum())).reshape(*observed.shape, -1)


def _null_space(matrix: Array) -> Array:
    padded = np.vstack([matrix, np.zeros((matrix.shape[1],) * 2)])
    _, sizes, vectors = np.linalg.svd(padded, full_matrices=False)
    return vectors[sizes < _NO_EFFECT].T


def _check_connection(
    survey: Survey, equations: Equations, anchored: Array, observed: Array
) -> None:
    from scipy import sparse
    from scipy.sparse import csgraph

    rows = np.unique(equations.row[equations.row >= 0])
    behind = rows[survey.backsight[rows] >= 0]
    links = np.hstack(
        [
            [survey.station[rows], survey.target[rows]],
            [survey.station[behind], survey.backsight[behind]],
        ]
    )
    graph = sparse.coo_matrix((np.ones(links.shape[1]), tuple(links)), (anchored.size,) * 2)
    labels = csgraph.connected_components(graph, directed=False)[1]
    rooted = labels[anchored] if anchored.any() else np.bincount(labels[observed]).argmax()
    if (apart := observed & ~np.isin(labels, rooted)).any():
        raise InputError(
            "These points are not connected to the rest of the net or to a held point: {names}.",
            names=survey.names(apart),
        )
