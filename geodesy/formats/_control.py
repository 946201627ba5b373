"""Which points of a field book are control, and the office's coordinates in their place."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..earth import InputError
from ._field_book import SAME_PLACE, FieldBook, Origin, Record

_OTHER_FRAME = 1.0  # metres; more than a traverse's misclosure or a mark's new coordinates
_SAME_FRAME = 0.05
_NAMES_SHOWN = 10


class _Part(NamedTuple):
    """A position or a height, which each have their own origin."""

    origin: str
    axes: tuple[str, ...]
    letters: str

    def is_in(self, point: Record) -> bool:
        return all(axis in point for axis in self.axes)

    def hold(self, point: Record, is_held: bool) -> None:
        held = set(point.get("fixed") or "") - set(self.letters) | set(self.letters * is_held)
        point["fixed"] = "".join(letter for letter in "enh" if letter in held) or None


_PARTS = (_Part("origin", ("east", "north"), "en"), _Part("height_origin", ("height",), "h"))


def mark_control(book: FieldBook) -> None:
    """Hold what is given, and GNSS points if no observed point is given.

    A file that states its own datum keeps it.
    """
    points = book.points.values()
    if any(point.keys() & {"fixed", "datum", "prior_e", "prior_h"} for point in points):
        return
    observed = {
        sight.get(end) for sight in book.sights for end in ("station", "target", "backsight")
    }
    for part in _PARTS:
        origins = {
            point.get(part.origin)
            for name, point in book.points.items()
            if name in observed or not observed
        }
        lowest = Origin.GIVEN if Origin.GIVEN in origins else Origin.GNSS
        for point in points:
            if part.is_in(point) and point.get(part.origin, 0) >= lowest:
                part.hold(point, True)


def replace_control(book: FieldBook, control: dict[str, Record]) -> None:
    """Put the office's coordinates, in metres, in place of the field's, and remark on the change.

    A record's ``fixed`` says what is held; without it, all is. Where the field's frame proves to
    be another, its remaining coordinates go.
    """
    shared = {name: control[name] for name in book.points if name in control}
    spelled = {name.lstrip("0").lower(): name for name in control.keys() - shared.keys()}
    for name in book.points:
        if name not in shared and (other := spelled.get(name.lstrip("0").lower())):
            book.remarks.append(
                InputError(
                    "The file names “{name}” and the control “{other}”. They count as two points.",
                    name=name,
                    other=other,
                )
            )
    if not shared:
        book.remarks.append(InputError("The control has none of the file's ids, and is not used."))
    for part in _PARTS:
        if new := {name: point for name, point in shared.items() if part.is_in(point)}:
            shifts = [_replace(book, name, point, part) for name, point in new.items()]
            others = {
                name: point
                for name, point in book.points.items()
                if name not in new and part.is_in(point)
            }
            _review_others(book, others, [shift for shift in shifts if shift is not None], part)


def _replace(book: FieldBook, name: str, new: Record, part: _Part) -> float | None:
    """Returns how far the point moves, if the file had it."""
    point, shift = book.points[name], None
    if part.is_in(point):
        shift = math.hypot(*(new[axis] - point[axis] for axis in part.axes))
    if shift and shift > SAME_PLACE:
        book.remarks.append(
            InputError(
                "The control moves {name} by {shift} m ({axes}).",
                name=name,
                shift=f"{shift:.3f}",
                axes=", ".join(part.axes),
            )
        )
    point.update({axis: new[axis] for axis in part.axes}, **{part.origin: Origin.GIVEN})
    if "height" in part.axes:
        point["h_type"] = new.get("h_type")
    part.hold(point, part.letters[0] in new.get("fixed", "enh"))
    return shift


def _review_others(
    book: FieldBook, others: dict[str, Record], shifts: list[float], part: _Part
) -> None:
    is_stale = max(shifts, default=0) > _OTHER_FRAME
    # One point that stays may be the pivot of a turned frame; two prove the frame.
    is_proved = sum(shift <= _SAME_FRAME for shift in shifts) >= min(2, len(shifts) or 1)
    dropped, doubtful = [], []
    for name, point in others.items():
        origin = point.get(part.origin)
        if is_stale and (origin is Origin.COMPUTED or not is_proved):
            dropped.append(name)
            for key in (*part.axes, part.origin):
                point.pop(key, None)
        if origin is not Origin.GIVEN or not part.is_in(point):
            part.hold(point, False)
        elif not is_proved and part.letters in (point.get("fixed") or ""):
            doubtful.append(name)
    if dropped:
        book.remarks.append(
            InputError(
                "The file's values of {axes} do not fit the control, so those of {names} are left "
                "out. Add any known point among them to the control.",
                axes=", ".join(part.axes),
                names=_listed(dropped),
            )
        )
    if doubtful:
        book.remarks.append(
            InputError(
                "{names}: not in the control, and held at the file's {axes}. Check that these are "
                "in the control's frame.",
                axes=", ".join(part.axes),
                names=_listed(doubtful),
            )
        )


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_NAMES_SHOWN]) + (", …" if len(names) > _NAMES_SHOWN else "")
