"""What a release offers and computes, read alike by scripts/record-release and by the tests.

``public_names`` needs no QGIS; ``toolbox`` does. ``inputs`` and ``jobs`` serve only to record,
so changing them leaves the stored releases as they are.
"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

RELEASES = sorted(
    path.parent for path in Path(__file__).resolve().parents[2].glob("tests/releases/*/jobs.json")
)


def stored(release: Path, name: str) -> Any:
    return json.loads((release / f"{name}.json").read_text(encoding="utf-8"))


def rounded(value: float) -> float | None:
    """Thirteen digits keep a micrometre of a coordinate. JSON has no NaN."""
    return float(f"{value:.13g}") if value == value else None
