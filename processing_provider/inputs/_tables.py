"""The rows of a layer, and its fields as checked arrays."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import compress, islice
from pathlib import PurePath
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import QVariant

from ...geodesy.earth import Array, InputError, collecting_later
from ...geodesy.formats import (
    AngleUnit,
    ambiguous_comma,
    column_meaning,
    is_blank,
    parse_angle,
    plain_number,
    undefused,
)
from ..framework import GdalMessages, Run, is_null, tr
from ._geopackage_columns import read_columns
from ._named import Named
from ._text_layers import as_written, refuse_utf_16

_BATCH = _LEAST_FOR_BULK = 1000
_NAME_FIELDS = ("id", "name", "station", "point", "label")
_ID_FIELDS = (*_NAME_FIELDS, "target", "backsight", "setup", "corr_group")


class Table(Named):
    """All features of a parameter's layer, in the order of their ids."""

    def __init__(self, run: Run, parameter: str, may_be_empty: bool = False) -> None:
        source = run.algorithm.parameterAsSource(run.parameters, parameter, run.context)
        if source is None:
            raise InputError(
                "The layer for “{label}” cannot be opened.", label=run.label(parameter)
            )
        self.run, self._parameter = run, parameter
        self.name = PurePath(source.sourceName()).name or run.label(parameter)
        self.fields = source.fields()
        self.wkb_type = source.wkbType()
        self.qgis_crs = source.sourceCrs()
        self._columns: dict[int, list[Any]]
        is_long_table = (
            self.wkb_type == QgsWkbTypes.Type.NoGeometry
            and source.featureCount() >= _LEAST_FOR_BULK
        )
        with collecting_later():
            if is_long_table and (stored := read_columns(run, parameter)):
                self._ids, self._columns = stored[0], dict(enumerate(stored[1]))
            else:
                self._hold(self._read_features(source))
        if not (self._ids or may_be_empty):
            raise InputError(
                "Layer “{layer}” has no features. Check its filter and selection.", layer=self.name
            )

    def _read_features(self, source: QgsProcessingFeatureSource) -> list[QgsFeature]:
        rows: list[QgsFeature] = []
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        with GdalMessages() as messages:
            features = source.getFeatures(QgsFeatureRequest(), unchecked)
            while batch := list(islice(features, _BATCH)):
                self.run.poll()
                rows += batch
        if messages.errors:  # QGIS would hand over the rows before the damage as if they were all
            raise InputError(
                "“{file}” cannot be read: {reason}", file=self.name, reason=messages.errors[0]
            )
        refuse_utf_16(self.run, self._parameter, self.name)
        return sorted(rows, key=QgsFeature.id)  # a selection arrives shuffled

    def _hold(self, features: list[QgsFeature]) -> None:
        self.features, self._ids, self._columns = features, list(map(QgsFeature.id, features)), {}

    @cached_property
    def features(self) -> list[QgsFeature]:
        """For their geometries. Those of a table that was read by column hold no values."""
        return list(map(QgsFeature, self._ids))

    def __len__(self) -> int:
        return len(self._ids)

    def column(self, index: int) -> list[Any]:
        """A copy of the values of the field at this place, with None for NULL."""
        if index not in self._columns:
            self.run.poll()
            values = [feature[index] for feature in self.features]
            if QVariant in set(map(type, values)):
                values = [None if is_null(value) else value for value in values]
            self._columns[index] = values
        return list(self._columns[index])

    def keep(self, rows: Array) -> None:
        """Forget all features but those of a mask."""
        self.features = list(compress(self.features, rows))
        self._ids = list(compress(self._ids, rows))
        self._columns = {
            index: list(compress(values, rows)) for index, values in self._columns.items()
        }

    def find(self, *names: str) -> str | None:
        """The first of these fields that the layer has, whatever its letter case and spaces."""
        spelled = {name.strip("\ufeff ").lower(): name for name in self.fields.names()}
        spelled.update({name: name for name in self.fields.names()})
        keys = (key for name in names for key in (name, name.strip().lower()))
        return next((spelled[key] for key in keys if key in spelled), None)

    def values(self, field: str) -> list[Any]:
        """A field's values, with None for NULL."""
        found = self.find(field)
        if found is None:
            raise InputError(
                "Layer “{layer}” has no field “{field}”. Its fields are: {fields}.",
                layer=self.name,
                field=field,
                fields=", ".join(self.fields.names()),
            )
        return self.column(self.fields.indexOf(found))

    def texts(self, field: str) -> list[str]:
        """A field's values as text, empty for NULL."""
        values, found = self.values(field), self.find(field) or ""
        is_id = found.strip().lower() in _ID_FIELDS or found == self.name_field
        if is_id and self.fields.field(found).isNumeric():
            written = as_written(self.run, self._parameter, found)
            values = list(map(written.get, self._ids, values)) if written else values
        if set(map(type, values)) in ({str}, {int}, {type(None)}, {str, type(None)}):
            return each_once(as_text, values)
        return [as_text(value) for value in values]

    def numbers(self, field: str) -> Array:
        """A field's values, NaN where there is none. Text that is no number gets a warning."""
        values = self.values(field)
        if (ready := _as_numbers(values)) is not None:
            return np.where(np.isinf(ready), np.nan, ready)
        if example := ambiguous_comma([value for value in values if isinstance(value, str)]):
            self.run.warn(
                tr(
                    "Layer “{layer}”, field “{field}”: the comma in “{value}” is read as a "
                    "decimal mark. If it separates thousands, remove it.",
                    layer=self.name,
                    field=field,
                    value=example,
                )
            )
        numbers = np.full(len(values), np.nan)
        unreadable = np.zeros(len(values), bool)
        for index, value in enumerate(values):
            if isinstance(value, (int, float)):
                numbers[index] = value
            elif value is not None and not is_blank(str(value)):
                plain = plain_number(str(value))
                numbers[index], unreadable[index] = float(plain or "nan"), plain is None
        if unreadable.any():
            problem = tr(
                "Field “{field}” holds text that is no number, such as “{value}”.",
                field=field,
                value=values[unreadable.argmax()],
            )
            self.warn(unreadable, problem)
        numbers[np.isinf(numbers)] = np.nan
        return numbers

    def angles(self, field: str, units: Sequence[AngleUnit]) -> Array:
        """Radians from numbers in each row's unit or DMS text; NaN where there is none."""
        values = self.values(field)
        angles, unreadable = np.full(len(values), np.nan), np.zeros(len(values), bool)
        numbers = _as_numbers(values)
        if numbers is not None and not np.isinf(numbers).any():
            if np.isnan(numbers).all():
                return angles
            if units.count(units[0]) == len(units) and units[0] is not AngleUnit.PACKED:
                return numbers * units[0].radians
        for index, value in enumerate(values):
            if index % _BATCH == 0:
                self.run.poll()
            if value is not None and not is_blank(str(value)):
                try:
                    angles[index] = parse_angle(value, units[index])
                except ValueError:
                    unreadable[index] = True
        if unreadable.any():
            problem = tr(
                "Field “{field}” holds values that are no angle in its unit, such as “{value}”.",
                field=field,
                value=values[unreadable.argmax()],
            )
            self.warn(unreadable, problem)
        return angles

    def errors(self, field: str | None, needed: Array, default: float) -> Array:
        """Standard deviations from a field; ``default`` without it or where it has none."""
        if not field:
            return np.full(len(self), default)
        errors = self.numbers(field)
        if (wrong := needed & (errors <= 0)).any():
            raise self.error(wrong, tr("The error in “{field}” must be more than 0.", field=field))
        problem = tr("No value in “{field}”; {value:.3g} is used.", field=field, value=default)
        self.warn(needed & np.isnan(errors), problem)
        return np.where(errors > 0, errors, default)

    def order_keys(self, field: str) -> list[Any]:
        """Sort keys, None for no value. Numbers in text count as numbers: P9 comes before P10."""
        if not field:
            return list(range(len(self)))
        texts = [
            value.toString("yyyyMMdd hhmmsszzz") if hasattr(value, "toString") else as_text(value)
            for value in self.values(field)
        ]
        numbers = [plain_number(text) for text in texts]
        if all(number or not text for number, text in zip(numbers, texts)):
            return [float(number) if number else None for number in numbers]
        return [
            [
                int(part) if index % 2 else part
                for index, part in enumerate(re.split(r"(\d+)", text))
            ]
            if text
            else None
            for text in texts
        ]

    @cached_property
    def name_field(self) -> str | None:
        """Our own names first. Of others, text beats what may be a running number."""
        others = [field for field in self.fields if column_meaning(field.name()) == "id"]
        others.sort(key=lambda field: field.isNumeric())
        return self.find(*_NAME_FIELDS, *(field.name() for field in others))

    @cached_property
    def labels(self) -> list[str]:  # type: ignore[override]
        """What to call each feature in messages and reports."""
        names = self.texts(self.name_field) if self.name_field else [""] * len(self)
        return [name or f"#{number}" for name, number in zip(names, self._ids)]


def each_once(convert: Callable[[Any], Any], values: list[Any]) -> list[Any]:
    """The converted values of a column in which few differ."""
    converted = {value: convert(value) for value in set(values)}
    return list(map(converted.__getitem__, values))


def _as_numbers(values: list[Any]) -> Array | None:
    """With NaN for None, if the column holds nothing but numbers."""
    kinds = set(map(type, values))
    if kinds == {type(None)}:
        return np.full(len(values), np.nan)
    return np.array(values, float) if kinds <= {int, float, type(None)} else None


def as_text(value: object) -> str:
    """A cell as text: empty for NULL, and a whole number without decimals."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else undefused(str(value)).strip()
