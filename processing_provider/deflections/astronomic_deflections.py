"""Deflections from astronomic observations."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import Measured, astronomic_deflection
from ...geodesy.earth import ARCSECOND, Array, Deflection, InputError
from ...geodesy.formats import AngleUnit
from ..framework import Form, Run, help, tr
from ..inputs import LARGEST_DEFLECTION, TOTAL, Points
from ..outputs import (
    Algorithm,
    Outputs,
    arrow_style,
    component_columns,
    deflection_columns,
    source_columns,
)

_OBSERVATIONS = ("LONGITUDE", "LATITUDE", "AZIMUTH", "GEODETIC_AZIMUTH")


class AstronomicDeflections(Algorithm):
    identifier = "astronomicdeflections"
    group_identifier = "deflections"

    def displayName(self) -> str:
        return tr("Deflections from astronomic observations")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Compares astronomic latitudes, longitudes and azimuths with geodetic ones."),
            tr(
                "ξ comes from the latitude. η comes from the longitude (east of Greenwich), or "
                "from an astronomic and a geodetic azimuth by Laplace's equation, or from both by "
                "their weights. The geodetic position is the point's own, on its layer's datum."
            ),
            tr(
                "Angles are decimal degrees, or text such as 46°32′51.2″ N or -7 59 07.1. Errors "
                "are arcseconds of the observed angle, and are carried into xi_sd and eta_sd."
            ),
            help.total(),
            help.signs(),
            tr(
                "Accuracy: that of the observations; 3 m of position are 0.1″. Azimuths give no η "
                "within 3° of the equator."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations"))
        labels = (
            tr("Astronomic longitude"),
            tr("Astronomic latitude"),
            tr("Astronomic azimuth"),
            tr("Geodetic azimuth"),
        )
        for name, label in zip(_OBSERVATIONS, labels):
            form.field(f"{name}_FIELD", label)
        advanced = form.advanced
        advanced.field("ZENITH_FIELD", tr("Zenith angle of the azimuth's sight (empty: level)"))
        for name, label in zip(_OBSERVATIONS, labels):
            advanced.field(f"{name}_SD_FIELD", tr("{what}: error (arcseconds)", what=label))
        label = tr("Error of an astronomic angle that states none (arcseconds)")
        advanced.number("DEFAULT_SD", label, 0.3, (0.001, 100))
        form.output("OUTPUT", tr("Observed deflections"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        points = Points(run, "INPUT")
        given = [run.is_set(f"{name}_FIELD") for name in _OBSERVATIONS]
        if not any(given) or given[2] != given[3]:
            raise InputError(
                "Choose the field of the astronomic latitude, of the longitude, or of both azimuths."
            )

        def angles(name: str) -> Array:
            field = run.text(f"{name}_FIELD")
            return (
                points.angles(field, [AngleUnit.DEGREES] * len(points))
                if field
                else np.full(len(points), np.nan)
            )

        def measured(name: str) -> Measured:
            value, field = angles(name), run.text(f"{name}_SD_FIELD")
            default = 0.0 if name == "GEODETIC_AZIMUTH" else run.number("DEFAULT_SD")
            return Measured(value, points.errors(field, np.isfinite(value), default) * ARCSECOND)

        longitudes, latitudes, azimuths, geodetic = map(measured, _OBSERVATIONS)
        zenith = np.nan_to_num(angles("ZENITH"), nan=np.pi / 2)
        if (plumb := np.abs(np.sin(zenith)) < 0.01).any():
            raise points.error(plumb, tr("A zenith angle of a level sight is 90°, not 0°."))
        longitude, latitude = points.crs.to_greenwich(points.x, points.y)
        deflection, error = astronomic_deflection(
            longitude, latitude, longitudes, latitudes, azimuths, geodetic, zenith
        )

        components = np.array([deflection.xi, deflection.eta])
        problem = tr(
            "The astronomic and geodetic values differ by more than {limit}″. Check the fields, "
            "their signs and the layer's CRS.",
            limit=LARGEST_DEFLECTION,
        )
        absurd = (np.abs(components) > LARGEST_DEFLECTION * ARCSECOND).any(axis=0)
        usable = points.set_aside(absurd, points.located, problem)
        problem = tr(
            "The azimuth gives no η: it lacks its pair, or ξ for a steep sight, or is too "
            "near the equator."
        )
        points.warn(np.isfinite(azimuths.value) & np.isnan(deflection.eta), problem)
        usable = points.set_aside(
            np.isnan(components).all(axis=0), usable, tr("No usable observation.")
        )
        deflection, error = (
            Deflection(*np.where(usable, [part.xi, part.eta], np.nan))
            for part in (deflection, error)
        )
        columns = deflection_columns(deflection) | component_columns(error, "sd")
        columns |= source_columns(f"{TOTAL}astronomic observations", deflection)
        columns["corr_len"] = np.where(usable, 0.0, np.nan)  # each is observed on its own
        style = arrow_style(tr("Deflection, total"), deflection, points.name_field)
        outputs.extend("OUTPUT", points, columns, style)
