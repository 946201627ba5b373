"""The mass parameters, which are the same wherever a DEM is read."""

from __future__ import annotations

from ...geodesy.masses import LARGEST_RADIUS, Isostasy, MassModel, Surface
from ..framework import Form, Run, tr
from ._mass_rasters import read_densities, read_heights
from ._sea import with_sea


def declare_masses(form: Form, optional: bool = False) -> None:
    """Add DEM, and the rest of the mass model under Advanced."""
    form.raster("DEM", tr("DEM"), optional)
    form = form.advanced
    form.raster("FAR_DEM", tr("Far DEM, for beyond the DEM's edge and its voids"), True)
    form.number(
        "RADIUS",
        tr("Radius in metres (empty: what the DEM allows, 10 to 166.7 km)"),
        None,
        (1, LARGEST_RADIUS),
    )
    form.number("DENSITY", tr("Density of the rock (kg/m³)"), 2670, (100, 25_000))
    form.choice(
        "SURFACE",
        tr("Surface of the DEM"),
        [tr("Smooth near the station"), tr("Flat-topped cells")],
    )
    units = [tr("As the file says, else metres"), tr("Metres"), tr("Feet"), tr("US survey feet")]
    form.choice("DEM_UNIT", tr("Unit of the DEM's heights"), units)
    form.choice("FAR_DEM_UNIT", tr("Unit of the far DEM's heights"), units)
    form.choice("ISOSTASY", tr("Isostasy"), [tr("None"), "Pratt-Hayford", "Airy-Heiskanen"])
    label = tr("Compensation depth in metres (empty: Pratt 113700, Airy 30000)")
    form.number("COMPENSATION_DEPTH", label, None, (1000, 400_000))
    form.raster("DENSITY_RASTER", tr("Densities of the rock (kg/m³)"), True)
    form.raster("BEDROCK", tr("Heights of the bedrock, in the DEM's unit"), True)
    label = tr("Density above the bedrock (kg/m³; gravel 1900, water 1000, ice 917)")
    form.number("FILL_DENSITY", label, 1900, (100, 25_000))
    form.switch("SEA", tr("Ground below sea level lies under water"))
    form.switch("NO_SEA", tr("Do not look for the sea in the DEM"))
    form.switch("KEEP_PATCHES", tr("Constant patches behind a cliff are real, not no-data"))


def read_masses(run: Run, floods: bool = False) -> MassModel:
    """The mass model of the parameters that ``declare_masses`` adds.

    With ``floods``, a sea floor that is recognised lies under water even without SEA.
    """
    model = MassModel(
        read_heights(run, "DEM", "DEM_UNIT"),
        run.optional_number("RADIUS"),
        run.number("DENSITY"),
        Surface(run.choice("SURFACE")),
        read_heights(run, "FAR_DEM", "FAR_DEM_UNIT") if run.is_set("FAR_DEM") else None,
        Isostasy(run.choice("ISOSTASY")),
        run.optional_number("COMPENSATION_DEPTH"),
        read_densities(run) if run.is_set("DENSITY_RASTER") else None,
        read_heights(run, "BEDROCK", "DEM_UNIT") if run.is_set("BEDROCK") else None,
        run.number("FILL_DENSITY"),
        run.switch("SEA"),
    )
    return with_sea(run, model, floods)


def warn_of_masses_without_dem(run: Run) -> None:
    """The other rasters of the mass model lie on the DEM's cells, and cannot do without it."""
    for name in ("FAR_DEM", "DENSITY_RASTER", "BEDROCK"):
        if name in run.rasters and not run.is_set("DEM"):
            run.warn(
                tr(
                    "“{label}” is not used without a DEM. If you have only one, give it as the DEM.",
                    label=run.label(name),
                )
            )
