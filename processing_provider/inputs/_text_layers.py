"""Text files as layers, of which QGIS drops what it cannot read."""

from __future__ import annotations

import codecs
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...geodesy.earth import InputError
from ..framework import Run, tr

_PROVIDER = "delimitedtext"
_VIEW_OPTIONS = ("subset", "watchFile", "spatialIndex")
_GEOMETRY_OPTIONS = ("xField", "yField", "zField", "mField", "wktField", "geomType")


def warn_of_dropped_rows(run: Run, parameter: str, name: str) -> None:
    layer = run.source_layer(parameter)
    if layer is None or layer.providerType() != _PROVIDER:
        return
    source = layer.source()
    rows = _count(_without(source, *_VIEW_OPTIONS, *_GEOMETRY_OPTIONS) + "&geomType=none")
    dropped = rows - _count(_without(source, *_VIEW_OPTIONS))
    if dropped > 0:
        run.warn(
            tr(
                "Layer “{layer}” leaves out {count} rows of its file, because QGIS cannot read "
                "their coordinates.",
                layer=name,
                count=dropped,
            )
        )


def as_written(run: Run, parameter: str, field: str) -> dict[int, str]:
    """A column's text by feature id, before type detection made 1.10 into 1.1 and 007 into 7.

    Empty for other layers, and where a program merely wrote every whole number with “.0”.
    """
    layer = run.source_layer(parameter)
    if layer is None or layer.providerType() != _PROVIDER:
        return {}
    source = _without(layer.source(), "detectTypes", "field", *_VIEW_OPTIONS, *_GEOMETRY_OPTIONS)
    plain = QgsVectorLayer(source + "&geomType=none&detectTypes=no", "", _PROVIDER)
    if plain.fields().indexOf(field) < 0:
        return {}
    texts = {row.id(): row[field] for row in plain.getFeatures() if isinstance(row[field], str)}
    return {} if all(text.endswith(".0") for text in texts.values() if text) else texts


def refuse_utf_16(run: Run, parameter: str, name: str) -> None:
    """Opened by its path, such a file seems to be empty."""
    layer = run.source_layer(parameter)
    path = Path(layer.source().partition("|")[0] if layer is not None else "")
    if layer is None or layer.providerType() != "ogr" or not path.is_file():
        return
    if layer.storageType() in ("GPKG", "SQLite"):  # closing such a file would drop QGIS's locks
        return
    with path.open("rb") as file:
        if file.read(2) in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
            raise InputError(
                "Layer “{layer}” is saved as UTF-16. Add it as a delimited text layer with that "
                "encoding, or use “Import observations”.",
                layer=name,
            )


def _without(source: str, *options: str) -> str:
    address = QUrl.fromEncoded(source.encode())
    query = QUrlQuery(address)
    for option in options:
        query.removeAllQueryItems(option)
    if query.isEmpty():
        query.addQueryItem("type", "csv")  # the default, so that callers can append with “&”
    address.setQuery(query)
    return bytes(address.toEncoded()).decode()


def _count(source: str) -> int:
    return QgsVectorLayer(source, "", _PROVIDER).featureCount()
