"""The algorithms' interface and results as plain data, the same on every version of QGIS."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from . import rounded

FIELD_TYPES = {1: "boolean", 2: "integer", 4: "long integer", 6: "real", 10: "text"}
FILE = "file:"  # marks a parameter that names one of the release's files


def interface() -> dict[str, Any]:
    """Every algorithm and model, also those that the toolbox hides."""
    provider = QgsApplication.processingRegistry().providerById("plumbline")
    algorithms = {}
    for algorithm in sorted(provider.algorithms(), key=lambda item: item.id()):
        names = _lasting_names(algorithm)
        algorithms[algorithm.id()] = {
            "is_model": isinstance(algorithm, QgsProcessingModelAlgorithm),
            "hidden": bool(algorithm.flags() & algorithm.FlagHideFromToolbox),
            "parameters": {
                names.get(item.name(), item.name()): _parameter(item)
                for item in algorithm.parameterDefinitions()
                if item.name() != "VERBOSE_LOG"  # which some versions of QGIS add to models
            },
            "outputs": {
                names.get(item.name(), item.name()): item.type()
                for item in algorithm.outputDefinitions()
            },
        }
    return algorithms


def _lasting_names(algorithm: Any) -> dict[str, str]:
    """QGIS 3.22 calls a model's output “step:name”; later versions make a name from its label."""
    if not isinstance(algorithm, QgsProcessingModelAlgorithm):
        return {}
    by_label = {
        output.description(): f"{step}:{output.name()}"
        for step, child in algorithm.childAlgorithms().items()
        for output in child.modelOutputs().values()
    }
    return {
        item.name(): item.name() if ":" in item.name() else by_label[item.description()]
        for item in algorithm.destinationParameterDefinitions()
    }


def _parameter(item: Any) -> dict[str, Any]:
    kind, default = item.type(), item.defaultValue()
    facts = {
        "type": kind,
        "optional": bool(item.flags() & item.FlagOptional),
        "default": None if isinstance(default, QVariant) else default,
    }
    if kind in ("number", "distance"):
        limits = [
            limit if abs(limit) < 1e300 else None for limit in (item.minimum(), item.maximum())
        ]
        facts.update(limits=limits, whole=item.dataType() == item.Integer)
    if kind == "enum":
        facts.update(choices=item.options(), multiple=item.allowMultiple())
    if kind == "source":
        facts.update(geometries=sorted(map(int, item.dataTypes())))
    if kind == "field":
        facts.update(layer=item.parentLayerParameterName())
    if item.isDestination():
        facts.update(made_by_default=item.createByDefault())
    return facts


def _algorithm(name: str, files: Path) -> Any:
    if not name.startswith(FILE):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(name)
        if algorithm is None:
            raise LookupError(f"{name} is gone")
        return algorithm
    model = QgsProcessingModelAlgorithm()
    if not model.fromFile(_located(name, files)):
        raise ValueError(f"{name} does not load")
    return model


def _located(value: Any, files: Path) -> Any:
    is_file = isinstance(value, str) and value.startswith(FILE)
    return str(files / value.removeprefix(FILE)) if is_file else value


def run(name: str, parameters: dict[str, Any], files: Path) -> dict[str, Any]:
    from qgis import processing

    located = {key: _located(value, files) for key, value in parameters.items()}
    return processing.run(_algorithm(name, files), located, feedback=QgsProcessingFeedback())


def results(
    name: str, parameters: dict[str, Any], files: Path, wanted: Any = None
) -> dict[str, Any]:
    """The ``wanted`` outputs of a job, by default all. Each is a dictionary of what it holds."""
    algorithm = _algorithm(name, files)
    names = _lasting_names(algorithm)
    kinds = {
        item.name(): item.type()
        for item in algorithm.outputDefinitions()
        if wanted is None or names.get(item.name(), item.name()) in wanted
    }
    destinations = {
        item.name(): "TEMPORARY_OUTPUT"
        for item in algorithm.destinationParameterDefinitions()
        if item.name() in kinds
    }
    outputs = run(name, {**destinations, **parameters}, files)
    return {names.get(key, key): _content(kind, outputs.get(key)) for key, kind in kinds.items()}


def _content(kind: str, output: Any) -> dict[str, Any]:
    if output is None:
        return {}
    if kind == "outputVector":
        return _layer(QgsVectorLayer(output) if isinstance(output, str) else output)
    if kind == "outputRaster":
        return _raster(output)
    if kind in ("outputHtml", "outputFile"):
        return {"written": {"values": [Path(output).stat().st_size > 0]}}
    return {"value": {"values": [_plain(output)]}}


def _plain(value: Any) -> Any:
    if isinstance(value, QVariant):
        return None
    return rounded(value) if isinstance(value, float) else value


def _layer(layer: Any) -> dict[str, Any]:
    features = list(layer.getFeatures())
    content = {
        field.name(): {
            "type": FIELD_TYPES[int(field.type())],
            "values": [_plain(feature[field.name()]) for feature in features],
        }
        for field in layer.fields()
    }
    # The mean vertex stands for a shape, so that ellipses and sectors stay small.
    middles = [
        np.mean([(point.x(), point.y(), point.z()) for point in vertices] or [[np.nan] * 3], axis=0)
        for vertices in (feature.geometry().vertices() for feature in features)
    ]
    if layer.isSpatial():
        content["(geometry)"] = {
            "type": QgsWkbTypes.displayString(layer.wkbType()),
            "values": [rounded(number) for number in np.ravel(middles)],
        }
        content["(crs)"] = {
            "values": [layer.crs().authid() if "EPSG" in layer.crs().authid() else ""]
        }
    return content


def _raster(path: str) -> dict[str, Any]:
    dataset = gdal.Open(path)
    size = [dataset.RasterXSize, dataset.RasterYSize]
    content = {
        "(cells)": {"values": [*size, *map(rounded, dataset.GetGeoTransform())]},
        "(crs)": {"values": [dataset.GetSpatialRef().GetAuthorityCode(None)]},
    }
    for number in range(1, dataset.RasterCount + 1):
        band = dataset.GetRasterBand(number)
        cells = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64))
        content[f"band {number}"] = {
            "type": gdal.GetDataTypeName(band.DataType),
            "values": [rounded(cell) for cell in cells],
        }
    return content
