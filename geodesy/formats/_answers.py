"""Yes and no, as people write them into a column."""

from __future__ import annotations

from ._numbers import is_blank, plain_number

_YES = {"yes", "y", "true", "t", "on", "ja", "j", "wahr", "oui", "vrai"}
_NO = {"no", "n", "false", "f", "off", "nein", "falsch", "non", "faux"}


def yes_or_no(text: str) -> bool | None:
    """A blank cell is yes, and so is any number but 0. None if the text is neither."""
    word = text.strip().lower()
    if word in _YES | _NO:
        return word in _YES
    if number := plain_number(word):
        return float(number) != 0
    return True if not word or is_blank(word) else None
