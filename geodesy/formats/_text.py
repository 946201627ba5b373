"""The one place where a field book's bytes become text."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from ..earth import InputError

LARGEST_FIELD_BOOK = 100 * 2**20
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def check_size(path: Path) -> None:
    """Refuse a file that cannot be reached, or is too large for a field book."""
    try:
        size = path.stat().st_size
    except OSError as error:
        raise InputError(
            "“{file}” cannot be read: {reason}", file=path.name, reason=error.strerror
        ) from None
    if size > LARGEST_FIELD_BOOK:
        raise InputError(
            "“{file}” is larger than {limit} MB.", file=path.name, limit=LARGEST_FIELD_BOOK >> 20
        )


def decode(data: bytes, encoding: str = "") -> tuple[str, bool]:
    """The text with plain line ends, and whether its code page had to be guessed."""
    declared = re.match(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)", data)
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    if not marked and data[:200].count(0) > len(data[:200]) // 4:
        marked = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    candidates = [marked or encoding] if marked or encoding else ["utf-8", "cp1252", "latin-1"]
    if declared and not encoding and not declared[1].lower().startswith(b"utf"):
        candidates.insert(1, declared[1].decode())
    for name in candidates:
        try:
            text = data.decode(name)
        except (UnicodeError, LookupError):
            continue
        guessed = len(candidates) > 1 and name in candidates[-2:] and name not in candidates[:-2]
        text = re.sub(r"\r+\n|\r", "\n", text) if "\r" in text else text
        return text.lstrip("\ufeff").rstrip("\x1a\0"), guessed
    raise InputError("The file is no text in the encoding “{encoding}”.", encoding=candidates[0])
