"""The observations that a model uses, one per equation, with their errors."""

from __future__ import annotations

import enum
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..deflections import distinct_sides
from ..earth import Array, Deflection, InputError
from ..survey import BASELINES, MEASURED, VECTORS, Survey, measure_legs
from ._settings import Model, NetworkSettings


class Kind(enum.IntEnum):
    """What an observation equation is of. The angular kinds come first."""

    DIRECTION = 0
    ANGLE = 1
    AZIMUTH = 2
    BEARING = 3
    ZENITH = 4
    DEFLECTION = 5
    SLOPE_DISTANCE = 6
    HORIZONTAL_DISTANCE = 7
    HEIGHT_DIFFERENCE = 8
    TRIGONOMETRIC_HEIGHT = 9
    VECTOR = 10
    COORDINATE = 11
    BASELINE_X = 12
    BASELINE_Y = 13
    BASELINE_Z = 14
    PLUMB_EAST = 15
    PLUMB_NORTH = 16


LAST_ANGULAR = Kind.DEFLECTION
BASELINE_KINDS = (Kind.BASELINE_X, Kind.BASELINE_Y, Kind.BASELINE_Z)
PLUMB_KINDS = (Kind.PLUMB_EAST, Kind.PLUMB_NORTH)
DISTANCE_KINDS = (Kind.SLOPE_DISTANCE, Kind.HORIZONTAL_DISTANCE)
_INDEPENDENT_SHARE = 1e-4


class Equations(NamedTuple):
    """``axis`` counts the layer's x, y, height, ξ, η for those that are linear in one, else −1.

    An observation of a single point has that as its target, and −1 as its station and row.
    """

    kind: Array
    row: Array
    station: Array
    target: Array
    axis: Array
    value: Array
    error: Array
    slot: Array  # its place among the values of its table, for correlations

    def backsights(self, survey: Survey) -> Array:
        """The backsight of each angle, and −1 for the other equations."""
        points, angles = np.full(self.kind.size, -1), self.kind == Kind.ANGLE
        points[angles] = survey.backsight[self.row[angles]]
        return points

    def of_kind(self, *kinds: Kind) -> Array:
        return np.flatnonzero(np.isin(self.kind, kinds))


