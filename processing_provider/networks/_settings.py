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


def declare_network(form: Form) -> None:
    form.choice("MODEL", tr("Model"), model_names(), Model.ELLIPSOIDAL.value)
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
    form.choice(
        "ERRORS", tr("Errors of the results"), [tr("A posteriori, scaled by σ0"), tr("A priori")]
    )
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


def read_settings(
    given: SurveyInput, heights: SurveyHeights, approximate: Array
) -> NetworkSettings:
    """With the deflections held."""
    run = given.run
    model, reduces = Model(run.choice("MODEL")), run.switch("REDUCE_TO_GRID")
    is_curved = model is Model.ELLIPSOIDAL or (model is Model.PLANE and reduces)
    if is_curved and given.survey.grid.working is None:
        raise InputError(
            "Layer “{layer}” has no CRS or no point with coordinates, which the ellipsoid needs. "
            "Set its CRS, or choose the flat 3-D or the plane model.",
            layer=given.points.name,
        )
    if not (is_curved or model is Model.HEIGHTS or given.survey.grid.is_the_layers):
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
        _datum(given, approximate),
        run.number("REFRACTION"),
        mode,
        reduces,
        heights.levelled,
        heights.level(is_curved),
        None,
        run.choice("ERRORS") == 0,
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


def _datum(given: SurveyInput, approximate: Array) -> Datum:
    kind = DatumKind(given.run.choice("DATUM"))
    as_given = Datum(
        given.survey.held,
        given.letters("datum"),
        np.column_stack([_positive(given, f"prior_{axis}") for axis in "enh"]),
        given.texts("corr_group"),
        given.texts("corr"),
    )
    named = ("HELD_POINT", "AZIMUTH_POINT") if kind is DatumKind.POINT_AND_AZIMUTH else ()
    points = (_named(given, parameter) for parameter in named)
    return choose_datum(kind, as_given, given.survey, approximate, *points)


def _named(given: SurveyInput, parameter: str) -> int | None:
    name = given.run.text(parameter).strip()
    if name and name not in given.survey.index:
        raise InputError("There is no point “{name}”.", name=name)
    return given.survey.index[name] if name else None
