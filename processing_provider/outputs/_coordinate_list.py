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
) -> None:
    """``final`` has east, north, h_level and h_ellips in the layer's units.

    ``errors`` are metres in the rows east, north and height, and hold what ``errors_from`` says.
    ``of_heights`` hold the geoid's too.
    """
    if not outputs.wants("COORDINATES"):
        return
    crs, count = points.qgis_crs, len(names)
    unit, height_unit = plan_unit(crs), points.height_unit()
    decimals = DEGREE_DECIMALS if crs.isGeographic() else _DECIMALS
    ellipsoidal, levelled = of_heights.deviations / height_unit
    with_geoid = np.isfinite(of_heights.deviations) & of_heights.has_geoid[:, None]
    deviations = {
        "east_sd": errors[0] / unit,
        "north_sd": errors[1] / unit,
        "h_lev_sd": levelled,
        "h_ell_sd": ellipsoidal,
    }
    cases = list(zip(*np.vstack([np.isfinite(errors).any(axis=0), with_geoid]).tolist()))
    sources = {case: _source(errors_from, *case) for case in set(cases)}
    system = " ".join(filter(None, [crs.authid(), crs.description()])) or crs.toProj()
    columns: Columns = {
        "id": Texts(names),
        **{name: np.round(final[name], decimals) for name in ("east", "north")},
        **{name: np.round(final[name], _DECIMALS) for name in ("h_level", "h_ellips")},
        **{name: np.round(values, _DECIMALS) for name, values in deviations.items()},
        "sd_from": Texts([sources[case] for case in cases]),
        "unit": Texts(["deg" if crs.isGeographic() else length_unit_name(unit)] * count),
        "h_unit": Texts([length_unit_name(height_unit)] * count),
        "crs": Texts([system if points.has_crs else tr("Local plane")] * count),
    }
    outputs.height_unit = height_unit
    outputs.layer("COORDINATES", columns, [QgsGeometry()] * count, NO_GEOMETRY, crs, None)


def _source(errors_from: str, has_errors: bool, in_ellipsoidal: bool, in_levelled: bool) -> str:
    fields = ", ".join(compress(["h_lev_sd", "h_ell_sd"], [in_levelled, in_ellipsoidal]))
    parts = errors_from, tr("the geoid in {field}", field=fields)
    return "; ".join(compress(parts, [has_errors, fields]))
