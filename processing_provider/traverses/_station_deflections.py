"""The heights and deflections of a traverse's stations: as given, or else from the DEM."""

from __future__ import annotations

import numpy as np

from ...geodesy.deflections import DeflectionErrors
from ...geodesy.earth import ARCSECOND, Array, Deflection, InputError, Progress
from ..framework import listing, tr
from ..inputs import (
    STATION_HEIGHT,
    TERRAIN_PART,
    UNKNOWN_SOURCE,
    HeightKinds,
    Points,
    Totals,
    datum_facts,
    given_errors,
    given_sources,
    hands_on_ellipsoidal,
    read_masses,
)
from ..outputs import Columns, Texts, deflection_columns, error_columns


class StationDeflections:
    """``fetched`` marks the stations that had no deflection and got the total one.

    ``height`` is of the kind that ``ellipsoidal`` says; ``is_earth_centred`` is as in HeightKinds.
    """

    def __init__(self, points: Points, progress: Progress) -> None:
        run, has_dem = points.run, points.run.is_set("DEM")
        field = run.text("HEIGHT_FIELD")
        has_heights = field or points.has_z or points.find(STATION_HEIGHT)
        on_dem = has_dem and not has_heights
        self.height = np.full(len(points), np.nan) if on_dem else points.required_heights(field)
        self.ellipsoidal = run.switch("ELLIPSOIDAL_HEIGHTS")
        if not self.ellipsoidal and hands_on_ellipsoidal(points) and self._is_handed_on(points):
            self.ellipsoidal = True
            run.note(tr("The layer says that its heights in “station_h” are ellipsoidal."))
        kinds = HeightKinds(points, self.height, read_masses(run) if has_dem else None)
        self._excess = kinds.excess(self.ellipsoidal)
        self.is_earth_centred = kinds.is_earth_centred
        self.deflection, self.errors, self.sources = _given(points, has_dem)
        given = np.isfinite(self.deflection.size)
        self.fetched = np.zeros(len(points), bool)
        self.facts: list[tuple[str, str]] = []
        """For the report: what the deflections rest on."""

        wanted = points.located & (on_dem | (~given & np.isfinite(self.height)))
        if has_dem and wanted.any():
            self._fetch(points, wanted, on_dem, progress)
        elif has_dem:
            run.note(tr("Every station has its ξ and η, so the DEM is not used for them."))
        if given.any():
            sources = listing(list(dict.fromkeys(self.sources[given])))
            facts = [(tr("Given deflections"), sources), *_stated_error(self.errors[given])]
            facts += [] if self.facts else datum_facts(points.crs)
            for label, text in facts:
                run.note(f"{label}: {text}")
            self.facts = facts + self.facts

    def _is_handed_on(self, points: Points) -> bool:
        """Whether the heights in use are those that an earlier algorithm wrote into station_h."""
        return not (np.abs(self.height - points.numbers(STATION_HEIGHT)) > 1).any()

    def _fetch(self, points: Points, wanted: Array, on_dem: bool, progress: Progress) -> None:
        totals = Totals(points.run)
        total = totals.at(points, None if on_dem else self.above_sea, progress, wanted)
        if on_dem:
            self.height = total.height + self._excess
            points.run.warn(
                tr(
                    "The stations stand on the DEM, so h_corr is only as good as its heights. "
                    "If they have their own, choose the height field."
                )
            )
        self.fetched = np.isnan(self.deflection.size) & np.isfinite(total.deflection.size)
        halved = np.isfinite(np.fmax(self.deflection.xi, self.deflection.eta))
        points.warn(self.fetched & halved, tr("Only one of ξ and η is given; both are computed."))

        def merged(new: Deflection, old: Deflection) -> Deflection:
            return Deflection(*np.where(self.fetched, [new.xi, new.eta], [old.xi, old.eta]))

        self.deflection = merged(total.deflection, self.deflection)
        self.errors = DeflectionErrors(
            merged(total.errors.deviation, self.errors.deviation),
            np.where(self.fetched, total.errors.correlation_length, self.errors.correlation_length),
        )
        self.sources = np.where(self.fetched, totals.source, self.sources)
        self.facts = totals.facts if self.fetched.any() else []

    @property
    def above_sea(self) -> Array:
        return self.height - self._excess

    @property
    def has_error(self) -> Array:
        return np.isfinite(self.errors.deviation.size)

    @property
    def holds_terrain_part(self) -> bool:
        return any(source.startswith(TERRAIN_PART) for source in self.sources)

    @property
    def columns(self) -> Columns:
        sources: Columns = {"defl_src": Texts(self.sources)}
        return deflection_columns(self.deflection) | error_columns(self.errors) | sources


def _given(points: Points, has_dem: bool) -> tuple[Deflection, DeflectionErrors, Array]:
    """The layer's own deflections, with their errors and sources."""
    xi, eta = points.run.text("XI_FIELD"), points.run.text("ETA_FIELD")
    errors = DeflectionErrors(Deflection.unknown(len(points)), np.full(len(points), np.nan))
    if (xi, eta) == ("xi", "eta") and not points.find(xi, eta):
        if has_dem:
            return Deflection.unknown(len(points)), errors, np.full(len(points), "")
        raise InputError(
            "Layer “{layer}” has no field “xi”. Choose a DEM to have the deflections computed, or "
            "the fields that hold them. Its fields are: {fields}.",
            layer=points.name,
            fields=", ".join(points.fields.names()),
        )
    deflection = points.deflection(xi, eta)
    # The layer's errors and sources describe its field xi, if it has one, and no other.
    if points.find("xi") in (None, points.find(xi)):
        errors, sources = given_errors(points), given_sources(points)
    else:
        kind = TERRAIN_PART if points.find(xi) == points.find("xi_terr") else UNKNOWN_SOURCE
        sources = [f"{kind}the fields {xi} and {eta} of {points.name}"] * len(points)
    return deflection, errors, np.where(np.isfinite(deflection.size), sources, "")


def _stated_error(errors: DeflectionErrors) -> list[tuple[str, str]]:
    deviations = np.append(errors.deviation.xi, errors.deviation.eta) / ARCSECOND
    if np.isnan(deviations).all():
        return [(tr("Their error"), tr("Not known"))]
    stated = tr(
        "±{least:.2f}″ to ±{most:.2f}″, correlated over {length:.1f} km",
        least=np.nanmin(deviations),
        most=np.nanmax(deviations),
        length=np.nanmedian(errors.correlation_length) / 1000,
    )
    return [(tr("Their error"), stated)]
