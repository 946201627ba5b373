"""Adjusting a network from plain records."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..adjustment import (
    GrossBlunderError,
    Instrument,
    Model,
    NetworkSettings,
    Refraction,
    Screening,
    Treatment,
)
from ..earth import ARCSECOND, Array, Deflection, InputError, Progress, no_progress, stage
from ..survey import JobHeights, Survey, approximate
from ._common import check_radians, warn
from ._record_survey import RecordSurvey
from ._records import SurveyRecords

_INSTRUMENT = Instrument(2 * ARCSECOND, 3 * ARCSECOND, 3 * ARCSECOND, 0.002, 2e-6, 0.0005, 0.001)


@dataclass(frozen=True)
class AdjustedNetwork:
    """The arrays have a row for each of ``names``: east, north, height in metres, or NaN."""

    names: list[str]
    coordinates: Array
    errors: Array
    """Standard deviations, scaled by ``sigma0``."""
    sigma0: float
    """The error of unit weight: 1 when the weights fit, NaN without redundancy."""
    degrees_of_freedom: int
    outliers: list[int]
    """Indices of the sights that hold a suspected blunder."""


def adjust_network(
    records: SurveyRecords,
    *,
    deflections: Mapping[str, tuple[float, float]] | None = None,
    levelled: bool = False,
    geoid_height: float | None = None,
    refraction: float = 0.13,
    reject_outliers: bool = False,
    progress: Progress = no_progress,
) -> AdjustedNetwork:
    """Adjust by least squares, in the model that suits the observations.

    ``deflections`` gives (ξ, η) by point name, in place of the points' own. Heights are
    ellipsoidal unless ``levelled``; then ``geoid_height`` is that of the first held point.
    """
    given = RecordSurvey(records)
    survey, model = given.survey, given.model
    _check_heights(given, levelled)
    is_placed = survey.grid.working is not None
    settings = NetworkSettings(
        model,
        _INSTRUMENT,
        given.datum(),
        refraction,
        Refraction.GIVEN,
        reduces_plane=model is Model.PLANE and is_placed,
        levelled=levelled,
        geoid_height=geoid_height or 0.0,
        deflection_errors=None,
        a_posteriori=True,
    )
    if levelled and settings.is_curved and geoid_height is None:
        warn("No geoid height is given. Each 6.4 m of it changes lengths by 1 mm per kilometre.")
    if model is Model.FLAT:
        warn("Without a CRS and a point in it, Earth curvature and refraction are left out.")
    start, is_arbitrary = approximate(survey, lambda: progress(0))
    deflection = _at_all_points(survey, deflections or {}, start)
    _check_orientation(given, deflection, is_arbitrary)
    screening = Screening(survey, settings, start, deflection, stage(progress, 0, 1))
    try:
        result = screening.adjust(Treatment.REJECT if reject_outliers else Treatment.MARK)
    except GrossBlunderError as error:
        rows = error.result.equations.row[error.result.rejected]
        raise InputError(
            "The adjustment does not converge because of the sights {rows}.",
            rows=given.rows[np.unique(rows[rows >= 0])].tolist(),
        ) from None
    result = screening.confirmed(result)
    if (undetermined := np.asarray(result.undetermined.any(axis=1))).any():
        warn(f"The observations do not determine {survey.names(undetermined)}.")
    if (unused := np.setdiff1d(np.arange(given.rows.size), result.equations.row)).size:
        warn(f"The adjustment has no use for the sights {given.rows[unused].tolist()}.")
    suspects = result.equations.row[result.outliers]
    if (suspects < 0).any():
        warn("A weighted coordinate is an outlier.")
    plan = np.array(survey.grid.to_layer(result.coordinates)) * given.unit
    return AdjustedNetwork(
        survey.ids,
        np.column_stack([*plan, result.coordinates[:, 2]]),
        survey.grid.errors_in_layer_axes(result.errors[:, :3]),
        result.sigma0,
        result.degrees_of_freedom,
        given.rows[np.unique(suspects[suspects >= 0])].tolist(),
    )


def _check_heights(given: RecordSurvey, levelled: bool) -> None:
    table, stated = given.survey.observations, given.column("h_type", "")
    if table.has("vec_x").any() and given.model is not Model.ELLIPSOIDAL:
        raise InputError(
            "Earth-centred baselines need the ellipsoidal model, and points with a CRS."
        )
    kinds = np.where(stated == "", levelled, stated != "ellipsoidal")
    has_vectors = bool((table.has("vec_h") | table.has("vec_x")).any())
    heights = JobHeights(given.survey, levelled, kinds, has_vectors)
    if heights.converted.any() or (heights.is_mixed and given.survey.grid.working):
        raise InputError(
            "Levelled and ellipsoidal heights meet, which takes a geoid. Give heights of one kind, "
            "or run “Adjust a network” in QGIS."
        )


def _check_orientation(given: RecordSurvey, deflection: Deflection, is_arbitrary: bool) -> None:
    table = given.survey.observations
    has_azimuth = table.has("azimuth") & ~given.survey.grid_azimuths
    if given.survey.grid.working is None and has_azimuth.any() and deflection.eta.any():
        raise InputError("Laplace's term of the azimuths needs a CRS, and a point in it.")
    if is_arbitrary and not (table.has("azimuth") | table.has_vector).any():
        if deflection.size.any():
            raise InputError("Deflections need an azimuth, or the positions of two points.")
        if given.model is not Model.HEIGHTS:
            warn("Nothing orients the net, so its bearing is arbitrary.")


def _at_all_points(
    survey: Survey, named: Mapping[str, tuple[float, float]], coordinates: Array
) -> Deflection:
    """A point without a deflection takes that of the nearest one."""
    from scipy.spatial import cKDTree

    values = np.array([survey.deflection.xi, survey.deflection.eta])
    for name, components in named.items():
        if name not in survey.index:
            raise InputError("There is no point “{name}”.", name=name)
        values[:, survey.index[name]] = components
    check_radians(values)
    known, places = np.isfinite(values).all(axis=0), np.nan_to_num(coordinates[:, :2])
    if not known.any():
        return Deflection.zeros(known.size)
    if (lacking := survey.is_station & ~known).any():
        warn(f"No ξ and η at {survey.names(lacking)}: those of the nearest point are used.")
    nearest = np.flatnonzero(known)[cKDTree(places[known]).query(places)[1]]
    return Deflection(*np.where(known, values, values[:, nearest]))
