"""Every use of PROJ, confined to one thread that Python made.

pyproj 3.7 crashes QGIS when its objects live on a Processing worker thread (qgis/QGIS#63339),
so none of them leaves this module: definitions and arrays go in, numbers come out.
"""

from __future__ import annotations

import functools
import threading
import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np

from ._area import WORLD, Area
from ._ellipsoid import Ellipsoid
from ._errors import InputError
from ._units import Array

Function = TypeVar("Function", bound=Callable[..., Any])

_lock = threading.Lock()
_threads: list[ThreadPoolExecutor] = []


class Description(NamedTuple):
    name: str
    datum_name: str
    ellipsoid_name: str
    ellipsoid: Ellipsoid
    is_geographic: bool
    unit: float  # metres, or radians, per unit of the axes
    angle_unit: float  # radians per unit of the underlying geographic system
    prime_meridian: float  # radians east of Greenwich


class Operation(NamedTuple):
    """The transformation that PROJ chose between two datums."""

    name: str
    accuracy: float  # metres; NaN if unknown
    area: Area
    lacks_better_grid: bool


def _on_proj_thread(function: Function) -> Function:
    def guarded(*arguments: Any) -> Any:
        from pyproj.exceptions import ProjError

        try:
            return function(*arguments)
        except (ProjError, InputError) as error:
            # A traceback would carry pyproj objects to the calling thread.
            if isinstance(error, InputError):
                return InputError(error.template, **error.values)
            return InputError("PROJ cannot use the CRS: {reason}", reason=str(error))

    @functools.wraps(function)
    def call(*arguments: Any) -> Any:
        with _lock:
            if not _threads:
                _threads.append(ThreadPoolExecutor(1, "plumbline-proj"))
            future = _threads[0].submit(guarded, *arguments)
        result = future.result()
        if isinstance(result, InputError):
            raise result
        return result

    return cast(Function, call)


def release_proj() -> None:
    """Drop the cached PROJ objects and end their thread. The next call starts a new one."""
    with _lock:
        while _threads:
            with _threads.pop() as thread:
                thread.submit(_transformer.cache_clear)
                thread.submit(_horizontal.cache_clear)


@functools.lru_cache(maxsize=32)
def _horizontal(definition: str) -> Any:
    from pyproj import CRS

    crs = CRS.from_user_input(definition)
    return crs.sub_crs_list[0] if crs.is_compound else crs


@functools.lru_cache(maxsize=32)
def _transformer(source: str, target: str | None) -> Any:
    from pyproj import Transformer

    crs = _horizontal(source)
    if target is None:
        crs = crs.source_crs if crs.is_bound else crs
        return Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True)
    return Transformer.from_crs(crs, _horizontal(target), always_xy=True)


@functools.lru_cache(maxsize=32)
@_on_proj_thread
def describe(definition: str) -> Description:
    crs = _horizontal(definition)
    if crs.ellipsoid is None or not (crs.is_projected or crs.is_geographic):
        raise InputError(
            "The CRS “{name}” is neither projected nor geographic, so true north is unknown. "
            "Assign or reproject to a map CRS.",
            name=crs.name,
        )
    major, minor = crs.ellipsoid.semi_major_metre, crs.ellipsoid.semi_minor_metre
    return Description(
        crs.name,
        crs.geodetic_crs.name,
        crs.ellipsoid.name,
        Ellipsoid(major, 1 - (minor / major) ** 2),
        crs.is_geographic,
        crs.axis_info[0].unit_conversion_factor,
        crs.geodetic_crs.axis_info[0].unit_conversion_factor,
        crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor,
    )


@_on_proj_thread
def transform(
    source: str, target: str | None, x: Array, y: Array, direction: str
) -> tuple[Array, Array]:
    """Coordinates in the other system, NaN where there are none.

    A ``target`` of None is the source's own geographic system; ``direction`` is pyproj's.
    """
    return _apply(_transformer(source, target), x, y, direction)


@_on_proj_thread
def change_datum(
    source: str, target: str, x: Array, y: Array, degrees: Array, allow_ballpark: bool
) -> tuple[Operation, Array, Array]:
    """The best published operation for the points, and their coordinates by it.

    ``degrees`` holds their longitudes from Greenwich and their latitudes.
    """
    systems = _horizontal(source), _horizontal(target)
    candidates, lacks_better_grid = _candidates(*systems, degrees)
    for transformer in candidates:
        if _is_ballpark(transformer) and not allow_ballpark:
            continue
        new_x, new_y = _apply(transformer, x, y, "FORWARD")
        if np.isfinite(new_x).any():
            return _operation(transformer, lacks_better_grid), new_x, new_y
    raise InputError(
        "From “{source}” to “{target}” PROJ has only a ballpark transformation here, which would "
        "leave the deflections unchanged. Choose a CRS whose datum has a published transformation, "
        "or install its grid.",
        source=systems[0].name,
        target=systems[1].name,
    )


@_on_proj_thread
def change_frame(
    source: str, target: str, points: Array, degrees: Array
) -> tuple[Operation, Array] | None:
    """As ``change_datum`` for rows of x, y and ellipsoidal height; None if no operation moves those.

    A grid of shifts knows no heights, so the best Helmert transformation is taken.
    """
    systems = _horizontal(source).to_3d(), _horizontal(target).to_3d()
    for transformer in _candidates(*systems, degrees)[0]:
        if not _is_ballpark(transformer) and "gridshift" not in transformer.definition:
            return _operation(transformer, False), np.array(transformer.transform(*points))
    return None


def _candidates(source: Any, target: Any, degrees: Array) -> tuple[list[Any], bool]:
    """The operations for some places, the best first, and whether a better one lacks its grid."""
    from pyproj.transformer import AreaOfInterest, TransformerGroup

    area = AreaOfInterest(*Area.around(*degrees))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of a missing grid, which the result reports
        group = TransformerGroup(source, target, always_xy=True, area_of_interest=area)

    def rank(transformer: Any) -> tuple[bool, int, float, float]:
        """Of equals the one of the smaller area wins: a mainland's box holds its islands too."""
        box = _area_of_use(transformer)
        error = transformer.accuracy if transformer.accuracy >= 0 else np.inf
        size = box.width * (box.north - box.south)
        return _is_ballpark(transformer), int(box.excludes(*degrees).sum()), error, size

    return sorted(group.transformers, key=rank), not group.best_available  # ties keep PROJ's order


def _operation(transformer: Any, lacks_better_grid: bool) -> Operation:
    steps = transformer.description.split(" + ")
    return Operation(
        " + ".join(step for step in steps if "axis order" not in step) or steps[0],
        transformer.accuracy if transformer.accuracy >= 0 else np.nan,
        _area_of_use(transformer),
        lacks_better_grid,
    )


def _is_ballpark(transformer: Any) -> bool:
    return "ballpark" in transformer.description.lower()


def _area_of_use(transformer: Any) -> Area:
    return Area(*transformer.area_of_use.bounds) if transformer.area_of_use else WORLD


def _apply(transformer: Any, x: Array, y: Array, direction: str) -> tuple[Array, Array]:
    x, y = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
    # Lists, because pyproj reads an array of one element as a scalar, which numpy deprecates.
    flat = (x.ravel(), y.ravel()) if x.size > 1 else (x.ravel().tolist(), y.ravel().tolist())
    result = np.array(transformer.transform(*flat, direction=direction))
    result[:, ~np.isfinite(result).all(axis=0)] = np.nan
    return result[0].reshape(x.shape), result[1].reshape(x.shape)
