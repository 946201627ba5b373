"""The observation table, checked."""

from __future__ import annotations

import copy
from itertools import compress

import numpy as np

from ...geodesy.earth import ARCSECOND, Array, InputError
from ...geodesy.formats import AngleUnit, unit_named, yes_or_no
from ...geodesy.survey import (
    ANGLE_ERRORS,
    ANGLES,
    BASELINES,
    LENGTH_ERRORS,
    LENGTHS,
    MEASURED,
    PLUMB,
    TEXTS,
    Observations,
)
from ..framework import Run, listing, tr
from ._angle_units import chosen_unit
from ._tables import Table, as_text, each_once

_LARGEST_ANGLE = 2.01 * np.pi


class ObservationTable(Table):
    """The rows in use. ``observations`` holds them as they are, in metres and radians.

    ``whole`` is the table with all its rows, of which ``used`` is a mask.
    """

    def __init__(self, run: Run, may_be_empty: bool = False) -> None:
        super().__init__(run, "OBSERVATIONS", may_be_empty)
        if not (self.find("station") and self.find("target")):
            raise InputError(
                "Layer “{layer}” lacks the column “station” or “target”. For a file with title rows "
                "or another encoding, run “Import observations” first.",
                layer=self.name,
            )
        texts = ["station", "target", *filter(self.find, TEXTS[2:])]
        columns = {name: np.array(self.texts(name), object) for name in texts}
        self.labels = [
            f"{station}→{target}" for station, target in zip(columns["station"], columns["target"])
        ]
        self.used = self._used()
        self.units: list[AngleUnit] = self._units()
        for name in filter(self.find, (*ANGLES, *LENGTHS, *ANGLE_ERRORS)):
            values = self.angles(name, self.units) if name in ANGLES else self.numbers(name)
            columns[name] = values * (ARCSECOND if name in ANGLE_ERRORS else 1)
        if self.find(PLUMB):
            columns[PLUMB] = self._plumbed()
        self.observations = Observations(columns)
        self.whole = copy.copy(self)
        if not self.used.all():
            self._leave_out_unused()
        if len(self):
            self._check()

    def _used(self) -> Array:
        answers = each_once(yes_or_no, self.texts("use") if self.find("use") else [""] * len(self))
        self.warn(
            np.array([answer is None for answer in answers]),
            tr("The column “use” holds neither yes nor no, so the row is used."),
        )
        return np.array([answer is not False for answer in answers], bool)

    def _plumbed(self) -> Array:
        answers = [yes_or_no(text) if text else False for text in self.texts(PLUMB)]
        if (wrong := self.used & np.array([answer is None for answer in answers])).any():
            raise self.error(wrong, tr("The column “plumb” must hold 1, 0 or nothing."))
        return np.where([bool(answer) for answer in answers], 1.0, np.nan)

    def _leave_out_unused(self) -> None:
        if not self.used.any():
            raise InputError("The column “use” leaves out every row of “{layer}”.", layer=self.name)
        names = listing(list(compress(self.labels, ~self.used)))
        self.run.note(tr("Left out by the column “use”: {names}.", names=names))
        self.keep(self.used)
        self.labels = list(compress(self.labels, self.used))
        self.units = list(compress(self.units, self.used))
        self.observations = self.observations.only(self.used)

    @property
    def unit(self) -> AngleUnit:
        """The unit for results."""
        return max(AngleUnit, key=self.units.count)

    def _units(self) -> list[AngleUnit]:
        if not len(self):
            return []
        chosen = chosen_unit(self.run)
        stated = (
            each_once(unit_named, self.texts("unit")) if self.find("unit") else [None] * len(self)
        )
        with_angle = np.zeros(len(self), bool)
        for name in filter(self.find, ANGLES):
            values = self.values(name)
            if values.count(None) < len(values):
                with_angle |= [
                    value is not None and (type(value) is float or as_text(value) != "")
                    for value in values
                ]
        if chosen:
            differing = with_angle & np.array([unit not in (None, chosen) for unit in stated])
            self.warn(
                differing,
                tr("The column “unit” names another unit. The chosen one is used."),
            )
            return [chosen] * len(self)
        if (lacking := self.used & with_angle & np.array([unit is None for unit in stated])).any():
            raise self.error(
                lacking,
                tr(
                    "The angle unit is not known. Choose it, or add a column “unit” with gon, deg or dms."
                ),
            )
        usual = next((unit for unit in stated if unit), AngleUnit.DEGREES)
        return [unit or usual for unit in stated]

    def _check(self) -> None:
        table = self.observations
        measured = np.any([table.has(name) for name in (*MEASURED, PLUMB)], axis=0)
        if not measured.any():
            raise InputError(
                "Layer “{layer}” holds no measurement. The columns for them are: {names}.",
                layer=self.name,
                names=", ".join(MEASURED[:7]),
            )
        self.warn(~measured, tr("No measurement in this row."))
        station, target, backsight = table["station"], table["target"], table["backsight"]
        checks: list[tuple[Array, str]] = [
            ((station == "") | (target == ""), tr("The station or the target is missing.")),
            (
                (station == target) | (table.has("angle") & (station == backsight)),
                tr("A station cannot sight itself."),
            ),
            (table.has("angle") & (backsight == ""), tr("An angle needs its backsight.")),
            (
                (table["slope_dist"] <= 0) | (table["horiz_dist"] <= 0),
                tr("A distance must be more than 0."),
            ),
            (
                np.any([np.abs(table[name]) > _LARGEST_ANGLE for name in ANGLES], axis=0),
                tr("An angle exceeds the full circle. Check the angle unit."),
            ),
        ]
        parts = np.sum([table.has(name) for name in BASELINES], axis=0)
        checks.append((parts % 3 > 0, tr("A baseline needs vec_x, vec_y and vec_z.")))
        leaning = table.has(PLUMB) & (np.abs(np.sin(table["zenith"])) > 0.01)
        checks.append((leaning, tr("The row is marked “plumb”, but its sight is not vertical.")))
        for name in (*ANGLE_ERRORS, *LENGTH_ERRORS):
            checks.append(
                (table[name] <= 0, tr("The error in “{field}” must be more than 0.", field=name))
            )
        for wrong, problem in checks:
            if (wrong & measured).any():
                raise self.error(wrong & measured, problem)
