"""Plan a network: its errors before anything is measured."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsLineSymbol, QgsVectorLayer

from ...geodesy.adjustment import (
    Adjustment,
    Model,
    NetworkSettings,
    geoid_anchor,
    plan_network,
    planned_coordinates,
)
from ...geodesy.earth import where_known
from ..framework import LINES, POLYGONS, Form, Run, tr
from ..inputs import SurveyDeflections, SurveyHeights, SurveyInput, declare_survey, survey_dem_help
from ..outputs import BLUE, ORANGE, Algorithm, Outputs, set_rules
from . import _plan_report as report
from ._layers import write_adjusted_points, write_ellipses, write_residuals
from ._planned_observations import planned_input
from ._relative import Relative, declare_relative, relative_help
from ._settings import declare_network, read_model, read_settings, with_weighted_deflections


class PlanNetwork(Algorithm):
    identifier = "plannetwork"
    group_identifier = "networks"

    def displayName(self) -> str:
        return tr("Plan a network")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives the error ellipses, redundancy numbers, detectable biases and breakthrough "
                "error of a network before it is measured."
            ),
            tr(
                "The tables are those of “Adjust a network”. Every point needs its planned "
                "position. Any value in a column of measurements, such as 1 or x, says that it "
                "will be measured. Errors come from the table, else from the settings under Advanced."
            ),
            relative_help(),
            survey_dem_help(),
            tr(
                "Errors and ellipses are a priori standard deviations in metres. mdb is the least "
                "blunder that the adjustment is likely to find. Residuals and shifts stay NULL."
            ),
            tr("Accuracy: two straight headings match the closed formula within 0.1 %."),
        ]

    def declare(self, form: Form) -> None:
        declare_survey(form)
        declare_network(form, planned=True)
        form.output("OUTPUT", tr("Planned points"))
        form.optional_output("RESIDUALS", tr("Planned observations"), LINES)
        form.optional_output("ELLIPSES", tr("Error ellipses"), POLYGONS)
        declare_relative(form)
        form.report()

    def compute(self, run: Run, outputs: Outputs) -> None:
        given = planned_input(run)
        has_vectors = bool(given.survey.observations.has("vec_h").any())
        heights = SurveyHeights(
            given, given.survey, has_vectors and read_model(given) is not Model.PLANE
        )
        survey = heights.rough()
        planned = planned_coordinates(survey)
        settings = read_settings(given, heights, planned)
        deflections = SurveyDeflections(
            given,
            survey.is_station,
            run.progress(0, 0.4),
            survey.is_observed,
            heights.as_given(survey.coordinates),
        )
        anchor = geoid_anchor(survey, settings, planned)
        heights.place(planned, anchor, deflections, run.progress(0.4, 0.5), survey.is_observed)
        settings = with_weighted_deflections(given, settings, deflections)
        plan = plan_network(heights.survey(), settings, run.progress(0.5, 0.8))
        _review(given, settings, plan)

        unknown = errors = np.full_like(planned, np.nan)
        if deflections.has_errors and plan.response:
            errors = deflections.carried(plan.response, planned, run.progress(0.8, 0.9))
            errors = where_known(errors, plan.errors[:, :3])
        relative = Relative(given, plan, deflections)
        write_adjusted_points(outputs, given, settings, plan, unknown, errors, deflections, heights)
        write_residuals(outputs, given, plan, None)
        if outputs.wants("RESIDUALS"):
            outputs.style("RESIDUALS", _redundancy_style)
        write_ellipses(outputs, given, plan)
        relative.write(outputs)
        outputs.report(
            lambda page: report.fill(page, given, settings, plan, relative, deflections.facts)
        )


def _review(given: SurveyInput, settings: NetworkSettings, plan: Adjustment) -> None:
    run, survey, table = given.run, given.survey, given.table
    unused = ~np.isin(np.arange(len(table)), [*plan.equations.row, *plan.dropped_rows])
    table.warn(unused & ~given.assumed, tr("This model has no use for the row."))
    if (lost := np.all(np.isnan(plan.errors[:, :3]) & ~settings.datum.held, axis=1)).any():
        run.warn(tr("The plan does not determine {names}. Left NULL.", names=survey.names(lost)))
    heightless = np.isnan(survey.coordinates[:, 2]) & np.isfinite(plan.errors[:, 2])
    if settings.is_spatial and heightless.any():
        run.warn(
            tr(
                "{names}: no height, so the sights are planned as level.",
                names=survey.names(heightless),
            )
        )
    run.note(report.verdict(given, plan))


def _redundancy_style(layer: QgsVectorLayer) -> None:
    classes = (
        (tr("Checked by others"), f'"redundancy" >= {report.WEAK}', BLUE),
        (tr("Poorly checked"), f'"redundancy" < {report.WEAK}', ORANGE),
    )
    rules = []
    for rank, (legend, condition, colour) in enumerate(classes):
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.3"})
        symbol.symbolLayer(0).setRenderingPass(rank)  # the worst of a line's observations shows
        rules.append((legend, condition, symbol))
    set_rules(layer, rules)
