"""Charts of what a given deflection does."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...geodesy.earth import ARCSECOND, Array, Deflection, direction_correction, zenith_correction
from ...geodesy.formats import AngleUnit
from ...geodesy.survey import straight_traverse
from ..framework import TABLE, Form, Run, help, tr
from ..inputs import small_unit
from ..outputs import NO_GEOMETRY, Algorithm, Columns, Outputs, Page, Texts
from ._shifts_report import add_shifts

_SLOPES = np.array([0, 10, 25, 50, 100])


class EffectCharts(Algorithm):
    identifier = "effectcharts"
    group_identifier = "survey"

    def displayName(self) -> str:
        return tr("Effect charts")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Shows what one given deflection does to sights and to a straight traverse."),
            tr(
                "The report charts the corrections against azimuth and slope, and the shifts "
                "against the length of a traverse in the given azimuth and slope. The table holds "
                "the corrections, to be added to what was measured: in mgon for gon, else arcseconds."
            ),
            help.signs(),
            tr("Accuracy: exact for a deflection that is the same everywhere."),
        ]

    def declare(self, form: Form) -> None:
        form.number("XI", tr("ξ, north (arcseconds)"), 10, (-300, 300))
        form.number("ETA", tr("η, east (arcseconds)"), 10, (-300, 300))
        form.choice("UNIT", tr("Angle unit"), [tr("Degrees"), tr("Gon")])
        form.number("AZIMUTH", tr("Azimuth of the traverse, in that unit"), 45, (-400, 400))
        form.number("SLOPE", tr("Slope of the traverse (%)"), 10, (-200, 200))
        form.number("LENGTH", tr("Length of the traverse (m)"), 3000, (1, 60_000))
        form.output("OUTPUT", tr("Corrections"), TABLE)
        form.report()

    def compute(self, run: Run, outputs: Outputs) -> None:
        deflection = Deflection(*np.array([run.number("XI"), run.number("ETA")]) * ARCSECOND)
        unit = (AngleUnit.DEGREES, AngleUnit.GON)[run.choice("UNIT")]
        name, small = small_unit(unit)
        azimuth, slope = np.meshgrid(
            np.arange(0, round(2 * np.pi / unit.radians) + 1, 5.0), _SLOPES
        )
        to_zenith = zenith_correction(deflection, azimuth * unit.radians) / small
        to_direction = (
            direction_correction(deflection, azimuth * unit.radians, _zenith(slope)) / small
        )
        columns: Columns = {
            "azimuth": azimuth.ravel(),
            "slope": slope.ravel(),
            "zen_corr": to_zenith.ravel(),
            "dir_corr": to_direction.ravel(),
            "unit": Texts([unit.value] * azimuth.size),
        }
        outputs.layer(
            "OUTPUT",
            columns,
            [QgsGeometry()] * azimuth.size,
            NO_GEOMETRY,
            QgsCoordinateReferenceSystem(),
            None,
        )

        def draw(zeniths: Any, directions: Any) -> None:
            zeniths.plot(azimuth[0], to_zenith[0], label=tr("Any slope"))
            for percent, curve in zip(_SLOPES, to_direction):
                directions.plot(azimuth[0], curve, label=f"{percent} %")
            along = f"{tr('Azimuth')} ({unit.value})"
            zeniths.set(xlabel=along, ylabel=f"{tr('Zenith angle')} ({name})")
            directions.set(xlabel=along, ylabel=f"{tr('Direction')} ({name})")

        def fill(page: Page) -> None:
            page.facts(
                *(
                    (run.label(key), f"{run.number(key):g}")
                    for key in ("XI", "ETA", "AZIMUTH", "SLOPE")
                )
            )
            page.heading(tr("Corrections per sight, to be added to what was measured"))
            page.chart(tr("Corrections"), draw, panels=2)
            page.heading(tr("Traverse"))
            zenith = float(_zenith(np.array(run.number("SLOPE"))))
            plan = straight_traverse(
                deflection, run.number("AZIMUTH") * unit.radians, zenith, run.number("LENGTH")
            )
            add_shifts(
                page,
                [str(number + 1) for number in range(plan.chainage.size)],
                plan.chainage,
                plan.shifts,
            )

        outputs.report(fill)


def _zenith(percent: Array) -> Array:
    return np.arctan2(100, percent)
