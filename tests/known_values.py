"""Reference data and published tables to compare with. Needs neither QGIS nor GDAL."""

import csv
import os
from pathlib import Path

import numpy as np
import pytest
from headless import ROOT


def reference(name):
    folder = os.environ.get("PLUMBLINE_REFERENCE_DATA")
    if not folder:
        pytest.skip("PLUMBLINE_REFERENCE_DATA does not point to the reference data")
    return str(Path(folder, name))


def read_csv(path):
    """Columns as arrays: numbers where all are numbers, except ids."""
    with Path(path).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    columns = {name: np.array([row[name] for row in rows]) for name in rows[0]}
    for name in set(columns) - {"id", "station", "target"}:
        if all(text.strip("-").replace(".", "").isdigit() for text in columns[name]):
            columns[name] = columns[name].astype(float)
    return columns


def table(name):
    folder = ROOT / "examples" if (ROOT / "examples" / name).exists() else ROOT / "tests/tables"
    return read_csv(folder / name)


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))
