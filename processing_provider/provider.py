"""The toolbox entry that holds the algorithms."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geodesy.earth import release_proj
from . import deflections, maps, networks, traverses
from .framework import ICON
from .models import ReadyModel, descriptions


class Provider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self._has_models = False

    def add_models(self) -> None:
        """Call this once the provider is registered."""
        self._has_models = True
        self.refreshAlgorithms()

    def id(self) -> str:
        return "plumbline"

    def name(self) -> str:
        return "Plumbline"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for subject in (deflections, maps, traverses, networks):
            for algorithm in subject.ALGORITHMS:
                self.addAlgorithm(algorithm())
        for identifier in descriptions() if self._has_models else ():
            self.addAlgorithm(ReadyModel(identifier))

    def unload(self) -> None:
        release_proj()