def build_equations(
    survey: Survey,
    settings: NetworkSettings,
    coordinates: Array,
    deflection: Deflection,
    geoid: Array,
) -> Equations:
    """``geoid`` turns levelled heights into the ellipsoidal ones that are adjusted."""
    table, model, instrument = survey.observations, settings.model, settings.instrument
    parts: list[Sequence[Array]] = []
    slope, zenith = table["slope_dist"], table["zenith"]
    step = coordinates[survey.target] - coordinates[survey.station]
    level = np.maximum(np.nan_to_num(np.hypot(step[:, 0], step[:, 1]), nan=1000.0), 0.1)
    centring, is_plumb = np.sqrt(2) * instrument.centring, table.is_plumb

    def add(kind: Kind, column: str, value: Array, error: Array, axis: int = -1) -> None:
        has_no_meaning = is_plumb & (kind <= Kind.ZENITH or kind is Kind.HORIZONTAL_DISTANCE)
        rows = np.flatnonzero(np.isfinite(value) & ~has_no_meaning)
        slots = rows * len(MEASURED) + MEASURED.index(column) if column else -1
        ends = survey.station[rows], survey.target[rows]
        parts.append(np.broadcast_arrays(kind, rows, *ends, axis, value[rows], error[rows], slots))

    def stated(column: str, otherwise: Array | float) -> Array:
        return np.where(table.has(column), table[column], otherwise)

    direction_error = np.hypot(instrument.direction, centring / level)
    zenith_error = stated("zenith_sd", instrument.zenith)
    length = np.nan_to_num(np.fmax(slope, table["horiz_dist"]))
    baseline = np.linalg.norm([table[name] for name in BASELINES], axis=0)
    length_error = stated(
        "dist_sd", np.hypot(instrument.distance + instrument.distance_share * length, centring)
    )
    if model is not Model.HEIGHTS:
        azimuth_error = stated("az_sd", np.hypot(instrument.azimuth, centring / level))
        add(Kind.DIRECTION, "direction", table["direction"], stated("dir_sd", direction_error))
        add(Kind.ANGLE, "angle", table["angle"], stated("angle_sd", np.sqrt(2) * direction_error))
        add(
            Kind.AZIMUTH,
            "azimuth",
            np.where(survey.grid_azimuths, np.nan, table["azimuth"]),
            azimuth_error,
        )
        add(
            Kind.BEARING,
            "azimuth",
            np.where(survey.grid_azimuths, table["azimuth"], np.nan),
            azimuth_error,
        )
        depth = np.fmax(np.fmax(np.abs(step[:, 2]), slope), 1.0)
        off_plumb = np.nan_to_num(np.sin(zenith)) / np.sqrt(2)
        plumb_error = np.hypot(depth * np.hypot(zenith_error, off_plumb), centring)
        for kind in PLUMB_KINDS:
            add(kind, "", np.where(is_plumb, 0.0, np.nan), plumb_error)
    if model is Model.ELLIPSOIDAL:
        error = np.hypot(instrument.distance + instrument.distance_share * baseline, centring)
        for kind, column in zip(BASELINE_KINDS, BASELINES):
            add(kind, column, table[column], stated(f"{column}_sd", error))
    if settings.is_spatial:
        add(Kind.ZENITH, "zenith", zenith, zenith_error)
        add(Kind.SLOPE_DISTANCE, "slope_dist", slope, length_error)
        add(
            Kind.HORIZONTAL_DISTANCE,
            "horiz_dist",
            np.where(np.isnan(slope), table["horiz_dist"], np.nan),
            length_error,
        )
    if model is Model.PLANE:
        rise = np.where(table.has("zenith"), slope * np.cos(zenith), given_rises(survey))
        levelled = np.sqrt(np.where(slope > np.abs(rise), slope**2 - rise**2, np.nan))
        add(Kind.HORIZONTAL_DISTANCE, "horiz_dist", table["horiz_dist"], length_error)
        add(
            Kind.HORIZONTAL_DISTANCE,
            "slope_dist",
            np.where(table.has("horiz_dist"), np.nan, levelled),
            length_error,
        )
    else:
        rise = table["height_dif"] + geoid[survey.target] - geoid[survey.station]
        route = np.where(table["length"] > 0, table["length"], np.where(length > 0, length, level))
        add(
            Kind.HEIGHT_DIFFERENCE,
            "height_dif",
            rise,
            stated("dh_sd", instrument.levelling * np.sqrt(route / 1000)),
            2,
        )
    if model is Model.HEIGHTS and table.has("zenith").any():
        rises = trigonometric_rises(survey, settings, coordinates, deflection)
        reach = np.where(length > 0, length * np.sin(zenith), level)
        add(
            Kind.TRIGONOMETRIC_HEIGHT,
            "zenith",
            rises,
            np.hypot(reach * zenith_error, np.cos(zenith) * length_error),
            2,
        )

    axes = {Model.HEIGHTS: [2], Model.PLANE: [0, 1]}.get(model, [0, 1, 2])
    for axis in axes:
        column, to_marks = (
            VECTORS[axis],
            (table.height_of("inst_h") - table.height_of("target_h")) * (axis == 2),
        )
        add(
            Kind.VECTOR,
            column,
            table[column] + to_marks,
            stated(f"{column}_sd", length_error),
            axis,
        )
    first_slot = len(table) * len(MEASURED)
    given = survey.grid.shifts_in_layer_axes(survey.coordinates)
    held = survey.grid.errors_in_layer_axes(settings.datum.held)
    for axis in axes:
        errors = settings.datum.priors[:, axis]
        points = np.flatnonzero(np.isfinite(errors + given[:, axis]) & ~held[:, axis])
        values = (given[:, axis] + geoid * (axis == 2 and settings.levelled))[points]
        parts.append(
            np.broadcast_arrays(
                Kind.COORDINATE,
                -1,
                -1,
                points,
                axis,
                values,
                errors[points],
                first_slot + 3 * points + axis,
            )
        )
    if settings.deflection_errors and model is not Model.HEIGHTS:
        points, spread = np.unique(survey.station), settings.deflection_errors
        for axis, value, error in ((3, deflection.xi, spread.xi), (4, deflection.eta, spread.eta)):
            parts.append(
                np.broadcast_arrays(
                    Kind.DEFLECTION, -1, -1, points, axis, value[points], error[points], -1
                )
            )
    return Equations(*map(np.concatenate, zip(*parts)))


