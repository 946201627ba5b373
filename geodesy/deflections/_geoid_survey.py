"""What a geoid raster is, told by comparing it with a global model."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..earth import EARTH_RADIUS, Array, InputError, ReferenceSystem, change_of_frame
from ..rasters import Raster, bilinear, longest_side
from ._datums import WGS84_DEGREES
from ._gravity_model import GravityModel
from ._model_field import ModelField

_SIDE, _SPACING = 15, 6000.0
_FITS = 3.0  # metres: height datums, NAD83 and the step to the geoid stay within this
_CLEARLY_WORSE = 2.0
_LARGEST_FINE_CELL = 4000.0
_SAME_AS_MODEL = 0.01
_OCTAVES = (180, 360, 720)
_FEWEST_SAMPLES = 100


class GeoidSurvey:
    """A raster's heights on a lattice of 84 km around the middle one of some points."""

    def __init__(
        self, raster: Raster, crs: ReferenceSystem, x: Array, y: Array, poll: Callable[[], None]
    ) -> None:
        self._raster, self._poll = raster, poll
        x, y = crs.to_system(raster.crs, x, y)
        covered = np.flatnonzero(np.isfinite(bilinear(raster, *raster.positions(x, y), poll)))
        self._offsets: Array = np.zeros((2, 0))
        self.x = self.y = self.heights = np.zeros(0)
        if covered.size:
            middle = covered[[np.argsort(y[covered])[covered.size // 2]]]
            self._raster = raster = next(
                grid
                for grid in raster.grids
                if np.isfinite(bilinear(grid, *grid.positions(x[middle], y[middle]), poll)).all()
            )
            self._offsets = (np.indices((_SIDE, _SIDE)).reshape(2, -1) - _SIDE // 2) * _SPACING
            x, y = raster.crs.offset_by(x[middle], y[middle], *self._offsets)
            heights = bilinear(raster, *raster.positions(x, y), poll)
            known = np.isfinite(heights + raster.crs.to_geographic(x, y)[1])
            self.x, self.y, self.heights = x[known], y[known], heights[known]
            self._offsets = self._offsets[:, known]

    def frame(
        self, model: GravityModel, stations: ReferenceSystem
    ) -> tuple[ReferenceSystem | None, float]:
        """The system whose ellipsoid the heights count from, and their rms from the model there.

        Warping moves a raster's cells and leaves their values, so its CRS does not tell. The
        candidates are that CRS, the GNSS ellipsoid and the stations' datum. An Earth-centred CRS
        is believed unless another fits; otherwise None says that none does, or more than one.
        """
        own = self._raster.crs
        if not self.heights.size:
            return own, 0.0
        gnss = next(crs for crs in (own, stations, WGS84_DEGREES) if crs.is_earth_centred)
        rest = self.heights - self._anomalies(model)
        misfits = {gnss: _rms(rest)}
        if own.is_earth_centred and misfits[gnss] <= _FITS:
            return own, misfits[gnss]
        limits = {gnss: _FITS}
        for crs in (own, stations):
            if crs.is_earth_centred or any(crs.datum_name == seen.datum_name for seen in misfits):
                continue
            place = own.to_system(crs, self.x, self.y)
            try:
                change = change_of_frame(crs, gnss, *place)
            except InputError:
                continue
            misfits[crs] = _rms(rest + change.height_change(*crs.to_greenwich(*place)))
            limits[crs] = _FITS + float(np.nan_to_num(change.accuracy))
        best, *others = sorted(misfits, key=lambda crs: misfits[crs])
        is_clear = all(misfits[crs] > _CLEARLY_WORSE * misfits[best] + 0.5 for crs in others)
        if misfits[best] <= limits[best] and is_clear:
            return best, misfits[best]
        return (own, misfits[own]) if own.is_earth_centred else (None, misfits[best])

    def fits(self, misfit: float) -> bool:
        """Whether a geoid can lie so many metres from the model."""
        return misfit <= _FITS

    def degree(self, model: GravityModel, step: Callable[[Array, Array], Array]) -> int | None:
        """Where the raster's waves end, or None if it is fine enough to hold the terrain.

        Grids of global models have four cells to the shortest wave. Finer cells are no proof of
        more: the heights are fitted with the model's octaves, and a raster that holds the first
        ones and lacks the rest was resampled. ``step`` leads from the model to its geoid.
        """
        cell = longest_side(self._raster)
        by_cell = None
        if cell > _LARGEST_FINE_CELL:
            by_cell = min(round(math.tau * EARTH_RADIUS / (4 * cell)), model.degree)
        if self.heights.size < _FEWEST_SAMPLES or (by_cell and by_cell <= _OCTAVES[1] + 5):
            return by_cell
        whole = self._anomalies(model)
        east, north = self._offsets / np.abs(self._offsets).max()
        trend = [east**i * north**j for i in range(3) for j in range(3 - i)]
        if _fit(trend, self.heights - whole - step(*self._on_wgs84()))[2] < _SAME_AS_MODEL:
            return by_cell or model.degree
        sums = [*(self._anomalies(model.cut(degree)) for degree in _OCTAVES), whole]
        shares, errors, _ = _fit([*np.diff(sums, axis=0), *trend], self.heights - sums[0])
        count = len(_OCTAVES)
        held, lacking = (sign * (shares - 0.5)[:count] > 2 * errors[:count] for sign in (1, -1))
        for octave in range(1, count):
            if held[:octave].all() and lacking[octave:].all():
                return min(_OCTAVES[octave], by_cell or model.degree)
        return by_cell

    def _on_wgs84(self) -> tuple[Array, Array]:
        return WGS84_DEGREES.to_geographic(
            *self._raster.crs.to_system(WGS84_DEGREES, self.x, self.y)
        )

    def _anomalies(self, model: GravityModel) -> Array:
        return ModelField(model).height_anomalies(
            *self._on_wgs84(), np.zeros(1), lambda _: self._poll()
        )


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))


def _fit(columns: list[Array], values: Array) -> tuple[Array, Array, float]:
    """Least squares: the factors, their standard errors, and the rms that is left."""
    inverse = np.linalg.pinv(np.transpose(columns))
    factors = inverse @ values
    left = _rms(values - factors @ columns)
    return factors, left * np.linalg.norm(inverse, axis=1), left
