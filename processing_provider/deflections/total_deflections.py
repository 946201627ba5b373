"""Total deflections, with their errors, from stations and a DEM."""

from __future__ import annotations

import numpy as np

from ..framework import Form, Run, help, tr
from ..inputs import (
    Benchmarks,
    Control,
    Points,
    Totals,
    declare_control,
    declare_ellipsoidal_heights,
    declare_geoid,
    declare_masses,
    declare_model,
    handed_on,
    read_model,
)
from ..outputs import (
    Algorithm,
    Outputs,
    Texts,
    arrow_style,
    component_columns,
    deflection_columns,
    error_columns,
    source_columns,
)
from . import _total_report as report


class ComputeTotalDeflections(Algorithm):
    identifier = "totaldeflections"
    group_identifier = "deflections"

    def displayName(self) -> str:
        return tr("All in one: total deflections")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Gives the deflection that an instrument senses at each station, and its error."),
            tr(
                "It adds up the built-in global model EGM2008 (xi_model, eta_model), the terrain "
                "finer than that from the DEM (xi_terr, eta_terr), and a correction from observed "
                "control points, if you have any (xi_ctrl, eta_ctrl). One already helps. The DEM "
                "should reach 25 km beyond the stations."
            ),
            tr(
                "Heights come from the height field, else from Z, else from the DEM; they may lie "
                "underground. The results are on the datum of the stations' layer, which ref_datum "
                "names. defl_src says what went in."
            ),
            help.signs(),
            tr(
                "xi_sd and eta_sd are standard deviations in arcseconds. Neighbours share their "
                "errors: corr_len is the metres over which the correlation falls to 1/e."
            ),
            tr(
                "geoid_h is the metres by which the geoid lies above that datum's ellipsoid, and "
                "geoid_h_sd its error against the national height datum. A national geoid raster "
                "supplies it instead, if you give one. Benchmarks with both a GNSS and a levelled "
                "height tie it to your height datum; a field h_sd may state their error."
            ),
            help.mass_options(),
            tr(
                "Accuracy: about 0.7″ in hills and 1.3″ in high mountains. Less is known of much of "
                "Asia, Africa, South America and Antarctica."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations"))
        form.heights()
        declare_ellipsoidal_heights(form)
        declare_masses(form, optional=True)
        declare_control(form, optional=True)
        form.layer(
            "BENCHMARKS", tr("GNSS/levelling benchmarks (fields h_ellips, h_level)"), optional=True
        )
        declare_geoid(form)
        declare_model(form.advanced)
        form.output("OUTPUT", tr("Total deflections"))
        form.report()

    def compute(self, run: Run, outputs: Outputs) -> None:
        points = Points(run, "INPUT")
        totals = Totals(run, read_model(run, run.progress(0, 0.1)))
        control = Control(run) if run.is_set("CONTROL") else None
        benchmarks = Benchmarks(run) if run.is_set("BENCHMARKS") else None
        start = 0.5 if control or benchmarks else 0.1
        totals.add_control(control, benchmarks, run.progress(0.1, start))
        given = points.heights(run.text("HEIGHT_FIELD"))
        usable, height = points.having(given), totals.above_sea(points, given)
        result = totals.at(points, height, run.progress(start, 0.85), usable, with_geoid=True)
        geoid = totals.geoid_at(points, height, run.progress(0.85), usable, result)

        excess = np.zeros(len(points)) if given is None else given - height
        known, masses = np.isfinite(result.height), result.masses
        columns = {
            **deflection_columns(result.deflection),
            **error_columns(result.errors),
            **component_columns(result.model, "model"),
            **component_columns(result.terrain, "terr"),
            **component_columns(result.control, "ctrl"),
            **source_columns(totals.source, result.deflection),
            "ref_datum": Texts([points.crs.datum_name] * len(points)),
            "geoid_h": geoid.height,
            "geoid_h_sd": geoid.deviation,
            "radius": np.where(known, masses.radius if masses else np.nan, np.nan),
            "coverage": masses.coverage if masses else np.full(len(points), np.nan),
            "dem_diff": result.height - (masses.ground if masses else np.nan),
            **handed_on(points, result.height, excess),
        }
        style = arrow_style(tr("Deflection, total"), result.deflection, points.name_field)
        outputs.extend("OUTPUT", points, columns, style)
        outputs.report(
            lambda page: report.fill(page, points, totals, result, geoid, control, benchmarks)
        )