def trigonometric_rises(
    survey: Survey, settings: NetworkSettings, coordinates: Array, deflection: Deflection
) -> Array:
    """The ellipsoidal height difference of each row, from its zenith angle."""
    pairs = distinct_sides(np.array([survey.station, survey.target]))
    return measure_legs(survey, coordinates, deflection, pairs, settings.refraction).rises


def given_rises(survey: Survey) -> Array:
    """From each row's instrument to its target, by the heights of the points."""
    table, heights = survey.observations, survey.coordinates[:, 2]
    marks = heights[survey.target] - heights[survey.station]
    return marks + table.height_of("target_h") - table.height_of("inst_h")


def whitener(survey: Survey, settings: NetworkSettings, equations: Equations) -> Any:
    """The sparse matrix that makes the equations independent, with errors of 1."""
    from scipy import sparse

    table, datum = survey.observations, settings.datum
    given = np.column_stack([table.has(name) for name in MEASURED])
    groups: dict[str, tuple[list[int], list[str]]] = defaultdict(lambda: ([], []))
    for names, texts, present, first_slot in (
        (table["corr_group"], table["corr"], given, 0),
        (datum.prior_groups, datum.prior_correlations, np.isfinite(datum.priors), given.size),
    ):
        for row in np.flatnonzero(names != ""):
            slots, words = groups[names[row]]
            slots.extend(first_slot + row * present.shape[1] + np.flatnonzero(present[row]))
            words.extend(texts[row].split())

    matrix = sparse.diags(1 / equations.error).tocsr()
    matrix = _decorrelate_deflections(settings, equations) @ matrix
    if not groups:
        return matrix
    matrix, equation_of = matrix.tolil(), {slot: index for index, slot in enumerate(equations.slot)}
    for name, (slots, words) in groups.items():
        used = [place for place, slot in enumerate(slots) if slot in equation_of]
        members = [equation_of[slots[place]] for place in used]
        try:
            correlations = np.eye(len(slots))
            correlations[np.tril_indices(len(slots), -1)] = np.array(words, float).reshape(
                len(slots) * (len(slots) - 1) // 2
            )
            factor = np.linalg.cholesky(correlations[np.ix_(used, used)])  # reads the lower half
        except (ValueError, np.linalg.LinAlgError):
            raise InputError(
                "The correlations of group “{group}” do not fit its values. Was one of its rows removed?",
                group=name,
            ) from None
        matrix[np.ix_(members, members)] = np.linalg.inv(factor) / equations.error[members]
    return matrix.tocsr()


def _decorrelate_deflections(settings: NetworkSettings, equations: Equations) -> Any:
    """For equations that are already divided by their errors."""
    from scipy import linalg, sparse

    matrix = sparse.eye(equations.kind.size, format="csr")
    observed = equations.of_kind(Kind.DEFLECTION)
    if settings.deflection_correlations is None or not observed.size:
        return matrix
    points, correlations = settings.deflection_correlations
    # A trace of independence keeps stations regular that share all of their error.
    identity = np.eye(points.size)
    factor = np.linalg.cholesky(correlations + _INDEPENDENT_SHARE * (identity - correlations))
    block = sparse.coo_matrix(linalg.solve_triangular(factor, identity, lower=True) - identity)
    for members in observed[np.isin(equations.target[observed], points)].reshape(2, -1):
        places = members[block.row], members[block.col]
        matrix = matrix + sparse.csr_matrix((block.data, places), matrix.shape)
    return matrix
