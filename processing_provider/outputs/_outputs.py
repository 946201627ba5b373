"""Writing results: whole, checked and styled, or not at all."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingException,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...geodesy.earth import InputError
from ...geodesy.formats import defused
from ..framework import Run, tr
from ..inputs import Table
from ._columns import Columns, Texts, field_for, plain_values
from ._destinations import Place, check_destinations, layer_destination
from ._page import Page
from ._style_delivery import Style, save_style, style_when_loaded

POINT = QgsWkbTypes.Type.Point
LINE = QgsWkbTypes.Type.LineString
POLYGON = QgsWkbTypes.Type.Polygon
NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry

# Beside a new deflection, the errors and parts of an old one would be taken for its own.
_DESCRIBING_DEFLECTION = {"ref_datum"} | {
    f"{component}_{part}"
    for component in ("xi", "eta")
    for part in ("sd", "terr", "rest", "model", "geoid", "curv", "change")
}
_DERIVED_FROM_INPUT = {"xi_change", "xi_obs"}


class Outputs:
    """The outputs of a run. If the run fails or is cancelled, those begun are removed."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._begun: list[Place] = []
        self.results: dict[str, Any] = {}

    def __enter__(self) -> Outputs:
        check_destinations(self._run)
        return self

    def __exit__(self, kind: type[BaseException] | None, *details: object) -> None:
        if kind is not None:
            for place in self._begun:
                place.remove()
            loading = self._run.context.layersToLoadOnCompletion()
            written = [value for value in self.results.values() if isinstance(value, str)]
            self._run.context.setLayersToLoadOnCompletion(
                {key: loading[key] for key in loading if key not in written}
            )

    def wants(self, name: str) -> bool:
        return self._run.is_set(name)

    def extend(
        self,
        name: str,
        table: Table,
        columns: Columns,
        style: Style | None,
        geometries: Sequence[QgsGeometry] | None = None,
        crs: QgsCoordinateReferenceSystem | None = None,
        kind: Any = None,
    ) -> None:
        """Write every feature of an input with result columns added, or replacing their namesakes.

        Geometries beyond the input's become new features.
        """
        names = table.fields.names()
        outdated = set(columns)
        if "xi" in columns and not outdated & _DERIVED_FROM_INPUT:
            outdated |= _DESCRIBING_DEFLECTION
        replaced = [field for field in names if field.strip().lower() in outdated]
        if replaced:
            self._run.note(tr("These fields are replaced: {fields}.", fields=", ".join(replaced)))
        added = [None] * (len(geometries) - len(table) if geometries else 0)
        kept = [
            (QgsField(table.fields[index]), [row[index] for row in table.rows] + added)
            for index, field in enumerate(names)
            if field not in replaced
        ]
        if geometries is None:
            geometries = [feature.geometry() for feature in table.features]
        crs = table.qgis_crs if crs is None else crs
        self._write(
            name,
            kept + _typed(columns),
            geometries,
            table.wkb_type if kind is None else kind,
            crs,
            style,
        )

    def layer(
        self,
        name: str,
        columns: Columns,
        geometries: Sequence[QgsGeometry],
        kind: Any,
        crs: QgsCoordinateReferenceSystem,
        style: Style | None,
    ) -> None:
        """Write a new layer, if the user wants it."""
        self._write(name, _typed(columns), geometries, kind, crs, style)

    def number(self, name: str, value: float) -> None:
        self.results[name] = plain_values([value])[0]

    def report(self, fill: Callable[[Page], None]) -> None:
        """Write the report, if the user wants it."""
        if not self.wants("REPORT"):
            return
        run = self._run
        page = Page(run.algorithm.displayName(), run.warn)
        fill(page)
        content = page.render(run.warnings)
        path = Path(run.algorithm.parameterAsFileOutput(run.parameters, "REPORT", run.context))
        with self.replacing("REPORT", path) as draft:
            draft.write_text(content, encoding="utf-8")

    @contextmanager
    def replacing(self, name: str, path: Path) -> Iterator[Path]:
        """A draft to write to, which takes the file's place only once it is whole."""
        self._run.poll()
        draft = path.with_name(f"{path.name}.part")
        self.results[name] = str(path)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            yield draft
            draft.replace(path)
        except OSError as error:
            raise self.unwritable(name, error.strerror or "") from None
        finally:
            Place(draft).remove()
        self._begun.append(Place(path))

    def unwritable(self, name: str, reason: str) -> InputError:
        return InputError(
            "“{label}” could not be written. Check that the disk has room and the folder may be "
            "written to. {reason}",
            label=self._run.label(name),
            reason=reason,
        )

    def _write(
        self,
        name: str,
        columns: list[tuple[QgsField, list[Any]]],
        geometries: Sequence[QgsGeometry],
        kind: Any,
        crs: QgsCoordinateReferenceSystem,
        style: Style | None,
    ) -> None:
        run = self._run
        if name != "OUTPUT" and not self.wants(name):
            return
        run.poll()
        value, place = layer_destination(run, name)
        fields = QgsFields()
        for field, values in columns:
            if place and place.is_geopackage:
                self._free_primary_key(field, values)
            if place and place.path.suffix.lower() == ".csv":
                field.setName(defused(field.name()))
                values[:] = [
                    defused(value) if isinstance(value, str) else value for value in values
                ]
            fields.append(field)
        try:
            if place:
                place.path.parent.mkdir(parents=True, exist_ok=True)
                if not place.path.exists():
                    self._begun.append(place)  # a driver that fails to start leaves a stub
            sink, destination = run.algorithm.parameterAsSink(
                {**run.parameters, name: value}, name, run.context, fields, kind, crs
            )
        except (OSError, QgsProcessingException) as error:
            raise self.unwritable(name, str(error)) from None
        if sink is None:
            raise self.unwritable(name, "")
        self.results[name] = destination
        if place:
            self._begun.append(Place.of(destination) or place)
        try:
            for geometry, *attributes in zip(geometries, *(values for _, values in columns)):
                run.poll()
                feature = QgsFeature(fields)
                feature.setGeometry(geometry)
                feature.setAttributes(attributes)
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise self.unwritable(name, sink.lastError())
        finally:
            del sink  # closes the file
        if not crs.isValid() and (
            memory := run.context.temporaryLayerStore().mapLayer(destination)
        ):
            memory.setCrs(crs)  # QGIS 3 calls a memory layer without a CRS WGS 84
        self._finish(name, destination, len(geometries), style, is_file=place is not None)

    def _free_primary_key(self, field: QgsField, values: list[Any]) -> None:
        """A GeoPackage takes ``fid`` for its key, and drops the rows that repeat one."""
        if field.name().lower() == "fid" and not (
            all(isinstance(value, int) for value in values) and len(set(values)) == len(values)
        ):
            field.setName("input_fid")
            self._run.note(tr("The field “fid” is no unique key, and is written as “input_fid”."))

    def _finish(
        self, name: str, destination: str, count: int, style: Style | None, is_file: bool
    ) -> None:
        context = self._run.context
        if is_file:
            # Drivers write their last buffer on closing and report no failure, so read it back.
            layer = QgsVectorLayer(destination, name, "ogr")
            if count and not (layer.isValid() and _readable_features(layer) == count):
                raise self.unwritable(name, "")
        else:
            layer = context.temporaryLayerStore().mapLayer(destination)
        if style is not None:
            self.apply_style(name, destination, layer, style, is_file)

    def apply_style(
        self, name: str, destination: str, layer: QgsMapLayer | None, style: Style, is_file: bool
    ) -> None:
        """Style a finished output now, with its file, and when QGIS loads it."""
        if layer is not None and layer.isValid() and layer.isSpatial():
            style(layer)
            if is_file and not save_style(layer):
                self._run.warn(
                    tr("The style of “{label}” was not saved.", label=self._run.label(name))
                )
        style_when_loaded(self._run.context, destination, style)


def _readable_features(layer: QgsVectorLayer) -> int:
    """A shapefile counts its features even if a full disk has cut off their attributes."""
    return sum(bool(feature.attributes()) for feature in layer.getFeatures())


def _typed(columns: Columns) -> list[tuple[QgsField, list[Any]]]:
    plain = {name: plain_values(column) for name, column in columns.items()}
    return [
        (field_for(name, values, isinstance(columns[name], Texts)), values)
        for name, values in plain.items()
    ]
