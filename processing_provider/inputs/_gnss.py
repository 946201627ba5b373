"""What ties GNSS heights to levelled ones: the geoid's parameters, the frame, and benchmarks."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterCrs

from ...geodesy.deflections import check_control_count
from ...geodesy.earth import ReferenceSystem
from ..framework import Form, Run, tr
from ._crs import crs_parameter, reference_system
from ._places import Places
from ._points import Points


def declare_geoid_kind(form: Form) -> None:
    """Add GEOID_KIND."""
    kinds = [tr("Geoid (orthometric heights)"), tr("Quasigeoid (normal heights)")]
    form.advanced.choice("GEOID_KIND", tr("Levelled heights count from the"), kinds)


def declare_geoid_frame(form: Form) -> None:
    """Add GEOID_CRS."""
    label = tr("CRS that the geoid heights refer to (empty: find it out)")
    form.advanced.add(QgsProcessingParameterCrs("GEOID_CRS", label, optional=True))


def declare_geoid(form: Form) -> None:
    """Add GEOID, GEOID_KIND, GEOID_CRS and GNSS_CRS."""
    form.advanced.raster("GEOID", tr("National geoid (empty: the built-in model)"), True)
    declare_geoid_kind(form)
    declare_geoid_frame(form)
    label = tr("CRS of GNSS heights and baselines (empty: the layer's datum)")
    form.advanced.add(QgsProcessingParameterCrs("GNSS_CRS", label, optional=True))


def gnss_frame(run: Run, places: Places) -> ReferenceSystem:
    """The system whose ellipsoid the ellipsoidal heights of some places count from."""
    if run.is_set("GNSS_CRS"):
        crs = crs_parameter(run, "GNSS_CRS")
        return reference_system(crs, run.label("GNSS_CRS"), run)
    if not places.crs.is_earth_centred:
        run.warn(
            tr(
                "Ellipsoidal heights are taken to count from the ellipsoid of “{datum}”. Those from "
                "GNSS count from another, which lies tens of metres off and is tilted: for them, "
                "set “{label}” (GNSS_CRS).",
                datum=places.crs.datum_name,
                label=run.label("GNSS_CRS"),
            )
        )
    return places.crs


class Benchmarks(Points):
    """The layer BENCHMARKS: points with both an ellipsoidal and a levelled height, in metres."""

    def __init__(self, run: Run) -> None:
        super().__init__(run, "BENCHMARKS")
        check_control_count(len(self))
        ellipsoidal, self.levelled = (
            self.numbers(field) * self.height_unit() for field in ("h_ellips", "h_level")
        )
        self.geoid = ellipsoidal - self.levelled
        problem = tr("No value in “h_ellips” or “h_level”.")
        self.located = self.set_aside(np.isnan(self.geoid), self.located, problem)
        self.frame = gnss_frame(run, self)
        self.deviation = np.full(len(self), np.nan)
        if self.find("h_sd"):
            self.deviation = np.abs(self.numbers("h_sd")) * self.height_unit()
