"""Getting a style to its layer: when QGIS loads it, and with the file for later."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProviderRegistry,
)
from qgis.PyQt import sip

Style = Callable[[QgsMapLayer], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if layer.isSpatial():
            self._style(layer)
            layer.triggerRepaint()


# Python would collect a styler that only QGIS holds (qgis/QGIS#47533).
_stylers: list[_Styler] = []


def style_when_loaded(context: QgsProcessingContext, destination: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(destination):
        styler = _Styler(style)
        _stylers[:] = [*(held for held in _stylers if not sip.isdeleted(held)), styler]
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(styler)


def save_style(layer: QgsMapLayer) -> bool:
    """Store the layer's style as the default: in its GeoPackage, or as a .qml beside its file."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = Path(parts["path"])
    if layer.providerType() == "ogr" and path.suffix.lower() == ".gpkg":
        name = parts.get("layerName") or path.stem
        # Replacing a style of the same name would open a dialog on QGIS 3.22.
        related, identifiers, names, *_ = layer.listStylesInDatabase()
        for identifier, existing in list(zip(identifiers, names))[: max(related, 0)]:
            if existing == name:
                layer.deleteStyleFromDatabase(identifier)
        return not layer.saveStyleToDatabase(name, "Plumbline", True, "")
    return layer.saveNamedStyle(str(path.with_suffix(".qml")))[1]
