"""Loading and unloading."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from ..processing_provider.framework import ICON, manual_url, tr
from ..processing_provider.provider import Provider
from .example import add_example
from .language import install_translation

_MENU = "&Plumbline"


class Plugin:
    def __init__(self, iface: Any) -> None:  # noqa: QGS105
        self._iface = iface
        self._translator = install_translation()
        self._provider: Provider | None = None
        self._actions: list[QAction] = []
        self._dialog: Any = None

    def initProcessing(self) -> None:
        """All that ``qgis_process`` calls."""
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.add_models()

    def initGui(self) -> None:
        self.initProcessing()
        self._add_to_menu(tr("Open the example"), self.open_example)
        self._add_to_menu(tr("Manual"), self.open_manual)

    def _add_to_menu(self, text: str, respond: Callable[[], None]) -> None:
        action = QAction(QIcon(ICON), text, self._iface.mainWindow())
        action.triggered.connect(lambda: respond())
        self._iface.addPluginToMenu(_MENU, action)
        self._actions.append(action)

    def open_manual(self) -> None:
        QDesktopServices.openUrl(QUrl(manual_url()))

    def open_example(self) -> None:
        """Add the example's layers, and open the dialog that is ready to run on them."""
        from qgis import processing

        algorithm, parameters = add_example(QgsProject.instance())
        self._iface.setActiveLayer(parameters["INPUT"])
        QTimer.singleShot(0, self._iface.zoomToActiveLayer)  # after QGIS's own zoom
        self._dialog = processing.createAlgorithmDialog(algorithm, parameters)
        self._dialog.show()

    def unload(self) -> None:
        while self._actions:
            action = self._actions.pop()
            self._iface.removePluginMenu(_MENU, action)
            action.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
        self._provider = self._translator = self._dialog = None
        _show_modules_to_qgis()


def _show_modules_to_qgis() -> None:
    """QGIS forgets only the modules that an import has named, which leaves out bare packages.

    Those would hand the old code to the next version of the plugin.
    """
    prefix = __name__.partition(".")[0] + "."
    for name in [name for name in sys.modules if name.startswith(prefix)]:
        __import__(name, fromlist=["__name__"])
