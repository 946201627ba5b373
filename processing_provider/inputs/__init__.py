"""Layers to checked arrays: tables, points, rasters, the mass model, control and surveys."""

from ._angle_units import chosen_unit, declare_angle_unit, in_units, small_unit
from ._control import (
    Control,
    declare_control,
    declare_control_outputs,
    declare_interpolation,
    error_fields,
    method_names,
    read_errors,
)
from ._crs import crs_parameter, is_on_earth, reference_system, transform
from ._datums import on_datum, review_transformation
from ._fill import without_fill
from ._geoids import read_geoid
from ._gnss import Benchmarks, declare_geoid, declare_geoid_frame, declare_geoid_kind
from ._gravity_models import declare_model, read_model
from ._height_kinds import HeightKinds, declare_ellipsoidal_heights, handed_on, hands_on_ellipsoidal
from ._lines import LineLayer
from ._masses import declare_masses, read_masses, warn_of_masses_without_dem
from ._observation_tables import ObservationTable
from ._places import Places
from ._points import LARGEST_DEFLECTION, STATION_HEIGHT, Points, in_order
from ._rasters import RasterSource
from ._sources import (
    TERRAIN_PART,
    TOTAL,
    UNKNOWN_SOURCE,
    datum_facts,
    given_errors,
    given_sources,
    terrain_source,
)
from ._stations import LOW_COVERAGE, Stations, coverage_problem, note_limiting_station, terrain_at
from ._survey_deflections import SurveyDeflections, no_deflections, survey_dem_help
from ._survey_heights import SurveyHeights, survey_heights_help
from ._surveys import (
    REDUCED_FLAG,
    SurveyInput,
    declare_azimuths,
    declare_height_kind,
    declare_refraction,
    declare_survey,
    height_kind_name,
    height_kind_sentence,
    unoriented,
)
from ._tables import Table, as_text
from ._totals import NOTABLE_MISSING_TERRAIN, Totals, poor_model_problem, short_terrain_problem
from ._vertical_axes import z_axis

__all__ = [
    "LARGEST_DEFLECTION",
    "LOW_COVERAGE",
    "NOTABLE_MISSING_TERRAIN",
    "REDUCED_FLAG",
    "STATION_HEIGHT",
    "TERRAIN_PART",
    "TOTAL",
    "UNKNOWN_SOURCE",
    "Benchmarks",
    "Control",
    "HeightKinds",
    "LineLayer",
    "ObservationTable",
    "Places",
    "Points",
    "RasterSource",
    "Stations",
    "SurveyDeflections",
    "SurveyHeights",
    "SurveyInput",
    "Table",
    "Totals",
    "as_text",
    "chosen_unit",
    "coverage_problem",
    "crs_parameter",
    "datum_facts",
    "declare_angle_unit",
    "declare_azimuths",
    "declare_control",
    "declare_control_outputs",
    "declare_ellipsoidal_heights",
    "declare_geoid",
    "declare_geoid_frame",
    "declare_geoid_kind",
    "declare_height_kind",
    "declare_interpolation",
    "declare_masses",
    "declare_model",
    "declare_refraction",
    "declare_survey",
    "error_fields",
    "given_errors",
    "given_sources",
    "handed_on",
    "hands_on_ellipsoidal",
    "height_kind_name",
    "height_kind_sentence",
    "in_order",
    "in_units",
    "is_on_earth",
    "method_names",
    "no_deflections",
    "note_limiting_station",
    "on_datum",
    "poor_model_problem",
    "read_errors",
    "read_geoid",
    "read_masses",
    "read_model",
    "reference_system",
    "review_transformation",
    "short_terrain_problem",
    "small_unit",
    "survey_dem_help",
    "survey_heights_help",
    "terrain_at",
    "terrain_source",
    "transform",
    "unoriented",
    "warn_of_masses_without_dem",
    "without_fill",
    "z_axis",
]
