"""The XML input of GNU Gama's gama-local."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from ..earth import ARCSECOND, GON, InputError
from ._angles import AngleUnit
from ._correlations import write_correlations
from ._field_book import FieldBook, Format, Record
from ._gama_covariance import covariance_blocks, errors_and_correlations
from ._gama_points import MILLIMETRE, GamaPoints
from ._gama_schema import check_schema
from ._xml import Element, parse_xml, root_tag

_AXES = {"e": ("east", 1), "w": ("east", -1), "n": ("north", 1), "s": ("north", -1)}
_DEGREES = re.compile(r"([+-]?)(\d{1,4})-(\d{1,3})-(\d{1,3}(?:\.\d*)?)", re.ASCII)
_VECTOR_ORDER = {"vec_n_sd": 1, "vec_h_sd": 2}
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


class _Slot(NamedTuple):
    """Where the error of a cluster's value goes."""

    row: int
    column: str
    scale: float  # the error's unit; negative where the value changed its sign


class _Network:
    def __init__(self, network: Element) -> None:
        axes, hand = network.word("axes-xy", "ne"), network.word("angles", "left-handed")
        if axes not in ("ne", "sw", "es", "wn", "en", "nw", "se", "ws"):
            raise network.bad("axes-xy")
        if hand not in ("left-handed", "right-handed"):
            raise network.bad("angles")
        self.book = FieldBook(has_rounds=False, axes=axes)
        self._axes = {"x": _AXES[axes[0]], "y": _AXES[axes[1]], "z": ("height", 1)}
        self._clockwise = 1 if hand == "left-handed" else -1
        self._reference, self._tolerance, self._clusters = 10.0, 1000.0, 0
        self._passive: dict[tuple[str, str], list[Record]] = defaultdict(list)
        for section in network.children:
            if section.tag == "parameters":
                self._parameters(section)
        sections = [child for child in network.children if child.tag == "points-observations"]
        elements = [element for section in sections for element in section.children]
        self._points = GamaPoints(self.book, self._axes, elements)
        self._declared = set(self.book.points)  # any other point is new
        self._passive_in_plan = self._declared - self._points.in_plan
        self._passive_in_height = self._declared - self._points.in_height
        for section in sections:
            self._defaults = _default_errors(section)
            for element in section.children:
                self._clusters += element.tag != "point"
                if element.tag not in ("point", "coordinates"):
                    self._cluster(element)
        self._report()
        self._report_gross_errors()

    def _parameters(self, section: Element) -> None:
        if (reference := section.optional("sigma-apr")) is not None:
            if reference <= 0:
                raise section.bad("sigma-apr")
            self._reference = reference
        self._tolerance = section.optional("tol-abs") or self._tolerance
        errors = section.word("sigma-act", "aposteriori")
        if errors not in ("apriori", "aposteriori"):
            raise section.bad("sigma-act")
        if errors == "apriori":
            self.book.remarks.append(
                InputError("The file asks for a priori errors: choose them when you adjust it.")
            )
        if section.attributes.keys() & {"latitude", "ellipsoid"}:
            self.book.remarks.append(
                InputError(
                    "The file's latitude and ellipsoid are not read. For a curved Earth, give a "
                    "CRS and adjust on the ellipsoid."
                )
            )

    def _cluster(self, cluster: Element) -> None:
        slots: list[_Slot] = []
        has_matrix = cluster.tag == "vectors" and bool(cluster.children)
        for child in cluster.children:
            if child.tag == "cov-mat":
                has_matrix = True
            elif child.tag == "vec":
                slots += self._vector(child, cluster)
            else:
                slots.append(self._observation(child, cluster))
        if has_matrix:
            self._covariance(cluster, slots)

    def _sight(self, element: Element, cluster: Element, target: str, height: str) -> Record:
        given = element.attributes
        sight: Record = {
            "station": element.word("from", cluster.attributes.get("from", "")),
            "target": target,
            "setup": str(self._clusters),
            "line": element.line,
        }
        owner = element if "from_dh" in given or element.tag == "dh" else cluster
        if owner.attributes.get("from_dh"):
            sight["inst_h"] = owner.number("from_dh")
        if given.get(height):
            sight["target_h"] = element.number(height)
        self.book.sights.append(sight)
        return sight

    def _note_passive(self, sight: Record, in_plan: bool, in_height: bool) -> None:
        if not ((in_plan and self._passive_in_plan) or in_height):
            return
        for name in (sight["station"], sight["target"], sight.get("backsight", "")):
            if in_plan and name in self._passive_in_plan:
                self._passive[name, "xy"].append(sight)
            elif in_height and name in self._passive_in_height:
                self._passive[name, "z"].append(sight)

    def _vector(self, element: Element, cluster: Element) -> list[_Slot]:
        """One row, or two if only its horizontal or only its vertical part counts."""
        sight = self._sight(element, cluster, element.word("to"), "to_dh")
        ends, slots = {sight["station"], sight["target"]} & self._declared, []
        is_split = (ends <= self._points.in_plan) != (ends <= self._points.in_height)
        self._note_passive(sight, True, not is_split)
        for axis, (name, sign) in self._axes.items():
            if axis == "z" and is_split:
                sight = self._sight(element, cluster, element.word("to"), "to_dh")
                self._note_passive(sight, False, True)
            sight[f"vec_{name[0]}"] = sign * element.number(f"d{axis}")
            slots.append(_Slot(len(self.book.sights) - 1, f"vec_{name[0]}_sd", sign * MILLIMETRE))
        return slots

    def _observation(self, element: Element, cluster: Element) -> _Slot:
        column, error_column, default = _OBSERVATIONS[element.tag]
        if column == "angle":  # “to” and “rs” are the older names of “bs” and “fs”
            target = element.word("fs", element.attributes.get("rs", ""))
            sight = self._sight(element, cluster, target, "fs_dh")
            sight["backsight"] = element.word("bs", element.attributes.get("to", ""))
            sight["backs_h"] = element.optional("bs_dh") or 0.0
        else:
            sight = self._sight(element, cluster, element.word("to"), "to_dh")
        if column in ("direction", "angle", "azimuth", "zenith"):
            sight[column], scale = self._angle(element, turns=column != "zenith")
        else:
            sight[column], scale = element.number("val"), MILLIMETRE
        error = element.optional("stdev")
        if error is None and default in self._defaults:
            constant, per_kilometre, power = self._defaults[default]
            error = constant + per_kilometre * min(abs(sight[column]) / 1000, 1e6) ** power
        elif error is None and (length := element.optional("dist")):
            if length < 0:
                raise element.bad("dist")
            error = self._reference * math.sqrt(length)
        if error is not None:
            sight[error_column] = error * abs(scale)
        if column == "azimuth":
            sight["az_type"] = "grid"
        in_height = column in ("height_dif", "zenith", "slope_dist")
        self._note_passive(sight, column not in ("height_dif", "zenith"), in_height)
        return _Slot(len(self.book.sights) - 1, error_column, scale)

    def _angle(self, element: Element, turns: bool) -> tuple[float, float]:
        """The angle, clockwise if it turns about the vertical, and the unit of its error."""
        if in_degrees := _DEGREES.fullmatch(element.word("val")):
            degrees, minutes, seconds = map(float, in_degrees.groups()[1:])
            if max(minutes, seconds) > 60:  # rounding leaves 60
                raise element.bad("val")
            angle = math.radians(degrees + minutes / 60 + seconds / 3600)
            angle *= -1 if in_degrees[1] == "-" else 1
        else:
            angle = element.number("val") * GON
        self.book.unit = self.book.unit or (AngleUnit.PACKED if in_degrees else AngleUnit.GON)
        sign = self._clockwise if turns else 1
        return sign * angle % math.tau, sign * (ARCSECOND if in_degrees else GON / 10_000)

    def _covariance(self, cluster: Element, slots: list[_Slot]) -> None:
        blocks = covariance_blocks(cluster, [slot.row for slot in slots])
        for number, (at, matrix) in enumerate(blocks, 1):
            members = slots[at]
            errors, correlations = errors_and_correlations(matrix)
            for slot, error in zip(members, errors):
                self.book.sights[slot.row][slot.column] = error * abs(slot.scale)
            if correlations is None:
                continue
            # The table counts a row's values east, north, height, whatever the file's axes.
            places = [(slot.row, _VECTOR_ORDER.get(slot.column, 0)) for slot in members]
            order = sorted(range(len(members)), key=places.__getitem__)
            signs = np.sign([slot.scale for slot in members])
            write_correlations(
                [self.book.sights[members[place].row] for place in order],
                (correlations * np.outer(signs, signs))[np.ix_(order, order)],
                f"{self._clusters}/{number}" if len(blocks) > 1 else str(self._clusters),
            )

    def _report(self) -> None:
        for (name, axes), sights in self._passive.items():
            for sight in sights:
                sight["use"] = 0
            self.book.remarks.append(
                InputError(
                    "{name} has neither “fix” nor “adj” for {axes}. As in Gama, the observations "
                    "that need them are left out, with use = 0: {count}, from line {line}.",
                    name=name,
                    axes=axes,
                    count=len(sights),
                    line=sights[0]["line"],
                )
            )
        errors = {"vec_e_sd", "vec_h_sd", *(column for _, column, _ in _OBSERVATIONS.values())}
        if lines := [sight["line"] for sight in self.book.sights if errors.isdisjoint(sight)]:
            self.book.remarks.append(
                InputError(
                    "Observations without a standard deviation take the adjustment's: {count}, "
                    "from line {line}.",
                    count=len(lines),
                    line=lines[0],
                )
            )

    def _report_gross_errors(self) -> None:
        """As in Gama they are left out, unless rough coordinates may be at fault instead."""
        gross, fine = [], []
        for sight in (sight for sight in self.book.sights if "use" not in sight):
            misclosure = abs(_misclosure(sight, self.book.points))
            if misclosure > self._tolerance * MILLIMETRE:
                gross.append(sight)
            elif math.isfinite(misclosure):
                fine.append(sight)
        agreeing, missing = (
            Counter(sight[end] for sight in sights for end in ("station", "target"))
            for sights in (fine if gross else [], gross)
        )
        doubtful = []
        for sight in gross:
            if all(agreeing[sight[end]] > missing[sight[end]] for end in ("station", "target")):
                sight["use"] = 0
                self.book.remarks.append(
                    InputError(
                        "Line {line}: the length misses the file's coordinates by more than tol-abs, "
                        "so it gets “use” = 0.",
                        line=sight["line"],
                    )
                )
            else:
                doubtful.append(sight["line"])
        if doubtful:
            self.book.remarks.append(
                InputError(
                    "Lengths that miss the file's coordinates by more than tol-abs: {count}, from "
                    "line {line}. Gama would leave them out; set their “use” to 0 to do the same.",
                    count=len(doubtful),
                    line=doubtful[0],
                )
            )


