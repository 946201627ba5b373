"""The sea in a DEM: recognising it, and saying what is done about it."""

from __future__ import annotations

from dataclasses import replace

from ...geodesy.masses import MassModel, find_sea_floor, with_sea_in_voids
from ..framework import Run, tr


def with_sea(run: Run, model: MassModel, floods: bool) -> MassModel:
    """Voids behind a shore become sea. Bathymetry gets its water if ``floods``, else a warning."""
    if run.switch("NO_SEA"):
        return model
    if not model.sea:
        model = _with_water(run, model, floods)
    # The far DEM has the first say in the DEM's voids.
    name = run.rasters["FAR_DEM" if model.far_dem else "DEM"].name
    problem = tr(
        "Layer “{layer}” has no data beyond a shore. That is taken as sea, of height 0 and unknown "
        "depth. If it is land, set “{label}”.",
        layer=name,
        label=run.label("NO_SEA"),
    )
    filled = with_sea_in_voids(model.far_dem or model.dem, run.poll, lambda: run.warn(problem))
    return replace(model, far_dem=filled) if model.far_dem else replace(model, dem=filled)


def _with_water(run: Run, model: MassModel, floods: bool) -> MassModel:
    name, floor = "DEM", find_sea_floor(model.dem)
    if floor is None and model.far_dem:
        name, floor = "FAR_DEM", find_sea_floor(model.far_dem)
    if floor is None:
        return model
    found = tr(
        "Layer “{layer}” seems to hold the sea floor, down to {depth:.0f} m or more.",
        layer=run.rasters[name].name,
        depth=-floor.deepest,
    )
    if floods:
        done = tr(
            "It is put under water. If it is dry land, set “{label}”.", label=run.label("NO_SEA")
        )
    else:
        done = tr(
            "It counts as a dry basin, which can cost several arcseconds at a coast. If it is the "
            "sea, set “{label}” (SEA).",
            label=run.label("SEA"),
        )
    run.warn(f"{found} {done}")
    dry_land = floor.dry_land if name == "DEM" else None
    return replace(model, sea=True, dry_land=dry_land) if floods else model
