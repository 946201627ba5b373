"""GNU Gama's input by its manual, and field books in grids that point south or west."""

from pathlib import Path

import numpy as np
import pytest
from pyproj import Transformer
from support import reference, refusal, run, temporary

CASES = Path(__file__).parents[2] / "cases" / "networks"
COORDINATES = ("east", "north", "height")
HEIGHTS, PLANE, FLAT, ELLIPSOIDAL = range(4)


def case(name):
    return (CASES / f"{name}.gkf").read_text(encoding="utf-8")


def network(body, attributes=""):
    return (
        f"<gama-local><network {attributes}><points-observations>{body}"
        "</points-observations></network></gama-local>"
    )


@pytest.fixture
def imported(tmp_path):
    def read(text, **parameters):
        (tmp_path / "book.txt").write_text(text, encoding="utf-8")
        path = tmp_path / "book.txt"
        return run("importobservations", INPUT=path, **temporary("POINTS"), **parameters)

    return read


def adjusted(book, model, name="NEW", fields=COORDINATES, **parameters):
    layers = {"OBSERVATIONS": book.layer(), "POINTS": book.layer("POINTS")}
    result = run("adjustnetwork", MODEL=model, **layers, **parameters)
    return result[fields][:, list(result["id"]).index(name)]


def first_point(book):
    return [book.column("POINTS", axis)[0] for axis in COORDINATES[:2]]


def warned(book, words):
    return words in "".join(book.warnings)


@pytest.mark.parametrize(
    ("name", "model", "expected"),
    [
        ("60_seconds", PLANE, {"east": 1050, "north": 1000}),
        ("angle_to_rs", PLANE, {"east": 1050, "north": 1000}),
        ("coordinates_twice", PLANE, {"east": 1050.01, "north": 1000.01}),
        ("passive_point", HEIGHTS, {"height": 101}),
        ("coordinates_only", HEIGHTS, {"height": 12.5}),
        ("geocentric", FLAT, {"east": 850200, "north": 4300100, "height": 4619850}),
    ],
)
def test_cases(imported, name, model, expected):
    found = adjusted(imported(case(name)), model, fields=tuple(expected))
    assert found == pytest.approx(list(expected.values()), abs=1e-6)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("to-dh", "to-dh", "Line 10: <s-distance> has the unknown attribute “to-dh”"),
        ("<network>", '<network axes="sw">', "“axes”"),
        ("distance-stdev", "distance-sd", "“distance-sd”"),
        ("fix=", "fixed=", "“fixed”"),
        ("from_dh", "from-dh", "“from-dh”"),
    ],
)
def test_unknown_attributes_are_named(tmp_path, old, new, cause):
    (tmp_path / "net.gkf").write_text(case("unknown_attribute").replace(old, new))
    assert cause in refusal("importobservations", INPUT=tmp_path / "net.gkf")


def test_heights_above_the_marks_and_attributes_without_effect(imported):
    text = case("unknown_attribute").replace("to-dh", 'extern="a" to_dh')
    book = imported(text.replace("<obs ", '<obs orientation="12" '))
    assert adjusted(book, FLAT) == pytest.approx([1050, 1000, 499.7], abs=1e-6)


@pytest.mark.parametrize("point", ['<point id="OFF" z="103"/>', '<point id="OFF" adj="xy"/>'])
def test_passive_points_are_left_out_aloud(imported, point):
    book = imported(case("passive_point").replace('<point id="OFF" z="103"/>', point))
    assert list(book["use"]) == [1, 1, 0, 0]
    assert warned(book, "OFF has neither")


@pytest.mark.parametrize(("length", "is_gross"), [("100.9", False), ("101.1", True)])
def test_lengths_beyond_the_tolerance_are_reported(imported, length, is_gross):
    book = imported(case("coordinates_twice").replace('val="100"', f'val="{length}"'))
    assert warned(book, "tol-abs: 1, from line 10") == is_gross


def test_a_vector_counts_in_plan_where_the_height_is_passive(imported):
    book = imported(
        network(
            '<vectors><vec from="A" to="NEW" dx="1" dy="2" dz="3"/><cov-mat dim="3" band="2">'
            '4 1 1 4 1 4</cov-mat></vectors><point id="A" x="0" y="0" z="0" fix="xyz"/>'
            '<point id="NEW" adj="xy"/>'
        )
    )
    assert list(book["use"]) == [1, 0]
    assert adjusted(book, PLANE)[:2] == pytest.approx([2, 1], abs=1e-7)


