"""What the observations would be at the current parameters, and how they change with them."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..earth import (
    Array,
    Deflection,
    InputError,
    azimuth_correction,
    direction_correction,
    local_axes,
    refraction_correction,
    wrap_angle,
    zenith_correction,
)
from ..survey import SHORTEST_LEG, Survey
from ._equations import (
    BASELINE_KINDS,
    DISTANCE_KINDS,
    LAST_ANGULAR,
    PLUMB_KINDS,
    Equations,
    Kind,
    given_rises,
)
from ._settings import NetworkSettings
from ._unknowns import PER_POINT, Unknowns

_STEEP = 5.0  # cot z, above which the corrections of first order give way to a rotation
_UNIT_XI, _UNIT_ETA = (Deflection(*pair) for pair in np.eye(2))


class _Frames(NamedTuple):
    """For each point. ``axes`` are east, north and up; ``basis`` is the step per grid metre."""

    positions: Array
    axes: Array
    basis: Array
    latitude: Array
    radius: Array  # of the Earth; infinite where it is flat


class _Sights(NamedTuple):
    station: Array
    target: Array
    local: Array  # east, north and up (first axis) at the station
    level: Array
    azimuth: Array
    zenith: Array
    deflection: Deflection  # 0 for a steep sight, whose ``local`` is about the plumb line already
    heights: Array  # of instrument and target above their marks


class Linearisation:
    """``misclosures`` are observed minus predicted; ``design`` has the derivatives.

        direction       A + δ − o          A = atan2(e, n),  δ = (ξ sin A − η cos A) cot z
        angle           (A + δ) of the foresight − (A + δ) of the backsight
        azimuth         A + δ + η tan φ
        zenith angle    z − ε − k a / 2R   z = atan2(a, u),  ε = ξ cos A + η sin A
        slope distance  s = √(a² + u²)     a = √(e² + n²)
        level distance  s sin(zenith angle)
        plumb line      e − η u,  n − ξ u
        baseline        R (X of the target − X of the station),  R turning into the GNSS frame

        ∇A = (n, −e, 0) / a²,    ∇z = (e u / a, n u / a, −a) / s²,    ∇s = (e, n, u) / s

    Metres and radians. e, n and u lead from instrument to target: east, north and up the station's
    normal. o is the set's orientation and k the coefficient of refraction. Derived here from the
    geometry of a sight, whose corrections are taken off to predict what is measured.
    """

    def __init__(
        self, survey: Survey, settings: NetworkSettings, equations: Equations, unknowns: Unknowns
    ) -> None:
        from scipy import sparse

        self._survey, self._settings, self._equations, self._unknowns = (
            survey,
            settings,
            equations,
            unknowns,
        )
        self._predicted = np.zeros(equations.kind.size)
        self._entries: list[list[Array]] = []
        self._leans: list[list[Array]] = []
        self._linear()
        if (equations.axis < 0).any():
            self._frames = self._make_frames()
            self._turning()
            self._lengths_and_zeniths()
            self._plumb_lines()
            self._baselines()
            self._calibrate()
        self.misclosures = equations.value - self._predicted
        angular = equations.kind <= LAST_ANGULAR
        self.misclosures[angular] = wrap_angle(self.misclosures[angular])
        rows, parameters, values = map(np.concatenate, zip(*self._entries))
        columns = unknowns.columns[parameters]
        entries = values[columns >= 0], (rows[columns >= 0], columns[columns >= 0])
        self.design: Any = sparse.csr_matrix(entries, (equations.kind.size, unknowns.adjusted.size))

    def by_all_parameters(self) -> Any:
        """As ``design``, but with a column for each held parameter too.

        It includes the lean of instrument and target, which counts on short sights.
        """
        from scipy import sparse

        rows, parameters, values = map(np.concatenate, zip(*self._entries, *self._leans))
        shape = self._equations.kind.size, self._unknowns.values.size
        return sparse.csr_matrix((values, (rows, parameters)), shape)

    def _add(self, which: Array, parameters: Array, derivatives: Array | float) -> None:
        self._entries.append(
            [part.ravel() for part in np.broadcast_arrays(which, parameters, derivatives)]
        )

    def _linear(self) -> None:
        equations = self._equations
        axes, signs = self._survey.grid.plane_axes(equations.axis)
        for ends, sense in ((equations.target, 1.0), (equations.station, -1.0)):
            which = np.flatnonzero((axes >= 0) & (ends >= 0))
            parameters, sign = ends[which] * PER_POINT + axes[which], sense * signs[which]
            self._predicted[which] += sign * self._unknowns.values[parameters]
            self._add(which, parameters, sign)

    def _make_frames(self) -> _Frames:
        grid, coordinates = self._survey.grid, self._unknowns.points[:, :3]
        zero = np.zeros(len(coordinates))
        if self._settings.is_curved and grid.working:
            # Heights and measured lengths are true metres; the datum's plan may have a scale.
            scale = self._survey.datum_scale
            coordinates = coordinates / [1, 1, scale]
            positions, ellipsoid = grid.geocentric(coordinates), grid.working.ellipsoid
            longitude, latitude, _ = ellipsoid.from_geocentric(positions)
            basis = np.stack(
                [grid.geocentric(coordinates + step) - positions for step in np.eye(3)], axis=-1
            )
            return _Frames(
                positions * scale,
                local_axes(longitude, latitude),
                basis,
                latitude,
                ellipsoid.mean_radius(latitude),
            )
        # On a flat Earth only the deflections and astronomic azimuths need true north.
        here = grid.lines(coordinates, coordinates + [0, 1, 0])
        cosine, sine = np.cos(here.convergence), np.sin(here.convergence)
        rows = [[cosine, sine, zero], [-sine, cosine, zero], [zero, zero, np.ones_like(zero)]]
        axes: Array = np.moveaxis(np.array(rows), -1, 0)
        positions = coordinates * [1, 1, self._settings.is_spatial]
        basis = np.broadcast_to(np.eye(3), axes.shape)
        return _Frames(positions, axes, basis, here.latitude, np.full_like(zero, np.inf))

    def _sights(
        self, which: Array, to_backsight: bool = False, may_be_plumb: bool = False
    ) -> _Sights:
        survey, frames, points, rows = (
            self._survey,
            self._frames,
            self._unknowns.points,
            self._equations.row[which],
        )
        table, station = survey.observations, survey.station[rows]
        target = (survey.backsight if to_backsight else survey.target)[rows]
        heights = (
            table.height_of("inst_h")[rows],
            table.height_of("backs_h" if to_backsight else "target_h")[rows],
        )
        has_heights = self._settings.is_spatial or self._settings.is_curved
        plumb = (
            frames.axes[:, 2]
            + points[:, [3]] * frames.axes[:, 1]
            + points[:, [4]] * frames.axes[:, 0]
        )
        start, end = (
            frames.positions[ends] + plumb[ends] * (height * has_heights)[:, None]
            for ends, height in zip((station, target), heights)
        )
        local = np.einsum("nij,nj->in", frames.axes[station], end - start)
        xi, eta = points[station, 3:].T
        is_steep = np.abs(local[2]) > _STEEP * np.hypot(local[0], local[1])
        east, north, up = local
        local = local + is_steep * np.array([-eta * up, -xi * up, eta * east + xi * north])
        level = np.hypot(local[0], local[1])
        # A steep sight may pass through the plumb line on the way to its solution.
        reach = np.hypot(
            level, local[2] * (may_be_plumb | (np.abs(np.sin(table["zenith"][rows])) < 1 / _STEEP))
        )
        if (short := (reach < SHORTEST_LEG) & ~table.is_plumb[rows]).any():
            names = survey.names(np.unique([station[short], target[short]]))
            raise InputError(
                "These points coincide, so the sights between them have no direction: {names}.",
                names=names,
            )
        level = np.maximum(level, 1e-9)
        zenith = np.arctan2(level, local[2])
        if not has_heights:  # the slope matters for the deflection's effect alone
            rise = survey.coordinates[target, 2] - survey.coordinates[station, 2]
            observed = np.where(to_backsight, np.nan, table["zenith"][rows])
            zenith = np.nan_to_num(
                np.where(np.isnan(observed), np.arctan2(level, rise), observed), nan=np.pi / 2
            )
        return _Sights(
            station,
            target,
            local,
            level,
            np.arctan2(local[0], local[1]),
            zenith,
            Deflection(xi * ~is_steep, eta * ~is_steep),
            np.array(heights) * has_heights,
        )

    def _add_sight(
        self, which: Array, sights: _Sights, gradient: Array, per_xi: Array, per_eta: Array
    ) -> None:
        """``gradient`` is by the target's local east, north and up."""
        frames, station = self._frames, sights.station
        # A station that moves over the curved Earth leans as if its deflection grew.
        leaning = np.array([per_eta, per_xi, np.zeros_like(per_xi)]) / frames.radius[station]
        for ends, by_place in ((sights.target, gradient), (station, leaning - gradient)):
            in_space = np.einsum("in,nij->nj", by_place, frames.axes[station])
            self._add(
                which[:, None],
                ends[:, None] * PER_POINT + np.arange(3),
                np.einsum("nj,njk->nk", in_space, frames.basis[ends]),
            )
        self._add(
            which[:, None],
            station[:, None] * PER_POINT + [3, 4],
            np.column_stack([per_xi, per_eta]),
        )
        for ends, height in zip((station, sights.target), sights.heights * [[-1], [1]]):
            for axis, by_place in ((3, gradient[1]), (4, gradient[0])):
                self._leans.append([which, ends * PER_POINT + axis, height * by_place])

    def _turning(self) -> None:
        equations, survey = self._equations, self._survey
        for kinds, to_backsight in (
            ((Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH), False),
            ((Kind.ANGLE,), True),
        ):
            which, sign = equations.of_kind(*kinds), -1 if to_backsight else 1
            sights = self._sights(which, to_backsight)
            is_azimuth, latitude = (
                equations.kind[which] == Kind.AZIMUTH,
                self._frames.latitude[sights.station],
            )
            per_xi, per_eta = (
                -np.where(
                    is_azimuth,
                    azimuth_correction(unit, latitude, sights.azimuth, sights.zenith),
                    direction_correction(unit, sights.azimuth, sights.zenith),
                )
                for unit in (_UNIT_XI, _UNIT_ETA)
            )
            self._predicted[which] += sign * (
                sights.azimuth + per_xi * sights.deflection.xi + per_eta * sights.deflection.eta
            )
            turned = Deflection(*self._unknowns.points[sights.station, 3:].T) - sights.deflection
            laplace = azimuth_correction(
                turned, latitude, sights.azimuth, np.full_like(latitude, np.pi / 2)
            )
            self._predicted[which] -= laplace * is_azimuth
            east, north, up = sights.local
            gradient = np.array([north, -east, np.zeros_like(up)]) / sights.level**2
            self._add_sight(which, sights, sign * gradient, sign * per_xi, sign * per_eta)

        which = equations.of_kind(Kind.DIRECTION)
        orientations = self._unknowns.first_orientation + survey.setup[equations.row[which]]
        self._predicted[which] -= self._unknowns.values[orientations]
        self._add(which, orientations, -1.0)

        which, points = equations.of_kind(Kind.AZIMUTH), self._unknowns.points[:, :3]
        if which.size and not self._settings.is_curved:
            lines = survey.grid.lines(
                points[equations.station[which]], points[equations.target[which]]
            )
            self._predicted[which] -= lines.arc_to_chord + lines.target_height
        which = equations.of_kind(Kind.BEARING)
        self._sights(which)  # refuses coincident points
        east, north, _ = (points[equations.target[which]] - points[equations.station[which]]).T
        self._predicted[which] = np.arctan2(east, north)
        for ends, sign in ((equations.target, 1), (equations.station, -1)):
            gradient = sign * np.column_stack([north, -east]) / (east**2 + north**2)[:, None]
            self._add(which[:, None], ends[which, None] * PER_POINT + [0, 1], gradient)

    def _lengths_and_zeniths(self) -> None:
        for kind in (Kind.ZENITH, Kind.SLOPE_DISTANCE, Kind.HORIZONTAL_DISTANCE):
            which = self._equations.of_kind(kind)
            sights = self._sights(which, may_be_plumb=kind is not Kind.HORIZONTAL_DISTANCE)
            (east, north, up), level = sights.local, sights.level
            slope, coefficients = np.hypot(level, up), self._unknowns.refraction_of[sights.station]
            per_coefficient = -refraction_correction(
                1.0, level, self._frames.radius[sights.station]
            )
            per_xi, per_eta = (
                -zenith_correction(unit, sights.azimuth) for unit in (_UNIT_XI, _UNIT_ETA)
            )
            measured = (
                np.arctan2(level, up)
                + per_xi * sights.deflection.xi
                + per_eta * sights.deflection.eta
            )
            measured += per_coefficient * self._unknowns.values[coefficients]
            if kind is Kind.ZENITH:
                self._predicted[which] = measured
                gradient = np.array([east * up / level, north * up / level, -level]) / slope**2
                self._add_sight(which, sights, gradient, per_xi, per_eta)
                self._add(which, coefficients, per_coefficient)
            elif kind is Kind.SLOPE_DISTANCE:
                self._predicted[which] = slope
                zero = np.zeros_like(slope)
                self._add_sight(which, sights, sights.local / slope, zero, zero)
            else:
                self._predicted[which] = slope * np.sin(measured)
                if self._settings.is_curved:
                    # A distance levelled by heights belongs to their mean, not the station's horizon.
                    table, rows = self._survey.observations, self._equations.row[which]
                    by_heights = ~(table.has("zenith") | table.has("horiz_dist"))[rows]
                    squares = slope**2 - given_rises(self._survey)[rows] ** 2
                    self._predicted[which[by_heights]] = np.sqrt(np.maximum(squares[by_heights], 0))
                    up = np.where(by_heights, 0, up)
                self._add_sight(
                    which,
                    sights,
                    np.array([east, north, np.zeros_like(up)]) / level,
                    up * per_xi,
                    up * per_eta,
                )

    def _plumb_lines(self) -> None:
        for axis, kind in enumerate(PLUMB_KINDS):
            which = self._equations.of_kind(kind)
            if not which.size:
                continue
            sights = self._sights(which, may_be_plumb=True)
            up = sights.local[2]
            if not (self._settings.is_spatial or self._settings.is_curved):
                heights = self._unknowns.points[:, 2]
                up = heights[sights.target] - heights[sights.station]
            lean = (sights.deflection.eta, sights.deflection.xi)[axis]
            self._predicted[which] = sights.local[axis] - lean * up
            gradient = np.outer(np.eye(3)[axis], np.ones(which.size))
            self._add_sight(which, sights, gradient, -up * (axis == 1), -up * (axis == 0))

    def _baselines(self) -> None:
        equations, survey, frames = self._equations, self._survey, self._frames
        which = equations.of_kind(*BASELINE_KINDS)
        if not which.size:
            return
        rotation = survey.baseline_matrix / survey.datum_scale
        along = rotation[equations.kind[which] - Kind.BASELINE_X]
        for ends, column, sign in (
            (equations.target[which], "target_h", 1),
            (equations.station[which], "inst_h", -1),
        ):
            height = survey.observations.height_of(column)[equations.row[which], None]
            antenna = frames.positions[ends] + height * frames.axes[ends, 2]
            self._predicted[which] += sign * (along * antenna).sum(axis=1)
            gradient = sign * np.einsum("nj,njk->nk", along, frames.basis[ends])
            self._add(which[:, None], ends[:, None] * PER_POINT + np.arange(3), gradient)

    def _calibrate(self) -> None:
        """true = measured + offset for azimuths, and measured (1 + scale) + constant for lengths."""
        equations, table = self._equations, self._survey.observations
        if not any(self._settings.calibration):
            return
        parameters = self._unknowns.calibration
        offset, scale, constant = self._unknowns.values[parameters]
        which = equations.of_kind(Kind.AZIMUTH)
        self._predicted[which] -= offset
        self._add(which, parameters[0], -1.0)

        which = equations.of_kind(*DISTANCE_KINDS)
        rows, measured = equations.row[which], equations.value[which]
        # What a level distance gains per metre of the slope distance that it came from.
        share = np.where(
            table.has("zenith")[rows],
            np.sin(table["zenith"][rows]),
            table["slope_dist"][rows] / measured,
        )
        share = np.where(
            equations.kind[which] == Kind.SLOPE_DISTANCE, 1, np.nan_to_num(share, nan=1)
        )
        self._predicted[which] -= scale * measured + constant * share
        self._add(which, parameters[1], -measured)
        self._add(which, parameters[2], -share)