def _misclosure(sight: Record, points: dict[str, Record]) -> float:
    """Of a distance or a height difference, in metres; NaN for others or without coordinates."""
    if sight.keys().isdisjoint(("height_dif", "horiz_dist", "slope_dist")):
        return math.nan
    start, end = points.get(sight["station"], {}), points.get(sight["target"], {})
    east = end.get("east", math.nan) - start.get("east", math.nan)
    north = end.get("north", math.nan) - start.get("north", math.nan)
    rise = end.get("height", math.nan) - start.get("height", math.nan)
    if "height_dif" in sight:
        return float(sight["height_dif"] - rise)
    if "horiz_dist" in sight:
        return float(sight["horiz_dist"] - math.hypot(east, north))
    rise += sight.get("target_h", 0) - sight.get("inst_h", 0)
    return float(sight["slope_dist"] - math.hypot(east, north, rise))


def _default_errors(section: Element) -> dict[str, list[float]]:
    """a, b and c of a + b·D^c, with D in kilometres. Angles have a alone."""
    defaults = {}
    for name in section.attributes:
        if name.endswith("-stdev") and (numbers := section.numbers(name)):
            defaults[name] = [*numbers, *(0.0, 1.0)[len(numbers) - 1 :]]
            if len(numbers) > (3 if name == "distance-stdev" else 1):
                raise section.bad(name)
            if not 0 <= defaults[name][2] <= 10:
                raise section.bad(name)
    return defaults


def read_gama(text: str) -> FieldBook:
    root = parse_xml(text)
    if root.tag != "gama-local" or [child.tag for child in root.children] != ["network"]:
        raise InputError("The XML is no input of gama-local with one <network>.")
    check_schema(root)
    return _Network(root.children[0]).book


FORMAT = Format("GNU Gama XML", lambda text: root_tag(text) == "gama-local", read_gama)
