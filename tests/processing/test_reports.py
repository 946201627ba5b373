"""What every report says and shows, and its decimal marks."""

import itertools
import re
from pathlib import Path

import numpy as np
import pytest
from builders.reports import rows, table_rows
from pyproj import Geod
from qgis import processing
from qgis.core import QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QTranslator
from simulation import Simulation, mountain_path
from support import make_points, make_table, run, temporary

NAMES = ["1.1", "1.2", "P2.5", "<b>"]


def corrected(crs="EPSG:32632", names=NAMES, **parameters):
    count = len(names)
    x, y = 500_000 + np.linspace(0, 3000, count), np.full(count, 5_150_000.0)
    ones = np.ones(count)
    layer = make_points(crs, x, y, id=names, h=900 * ones, xi=5 * ones, eta=8 * ones)
    return run(
        "correcttraverse", INPUT=layer, HEIGHT_FIELD="h", **temporary("REPORT"), **parameters
    )


def test_verdict_comes_before_the_head_block():
    report = corrected().report
    assert report.index('class="verdict"') < report.index('class="head"') < report.index("<svg")
    head = dict(row for row in rows(report.split("<svg")[0]) if len(row) == 2)
    assert head["CRS"].startswith("EPSG:32632")
    assert "1984" in head["Geodetic datum"]
    assert head["Kind of height"] == "Levelled, above the sea"
    assert "<b>" not in report


def test_project_title():

    project, context = QgsProject(), QgsProcessingContext()
    project.setTitle("Adit <3>")
    context.setProject(project)
    layer = make_points("EPSG:32632", [5e5, 501e3], [5e6, 5e6], h=[1, 2], xi=[1, 1], eta=[2, 2])
    parameters = {"INPUT": layer, "HEIGHT_FIELD": "h", **temporary("OUTPUT", "REPORT")}
    path = processing.run("plumbline:correcttraverse", parameters, context=context)["REPORT"]
    assert "<strong>Adit &lt;3&gt;</strong>" in Path(path).read_text(encoding="utf-8")


def test_sketch_is_to_scale_and_its_names_keep_apart():
    report = corrected(names=[f"Station{number}" for number in range(60)]).report
    across = [float(x) for x in re.findall(r'<circle cx="([\d.]+)"', report)]
    pixels, metres = re.search(r'v6h([\d.]+)v-6"/>\s*<text[^>]*>(\d+) m<', report).groups()
    assert np.ptp(across) * float(metres) / float(pixels) == pytest.approx(3000, rel=0.002)
    labels = re.findall(r'class="point" x="([\d.]+)" y="([\d.]+)"[^>]*>(\w+)', report)
    assert {"Station0", "Station59"} <= {name for *_, name in labels}
    for (x, y, _), (u, v, _) in itertools.combinations(labels, 2):
        assert abs(float(x) - float(u)) > 55 or abs(float(y) - float(v)) > 11


def test_the_report_has_the_heights_and_errors_of_the_coordinate_list():
    result = corrected(**temporary("COORDINATES"))
    table = np.array(table_rows(result.report, "Corrected coordinates"))
    for column, name in enumerate(("east", "north", "h_level", "h_ellips"), 1):
        assert table[:, column].astype(float).tolist() == list(result.column("COORDINATES", name))
    assert float(table[0, -1]) / 1000 == pytest.approx(result.column("COORDINATES", "h_ell_sd")[0])
    legs = np.array(table_rows(result.report, "Lengths in the grid"))
    assert legs[:, -1].astype(float) == pytest.approx([-np.radians(8 / 3600) * 1e6] * 3, abs=0.1)


def test_a_tunnel_has_its_names_off_the_line_and_its_ellipses_across():
    book = Path(__file__).parents[2] / "examples" / "jacksboro_tunnel.gsi"
    imported = run("importobservations", INPUT=book, CRS="EPSG:26916", **temporary("POINTS"))
    job = {"OBSERVATIONS": imported.layer(), "POINTS": imported.layer("POINTS")}
    report = run("adjustnetwork", **job, **temporary("REPORT")).report
    axis = np.median([float(y) for y in re.findall(r'<circle cx="[\d.]+" cy="([\d.]+)"', report)])
    feet = {
        name: float(y) for y, name in re.findall(r'class="point".*? y="([\d.]+)".*?>(\w+)', report)
    }
    for name in ("W1", "W4", "WF", "EF", "E2"):
        assert not feet[name] - 10 < axis < feet[name] + 3
    points = rows(report.split("Adjusted points")[1].split("</table>")[0])
    assert {row[-1] for row in points if row[:1] in (["WF"], ["EF"])} == {"0"}  # and not 200


