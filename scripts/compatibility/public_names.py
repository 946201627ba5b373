"""The public Python names, the results of a few calls, and a script's flags, as plain data."""

from __future__ import annotations

import dataclasses
import enum
import inspect
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np

from . import rounded

# Raster's docstring keeps its other members private.
ONLY_PUBLIC = {"Raster": {"from_array"}}
OPERATORS = {"__add__", "__sub__", "__getitem__"}


def interface(geodesy: Any) -> dict[str, dict[str, Any]]:
    """Each public name and member, as ``Class.member``."""
    names = {}
    for name in geodesy.__all__:
        item = getattr(geodesy, name)
        names[name] = _describe(item)
        if not inspect.isclass(item):
            continue
        fields = dataclasses.fields(item) if dataclasses.is_dataclass(item) else ()
        members = {
            member
            for base in item.__mro__
            if base.__module__.startswith(geodesy.__name__)
            for member in vars(base)
            if not member.startswith("_") or member in OPERATORS
        }
        members |= set(getattr(item, "__members__", ()))
        for member in sorted(ONLY_PUBLIC.get(name, members)):
            names[f"{name}.{member}"] = _describe(getattr(item, member))
        names.update({f"{name}.{field.name}": {"kind": "attribute"} for field in fields})
    return names


def _describe(item: Any) -> dict[str, Any]:
    if isinstance(item, enum.Enum):
        return {"kind": "choice", "value": item.value}
    if isinstance(item, enum.EnumMeta):
        return {"kind": "enum"}
    if isinstance(item, (int, float, str)):
        return {"kind": "constant", "value": item}
    if not callable(item):
        return {"kind": "attribute"}
    arguments = [
        [argument.name, argument.kind.name, _default(argument)]
        for argument in inspect.signature(item).parameters.values()
    ]
    if not inspect.isclass(item):
        return {"kind": "function", "arguments": arguments}
    bases = [base.__name__ for base in item.__mro__ if base.__module__ == "builtins"]
    return {"kind": "class", "arguments": arguments, "bases": bases}


def _default(argument: inspect.Parameter) -> str:
    if argument.kind in (argument.VAR_POSITIONAL, argument.VAR_KEYWORD):
        return "empty"
    if argument.default is argument.empty:
        return "required"
    return "a function" if callable(argument.default) else repr(argument.default)


def results(geodesy: Any) -> dict[str, list[Any]]:
    """Every field of what the public calls return. Add calls; stored releases need these."""
    crs = geodesy.ReferenceSystem("EPSG:32632")
    east, north = np.meshgrid(*[np.arange(-40, 40) * 100.0] * 2)
    heights = 900 + 800 * np.exp(-((east - 700) ** 2 + (north + 400) ** 2) / 1300**2)
    dem = geodesy.Raster.from_array(heights, (686_000, 100, 0, 5_154_000, 0, -100), crs)
    x, y = np.array([[689_500.0, 690_120, 690_640], [5_149_600, 5_150_310, 5_149_870]])
    model = geodesy.MassModel(dem, 3000)
    terrain = geodesy.deflections_at_points(
        model, x, y, terrain_correction=True, rings_and_sectors=(2, 3)
    )

    def read(window: Any) -> Any:
        return heights[window.top : window.bottom, window.left : window.right]

    other = geodesy.MassModel(
        geodesy.Raster(read, heights.shape, dem.geotransform, crs),
        3000,
        2500,
        geodesy.Surface.FLAT_TOPPED,
        isostasy=geodesy.Isostasy.AIRY_HEISKANEN,
    )
    deflection = geodesy.Deflection(*np.array([[8, -3, 5], [-6, 9, 2]]) * geodesy.ARCSECOND)
    traverse = (crs, x, y, np.array([900.0, 1150, 1020]), deflection)
    calls = {
        "terrain": terrain,
        "underground": geodesy.deflections_at_points(other, x, y, np.full(3, 700.0)).deflection,
        "traverse": geodesy.correct_traverse(*traverse),
        "fixed_traverse": geodesy.correct_traverse(
            *traverse, backsight=(689_000, 5_149_500, 1100), reciprocal=True, end_fixed=True
        ),
        "size": deflection.size,
        "azimuth": deflection.azimuth,
        "ellipsoid": crs.ellipsoid,
        "geographic": crs.to_geographic(x, y),
        "geocentric": crs.to_geocentric(x, y, 900.0),
    }
    return {path: values for name, call in calls.items() for path, values in _fields(name, call)}


def _fields(path: str, value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        for field in dataclasses.fields(value):
            yield from _fields(f"{path}.{field.name}", getattr(value, field.name))
    elif hasattr(value, "_fields"):
        for name in value._fields:
            yield from _fields(f"{path}.{name}", getattr(value, name))
    elif np.asarray(value).dtype.kind in "fi":
        yield path, [rounded(number) for number in np.ravel(value)]


def flags(script: Path) -> list[str]:
    """The flags, and the variables that stand in for them, that ``--help`` names."""
    text = subprocess.check_output([sys.executable, str(script), "--help"], text=True)
    return sorted(set(re.findall(r"--[a-z][a-z-]*|\$[A-Z_]+", text)))
