"""Compare two point sets through a Helmert transformation."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...geodesy.adjustment import fit_helmert
from ...geodesy.earth import Array, InputError
from ...geodesy.survey import Grid
from ..framework import LINES, Form, Run, tr
from ..inputs import Points
from ..outputs import Algorithm, Outputs, Texts, shift_columns, station_style, write_vectors
from . import _comparison_report as report

_DIMENSIONS = (2, 3, 0)


class ComparePoints(Algorithm):
    identifier = "comparepoints"
    group_identifier = "networks"

    def displayName(self) -> str:
        return tr("Compare two point sets")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Fits one point set onto another by a Helmert transformation, and shows what is left."
            ),
            tr(
                "Points are paired by their ids. Heights come from a field named height, else from "
                "Z. If both layers have a CRS, the points are first brought into the reference's."
            ),
            tr(
                "The output holds the transformed points. d_east, d_north and d_height are the "
                "reference minus these, in metres. Turns count counter-clockwise, about the centre "
                "of the common points."
            ),
            tr(
                "Accuracy: the fit is exact for any turn and scale. The report gives the parameters' errors."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Points"))
        form.layer("REFERENCE", tr("Reference points"))
        kinds = [tr("2-D, four parameters"), tr("3-D, seven parameters"), tr("None")]
        form.choice("TRANSFORMATION", tr("Transformation"), kinds)
        form.advanced.field("ID_FIELD", tr("Id field (empty: id)"))
        form.advanced.field("REFERENCE_ID_FIELD", tr("Id field of the reference"), "REFERENCE")
        form.heights()
        form.advanced.field(
            "REFERENCE_HEIGHT_FIELD", tr("Height field of the reference"), "REFERENCE"
        )
        form.output("OUTPUT", tr("Transformed points"))
        form.optional_output("VECTORS", tr("Residual vectors"), LINES)
        form.report()
        form.number_result("RMS", tr("Rms of the residuals in plan (m)"))

    def compute(self, run: Run, outputs: Outputs) -> None:
        points, reference = (
            Points(run, "INPUT", partial=True),
            Points(run, "REFERENCE", partial=True),
        )
        ids, reference_ids = _ids(points, "ID_FIELD"), _ids(reference, "REFERENCE_ID_FIELD")
        grid, own = _common_grid(points, reference)
        start = _with_heights(points, own, "HEIGHT_FIELD")
        known = _with_heights(
            reference, grid.from_layer(reference.x, reference.y), "REFERENCE_HEIGHT_FIELD"
        )
        row_of = {name: row for row, name in enumerate(reference_ids) if name}
        targets = np.vstack([known, np.full(3, np.nan)])[[row_of.get(name, -1) for name in ids]]

        dimensions = _DIMENSIONS[run.choice("TRANSFORMATION")]
        common = np.isfinite(start + targets)[:, : max(dimensions, 2)].all(axis=1)
        if not common.any():
            raise InputError(
                "Layers “{layer}” and “{other}” share no id with coordinates, and in 3-D with heights.",
                layer=points.name,
                other=reference.name,
            )
        points.warn(~common, tr("No counterpart with coordinates in the reference."))
        reference.warn(~np.isin(reference_ids, ids), tr("Not among the points."))
        moved, fit = start.copy(), None
        if dimensions:
            fit = fit_helmert(start[common, :dimensions], targets[common, :dimensions])
            moved[:, :dimensions] = fit.apply(start[:, :dimensions])
        residuals = grid.shifts_in_layer_axes(targets - moved).T
        outputs.number("RMS", float(np.sqrt(np.mean(np.hypot(*residuals[:2, common]) ** 2))))

        x, y = grid.to_layer(moved)
        columns = shift_columns(residuals) | {"h_trans": moved[:, 2] / points.height_unit()}
        geometries = points.moved(x, y, np.nan_to_num(moved - start)[:, 2], keep_others=False)
        style = station_style(tr("Transformed point"), "d_east", points.name_field)
        outputs.height_unit = points.height_unit()
        outputs.extend("OUTPUT", points, columns, style, geometries, reference.qgis_crs)
        ends, extent = (
            np.array([x, y, *grid.to_layer(targets)]),
            float(np.hypot(*np.ptp(targets[common, :2], axis=0))),
        )
        write_vectors(
            outputs, tr("Residual"), {"id": Texts(ids)}, ends, residuals, extent, reference.qgis_crs
        )
        outputs.report(lambda page: report.fill(page, ids, residuals, fit))


def _common_grid(points: Points, reference: Points) -> tuple[Grid, tuple[Array, Array]]:
    """The reference's grid, and the points in metres."""
    grid, own_grid = (
        Grid.of(layer.crs if layer.has_crs else None, layer.x, layer.y)
        for layer in (reference, points)
    )
    if points.has_crs and reference.has_crs:
        return grid, grid.from_layer(*points.coordinates_in(reference.qgis_crs))
    lender, borrower = (own_grid, reference) if points.has_crs else (grid, points)
    # Coordinates far from those in degrees, say, are a local plane in metres.
    if lender.layer and (lender.is_the_layers or _overlap(points, reference)):
        grid = own_grid = lender
        if lender.layer.unit != 1 or not lender.is_the_layers:
            points.run.warn(
                tr("Layer “{layer}” has no CRS, so the other's is assumed.", layer=borrower.name)
            )
    return grid, own_grid.from_layer(points.x, points.y)


def _overlap(first: Points, second: Points) -> bool:
    return all(
        (one >= np.fmin.reduce(other)).any() and (one <= np.fmax.reduce(other)).any()
        for one, other in ((first.x, second.x), (first.y, second.y))
    )


def _ids(points: Points, parameter: str) -> list[str]:
    ids = points.texts(points.run.text(parameter) or points.name_field or "id")
    counts = Counter(filter(None, ids))
    if (repeated := np.array([counts[name] > 1 for name in ids])).any():
        raise points.error(repeated, tr("The id is used more than once."))
    return ids


def _with_heights(points: Points, plan: tuple[Array, Array], parameter: str) -> Array:
    heights = points.heights(points.run.text(parameter) or points.find("height"))
    return np.column_stack([*plan, np.full(len(points), np.nan) if heights is None else heights])
