"""The layers of an adjusted network."""

from __future__ import annotations

import numpy as np

from ...geodesy.adjustment import (
    LAST_ANGULAR,
    Adjustment,
    Kind,
    Model,
    NetworkSettings,
    Refraction,
)
from ...geodesy.earth import ARCSECOND, Array, Deflection, where_known
from ...geodesy.survey import HeightControl
from ..framework import tr
from ..inputs import SurveyDeflections, SurveyHeights, SurveyInput, height_kind_name, small_unit
from ..outputs import (
    LINE,
    POINT,
    POLYGON,
    Columns,
    Figures,
    Outputs,
    Texts,
    component_columns,
    coordinate_columns,
    exaggeration,
    flags,
    point_geometries,
    shift_columns,
    used_deflection_columns,
    write_coordinate_list,
)
from ._styles import ellipse_style, network_point_style, residual_style

_ELLIPSE_VERTICES = 36


def write_adjusted_points(
    outputs: Outputs,
    given: SurveyInput,
    settings: NetworkSettings,
    final: Adjustment,
    shifts: Array,
    shift_errors: Array,
    deflections: SurveyDeflections,
    heights: SurveyHeights,
) -> None:
    ellipses, count, grid = final.ellipses, len(given.survey.ids), given.survey.grid
    used = np.any(np.isfinite(final.errors[:, :3]) | settings.datum.held, axis=1)
    coordinates = np.where(used[:, None], final.coordinates, np.nan)
    columns: Columns = {
        "id": Texts(given.survey.ids),
        **coordinate_columns(given, heights.as_given(coordinates)),
        **dict(
            zip(("east_sd", "north_sd", "height_sd"), grid.errors_in_layer_axes(final.errors).T)
        ),
        "h_kind": Texts([height_kind_name(settings.levelled)] * count),
        "major": ellipses.major,
        "minor": ellipses.minor,
        "major_az": np.degrees(ellipses.bearing),
        **shift_columns(
            grid.shifts_in_layer_axes(shifts).T, grid.errors_in_layer_axes(shift_errors).T
        ),
        **used_deflection_columns(deflections, np.arange(count)),
    }
    source = tr("Adjustment, without the deflections' errors")
    has_deflection_errors = bool(
        settings.deflection_errors and np.isfinite(final.errors[:, 3]).any()
    )
    if has_deflection_errors:
        source = tr("Adjustment, with the deflections' errors")
        columns |= component_columns(
            Deflection(*where_known(final.points, final.errors).T[3:]), "adj"
        )
        columns |= component_columns(Deflection(*final.errors.T[3:]), "adj_sd")
    if settings.refraction_mode is not Refraction.GIVEN:
        columns |= {
            "refraction": where_known(*final.refraction),
            "refr_sd": final.refraction[1],
        }
    columns |= heights.both_kinds(coordinates[:, 2])
    if given.points.find("h_type"):  # it must describe the new height, should the layer be fed back
        columns["h_type"] = columns["h_kind"]
    geometries = point_geometries(*given.survey.grid.to_layer(final.coordinates))
    outputs.height_unit = given.points.height_unit()
    outputs.extend("OUTPUT", given.points, columns, network_point_style, geometries, kind=POINT)
    control = _height_control(given, settings)
    both = heights.errors(coordinates, final.errors[:, 2], control, has_deflection_errors)
    errors = grid.errors_in_layer_axes(final.errors).T[:3]
    write_coordinate_list(outputs, given.points, given.survey.ids, columns, errors, source, both)


def _height_control(given: SurveyInput, settings: NetworkSettings) -> HeightControl:
    """A free datum counts only where no height is held or weighted."""
    datum = settings.datum
    usable = given.survey.is_observed & np.isfinite(given.survey.coordinates[:, 2])
    if settings.model is Model.PLANE:  # which leaves all heights as given
        return HeightControl(usable, datum.held[:, 2])
    used = usable & (datum.held[:, 2] | np.isfinite(datum.priors[:, 2]))
    return HeightControl(used if used.any() else usable & datum.free[:, 2], datum.held[:, 2])


