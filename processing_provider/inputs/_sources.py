"""What the deflections in a layer rest on, and how good they say they are."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import DeflectionErrors
from ...geodesy.earth import ARCSECOND, Array, Deflection, ReferenceSystem
from ..framework import Run, tr
from ._tables import Table

TOTAL, TERRAIN_PART, UNKNOWN_SOURCE = "total: ", "terrain part only: ", "unknown: "
"""How the field defl_src begins. It is never translated, so that any QGIS can read it."""

_ASSUMED_CORRELATION_LENGTH = 3000.0


def given_sources(table: Table) -> list[str]:
    """Each row's defl_src. Layers of version 0.1 have none, but their other fields tell."""
    is_terrain = table.find("dem_diff", "xi_curv") and not table.find(
        "ref_datum", "xi_rest", "xi_sd", "xi_change"
    )
    guess = f"{TERRAIN_PART if is_terrain else UNKNOWN_SOURCE}as given in {table.name}"
    texts = table.texts("defl_src") if table.find("defl_src") else [""] * len(table)
    return [text or guess for text in texts]


def warn_of_terrain_part(table: Table, used: Array) -> None:
    """For rows whose deflections are about to be used as total ones."""
    partial = np.array([source.startswith(TERRAIN_PART) for source in given_sources(table)])
    problem = tr(
        "ξ and η hold the terrain part only, but are used as the total, which can differ by 10″ "
        "and more. Run “All in one: total deflections” on the points first."
    )
    table.warn(partial & used, problem)


def given_errors(table: Table) -> DeflectionErrors:
    """The errors in the fields xi_sd, eta_sd and corr_len; NaN where there are none."""
    xi, eta, length = (
        table.numbers(field) if table.find(field) else np.full(len(table), np.nan)
        for field in ("xi_sd", "eta_sd", "corr_len")
    )
    if (negative := (xi < 0) | (eta < 0) | (length < 0)).any():
        raise table.error(negative, tr("xi_sd, eta_sd and corr_len cannot be negative."))
    if (lacking := np.isfinite(np.fmax(xi, eta)) & np.isnan(length)).any():
        problem = tr(
            "No value in “corr_len”, so the errors are taken to be correlated over {length:.0f} m.",
            length=_ASSUMED_CORRELATION_LENGTH,
        )
        table.run.note(table.describe(lacking, problem))
        length = np.where(lacking, _ASSUMED_CORRELATION_LENGTH, length)
    return DeflectionErrors(Deflection(xi * ARCSECOND, eta * ARCSECOND), length)


def datum_facts(crs: ReferenceSystem) -> list[tuple[str, str]]:
    """For a report: deflections and ellipsoidal heights change with these."""
    return [(tr("Geodetic datum"), crs.datum_name), (tr("Ellipsoid"), crs.ellipsoid_name)]


def terrain_source(run: Run, radius: float) -> str:
    """The masses of a run, in the words of defl_src."""
    names = [run.rasters[name].name for name in ("DEM", "FAR_DEM") if run.is_set(name)]
    return f"{' and '.join(names)} within {radius / 1000:g} km"
