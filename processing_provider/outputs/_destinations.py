"""Where an output goes, and the care that existing files are owed."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import quote

from osgeo import ogr
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
)

from ...geodesy.earth import InputError
from ..framework import Run

_SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg")


@dataclass(frozen=True)
class Place:
    """A file, or one layer of it."""

    path: Path
    layer: str = ""

    @classmethod
    def of(cls, destination: str) -> Place | None:
        """None for memory layers and databases."""
        if destination.startswith("ogr:"):
            uri = QgsDataSourceUri(destination[len("ogr:") :])
            return cls(Path(uri.database()).resolve(), uri.table()) if uri.database() else None
        if destination == "TEMPORARY_OUTPUT" or re.match(r"\w{2,}:", destination):
            return None
        parts = QgsProviderRegistry.instance().decodeUri("ogr", destination)
        return cls(Path(parts["path"]).resolve(), parts.get("layerName") or "")

    @property
    def is_geopackage(self) -> bool:
        return self.path.suffix.lower() == ".gpkg"

    def overlaps(self, other: Place) -> bool:
        layers = {self.layer.lower(), other.layer.lower()}
        return self.path == other.path and ("" in layers or len(layers) == 1)

    def remove(self) -> None:
        with suppress(OSError, RuntimeError):
            if self.layer and other_layers(self.path, self.layer):
                ogr.Open(str(self.path), update=1).DeleteLayer(self.layer)
                return
            parts = _SHAPEFILE_PARTS if self.path.suffix.lower() == ".shp" else ()
            for path in (self.path, *map(self.path.with_suffix, parts)):
                if path.is_file():
                    path.unlink()


def other_layers(path: Path, layer: str) -> bool:
    """Whether a GeoPackage holds anything but this layer and styles."""
    if not path.is_file():
        return False
    uri = f"file:{quote(path.as_posix())}?mode=ro"
    with suppress(sqlite3.Error), closing(sqlite3.connect(uri, uri=True)) as database:
        names = {
            name.lower() for (name,) in database.execute("SELECT table_name FROM gpkg_contents")
        }
        return bool(names - {layer.lower(), "layer_styles"})
    return False


def destination_text(run: Run, name: str) -> str:
    value = run.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(run.context.expressionContext())[0]
    return str(value) if run.is_set(name) else ""


def layer_destination(run: Run, name: str) -> tuple[Any, Place | None]:
    """The value to open a sink with, and the place it writes to.

    QGIS replaces a GeoPackage that is named by its path alone. One that holds other layers gets
    one more instead.
    """
    value, place = run.parameters.get(name), Place.of(destination_text(run, name) or "memory:")
    if (
        place
        and place.is_geopackage
        and not place.layer
        and other_layers(place.path, place.path.stem)
    ):
        place = Place(place.path, place.path.stem)
        uri = QgsDataSourceUri()
        uri.setDatabase(str(place.path))
        uri.setDataSource("", place.layer, "geom")
        sink = f"ogr:{uri.uri()}"
        if not isinstance(value, QgsProcessingOutputLayerDefinition):
            return sink, place
        value = QgsProcessingOutputLayerDefinition(value)
        value.sink = QgsProperty.fromValue(sink)
    return value, place


def check_destinations(run: Run) -> None:
    """Refuse, before any work, outputs that would overwrite an input or each other."""
    taken = _input_places(run)
    for definition in run.algorithm.destinationParameterDefinitions():
        name = definition.name()
        place = Place.of(destination_text(run, name) or "memory:")
        if definition.type() == "sink":
            place = layer_destination(run, name)[1]
        if place is None:
            continue
        for other, other_name in taken:
            if place.overlaps(other):
                raise InputError(
                    "“{output}” would overwrite “{other}” in {path}. Choose another file.",
                    output=run.label(name),
                    other=run.label(other_name),
                    path=place.path,
                )
        taken.append((place, name))


def _input_places(run: Run) -> list[tuple[Place, str]]:
    paths = [(source.path, "", name) for name, source in run.rasters.items()]
    for definition in run.algorithm.parameterDefinitions():
        name = definition.name()
        if definition.type() == "file":
            paths.append((run.text(name), "", name))
        elif definition.type() == "source" and run.is_set(name):
            layer = run.source_layer(name)
            if layer is not None:
                parts = QgsProviderRegistry.instance().decodeUri(
                    layer.providerType(), layer.source()
                )
                paths.append((parts.get("path"), parts.get("layerName") or "", name))
    return [(Place(Path(path).resolve(), layer), name) for path, layer, name in paths if path]
