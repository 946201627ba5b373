"""The help on each parameter, which algorithms share by its name."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm

from ._help_on_layers import on_layers
from ._help_on_masses import on_masses
from ._help_on_outputs import on_outputs
from ._help_on_surveys import on_surveys


def explain_parameters(algorithm: QgsProcessingAlgorithm) -> None:
    """A key of the tables lists the names that share a text. ``algorithm.NAME`` beats ``NAME``."""
    texts = {
        name: text
        for table in (on_layers, on_masses, on_surveys, on_outputs)
        for names, text in table().items()
        for name in names.split()
    }
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        if not definition.help():
            definition.setHelp(texts.get(f"{algorithm.name()}.{name}", texts.get(name, "")))
