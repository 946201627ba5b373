"""Relative errors between points, such as the breakthrough error."""

from __future__ import annotations

import re
from itertools import compress

import numpy as np

from ...geodesy.adjustment import Adjustment, RelativeErrors
from ...geodesy.deflections import distinct_sides
from ...geodesy.earth import Array, InputError, where_known
from ..framework import LINES, Form, figure, listing, tr
from ..inputs import SurveyDeflections, SurveyInput
from ..outputs import LINE, Column, Columns, Outputs, Page, Texts, line_geometries, line_style

_DASH = re.compile(r"[-–→]")
_COMPONENTS = ("along", "across", "height")


def declare_relative(form: Form) -> None:
    """Add PAIRS and RELATIVE."""
    form.text("PAIRS", tr("Pairs of points for relative errors, such as “A-B, C-D”"))
    form.optional_output("RELATIVE", tr("Relative errors"), LINES, by_default=False)


def relative_help() -> str:
    """The paragraph on relative errors for an algorithm's help."""
    return tr(
        "along_sd, across_sd and height_sd are the errors of one point of a pair against the "
        "other, in metres; without pairs, of the observed lines. For the breakthrough error, name "
        "the two faces. along_dsd, across_dsd and height_dsd are the deflections' share."
    )


class Relative:
    """For the PAIRS, or for the observed lines if only RELATIVE is asked for.

    Pass the ``deflections`` that ``final`` was adjusted with, or their share stays unknown.
    """

    def __init__(
        self, given: SurveyInput, final: Adjustment, deflections: SurveyDeflections | None = None
    ) -> None:
        run, survey = given.run, given.survey
        self._given, self._final, self._pairs = given, final, _named_pairs(given)
        self._are_named = bool(self._pairs.size)
        if not self._are_named and run.is_set("RELATIVE"):
            self._pairs = distinct_sides(np.array([survey.station, survey.target]))
        self._lines = lines = RelativeErrors(survey, final, self._pairs)
        self._names = [" – ".join(survey.ids[end] for end in pair) for pair in self._pairs.T]
        self._own = lines.deviations(run.poll)
        self._share = np.full_like(self._own, np.nan)
        if self._names and deflections and deflections.has_errors and final.response:
            share = deflections.carried(
                lines.response(final.response), final.coordinates, lambda _: run.poll()
            )
            self._share = where_known(share, self._own)
        # Weighted deflections are observations, so the covariance holds their errors already.
        self._is_included = bool(np.isfinite(final.errors[:, 3]).any())
        self._total = np.hypot(self._own, np.nan_to_num(self._share) * (not self._is_included))
        given.warn_of_lines(
            self._pairs[:, ~lines.is_known.any(axis=1)],
            tr("The net does not determine both points, so there is no relative error."),
        )
        for sentence in self._verdicts() + self._remarks():
            run.note(sentence)

    def _verdicts(self) -> list[str]:
        if not self._are_named:
            return []
        return [
            tr(
                "{line}: the relative error is {values}.",
                line=name,
                values=", ".join(
                    f"{label} ±{figure(value * 1000, 1)} mm"
                    for label, value in zip((tr("along"), tr("across"), tr("in height")), total)
                    if np.isfinite(value)
                ),
            )
            for name, total in zip(self._names, self._total)
            if np.isfinite(total).any()
        ]

    def _remarks(self) -> list[str]:
        remarks = []
        if met := list(compress(self._names, self._lines.have_met & self._lines.is_known[:, 0])):
            remarks.append(
                tr(
                    "{names}: the points meet in plan, so “along” follows the last legs that lead to them.",
                    names=listing(met),
                )
            )
        if np.isfinite(self._share).any() and self._is_included:
            remarks.append(
                tr("The deflections are weighted, so the net's errors include their share.")
            )
        if self._names and np.isnan(self._share).all() and not self._is_included:
            remarks.append(tr("The relative errors leave out the errors of the deflections."))
        return remarks

    def write(self, outputs: Outputs) -> None:
        if not outputs.wants("RELATIVE"):
            return
        given, (start, end) = self._given, self._pairs
        ids = np.array(given.survey.ids)
        columns: Columns = {
            "station": Texts(ids[start]),
            "target": Texts(ids[end]),
            "length": self._lines.lengths,
            **{f"{name}_sd": values for name, values in zip(_COMPONENTS, self._own.T)},
            **{f"{name}_dsd": values for name, values in zip(_COMPONENTS, self._share.T)},
        }
        x, y = given.survey.grid.to_layer(self._final.coordinates)
        geometries = line_geometries(x[start], y[start], x[end], y[end])
        style = line_style(tr("Error across"), """format_number("across_sd" * 1000, 1) || ' mm'""")
        outputs.layer("RELATIVE", columns, geometries, LINE, given.points.qgis_crs, style)

    def add_to(self, page: Page) -> None:
        if not self._names:
            return
        page.heading(tr("Relative errors"))
        for sentence in self._verdicts():
            page.verdict(sentence)
        page.paragraph(" ".join([tr("The errors are one standard deviation."), *self._remarks()]))
        parts = [(tr("From the net"), self._own)]
        if np.isfinite(self._share).any():
            parts += [(tr("From the deflections"), self._share), (tr("Total"), self._total)]
        values = np.stack([errors for _, errors in parts], axis=1).reshape(-1, 3) * 1000
        labels = tr("Along (mm)"), tr("Across (mm)"), tr("Height (mm)")
        page.table(
            "",
            Column(tr("Line"), [name for name in self._names for _ in parts]),
            Column("", [label for label, _ in parts] * len(self._names)),
            *(Column(label, column, 1) for label, column in zip(labels, values.T)),
        )


def _named_pairs(given: SurveyInput) -> Array:
    """The rows station and target. An id may hold hyphens, so every hyphen is tried."""
    index, pairs = given.survey.index, []
    for text in filter(None, map(str.strip, re.split(r"[,;\n]", given.run.text("PAIRS")))):
        cuts = {
            dash.start(): (text[: dash.start()], text[dash.end() :])
            for dash in _DASH.finditer(text)
        }
        fitting = [ends for ends in cuts.values() if all(end.strip() in index for end in ends)]
        if len(fitting) > 1:
            fitting = [ends for ends in fitting if ends[0].endswith(" ")] or fitting
        if len(fitting) > 1:
            raise InputError(
                "The pair “{pair}” can be read in two ways. Put spaces around the hyphen between its points.",
                pair=text,
            )
        if not fitting or fitting[0][0].strip() == fitting[0][1].strip():
            raise InputError(
                "The pair “{pair}” does not name two points of the net. Write pairs as “A-B, C-D”.",
                pair=text,
            )
        pairs.append([index[end.strip()] for end in fitting[0]])
    return np.array(pairs, int).reshape(-1, 2).T
