"""Adjusting a network by Gauss-Newton iteration."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ..earth import Array, Deflection, InputError, Progress, keep_freed_memory, no_progress, stage
from ..survey import GeoidTie, Survey
from ._datum import datum_constraints
from ._equations import Equations, Kind, build_equations, whitener
from ._geoid import GeoidAlongSights
from ._geoid_offset import GeoidOffset
from ._last_step import LastStep
from ._linearise import Linearisation
from ._normal_equations import NormalEquations
from ._response import NetworkResponse
from ._result import Adjustment
from ._settings import NetworkSettings
from ._unknowns import Unknowns, observed_axes

_MOST_ITERATIONS = 30
_CONVERGED = 1e-5
_DIVERGED = 1e6
_LONGEST_SHORT_ROW = 20


def adjust_network(
    survey: Survey,
    settings: NetworkSettings,
    approximate: Array,
    deflection: Deflection,
    progress: Progress = no_progress,
) -> Adjustment:
    """Adjust by least squares, repeating the step until no point moves by 0.01 mm.

        Δx = (AᵀPA)⁻¹ AᵀP (l − f(x)),    v = f(x) − l        (Gauss-Markov model)

    f and its derivatives A are in ``Linearisation``; P is the inverse covariance of the
    observations l. Constraints fill a datum defect. ``deflection`` must be known at every point,
    and may be zero.
    """
    keep_freed_memory()
    offset = None
    if survey.geoid:
        levelling = GeoidAlongSights(survey, settings, approximate)
        result, last_step, offset = _on_given_geoid(
            survey, survey.geoid, settings, approximate, deflection, progress
        )
    else:
        result, last_step, levelling = _on_levelled_geoid(
            survey, settings, approximate, deflection, progress
        )
    # What is neither given nor adjusted is a starting value, and no result.
    result.coordinates[np.isnan(survey.coordinates) & np.isnan(result.errors[:, :3])] = np.nan
    response = NetworkResponse(
        survey, settings, approximate, deflection, levelling, last_step, offset
    )
    return replace(result, response=response)


def _on_levelled_geoid(
    survey: Survey,
    settings: NetworkSettings,
    approximate: Array,
    deflection: Deflection,
    progress: Progress,
) -> tuple[Adjustment, LastStep, GeoidAlongSights]:
    levelling = GeoidAlongSights(survey, settings, approximate)
    geoid = settings.geoid_height + levelling.rises(deflection)
    is_level = np.ptp(geoid) == 0
    result, last_step = _adjust(
        survey, settings, approximate, deflection, geoid, stage(progress, 0, 1 if is_level else 0.5)
    )
    if not is_level:
        # The geoid slopes by 0.1 mm per metre, so it needs better than approximate places.
        levelling = GeoidAlongSights(survey, settings, result.coordinates)
        geoid = settings.geoid_height + levelling.rises(Deflection(*result.points.T[3:]))
        result, last_step = _adjust(
            survey, settings, approximate, deflection, geoid, stage(progress, 0.5, 1)
        )
    return result, last_step, levelling


def _on_given_geoid(
    survey: Survey,
    geoid: GeoidTie,
    settings: NetworkSettings,
    approximate: Array,
    deflection: Deflection,
    progress: Progress,
) -> tuple[Adjustment, LastStep, GeoidOffset | None]:
    def raised(metres: float, progress: Progress) -> tuple[Adjustment, LastStep]:
        job, start = survey.raising_geoid(metres), approximate.copy()
        start[:, 2] = np.where(np.isnan(job.coordinates), start, job.coordinates)[:, 2]
        return _adjust(job, settings, start, deflection, geoid.heights + metres, progress)

    result, step = raised(0.0, stage(progress, 0, 0.5 if geoid.has_free_level else 1))
    offset = None
    if geoid.has_free_level:
        offset = GeoidOffset.of(step, geoid.converted, settings.datum.held[:, 2])
    if offset:
        value = float(offset.fitting(result.whitened))
        result, step = raised(value, stage(progress, 0.5, 1))
        result = offset.counted_in(result, value, settings.a_posteriori)
    return result, step, offset


def _adjust(
    survey: Survey,
    settings: NetworkSettings,
    approximate: Array,
    deflection: Deflection,
    geoid: Array,
    progress: Progress,
) -> tuple[Adjustment, LastStep]:
    to_ellipsoidal = np.outer(geoid * settings.levelled, [0, 0, 1])
    equations = build_equations(survey, settings, approximate + to_ellipsoidal, deflection, geoid)
    unknowns = Unknowns(
        survey,
        settings,
        equations,
        _complete(survey, equations, approximate) + to_ellipsoidal,
        deflection,
    )
    if not unknowns.adjusted.size:
        raise InputError("Nothing is left to adjust: all observed coordinates are held.")
    start = unknowns.points[:, :3].copy()
    whiten = whitener(survey, settings, equations)
    current = _oriented(survey, settings, equations, unknowns)
    constraints = datum_constraints(survey, settings, equations, unknowns)

    for iteration in range(1, _MOST_ITERATIONS + 1):
        progress(0.6 * (1 - 0.6**iteration))
        design = whiten @ current.design
        normal = NormalEquations(design, constraints)
        if normal.is_singular and iteration == 1:
            raise _undetermined(survey, unknowns, normal.undetermined())
        corrections = np.zeros(unknowns.values.size)
        if not normal.is_singular:
            corrections[unknowns.adjusted] = normal.solve(design.T @ (whiten @ current.misclosures))
        unknowns.values += corrections
        moves = np.abs(unknowns.per_point(corrections)[:, :3]).max(axis=1)
        if normal.is_singular or not moves.max() < _DIVERGED or iteration == _MOST_ITERATIONS:
            raise _no_convergence(survey, unknowns.points[:, :3] - start)
        current = Linearisation(survey, settings, equations, unknowns)
        if moves.max() < _CONVERGED:
            break

    cofactors = normal.cofactors(_pattern(design, unknowns), lambda: progress(0.7))
    whitened = -(whiten @ current.misclosures)
    degrees_of_freedom = whitened.size - unknowns.adjusted.size + constraints.pins.size
    factor = (
        whitened @ whitened / degrees_of_freedom
        if settings.a_posteriori and degrees_of_freedom
        else 1.0
    )
    errors = np.full(unknowns.values.size, np.nan)
    unknowns.per_point(errors)[unknowns.observed] = 0
    errors[unknowns.adjusted] = np.sqrt(np.maximum(cofactors.diagonal(), 0) * factor)
    east, north = unknowns.coordinate_columns[:, :2].T
    points = unknowns.points.copy()
    points[:, :3] = np.where(
        np.isnan(approximate) & ~unknowns.observed[:, :3], np.nan, points[:, :3] - to_ellipsoidal
    )
    result = Adjustment(
        points,
        unknowns.per_point(errors),
        np.asarray(cofactors[east, north]).ravel() * ((east >= 0) & (north >= 0)) * factor,
        np.array([unknowns.values, errors])[:, unknowns.refraction_of],
        equations,
        -current.misclosures,
        whitened,
        _redundancy(design, cofactors, lambda: progress(0.9)),
        unknowns.adjusted.size,
        constraints.pins.size,
        iteration,
    )
    return result, LastStep(equations, unknowns, current, whiten, design, normal)


def _complete(survey: Survey, equations: Equations, approximate: Array) -> Array:
    """Coordinates without gaps. Those that do not matter much take the mean of the others."""
    if not (equations.row >= 0).any():
        raise InputError("None of the observations suits this model. Choose another one.")
    needed = observed_axes(survey, equations)[:, 0]
    sighted = equations.axis < 0
    needed[equations.station[sighted]] = needed[equations.target[sighted]] = True
    if (lacking := needed & np.isnan(approximate[:, 0])).any():
        raise InputError(
            "The observations do not determine where these points are: {names}. Check their ids, "
            "or give approximate coordinates.",
            names=survey.names(lacking),
        )
    means = np.nansum(approximate, axis=0) / np.maximum(np.isfinite(approximate).sum(axis=0), 1)
    return np.where(np.isnan(approximate), means, approximate)


def _oriented(
    survey: Survey, settings: NetworkSettings, equations: Equations, unknowns: Unknowns
) -> Linearisation:
    """The first linearisation, after turning each set of directions onto its targets."""
    which = equations.of_kind(Kind.DIRECTION)
    gaps = Linearisation(survey, settings, equations, unknowns).misclosures[which]
    sums = np.zeros(unknowns.values.size, complex)
    np.add.at(
        sums, unknowns.first_orientation + survey.setup[equations.row[which]], np.exp(1j * gaps)
    )
    unknowns.values -= np.angle(sums)
    return Linearisation(survey, settings, equations, unknowns)


def _pattern(design: Any, unknowns: Unknowns) -> Any:
    """The cofactors that are needed: between unknowns of one equation, and of one point."""
    from scipy import sparse

    count = unknowns.owners.size
    is_plan = np.isin(np.arange(count), unknowns.coordinate_columns[:, :2])
    by_point = sparse.csr_matrix((is_plan * 1.0, (unknowns.owners, np.arange(count))))
    links = sparse.vstack([abs(design).sign(), by_point], format="csr")
    return links.T @ links + sparse.eye(count)


def _redundancy(design: Any, cofactors: Any, poll: Callable[[], None]) -> Array:
    """1 − a Q aᵀ for each row a, over the few pairs of its own entries."""
    counts, explained = np.diff(design.indptr), np.zeros(design.shape[0])
    cofactors.sort_indices()
    if (long := np.flatnonzero(counts > _LONGEST_SHORT_ROW)).size:  # of correlated groups
        explained[long] = np.asarray((design[long] @ cofactors).multiply(design[long]).sum(1))[:, 0]
    for count in np.unique(counts[(counts > 0) & (counts <= _LONGEST_SHORT_ROW)]):
        rows = np.flatnonzero(counts == count)
        places = design.indptr[rows] + np.arange(count)[:, None]
        columns, values = design.indices[places], design.data[places]
        for first in range(count):
            poll()
            entries = cofactors[np.tile(columns[first], count), columns.ravel()]
            explained[rows] += values[first] * (
                np.asarray(entries).reshape(values.shape) * values
            ).sum(axis=0)
    return np.clip(1 - explained, 0, 1)


def _undetermined(survey: Survey, unknowns: Unknowns, columns: Array) -> InputError:
    parameters = unknowns.adjusted[columns]
    if np.isin(parameters, unknowns.refraction_of).any():
        return InputError(
            "The refraction cannot be told from the heights at {names}. Estimate one value for the "
            "net, or give it.",
            names=survey.names(np.unique(unknowns.owners[columns])),
        )
    moving = columns[parameters < unknowns.first_orientation]
    return InputError(
        "The observations leave these points undetermined: {names}. Add observations, hold the "
        "points, or choose another model.",
        names=survey.names(np.unique(unknowns.owners[moving])),
    )


def _no_convergence(survey: Survey, moves: Array) -> InputError:
    sizes = np.nan_to_num(np.abs(moves)).max(axis=1)
    farthest = np.argsort(-sizes)[: np.clip(np.count_nonzero(sizes), 1, 5)]
    return InputError(
        "The adjustment does not converge. Check the angle unit, and the approximate coordinates "
        "and observations of the points that move most: {names}.",
        names=survey.names(farthest),
    )
