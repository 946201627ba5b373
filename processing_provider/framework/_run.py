"""One run of an algorithm: its checked parameter values, its log and its progress bar."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProperty,
)
from qgis.PyQt.QtCore import QVariant

from ...geodesy.earth import InputError, Progress, stage
from ...geodesy.formats import is_blank, yes_or_no
from ._raster_layers import RasterLayerCopy
from ._translation import tr


@dataclass
class Run:
    """What an algorithm is asked to do, and its way to talk to the user."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    rasters: dict[str, RasterLayerCopy]
    warnings: list[str] = field(default_factory=list)
    _notes: set[str] = field(default_factory=set)

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def _given(self, name: str) -> Any:
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            return value.value(self.context.expressionContext())[0]
        return value.value() if isinstance(value, QVariant) and not value.isNull() else value

    def is_set(self, name: str) -> bool:
        value = self._given(name)
        return not (is_null(value) or (isinstance(value, str) and not value.strip()))

    def text(self, name: str) -> str:
        given = self.algorithm.parameterAsString(self.parameters, name, self.context)
        return given or self.algorithm.parameterDefinition(name).defaultValue() or ""

    def path(self, name: str) -> Path:
        return Path(self.algorithm.parameterAsFile(self.parameters, name, self.context))

    def source_layer(self, name: str) -> Any:
        """The layer behind a feature source parameter, or None."""
        value = self.parameters[name]
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            source = value.source.valueAsString(self.context.expressionContext())[0]
            return QgsProcessingUtils.mapLayerFromString(source, self.context)
        return self.algorithm.parameterAsVectorLayer(self.parameters, name, self.context)

    # QGIS takes “no” for true, and 0 or the default for what it cannot read: 47,3 or numpy's types.

    def switch(self, name: str) -> bool:
        if not self.is_set(name):
            return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)
        value = self._given(name)
        answer = yes_or_no(value) if isinstance(value, str) and not is_blank(value) else None
        return self.given_number(name) != 0 if answer is None else answer

    def choice(self, name: str) -> int:
        if not self.is_set(name):
            return self.algorithm.parameterAsEnum(self.parameters, name, self.context)
        value = self.given_number(name)
        if value not in range(len(self.algorithm.parameterDefinition(name).options())):
            raise self._invalid(name)
        return int(value)

    def number(self, name: str) -> float:
        definition = self.algorithm.parameterDefinition(name)
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        if self.is_set(name):
            value = self.given_number(name)
        if not definition.minimum() <= value <= definition.maximum():
            raise InputError(
                "“{label}” must lie between {least:g} and {most:g}, not at {value:g}.",
                label=self.label(name),
                least=definition.minimum(),
                most=definition.maximum(),
                value=value,
            )
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.is_set(name) else None

    def optional_whole_number(self, name: str) -> int | None:
        return round(self.number(name)) if self.is_set(name) else None

    def given_number(self, name: str) -> float:
        """Of a parameter that is set."""
        with suppress(TypeError, ValueError):
            if math.isfinite(value := float(self._given(name))):
                return value
        raise self._invalid(name)

    def _invalid(self, name: str) -> InputError:
        return InputError(
            "“{value}” is no valid value for “{label}”.",
            value=self._given(name),
            label=self.label(name),
        )

    def note(self, message: str) -> None:
        if message not in self._notes:
            self._notes.add(message)
            self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        """Tell the user, in the log and in the report."""
        if message not in self.warnings:
            self.warnings.append(message)
            self.feedback.pushWarning(message)

    def poll(self) -> None:
        """Stop if the user has cancelled. QGIS would otherwise report success."""
        if self.feedback.isCanceled():
            raise QgsProcessingException(tr("Cancelled. No result was written."))

    def progress(self, start: float = 0.0, end: float = 0.95) -> Progress:
        """A callback for the step that fills this span of the progress bar."""

        def advance(fraction: float) -> None:
            self.poll()
            self.feedback.setProgress(100 * fraction)

        return stage(advance, start, end)


def is_null(value: object) -> bool:
    """Whether a value is None or Qt's NULL."""
    return value is None or (isinstance(value, QVariant) and value.isNull())
