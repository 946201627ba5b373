"""Every result field has an alias, and a user's own fields are left alone."""

import shutil

import numpy as np
import pytest
from compatibility import RELEASES, stored, toolbox
from qgis.core import QgsApplication
from support import make_points, run

JOBS = stored(RELEASES[-1], "jobs")


def shown(layer, field, row=1):
    index = layer.fields().indexOf(field)
    setup = layer.editorWidgetSetup(index)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    value = list(layer.getFeatures())[row][field]
    return formatter.representValue(layer, index, setup.config(), None, value)


@pytest.mark.parametrize("name", JOBS)
def test_every_result_field_has_an_alias(tmp_path, monkeypatch, name):
    from plumbline.processing_provider.outputs import _outputs

    describe, lacking = _outputs.result_displays, set()

    def watched(meanings, columns, *others):
        displays = describe(meanings, columns, *others)
        lacking.update(set(columns) - set(displays))
        return displays

    monkeypatch.setattr(_outputs, "result_displays", watched)
    files, job = shutil.copytree(RELEASES[-1] / "files", tmp_path / "files"), JOBS[name]
    toolbox.results(job["algorithm"], job["parameters"], files, job["results"])
    assert not lacking


@pytest.mark.parametrize("suffix", [None, "gpkg", "shp"])
def test_aliases_and_rounding_reach_the_layer(tmp_path, suffix):
    east = 2_600_000 + np.array([0, 300.123456, 700])
    points = make_points("EPSG:2056", east, 1_200_000, [500, 560, 610], xi=[5.0] * 3, eta=[9.0] * 3)
    places = {
        "OUTPUT": tmp_path / f"out.{suffix}" if suffix else "TEMPORARY_OUTPUT",
        "COORDINATES": tmp_path / "list.gpkg" if suffix else "TEMPORARY_OUTPUT",
    }
    result = run("correcttraverse", INPUT=points, **places)
    layer = result.layer()
    assert layer.fields().field("east_corr").alias() == "Corrected east (m)"
    assert layer.fields().field("xi").alias() == ""
    assert shown(layer, "d_east") == "0.0026"  # η Δh
    assert result["d_east"][1] != 0.0026
    names = layer.fields().names()
    assert names[names.index("eta") + 1 :][:3] == ["east_corr", "north_corr", "h_corr"]
    table = result.layer("COORDINATES")
    assert table.fields().field("h_level").alias() == "Levelled height (m)"
