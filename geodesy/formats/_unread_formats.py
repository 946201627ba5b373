"""Formats that are told by their content, so that they are refused by name."""

from __future__ import annotations

import re

from ..earth import InputError
from ._xml import root_tag

_XML_ROOTS = {"landxml": "LandXML", "gpx": "GPX", "kml": "KML", "dnaxmlformat": "DynaML"}
_SIGNATURES = {
    "Topcon GTS-7": r"^(GTS-7\d* +v|UNITS +[MF],[DG] *$)|^STN +[^,\n]+,.*\n(.*\n){0,3}(BKB|BS) +[^,\s]+,",
    "Topcon GTS-6": r"\A_'[^_\n]+_\(",
    "STAR*NET": (
        r"^\.(UNITS|ORDER|2D|3D|DELTA|SCALE|INCLUDE|REDUCED|SEPARATOR)\b"
        r"|^(M|A|SS) +\w+-\w+-\w+ +\d|^(D|DV|V|L|B) +\w+-\w+ +[-\dNS]"
        r"|^C +\S+( +-?[\d.]+){2,3} +[!*]|^(DB|TB) +\S+ *\n(DN|DM|T) "
    ),
    "Leica IDEX": r"\AHEADER\s+VERSION\b",
    "Geodimeter": r"\A(\d{1,2}=.*\n){4}",
    "Trimble DC": r"\A00NMSC V",
    "RINEX": r"\A.{60}RINEX VERSION",
    "NMEA": r"^\$G[PN](GGA|RMC),",
    "DXF": r"\A *0\n *SECTION\n",
    "PDF": r"\A%PDF-",
}
_HEAD = 20_000


def refuse_unread_format(text: str) -> None:
    """Raise if the text is of a format that is known and not read."""
    head, root = text.lstrip("\n")[:_HEAD], root_tag(text)
    names = (name for name, mark in _SIGNATURES.items() if re.search(mark, head, re.MULTILINE))
    if name := _XML_ROOTS.get(root.lower(), f"XML <{root}>") if root else next(names, ""):
        raise InputError(
            "The file is {format}, which is not read. Export it as GSI, RW5, JobXML or a table.",
            format=name,
        )
