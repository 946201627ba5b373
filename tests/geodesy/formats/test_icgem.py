"""Coefficient files with free text and with time-variable lines."""

import numpy as np
import pytest
from builders.gravity_models import HEADER

from plumbline.geodesy.earth import InputError
from plumbline.geodesy.formats import read_gravity_model

STATIC = "gfc 0 0 1 0\ngfc 2 0 -4.8e-4 0\ngfc 2 1 1e-9 2e-9\n"
LAST = "gfc 2 2 2e-6 -1e-6\n"
PROSE = """A model for tests
Radius of the reference sphere and GM are given below.
radius 1738000 would be the Moon's
Norm and tide system follow the conventions.
norm unnormalized coefficients are to be had on request
product_type is explained in the format's description
max_degree 90 was used for the satellite part
modelname and authors: see the paper
end_of_head marks where the coefficients begin
gfc lines hold them
"""


@pytest.fixture
def read(tmp_path):
    def read(text, degree=None):
        (tmp_path / "model.gfc").write_text(text)
        return read_gravity_model(tmp_path / "model.gfc", degree)

    return read


@pytest.mark.parametrize(
    "text", [PROSE, PROSE + "norm unnormalized\nproduct_type topography\nbegin_of_head =====\n"]
)
def test_free_text_above_the_header(read, text):
    model = read(text + HEADER.format(2) + STATIC + LAST)
    assert (model.name, model.radius, model.degree, model.epochs) == ("test", 6_378_137, 2, ())


def test_remarks_within_the_header(read):
    header = HEADER.format("2 (complete)").replace("6378137", "6378137 m")
    header = header.replace("end_of_head", "Radius 5 is no radius\nend_of_head ====")
    assert read(header + STATIC + LAST).radius == 6_378_137


def test_unnormalised_coefficients_that_do_not_say_so(read):
    with pytest.raises(InputError, match="normalised"):
        read(HEADER.format(2) + STATIC.replace("-4.8e-4", "-1.08263e-3") + LAST)


@pytest.mark.parametrize("errors", ["", "1e-12 1e-12"])
@pytest.mark.parametrize("trend", ["trnd", "dot"])
def test_format_1_at_its_reference_epoch(read, errors, trend):
    lines = f"""gfct 2 2 2e-6 -1e-6 {errors} 20050101
        {trend} 2 2 5e-7 5e-7 {errors}
        acos 2 2 1e-7 2e-7 {errors} 1.0
        asin 2 2 7e-7 7e-7 {errors} 1.0
        acos 2 2 1e-8 2e-8 {errors} 0.5
        asin 2 2 7e-7 7e-7 {errors} 0.5
    """
    model = read(HEADER.format(2) + STATIC + lines)
    assert model.coefficients[:, 2, 2] * 1e6 == pytest.approx([2.11, -0.78])
    assert (model.epochs, model.absent) == (("2005-01-01",), 0)


@pytest.mark.parametrize("step", [1, -1])
def test_format_2_at_the_start_of_its_last_interval(read, step):
    lines = [
        "gfct 2 2 9e-6 9e-6 0 0 20000101.0000 20040101.0000",
        "trnd 2 2 9e-6 9e-6 0 0 20000101.0000 20040101.0000",
        "acos 2 2 9e-6 9e-6 0 0 20000101.0000 20040101.0000 1.0",
        "gfct 2 2 2e-6 -1e-6 0 0 20040101.0000 20500101.0000",
        "trnd 2 2 5e-7 5e-7 0 0 20040101.0000 20500101.0000",
        "acos 2 2 1e-7 2e-7 0 0 20040101.0000 20500101.0000 1.0",
        # Four years into its only interval, which is a quarter of the period.
        "gfct 2 1 1e-6 0 0 0 20000101.0000 20500101.0000",
        "trnd 2 1 1e-7 0 0 0 20000101.0000 20500101.0000",
        "acos 2 1 9e-6 9e-6 0 0 20000101.0000 20500101.0000 16.0",
        "asin 2 1 0 3e-6 0 0 20000101.0000 20500101.0000 16.0",
    ]
    lines = [*lines[6:][::step], *lines[:6][::step]]
    model = read("format icgem2.0\n" + HEADER.format(2) + "gfc 2 0 -4.8e-4 0\n" + "\n".join(lines))
    assert model.coefficients[:, 2, 1:] * 1e6 == pytest.approx(np.array([[1.4, 2.1], [3, -0.8]]))
    assert (model.epochs, model.absent) == (("2004-01-01",), 0)


def test_a_time_variable_file_can_be_cut_and_is_seen_to_be_truncated(read):
    lines = [
        f"gfct {n} {m} 1e-6 0 20050101\ntrnd {n} {m} 1e-9 0\n"
        for n in range(5)
        for m in range(n + 1)
    ]
    assert read(HEADER.format(4) + "".join(lines), 3).coefficients[0, 3, 3] == 1e-6
    with pytest.raises(InputError, match="truncated"):
        read(HEADER.format(4) + "".join(lines[:-2]))


@pytest.mark.parametrize(
    ("in_file", "wanted", "is_bad"),
    [
        (2190, None, False),
        (2190, 2160, True),
        (2190, 1800, True),
        (2190, 360, False),
        (2160, None, True),
        (2159, None, True),
        (1800, None, False),
    ],
)
def test_a_harmful_cut_is_recognised(read, in_file, wanted, is_bad):
    text = HEADER.format(in_file) + STATIC + f"gfc {in_file} 7 0 0\n"
    assert read(text, wanted).is_cut_badly == is_bad
