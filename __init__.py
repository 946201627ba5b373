"""Plumbline: deflections of the vertical for QGIS. The public Python API is ``plumbline.geodesy``."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import waits until here, so that ``geodesy`` works without QGIS."""
    from .plugin.life_cycle import Plugin

    return Plugin(iface)
