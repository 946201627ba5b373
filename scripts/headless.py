"""QGIS without a screen, with this checkout loaded as the plugin. For tests, demo and benchmarks."""

from __future__ import annotations

import atexit
import functools
import importlib.util
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
_MAP_PIXELS, _MAP_DPI = (2200, 1080), 180
_UNLISTED = ("Not computed", "Station", "Shift by the deflections")


def import_plumbline() -> Any:
    """The checkout under the name ``plumbline``, whatever its folder is called."""
    if "plumbline" not in sys.modules:
        spec = importlib.util.spec_from_file_location("plumbline", ROOT / "__init__.py")
        sys.modules["plumbline"] = module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
    return sys.modules["plumbline"]


@functools.cache
def start() -> tuple[Any, Any]:
    """The application and the plugin, in a profile of their own."""
    profile = tempfile.mkdtemp(prefix="plumbline-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile)
    os.environ.update(XDG_RUNTIME_DIR=profile, XDG_CONFIG_HOME=profile, GDAL_PAM_PROXY_DIR=profile)
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = import_plumbline().classFactory(None)
    plugin.initProcessing()
    return application, plugin


def leave(status: int = 0) -> None:
    """End the process without QGIS's own teardown, which crashes in a bare Python."""
    atexit._run_exitfuncs()
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)


def render(layers: list[Any], crs: Any, extent: Any, size: tuple[int, int], **options: Any) -> Any:
    """The map as a QImage. ``rotation`` turns it; ``dpi`` is 96; ``labels=False`` leaves labels off."""
    from qgis.core import (
        QgsExpressionContext,
        QgsExpressionContextUtils,
        QgsMapRendererSequentialJob,
        QgsMapSettings,
    )
    from qgis.PyQt.QtCore import QSize

    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(crs)
    settings.setOutputSize(QSize(*size))
    settings.setOutputDpi(options.get("dpi", 96))
    settings.setExtent(extent)
    settings.setRotation(options.get("rotation", 0))
    settings.setFlag(QgsMapSettings.Flag.DrawLabeling, options.get("labels", True))
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def save_map(layers: list[Any], crs: Any, extent: Any, path: Path, legend: list[Any]) -> None:
    """A PNG of the map, with the legend of some layers in its corner and a scale bar."""
    from qgis.core import (
        QgsLayerTree,
        QgsLayerTreeModel,
        QgsLegendRenderer,
        QgsLegendSettings,
        QgsLegendStyle,
        QgsMapLayerLegendUtils,
        QgsRenderContext,
    )
    from qgis.PyQt.QtCore import QRectF, QSizeF
    from qgis.PyQt.QtGui import QColor, QFont, QPainter

    image = render(layers, crs, extent, _MAP_PIXELS, dpi=_MAP_DPI)
    tree = QgsLayerTree()
    for layer in legend:
        tree.addLayer(layer)
    model, settings = QgsLayerTreeModel(tree), QgsLegendSettings()
    settings.setSymbolSize(QSizeF(12, 4))
    for node in tree.findLayers():
        entries = [entry.data(0) for entry in model.layerLegendNodes(node)]
        shown = [index for index, text in enumerate(entries) if text not in _UNLISTED]
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, shown)
        model.refreshLayerLegend(node)
    for part in (QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
        font = QFont()
        font.setPointSize(8)
        font.setBold(part == QgsLegendStyle.Style.Subgroup)
        style = settings.style(part)
        style.setFont(font)
        settings.setStyle(part, style)
    renderer = QgsLegendRenderer(model, settings)
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    context = QgsRenderContext.fromQPainter(painter)
    size = renderer.minimumSize(context)
    metres_per_pixel = max(extent.width() / image.width(), extent.height() / image.height())
    _draw_scale_bar(painter, image.height(), metres_per_pixel)
    painter.scale(context.scaleFactor(), context.scaleFactor())
    painter.translate(image.width() / context.scaleFactor() - size.width() - 2, 0)
    painter.fillRect(QRectF(0, 0, size.width() + 2, size.height()), QColor(255, 255, 255, 240))
    renderer.drawLegend(context)
    painter.end()
    # Six bits a colour look the same and make a much smaller file.
    image.convertToFormat(image.Format.Format_RGB666).save(str(path))


def _draw_scale_bar(painter: Any, bottom: int, metres_per_pixel: float) -> None:
    from qgis.PyQt.QtCore import QPointF, QRectF
    from qgis.PyQt.QtGui import QColor

    from plumbline.processing_provider.outputs import INK, round_number

    metres = round_number(500 * metres_per_pixel)
    painter.fillRect(QRectF(40, bottom - 40, metres / metres_per_pixel, 8), QColor(INK))
    painter.drawText(QPointF(40, bottom - 52), f"{metres:g} m")
