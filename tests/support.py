"""Making layers, running algorithms through QGIS, and reading what they wrote."""

from pathlib import Path

import numpy as np
import pytest
from known_values import read_csv, reference, rms, table  # noqa: F401 (offered here too)
from osgeo import gdal, osr
from qgis import processing
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

gdal.UseExceptions()


def temporary(*outputs):
    return dict.fromkeys(outputs, "TEMPORARY_OUTPUT")


def make_layer(kind, crs, geometries, name="layer", **columns):
    columns = {
        key: [None if value != value else value for value in np.asarray(values, object).tolist()]
        for key, values in columns.items()
    }
    columns = {
        key: [value.item() if isinstance(value, np.generic) else value for value in values]
        for key, values in columns.items()
    }

    def kind_of(values):
        kinds = {type(value) for value in values} - {type(None)}
        return "string(0)" if str in kinds else "integer" if kinds == {int} else "double"

    fields = "&".join(f"field={key}:{kind_of(values)}" for key, values in columns.items())
    layer = QgsVectorLayer(f"{kind}?{fields}", name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    features = []
    for geometry, *attributes in zip(geometries, *columns.values()):
        features.append(QgsFeature(layer.fields()))
        features[-1].setGeometry(geometry)
        features[-1].setAttributes(attributes)
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def make_points(crs, x, y, z=None, name="stations", **columns):
    """A memory layer; a NaN coordinate makes a feature without geometry."""
    rows = np.column_stack(np.broadcast_arrays(*([x, y] if z is None else [x, y, z]))).astype(float)
    geometries = [
        QgsGeometry() if np.isnan(row[0]) else QgsGeometry(QgsPoint(*row)) for row in rows.tolist()
    ]
    return make_layer("Point" if z is None else "PointZ", crs, geometries, name, **columns)


def make_table(name="table", **columns):
    count = len(next(iter(columns.values())))
    return make_layer("None", None, [QgsGeometry()] * count, name, **columns)


def save(layer, path, layer_name=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.layerName = layer_name or path.stem
    if path.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    result = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), layer.transformContext(), options
    )
    assert not result[0], result
    return str(path)


def make_raster(path, values, geotransform, crs, void=None, kind=gdal.GDT_Float32, **band_settings):
    values = np.asarray(values)
    bands = values.reshape(-1, *values.shape[-2:])
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *bands.shape[::-1], kind)
    dataset.SetGeoTransform([float(number) for number in geotransform])
    if crs:
        system = osr.SpatialReference()
        system.SetFromUserInput(crs)
        dataset.SetSpatialRef(system)
    for number, cells in enumerate(bands, 1):
        band = dataset.GetRasterBand(number)
        if void is not None:
            band.SetNoDataValue(void)
        for setting, value in band_settings.items():
            getattr(band, f"Set{setting}")(value)
        band.WriteArray(cells)
    return str(path)


def read_raster(path):
    dataset = gdal.Open(str(path))
    return dataset.ReadAsArray().astype(float), dataset.GetGeoTransform()


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings, self.notes, self.errors, self.steps = [], [], [], []
        self.progressChanged.connect(self.steps.append)

    def pushWarning(self, text):
        self.warnings.append(text)

    def pushInfo(self, text):
        self.notes.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


class Result:
    """``result["xi"]`` is a column of OUTPUT; ``result.column("VECTORS", "id")`` of any output."""

    def __init__(self, outputs, log):
        self.outputs, self.log = outputs, log
        self.warnings, self.notes = "\n".join(log.warnings), "\n".join(log.notes)

    def layer(self, output="OUTPUT"):
        layer = self.outputs[output]
        return QgsVectorLayer(layer, output, "ogr") if isinstance(layer, str) else layer

    def column(self, output, field):
        values = [feature[field] for feature in self.layer(output).getFeatures()]
        values = [None if isinstance(value, QVariant) else value for value in values]
        assert all(value == value for value in values), "NaN was written instead of NULL"
        return np.array(values, object if any(isinstance(v, str) for v in values) else float)

    def __getitem__(self, field):
        if isinstance(field, tuple):
            return np.array([self[name] for name in field])
        return self.column("OUTPUT", field)

    def coordinates(self, output="OUTPUT"):
        points = [feature.geometry().vertexAt(0) for feature in self.layer(output).getFeatures()]
        return np.array([[point.x(), point.y(), point.z()] for point in points]).T

    @property
    def report(self):
        return Path(self.outputs["REPORT"]).read_text(encoding="utf-8")


def run(algorithm, log=None, **parameters):
    log = log or Log()
    parameters = {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}
    parameters = {
        key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()
    }
    identifier = algorithm if ":" in algorithm else f"plumbline:{algorithm}"
    if identifier == "plumbline:downloaddem":  # also in a new process, which has no conftest
        assert "127.0.0.1" in parameters.get("SERVER", ""), "Tests download from 127.0.0.1 only."
    return Result(processing.run(identifier, parameters, feedback=log), log)


def refusal(algorithm, **parameters):
    """The message with which the algorithm refuses its input."""
    log = parameters.pop("log", None) or Log()
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, log, **parameters)
    message = "\n".join(dict.fromkeys([*log.errors, str(caught.value)]))
    assert "Traceback" not in message, message
    return message
