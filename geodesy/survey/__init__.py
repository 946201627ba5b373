"""Observations and their reduction, traverses, trigonometric heights and planning."""

from ._approximate import approximate, place_on_earth
from ._correct_traverse import SHORTEST_LEG, CorrectedTraverse, bridge_deflections, correct_traverse
from ._corrected_heights import geoid_along, heights_of_both_kinds
from ._geoid_tie import GeoidTie
from ._grid import Grid
from ._gyro import GyroTerms
from ._height_errors import GeoidErrors, HeightControl, HeightErrors
from ._height_kinds import JobHeights
from ._legs import Legs, height_response, measure_legs, refraction_from_reciprocals
from ._observations import (
    ANGLE_ERRORS,
    ANGLES,
    BASELINES,
    LENGTH_ERRORS,
    LENGTHS,
    MEASURED,
    PLUMB,
    TEXTS,
    VECTORS,
    Observations,
)
from ._orientation import without_azimuth_marks, without_needless_azimuths
from ._planning import (
    Plan,
    Verdict,
    judge,
    plan_errors,
    plan_traverse,
    stations_along,
    straight_traverse,
    tunnel_heights,
)
from ._reduction import Reductions, reduce_observations
from ._response import PROBE, PointErrors, Response, probes
from ._rounds import average_rounds
from ._sets import direction_sets
from ._shift_errors import ShiftResponse, shift_errors
from ._side_shots import thin_targets
from ._survey import Survey
from ._traverse import ComputedTraverse, TraverseSettings, compute_traverse, find_route, held_inside
from ._traverse_response import traverse_response

__all__ = [
    "ANGLES",
    "ANGLE_ERRORS",
    "BASELINES",
    "LENGTHS",
    "LENGTH_ERRORS",
    "MEASURED",
    "PLUMB",
    "PROBE",
    "SHORTEST_LEG",
    "TEXTS",
    "VECTORS",
    "ComputedTraverse",
    "CorrectedTraverse",
    "GeoidErrors",
    "GeoidTie",
    "Grid",
    "GyroTerms",
    "HeightControl",
    "HeightErrors",
    "JobHeights",
    "Legs",
    "Observations",
    "Plan",
    "PointErrors",
    "Reductions",
    "Response",
    "ShiftResponse",
    "Survey",
    "TraverseSettings",
    "Verdict",
    "approximate",
    "average_rounds",
    "bridge_deflections",
    "compute_traverse",
    "correct_traverse",
    "direction_sets",
    "find_route",
    "geoid_along",
    "height_response",
    "heights_of_both_kinds",
    "held_inside",
    "judge",
    "measure_legs",
    "place_on_earth",
    "plan_errors",
    "plan_traverse",
    "probes",
    "reduce_observations",
    "refraction_from_reciprocals",
    "shift_errors",
    "stations_along",
    "straight_traverse",
    "thin_targets",
    "traverse_response",
    "tunnel_heights",
    "without_azimuth_marks",
    "without_needless_azimuths",
]
