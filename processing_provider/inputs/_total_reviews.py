"""What the user must know about the control and the geoid behind total deflections."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import ControlCorrection, GeoidHeights, GeoidKind, TotalField
from ..framework import Run, tr
from ._control import Control
from ._gnss import Benchmarks

_LARGEST_HEIGHT_DATUM_OFFSET = 3.0


def review_control(control: Control, fit: ControlCorrection) -> None:
    control.warn_of_blunders(fit.suspects[: len(control)])
    if fit.deflections_disagree:
        control.run.warn(
            tr(
                "Layer “{layer}” lies much farther from the model and the terrain than their "
                "errors explain, and is used all the same. Check its signs, its unit, and that "
                "its deflections are on the datum of its CRS.",
                layer=control.name,
            )
        )


def review_benchmarks(benchmarks: Benchmarks, fit: ControlCorrection) -> None:
    own, run = slice(-len(benchmarks), None), benchmarks.run
    for index in np.flatnonzero(fit.rejected[own]):
        problem = tr(
            "Suspected blunder: h_ellips minus h_level is {value:.3f} m off what the other "
            "benchmarks give. It is left out.",
            value=fit.left_out[2, own][index],
        )
        run.warn(benchmarks.describe([index], problem))
    if fit.benchmarks_disagree:
        problem = tr("These benchmarks disagree with each other by more than their errors explain.")
        benchmarks.warn(fit.used[2, own], problem)
    if not fit.benchmark_count:
        raise benchmarks.error(benchmarks.located, tr("No geoid height could be computed there."))
    offset = float(np.median(fit.residuals[2, fit.used[2]]))
    if abs(offset) > _LARGEST_HEIGHT_DATUM_OFFSET:
        run.warn(
            tr(
                "The benchmarks lie {offset:.1f} m off the geoid, which no height datum does, and "
                "the results follow them. Check the two fields, their unit and “{label}”.",
                offset=offset,
                label=run.label("GNSS_CRS"),
            )
        )


def geoid_facts(run: Run, field: TotalField, geoid: GeoidHeights) -> list[tuple[str, str]]:
    """The geoid's source, and how well it is known."""
    source = run.rasters["GEOID"].name if field.national else field.model.name
    if field.masses and not field.national:
        source = tr("{model} and the DEM", model=source)
    count = field.geoid_control.benchmark_count if field.geoid_control else 0
    if count:
        source = tr("{geoid}, fitted to {count} benchmarks", geoid=source, count=count)
    errors = tr(
        "±{absolute:.2f} m absolute; differences ±{slope:.0f} mm per kilometre",
        absolute=np.nanmax(geoid.deviation),
        slope=np.nanmax(geoid.slope_deviation) * 1e6,
    )
    if not (count or field.national):
        errors += ". " + tr("A national height datum lies decimetres off any global geoid.")
    name = tr("Quasigeoid") if field.kind is GeoidKind.QUASIGEOID else tr("Geoid")
    return [(name, source), (tr("Error of the geoid heights"), errors)]
