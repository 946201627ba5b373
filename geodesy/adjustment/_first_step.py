"""Setting an adjustment up, without the points that nothing determines."""

from __future__ import annotations

import numpy as np

from ..earth import Array, Deflection, InputError
from ..survey import Survey
from ._datum import Constraints, datum_constraints
from ._determinable import islands, loose_axes, unplaced, without_axes
from ._equations import Equations, Kind, whitener
from ._last_step import LastStep
from ._linearise import Linearisation
from ._normal_equations import NormalEquations
from ._settings import NetworkSettings
from ._unknowns import Unknowns
from ._weighting import Weighting, reweighted


def first_step(
    survey: Survey,
    settings: NetworkSettings,
    equations: Equations,
    approximate: Array,
    deflection: Deflection,
    weighting: Weighting,
) -> tuple[LastStep, Constraints]:
    """Regular normal equations at the approximate coordinates.

    Coordinates that do not matter much take the mean of the others where they are NaN.
    """
    means = np.nansum(approximate, axis=0) / np.maximum(np.isfinite(approximate).sum(axis=0), 1)
    start = np.where(np.isnan(approximate), means, approximate)
    equations, refusal = weighting.rescaled(equations), None
    if (lacking := unplaced(survey, equations, approximate)).any():
        equations = without_axes(survey, equations, np.outer(lacking, [True, True, False]))
        refusal = InputError(
            "The observations do not determine where these points are: {names}. Check their ids, "
            "or give approximate coordinates.",
            names=survey.names(lacking),
        )
    while True:
        if (apart := islands(survey, equations, settings.datum.held)).any():
            equations = without_axes(survey, equations, np.outer(apart, [True] * 3))
            refusal = refusal or InputError(
                "These points are not connected to the rest of the net or to a held point: {names}.",
                names=survey.names(apart),
            )
        unknowns = Unknowns(survey, settings, equations, start, deflection)
        if refusal and not ((unknowns.coordinate_columns >= 0).any() and equations.row.max() >= 0):
            raise refusal
        if not unknowns.adjusted.size:
            raise InputError("Nothing is left to adjust: all observed coordinates are held.")
        factors = weighting.of(equations)
        whiten = reweighted(whitener(survey, settings, equations), factors)
        current = oriented(survey, settings, equations, unknowns, factors)
        constraints = datum_constraints(survey, settings, equations, unknowns)
        design = whiten @ current.design
        normal = NormalEquations(design, constraints)
        if not normal.is_singular:
            return LastStep(equations, unknowns, current, whiten, design, normal), constraints
        columns = normal.undetermined()
        refusal = refusal or _undetermined(survey, unknowns, columns)
        fewer = without_axes(survey, equations, loose_axes(design, unknowns, normal))
        shared = np.concatenate([unknowns.refraction_of, unknowns.calibration])
        if np.isin(unknowns.adjusted[columns], shared).any():
            raise _undetermined(survey, unknowns, columns)
        if fewer.kind.size == equations.kind.size:
            raise refusal
        equations = fewer


def oriented(
    survey: Survey,
    settings: NetworkSettings,
    equations: Equations,
    unknowns: Unknowns,
    weights: Array,
) -> Linearisation:
    """The first linearisation, after turning each set of directions onto its targets."""
    which = equations.of_kind(Kind.DIRECTION)
    gaps = Linearisation(survey, settings, equations, unknowns).misclosures[which]
    sums = np.zeros(unknowns.values.size, complex)
    np.add.at(
        sums,
        unknowns.first_orientation + survey.setup[equations.row[which]],
        weights[which] * np.exp(1j * gaps),
    )
    unknowns.values -= np.angle(sums)
    return Linearisation(survey, settings, equations, unknowns)


def _undetermined(survey: Survey, unknowns: Unknowns, columns: Array) -> InputError:
    parameters = unknowns.adjusted[columns]
    if np.isin(parameters, unknowns.refraction_of).any():
        return InputError(
            "The refraction cannot be told from the heights at {names}. Estimate one value for the "
            "net, or give it.",
            names=survey.names(np.unique(unknowns.owners[columns])),
        )
    if np.isin(parameters, unknowns.calibration).any():
        return InputError(
            "The net does not determine the gyro's offset, the scale or the additive constant. "
            "Hold more points, or do not estimate it."
        )
    moving = columns[parameters < unknowns.first_orientation]
    return InputError(
        "The observations leave these points undetermined: {names}. Add observations, hold the "
        "points, or choose another model.",
        names=survey.names(np.unique(unknowns.owners[moving])),
    )
