"""Least-squares adjustment of networks: equations, datum and statistics."""

from ._datum_choice import Datum, DatumKind, choose_datum
from ._equations import LAST_ANGULAR, Equations, Kind
from ._geoid import geoid_anchor, geoid_rises
from ._helmert import Helmert, fit_helmert
from ._network import adjust_network
from ._result import Adjustment
from ._settings import Instrument, Model, NetworkSettings, Refraction
from ._triangles import ferrero, triangle_misclosures

__all__ = [
    "LAST_ANGULAR",
    "Adjustment",
    "Datum",
    "DatumKind",
    "Equations",
    "Helmert",
    "Instrument",
    "Kind",
    "Model",
    "NetworkSettings",
    "Refraction",
    "adjust_network",
    "choose_datum",
    "ferrero",
    "fit_helmert",
    "geoid_anchor",
    "geoid_rises",
    "triangle_misclosures",
]
