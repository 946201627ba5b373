"""Which coordinates carry a network's datum."""

from __future__ import annotations

import enum
from dataclasses import dataclass, replace

import numpy as np

from ..earth import Array
from ..survey import Survey


class DatumKind(enum.Enum):
    """The ways to give a network its datum, in the order of the dialog's choices."""

    AS_GIVEN = 0
    FREE_OVER_ALL = 1
    FREE_OVER_MARKED = 2
    POINT_AND_AZIMUTH = 3


@dataclass(frozen=True)
class Datum:
    """Arrays are (point, east or north or height)."""

    held: Array
    free: Array  # the coordinates whose corrections are least, where the others leave a defect
    priors: Array  # errors of weighted coordinates along the layer's axes, else NaN
    prior_groups: Array
    prior_correlations: Array
    bearing: tuple[int, int] | None = None  # two points whose bearing stays, if none is observed


def choose_datum(
    kind: DatumKind,
    given: Datum,
    survey: Survey,
    approximate: Array,
    held_point: int | None = None,
    azimuth_point: int | None = None,
) -> Datum:
    """The datum of a kind, from what the points table gives.

    One point and one azimuth default to the first known station and the one farthest from it.
    """
    if kind is DatumKind.AS_GIVEN:
        return given
    nothing = np.zeros_like(given.held)
    free = replace(
        given,
        held=nothing,
        priors=np.full_like(given.priors, np.nan),
        prior_groups=np.full(len(nothing), ""),
    )
    if kind is DatumKind.FREE_OVER_MARKED:
        return free
    if kind is DatumKind.FREE_OVER_ALL:
        return replace(free, free=~nothing)
    stations = np.unique(survey.station)
    if held_point is None:
        held_point = int(stations[survey.held[stations, 0].argmax()])
    if azimuth_point is None:
        reach = np.hypot(*(approximate[stations] - approximate[held_point]).T[:2])
        azimuth_point = int(stations[np.nan_to_num(reach).argmax()])
    if azimuth_point == held_point:
        azimuth_point = int(survey.target[survey.station == held_point][0])
    held = nothing.copy()
    held[held_point] = True
    return replace(free, held=held, free=nothing, bearing=(held_point, azimuth_point))
