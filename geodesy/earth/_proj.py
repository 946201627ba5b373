"""Every use of PROJ, confined to one thread that Python made.

pyproj 3.7 crashes QGIS when its objects live on a Processing worker thread (qgis/QGIS#63339),
so none of them leaves this module: definitions and arrays go in, numbers come out.
"""

from __future__ import annotations

import functools
import re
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
    datum: str  # equal for systems on one datum; a shift of the system's own is part of it


class Step(NamedTuple):
    """One of PROJ's operations, as plain data. Coordinates are in GIS order."""

    pipeline: str
    name: str
    accuracy: float = np.nan  # metres; NaN if unknown
    area: Area = WORLD
    area_name: str = ""
    lacks_better_grid: bool = False
    is_inverse: bool = False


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
                thread.submit(_pipeline.cache_clear)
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
    own_shift = str([p.value for p in crs.coordinate_operation.params]) if crs.is_bound else ""
    return Description(
        crs.name,
        crs.geodetic_crs.name,
        crs.ellipsoid.name,
        Ellipsoid(major, 1 - (minor / major) ** 2),
        crs.is_geographic,
        crs.axis_info[0].unit_conversion_factor,
        crs.geodetic_crs.axis_info[0].unit_conversion_factor,
        crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor,
        crs.geodetic_crs.datum.name.removesuffix(" ensemble") + own_shift,
    )


@_on_proj_thread
def transform(
    source: str, target: str | None, x: Array, y: Array, direction: str
) -> tuple[Array, Array]:
    """Coordinates in the other system, NaN where there are none.

    A ``target`` of None is the source's own geographic system; ``direction`` is pyproj's.
    """
    return _apply(_transformer(source, target), x, y, direction)


@functools.lru_cache(maxsize=128)
@_on_proj_thread
def published(source: str, target: str, area: Area | None, with_heights: bool) -> tuple[Step, ...]:
    """The operations that PROJ can run in an area, or anywhere, in its own order."""
    from pyproj.transformer import AreaOfInterest, TransformerGroup

    systems = [_horizontal(definition) for definition in (source, target)]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of a missing grid, which the result reports
        group = TransformerGroup(
            *(crs.to_3d() if with_heights else crs for crs in systems),
            always_xy=True,
            area_of_interest=AreaOfInterest(*area) if area else None,
        )
    return tuple(
        Step(
            found.definition,
            plain_name(found.description),
            found.accuracy if found.accuracy >= 0 else np.nan,
            Area(*found.area_of_use.bounds) if found.area_of_use else WORLD,
            found.area_of_use.name if found.area_of_use else "",
            not group.best_available,
        )
        for found in group.transformers
    )


@_on_proj_thread
def area_of_use(definition: str) -> tuple[float, float, float, float] | None:
    area = _horizontal(definition).area_of_use
    return area.bounds if area else None


@_on_proj_thread
def as_wkt(definition: str) -> str:
    return _horizontal(definition).to_wkt()


def plain_name(description: str) -> str:
    """An operation's name without PROJ's steps and remarks on the order of axes."""
    steps = re.sub(r" \(with axis order [^)]*\)", "", description).split(" + ")
    return " + ".join(step for step in steps if "axis order" not in step) or steps[0]


@_on_proj_thread
def run_steps(steps: tuple[Step, ...], points: Array) -> Array:
    """Rows of x, y and perhaps height after the steps; NaN where they do not reach."""
    rows = points.reshape(len(points), -1)
    for step in steps:
        direction = "INVERSE" if step.is_inverse else "FORWARD"
        given = rows if rows.shape[1] > 1 else rows.tolist()  # see _apply
        rows = np.array(_pipeline(step.pipeline).transform(*given, direction=direction))
    return np.where(np.isfinite(rows).all(axis=0), rows, np.nan).reshape(points.shape)


@functools.lru_cache(maxsize=128)
def _pipeline(text: str) -> Any:
    from pyproj import Transformer

    return Transformer.from_pipeline(text)


def _apply(transformer: Any, x: Array, y: Array, direction: str) -> tuple[Array, Array]:
    x, y = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
    # Lists, because pyproj reads an array of one element as a scalar, which numpy deprecates.
    flat = (x.ravel(), y.ravel()) if x.size > 1 else (x.ravel().tolist(), y.ravel().tolist())
    result = np.array(transformer.transform(*flat, direction=direction))
    result[:, ~np.isfinite(result).all(axis=0)] = np.nan
    return result[0].reshape(x.shape), result[1].reshape(x.shape)