def test_coordinates_are_in_the_layers_feet():
    result = corrected("EPSG:2263", HEIGHT_UNIT=2)
    assert "East (US ft)" in result.report
    last = next(row for row in rows(result.report) if row[:1] == ["<b>"])
    expected = (
        result["east_corr"][-1],
        result["north_corr"][-1],
        result["h_level"][-1] * 3937 / 1200,
    )
    assert [float(cell) for cell in last[1:4]] == pytest.approx(expected, abs=1e-4)


def test_decimal_comma_spares_names():
    class Comma(QTranslator):
        def translate(self, context, text, *_):
            return text.replace("0.5 (with", "0,5 (with")

        def isEmpty(self):
            return False

    translator = Comma()
    QCoreApplication.installTranslator(translator)
    try:
        report = corrected().report
    finally:
        QCoreApplication.removeTranslator(translator)
    assert re.search(r'class="verdict">[^<.]*\d,\d mm', report)
    assert ["1.1", "500000,0000", "5150000,0000", "900,0000"] in [row[:4] for row in rows(report)]
    assert ">P2.5<" in report
    assert re.search(r"Plumbline \d+\.\d+\.\d+", report)


def test_observed_beside_adjusted_with_the_rest_in_an_annex():
    rises = 10 + np.arange(12) / 1000
    points = make_points(
        "EPSG:32632", [5e5, 501e3], [5e6, 5e6], id=["A", "B"], z=[100, 110], fixed=["enh", ""]
    )
    report = run(
        "adjustnetwork",
        OBSERVATIONS=make_table(station=["A"] * 12, target=["B"] * 12, height_dif=rises),
        POINTS=points,
        MODEL=0,
        **temporary("REPORT"),
    ).report
    front, annex = (
        np.array([[float(cell[:-2]) for cell in row[1:3]] for row in rows(part) if len(row) == 10])
        for part in report.split('<h2 class="annex">')[:2]
    )
    assert len(front) == 10
    assert sorted(annex[:, 0]) == pytest.approx(rises)
    assert annex[:, 1] == pytest.approx(rises.mean())


def test_traverses_far_apart_in_degrees_have_their_true_lengths():
    longitudes, ones = np.array([7, 7.01, 13, 13.01]), np.ones(4)
    layer = make_points("EPSG:4326", longitudes, 46 * ones, ones, t=list("aabb"), xi=ones, eta=ones)
    report = run("correcttraverse", INPUT=layer, TRAVERSE_FIELD="t", **temporary("REPORT")).report
    lengths = [float(rows(part)[1][2]) for part in report.split("<caption>Lengths in the grid")[1:]]
    assert lengths == pytest.approx([Geod(ellps="WGS84").inv(7, 46, 7.01, 46)[2]] * 2, abs=1e-4)


def test_a_station_without_a_result_has_no_corrected_leg():
    gap = [5, 5, np.nan]
    layer = make_points("EPSG:32632", [5e5, 501e3, 502e3], [5e6] * 3, [9] * 3, xi=gap, eta=gap)
    report = run("correcttraverse", INPUT=layer, **temporary("REPORT")).report
    assert table_rows(report, "Lengths in the grid")[-1][2:5] == ["1000.0000", "–", "–"]


def test_the_residuals_of_a_loops_angles_sum_to_its_misclosure():
    job = Simulation("EPSG:32632", mountain_path(4))
    columns = job.columns([(a, b % 4) for a in range(4) for b in (a - 1, a + 1)])
    columns["direction"][1] += 0.005
    result = run(
        "computetraverse",
        OBSERVATIONS=make_table(**columns),
        POINTS=job.points({0: "enh", 1: "en"}, blur=0),
        ROUTE="P0, P1, P2, P3, P0",
        **temporary("REPORT"),
    )
    table = table_rows(result.report, "Angles in the grid")
    assert table[-1][:3] == ["P3", "P0", "P1"]
    assert sum(float(row[-1]) for row in table) == pytest.approx(-5, abs=0.03)
