"""Trimble JobXML. Whatever the display shows, it holds metres and decimal degrees."""

from __future__ import annotations

import math
import re
from functools import cached_property

from ..earth import InputError
from ._angles import AngleUnit
from ._field_book import FieldBook, Format, Origin, damaged_setup
from ._readings import corrections_applied, reading
from ._recorder import Recorder
from ._xml import Element, parse_xml, root_tag

_DEGREE = math.pi / 180
_GNSS_METHOD = re.compile(r"Fix|Float|RTK|RTX|Static|^Code$|WAAS|SBAS|OmniSTAR|Autonomous|G(P|NS)S")
_GNSS_PARTS = ("ECEFDeltas", "ECEF", "RTXECEF", "WGS84")
# The prism did not stand on the point that such a record names.
_INDIRECT = re.compile(r"Offset|DualPrism|Circular|Remote|Plane")


def _text(record: Element | None, *path: str) -> str:
    found = record.find(*path) if record else None
    return found.text if found else ""


def _number(record: Element | None, *path: str, factor: float = 1.0) -> float | None:
    found = record.find(*path) if record else None
    try:
        return reading(found.text, factor) if found else None
    except ValueError:
        raise found.bad("text") from None  # type: ignore[union-attr]


def _grid(record: Element, tag: str) -> dict[str, float | None]:
    east, north, height = (_number(record, tag, axis) for axis in ("East", "North", "Elevation"))
    if east is None or north is None:
        east = north = None
    return {"east": east, "north": north, "height": height}


def _origin(point: Element) -> Origin | None:
    """None if the record does not say."""
    survey, method = _text(point, "SurveyMethod"), _text(point, "Method")
    if survey == "KeyedIn" and method in ("", "Coordinates", "CopiedPoint"):
        return Origin.GIVEN
    if _GNSS_METHOD.search(survey):
        return Origin.GNSS
    if _text(point, "Classification") == "Control" and not point.find("Circle"):
        return Origin.GIVEN
    if not survey and method == "Coordinates":
        return Origin.GIVEN
    return Origin.COMPUTED if survey or method else None


