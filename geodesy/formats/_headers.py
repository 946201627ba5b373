"""What the headers of tables mean, in English, German and French."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from ..survey import ANGLE_ERRORS, ANGLES, LENGTHS, TEXTS
from ._angles import unit_named
from ._numbers import plain_number
from ._stated_units import metres_per, radians_per

POINT_TEXTS = ("id", "description", "fixed", "datum", "h_type", "origin")
POINT_NUMBERS = ("east", "north", "height", "xi", "eta", "x", "y")
SWITCHES = ("use", "plumb")
ALL_TEXTS = (*TEXTS, *POINT_TEXTS, *SWITCHES, "unit")

# Without accents, blanks and punctuation. Of two columns for the id, the earlier spelling wins.
_OTHER_NAMES = {
    "station": "from stn standpoint standpunkt stand von de fromstation frompoint occupied",
    "target": "to foresight zielpunkt ziel nach vers cible pointvise vise tostation topoint",
    "backsight": "anschluss anschlusspunkt",
    "direction": "hz dir richtung horizontalrichtung lecturehorizontale lecturehz",
    "angle": "winkel brechungswinkel",
    "azimuth": "az azimut bearing richtungswinkel gisement",
    "zenith": "v vz za zenithangle zenit zenitwinkel zenitdistanz anglezenithal",
    "slope_dist": "slopedistance schragdistanz schraegdistanz schragstrecke schraegstrecke "
    "distanceinclinee distanceoblique",
    "horiz_dist": "hd horizontaldistance horizontaldistanz horizontalstrecke distancehorizontale",
    "height_dif": "dh heightdifference hohenunterschied hoehenunterschied hohendifferenz "
    "hoehendifferenz denivelee denivele",
    "inst_h": "hi ih instrumentheight instrumentenhohe instrumentenhoehe hauteurinstrument",
    "target_h": "ht th hr targetheight rodheight zielhohe zielhoehe reflektorhohe reflektorhoehe "
    "hauteurprisme hauteurreflecteur",
    "id": "point pointid pointname pointnumber pointno pointnr ptid ptname ptno ptnum pt pnt "
    "punkt punktnummer punktnr punktname punktid pktnr pkt pnr pn matricule numerodepoint "
    "numerodupoint numeropoint nopoint nodepoint nodupoint nomdupoint name nom nummer numero "
    "number num nr no p",
    "east": "easting eastings e ost osten ostwert rechts rechtswert rw r est",
    "north": "northing northings n nord norden nordwert hoch hochwert hw",
    "height": "elevation elev orthometricheight orthoheight hohe hoehe altitude alt hauteur "
    "kote cote reducedlevel rl level el z h",
    "description": "desc descr code pointcode featurecode rawdescription fulldescription "
    "beschreibung punktcode punktart bemerkung remark remarks comment note notes remarque "
    "commentaire d",
}
_SPELLINGS = {
    name.replace("_", ""): name
    for name in (*ALL_TEXTS, *ANGLES, *LENGTHS, *ANGLE_ERRORS, *POINT_NUMBERS)
} | {other: name for name, others in _OTHER_NAMES.items() for other in others.split()}
_RANKS = {spelling: rank for rank, spelling in enumerate(_SPELLINGS)}
_BRACKET = re.compile(r"([^(\[]+)[(\[]([^)\]]*)[)\]]\W*")
_SUFFIX = re.compile(r"(?i)(.+?)(?: in | en |[ _/]+)((?:us[ _]?(?:survey[ _])?)?[^ _/]+)")
_LONGEST_HEADER = 60


@dataclass(frozen=True)
class Heading:
    """``name`` is None for one that is not read. ``unit`` is what the header says after the name."""

    header: str
    name: str | None = None
    spelling: str = ""
    unit: str = ""

    @property
    def rank(self) -> int:
        """Lowest for the column's own name."""
        return _RANKS[self.spelling]


def column_meaning(header: str) -> str | None:
    """The column of the points or the observation table that a header means, such as "height".

    X and Y mean none, because countries differ on which is east.
    """
    name = column_of(header).name
    return None if name in ("x", "y") else name


@lru_cache(maxsize=1024)
def column_of(header: str) -> Heading:
    if len(header) > _LONGEST_HEADER:
        return Heading(header)
    for text in _readings(header.strip(" \t\"'")):
        splits = [(text, "")]
        if match := _BRACKET.fullmatch(text):
            splits.append((match[1], match[2].strip()))
        elif (match := _SUFFIX.fullmatch(text)) and is_unit(match[2]):
            splits.append((match[1], match[2]))
        for words, unit in splits:
            spelling = _spelling(words)
            if spelling in ("x", "y") and column_meaning(unit) in ("east", "north"):
                spelling, unit = _spelling(unit), ""
            if spelling in _SPELLINGS:
                is_axis = unit.lower() in ("x", "y", "z")
                return Heading(header, _SPELLINGS[spelling], spelling, "" if is_axis else unit)
    return Heading(header)


def is_unit(text: str) -> bool:
    return bool(metres_per(text) or radians_per(text) or unit_named(text))


def _readings(text: str) -> list[str]:
    """The text, and what it would be if its file came from DOS or an old Mac."""
    readings = [text]
    for code_page in () if text.isascii() else ("cp850", "mac_roman"):
        with suppress(UnicodeError):
            readings.append(text.encode("cp1252").decode(code_page))
    return readings


def _spelling(words: str) -> str:
    plain = unicodedata.normalize("NFKD", words.casefold().replace("n°", "no"))
    letters = re.sub(r"[\s_.\-\"'#\ufeff\u200b\u0300-\u036f]", "", plain)
    letters = re.sub(
        r"^(coordonnee|coord)(?=.$)|(coordinate|koordinate|coord|wert)$", _bare, letters
    )
    return re.sub(r"^[xy](?=east|north)|(?<=east|ting|orth|hing)[xy]$", "", letters)


def _bare(match: re.Match[str]) -> str:
    """Drops the word “coordinate”, unless the whole is a word of its own."""
    return match[0] if match.string in _SPELLINGS else ""


def columns_of(cells: Sequence[str]) -> list[Heading]:
    """The columns of a header row, where a short name takes its meaning from the others."""
    columns = [column_of(cell) for cell in cells]
    names = {column.name for column in columns}
    changes: dict[str, str] = {}
    if "target" not in names:
        if "id" not in names and names & {"east", "x"}:
            changes = {"station": "id", "stn": "id"}
        changes["ht"] = "height"
        if "north" not in names and any(column.spelling == "r" for column in columns):
            changes["h"] = "north"  # Rechtswert, Hochwert
        if names >= {"x", "y"} and not names & {"id", "east"}:
            changes["n"] = "id"
    return [
        Heading(old.header, changes.get(old.spelling, old.name), old.spelling, old.unit)
        for old in columns
    ]


def header_score(cells: Sequence[str]) -> int:
    """How many columns a header row names; 0 for any other row."""
    numbers = sum(plain_number(cell) is not None for cell in cells)
    if numbers > len(cells) - 2:
        return 0
    names = [column.name for column in columns_of(cells) if column.name]
    pairs = ({"station", "target"}, {"east", "north"}, {"x", "y"}, {"id", "height"})
    is_header = any(pair <= set(names) for pair in pairs) and numbers <= len(names) - 2
    return len(names) if is_header else 0
