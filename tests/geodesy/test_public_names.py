"""The Python names and script flags of every stored release keep working."""

import numpy as np
import pytest
from compatibility import RELEASES, public_names, stored
from headless import ROOT

from plumbline import geodesy

# Correcting a wrong result is no break. Name it here as (release, field): why it was wrong, such as
# ("4926818", "traverse.shift_east"), and test the right value with its subject.
CORRECTED_RESULTS = {}

every_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def argument_breaks(released, present):
    """Arguments keep name, place and default; new ones are optional."""
    places = {name: place for place, (name, *_) in enumerate(present)}
    for place, (name, kind, default) in enumerate(released):
        if name not in places:
            yield f"{name} is gone"
            continue
        _, present_kind, present_default = present[places[name]]
        if present_kind != kind or (kind.startswith("POSITIONAL") and places[name] != place):
            yield f"{name} has moved"
        if default not in ("required", present_default):
            yield f"the default of {name} was {default} and is {present_default}"
    known = {name for name, *_ in released}
    for name, _, default in present:
        if name not in known and default == "required":
            yield f"{name} is new and required"


def test_there_is_a_release():
    assert RELEASES


@every_release
def test_names_and_arguments_stay(release):
    present, breaks = public_names.interface(geodesy), []
    for name, released in stored(release, "python")["names"].items():
        now = dict(present.get(name, {}))
        arguments = released.pop("arguments", []), now.pop("arguments", [])
        if now != released:
            breaks.append(f"{name} was {released} and is {now or 'gone'}")
        else:
            breaks += [f"{name}: {text}" for text in argument_breaks(*arguments)]
    assert not breaks


@every_release
def test_results_keep_their_fields_and_values(release):
    present = public_names.results(geodesy)
    for field, values in stored(release, "python")["results"].items():
        assert field in present
        if (release.name, field) not in CORRECTED_RESULTS:
            released = np.array(values, float)
            # Terrain is summed in single precision; a shift is the difference of two coordinates.
            share = 1e-5 if field.startswith(("terrain", "underground")) else 1e-10
            floor = 1e-7 if "shift" in field else 0
            tolerance = max(share * np.abs(released).max(), floor)
            assert present[field] == pytest.approx(released, rel=0, abs=tolerance), field


@every_release
def test_the_package_script_keeps_its_flags(release):
    released = set(stored(release, "python")["package_flags"])
    assert released <= set(public_names.flags(ROOT / "scripts/package"))
