"""Networks: their adjustment, misclosures and comparison."""

from .adjust_network import AdjustNetwork
from .compare_points import ComparePoints
from .plan_network import PlanNetwork
from .triangle_misclosures import TriangleMisclosures

ALGORITHMS = (AdjustNetwork, TriangleMisclosures, ComparePoints, PlanNetwork)