class _JobXmlReader:
    def __init__(self, root: Element) -> None:
        self.root, self.book = root, FieldBook(unit=AngleUnit.PACKED)
        self.recorder = Recorder(self.book)
        self.records = (root.find("FieldBook") or Element("", {}, 0)).children
        self.by_id = {record.attributes.get("ID"): record for record in self.records}
        self.station: Element | None = None
        self.bearing: Element | None = None
        self.atmosphere: Element | None = None
        self.deleted: set[str] = set()
        self.is_corrected = False

    def read(self) -> FieldBook:
        self._settings()
        for record in self.records:
            if record.tag == "PointRecord":
                self._point(record)
            elif record.tag == "AtmosphereRecord":
                self.atmosphere = record
        self._reductions()
        if self.is_corrected:
            self.book.remarks.append(corrections_applied())
        return self.recorder.finish()

    def _settings(self) -> None:
        environment = self.root.find("Environment")
        if _text(environment, "DisplaySettings", "AngleUnits").startswith("Gon"):
            self.book.unit = AngleUnit.GON
        axes = _text(environment, "CoordinateSystem", "Projection", "GridOrientation")
        if axes not in ("", "IncreasingNorthEast"):
            self.book.remarks.append(
                InputError(
                    "The job's axes are “{axes}”. Its coordinates are taken as east and north, "
                    "unchanged: check their signs.",
                    axes=axes,
                )
            )

    def _point(self, point: Element) -> None:
        name, method = _text(point, "Name"), _text(point, "Method")
        label = f"{name} {method}".strip()
        if _text(point, "Deleted").lower() in ("true", "1"):
            self.deleted.add(point.attributes.get("ID", ""))
            self.book.unused(point.line, label, "Deleted")
        elif not name:
            self.book.skip(point.line, f"<PointRecord> {label}")
        elif point.find("Circle") and not _INDIRECT.search(method):
            self._sight(point, name)
        elif point.find("Grid"):
            self.book.place(
                name, _origin(point) or Origin.GIVEN, point.line, **_grid(point, "Grid")
            )
        elif any(map(point.find, _GNSS_PARTS)):
            origin = Origin.GIVEN if _origin(point) is Origin.GIVEN else Origin.GNSS
            self.book.place(name, origin, point.line, **_grid(point, "ComputedGrid"))
            self.book.unused(point.line, label, next(filter(point.find, _GNSS_PARTS)))
        else:  # means of readings that have their own records, offsets and constructions
            self.book.place(name, Origin.COMPUTED, point.line, **_grid(point, "ComputedGrid"))
            self.book.unused(point.line, label)

    def _linked(self, record: Element, tag: str) -> Element | None:
        """The record that this one names. A lost one would give a wrong station or height."""
        key = _text(record, tag)
        if key and key not in self.by_id:
            raise damaged_setup(record.line, f"<{tag}>{key}")
        return self.by_id[key] if key else None

    def _occupy(self, point: Element) -> None:
        station = self._linked(point, "StationID")
        if not station or not _text(station, "StationName"):
            raise damaged_setup(point.line, "<StationID>")
        bearing = self.by_id.get(_text(point, "BackBearingID"))
        is_new = station is not self.station
        if is_new:
            self.recorder.set_up(_text(station, "StationName"), station.line)
            self.recorder.instrument_height = _number(station, "TheodoliteHeight")
            self.station, self.bearing = station, None
        if bearing and bearing is not self.bearing:
            self._orient(bearing)

    def _orient(self, bearing: Element) -> None:
        """Each round writes the back bearing again; only a turned circle is a new set-up."""
        turn, before = (
            _number(record, "OrientationCorrection", factor=_DEGREE)
            for record in (bearing, self.bearing)
        )
        is_first, self.bearing = self.bearing is None, bearing
        if (
            not is_first
            and abs(math.remainder((turn or 0) - (before or 0), math.tau)) < _DEGREE / 60
        ):
            return
        circle = _number(bearing, "Face1HorizontalCircle", factor=_DEGREE)
        second = _number(bearing, "Face2HorizontalCircle", factor=_DEGREE)
        mean = circle
        if second is not None:
            second = (second - math.pi) % math.tau
            circle = second if circle is None else circle
            mean = circle + math.remainder(second - circle, math.tau) / 2
        if backsight := _text(bearing, "BackSight"):
            azimuth = None if mean is None or turn is None else (mean + turn) % math.tau
            # The backsight's own records hold its readings, unless it was only set.
            is_shot = (_text(bearing, "StationRecordID"), backsight) in self.shot
            self.recorder.orient(backsight, bearing.line, None if is_shot else circle, azimuth)
        elif not is_first:
            self.recorder.set_up(self.recorder.station, bearing.line)

    @cached_property
    def shot(self) -> set[tuple[str, str]]:
        measured = (record for record in self.records if record.find("Circle"))
        return {(_text(record, "StationID"), _text(record, "Name")) for record in measured}

    def _sight(self, point: Element, name: str) -> None:
        self._occupy(point)
        target = self._linked(point, "TargetID")
        distance = _number(point, "Circle", "EDMDistance") or None
        if distance:
            air = self.by_id.get(_text(self.station, "AtmosphereID")) or self.atmosphere
            is_raw = _text(air, "ApplyPPMToRawDistances").lower() != "false"
            ppm = (_number(air, "PPM") or 0) if is_raw else 0
            constant = _number(target, "PrismConstant") or 0
            distance = distance * (1 + ppm * 1e-6) + constant
            self.is_corrected |= bool(ppm or constant)
        self.recorder.target_height = _number(target, "TargetHeight")
        at = list(_grid(point, "ComputedGrid").values())
        self.recorder.sight(
            name,
            point.line,
            is_check=_text(point, "Classification") == "Check",
            at=None if at[0] is None else at,
            direction=_number(point, "Circle", "HorizontalCircle", factor=_DEGREE),
            zenith=_number(point, "Circle", "VerticalCircle", factor=_DEGREE),
            slope_dist=distance,
        )

    def _reductions(self) -> None:
        """The controller's best coordinates of each point, whatever they came from."""
        sighted = {sight["target"] for sight in self.book.sights if "slope_dist" in sight}
        for point in (self.root.find("Reductions") or Element("", {}, 0)).children:
            name, key = _text(point, "Name"), _text(point, "ID")
            if point.tag != "Point" or not name or key in self.deleted:
                continue
            source = self.by_id.get(key)
            origin = (source and _origin(source)) or _origin(point)
            if source and source.find("Circle"):
                origin = Origin.COMPUTED
            origin = origin or (Origin.COMPUTED if name in sighted else Origin.GIVEN)
            self.book.place(name, origin, point.line, **_grid(point, "Grid"))


FORMAT = Format(
    "Trimble JobXML",
    lambda text: root_tag(text) == "JOBFile",
    lambda text: _JobXmlReader(parse_xml(text)).read(),
)
