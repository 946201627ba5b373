"""Static gravity field models in ICGEM's .gfc format, plain, zipped or gzipped."""

from __future__ import annotations

import gzip
import io
import math
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import IO, Any

import numpy as np

from ..deflections import GravityModel
from ..earth import InputError, Progress, no_progress

HIGHEST_DEGREE = 2700
LARGEST_FILE = 2 * 2**30
_TIME_VARIABLE_KEYS = ("gfct", "trnd", "dot", "acos", "asin")
_LONGEST_LINE = 10_000
_EGM2008_LAST = (2190, 2159)  # its orders end before its degrees


def read_gravity_model(
    path: Path, degree: int | None = None, progress: Progress = no_progress
) -> GravityModel:
    """The model up to a degree, or all of it."""
    try:
        with ExitStack() as files:
            lines = _lines(_open(path, files), path.name)
            header = _header(lines, path.name)
            return _model(header, lines, path.name, degree, progress)
    except (OSError, EOFError, zipfile.BadZipFile, zlib.error, RuntimeError) as error:
        raise InputError(
            "“{file}” cannot be read: {reason}", file=path.name, reason=error
        ) from None


def _open(path: Path, files: ExitStack) -> IO[str]:
    if path.stat().st_size > LARGEST_FILE:
        raise _too_large(path.name)
    stream: Any = files.enter_context(path.open("rb"))
    signature = stream.peek(2)[:2]
    if signature == b"PK":
        archive = files.enter_context(zipfile.ZipFile(stream))
        names = [name for name in archive.namelist() if name.lower().endswith(".gfc")]
        names = [name for name in names if not name.startswith("__MACOSX")]
        if len(names) != 1:
            raise InputError("“{file}” must hold exactly one .gfc file.", file=path.name)
        stream = files.enter_context(archive.open(names[0]))
    elif signature == b"\x1f\x8b":
        stream = files.enter_context(gzip.GzipFile(fileobj=stream))
    encoding = "utf-16" if stream.peek(2)[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    return files.enter_context(io.TextIOWrapper(stream, encoding, errors="replace"))


def _lines(text: IO[str], name: str) -> Iterator[tuple[int, list[str]]]:
    """Numbered lines as words, without the empty ones."""
    size = 0
    for number, line in enumerate(iter(lambda: text.readline(_LONGEST_LINE), ""), 1):
        size += len(line)
        if size > LARGEST_FILE:  # once unpacked
            raise _too_large(name)
        if words := line.split():
            yield number, words


def _too_large(name: str) -> InputError:
    return InputError("“{file}” is larger than {limit} MB.", file=name, limit=LARGEST_FILE >> 20)


def _header(lines: Iterator[tuple[int, list[str]]], name: str) -> dict[str, str]:
    header: dict[str, str] = {}
    for number, (key, *rest) in lines:
        if key.lower().startswith("end_of_head"):
            return header
        if number > _LONGEST_LINE:
            break
        header[key.lower().removeprefix("earth_")] = rest[0] if rest else ""
    raise InputError("“{file}” is no ICGEM .gfc file: it has no line “end_of_head”.", file=name)


def _number(word: str) -> float:
    return float(word.replace("D", "e").replace("d", "e"))


def _model(
    header: dict[str, str],
    lines: Iterator[tuple[int, list[str]]],
    name: str,
    degree: int | None,
    progress: Progress,
) -> GravityModel:
    try:
        constant, radius = _number(header["gravity_constant"]), _number(header["radius"])
        promised = int(header["max_degree"])
    except (KeyError, ValueError):
        constant = radius = promised = 0
    is_potential = header.get("product_type", "gravity_field").lower() == "gravity_field"
    if not (
        3.9e14 < constant < 4.1e14 and 6.3e6 < radius < 6.4e6 and promised > 1 and is_potential
    ):
        raise InputError(
            "“{file}” is no gravity field of the Earth: its header needs earth_gravity_constant, "
            "radius and max_degree.",
            file=name,
        )
    if header.get("norm", "fully_normalized").lower() != "fully_normalized":
        raise InputError("The coefficients in “{file}” must be fully normalised.", file=name)
    degree = promised if degree is None else degree
    if degree > min(promised, HIGHEST_DEGREE):
        raise InputError(
            "“{file}” can be used up to degree {highest}, not {degree}. Set a lower degree.",
            file=name,
            highest=min(promised, HIGHEST_DEGREE),
            degree=degree,
        )

    cosines, sines = coefficients = np.full((2, degree + 1, degree + 1), np.nan)
    highest, last, count, columns = 0, (0, 0), 0, 0
    for count, (number, words) in enumerate(lines, 1):
        if count % 20_000 == 0:
            progress(min(2 * count / (promised + 2) ** 2, 1))
        last, cosine, sine = _coefficient(words, number, name, promised)
        highest = max(highest, last[0])
        columns, earlier_columns = len(words), columns
        if last[0] <= degree:
            cosines[last], sines[last] = cosine, sine
    cut_in_line = count > 1 and columns < earlier_columns and last[1] > 0
    if highest < promised or cut_in_line or _stops_early(last, count, promised):
        raise InputError(
            "“{file}” is truncated: it ends at degree {degree}, order {order}, but its header "
            "promises degree {promised}. Download it again.",
            file=name,
            degree=last[0],
            order=last[1],
            promised=promised,
        )
    absent = int(np.tril(np.isnan(cosines))[2:, : _EGM2008_LAST[1] + 1].sum())
    cosines[0, 0] = np.nan_to_num(cosines[0, 0], nan=1.0)
    np.nan_to_num(coefficients, copy=False)
    return GravityModel(header.get("modelname", name), constant, radius, coefficients, absent)


def _coefficient(
    words: list[str], number: int, name: str, promised: int
) -> tuple[tuple[int, int], float, float]:
    key = words[0].lower()
    if key in _TIME_VARIABLE_KEYS:
        raise InputError(
            "“{file}” is a time-variable model (“{key}” in line {line}). Use a static one.",
            file=name,
            key=key,
            line=number,
        )
    try:
        degree, order, cosine = int(words[1]), int(words[2]), _number(words[3])
        sine = _number(words[4]) if order else 0.0
        # Beyond degree 0 a larger value is a number that has lost its exponent.
        if (
            key == "gfc"
            and 0 <= order <= degree <= promised
            and math.hypot(cosine, sine) < (0.01 if degree else 1.1)
        ):
            return (degree, order), cosine, sine
    except (IndexError, ValueError):
        pass
    raise InputError(
        "“{file}” is damaged or truncated: line {line} is no coefficient.", file=name, line=number
    )


def _stops_early(last: tuple[int, int], count: int, promised: int) -> bool:
    """Whether the lines run without a gap, by degree or by order, to one that is not the last."""
    degree, order = last
    by_degree = degree * (degree + 1) // 2 + order + 1
    by_order = order * (promised + 1) - order * (order - 1) // 2 + degree - order + 1
    gapless = any(
        0 <= place - count <= 3 for place in (by_degree, by_order)
    )  # degrees 0, 1 may lack
    return gapless and count > 3 and last not in ((promised, promised), _EGM2008_LAST)
