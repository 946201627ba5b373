"""Deflections from a global gravity field model. Positions are on WGS 84."""

from __future__ import annotations

import enum
from dataclasses import replace

import numpy as np
from numpy.polynomial import Legendre

from ..earth import (
    Array,
    Deflection,
    Ellipsoid,
    Progress,
    local_axes,
    no_progress,
    normal_gravity,
    wrap_angle,
)
from ._gravity_model import GravityModel
from ._harmonics import synthesise

WGS84 = Ellipsoid(6_378_137.0, 0.00669437999014)
_GRAVITY_CONSTANT = 3.986004418e14
_ROTATION = 7.292115e-5
_J2 = 1.08262982131e-3
_GEOID_DEGREE = 120


class Definition(enum.Enum):
    """Which angle a global model's deflection is."""

    HELMERT = 0
    """The real plumb line against the ellipsoid normal: what an instrument senses."""
    SPHERICAL = 1
    """The slope of the disturbing potential on a sphere, as many programs give it."""


def geoid_heights(
    model: GravityModel, longitude: Array, latitude: Array, progress: Progress
) -> Array:
    """Metres of the geoid above the ellipsoid: N = T / γ (Bruns's formula).

    Good to a few metres, which is enough to tell the two kinds of height apart.
    """
    coarse = model.coefficients[:, : _GEOID_DEGREE + 1, : _GEOID_DEGREE + 1]
    disturbing = disturbing_field(replace(model, coefficients=coarse))
    potential = synthesise(disturbing, WGS84.to_geocentric(longitude, latitude), progress)[0]
    return potential / normal_gravity(latitude, 0.0)


def model_deflections(
    model: GravityModel,
    longitude: Array,
    latitude: Array,
    ellipsoidal_height: Array,
    definition: Definition = Definition.HELMERT,
    progress: Progress = no_progress,
) -> Deflection:
    """A global model's deflections, in radians, at heights in metres above the ellipsoid.

        Helmert:    ξ = Φ − φ,  η = (Λ − λ) cos φ
        spherical:  ξ = −∂T/∂north / γ,  η = −∂T/∂east / γ

    Φ and Λ are the direction of −g, where g = ∇V + ω² (X, Y, 0) is gravity. T is the disturbing
    potential: V less that of the ellipsoid.
    """
    positions = WGS84.to_geocentric(longitude, latitude, ellipsoidal_height)
    if definition is Definition.SPHERICAL:
        east, north, _ = synthesise(disturbing_field(model), positions, progress)[1].T
        gravity = normal_gravity(latitude, ellipsoidal_height)
        return Deflection(-north / gravity, -east / gravity)

    # Below degree 10 a model lacks part of the ellipsoid's own field, so that is added whole.
    disturbance = synthesise(disturbing_field(model), positions, progress)[1]
    normal = synthesise(_normal_field(model, 10), positions, no_progress)[1]
    axes = local_axes(longitude, np.arctan2(positions[:, 2], np.hypot(*positions.T[:2])))
    gravity = np.einsum("pij,pi->jp", axes, normal + disturbance)
    gravity[:2] += _ROTATION**2 * positions.T[:2]
    x, y, z = -gravity
    return Deflection(
        np.arctan2(z, np.hypot(x, y)) - latitude,
        wrap_angle(np.arctan2(y, x) - longitude) * np.cos(latitude),
    )


def ellipsoid_gravity(latitude: Array, distance: Array) -> Array:
    """WGS 84's gravity north and up on the sphere, in m/s², at a geocentric latitude ψ.

    It is the gradient of U = −GM / r Σₙ Jₙ (a / r)ⁿ Pₙ(sin ψ) + ω² r² cos² ψ / 2.
    """
    sine, cosine = np.sin(latitude), np.cos(latitude)
    spin = _ROTATION**2 * distance * cosine
    north, up = -spin * sine, spin * cosine
    size, ratio = _GRAVITY_CONSTANT / distance**2, (WGS84.semi_major_axis / distance) ** 2
    for half, zonal in enumerate(_zonal_coefficients(8)):
        legendre = Legendre.basis(2 * half)
        north -= size * zonal * cosine * legendre.deriv()(sine)
        up += size * zonal * (2 * half + 1) * legendre(sine)
        size *= ratio
    return np.array([north, up])


def _zonal_coefficients(degree: int) -> Array:
    """WGS 84's J₀, J₂, J₄ … (Heiskanen and Moritz 1967, eq. 2-92).

    J₂ₙ = (−1)ⁿ⁺¹ 3 e²ⁿ (1 − n + 5n J₂ / e²) / ((2n + 1) (2n + 3))
    """
    half = np.arange(degree // 2 + 1)
    squared = WGS84.eccentricity_squared
    zonal = -3 * (-squared) ** half * (1 - half + 5 * half * _J2 / squared)
    return zonal / ((2 * half + 1) * (2 * half + 3))


def _normal_field(model: GravityModel, degree: int) -> GravityModel:
    """WGS 84's gravitation on the model's constants: C₂ₙ,₀ = −J₂ₙ / √(4n + 1)."""
    zonal = _zonal_coefficients(degree)
    half = np.arange(zonal.size)
    scale = (
        _GRAVITY_CONSTANT
        / model.gravity_constant
        * (WGS84.semi_major_axis / model.radius) ** (2 * half)
    )
    coefficients = np.zeros((2, degree + 1, degree + 1))
    coefficients[0, 2 * half, 0] = -zonal / np.sqrt(4 * half + 1) * scale
    return replace(model, coefficients=coefficients)


def disturbing_field(model: GravityModel) -> GravityModel:
    """The model less WGS 84's own field."""
    coefficients = model.coefficients.copy()
    zonal = _normal_field(model, min(model.degree, 10)).coefficients[0, :, 0]
    coefficients[0, : zonal.size, 0] -= zonal
    coefficients[0, 0, 0] = 0  # the Earth's mass attracts straight down
    return replace(model, coefficients=coefficients)
