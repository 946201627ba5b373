"""Networks: their adjustment, misclosures and comparison."""

from .adjust_network import AdjustNetwork
from .compare_points import ComparePoints
from .triangle_misclosures import TriangleMisclosures

ALGORITHMS = (AdjustNetwork, TriangleMisclosures, ComparePoints)
