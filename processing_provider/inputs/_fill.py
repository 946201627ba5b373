"""Undeclared no-data: masking it, and saying so."""

from __future__ import annotations

from dataclasses import replace

from ...geodesy.rasters import FillFilter, Raster, cliffs_of
from ..framework import Run, tr


def without_fill(run: Run, name: str, raster: Raster, kind: str, unit: float = 1.0) -> Raster:
    """The raster of the layer ``name``, with voids where a constant patch lies behind a cliff.

    ``kind`` is "heights" or "geoid", in metres, or "deflections", in arcseconds. A cell's
    value of 1 stands for ``unit`` of those.
    """
    can_keep = run.algorithm.parameterDefinition("KEEP_PATCHES") is not None
    if can_keep and run.switch("KEEP_PATCHES"):
        return raster
    layer = run.rasters[name].name if name in run.rasters else name
    told: set[float] = set()

    def tell(value: float, count: int) -> None:
        if value in told:
            return
        told.add(value)
        problem = tr(
            "Layer “{layer}” holds patches of the value {value:g} behind a cliff, which are taken "
            "as no-data: {count} cells where they were first met.",
            layer=layer,
            value=value,
            count=count,
        )
        if can_keep:
            problem += " " + tr("If they are real, set “{label}”.", label=run.label("KEEP_PATCHES"))
        run.warn(problem)

    def filtered(grid: Raster) -> Raster:
        return replace(grid, read=FillFilter(grid, cliffs_of(grid, kind, unit), tell))

    return replace(filtered(raster), other_grids=tuple(map(filtered, raster.other_grids)))
