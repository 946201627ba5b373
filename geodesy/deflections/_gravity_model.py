"""A global gravity field as a series of spherical harmonics."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..earth import Array, InputError

# EGM2008 and its kin are ellipsoidal series to degree 2159. As spherical ones they need 2190.
_INCOMPLETE_DEGREES = range(2100, 2180)
# From here on, more degrees of a model that is cut make the result worse near the poles.
_HARMFUL_CUTS = range(1500, 2180)


@dataclass(frozen=True, eq=False)
class GravityModel:
    """Fully normalised coefficients, as (cosine or sine, degree, order)."""

    name: str
    gravity_constant: float
    radius: float
    coefficients: Array
    absent: int = 0  # how many the file leaves out
    height_offset: float = 0.0  # the zero-degree term of its height anomalies, in metres
    epochs: tuple[str, ...] = ()  # the dates that time-variable coefficients are taken at
    is_cut: bool = False  # whether its source has higher degrees

    @property
    def degree(self) -> int:
        return self.coefficients.shape[1] - 1

    @property
    def is_cut_badly(self) -> bool:
        """Whether the series stops before terms that must cancel near the poles have done so."""
        return self.degree in (_HARMFUL_CUTS if self.is_cut else _INCOMPLETE_DEGREES)

    def cut(self, degree: int | None) -> GravityModel:
        """The model up to a degree, or all of it."""
        if degree is None or degree == self.degree:
            return self
        if degree > self.degree:
            raise InputError(
                "“{file}” can be used up to degree {highest}, not {degree}. Set a lower degree.",
                file=self.name,
                highest=self.degree,
                degree=degree,
            )
        kept = self.coefficients[:, : degree + 1, : degree + 1]
        return replace(self, coefficients=kept, is_cut=True)
