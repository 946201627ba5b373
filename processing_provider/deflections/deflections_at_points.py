"""Deflections at points, from a DEM."""

from __future__ import annotations

from ...geodesy.earth import MILLIGAL
from ..framework import POLYGONS, Form, Run, help, tr
from ..inputs import (
    TERRAIN_PART,
    Points,
    Stations,
    declare_ellipsoidal_heights,
    declare_masses,
    handed_on,
    read_masses,
    terrain_at,
    terrain_source,
)
from ..outputs import Algorithm, Outputs, arrow_style, deflection_columns, source_columns
from ._sectors import sector_counts, write_sectors


class DeflectionsAtPoints(Algorithm):
    identifier = "deflectionsatpoints"
    group_identifier = "deflections"

    def displayName(self) -> str:
        return tr("Deflections at points from a DEM")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes how far the terrain pulls the plumb line aside at each station."),
            help.terrain_part(),
            tr(
                "Stations may be in any CRS. Their heights come from the height field, else from "
                "Z, else from the DEM; they may lie underground. Terrain that is missing is "
                "continued from the nearest known heights, so an edge or a void is no cliff."
            ),
            help.signs(),
            tr(
                "Also written: theta (size, arcseconds), theta_az (degrees from true north), radius "
                "(m), coverage (the share of the disc with terrain), dem_diff (station minus DEM, "
                "m) and station_h (its height in the input's kind, m)."
            ),
            help.mass_options(),
            tr(
                "On request: terr_corr, the gravity terrain correction in mGal, and a layer with "
                "each ring's and sector's share. If the outer ring still adds much (xi_ring, "
                "eta_ring), the radius is too small."
            ),
            tr(
                "Accuracy: the sum is good to 0.05″. The DEM and the density limit the result, in "
                "high mountains to about 0.5″."
            ),
        ]

    def declare(self, form: Form) -> None:
        form.layer("INPUT", tr("Stations"))
        form.heights()
        declare_ellipsoidal_heights(form.advanced)
        declare_masses(form)
        form.advanced.switch("TERRAIN_CORRECTION", tr("Add the gravity terrain correction"))
        form.advanced.number("RING_COUNT", tr("Rings of the sector layer"), 8, (1, 16), whole=True)
        form.advanced.number("SECTOR_COUNT", tr("Sectors per ring"), 8, (4, 36), whole=True)
        form.output("OUTPUT", tr("Deflections"))
        form.optional_output("SECTORS", tr("Shares by ring and sector"), POLYGONS, by_default=False)

    def compute(self, run: Run, outputs: Outputs) -> None:
        points = Points(run, "INPUT")
        model = read_masses(run)
        stations = Stations.read(points, model, run.text("HEIGHT_FIELD"))
        with_gravity = run.switch("TERRAIN_CORRECTION")
        counts = sector_counts(points) if outputs.wants("SECTORS") else None
        (result,) = terrain_at(
            model,
            [stations],
            run.progress(),
            terrain_correction=with_gravity,
            rings_and_sectors=counts,
        )
        run.note(tr("Terrain part of the deflection, within {radius:.0f} m.", radius=result.radius))
        columns = deflection_columns(result.deflection) | {
            **source_columns(TERRAIN_PART + terrain_source(run, result.radius), result.deflection),
            **stations.disc_columns(result),
            "dem_diff": result.height - result.ground,
            **handed_on(points, result.height, stations.excess),
        }
        if with_gravity:
            columns["terr_corr"] = result.terrain_correction / MILLIGAL
        style = arrow_style(tr("Deflection, terrain part"), result.deflection, points.name_field)
        outputs.extend("OUTPUT", points, columns, style)
        if counts:
            write_sectors(outputs, points, result)
