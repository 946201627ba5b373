"""What a report says about the job as a whole: its project, inputs and reference system."""

from __future__ import annotations

import configparser
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..framework import Run, tr


class Job:
    """``source`` is the main layer, or else the first with a CRS, and ``parameter`` names it."""

    def __init__(self, run: Run) -> None:
        self.run, self.parameter = run, ""
        self.source: Any = None
        self.crs = QgsCoordinateReferenceSystem()
        self.inputs: list[tuple[str, str]] = []
        self._sources = []
        for definition in run.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind not in ("source", "raster", "file") or not run.is_set(name):
                continue
            if kind == "source":
                source = run.algorithm.parameterAsSource(run.parameters, name, run.context)
                if source is None:
                    continue
                self._sources.append(source)
                if name in ("INPUT", "POINTS") or (
                    not self.parameter and source.sourceCrs().isValid()
                ):
                    self.parameter, self.source, self.crs = name, source, source.sourceCrs()
                shown = source.sourceName()
            else:
                shown = run.rasters[name].name if name in run.rasters else run.path(name).name
            self.inputs.append((re.sub(r"\s*\(.*\)$", "", definition.description()), shown))

    @property
    def layer_name(self) -> str:
        return self.source.sourceName() if self.source else ""

    @property
    def project(self) -> str:
        """The project's title, or else the name of its file."""
        project = self.run.context.project()
        return (project.title() or project.baseName()) if project else ""

    @property
    def version(self) -> str:
        metadata = configparser.ConfigParser(interpolation=None)
        metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
        return f"Plumbline {metadata['general']['version']}"

    def facts(self, ellipsoidal: bool | None) -> list[tuple[str, str]]:
        """The head block; ``ellipsoidal`` is None if the kind of height plays no part."""
        facts = list(self.inputs)
        if self.crs.isValid():
            name = " – ".join(filter(None, [self.crs.authid(), self.crs.description()]))
            facts.append((tr("CRS"), name or self.crs.toProj()))
            text = self.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
            if datum := re.search(r'\b(?:DATUM|ENSEMBLE)\["([^"]+)"', text):
                facts.append((tr("Geodetic datum"), datum[1]))
        elif self.source is not None:
            facts.append((tr("CRS"), "–"))
        if ellipsoidal is not None:
            kind = tr("Ellipsoidal") if ellipsoidal else tr("Levelled, above the sea")
            facts.append((tr("Kind of height"), kind))
        return [*facts, (tr("Computed with"), self.version)]

    def texts(self) -> Iterator[str]:
        """The inputs' names and text attributes: any of them may name something in a warning."""
        yield from (name for _, name in self.inputs)
        for source in self._sources:
            for feature in source.getFeatures():
                yield from (value for value in feature.attributes() if isinstance(value, str))
