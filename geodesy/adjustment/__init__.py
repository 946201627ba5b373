"""Least-squares adjustment of networks: equations, datum and statistics."""

from ._datum_choice import Datum, DatumKind, choose_datum
from ._equations import LAST_ANGULAR, Kind
from ._geoid import geoid_anchor, geoid_rises
from ._helmert import Helmert, fit_helmert
from ._model_choice import model_for
from ._planning import plan_network, planned_coordinates
from ._relative import RelativeErrors
from ._result import Adjustment
from ._screening import GrossBlunderError, Screening, Treatment
from ._settings import Calibration, Instrument, Model, NetworkSettings, Refraction
from ._triangles import ferrero, triangle_misclosures

__all__ = [
    "LAST_ANGULAR",
    "Adjustment",
    "Calibration",
    "Datum",
    "DatumKind",
    "GrossBlunderError",
    "Helmert",
    "Instrument",
    "Kind",
    "Model",
    "NetworkSettings",
    "Refraction",
    "RelativeErrors",
    "Screening",
    "Treatment",
    "choose_datum",
    "ferrero",
    "fit_helmert",
    "geoid_anchor",
    "geoid_rises",
    "model_for",
    "plan_network",
    "planned_coordinates",
    "triangle_misclosures",
]
