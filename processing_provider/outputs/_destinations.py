"""Where an output goes, and what is refused before any work starts."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...geodesy.earth import InputError
from ..framework import GdalMessages, Run
from ._databases import database_layers, is_database
from ._open_files import wait_until_closed

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
_SECONDS_TO_CLOSE = 0.5
_MANY_LAYERED = (".xlsx", ".ods", ".gdb", ".kml", ".gml")


@dataclass(frozen=True)
class Place:
    """A file, or one layer of it. ``address`` is how QGIS opens it."""

    path: Path
    layer: str = ""
    address: str = field(default="", compare=False)
    geometry_column: str = field(default="", compare=False)

    @classmethod
    def of_file(cls, text: str, layer: str = "", geometry_column: str = "") -> Place:
        address = f"{text}|layername={layer}" if layer else text
        return cls(Path(text).resolve(), layer, address, geometry_column)

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    @property
    def files(self) -> set[Path]:
        """The file, and those beside it that would be taken for a part of it."""
        parts = _SHAPEFILE_PARTS if self.suffix == ".shp" else ()
        endings = ("", ".aux.xml", ".ovr", "-wal", "-shm", "-journal")
        return {*map(self.path.with_suffix, parts), *(Path(f"{self.path}{end}") for end in endings)}

    def overlaps(self, other: Place) -> bool:
        exist = self.path.exists() and other.path.exists()
        same = self.path in other.files or other.path in self.files
        layers = {self.layer.lower(), other.layer.lower()}
        return (same or (exist and self.path.samefile(other.path))) and (
            "" in layers or len(layers) == 1
        )


def plan_destinations(run: Run) -> dict[str, Place]:
    """The place of each output that goes to a file. Refuses whatever might cost the user data."""
    places: dict[str, Place] = {}
    taken = _input_places(run)
    for definition in run.algorithm.destinationParameterDefinitions():
        name, is_layer = definition.name(), definition.type() == "sink"
        text = _destination_text(run, name)
        if text in ("", "TEMPORARY_OUTPUT") or is_appended(run, name):
            continue
        place = _layer_place(text) if is_layer else Place.of_file(text)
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
        _check_replaceable(place, run.label(name))
        taken.append((place, name))
        places[name] = place
    return places


def is_appended(run: Run, name: str) -> bool:
    """Whether the output's features are to be added to a layer that exists."""
    value = run.parameters.get(name)
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def _destination_text(run: Run, name: str) -> str:
    value = run.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(run.context.expressionContext())[0]
    return str(value) if run.is_set(name) else ""


def _layer_place(text: str) -> Place | None:
    """None for memory layers and database servers."""
    layer = geometry_column = ""
    if text.startswith("ogr:"):
        text = text[len("ogr:") :]
        if (uri := QgsDataSourceUri(text)).database():
            text, layer, geometry_column = uri.database(), uri.table(), uri.geometryColumn()
    if re.match(r"\w{2,}:|/vsi", text):
        return None
    if not layer:
        parts = QgsProviderRegistry.instance().decodeUri("ogr", text)
        text, layer = parts["path"], parts.get("layerName") or ""
    if not QgsVectorFileWriter.driverForExtension(Path(text).suffix):
        text += ".gpkg"  # as QGIS does
    place = Place.of_file(text, layer, geometry_column)
    if is_database(place.path):
        others = database_layers(place.path) - {place.path.stem.lower()}
        if others and not layer:
            return Place.of_file(text, place.path.stem)
    return place


def _check_replaceable(place: Place, label: str) -> None:
    path = place.path
    if path.is_dir() and place.suffix != ".gdb":
        raise InputError(
            "“{output}” names the folder {path}. Name a file.", output=label, path=path
        )
    if path.exists() and not os.access(path, os.W_OK):
        raise InputError("{path} is write-protected. Choose another file.", path=path)
    if not is_database(path) and not wait_until_closed(place.files, _SECONDS_TO_CLOSE):
        raise InputError(
            "{path} is open and cannot be replaced. Remove its layer from the project, close it in "
            "other programs, or choose another file.",
            path=path,
        )
    if place.suffix in _MANY_LAYERED and not place.layer and path.exists() and path.stat().st_size:
        with GdalMessages():
            layers = (
                QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))
            )
        if len({layer.name() for layer in layers}) != 1:
            raise InputError(
                "“{output}” would replace {path}, which may hold other layers or sheets. Choose "
                "another file.",
                output=label,
                path=path,
            )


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
    return [(Place.of_file(path, layer), name) for path, layer, name in paths if path]
