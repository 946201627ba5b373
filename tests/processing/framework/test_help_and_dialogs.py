"""What a user meets in the dialogs: help, the manual, search tags, heights and names."""

import re
from pathlib import Path
from unittest.mock import MagicMock
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProject
from support import Log, make_points, make_raster, run

X, Y = [2636100.0, 2636300.0], [1160300.0, 1160100.0]


def algorithms():
    return QgsApplication.processingRegistry().providerById("plumbline").algorithms()


def path_of(url):
    return Path(url2pathname(urlsplit(url).path))


def test_every_parameter_has_help_beyond_its_label():
    lacking = [
        (algorithm.name(), definition.name())
        for algorithm in algorithms()
        for definition in algorithm.parameterDefinitions()
        if definition.help() in ("", definition.description())
    ]
    assert lacking == []


@pytest.mark.parametrize("word", ["traverse", "Polygonzug", "cheminement"])
def test_tags_hold_all_languages(word):
    assert "correcttraverse" in [item.name() for item in algorithms() if word in item.tags()]
    assert all(len(item.tags()) > 14 for item in algorithms())


def test_help_leads_to_the_algorithms_section():
    for algorithm in algorithms():
        entrance = path_of(algorithm.helpUrl())
        page, anchor = re.search(r'url=(.*?)#(.*?)"', entrance.read_text("utf-8")).groups()
        section = (entrance.parent / page).read_text("utf-8").split(f'id="{anchor}"')[1]
        assert re.search(r"plumbline:\w+", section)[0] == algorithm.id()


def test_the_manuals_links_and_pictures_lead_somewhere():
    folder = path_of(algorithms()[0].helpUrl()).parent
    assert "<table>" in (folder / "docs/algorithms.html").read_text("utf-8")
    for page in folder.rglob("*.html"):
        for link in re.findall(r'(?:href|src)="(?!http)(.*?)"', page.read_text("utf-8")):
            target = page.parent / path_of(link) if urlsplit(link).path else page
            assert target.exists(), (page.name, link)
            if anchor := unquote(urlsplit(link).fragment):
                assert f'id="{anchor}"' in target.read_text("utf-8"), (page.name, link)


@pytest.mark.parametrize("name", ["totaldeflections", "correcttraverse", "controltotraverse"])
def test_the_dialog_preselects_the_height_column(name, monkeypatch):
    iface = MagicMock()
    iface.mapCanvas.return_value = iface.activeLayer.return_value = None
    iface.browserModel.return_value = None
    monkeypatch.setattr("processing.gui.AlgorithmDialog.iface", iface)
    cases = [
        ("Höhe", make_points("EPSG:2056", X, Y, Höhe=["790,4", "789,1"])),
        (None, make_points("EPSG:2056", X, Y, [790.0, 789.0], H=[1.0, 2.0])),
        ("Z", make_points("EPSG:2056", X, Y, R=X, H=Y, Z=[790.0, 789.0])),
        (None, make_points("EPSG:2056", X, Y, elev_ft=[2590.0, 2589.0])),
    ]
    QgsProject.instance().addMapLayers([layer for _, layer in cases])
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"plumbline:{name}")
    dialog = algorithm.createCustomParametersWidget(None)
    for expected, layer in cases:
        dialog.setParameters({"INPUT": layer.id()})
        assert (dialog.mainWidget().wrappers["HEIGHT_FIELD"].parameterValue() or None) == expected
    dialog.close()
    QgsProject.instance().removeMapLayers([layer.id() for _, layer in cases])


@pytest.mark.parametrize(("name", "height"), [("Nr", "H"), ("Matricule", "altitude")])
def test_a_column_passed_over_is_named_and_so_are_stations(name, height, tmp_path):
    grid = (2635000, 100, 0, 1161500, 0, -100)
    dem = make_raster(tmp_path / "dem.tif", np.full((25, 25), 790.0), grid, "EPSG:2056")
    points = make_points("EPSG:2056", X, Y, **{name: ["PP1", "PP15"], height: [790.0, 990.0]})
    passed_over, chosen = Log(), Log()
    run("deflectionsatpoints", passed_over, INPUT=points, DEM=dem, RADIUS=500)
    run("deflectionsatpoints", chosen, INPUT=points, DEM=dem, RADIUS=500, HEIGHT_FIELD=height)
    assert f"“{height}”" in " ".join(passed_over.warnings)
    assert f"“{height}”" not in " ".join(chosen.warnings)
    assert "PP15" in " ".join(chosen.warnings)


def test_a_traverse_on_the_dem_names_the_column_passed_over(tmp_path):
    grid = (2635000, 100, 0, 1161500, 0, -100)
    dem = make_raster(tmp_path / "dem.tif", np.full((25, 25), 790.0), grid, "EPSG:2056")
    points, log = make_points("EPSG:2056", X, Y, Elevation=[790.0, 795.0]), Log()
    run("correcttraverse", log, INPUT=points, DEM=dem)
    assert "“Elevation”" in " ".join(log.warnings)
