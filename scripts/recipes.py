"""The ready-made models, as steps whose parameters come from the user or from earlier steps."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

Source = QgsProcessingModelChildParameterSource


class Step(NamedTuple):
    name: str
    algorithm: str
    asked: str  # parameters that the model hands on under the same name
    shown: str  # outputs that become the model's
    taken: tuple[tuple[str, str, str], ...] = ()  # parameter, earlier step, its output
    fixed: tuple[tuple[str, Any], ...] = ()


MASSES = "DEM FAR_DEM RADIUS DENSITY DEM_UNIT ISOSTASY"
HEIGHTS = "HEIGHT_FIELD HEIGHT_UNIT"
CORRECT = Step(
    "traverse",
    "correcttraverse",
    f"ORDER_FIELD TRAVERSE_FIELD {HEIGHTS} BACKSIGHT ZENITH_ANGLES END_FIXED CHECK_POINTS",
    "OUTPUT VECTORS REPORT COORDINATES LINE",
    (("INPUT", "deflections", "OUTPUT"),),
)
IMPORT = Step("book", "importobservations", "INPUT CRS ANGLE_UNIT CONTROL", "")
FROM_BOOK = (("OBSERVATIONS", "book", "OUTPUT"), ("POINTS", "book", "POINTS"))
NETWORK = (
    "DATUM HEIGHT_KIND GEOID_HEIGHT REFRACTION DIRECTION_SD ZENITH_SD DISTANCE_SD DISTANCE_PPM"
)
RESULTS = "OUTPUT RESIDUALS ELLIPSES REPORT"
CONTROL = "CONTROL CONTROL_HEIGHT_FIELD XI_FIELD ETA_FIELD XI_SD_FIELD ETA_SD_FIELD"

RECIPES = {
    "demtotraverse": [
        Step("deflections", "deflectionsatpoints", f"INPUT {HEIGHTS} {MASSES}", "OUTPUT"),
        CORRECT,
    ],
    "controltotraverse": [
        Step(
            "deflections",
            "interpolatedeflections",
            f"INPUT {HEIGHTS} {CONTROL} {MASSES}",
            "OUTPUT RESIDUALS",
        ),
        CORRECT,
    ],
    "fieldbooktonetwork": [
        IMPORT,
        Step(
            "network",
            "adjustnetwork",
            f"MODEL {MASSES} {NETWORK} GEOID GEOID_KIND GNSS_CRS OUTLIERS",
            f"{RESULTS} VECTORS COORDINATES",
            FROM_BOOK,
        ),
    ],
    "fieldbookanddemtonetwork": [
        IMPORT,
        Step("places", "adjustnetwork", NETWORK, "", FROM_BOOK),
        Step(
            "deflections",
            "deflectionsatpoints",
            MASSES,
            "OUTPUT",
            (("INPUT", "places", "OUTPUT"),),
            (("HEIGHT_FIELD", "height"),),
        ),
        Step(
            "network",
            "adjustnetwork",
            NETWORK,
            f"{RESULTS} VECTORS COORDINATES",
            (FROM_BOOK[0], ("POINTS", "deflections", "OUTPUT")),
        ),
    ],
}
DEFAULTS = {"MODEL": 2}  # a field book seldom names its CRS


def build(title: str, steps: list[Step]) -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm(title, "Plumbline")
    order: list[str] = []
    for row, step in enumerate(steps):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"plumbline:{step.algorithm}")
        child = QgsProcessingModelChildAlgorithm(algorithm.id())
        child.setChildId(step.name)
        child.setDescription(algorithm.displayName())
        child.setPosition(QPointF(600, 100 + 250 * row))
        for name in step.asked.split():
            if name not in order:
                definition, box = (
                    algorithm.parameterDefinition(name).clone(),
                    QgsProcessingModelParameter(name),
                )
                definition.setDefaultValue(DEFAULTS.get(name, definition.defaultValue()))
                box.setPosition(QPointF(150, 50 + 50 * len(order)))
                model.addModelParameter(definition, box)
                order.append(name)
            child.addParameterSources(name, [Source.fromModelParameter(name)])
        for name, earlier, output in step.taken:
            child.addParameterSources(name, [Source.fromChildOutput(earlier, output)])
        for name, value in step.fixed:
            child.addParameterSources(name, [Source.fromStaticValue(value)])
        outputs = {}
        for place, name in enumerate(step.shown.split()):
            # Scripts call a model's output by its label, so that must not change.
            label = (
                "Report" if name == "REPORT" else algorithm.parameterDefinition(name).description()
            )
            outputs[label] = output = QgsProcessingModelOutput(label, label)
            output.setChildId(step.name)
            output.setChildOutputName(name)
            output.setPosition(QPointF(950, 100 + 250 * row + 50 * place))
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.setParameterOrder(order)
    model.updateDestinationParameters()
    return model
