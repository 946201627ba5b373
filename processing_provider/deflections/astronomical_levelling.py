"""Astronomical levelling."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import level, loops
from ...geodesy.earth import Array, InputError
from ..framework import LINES, Form, Run, help, tr
from ..inputs import Points, error_fields, read_errors
from ..outputs import Algorithm, Columns, Outputs, diverging_style
from . import _levelling_report as report
from ._sides import declare_sides, read_sides, write_sides


class AstronomicalLevelling(Algorithm):
    identifier = "astronomicallevelling"
    group_identifier = "deflections"

    def displayName(self) -> str:
        return tr("Astronomical levelling")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes geoid height differences from total deflections."),
            tr(
                "Along each side the geoid rises by minus the mean deflection times the length. "
                "The sides form a profile, follow your lines, or make a Delaunay net. Loops are "
                "adjusted from one held point, and the report lists their misclosures."
            ),
            tr(
                "geoid and geoid_sd are metres; the geoid rises towards a mountain. The sides have "
                "geoid_dif (from the deflections) and residual (adjusted minus that)."
            ),
            help.signs(),
            tr(
                "Accuracy: 1″ costs 4.8 mm per kilometre, and the error from the spacing falls "
                "with its square. The plumb line's curvature is left out: in mountains, use "
                "deflections on the geoid for the true geoid."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Points with deflections"))
        declare_sides(form.advanced)
        form.deflection_fields()
        form.error_fields()
        advanced = form.advanced
        kinds = [tr("Lines or profile if given, else Delaunay"), tr("Delaunay net"), tr("Profile")]
        advanced.choice("NETWORK", tr("Sides"), [*kinds, tr("Given lines")])
        advanced.choice("WEIGHTS", tr("Weights"), ["1/s²", "1/s⁴"])
        advanced.text("HELD_POINT", tr("Name of the held point (empty: the first)"))
        advanced.number("HELD_HEIGHT", tr("Geoid height of the held point (m)"), 0, (-1000, 1000))
        label = tr("Error of a deflection that states none (arcseconds)")
        advanced.number("DEFAULT_SD", label, 0.5, (0.001, 100))
        form.output("OUTPUT", tr("Geoid heights"))
        form.optional_output("SIDES", tr("Sides"), LINES)
        form.report()

    def compute(self, run: Run, outputs: Outputs) -> None:
        points = Points(run, "INPUT")
        deflection, usable = points.complete_deflection()
        error = read_errors(points, error_fields(points), deflection, run.number("DEFAULT_SD"))
        sides = read_sides(points, usable, run.choice("NETWORK"))
        held, power = _held_point(points, sides), (2, 4)[run.choice("WEIGHTS")]
        result = level(
            points.crs.ellipsoid,
            points.places,
            deflection,
            error,
            sides,
            held,
            power,
            run.progress(),
        )
        points.set_aside(
            np.isnan(result.heights), usable, tr("No side joins it to the held point.")
        )

        heights = result.heights + run.number("HELD_HEIGHT")
        label = """round("geoid" * 1000) || ' mm'"""
        style = diverging_style("geoid", heights, "mm", 1000, label, centre=heights[held])
        outputs.extend("OUTPUT", points, {"geoid": heights, "geoid_sd": result.errors}, style)
        columns: Columns = {
            "length": result.lengths,
            "geoid_dif": result.differences,
            "residual": result.residuals,
        }
        style = diverging_style("residual", result.residuals, "mm", 1000)
        write_sides(outputs, "SIDES", points, sides, columns, style)
        if outputs.wants("REPORT"):
            closed = loops(sides, result.lengths, result.differences, run.poll)
            outputs.report(
                lambda page: report.fill(page, points, result, heights, held, power, closed)
            )


def _held_point(points: Points, sides: Array) -> int:
    name = points.run.text("HELD_POINT").strip()
    if not name:
        return int(sides[0, 0] if points.run.text("ORDER_FIELD") else sides.min())
    matches = [index for index in np.unique(sides) if points.labels[index] == name]
    if len(matches) != 1:
        raise InputError(
            "The held point “{name}” must name exactly one point of the net, as “{example}” does.",
            name=name,
            example=points.labels[sides.min()],
        )
    return int(matches[0])
