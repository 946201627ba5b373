"""An observation table whose values only say what will be measured."""

from __future__ import annotations

from dataclasses import replace
from urllib.parse import quote

from qgis.core import QgsFeature, QgsVectorLayer

from ...geodesy.formats import AngleUnit, is_blank, unit_named, yes_or_no
from ...geodesy.survey import MEASURED, PLUMB
from ..framework import Run
from ..inputs import SurveyInput, Table, chosen_unit

_STAND_IN = "90"  # passes the checks of any angle and any length


def planned_input(run: Run) -> SurveyInput:
    """Read as a measured table is, with a stand-in for each mark in a column of measurements."""
    table = Table(run, "OBSERVATIONS")
    columns = {name: table.texts(name) for name in table.fields.names()}
    for name in filter(None, map(table.find, MEASURED)):
        columns[name] = ["" if is_blank(text) else _STAND_IN for text in columns[name]]
    if plumb := table.find(PLUMB):
        wires = [bool(text) and yes_or_no(text) is not False for text in columns[plumb]]
        columns[plumb] = ["1" if wire else "" for wire in wires]
        if zenith := table.find("zenith"):
            columns[zenith] = [
                "0" if wire and text else text for wire, text in zip(wires, columns[zenith])
            ]
    unit = table.find("unit") or "unit"  # only the results are given in it
    stated = columns.get(unit, [""] * len(table))
    usual = next(filter(unit_named, stated), (chosen_unit(run) or AngleUnit.DEGREES).value)
    columns[unit] = [text if unit_named(text) else usual for text in stated]

    fields = "&".join(f"field={quote(name)}:string" for name in columns)
    layer = QgsVectorLayer(f"None?{fields}", table.name, "memory")
    features = []
    for row in zip(*columns.values()):
        features.append(QgsFeature(layer.fields()))
        features[-1].setAttributes([text or None for text in row])
    layer.dataProvider().addFeatures(features)
    given = SurveyInput(replace(run, parameters={**run.parameters, "OBSERVATIONS": layer}))
    given.run = run
    return given
