"""Getting a style to its layer: when QGIS loads it, and with the file for later."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..framework import Run, tr
from ._databases import list_styles_last

Style = Callable[[QgsMapLayer], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        layer.reload()  # it may be one that was loaded before this run rewrote it
        if layer.isSpatial():
            self._style(layer)
            layer.triggerRepaint()
            _unfold_legend(layer, context)


def _unfold_legend(layer: QgsMapLayer, context: QgsProcessingContext) -> None:
    """The legend gives the scales, and the layer tree folds it when the style is replaced."""
    project = context.project()
    node = project.layerTreeRoot().findLayer(layer.id()) if project else None
    if node is not None:
        node.setExpanded(False)  # it may still count as unfolded, and only a change is passed on
        node.setExpanded(True)


# Python would collect a styler that only QGIS holds (qgis/QGIS#47533).
_stylers: list[_Styler] = []


def deliver_layer(run: Run, name: str, address: str, is_file: bool, style: Style | None) -> None:
    """Style a finished output now and with its file, and have QGIS load it if the user asked."""
    is_raster = run.algorithm.parameterDefinition(name).type() != "sink"
    if is_file:
        _load_on_completion(run, name, address)
    if style is None:
        return
    layer = run.context.temporaryLayerStore().mapLayer(address)
    if is_file:
        layer = QgsRasterLayer(address) if is_raster else QgsVectorLayer(address, name, "ogr")
    if layer is not None and layer.isValid() and layer.isSpatial():
        style(layer)
        if is_file and not save_style(layer):
            run.warn(tr("The style of “{label}” was not saved.", label=run.label(name)))
    if is_file and not is_raster and layer.isValid():
        layer.dataProvider().reloadData()  # empties QGIS's pool, which would keep the file open
    _style_when_loaded(run.context, address, style)


def _load_on_completion(run: Run, name: str, address: str) -> None:
    value = run.parameters.get(name)
    if not isinstance(value, QgsProcessingOutputLayerDefinition):
        return
    if value.destinationProject and not run.context.willLoadLayerOnCompletion(address):
        details = QgsProcessingContext.LayerDetails(
            value.destinationName or run.label(name),
            value.destinationProject,
            name,
            QgsProcessingUtils.LayerHint.Vector,
        )
        run.context.addLayerToLoadOnCompletion(address, details)


def _style_when_loaded(context: QgsProcessingContext, destination: str, style: Style) -> None:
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
        is_saved = not layer.saveStyleToDatabase(name, "Plumbline", True, "")
        return (layer.isSpatial() or list_styles_last(path)) and is_saved
    return layer.saveNamedStyle(str(path.with_suffix(".qml")))[1]
