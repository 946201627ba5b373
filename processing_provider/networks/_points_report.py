"""What the reports on adjusted and on planned networks both show of the points."""

from __future__ import annotations

import numpy as np

from ...geodesy.adjustment import Adjustment
from ...geodesy.deflections import distinct_sides
from ...geodesy.earth import GON
from ...geodesy.formats import AngleUnit
from ..framework import tr
from ..inputs import SurveyInput
from ..outputs import Column, Page


def add_sketch(page: Page, given: SurveyInput, net: Adjustment) -> None:
    survey = given.survey
    starts = np.append(survey.station, survey.station)
    sides = np.array([starts, np.append(survey.target, survey.backsight)])
    sides = distinct_sides(sides[:, (sides >= 0).all(axis=0)])
    page.sketch(survey.ids, net.coordinates, sides, (net.errors[:, :3] == 0).any(axis=1))


def ellipse_columns(given: SurveyInput, net: Adjustment) -> list[Column]:
    name, radians = ("gon", GON) if given.table.unit is AngleUnit.GON else ("°", np.pi / 180)
    bearing = np.round(net.ellipses.bearing / radians) % round(np.pi / radians)  # 200 gon reads 0
    return [
        Column(tr("Semi-major axis (mm)"), net.ellipses.major * 1000, 1),
        Column(tr("Semi-minor axis (mm)"), net.ellipses.minor * 1000, 1),
        Column(f"{tr('Bearing')} ({name})", bearing, 0),
    ]
