"""Writing results: whole, checked and styled, or not at all."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsGeometry,
    QgsWkbTypes,
)

from ...geodesy.earth import InputError, Progress
from ..framework import Run, tr
from ..inputs import Table
from ._columns import Columns, Texts, field_for, plain_values
from ._destinations import Place, plan_destinations
from ._drafts import Drafts
from ._field_display import Display, kept_displays, result_displays, style_table, with_displays
from ._field_meanings import field_meanings
from ._page import Page
from ._sinks import Features
from ._style_delivery import Style, deliver_layer

POINT = QgsWkbTypes.Type.Point
LINE = QgsWkbTypes.Type.LineString
POLYGON = QgsWkbTypes.Type.Polygon
NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry

# Beside a new deflection, the errors and parts of an old one would be taken for its own.
_DESCRIBING_DEFLECTION = {"ref_datum", "corr_len", "defl_src"} | {
    f"{component}_{part}"
    for component in ("xi", "eta")
    for part in ("sd", "terr", "rest", "model", "ctrl", "geoid", "curv", "change")
}
_DERIVED_FROM_INPUT = {"xi_change", "xi_obs"}


class Outputs:
    """The outputs of a run. None takes the place of an earlier one unless the whole run succeeds."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._places = plan_destinations(run)
        self._loading = run.context.layersToLoadOnCompletion()
        self._drafts = Drafts()
        self._waiting: dict[str, Features] = {}  # for sinks, which cannot be drafted
        self._styles: dict[str, Style | None] = {}
        self._displays: dict[str, dict[str, Display]] = {}
        self._tables: set[str] = set()  # the outputs without geometry
        self.height_unit = 1.0
        """Metres in the unit of the heights that are written next, for their aliases."""
        self.results: dict[str, Any] = {}
        self.spans: dict[str, tuple[float, float]] = {}
        """The part of the progress bar that the writing of a large layer fills."""

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, kind: type[BaseException] | None, *details: object) -> None:
        is_delivered = False
        try:
            if kind is None:
                self._deliver()
                is_delivered = True
        finally:
            self._drafts.discard()
            if not is_delivered:
                self._run.context.setLayersToLoadOnCompletion(self._loading)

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
        if name != "OUTPUT" and not self.wants(name):
            return
        names = table.fields.names()
        outdated = set(columns)
        if "xi" in columns and not outdated & _DERIVED_FROM_INPUT:
            outdated |= _DESCRIBING_DEFLECTION
            if table.find("ref_datum"):  # then they are ours, and mean nothing without it
                outdated |= {"geoid_h", "geoid_h_sd"}
        replaced = [field for field in names if field.strip().lower() in outdated]
        if replaced:
            self._run.note(tr("These fields are replaced: {fields}.", fields=", ".join(replaced)))
        added = [None] * (len(geometries) - len(table) if geometries else 0)
        kept = [
            (QgsField(table.fields[index]), table.column(index) + added)
            for index, field in enumerate(names)
            if field not in replaced
        ]
        if geometries is None:
            geometries = [feature.geometry() for feature in table.features]
        crs = table.qgis_crs if crs is None else crs
        kind = table.wkb_type if kind is None else kind
        self._displays[name] = kept_displays([field for field, _ in kept])
        self._describe(name, columns, kind, crs)
        features = Features(kept + _typed(columns), geometries, kind, crs, self._progress(name))
        self._write(name, features, style)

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
        if name == "OUTPUT" or self.wants(name):
            self._describe(name, columns, kind, crs)
            features = Features(_typed(columns), geometries, kind, crs, self._progress(name))
            self._write(name, features, style)

    def number(self, name: str, value: float) -> None:
        self.results[name] = plain_values([value])[0]

    def report(self, fill: Callable[[Page], None]) -> None:
        """Write the report, if the user wants it."""
        if not self.wants("REPORT"):
            return
        run = self._run
        page = Page(run)
        fill(page)
        content = page.render()
        path = run.algorithm.parameterAsFileOutput(run.parameters, "REPORT", run.context)
        with self.draft("REPORT", path) as draft:
            draft.write_text(content, encoding="utf-8")

    @contextmanager
    def draft(self, name: str, path: str) -> Iterator[Path]:
        """Where to write a report or a raster that is meant for ``path``."""
        self._run.poll()
        self._places[name], self.results[name] = Place.of_file(path), path
        with self._writing(name):
            yield self._drafts.path_for(self._places[name])

    def style(self, name: str, style: Style) -> None:
        """Give a drafted raster its style."""
        self._styles[name] = style

    def unwritable(self, name: str, reason: str) -> InputError:
        return InputError(
            "“{label}” could not be written. Check that the disk has room and the folder may be "
            "written to. {reason}",
            label=self._run.label(name),
            reason=reason,
        )

    @contextmanager
    def _writing(self, name: str) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise self.unwritable(name, error.strerror or "") from None

    def _progress(self, name: str) -> Progress:
        run = self._run  # not ``self``, or the waiting features would form a cycle and linger
        return run.progress(*self.spans[name]) if name in self.spans else lambda _: run.poll()

    def _describe(
        self, name: str, columns: Columns, kind: Any, crs: QgsCoordinateReferenceSystem
    ) -> None:
        meanings = field_meanings(self._run.algorithm.name(), name)
        displays = result_displays(meanings, columns, crs, self.height_unit)
        self._displays.setdefault(name, {}).update(displays)
        if kind == NO_GEOMETRY:
            self._tables.add(name)

    def _write(self, name: str, features: Features, style: Style | None) -> None:
        self._run.poll()
        self._styles[name] = style
        if place := self._places.get(name):
            with self._writing(name):
                features.to_file(self._run, name, place, self._drafts.path_for(place))
            self.results[name] = place.address
        else:
            self._waiting[name] = features

    def _deliver(self) -> None:
        run = self._run
        for name, features in self._waiting.items():
            with self._writing(name):
                self.results[name] = features.to_sink(run, name)
        run.poll()
        try:
            self._drafts.put_in_place()
        except OSError as error:
            raise InputError(
                "The results could not be written, and earlier ones are unchanged. Check that the "
                "disk has room and no other program holds the files. {reason}",
                reason=error.strerror,
            ) from None
        for name, style in self._styles.items():
            if name in self._displays:
                style = with_displays(style, self._displays[name])
                if name in self._tables:
                    style_table(run, name, self.results[name], name in self._places, style)
            deliver_layer(run, name, self.results[name], name in self._places, style)


def _typed(columns: Columns) -> list[tuple[QgsField, list[Any]]]:
    plain = {name: plain_values(column) for name, column in columns.items()}
    return [
        (field_for(name, values, isinstance(columns[name], Texts)), values)
        for name, values in plain.items()
    ]
