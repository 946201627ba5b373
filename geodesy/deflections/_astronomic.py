"""Deflections from astronomic observations. Radians; NaN stands for not observed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..earth import Array, Deflection, azimuth_correction, where_known, wrap_angle

# Below this an error of the azimuth grows more than twentyfold in η.
_WEAKEST_AZIMUTH_EFFECT = 0.05


class Measured(NamedTuple):
    """Values and their standard errors."""

    value: Array
    error: Array


def astronomic_deflection(
    longitude: Array,
    latitude: Array,
    astronomic_longitude: Measured,
    astronomic_latitude: Measured,
    astronomic_azimuth: Measured,
    geodetic_azimuth: Measured,
    zenith: Array,
) -> tuple[Deflection, Deflection]:
    """The deflection and its errors. η from longitude and from azimuth are combined by weight.

        ξ = Φ − φ,    η = (Λ − λ) cos φ
        α − A = η tan φ + (ξ sin A − η cos A) cot z        (Laplace's equation)

    Φ, Λ and α are the astronomic latitude, longitude and azimuth; φ, λ and A the geodetic ones.
    Longitudes count east, and the weights are 1 / error².
    """
    xi, xi_error = astronomic_latitude.value - latitude, astronomic_latitude.error
    from_longitude = Measured(
        wrap_angle(astronomic_longitude.value - longitude) * np.cos(latitude),
        astronomic_longitude.error * np.cos(latitude),
    )

    # Laplace's equation is linear in ξ and η. On a level sight ξ drops out and need not be known.
    one, zero = np.ones_like(xi), np.zeros_like(xi)
    per_xi, per_eta = (
        azimuth_correction(unit, latitude, geodetic_azimuth.value, zenith)
        for unit in (Deflection(one, zero), Deflection(zero, one))
    )
    needs_xi = np.abs(per_xi) > 1e-9
    per_eta = np.where(np.abs(per_eta) < _WEAKEST_AZIMUTH_EFFECT, np.nan, per_eta)
    correction = wrap_angle(geodetic_azimuth.value - astronomic_azimuth.value)
    variance = astronomic_azimuth.error**2 + geodetic_azimuth.error**2
    from_azimuth = Measured(
        (correction - np.where(needs_xi, per_xi * xi, 0)) / per_eta,
        np.sqrt(variance + np.where(needs_xi, (per_xi * xi_error) ** 2, 0)) / np.abs(per_eta),
    )

    values, errors = np.stack([from_longitude, from_azimuth], axis=1)
    weights = np.where(np.isnan(values), 0, errors**-2.0)
    total = np.where(weights.any(axis=0), weights.sum(axis=0), np.nan)
    eta = (np.nan_to_num(values) * weights).sum(axis=0) / total
    return Deflection(xi, eta), Deflection(where_known(xi_error, xi), total**-0.5)
