"""The parameters of a network adjustment."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy.adjustment import (
    Datum,
    DatumKind,
    Instrument,
    Model,
    NetworkSettings,
    Refraction,
    choose_datum,
    model_for,
)
from ...geodesy.earth import ARCSECOND, Array, Deflection, InputError
from ..framework import Form, tr
from ..inputs import (
    SurveyDeflections,
    SurveyHeights,
    SurveyInput,
    declare_azimuths,
    declare_geoid,
    declare_height_kind,
    declare_refraction,
)
from ._calibration import declare_calibration, read_calibration

_FROM_OBSERVATIONS = len(Model)
_ERROR_OF_A_BORROWED_DEFLECTION = 10.0
_MOST_CORRELATED_STATIONS = 300  # their block of the normal equations is dense


def model_names() -> list[str]:
    return [tr("Heights"), tr("Plane"), tr("Flat 3-D"), tr("Ellipsoidal 3-D")]


def datum_names() -> list[str]:
    return [
        tr("As the points say: held, weighted or free"),
        tr("Free over all points"),
        tr("Free over the points marked in “datum”"),
        tr("One point and one azimuth"),
    ]


def declare_network(form: Form, planned: bool = False) -> None:
    """With ``planned``, without what only measured values can answer."""
    models = [*model_names(), tr("From the observations")]
    form.choice("MODEL", tr("Model"), models, Model.ELLIPSOIDAL.value, _FROM_OBSERVATIONS)
    form.advanced.choice("DATUM", tr("Datum"), datum_names())
    declare_height_kind(form)
    declare_geoid(form)
    declare_refraction(form)
    declare_azimuths(form)
    form = form.advanced
    form.choice(
        "REFRACTION_MODE",
        tr("Refraction"),
        [tr("As given"), tr("Estimated for the net"), tr("Estimated per station")],
    )
    form.choice("DEFLECTIONS", tr("Deflections"), [tr("Held"), tr("Weighted and estimated")])
    form.switch("REDUCE_TO_GRID", tr("Plane model: reduce directions and distances to the grid"))
    form.text("HELD_POINT", tr("One point and one azimuth: the held point"))
    form.text(
        "AZIMUTH_POINT", tr("The point whose bearing from it stays, if no azimuth is observed")
    )
    if not planned:
        kinds = [tr("A posteriori, scaled by σ0"), tr("A priori")]
        form.choice("ERRORS", tr("Errors of the results"), kinds)
    for name, label, default in (
        ("DIRECTION_SD", tr("Error of a direction (arcseconds)"), 2),
        ("ZENITH_SD", tr("Error of a zenith angle (arcseconds)"), 3),
        ("AZIMUTH_SD", tr("Error of an azimuth (arcseconds)"), 3),
        ("DISTANCE_SD", tr("Error of a distance (m)"), 0.002),
        ("LEVELLING_SD", tr("Error of levelling (m over 1 km)"), 0.001),
        ("DEFAULT_SD", tr("Error of a deflection that states none (arcseconds)"), 1),
    ):
        form.number(name, label, default, (1e-6, 1000))
    form.number("DISTANCE_PPM", tr("Error of a distance, added per length (ppm)"), 2, (0, 1000))
    form.number("CENTRING_SD", tr("Error of centring (m)"), 0.0005, (0, 1))
    declare_calibration(form)


def read_model(given: SurveyInput) -> Model:
    """The chosen model, or the one that suits the observations."""
    choice = given.run.choice("MODEL")
    return model_for(given.survey) if choice == _FROM_OBSERVATIONS else Model(choice)


def read_settings(
    given: SurveyInput, heights: SurveyHeights, approximate: Array
) -> NetworkSettings:
    """With the deflections held."""
    run = given.run
    model, reduces = read_model(given), run.switch("REDUCE_TO_GRID")
    if run.choice("MODEL") == _FROM_OBSERVATIONS:
        run.note(tr("Model, from the observations: {name}.", name=model_names()[model.value]))
        reduces = model is Model.PLANE and given.survey.grid.working is not None
        if reduces:
            run.note(tr("Directions and distances are taken as measured, and reduced to the grid."))
    if model in (Model.PLANE, Model.FLAT) and given.survey.observations.has("vec_x").any():
        raise InputError(
            "Earth-centred baselines need the ellipsoidal model, and points with a CRS."
        )
    is_curved = model is Model.ELLIPSOIDAL or (model is Model.PLANE and reduces)
    if is_curved and given.survey.grid.working is None:
        raise InputError(
            "Layer “{layer}” has no CRS or no point with coordinates, which the ellipsoid needs. "
            "Set its CRS, or choose the flat 3-D or the plane model.",
            layer=given.points.name,
        )
    if not (is_curved or model is Model.HEIGHTS or given.survey.grid.keeps_grid):
        raise given.needs_projection()
    mode = Refraction(run.choice("REFRACTION_MODE"))
    if mode is not Refraction.GIVEN and model is not Model.ELLIPSOIDAL:
        raise InputError("Only the ellipsoidal model can estimate refraction.")
    return NetworkSettings(
        model,
        Instrument(
            run.number("DIRECTION_SD") * ARCSECOND,
            run.number("ZENITH_SD") * ARCSECOND,
            run.number("AZIMUTH_SD") * ARCSECOND,
            run.number("DISTANCE_SD"),
            run.number("DISTANCE_PPM") * 1e-6,
            run.number("CENTRING_SD"),
            run.number("LEVELLING_SD"),
        ),
        _datum(given, model, approximate),
        run.number("REFRACTION"),
        mode,
        reduces,
        heights.levelled,
        heights.level(is_curved),
        None,
        bool(run.algorithm.parameterDefinition("ERRORS")) and run.choice("ERRORS") == 0,
        calibration=read_calibration(run),
    )


def _positive(given: SurveyInput, field: str) -> Array:
    errors = given.numbers(field)
    if (wrong := errors[: len(given.points)] <= 0).any():
        raise given.points.error(
            wrong, tr("The error in “{field}” must be more than 0.", field=field)
        )
    return errors


def with_weighted_deflections(
    given: SurveyInput, settings: NetworkSettings, deflections: SurveyDeflections
) -> NetworkSettings:
    """The settings for the run with deflections: they are weighted if the user asks for that."""
    run, fetched, computed = given.run, deflections.fetched, deflections.errors.deviation
    if run.choice("DEFLECTIONS") == 0:
        return settings
    stated = [_positive(given, "xi_sd"), _positive(given, "eta_sd")]
    errors = np.nan_to_num(stated, nan=run.number("DEFAULT_SD")) * ARCSECOND
    errors = np.where(fetched, [computed.xi, computed.eta], errors)
    errors[:, np.isnan(deflections.own.size)] = _ERROR_OF_A_BORROWED_DEFLECTION * ARCSECOND
    settings = replace(settings, deflection_errors=Deflection(*errors))

    is_correlated = (fetched | (given.numbers("corr_len") > 0)) & given.survey.is_station
    is_correlated &= np.isfinite(deflections.own.size + deflections.coordinates[:, 0])
    stations = np.flatnonzero(is_correlated)
    if stations.size > _MOST_CORRELATED_STATIONS:
        run.warn(
            tr(
                "With more than {count} stations the deflections are weighted as if they were "
                "independent, so the coordinates' errors are too small. The shifts' ± allow for "
                "the correlation.",
                count=_MOST_CORRELATED_STATIONS,
            )
        )
    elif stations.size > 1:
        places = deflections.coordinates[stations, :2]
        correlations = deflections.errors[stations].correlations(places)
        return replace(settings, deflection_correlations=(stations, correlations))
    return settings


def _datum(given: SurveyInput, model: Model, approximate: Array) -> Datum:
    kind = DatumKind(given.run.choice("DATUM"))
    as_given = Datum(
        given.survey.held,
        given.letters("datum"),
        np.column_stack([_positive(given, f"prior_{axis}") for axis in "enh"]),
        given.texts("corr_group"),
        given.texts("corr"),
    )
    if kind is DatumKind.AS_GIVEN and not as_given.free.any():
        return _freed_without_control(given, model, as_given)
    named = ("HELD_POINT", "AZIMUTH_POINT") if kind is DatumKind.POINT_AND_AZIMUTH else ()
    points = (_named(given, parameter) for parameter in named)
    return choose_datum(kind, as_given, given.survey, approximate, *points)


def _freed_without_control(given: SurveyInput, model: Model, datum: Datum) -> Datum:
    """With the model from the observations, the plan and the heights are each freed on their own."""
    survey, table = given.survey, given.survey.observations
    control = (datum.held | np.isfinite(datum.priors))[survey.is_observed]
    is_automatic = given.run.choice("MODEL") == _FROM_OBSERVATIONS
    # Beside a chosen model, coordinates that nothing holds are more likely a forgotten field.
    if not control.any() and (is_automatic or np.isnan(survey.coordinates[:, :2]).all()):
        given.run.note(
            tr(
                "No observed point is held or weighted, so the net gets a free datum over all points."
            )
        )
        return replace(datum, free=np.ones_like(datum.free))
    if not is_automatic:
        return datum
    free = datum.free.copy()
    is_oriented = (table.has("azimuth") | table.has_vector).any()
    if model is not Model.HEIGHTS and control[:, :2].sum() < (2 if is_oriented else 3):
        given.run.note(tr("The control does not settle the plan, which gets a free datum."))
        free[:, :2] = True
    if model is not Model.PLANE and not control[:, 2].any():
        given.run.note(tr("No height is held or weighted, so the heights get a free datum."))
        free[:, 2] = True
    return replace(datum, free=free)


def _named(given: SurveyInput, parameter: str) -> int | None:
    name = given.run.text(parameter).strip()
    if name and name not in given.survey.index:
        raise InputError("There is no point “{name}”.", name=name)
    return given.survey.index[name] if name else None
