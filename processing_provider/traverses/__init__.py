"""Traverses and sights: from the field book or a plan to corrected stations."""

from .compute_traverse import ComputeTraverse
from .correct_traverse import CorrectTraverse
from .effect_charts import EffectCharts
from .import_observations import ImportObservations
from .plan_traverse import PlanTraverse
from .reduce_observations import ReduceObservations
from .trigonometric_heights import TrigonometricHeights

ALGORITHMS = (
    CorrectTraverse,
    ImportObservations,
    ReduceObservations,
    ComputeTraverse,
    TrigonometricHeights,
    PlanTraverse,
    EffectCharts,
)
