"""The built-in gravity model reaches each kind of installation."""

import sys
import zipfile

import pytest
from builders.processes import call, copy_of_checkout, package

PROGRAM = """
import pathlib
from plumbline.geodesy.formats._builtin_model import DATA, builtin_model, short_wave_map
assert pathlib.Path("site").resolve() in DATA.resolve().parents
assert "National Geospatial-Intelligence Agency" in (DATA / "README.md").read_text("utf-8")
print(builtin_model().degree, *short_wave_map().values.shape)
"""


@pytest.mark.parametrize("source", ["zip", "clone", "pip"])
def test_the_model_and_its_credit_are_installed(tmp_path, source):
    if source == "zip":
        zipfile.ZipFile(package(tmp_path)).extractall(tmp_path / "site")
    elif source == "clone":
        copy_of_checkout(tmp_path / "site/plumbline")
    else:
        copy_of_checkout(tmp_path / "checkout")
        options = ("--no-deps", "--no-build-isolation", "--no-index", "--target=site")
        call(sys.executable, "-m", "pip", "install", *options, "./checkout", folder=tmp_path)
    printed = call(sys.executable, "-c", PROGRAM, folder=tmp_path, PYTHONPATH="site")
    assert printed.split() == ["2190", "720", "1440"]
