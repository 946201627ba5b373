"""Plain records, checked and joined into a survey with its datum."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np

from ..adjustment import Datum, Model, model_for
from ..earth import Array, Deflection, InputError
from ..survey import (
    ANGLE_ERRORS,
    ANGLES,
    BASELINES,
    LENGTH_ERRORS,
    Grid,
    Observations,
    Survey,
    without_azimuth_marks,
    without_needless_azimuths,
)
from ._common import as_system, check_radians, warn
from ._records import POINT_KEYS, SIGHT_KEYS, SurveyRecords


class RecordSurvey:
    """``rows`` are the indices of the sights in use, and ``unit`` the metres of the CRS's unit."""

    def __init__(self, records: SurveyRecords) -> None:
        unknown = set().union(*records.sights) - SIGHT_KEYS
        if unknown := unknown | (set().union(*records.points.values()) - POINT_KEYS):
            raise InputError("Unknown keys: {keys}.", keys=", ".join(sorted(unknown)))
        used = np.array([sight.get("use") != 0 for sight in records.sights], bool)
        self.rows, table = np.flatnonzero(used), Observations.of(records.sights).only(used)
        _check_sights(table, self.rows)
        named = np.column_stack([table[end] for end in ("station", "backsight", "target")])
        ids = [name for name in dict.fromkeys([*records.points, *named.ravel()]) if name != ""]
        self._points = [records.points.get(name, {}) for name in ids]

        crs = as_system(records.crs) if records.crs else None
        self.unit = crs.unit if crs else 1.0
        x, y = self.column("east") / self.unit, self.column("north") / self.unit
        self._grid = grid = Grid.of(crs, x, y)
        if (crs and crs.is_geographic) or not grid.keeps_grid:
            raise InputError("A network needs a projected CRS with true scale, or none.")
        coordinates = np.column_stack([*grid.from_layer(x, y), self.column("height")])
        held = self._letters("fixed")
        if (held & np.isnan(coordinates))[:, :2].any():
            raise InputError("A held point needs its coordinates.")
        if (held & np.isnan(coordinates)).any():
            warn("A height is marked as held but not given, so it is not held.")
        check_radians(components := np.array([self.column("xi"), self.column("eta")]))
        is_bearing = np.isin(table["az_type"], ["grid", "assumed"])
        assumed = (table["az_type"] == "assumed") & table.has("azimuth")
        azimuths = table["azimuth"] + grid.bearing_origin * is_bearing
        table = Observations({**table.columns, "azimuth": azimuths}).in_first_face()
        held &= np.isfinite(coordinates)
        survey = Survey(ids, grid, coordinates, held, Deflection(*components), table, is_bearing)
        control = held[:, 0] | np.isfinite(self.column("prior_e"))
        placed = control if control.any() else np.isfinite(x)
        self.survey = without_needless_azimuths(survey, assumed, placed)
        self.model = model_for(self.survey)
        if self.model is not Model.HEIGHTS:
            self.survey, _ = without_azimuth_marks(self.survey, assumed, control)

    def column(self, key: str, blank: Any = np.nan) -> Array:
        kind = object if isinstance(blank, str) else float
        values = [point.get(key) for point in self._points]
        return np.array([blank if value is None else value for value in values], kind)

    def _letters(self, key: str) -> Array:
        texts = [str(text).lower() for text in self.column(key, "")]
        if not all(re.fullmatch(r"[enh ,]*", text) for text in texts):
            raise InputError("The field “{field}” must hold en, h or enh.", field=key)
        named = np.array([[letter in text for letter in "enh"] for text in texts])
        return self._grid.errors_in_layer_axes(named)

    def datum(self) -> Datum:
        """As the points say. The plan and the heights are each freed if no control settles them."""
        survey, table = self.survey, self.survey.observations
        priors = np.column_stack([self.column(f"prior_{axis}") for axis in "enh"])
        if (priors <= 0).any():
            raise InputError("The error in “{field}” must be more than 0.", field="prior")
        groups = self.column("corr_group", ""), self.column("corr", "")
        datum = Datum(survey.held, self._letters("datum"), priors, *groups)
        if datum.free.any():
            return datum
        control, free = (survey.held | np.isfinite(priors))[survey.is_observed], datum.free.copy()
        is_oriented = (table.has("azimuth") | table.has_vector).any()
        if self.model is not Model.HEIGHTS and control[:, :2].sum() < (2 if is_oriented else 3):
            free[:, :2] = True
        if self.model is not Model.PLANE and not control[:, 2].any():
            free[:, 2] = True
        return replace(datum, free=free)


def _check_sights(table: Observations, rows: Array) -> None:
    if not len(table):
        raise InputError("There are no sights.")
    station, target, backsight = table["station"], table["target"], table["backsight"]
    positive = ("slope_dist", "horiz_dist", *ANGLE_ERRORS, *LENGTH_ERRORS)
    checks = {
        "a station and another target": (station == "") | (target == "") | (station == target),
        "a backsight": table.has("angle") & ((backsight == "") | (backsight == station)),
        "positive distances and errors": np.any([table[key] <= 0 for key in positive], 0),
        "angles in radians": np.any([np.abs(table[key]) > 2.01 * np.pi for key in ANGLES], 0),
        "angle errors in radians": np.any([table[key] > 0.05 for key in ANGLE_ERRORS], 0),
        "vec_x, vec_y and vec_z": np.sum([table.has(key) for key in BASELINES], 0) % 3 > 0,
    }
    for need, wrong in checks.items():
        if wrong.any():
            raise InputError("Sight {index} needs {need}.", index=rows[wrong][0], need=need)
