"""Gravity field models in ICGEM's .gfc format, plain, zipped or gzipped."""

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
from ._icgem_epochs import TIME_VARIABLE_KEYS, TimeVariableTerms
from ._icgem_header import read_header

HIGHEST_DEGREE = 2700
LARGEST_FILE = 2 * 2**30
_LONGEST_LINE = 10_000
_UNNORMALISED_C20 = -1.0826e-3
_EGM2008_LAST = (2190, 2159)  # its orders end before its degrees


def read_gravity_model(
    path: Path, degree: int | None = None, progress: Progress = no_progress
) -> GravityModel:
    """The model up to a degree, or all of it."""
    try:
        with ExitStack() as files:
            lines = _lines(_open(path, files), path.name)
            header = read_header(lines, path.name)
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


def _not_normalised(name: str) -> InputError:
    return InputError("The coefficients in “{file}” must be fully normalised.", file=name)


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
        raise _not_normalised(name)
    degree = promised if degree is None else degree
    if degree > min(promised, HIGHEST_DEGREE):
        raise InputError(
            "“{file}” can be used up to degree {highest}, not {degree}. Set a lower degree.",
            file=name,
            highest=min(promised, HIGHEST_DEGREE),
            degree=degree,
        )

    cosines, sines = coefficients = np.full((2, degree + 1, degree + 1), np.nan)
    terms = TimeVariableTerms()
    highest, last, count, cut_in_line = 0, (0, 0), 0, False
    columns: dict[str, int] = {}
    for number, words in lines:
        if number % 20_000 == 0:
            progress(min(2 * count / (promised + 2) ** 2, 1))
        key = words[0].lower()
        try:
            place, pair = _coefficient(words, promised)
            if key in TIME_VARIABLE_KEYS:
                terms.add(place, pair, words)
            elif key != "gfc":
                raise ValueError(key)
            elif place[0] <= degree:
                cosines[place], sines[place] = pair
        except (IndexError, ValueError):
            raise InputError(
                "“{file}” is damaged or truncated: line {line} is no coefficient.",
                file=name,
                line=number,
            ) from None
        cut_in_line = len(words) < columns.get(key, 0) and place[1] > 0
        columns[key] = len(words)
        if key == "gfc" or (key == "gfct" and len(terms.bases[place]) == 1):
            highest, last, count = max(highest, place[0]), place, count + 1
    if highest < promised or cut_in_line or _stops_early(last, count, promised):
        raise InputError(
            "“{file}” is truncated: it ends at degree {degree}, order {order}, but its header "
            "promises degree {promised}. Download it again.",
            file=name,
            degree=last[0],
            order=last[1],
            promised=promised,
        )
    epochs = terms.apply(coefficients)
    if degree >= 2 and math.isclose(cosines[2, 0], _UNNORMALISED_C20, rel_tol=1e-3):
        raise _not_normalised(name)
    absent = int(np.tril(np.isnan(cosines))[2:, : _EGM2008_LAST[1] + 1].sum())
    cosines[0, 0] = np.nan_to_num(cosines[0, 0], nan=1.0)
    np.nan_to_num(coefficients, copy=False)
    name = header.get("modelname", name)
    return GravityModel(
        name, constant, radius, coefficients, absent, epochs=epochs, is_cut=degree < promised
    )


def _coefficient(words: list[str], promised: int) -> tuple[tuple[int, int], tuple[float, float]]:
    """Degree and order, C and S. Raises IndexError or ValueError for a line that holds none."""
    degree, order, cosine = int(words[1]), int(words[2]), _number(words[3])
    sine = _number(words[4]) if order else 0.0
    # Beyond degree 0 a larger value is a number that has lost its exponent.
    if not (
        0 <= order <= degree <= promised and math.hypot(cosine, sine) < (0.01 if degree else 1.1)
    ):
        raise ValueError(words)
    return (degree, order), (cosine, sine)


def _stops_early(last: tuple[int, int], count: int, promised: int) -> bool:
    """Whether the lines run without a gap, by degree or by order, to one that is not the last."""
    degree, order = last
    by_degree = degree * (degree + 1) // 2 + order + 1
    by_order = order * (promised + 1) - order * (order - 1) // 2 + degree - order + 1
    gapless = any(
        0 <= place - count <= 3 for place in (by_degree, by_order)
    )  # degrees 0, 1 may lack
    return gapless and count > 3 and last not in ((promised, promised), _EGM2008_LAST)
