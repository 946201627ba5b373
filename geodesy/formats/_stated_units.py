"""The units that files state, in their many spellings. Each function gives None for a stranger."""

from __future__ import annotations

import math
import re
import unicodedata

from ..earth import ARCSECOND, FOOT, GON, US_SURVEY_FOOT

_METRE = r"met(er|re)s?"
_FOOT = r"(ft|foot|feet)"
_LENGTHS = {
    rf"m|{_METRE}|masl|mamsl|mum|mslm|msnm|mnn|mnhn|mnap|maod|mahd": 1.0,
    rf"dm|deci{_METRE}": 0.1,
    rf"cm|centi{_METRE}": 0.01,
    rf"mm|milli{_METRE}": 0.001,
    rf"km|kilo{_METRE}": 1000.0,
    rf"(us|ussurvey|survey){_FOOT}|{_FOOT}(us|ussurvey|survey)|sft": US_SURVEY_FOOT,
    rf"(international|intl?)?{_FOOT}(international|intl?)?|ift": FOOT,
    r"fathoms?|fath": 6 * FOOT,
}
_REFERENCE = r"\b(above|below|over|relative|a?msl|asl|navd|ngvd|egm|wgs).*"
_SECOND = r"(arcsec(ond)?s?|sec(ond)?s?(ofarc)?|as)"
_ANGLES = {
    _SECOND: ARCSECOND,
    rf"mas|milli{_SECOND}": ARCSECOND / 1000,
    r"arcmin(ute)?s?": 60 * ARCSECOND,
    r"cc|centesimalseconds?": GON / 10_000,
    r"(m|milli)gons?": GON / 1000,
    r"gons?|grads?": GON,
    r"(μ|u|micro)rad(ian)?s?": 1e-6,
    r"(m|milli)rad(ian)?s?": 1e-3,
    r"rad(ian)?s?": 1.0,
    r"deg(ree)?s?": math.pi / 180,
}
_DENSITIES = {
    rf"(kg|kilograms?)(per)?(m3|cubic{_METRE})": 1.0,
    rf"(g|gr|gm|grams?)(per)?(cm3|cc|ccm|ml|cubiccenti{_METRE})": 1000.0,
    rf"(t|tonnes?|mg)(per)?(m3|cubic{_METRE})|kg(per)?(dm3|l)": 1000.0,
}


def names_no_unit(text: str) -> bool:
    """Whether the text is what programs write where they know of no unit."""
    placeholders = r"|1|none|na|unknown|undefined|unspecified|unitless|values?|elevation|height"
    return re.fullmatch(placeholders, _letters(text)) is not None


def metres_per(text: str) -> float | None:
    """Metres in a unit of length, which may go on to say what it counts from."""
    return _look_up(re.sub(_REFERENCE, "", text.lower().replace("_", " ")), _LENGTHS)


def radians_per(text: str) -> float | None:
    """Radians in a unit of angle."""
    return _look_up(text, _ANGLES)


def kilograms_per_cubic_metre(text: str) -> float | None:
    """The size of a unit of density."""
    return _look_up(text, _DENSITIES)


def _look_up(text: str, sizes: dict[str, float]) -> float | None:
    letters = _letters(text)
    return next((size for name, size in sizes.items() if re.fullmatch(name, letters)), None)


def _letters(text: str) -> str:
    plain = unicodedata.normalize("NFKC", re.sub("[\"″]|''", "arcsec", text).replace("°", "deg"))
    return re.sub(r"[\W_]", "", plain.lower().replace("ü", "u"))
