"""The toolbox entry that holds the algorithms."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geodesy import _proj
from .algorithm import ICON
from .algorithms.adjust_network import AdjustNetwork
from .algorithms.astronomic_deflections import AstronomicDeflections
from .algorithms.astronomical_levelling import AstronomicalLevelling
from .algorithms.compare_points import ComparePoints
from .algorithms.compute_traverse import ComputeTraverse
from .algorithms.correct_traverse import CorrectTraverse
from .algorithms.deflection_grid import DeflectionGrid
from .algorithms.deflections_at_points import DeflectionsAtPoints
from .algorithms.effect_charts import EffectCharts
from .algorithms.geoid_deflections import GeoidDeflections
from .algorithms.import_observations import ImportObservations
from .algorithms.interpolate_deflections import InterpolateDeflections
from .algorithms.interpolate_grid import InterpolateGrid
from .algorithms.model_deflections import ModelDeflections
from .algorithms.plan_traverse import PlanTraverse
from .algorithms.reduce_observations import ReduceObservations
from .algorithms.sample_grid import SampleGrid
from .algorithms.trace_plumb_line import TracePlumbLine
from .algorithms.transform_deflections import TransformDeflections
from .algorithms.triangle_misclosures import TriangleMisclosures
from .algorithms.trigonometric_heights import TrigonometricHeights
from .models.ready_model import ReadyModel, descriptions

ALGORITHMS = (
    DeflectionsAtPoints,
    DeflectionGrid,
    SampleGrid,
    InterpolateGrid,
    TracePlumbLine,
    ModelDeflections,
    GeoidDeflections,
    InterpolateDeflections,
    AstronomicDeflections,
    TransformDeflections,
    AstronomicalLevelling,
    CorrectTraverse,
    ImportObservations,
    ReduceObservations,
    ComputeTraverse,
    TrigonometricHeights,
    PlanTraverse,
    EffectCharts,
    AdjustNetwork,
    TriangleMisclosures,
    ComparePoints,
)


class Provider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self._has_models = False

    def add_models(self) -> None:
        """Call this once the provider is registered."""
        self._has_models = True
        self.refreshAlgorithms()

    def id(self) -> str:
        return "plumbline"

    def name(self) -> str:
        return "Plumbline"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        for identifier in descriptions() if self._has_models else ():
            self.addAlgorithm(ReadyModel(identifier))

    def unload(self) -> None:
        _proj.release()
