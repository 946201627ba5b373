"""The XML input of GNU Gama's gama-local."""

from __future__ import annotations

import math
import re

import numpy as np

from ..earth import ARCSECOND, GON, InputError
from ._angles import AngleUnit, parse_angle
from ._field_book import FieldBook, Format, Origin, Record
from ._xml import Element, parse_xml, root_tag

_MILLIMETRE = 1e-3
_AXES = {"e": ("east", 1), "w": ("east", -1), "n": ("north", 1), "s": ("north", -1)}
_PRIORS = {"east": "prior_e", "north": "prior_n", "height": "prior_h"}
_VECTORS = {"east": "vec_e", "north": "vec_n", "height": "vec_h"}
# tag: its column, that of its error, and the attribute with the default error
_OBSERVATIONS = {
    "direction": ("direction", "dir_sd", "direction-stdev"),
    "angle": ("angle", "angle_sd", "angle-stdev"),
    "azimuth": ("azimuth", "az_sd", "azimuth-stdev"),
    "z-angle": ("zenith", "zenith_sd", "zenith-angle-stdev"),
    "distance": ("horiz_dist", "dist_sd", "distance-stdev"),
    "s-distance": ("slope_dist", "dist_sd", "distance-stdev"),
    "dh": ("height_dif", "dh_sd", ""),
}


# Where a value of a cluster goes: its record, the column of its error, and the error's unit,
# whose sign says whether the value changed its own.
_Slot = tuple[Record, str, float]


