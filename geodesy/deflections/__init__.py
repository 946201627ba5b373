"""Deflections from global models, geoids and observations, and their change with the datum."""

from ._astronomic import Measured, astronomic_deflection
from ._collocation import Collocation
from ._control import ControlCorrection
from ._correlated_errors import DeflectionErrors
from ._datums import WGS84_DEGREES, Transformed, change_of_datum, transform_deflections
from ._error_model import ErrorBudget
from ._geoid import geoid_deflections, slope_of_rotation, smooth_geoid_curvature
from ._geoid_heights import GeoidHeights, GeoidKind, NationalGeoid, UnaidedGeoid
from ._geoid_survey import GeoidSurvey
from ._global_model import Definition, geoid_heights, model_deflections
from ._gravity_coverage import lacks_fine_gravity
from ._gravity_model import GravityModel
from ._height_kinds import GroundOffsets, rough_geoid
from ._interpolated_grid import InterpolatedGrid
from ._interpolation import Interpolation, Method, check_control_count
from ._levelling import Levelling, level, side_equations
from ._model_field import ModelField
from ._nets import chain, delaunay_sides, distinct_sides, loops
from ._series import Fourier, Polynomial, SeriesFit
from ._slopes import Fit
from ._surface_series import SurfaceSeries
from ._total import Sites, TotalDeflections, TotalField
from ._total_grid import total_tiles, with_datum_error
from ._world_map import WorldMap

__all__ = [
    "WGS84_DEGREES",
    "Collocation",
    "ControlCorrection",
    "Definition",
    "DeflectionErrors",
    "ErrorBudget",
    "Fit",
    "Fourier",
    "GeoidHeights",
    "GeoidKind",
    "GeoidSurvey",
    "GravityModel",
    "GroundOffsets",
    "InterpolatedGrid",
    "Interpolation",
    "Levelling",
    "Measured",
    "Method",
    "ModelField",
    "NationalGeoid",
    "Polynomial",
    "SeriesFit",
    "Sites",
    "SurfaceSeries",
    "TotalDeflections",
    "TotalField",
    "Transformed",
    "UnaidedGeoid",
    "WorldMap",
    "astronomic_deflection",
    "chain",
    "change_of_datum",
    "check_control_count",
    "delaunay_sides",
    "distinct_sides",
    "geoid_deflections",
    "geoid_heights",
    "lacks_fine_gravity",
    "level",
    "loops",
    "model_deflections",
    "rough_geoid",
    "side_equations",
    "slope_of_rotation",
    "smooth_geoid_curvature",
    "total_tiles",
    "transform_deflections",
    "with_datum_error",
]
