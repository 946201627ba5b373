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
    """The map as a QImage. ``rotation`` turns it; ``labels=False`` leaves labels off."""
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
    settings.setOutputDpi(96)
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
    """A PNG of the map, with the legend of some layers in its corner."""
    from qgis.core import (
        QgsLayerTree,
        QgsLayerTreeModel,
        QgsLegendRenderer,
        QgsLegendSettings,
        QgsRenderContext,
    )
    from qgis.PyQt.QtCore import QRectF, QSizeF
    from qgis.PyQt.QtGui import QColor, QPainter

    image = render(layers, crs, extent, (1200, 640))
    tree = QgsLayerTree()
    for layer in legend:
        tree.addLayer(layer)
    model, settings = QgsLayerTreeModel(tree), QgsLegendSettings()
    settings.setSymbolSize(QSizeF(12, 4))
    renderer = QgsLegendRenderer(model, settings)
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    context = QgsRenderContext.fromQPainter(painter)
    size = renderer.minimumSize(context)
    painter.scale(context.scaleFactor(), context.scaleFactor())
    painter.fillRect(QRectF(0, 0, size.width() + 2, size.height()), QColor(255, 255, 255, 230))
    renderer.drawLegend(context)
    painter.end()
    image.save(str(path))
