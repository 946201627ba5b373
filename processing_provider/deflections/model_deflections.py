"""Total deflections from a global model and the residual terrain."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import Definition, ModelField, geoid_heights, model_deflections
from ...geodesy.earth import Array, Deflection, ReferenceSystem
from ...geodesy.formats import HIGHEST_DEGREE
from ..framework import Form, Run, help, tr
from ..inputs import (
    TOTAL,
    Points,
    Stations,
    declare_ellipsoidal_heights,
    declare_masses,
    declare_model,
    handed_on,
    on_datum,
    read_masses,
    read_model,
    terrain_at,
    terrain_source,
)
from ..outputs import (
    Algorithm,
    Columns,
    Outputs,
    arrow_style,
    component_columns,
    deflection_columns,
    source_columns,
)

_HALF_CIRCUMFERENCE = 20_000_000


class ModelDeflections(Algorithm):
    identifier = "modeldeflections"
    group_identifier = "deflections"

    def displayName(self) -> str:
        return tr("Deflections from a global model")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Gives total deflections without any observation, from a gravity model and a DEM."),
            tr(
                "The model is the built-in EGM2008, or a .gfc file, also zipped, as the ICGEM "
                "service of GFZ Potsdam publishes them. It is evaluated at each station's height. "
                "The DEM adds the residual terrain: what is finer than the model's degree."
            ),
            tr(
                "The results are Helmert deflections at the surface, which an instrument senses, "
                "on the datum of the stations' layer; the field ref_datum names it. xi_model and "
                "eta_model are the model's part, xi_terr and eta_terr the residual terrain's."
            ),
            help.signs(),
            help.mass_options(),
            tr(
                "Without a DEM, mountains cause errors of 5″ and more. “All in one: total deflections” also "
                "states each result's error, and takes control points."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations"))
        form.heights()
        declare_ellipsoidal_heights(form.advanced)
        declare_model(form)
        label = tr("Highest degree (empty: the model's)")
        form.advanced.number("DEGREE", label, None, (2, HIGHEST_DEGREE), whole=True)
        definitions = [tr("Helmert, for surveying"), tr("Spherical approximation, for comparisons")]
        form.advanced.choice("DEFINITION", tr("Definition"), definitions)
        declare_masses(form, optional=True)
        form.output("OUTPUT", tr("Model deflections"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        points = Points(run, "INPUT")
        wgs84 = ReferenceSystem("EPSG:4326")
        moved = on_datum(points, wgs84)
        longitude, latitude = wgs84.to_geographic(moved.x, moved.y)
        model = read_model(run, run.progress(0, 0.25))
        geoid = geoid_heights(model, longitude, latitude, run.progress(0.25, 0.3))

        terrain = Deflection.unknown(len(points))
        disc: Columns = {"radius": terrain.xi, "coverage": terrain.xi}
        terrain_used = "no DEM"
        if run.is_set("DEM"):
            masses = read_masses(run, floods=True)
            stations = Stations.read(points, masses, run.text("HEIGHT_FIELD"), geoid)
            excess = stations.excess
            (result,) = terrain_at(
                masses, [stations], run.progress(0.3, 0.5), beyond_degree=model.degree
            )
            terrain, height, disc = result.deflection, result.height, stations.disc_columns(result)
            _review_radius(run, result.radius, model.degree)
            terrain_used = f"residual terrain of {terrain_source(run, result.radius)}"
        else:
            excess = geoid if run.switch("ELLIPSOIDAL_HEIGHTS") else np.zeros_like(geoid)
            height = _heights_without_dem(points, excess)
        definition = Definition(run.choice("DEFINITION"))
        place = longitude, latitude, height + geoid
        if definition is Definition.HELMERT and not run.is_set("MODEL"):
            smooth = ModelField(model).deflections(*place, run.progress(0.5))
        else:
            smooth = model_deflections(model, *place, definition, run.progress(0.5))
        smooth -= moved.deflection
        deflection = smooth + terrain if run.is_set("DEM") else smooth
        source = f"{TOTAL}{model.name} to degree {model.degree}, {terrain_used}"
        if definition is Definition.SPHERICAL:
            source += ", spherical approximation"

        columns = {
            **deflection_columns(deflection),
            **component_columns(smooth, "model"),
            **component_columns(terrain, "terr"),
            **disc,
            "ref_datum": [points.crs.datum_name] * len(points),
            **handed_on(points, height, excess),
            **source_columns(source, deflection),
        }
        style = arrow_style(tr("Deflection, total"), deflection, points.name_field)
        outputs.extend("OUTPUT", points, columns, style)


def _review_radius(run: Run, radius: float, degree: int) -> None:
    """The residual terrain's attraction settles only about half the model's shortest wave away."""
    run.note(tr("The masses count within {radius:.0f} m.", radius=radius))
    needed = _HALF_CIRCUMFERENCE // degree
    if radius < needed:
        run.warn(
            tr(
                "A radius of {radius:.0f} m is too short for degree {degree}: the results can be "
                "wrong by several arcseconds. It takes {needed:.0f} m, and terrain that far.",
                radius=radius,
                degree=degree,
                needed=needed,
            )
        )


def _heights_without_dem(points: Points, excess: Array) -> Array:
    height = points.heights(points.run.text("HEIGHT_FIELD"))
    if height is None:
        message = tr("Layer “{layer}” has no heights, so sea level is used.", layer=points.name)
        points.run.warn(message)
        return np.zeros_like(excess)
    points.set_aside(np.isnan(height), points.located, tr("No height."))
    return height - excess
