"""The model that suits a survey's observations."""

from __future__ import annotations

import numpy as np

from ..earth import Array
from ..survey import Survey
from ._settings import Model


def model_for(survey: Survey) -> Model:
    """Heights if nothing places points in plan, the plane if nothing gives heights, else 3-D."""
    table = survey.observations

    def has(*names: str) -> Array:
        return np.any([table.has(name) for name in names], axis=0)

    rises = has("zenith", "height_dif", "vec_h", "vec_x")
    # A distance beside a rise alone is the length of a levelled line.
    lengths = has("slope_dist", "horiz_dist") & ~rises
    if not (
        has("direction", "angle", "azimuth") | table.has_vector | table.is_plumb | lengths
    ).any():
        return Model.HEIGHTS
    heights = survey.coordinates[:, 2]
    unlevelled = (
        has("slope_dist")
        & ~has("horiz_dist")
        & np.isnan(heights[survey.station] + heights[survey.target])
    )
    if not (rises | unlevelled).any():
        return Model.PLANE
    return Model.ELLIPSOIDAL if survey.grid.working else Model.FLAT
