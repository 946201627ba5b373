"""Features into a file or into one of QGIS's sinks, with every write checked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...geodesy.earth import Progress
from ...geodesy.formats import defused
from ..framework import GdalMessages, Run, is_plain, tr
from ._destinations import Place
from ._figures import Figures
from ._geopackage_rows import fill_layer, has_rtree

_LEAST_FOR_BULK = 1000
_ROWS_PER_POLL = 500
_LOST_VALUE = "not successfully written"  # GDAL's only word of a full disk under a shapefile


@dataclass(frozen=True)
class Features:
    """The content of an output layer."""

    columns: list[tuple[QgsField, list[Any]]]
    geometries: Sequence[QgsGeometry]
    kind: Any
    crs: QgsCoordinateReferenceSystem
    progress: Progress  # of the writing; it stops the run on Cancel

    @property
    def fields(self) -> QgsFields:
        fields = QgsFields()
        for field, _ in self.columns:
            fields.append(field)
        return fields

    def to_sink(self, run: Run, name: str) -> str:
        """Write to a memory layer or a database server, or append. Gives the layer's address."""
        try:
            sink, address = run.algorithm.parameterAsSink(
                run.parameters, name, run.context, self.fields, self.kind, self.crs
            )
        except QgsProcessingException as error:
            raise OSError(0, str(error)) from None
        sinks = [sink]
        del sink
        self._write(run, name, sinks)
        if not self.crs.isValid() and (
            memory := run.context.temporaryLayerStore().mapLayer(address)
        ):
            memory.setCrs(self.crs)  # QGIS 3 calls a memory layer without a CRS WGS 84
        return address

    def to_file(self, run: Run, name: str, place: Place, draft: Path) -> None:
        """Write the draft of a place, and read it back. Raises OSError unless it is whole."""
        self._suit(run, place)
        options = _file_options(run, name, place, draft.exists())
        with GdalMessages():
            sinks = [
                QgsVectorFileWriter.create(
                    str(draft),
                    self.fields,
                    self.kind,
                    self.crs,
                    run.context.transformContext(),
                    options,
                )
            ]
            if sinks[0].hasError():
                raise OSError(0, sinks.pop().errorMessage())
        if place.suffix == ".gpkg" and self._suits_bulk():
            self._write_bulk(run, name, sinks, draft, place.layer)
            return
        self._write(run, name, sinks)
        # Drivers write their last buffer on closing and report no failure.
        with GdalMessages():
            if self.geometries and _readable(draft, place.layer) != len(self.geometries):
                raise OSError(0, "")

    def _suits_bulk(self) -> bool:
        """Whether there are many rows, and nothing in them that QGIS would have to convert."""
        numbers = list(range(1, len(self.geometries) + 1))
        is_bare = self.kind == QgsWkbTypes.Type.NoGeometry
        return (
            len(self.geometries) >= _LEAST_FOR_BULK
            and (is_bare or (isinstance(self.geometries, Figures) and has_rtree()))
            and any(values[0] is not None for _, values in self.columns)
            and all(
                is_plain(field, values) and (field.name().lower() != "fid" or values == numbers)
                for field, values in self.columns
            )
        )

    def _write_bulk(
        self, run: Run, name: str, sinks: list[QgsFeatureSink], draft: Path, layer_name: str
    ) -> None:
        replace(self, geometries=[])._write(run, name, sinks)  # closes the empty layer
        columns = {
            field.name(): values
            for field, values in self.columns
            if values.count(None) < len(values)
        }
        figures = self.geometries if isinstance(self.geometries, Figures) else None
        fill_layer(draft, columns, figures, self.progress)
        with GdalMessages():
            layer = QgsVectorLayer(Place.of_file(str(draft), layer_name).address, "", "ogr")
            if layer.featureCount() != len(self.geometries):
                raise OSError(0, "")

    def _write(self, run: Run, name: str, sinks: list[QgsFeatureSink]) -> None:
        """The list holds the only reference to the sink, so emptying it closes the file."""
        if sinks[0] is None:
            raise OSError(0, "")
        feature, fast = QgsFeature(self.fields), QgsFeatureSink.Flag.FastInsert
        rows = zip(self.geometries, *(values for _, values in self.columns))
        with GdalMessages() as messages:
            try:
                for index, (geometry, *attributes) in enumerate(rows):
                    if index % _ROWS_PER_POLL == 0:
                        self.progress(index / len(self.geometries))
                    feature.setGeometry(geometry)
                    feature.setAttributes(attributes)
                    if not sinks[0].addFeature(feature, fast):
                        raise OSError(0, sinks[0].lastError())
                    if messages.warnings and _LOST_VALUE in messages.warnings[-1]:
                        raise OSError(0, messages.warnings[-1])
            finally:
                sinks.clear()
        if messages.warnings:
            run.warn(f"{run.label(name)}: {messages.warnings[0]}")

    def _suit(self, run: Run, place: Place) -> None:
        """Change what the format would lose or misread."""
        for field, values in self.columns:
            if place.suffix == ".gpkg" and field.name().lower() == "fid" and not _is_key(values):
                field.setName("input_fid")  # a GeoPackage drops the rows that repeat a key
                run.note(tr("The field “fid” is no unique key, and is written as “input_fid”."))
            if place.suffix == ".csv":
                field.setName(defused(field.name()))
                values[:] = [
                    defused(value) if isinstance(value, str) else value for value in values
                ]


def _is_key(values: list[Any]) -> bool:
    return all(isinstance(value, int) for value in values) and len(set(values)) == len(values)


def _file_options(run: Run, name: str, place: Place, has_layers: bool) -> Any:
    value = run.parameters[name]
    chosen = value.createOptions if isinstance(value, QgsProcessingOutputLayerDefinition) else {}
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver = QgsVectorFileWriter.driverForExtension(place.suffix)
    options.layerName = place.layer
    options.fileEncoding = chosen.get("fileEncoding") or run.context.defaultEncoding() or "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    column = [f"GEOMETRY_NAME={place.geometry_column}"] if place.geometry_column else []
    options.layerOptions = column + [
        option
        for option in QgsVectorFileWriter.defaultLayerOptions(driver)
        if option != "SRID="  # which would leave an SQLite layer without its CRS
    ]
    if name == "COORDINATES" and place.suffix == ".csv":
        # The mark tells a spreadsheet the encoding, and the .csvt tells QGIS that ids are text.
        options.fileEncoding = "UTF-8"
        options.layerOptions = ["WRITE_BOM=YES", "CREATE_CSVT=YES", "STRING_QUOTING=ALWAYS"]
    if has_layers:
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    return options


def _readable(draft: Path, layer_name: str) -> int:
    """A shapefile counts its features even if a full disk has cut off their attributes."""
    layer = QgsVectorLayer(Place.of_file(str(draft), layer_name).address, "", "ogr")
    return sum(feature.attributeCount() > 0 for feature in layer.getFeatures())