class _Network:
    def __init__(self, network: Element) -> None:
        self.book = FieldBook(has_rounds=False)
        axes, hand = network.word("axes-xy", "ne"), network.word("angles", "left-handed")
        if axes not in ("ne", "sw", "es", "wn", "en", "nw", "se", "ws"):
            raise network.bad("axes-xy")
        if hand not in ("left-handed", "right-handed"):
            raise network.bad("angles")
        self._axes = {"x": _AXES[axes[0]], "y": _AXES[axes[1]], "z": ("height", 1)}
        self._clockwise = 1 if hand == "left-handed" else -1
        self._reference, self._clusters = 10.0, 0
        for section in sorted(network.children, key=lambda section: section.tag != "parameters"):
            if section.tag == "parameters":
                self._parameters(section)
            elif section.tag == "points-observations":
                for element in section.children:
                    self._read(element, section)
            elif section.tag != "description":
                raise section.unsupported()

    def _parameters(self, section: Element) -> None:
        self._reference = section.optional("sigma-apr") or self._reference
        if section.attributes.get("sigma-act") == "apriori":
            self.book.remarks.append(
                InputError("The file asks for a priori errors: choose them when you adjust it.")
            )

    def _read(self, element: Element, section: Element) -> None:
        if element.tag == "point":
            self._point(element)
            return
        members = {
            "obs": _OBSERVATIONS,
            "height-differences": ["dh"],
            "coordinates": ["point"],
            "vectors": ["vec"],
        }
        if element.tag not in members:
            raise element.unsupported()
        self._clusters += 1
        slots: list[_Slot] = []
        for child in element.children:
            if child.tag not in (*members[element.tag], "cov-mat") or child.children:
                raise (child.children or [child])[0].unsupported()
            if child.tag == "point":
                point = self._point(child)
                given = [self._axes[axis] for axis in "xyz" if axis in child.attributes]
                slots += [(point, _PRIORS[name], sign * _MILLIMETRE) for name, sign in given]
            elif child.tag == "vec":
                slots += self._vector(child, element)
            elif child.tag != "cov-mat":
                slots.append(self._observation(child, element, section))
        matrices = [child for child in element.children if child.tag == "cov-mat"]
        if matrices:
            self._covariance(matrices[-1], slots)
        elif slots and element.tag in ("coordinates", "vectors"):
            raise element.bad("cov-mat")

    def _point(self, element: Element) -> Record:
        name = element.word("id")
        for axis, (column, sign) in self._axes.items():
            value = element.optional(axis)
            signed = None if value is None else sign * value
            self.book.place(name, Origin.GIVEN, element.line, **{column: signed})
        point = self.book.points[name]
        fixed, adjusted = element.attributes.get("fix", ""), element.attributes.get("adj", "")
        for attribute, column, letters in (
            ("fix", "fixed", fixed.upper()),
            ("adj", "datum", adjusted),
        ):
            if not re.fullmatch(r"(xy|XY)?[zZ]?", letters):
                raise element.bad(attribute)
            flags = point.get(column, "")
            point[column] = "en" * ("X" in letters or "e" in flags) + "h" * (
                "Z" in letters or "h" in flags
            )
        return point

    def _sight(self, element: Element, cluster: Element, target: str) -> Record:
        self.book.add(
            station=element.word("from", cluster.attributes.get("from", "")),
            target=element.word(target),
            setup=str(self._clusters),
            inst_h=(element if "from_dh" in element.attributes else cluster).optional("from_dh"),
            target_h=element.optional(f"{target}_dh"),
            line=element.line,
        )
        return self.book.sights[-1]

    def _vector(self, element: Element, cluster: Element) -> list[_Slot]:
        sight = self._sight(element, cluster, "to")
        for axis, (name, sign) in self._axes.items():
            sight[_VECTORS[name]] = sign * element.number(f"d{axis}")
        return [
            (sight, f"{_VECTORS[name]}_sd", sign * _MILLIMETRE)
            for name, sign in self._axes.values()
        ]

    def _observation(self, element: Element, cluster: Element, section: Element) -> _Slot:
        column, error_column, default = _OBSERVATIONS[element.tag]
        sight = self._sight(element, cluster, "fs" if column == "angle" else "to")
        error, defaults = element.optional("stdev"), section.numbers(default)
        if column in ("direction", "angle", "azimuth", "zenith"):
            sight[column], scale = self._angle(element, turns=column != "zenith")
        else:
            sight[column], scale = element.number("val"), _MILLIMETRE
        if error is None and defaults:
            constant, per_kilometre, power = [*defaults, *(0.0, 1.0)[len(defaults) - 1 :]][:3]
            error = constant + per_kilometre * abs(sight[column] / 1000) ** min(abs(power), 4)
        elif error is None and column == "height_dif" and (length := element.optional("dist")):
            error = self._reference * math.sqrt(abs(length))
        if error is not None:
            sight[error_column] = error * abs(scale)
        if column == "angle":
            sight |= {"backsight": element.word("bs"), "backs_h": element.optional("bs_dh") or 0.0}
        if column == "azimuth":
            sight["az_type"] = "grid"
        return sight, error_column, scale

    def _angle(self, element: Element, turns: bool) -> tuple[float, float]:
        """The angle, clockwise if it turns about the vertical, and the unit of its error."""
        in_degrees = re.fullmatch(r"[+-]?\d+-\d+-[\d.]+", element.word("val"))
        try:
            angle = parse_angle(
                element.word("val"), AngleUnit.DEGREES if in_degrees else AngleUnit.GON
            )
        except ValueError:
            raise element.bad("val") from None
        self.book.unit = self.book.unit or (AngleUnit.PACKED if in_degrees else AngleUnit.GON)
        sign = self._clockwise if turns else 1
        return sign * angle % math.tau, sign * (ARCSECOND if in_degrees else GON / 10_000)

    def _covariance(self, element: Element, slots: list[_Slot]) -> None:
        """Errors, and correlations, from the upper band of a matrix."""
        count, band, numbers = len(slots), element.number("band"), element.numbers("text")
        if element.number("dim") != count:
            raise element.bad("dim")
        pairs = [(i, j) for i in range(count) for j in range(i, int(min(i + band + 1, count)))]
        entries = dict(zip(pairs, numbers))
        variances = np.array([entries.get((index, index), 0) for index in range(count)])
        if len(numbers) != len(pairs) or (variances <= 0).any():
            raise element.bad("band")
        for (record, column, scale), variance in zip(slots, variances):
            record[column] = math.sqrt(variance) * abs(scale)
        if not any(value for (i, j), value in entries.items() if i != j):
            return
        # The tables count a record's values east, north, height, whatever the file's axes.
        records = {
            id(record): place
            for place, record in enumerate([*self.book.points.values(), *self.book.sights])
        }
        order = sorted(
            range(count), key=lambda i: (records[id(slots[i][0])], slots[i][1].replace("_h", "_z"))
        )
        spreads = np.sqrt(variances) * np.sign([scale for _, _, scale in slots])
        for place, i in enumerate(order):
            earlier = (
                entries.get((min(i, j), max(i, j)), 0) / spreads[i] / spreads[j]
                for j in order[:place]
            )
            record = slots[i][0]
            record["corr_group"] = str(self._clusters)
            record["corr"] = " ".join(
                [*record.get("corr", "").split(), *(f"{value:.9g}" for value in earlier)]
            )


def read_gama(text: str) -> FieldBook:
    root = parse_xml(text)
    if root.tag != "gama-local" or [child.tag for child in root.children] != ["network"]:
        raise InputError("The XML is no input of gama-local with one <network>.")
    return _Network(root.children[0]).book


FORMAT = Format("GNU Gama XML", lambda text: root_tag(text) == "gama-local", read_gama)
