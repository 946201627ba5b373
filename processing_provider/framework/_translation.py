"""Text in the user's language."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication


def tr(template: str, /, **values: object) -> str:
    """Translate, then fill in the ``{named}`` places."""
    text = QCoreApplication.translate("Plumbline", template.encode())
    return text.format(**values) if values else text


def axis_names() -> tuple[str, str, str]:
    """East, north and height in the user's language."""
    return tr("East"), tr("North"), tr("Height")
