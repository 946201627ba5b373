"""Point layers as arrays of positions, heights and deflections."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...geodesy.earth import (
    ARCSECOND,
    EARTH_RADIUS,
    FOOT,
    Array,
    Deflection,
    InputError,
    where_known,
)
from ...geodesy.formats import plain_number
from ...geodesy.survey import SHORTEST_LEG
from ..framework import Run, height_columns, tr
from ._crs import is_on_earth, reference_system, warn_if_in_feet
from ._places import Places
from ._reprojected import change_since_reprojection
from ._sources import warn_of_terrain_part
from ._tables import Table
from ._text_layers import warn_of_dropped_rows
from ._vertical_axes import VerticalAxis, z_axis

STATION_HEIGHT = "station_h"
"""The output field that hands the height used, in metres, on to the next algorithm."""

_PLAUSIBLE_HEIGHTS = (-9_000, 30_000)
LARGEST_DEFLECTION = 300


class Points(Table, Places):
    """A point layer. A ``partial`` one may lack its CRS, and some or all of its positions."""

    def __init__(self, run: Run, parameter: str, partial: bool = False) -> None:
        super().__init__(run, parameter)
        kind, kinds = QgsWkbTypes.geometryType(self.wkb_type), QgsWkbTypes.GeometryType
        if kind != kinds.PointGeometry and not (partial and kind == kinds.NullGeometry):
            raise InputError(
                "Layer “{layer}” is no point layer. Make one of it, for example with “Create "
                "points layer from table”.",
                layer=self.name,
            )
        warn_of_dropped_rows(run, parameter, self.name)
        self._parameter = parameter
        self.has_crs = is_on_earth(self.qgis_crs)
        if self.has_crs or not partial:
            self.crs = reference_system(self.qgis_crs, self.name, run)
        coordinates, counts = [], []
        for feature in self.features:
            geometry = feature.geometry()
            point = geometry.constGet()
            counts.append(0 if point is None else point.nCoordinates())
            if counts[-1] == 1 and not isinstance(point, QgsPoint):
                point = point.geometryN(0)
            coordinates.append(
                (point.x(), point.y(), point.z()) if counts[-1] == 1 else (None,) * 3
            )
        self.x, self.y, self._z = np.array(coordinates, float).T
        self.longitude = self.latitude = where_known(np.zeros(len(self)), self.x)
        if self.has_crs:
            self.longitude, self.latitude = self.crs.to_geographic(self.x, self.y)

        self.located = np.ones(len(self), bool)
        for which, problem in (
            (
                np.array(counts) > 1,
                tr("Several points in one feature; split them into single parts."),
            ),
            (np.isnan(self.x + self.y) & (not partial), tr("No geometry.")),
            (
                np.isnan(self.latitude) & np.isfinite(self.x),
                tr(
                    "The coordinates do not fit the layer's CRS. Check it, and the order of the axes."
                ),
            ),
        ):
            self.located = self.set_aside(which, self.located, problem)
        self.x[~self.located] = self.y[~self.located] = np.nan

    @property
    def has_z(self) -> bool:
        """Z that is 0 on every feature counts as absent."""
        return bool(np.nan_to_num(self._z).any())

    @cached_property
    def _axis(self) -> VerticalAxis:
        return z_axis(self.run, self._parameter, self.name, self.qgis_crs)

    def height_unit(self) -> float:
        """Metres in the unit of the layer's heights."""
        return self._axis.metres

    def z_unit(self) -> float:
        """Metres up per unit of Z."""
        return -self.height_unit() if self._axis.is_depth else self.height_unit()

    def heights(self, field: str | None, may_be_handed_on: bool = False) -> Array | None:
        """Metres from the field, else from Z; None if there is neither. NaN where one lacks.

        ``may_be_handed_on`` says that the caller falls back on station_h.
        """
        if not field and not self.has_z:
            self.warn_of_unused_heights(may_be_handed_on)
            return None
        if field == STATION_HEIGHT:
            heights = self.numbers(field)  # metres, whatever the CRS or the user says
        else:
            heights = self.numbers(field) * self.height_unit() if field else self._z * self.z_unit()
        if self.height_unit() == 1 and self.has_crs and not self._axis.unit_name:
            warn_if_in_feet(self.run, self.crs, self.name, "HEIGHT_UNIT")
        if self.find(STATION_HEIGHT):
            earlier = self.numbers(STATION_HEIGHT)
            in_feet = np.isclose(heights * FOOT, earlier, 1e-3) | np.isclose(
                heights, earlier * FOOT, 1e-3
            )
            problem = tr(
                "The height is read in another unit than when “station_h” was written. Check "
                "whether it is in feet."
            )
            self.warn(in_feet & (np.abs(earlier) > 1), problem)
        absurd = (heights < _PLAUSIBLE_HEIGHTS[0]) | (heights > _PLAUSIBLE_HEIGHTS[1])
        if not self.has_crs:  # the third axis of Earth-centred coordinates is no height
            absurd &= ~(
                np.abs(np.sqrt(self.x**2 + self.y**2 + heights**2) / EARTH_RADIUS - 1) < 0.01
            )
        self.warn(absurd, tr("The height is impossible and counts as missing."))
        return np.where(absurd, np.nan, heights)

    def warn_of_unused_heights(self, may_be_handed_on: bool = False) -> None:
        """For points that get no heights of their own, although a column seems to hold some."""
        columns = [
            name
            for name in height_columns(self.fields.names())
            if self._is_unused(name, may_be_handed_on)
        ]
        if not columns:
            return
        problem = tr(
            "Layer “{layer}” has the column “{field}”, but it is not used for the heights.",
            layer=self.name,
            field=columns[0],
        )
        chooser = f"{self._parameter}_HEIGHT_FIELD".removeprefix("INPUT_")
        if self.run.algorithm.parameterDefinition(chooser):
            advice = tr(
                "If it holds them, choose it as “{label}” ({name}).",
                label=self.run.label(chooser),
                name=chooser,
            )
        else:
            advice = tr("If it holds them, rename it to “height”.")
        self.run.warn(f"{problem} {advice}")

    def _is_unused(self, field: str, may_be_handed_on: bool) -> bool:
        """Whether a field holds numbers, other than those that station_h hands on."""
        values = np.array([plain_number(text) or "nan" for text in self.texts(field)], float)
        if self.find(STATION_HEIGHT) and may_be_handed_on:
            earlier = self.numbers(STATION_HEIGHT)
            if any(np.allclose(values * unit, earlier, equal_nan=True) for unit in (1, FOOT)):
                return False
        return bool(np.nan_to_num(values).any())

    def having(self, heights: Array | None) -> Array:
        """Which points have a place, and a height if the layer has any. Warns of the others."""
        if heights is None:
            return self.located
        return self.set_aside(np.isnan(heights), self.located, tr("No height."))

    def required_heights(self, field: str | None) -> Array:
        """As ``heights``, or else those that an earlier algorithm used."""
        heights = self.heights(field, may_be_handed_on=True)
        if heights is not None:
            return heights
        if self.find(STATION_HEIGHT):
            self.run.note(tr("Heights come from the field “{field}”.", field=STATION_HEIGHT))
            return self.numbers(STATION_HEIGHT)
        raise InputError(
            "Layer “{layer}” has no heights. Choose its height field, or give its points Z values.",
            layer=self.name,
        )

    def deflection(self, xi_field: str, eta_field: str) -> Deflection:
        """The deflections in two fields of arcseconds; NaN where one lacks."""
        components = np.array([self.numbers(xi_field), self.numbers(eta_field)])
        absurd = np.abs(components) > LARGEST_DEFLECTION
        problem = tr(
            "A deflection above {limit}″ is impossible and counts as missing. Give arcseconds.",
            limit=LARGEST_DEFLECTION,
        )
        self.warn(absurd.any(axis=0), problem)
        deflection = Deflection(*np.where(absurd, np.nan, components) * ARCSECOND)
        if self.find(xi_field) != self.find("xi"):
            return deflection
        warn_of_terrain_part(self, np.isfinite(components).any(axis=0))
        return deflection + self.datum_change[0]

    @cached_property
    def datum_change(self) -> tuple[Deflection, Array]:
        """What to add to xi and eta, and to geoid_h, where the layer was reprojected since."""
        if not (self.has_crs and self.find("ref_datum")):
            return Deflection.zeros(len(self)), np.zeros(len(self))
        return change_since_reprojection(self, np.array(self.texts("ref_datum")))

    def complete_deflection(self) -> tuple[Deflection, Array]:
        """The deflections in XI_FIELD and ETA_FIELD, and which points have a place and both."""
        fields = {"xi": self.run.text("XI_FIELD"), "eta": self.run.text("ETA_FIELD")}
        deflection = self.deflection(fields["xi"], fields["eta"])
        problem = tr("No value in “{xi}” or “{eta}”. Compute the deflections first.", **fields)
        return deflection, self.set_aside(np.isnan(deflection.size), self.located, problem)

    def moved(
        self, x: Array, y: Array, rise: Array | None = None, keep_others: bool = True
    ) -> list[QgsGeometry]:
        """The geometries at new places and raised by metres; where ``x`` is NaN, as they were.

        On a change of CRS those would lie at a wrong place, so ``keep_others`` can drop them.
        """
        rise = rise / self.z_unit() if self.has_z and rise is not None else np.zeros(len(self))
        geometries = [
            feature.geometry() if keep_others or is_moved else QgsGeometry()
            for feature, is_moved in zip(self.features, np.isfinite(x))
        ]
        for index in np.flatnonzero(np.isfinite(x)):
            geometries[index].translate(
                float(x[index] - self.x[index]), float(y[index] - self.y[index]), float(rise[index])
            )
        return geometries


def in_order(points: Points, which: Array, keys: list) -> tuple[Array, Array]:
    """The stations of a mask in the order of travel, and the lengths of the legs between them."""
    members = np.array(sorted(np.flatnonzero(which), key=keys.__getitem__))
    for pair in zip(members, members[1:]):
        if keys[pair[0]] == keys[pair[1]]:
            problem = tr(
                "The same value is repeated in the order field “{field}”. Make the values unique, "
                "or choose the field that tells the traverses apart.",
                field=points.run.text("ORDER_FIELD"),
            )
            raise points.error(list(pair), problem)
    lengths = np.linalg.norm(np.diff(points.places[members], axis=0), axis=1)
    if lengths.min() < SHORTEST_LEG:
        problem = tr("The leg between these stations has zero length. Remove one of the two.")
        raise points.error(members[lengths.argmin() :][:2], problem)
    return members, lengths
