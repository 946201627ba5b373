"""What all algorithms share: their place in the toolbox, and how a run starts, fails and ends."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from ...geodesy.earth import InputError
from . import help
from ._dialog import dialog_with_heights
from ._manual import manual_url
from ._parameter_help import explain_parameters
from ._parameters import Form
from ._raster_layers import RasterLayerCopy
from ._run import Run
from ._tags import search_tags
from ._translation import tr

ICON = str(Path(__file__).parents[2] / "icon.svg")
_PACKAGES = ("scipy", "pyproj", "jinja2")


class BaseAlgorithm(QgsProcessingAlgorithm):
    """A subclass names itself, declares its parameters, and gives the results of a run."""

    identifier: str
    group_identifier: str

    def help_paragraphs(self) -> list[str]:
        """What it does (first), then units and signs, and accuracy."""
        raise NotImplementedError

    def declare(self, form: Form) -> None:
        raise NotImplementedError

    def results(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError

    def name(self) -> str:
        return self.identifier

    def groupId(self) -> str:
        return self.group_identifier

    def group(self) -> str:
        return {
            "deflections": tr("Deflections of the vertical"),
            "grids": tr("Deflection maps"),
            "networks": tr("Networks"),
            "survey": tr("Traverses and sights"),
        }[self.group_identifier]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def shortDescription(self) -> str:
        return self.help_paragraphs()[0]

    def shortHelpString(self) -> str:
        return "\n".join(html.escape(text, quote=False) for text in self.help_paragraphs())

    def tags(self) -> list[str]:
        return search_tags(self.name())

    def helpUrl(self) -> str:
        return manual_url(self.name())

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> Any:
        return dialog_with_heights(self, parent)

    def createInstance(self) -> BaseAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare(Form(self))
        explain_parameters(self)

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        # Raster layers belong to the main thread, so the worker gets its own copies.
        self._rasters = {}
        for definition in self.parameterDefinitions():
            if definition.type() == "raster":
                layer = self.parameterAsRasterLayer(parameters, definition.name(), context)
                if layer is not None:
                    self._rasters[definition.name()] = RasterLayerCopy(layer)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback(), self._rasters)
        try:
            results = self.results(run)
        except InputError as error:
            message = tr(error.template, **error.values)
        except ImportError as error:
            missing = [package for package in _PACKAGES if package in f"{error.name} {error}"]
            if not missing:
                raise
            message = help.missing_package(missing[0])
        except MemoryError:
            message = tr("There is not enough memory for this job. Close programs or split it.")
        else:
            run.feedback.setProgress(100)
            return results
        finally:
            self._rasters = {}
        raise QgsProcessingException(message)
