"""A .model3 file as an entry of the toolbox, with a fixed id and translated labels."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingModelAlgorithm,
)
from qgis.PyQt.QtWidgets import QWidget

from ..framework import dialog_with_heights, help, manual_url, search_tags, tr

# They correct with the terrain part only, and stay for the scripts and models that call them.
_HIDDEN = ("demtotraverse", "fieldbookanddemtonetwork")


def descriptions() -> dict[str, tuple[str, list[str]]]:
    """The name and the help of each model."""
    corrected = tr("The outputs and their accuracy are those of “Correct a traverse”.")
    return {
        "demtotraverse": (
            tr("DEM to corrected traverse"),
            [
                tr("Computes deflections from a DEM at a traverse's stations, and corrects it."),
                help.terrain_part(),
                corrected,
            ],
        ),
        "controltotraverse": (
            tr("Control points and DEM to corrected traverse"),
            [
                tr("Interpolates observed deflections to a traverse's stations, and corrects it."),
                help.total(),
                corrected,
            ],
        ),
        "fieldbooktonetwork": (
            tr("Field book to adjusted network"),
            [
                tr("Imports a field book and adjusts it: with total deflections, if given a DEM."),
                tr("With a DEM, give the CRS and choose the ellipsoidal model."),
                tr(
                    "The flat 3-D model needs no CRS but leaves out Earth curvature. For long "
                    "sights, give the CRS and choose the ellipsoidal model. If the file holds no "
                    "point, choose a free datum."
                ),
                tr("The outputs and their accuracy are those of “Adjust a network”."),
            ],
        ),
        "fieldbookanddemtonetwork": (
            tr("Field book and DEM to adjusted network"),
            [
                tr(
                    "Imports a field book, adjusts it to place its points, computes their "
                    "deflections from a DEM, and adjusts it again with them."
                ),
                help.terrain_part(),
                tr("The outputs and their accuracy are those of “Adjust a network”."),
            ],
        ),
    }


class ReadyModel(QgsProcessingModelAlgorithm):
    """Make it only once the provider is registered, since a model looks its steps up there."""

    def __init__(self, identifier: str) -> None:
        super().__init__()
        self._identifier = identifier
        self.fromFile(str(Path(__file__).with_name(f"{identifier}.model3")))
        for definition in self.parameterDefinitions():
            definition.setDescription(tr(definition.description()))
            if definition.type() == "fileDestination":
                definition.setDescription(tr("Report: {algorithm}", algorithm=self.displayName()))
            if definition.type() == "enum":
                definition.setOptions(list(map(tr, definition.options())))
            definition.setHelp(self._help_of_step(definition.name()))

    def _help_of_step(self, name: str) -> str:
        """The help on the parameter of a step that this one of the model stands for."""
        for step in self.childAlgorithms().values():
            if any(item.parameterName() == name for item in step.parameterSources().get(name, ())):
                return step.algorithm().parameterDefinition(name).help()
            for label, output in step.modelOutputs().items():
                # Newer versions of QGIS name an output by its label alone.
                if name in (
                    f"{step.childId()}:{label}",
                    re.sub("[^a-z_]", "", label.lower().replace(" ", "_")),
                ):
                    return step.algorithm().parameterDefinition(output.childOutputName()).help()
        return ""

    def name(self) -> str:
        return self._identifier

    def displayName(self) -> str:
        return descriptions()[self._identifier][0]

    def flags(self) -> Any:
        if self._identifier in _HIDDEN:
            return super().flags() | QgsProcessingAlgorithm.Flag.FlagHideFromToolbox
        return super().flags()

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return tr("Ready-made models")

    def shortDescription(self) -> str:
        return descriptions()[self._identifier][1][0]

    def shortHelpString(self) -> str:
        return "\n".join([*descriptions()[self._identifier][1], help.signs()])

    def tags(self) -> list[str]:
        return search_tags(self.name())

    def helpUrl(self) -> str:
        return manual_url(self.name())

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> Any:
        return dialog_with_heights(self, parent)

    def createInstance(self) -> ReadyModel:
        return ReadyModel(self._identifier)
