"""What a run has loaded into the project."""

from qgis.core import QgsApplication, QgsProject


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"plumbline:{name}")


def loaded_layers():
    layers = list(QgsProject.instance().mapLayers().values())
    assert {layer.renderer().type() for layer in layers if layer.isSpatial()} == {"RuleRenderer"}
    return layers
