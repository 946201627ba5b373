"""A global model's deflections and height anomalies at any number of points."""

from __future__ import annotations

import numpy as np

from ..earth import Array, Deflection, Progress, no_progress, normal_gravity
from ._global_model import WGS84, _disturbing, model_deflections
from ._gravity_model import GravityModel
from ._harmonics import synthesise


class ModelField:
    """A model's field on WGS 84. Angles are radians, heights metres; NaN gives NaN."""

    def __init__(self, model: GravityModel) -> None:
        self.model = model

    def deflections(
        self,
        longitude: Array,
        latitude: Array,
        ellipsoidal_height: Array,
        progress: Progress = no_progress,
    ) -> Deflection:
        """Helmert deflections."""
        place = np.array(np.broadcast_arrays(longitude, latitude, ellipsoidal_height))
        known = np.isfinite(place).all(axis=0)
        result = Deflection.unknown(known.shape)
        found = model_deflections(self.model, *place[:, known], progress=progress)
        result.xi[known], result.eta[known] = found.xi, found.eta
        return result

    def height_anomalies(
        self,
        longitude: Array,
        latitude: Array,
        ellipsoidal_height: Array,
        progress: Progress = no_progress,
    ) -> Array:
        """T / γ in metres."""
        positions = WGS84.to_geocentric(longitude, latitude, ellipsoidal_height)
        potential = synthesise(_disturbing(self.model), positions, progress)[0]
        return potential / normal_gravity(latitude, ellipsoidal_height) + self.model.height_offset