def test_observed_coordinates_against_dense_least_squares(imported):
    book = imported(
        network(
            '<point id="NEW" z="7" adj="z"/><point id="B" adj="z"/><coordinates>'
            '<point id="B" z="2"/><point id="NEW" z="1"/><cov-mat dim="2" band="1">4 3 9</cov-mat>'
            '</coordinates><coordinates><point id="B" z="2.01"/><cov-mat dim="1" band="0">1'
            '</cov-mat></coordinates><height-differences><dh from="NEW" to="B" val="1.02" '
            'stdev="2"/></height-differences>'
        )
    )
    design = np.array([[0, 1], [1, 0], [0, 1], [-1, 1]])
    weights = np.linalg.inv([[4, 3, 0, 0], [3, 9, 0, 0], [0, 0, 1, 0], [0, 0, 0, 4]])
    inverse = np.linalg.inv(design.T @ weights @ design)
    expected = [(inverse @ design.T @ weights @ [2, 1, 2.01, 1.02])[0], inverse[0, 0] ** 0.5 / 1e3]
    found = adjusted(book, HEIGHTS, fields=("height", "height_sd"), ERRORS=1)
    assert found == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(
    ("crs", "oak", "new"),
    [
        ("EPSG:5513", [1043000, 742000], [1043000, 743000]),
        ("EPSG:5514", [-742000, -1043000], [-743000, -1043000]),
    ],
)
@pytest.mark.parametrize("axes", ['axes-xy="sw"', ""])
def test_krovak(imported, crs, oak, new, axes):
    book = imported(case("krovak").replace('axes-xy="sw"', axes), CRS=crs)
    assert first_point(book) == oak
    assert warned(book, "outside the area") == (not axes)
    assert adjusted(book, PLANE)[:2] == pytest.approx(new, abs=1e-3)


@pytest.mark.parametrize(
    ("crs", "x", "y", "order"),
    [("EPSG:5513", 1043000, 742000, [0, 1]), ("EPSG:2053", 2900000, 50000, [1, 0])],
)
def test_vectors_and_their_covariance_follow_the_axes(imported, crs, x, y, order):
    body = (
        f'<point id="A" x="{x}" y="{y}" z="0" fix="xyz"/><point id="NEW" adj="xyz"/><vectors>'
        '<vec from="A" to="NEW" dx="10" dy="20" dz="3"/><cov-mat dim="3" band="2">'
        "4 1.2 -2.4 9 1.2 16</cov-mat></vectors>"
    )
    book = imported(network(body, 'axes-xy="sw"'), CRS=crs)
    assert first_point(book) == [[x, y][axis] for axis in order]
    found = book["vec_e", "vec_n", "vec_e_sd", "vec_n_sd"][:, 0]
    assert found == pytest.approx(np.array([[10, 20], [0.002, 0.003]])[:, order].ravel())
    correlations = [float(word) for word in book["corr"][0].split()]
    assert correlations == pytest.approx([0.2, *np.array([-0.3, 0.1])[order]])


@pytest.mark.parametrize(
    ("crs", "x", "y", "new"),
    [
        ("EPSG:5513", 1043000, 742000, [1042920, 741940]),
        ("EPSG:5514", 1043000, 742000, [-741940, -1042920]),
        ("EPSG:2053", 2900000, 50000, [49940, 2899920]),
    ],
)
def test_azimuths_count_from_north(imported, crs, x, y, new):
    body = (
        f'<point id="A" x="{x}" y="{y}" fix="xy"/><point id="NEW" adj="xy"/><obs from="A">'
        '<azimuth to="NEW" val="40.96655294" stdev="5"/><distance to="NEW" val="100" stdev="1"/>'
        "</obs>"
    )
    book = imported(network(body, 'axes-xy="sw"'), CRS=crs)
    assert adjusted(book, PLANE)[:2] == pytest.approx(new, abs=0.02)  # the grid's scale


@pytest.mark.parametrize(
    ("crs", "written", "placed"),
    [
        ("EPSG:5513", [742000, 1043000], [1043000, 742000]),
        ("EPSG:5513", [-742000, -1043000], [1043000, 742000]),
        ("EPSG:5513", [1043000, 742000], [1043000, 742000]),
        ("EPSG:5514", [742000, 1043000], [-742000, -1043000]),
        ("EPSG:2053", [50000, 2900000], [50000, 2900000]),
        ("EPSG:2053", [-50000, -2900000], [50000, 2900000]),
    ],
)
def test_other_formats_land_in_the_area_of_the_crs(imported, crs, written, placed):
    book = imported("id,east,north\nA,{},{}\n".format(*written), CRS=crs)
    assert first_point(book) == placed
    assert warned(book, "outside the area") == (written != placed)


def test_geocentric_points_in_a_crs(imported):
    book = imported(case("geocentric").replace("4620000", "4619000"), CRS="EPSG:32632")
    assert book["vec_x", "vec_y", "vec_z"][:, 0] == pytest.approx([100, 200, -150])
    expected = Transformer.from_crs(4978, 32632).transform(4300100, 850200, 4618850)
    assert adjusted(book, ELLIPSOIDAL) == pytest.approx(expected, abs=1e-4)


def test_tables_keep_plumb_lines_and_baselines(imported):
    book = imported(
        "station,target,plumb,height_dif,vec_x,vec_y,vec_z,vec_x_sd\n"
        "A,B,yes,-80,,,,\nA,C,,,1,2,3,0.004\nA,D,1,,,,,\n"
    )
    assert list(book["plumb"]) == [1, 0, 1]
    assert book["vec_x", "vec_y", "vec_z", "vec_x_sd"][:, 1] == pytest.approx([1, 2, 3, 0.004])


def test_a_gross_length_among_good_ones_is_left_out_as_gama_does():
    book = run(
        "importobservations",
        INPUT=reference("networks/tst-tetrahedron-1.gkf"),
        POINTS="TEMPORARY_OUTPUT",
    )
    assert list(book["use"]).count(0) == 1
    assert "more than tol-abs" in book.warnings
