"""Loading and unloading."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..processing_provider.framework import ICON, tr
from ..processing_provider.provider import Provider
from .example import add_example
from .language import install_translation

_MENU = "&Plumbline"


class Plugin:
    def __init__(self, iface: Any) -> None:  # noqa: QGS105
        self._iface = iface
        self._translator = install_translation()
        self._provider: Provider | None = None
        self._action: QAction | None = None
        self._dialog: Any = None

    def initProcessing(self) -> None:
        """All that ``qgis_process`` calls."""
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.add_models()

    def initGui(self) -> None:
        self.initProcessing()
        self._action = QAction(QIcon(ICON), tr("Open the example"), self._iface.mainWindow())
        self._action.triggered.connect(lambda: self.open_example())
        self._iface.addPluginToMenu(_MENU, self._action)

    def open_example(self) -> None:
        """Add the example's layers, and open the dialog that is ready to run on them."""
        from qgis import processing

        algorithm, parameters = add_example(QgsProject.instance())
        self._iface.setActiveLayer(parameters["INPUT"])
        QTimer.singleShot(0, self._iface.zoomToActiveLayer)  # after QGIS's own zoom
        self._dialog = processing.createAlgorithmDialog(algorithm, parameters)
        self._dialog.show()

    def unload(self) -> None:
        if self._action is not None:
            self._iface.removePluginMenu(_MENU, self._action)
            self._action.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
        self._action = self._provider = self._translator = self._dialog = None
        _show_modules_to_qgis()


def _show_modules_to_qgis() -> None:
    """QGIS forgets only the modules that an import has named, which leaves out bare packages.

    Those would hand the old code to the next version of the plugin.
    """
    prefix = __name__.partition(".")[0] + "."
    for name in [name for name in sys.modules if name.startswith(prefix)]:
        __import__(name, fromlist=["__name__"])
