"""The ellipsoid, reference systems, PROJ, units, the deflection and the model of a sight.

Also what all other folders share: the error for bad input, progress, and jobs on an executor.
"""

from ._deflection import Deflection
from ._ellipsoid import GRS80, Ellipsoid, local_axes, normal_gravity
from ._errors import InputError
from ._frames import FrameChange, change_of_frame
from ._jobs import (
    Progress,
    Tally,
    collecting_later,
    creeping,
    keep_freed_memory,
    no_progress,
    remembering,
    run_jobs,
    stage,
)
from ._operations import NOTABLE_DATUM_SHIFT, Operation, find_operation
from ._proj import release_proj
from ._reference_system import ReferenceSystem
from ._routes import ChosenOperation
from ._sight import (
    Sight,
    azimuth_correction,
    direction_correction,
    refraction_correction,
    zenith_correction,
)
from ._tangent_plane import TangentPlane
from ._units import (
    ARCSECOND,
    EARTH_RADIUS,
    FOOT,
    GON,
    GRAVITATIONAL_CONSTANT,
    MILLIGAL,
    US_SURVEY_FOOT,
    Array,
    mean_angle,
    where_known,
    wrap_angle,
)

__all__ = [
    "ARCSECOND",
    "EARTH_RADIUS",
    "FOOT",
    "GON",
    "GRAVITATIONAL_CONSTANT",
    "GRS80",
    "MILLIGAL",
    "NOTABLE_DATUM_SHIFT",
    "US_SURVEY_FOOT",
    "Array",
    "ChosenOperation",
    "Deflection",
    "Ellipsoid",
    "FrameChange",
    "InputError",
    "Operation",
    "Progress",
    "ReferenceSystem",
    "Sight",
    "Tally",
    "TangentPlane",
    "azimuth_correction",
    "change_of_frame",
    "collecting_later",
    "creeping",
    "direction_correction",
    "find_operation",
    "keep_freed_memory",
    "local_axes",
    "mean_angle",
    "no_progress",
    "normal_gravity",
    "refraction_correction",
    "release_proj",
    "remembering",
    "run_jobs",
    "stage",
    "where_known",
    "wrap_angle",
    "zenith_correction",
]
