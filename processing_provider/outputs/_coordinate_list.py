"""The list of final coordinates that a surveyor hands on."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.earth import Array
from ...geodesy.survey import HeightErrors
from ..framework import TABLE, Form, tr
from ..inputs import Points
from ._columns import Columns, Texts
from ._field_display import DEGREE_DECIMALS, length_unit_name, plan_unit
from ._outputs import NO_GEOMETRY, Outputs

_DECIMALS = 4


def declare_coordinate_list(form: Form) -> None:
    """The optional output COORDINATES."""
    form.optional_output("COORDINATES", tr("Coordinate list"), TABLE)


def coordinate_list_help() -> str:
    """The paragraph of help on COORDINATES."""
    return tr(
        "The coordinate list has the final coordinates and both heights in the layer's own units, "
        "to hand on as CSV, XLSX or ODS. Its field sd_from says what the standard deviations hold."
    )


def write_coordinate_list(
    outputs: Outputs,
    points: Points,
    names: Sequence[str],
    final: Columns,
    errors: Array,
    errors_from: str,
    of_heights: HeightErrors,
    levelled: bool,
) -> None:
    """``final`` has east, north, h_level and h_ellips in the layer's units.

    ``errors`` are metres in the rows east, north and height, and hold what ``errors_from`` says.
    ``of_heights`` hold the geoid's too. The job's own kind is the one that ``levelled`` names.
    """
    if not outputs.wants("COORDINATES"):
        return
    crs, count = points.qgis_crs, len(names)
    unit, height_unit = plan_unit(crs), points.height_unit()
    decimals = DEGREE_DECIMALS if crs.isGeographic() else _DECIMALS
    own, other = ("h_lev_sd", "h_ell_sd") if levelled else ("h_ell_sd", "h_lev_sd")
    with_geoid = "h_lev_sd, h_ell_sd" if of_heights.has_geoid_in_both else other
    parts = errors_from, tr("the geoid in {field}", field=with_geoid)
    sources = [
        "; ".join(compress(parts, known))
        for known in np.isfinite([np.fmax.reduce(errors), of_heights.other]).T
    ]
    by_kind = {own: of_heights.own, other: of_heights.other}
    deviations = {
        "east_sd": errors[0] / unit,
        "north_sd": errors[1] / unit,
        **{name: by_kind[name] / height_unit for name in ("h_lev_sd", "h_ell_sd")},
    }
    system = " ".join(filter(None, [crs.authid(), crs.description()])) or crs.toProj()
    columns: Columns = {
        "id": Texts(names),
        **{name: np.round(final[name], decimals) for name in ("east", "north")},
        **{name: np.round(final[name], _DECIMALS) for name in ("h_level", "h_ellips")},
        **{name: np.round(values, _DECIMALS) for name, values in deviations.items()},
        "sd_from": Texts(sources),
        "unit": Texts(["deg" if crs.isGeographic() else length_unit_name(unit)] * count),
        "h_unit": Texts([length_unit_name(height_unit)] * count),
        "crs": Texts([system if points.has_crs else tr("Local plane")] * count),
    }
    outputs.height_unit = height_unit
    outputs.layer("COORDINATES", columns, [QgsGeometry()] * count, NO_GEOMETRY, crs, None)
