"""Deflections from global models, geoids and observations, and their change with the datum."""

from ._astronomic import Measured, astronomic_deflection
from ._collocation import Collocation
from ._datums import Transformed, change_of_datum, transform_deflections
from ._geoid import geoid_deflections
from ._global_model import Definition, geoid_heights, model_deflections
from ._gravity_model import GravityModel
from ._interpolated_grid import interpolate_cells
from ._interpolation import Interpolation, Method, check_control_count
from ._levelling import Levelling, level
from ._nets import chain, delaunay_sides, distinct_sides, loops
from ._series import Fourier, Polynomial, SeriesFit
from ._slopes import Fit

__all__ = [
    "Collocation",
    "Definition",
    "Fit",
    "Fourier",
    "GravityModel",
    "Interpolation",
    "Levelling",
    "Measured",
    "Method",
    "Polynomial",
    "SeriesFit",
    "Transformed",
    "astronomic_deflection",
    "chain",
    "change_of_datum",
    "check_control_count",
    "delaunay_sides",
    "distinct_sides",
    "geoid_deflections",
    "geoid_heights",
    "interpolate_cells",
    "level",
    "loops",
    "model_deflections",
    "transform_deflections",
]
