"""Adjusting a network by Gauss-Newton iteration."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ..earth import Array, Deflection, InputError, Progress, keep_freed_memory, no_progress, stage
from ..survey import GeoidTie, Survey
from ._equations import build_equations
from ._first_step import first_step
from ._geoid import GeoidAlongSights
from ._geoid_offset import GeoidOffset
from ._last_step import LastStep
from ._linearise import Linearisation
from ._normal_equations import NormalEquations
from ._response import NetworkResponse
from ._result import Adjustment
from ._settings import NetworkSettings
from ._unknowns import Unknowns, observed_axes
from ._weighting import Weighting, identities, is_correlated

_MOST_ITERATIONS = 30
_CONVERGED = 1e-5
_DIVERGED = 1e6


class NoConvergenceError(InputError):
    """The iteration does not settle."""


def adjust_network(
    survey: Survey,
    settings: NetworkSettings,
    approximate: Array,
    deflection: Deflection,
    progress: Progress = no_progress,
    weighting: Weighting | None = None,
) -> Adjustment:
    """Adjust by least squares, repeating the step until no point moves by 0.01 mm.

        Δx = (AᵀPA)⁻¹ AᵀP (l − f(x)),    v = f(x) − l        (Gauss-Markov model)

    f and its derivatives A are in ``Linearisation``; P is the inverse covariance of the
    observations l. Constraints fill a datum defect. ``deflection`` must be known at every point,
    and may be zero. Points that nothing determines are left out.
    """
    keep_freed_memory()
    offset, weighting = None, weighting or Weighting()
    if survey.geoid:
        levelling = GeoidAlongSights(survey, settings, approximate)
        result, last_step, offset = _on_given_geoid(
            survey, survey.geoid, settings, approximate, deflection, weighting, progress
        )
    else:
        result, last_step, levelling = _on_levelled_geoid(
            survey, settings, approximate, deflection, weighting, progress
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
    weighting: Weighting,
    progress: Progress,
) -> tuple[Adjustment, LastStep, GeoidAlongSights]:
    levelling = GeoidAlongSights(survey, settings, approximate)
    geoid = settings.geoid_height + levelling.rises(deflection)
    is_level = np.ptp(geoid) == 0
    result, last_step = _adjust(
        survey,
        settings,
        approximate,
        deflection,
        geoid,
        weighting,
        stage(progress, 0, 1 if is_level else 0.5),
    )
    if not is_level:
        # The geoid slopes by 0.1 mm per metre, so it needs better than approximate places.
        levelling = GeoidAlongSights(survey, settings, result.coordinates)
        geoid = settings.geoid_height + levelling.rises(Deflection(*result.points.T[3:]))
        result, last_step = _adjust(
            survey, settings, approximate, deflection, geoid, weighting, stage(progress, 0.5, 1)
        )
    return result, last_step, levelling


def _on_given_geoid(
    survey: Survey,
    geoid: GeoidTie,
    settings: NetworkSettings,
    approximate: Array,
    deflection: Deflection,
    weighting: Weighting,
    progress: Progress,
) -> tuple[Adjustment, LastStep, GeoidOffset | None]:
    def raised(metres: float, progress: Progress) -> tuple[Adjustment, LastStep]:
        job, start = survey.raising_geoid(metres), approximate.copy()
        start[:, 2] = np.where(np.isnan(job.coordinates), start, job.coordinates)[:, 2]
        return _adjust(
            job, settings, start, deflection, geoid.heights + metres, weighting, progress
        )

    result, step = raised(0.0, stage(progress, 0, 0.5 if geoid.has_free_level else 1))
    offset = None
    if geoid.has_free_level:
        offset = GeoidOffset.of(step, geoid.converted, settings.datum.held[:, 2])
    if offset:
        value = float(offset.fitting(result.whitened))
        result, step = raised(value, stage(progress, 0.5, 1))
        result = offset.counted_in(result, value, settings.a_posteriori)
        deviation = np.sqrt(offset.variance)
        effects = offset.residuals * deviation, offset.moves * deviation
        result = replace(result, offset_effects=effects)
    return result, step, offset


def _adjust(
    survey: Survey,
    settings: NetworkSettings,
    approximate: Array,
    deflection: Deflection,
    geoid: Array,
    weighting: Weighting,
    progress: Progress,
) -> tuple[Adjustment, LastStep]:
    to_ellipsoidal = np.outer(geoid * settings.levelled, [0, 0, 1])
    given = build_equations(survey, settings, approximate + to_ellipsoidal, deflection, geoid)
    if not ((given.row >= 0).any() if len(survey.observations) else given.row.size):
        raise InputError("None of the observations suits this model. Choose another one.")
    step, constraints = first_step(
        survey, settings, given, approximate + to_ellipsoidal, deflection, weighting
    )
    equations, unknowns, current, whiten, design, normal = step
    start, factored = unknowns.points[:, :3].copy(), design

    for iteration in range(1, _MOST_ITERATIONS + 1):
        progress(0.6 * (1 - 0.6**iteration))
        misclosures, corrections = whiten @ current.misclosures, np.zeros(unknowns.values.size)
        # Factoring costs most, so the last factors serve for as long as they lead to the solution.
        solution = None if design is factored else normal.refined(design, misclosures)
        if solution is None and design is not factored:
            normal, factored = NormalEquations(design, constraints), design
        if not normal.is_singular:
            corrections[unknowns.adjusted] = (
                normal.solve(design.T @ misclosures) if solution is None else solution
            )
        unknowns.values += corrections
        moves = np.abs(unknowns.per_point(corrections)[:, :3]).max(axis=1)
        if moves.max() < _CONVERGED and design is not factored:  # for the errors
            normal = NormalEquations(design, constraints)
        if normal.is_singular or not moves.max() < _DIVERGED or iteration == _MOST_ITERATIONS:
            raise _no_convergence(survey, unknowns.points[:, :3] - start)
        linearised, current = current, Linearisation(survey, settings, equations, unknowns)
        if moves.max() < _CONVERGED:
            break
        design = whiten @ current.design

    tied = np.flatnonzero(is_correlated(whiten))
    weighted = whiten.T.tocsr()[tied] @ design  # their rows of PA
    cofactors = normal.cofactors(_pattern(design, weighted, unknowns), lambda: progress(0.7))
    is_kept = weighting.of(equations) > 0
    weights = np.asarray(whiten.multiply(whiten).sum(axis=0)).ravel()
    redundancy = _redundancy(design, tied, cofactors, lambda: progress(0.9)) * is_kept
    test_variances = weights * redundancy
    if tied.size:  # the diagonals of Qᵥᵥ P = I − A Q AᵀP and of P Qᵥᵥ P
        spread = weighted @ cofactors
        explained = np.asarray(spread.multiply(linearised.design[tied]).sum(axis=1)).ravel()
        redundancy[tied] = 1 - explained
        test_variances[tied] = weights[tied] - np.asarray(spread.multiply(weighted).sum(1)).ravel()
    whitened = -(whiten @ current.misclosures)
    degrees_of_freedom = is_kept.sum() - unknowns.adjusted.size + constraints.pins.size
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
    step = LastStep(equations, unknowns, current, whiten, design, normal)
    result = Adjustment(
        points,
        unknowns.per_point(errors),
        np.asarray(cofactors[east, north]).ravel() * ((east >= 0) & (north >= 0)) * factor,
        np.array([unknowns.values, errors])[:, unknowns.refraction_of],
        equations,
        -current.misclosures,
        whitened,
        redundancy,
        unknowns.adjusted.size,
        constraints.pins.size,
        iteration,
        np.array([unknowns.values, errors])[:, unknowns.calibration],
        (observed_axes(survey, given) & ~unknowns.observed)[:, :3] & ~settings.datum.held,
        np.unique(given.row[~np.isin(identities(given), identities(equations)) & (given.row >= 0)]),
        weighting,
        settings.a_posteriori,
        step,
        test_variances,
    )
    return result, step


def _pattern(design: Any, weighted: Any, unknowns: Unknowns) -> Any:
    """The cofactors that are needed: between unknowns of one equation, and of one point."""
    from scipy import sparse

    count = unknowns.owners.size
    is_plan = np.isin(np.arange(count), unknowns.coordinate_columns[:, :2])
    by_point = sparse.csr_matrix((is_plan * 1.0, (unknowns.owners, np.arange(count))))
    links = sparse.vstack([abs(design).sign(), abs(weighted).sign(), by_point], format="csr")
    return links.T @ links + sparse.eye(count)


def _redundancy(design: Any, skipped: Array, cofactors: Any, poll: Callable[[], None]) -> Array:
    """1 − a Q aᵀ for each row a, over the few pairs of its own entries."""
    counts, explained = np.diff(design.indptr), np.zeros(design.shape[0])
    counts[skipped] = 0
    cofactors.sort_indices()
    for count in np.unique(counts[counts > 0]):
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


def _no_convergence(survey: Survey, moves: Array) -> NoConvergenceError:
    sizes = np.nan_to_num(np.abs(moves)).max(axis=1)
    farthest = np.argsort(-sizes)[: np.clip(np.count_nonzero(sizes), 1, 5)]
    error = InputError(
        "The adjustment does not converge. Check the angle unit, and the approximate coordinates "
        "and observations of the points that move most: {names}.",
        names=survey.names(farthest),
    )
    return NoConvergenceError(error.template, **error.values)
