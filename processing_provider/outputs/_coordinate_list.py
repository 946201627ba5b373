"""The list of final coordinates that a surveyor hands on."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.earth import Array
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
    levelled: bool,
) -> None:
    """``final`` has east, north, h_level and h_ellips in the layer's units.

    ``errors`` are metres in the rows east, north, height and converted height. The height is of
    the kind that ``levelled`` names, and the converted one holds the geoid's error too.
    """
    if not outputs.wants("COORDINATES"):
        return
    crs, count = points.qgis_crs, len(names)
    unit, height_unit = plan_unit(crs), points.height_unit()
    decimals = DEGREE_DECIMALS if crs.isGeographic() else _DECIMALS
    of_height, of_converted = errors[2:] / height_unit
    converted = "h_ell_sd" if levelled else "h_lev_sd"
    sources = [
        "; ".join(compress([errors_from, tr("the geoid in {field}", field=converted)], known))
        for known in np.isfinite([np.fmax.reduce(errors[:3]), of_converted]).T
    ]
    deviations = {
        "east_sd": errors[0] / unit,
        "north_sd": errors[1] / unit,
        "h_lev_sd": of_height if levelled else of_converted,
        "h_ell_sd": of_converted if levelled else of_height,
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
