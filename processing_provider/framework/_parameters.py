"""A short way to declare parameters."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ._translation import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector
# A first run does without these, so they fold away wherever they are declared.
_SELDOM_NEEDED = {
    "PAIRS",
    "BENCHMARKS",
    "ETA_GRID",
    "AZIMUTH_FIELD",
    "GEODETIC_AZIMUTH_FIELD",
    "modeldeflections.MODEL",
}


class Form:
    """Adds parameters to an algorithm. Those added through ``advanced`` fold away in the dialog."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, is_advanced: bool = False) -> None:
        self.algorithm = algorithm
        self._is_advanced = is_advanced

    @property
    def advanced(self) -> Form:
        return Form(self.algorithm, True)

    def add(self, parameter: QgsProcessingParameterDefinition, in_dialog: object = None) -> None:
        if in_dialog is not None:
            parameter.setGuiDefaultValueOverride(in_dialog)
        if self._is_advanced or self._is_seldom_needed(parameter.name()):
            flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
            parameter.setFlags(parameter.flags() | flag)
        self.algorithm.addParameter(parameter)

    def _is_seldom_needed(self, name: str) -> bool:
        return bool({name, f"{self.algorithm.name()}.{name}"} & _SELDOM_NEEDED)

    def layer(self, name: str, label: str, kind: Any = POINTS, optional: bool = False) -> None:
        self.add(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional))

    def raster(self, name: str, label: str, optional: bool = False) -> None:
        self.add(QgsProcessingParameterRasterLayer(name, label, optional=optional))

    def field(
        self, name: str, label: str, layer: str = "INPUT", default: str | None = None
    ) -> None:
        """A field of any type, since numbers often come as text.

        QGIS 3.22 honours the default of an optional field only.
        """
        self.add(QgsProcessingParameterField(name, label, default, layer, optional=True))

    def number(
        self,
        name: str,
        label: str,
        default: float | None,
        limits: tuple[float, float],
        whole: bool = False,
    ) -> None:
        """Optional without a default."""
        kinds = QgsProcessingParameterNumber.Type
        kind = kinds.Integer if whole else kinds.Double
        self.add(QgsProcessingParameterNumber(name, label, kind, default, default is None, *limits))

    def choice(
        self,
        name: str,
        label: str,
        options: Sequence[str],
        default: int = 0,
        in_dialog: int | None = None,
    ) -> None:
        """``in_dialog`` is a default for the dialog alone, so that scripts give what they gave."""
        self.add(
            QgsProcessingParameterEnum(name, label, list(options), defaultValue=default), in_dialog
        )

    def switch(
        self, name: str, label: str, default: bool = False, in_dialog: bool | None = None
    ) -> None:
        self.add(QgsProcessingParameterBoolean(name, label, default), in_dialog)

    def output(self, name: str, label: str, kind: Any = POINTS) -> None:
        self.add(QgsProcessingParameterFeatureSink(name, label, kind))

    def optional_output(self, name: str, label: str, kind: Any, by_default: bool = True) -> None:
        self.add(QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default))

    def report(self) -> None:
        files = tr("HTML files") + " (*.html)"
        # The results viewer lists a report under this label.
        label = tr("Report: {algorithm}", algorithm=self.algorithm.displayName())
        self.add(QgsProcessingParameterFileDestination("REPORT", label, files, None, True))

    def heights(self) -> None:
        """The heights of the INPUT layer."""
        Form(self.algorithm).field("HEIGHT_FIELD", tr("Height field (empty: Z)"))
        self.height_unit()

    def height_unit(self) -> None:
        self.advanced.choice(
            "HEIGHT_UNIT",
            tr("Unit of the points' heights"),
            [tr("Metres"), tr("Feet"), tr("US survey feet")],
        )

    def zenith_angles(self) -> None:
        self.advanced.choice(
            "ZENITH_ANGLES", tr("Zenith angles"), [tr("Forward only"), tr("Reciprocal")]
        )

    def deflection_fields(self, layer: str = "INPUT") -> None:
        self.advanced.field("XI_FIELD", tr("Field with ξ, north (arcseconds)"), layer, "xi")
        self.advanced.field("ETA_FIELD", tr("Field with η, east (arcseconds)"), layer, "eta")

    def error_fields(self, layer: str = "INPUT") -> None:
        self.advanced.field("XI_SD_FIELD", tr("Field with the error of ξ (arcseconds)"), layer)
        self.advanced.field("ETA_SD_FIELD", tr("Field with the error of η (arcseconds)"), layer)

    def text(self, name: str, label: str) -> None:
        self.add(QgsProcessingParameterString(name, label, optional=True))

    def file(self, name: str, label: str, kinds: str, optional: bool = False) -> None:
        """``kinds`` is a file dialog's filter."""
        kinds = f"{kinds};;{tr('All files')} (*.*)"
        self.add(QgsProcessingParameterFile(name, label, optional=optional, fileFilter=kinds))

    def text_result(self, name: str, label: str) -> None:
        self.algorithm.addOutput(QgsProcessingOutputString(name, label))

    def number_result(self, name: str, label: str) -> None:
        self.algorithm.addOutput(QgsProcessingOutputNumber(name, label))
