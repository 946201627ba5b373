"""Aliases and display rounding of an output's fields. The stored values stay as they are."""

from __future__ import annotations

import math
import sys
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsField,
    QgsMapLayer,
    QgsVectorLayer,
)

from ...geodesy.earth import FOOT, US_SURVEY_FOOT
from ...geodesy.formats import AngleUnit
from ..framework import Run, tr
from ..inputs import is_on_earth, reference_system, small_unit
from ._columns import Columns
from ._field_meanings import COORDINATE, Meanings
from ._style_delivery import Style, save_style

DEGREE_DECIMALS = 9  # 0.1 mm


class Display(NamedTuple):
    """How the attribute table shows a field."""

    alias: str
    widget: QgsEditorWidgetSetup | None


def length_unit_name(metres: float) -> str:
    """The symbol of a unit of this size."""
    for size, name in ((1.0, "m"), (FOOT, "ft"), (US_SURVEY_FOOT, "ftUS")):
        if math.isclose(metres, size, rel_tol=1e-8):
            return name
    return f"{metres:.9g} m"


def plan_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """Metres in the unit of a grid; 1 for degrees and for a local plane."""
    return reference_system(crs, "").unit if is_on_earth(crs) and not crs.isGeographic() else 1.0


def result_displays(
    meanings: Meanings, columns: Columns, crs: QgsCoordinateReferenceSystem, height_unit: float
) -> dict[str, Display]:
    """For the result columns of one output."""
    has_plan = "east" in columns or "east_corr" in columns
    plan = length_unit_name(plan_unit(crs) if has_plan else 1.0)
    units = {
        "plan": "°" if crs.isGeographic() else plan,
        "plan_error": plan,
        "height": length_unit_name(height_unit),
        **_row_units(columns),
    }
    displays = {}
    for name in columns.keys() & meanings.keys():
        label, quantity = meanings[name]
        unit = quantity.unit.format(**units)
        in_degrees = quantity == COORDINATE and crs.isGeographic()
        widget = _rounding(DEGREE_DECIMALS if in_degrees else quantity.decimals)
        displays[name] = Display(f"{label} ({unit})" if unit else label, widget)
    return displays


def kept_displays(fields: Sequence[QgsField]) -> dict[str, Display]:
    """An input's fields keep the alias and rounding that they came with."""
    displays = {}
    for field in fields:
        widget = field.editorWidgetSetup()
        displays[field.name()] = Display(
            field.alias(), widget if widget.type() == "Range" else None
        )
    return displays


def with_displays(style: Style | None, displays: dict[str, Display]) -> Style:
    """A style that also sets the fields' aliases and rounding."""

    def apply(layer: QgsMapLayer) -> None:
        if style and layer.isSpatial():
            style(layer)
        for index, field in enumerate(layer.fields()):
            alias, widget = displays.get(field.name(), Display("", None))
            if alias:
                layer.setFieldAlias(index, alias)
            if widget and field.isNumeric():
                layer.setEditorWidgetSetup(index, widget)

    return apply


def style_table(run: Run, name: str, address: str, is_file: bool, style: Style) -> None:
    """Give an output without geometry its aliases, now and with its file."""
    layer = run.context.temporaryLayerStore().mapLayer(address)
    if is_file:
        layer = QgsVectorLayer(address, name, "ogr")
    if layer is not None and layer.isValid():
        style(layer)
        if is_file and not save_style(layer):
            run.warn(tr("The style of “{label}” was not saved.", label=run.label(name)))


def _rounding(decimals: int | None) -> QgsEditorWidgetSetup | None:
    if decimals is None:
        return None
    limits = {"Min": -sys.float_info.max, "Max": sys.float_info.max, "Step": 10.0**-decimals}
    settings = {"Precision": decimals, "AllowNull": True, "Style": "SpinBox"}
    return QgsEditorWidgetSetup("Range", {**limits, **settings})


def _row_units(columns: Columns) -> dict[str, str]:
    """The units that the fields unit and corr_unit state, if all rows agree."""

    def stated(name: str) -> str | None:
        distinct = set(columns.get(name, ())) - {None}
        return distinct.pop() if len(distinct) == 1 else None

    row, correction, varying = stated("unit"), stated("corr_unit"), tr("unit of the row")
    if "corr_unit" not in columns and row in [unit.value for unit in AngleUnit]:
        correction = small_unit(AngleUnit(row))[0]
    return {"row": row or varying, "correction": correction or varying}
