"""Loading the translation for the language that QGIS runs in."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

_FOLDER = Path(__file__).parents[1] / "i18n"


def install_translation() -> QTranslator | None:
    """The installed translator, which the caller keeps and removes; None for English."""
    translator = QTranslator()
    if not translator.load(str(_FOLDER / f"plumbline_{QgsApplication.locale()[:2]}.qm")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