def residual_units(given: SurveyInput, final: Adjustment) -> tuple[Array, Array]:
    """The name and size of each residual's unit."""
    name, radians = small_unit(given.table.unit)
    kinds = final.equations.kind
    cases = [kinds == Kind.DEFLECTION, kinds <= LAST_ANGULAR]
    return np.select(cases, ["″", name], "m"), np.select(cases, [ARCSECOND, radians], 1.0)


def row_numbers(given: SurveyInput, final: Adjustment) -> Array:
    """Each observation's row, counted from 1 over the whole table; NaN if it has none."""
    return np.append(np.flatnonzero(given.table.used) + 1, np.nan)[final.equations.row]


def length_changes(final: Adjustment, without: Adjustment | None, pairs: Array) -> Array:
    """By how much the deflections change the plan distances between points."""
    if without is None:
        return np.full(pairs.shape[1], np.nan)
    lengths = [
        np.hypot(*np.diff(result.coordinates[pairs, :2], axis=0)[0].T)
        for result in (final, without)
    ]
    return lengths[0] - lengths[1]


def write_residuals(
    outputs: Outputs, given: SurveyInput, final: Adjustment, without: Adjustment | None
) -> None:
    if not outputs.wants("RESIDUALS"):
        return
    survey, equations = given.survey, final.equations
    ids = np.array([*survey.ids, ""], object)
    ends = np.array(
        [np.where(equations.station < 0, equations.target, equations.station), equations.target]
    )
    names, sizes = residual_units(given, final)
    kinds = np.array([kind.name.lower() for kind in Kind], object)[equations.kind]
    has_axis = np.isin(equations.kind, [Kind.VECTOR, Kind.COORDINATE, Kind.DEFLECTION])
    axes = np.array(["_east", "_north", "_height", "_xi", "_eta"], object)[equations.axis]
    columns: Columns = {
        "station": Texts(ids[equations.station]),
        "target": Texts(ids[equations.target]),
        "backsight": Texts(ids[equations.backsights(survey)]),
        "kind": Texts(kinds + np.where(has_axis, axes, "")),
        "residual": final.residuals / sizes,
        "error": equations.error / sizes,
        "unit": Texts(np.where(names == "″", "arcsec", names)),
        "redundancy": final.redundancy,
        "standard": final.standardised,
        "outlier": flags(final.outliers, np.isfinite(final.standardised) | final.outliers),
        "d_length": length_changes(final, without, ends),
        "est_error": final.estimated_errors / sizes,
        "mdb": final.detectable_biases / sizes,
        "rejected": flags(final.rejected, np.ones_like(final.rejected)),
        "weight": final.weight_factors,
        "row": row_numbers(given, final),
    }
    x, y = survey.grid.to_layer(final.coordinates)
    geometries = Figures.lines(x[ends.T], y[ends.T])
    outputs.layer("RESIDUALS", columns, geometries, LINE, given.points.qgis_crs, residual_style)


def write_ellipses(outputs: Outputs, given: SurveyInput, final: Adjustment) -> None:
    if not outputs.wants("ELLIPSES"):
        return
    shown = np.flatnonzero(final.ellipses.major > 0)
    major, minor, bearing = (values[shown] for values in final.ellipses)
    vertices = (
        final.coordinates[shown, None, :2] + final.ellipses.outlines(_ELLIPSE_VERTICES)[shown]
    )
    columns: Columns = {
        "id": Texts(np.array(given.survey.ids)[shown]),
        "major": major,
        "minor": minor,
        "major_az": np.degrees(bearing),
    }
    factor = exaggeration(
        major, given.extent(final.coordinates) / np.sqrt(max(shown.size, 9)) * 1.5
    )
    geometries = Figures.polygons(*given.survey.grid.to_layer(vertices))
    outputs.layer(
        "ELLIPSES", columns, geometries, POLYGON, given.points.qgis_crs, ellipse_style(factor)
    )
