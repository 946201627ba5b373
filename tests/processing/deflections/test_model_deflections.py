"""Deflections from a global gravity model."""

import gzip
import re
import zipfile
from pathlib import Path

import numpy as np
import pytest
from builders.gravity_models import ELLIPSOID, HEADER
from landscapes import Hills
from oracles import ARCSECONDS, G
from support import make_points, read_csv, reference, refusal, rms, run, table

NAME = "modeldeflections"


def model_text(degree, extra=None):
    values = {(0, 0): (1.0, 0), **{(n, 0): (c, 0) for n, c in ELLIPSOID.items()}, **(extra or {})}
    pairs = [(n, m) for n in range(degree + 1) for m in range(n + 1)]
    lines = [
        "gfc {} {} {:.14e} {:.14e} 0 0\n".format(*pair, *values.get(pair, (0, 0))) for pair in pairs
    ]
    return HEADER.format(degree) + "".join(lines)


@pytest.fixture
def ellipsoid(tmp_path):
    (tmp_path / "normal.gfc").write_text(model_text(12))
    return tmp_path / "normal.gfc"


def test_the_normal_field_leaves_only_the_normal_curvature(ellipsoid):
    latitude, height = np.array([0, 45, 45, -30, 89.999]), np.array([1, 1, 4000, 2000, 1000])
    result = run(NAME, INPUT=make_points("EPSG:4326", 20, latitude, height), MODEL=ellipsoid)
    assert result["xi"] == pytest.approx(
        0.000171 * height * np.sin(np.radians(2 * latitude)), abs=0.005
    )
    assert np.abs(result["eta"]).max() < 1e-6


def test_results_are_on_the_layers_datum(ellipsoid):
    # The Swiss ellipsoid is tilted against WGS 84 by the offset of Bern's two positions.
    result = run(NAME, INPUT=make_points("EPSG:21781", [600_000], [200_000], 1), MODEL=ellipsoid)
    assert result["xi", "eta"][:, 0] == pytest.approx(
        [3.90 - 8.66, (19.08 - 22.50) * 0.6826], abs=0.02
    )
    assert result["ref_datum"][0] == "CH1903"


def test_everest_as_geographiclib_computes_it():
    point = read_csv(reference("deflections/egm96_everest.csv"))
    job = {"INPUT": make_points("EPSG:4326", point["lon"], point["lat"], point["h_ell_m"])}
    job |= {"MODEL": reference("gravity_models/egm96.gfc"), "ELLIPSOIDAL_HEIGHTS": True}
    spherical, helmert = (run(NAME, DEFINITION=kind, **job)["xi", "eta"][:, 0] for kind in (1, 0))
    errors = spherical - [*point["xi_arcsec"], *point["eta_arcsec"]]
    print(f"\nEverest: {np.abs(errors).max():.5f}″; Helmert minus spherical {helmert - spherical}")
    assert np.abs(errors).max() <= 0.02
    # Normal curvature, and the gravity disturbance seen through the tilt between the two frames.
    double = np.sin(np.radians(2 * point["lat"][0]))
    difference = (0.0053024 * 8820 / 6_349_500 - 199e-5 / 9.765 / 298.257) * double * ARCSECONDS
    assert helmert - spherical == pytest.approx([difference, 0], abs=0.01)


def test_new_mexico_without_control():
    data = read_csv(reference("deflections/new_mexico.csv"))
    result = run(
        NAME,
        INPUT=make_points("EPSG:4326", data["lon"], data["lat"], data["h"]),
        MODEL=reference("gravity_models/egm96.gfc"),
        DEM=reference("terrain/new_mexico_30s.tif"),
    )
    alone, full = (
        np.std(result[names] - [data["xi"], data["eta"]], axis=1)
        for names in (("xi_model", "eta_model"), ("xi", "eta"))
    )
    masses = run(
        "deflectionsatpoints",
        INPUT=result.layer(),
        DEM=reference("terrain/new_mexico_30s.tif"),
        RADIUS=50_000,
    )
    print(
        "\nNew Mexico, masses:",
        np.std(masses["xi", "eta"] - [data["xi"], data["eta"]], axis=1).round(2),
    )
    print(f"New Mexico: EGM96 {alone.round(2)}″, with the DEM {full.round(2)}″")
    assert full[0] <= 1.6
    assert full[1] <= 2.6


def test_exponents_written_with_d():
    stations = make_points("EPSG:4326", [8, -106], [46, 33], 1000)
    first, second = (
        run(NAME, INPUT=stations, MODEL=reference(f"gravity_models/{name}.gfc"), DEGREE=40)
        for name in ("GGM05S", "egm96")
    )
    assert first["xi", "eta"] == pytest.approx(second["xi", "eta"], abs=0.1)


def test_the_residual_terrain_is_the_short_waves_only(tmp_path):
    (tmp_path / "model.gfc").write_text(model_text(360))
    hills = Hills(10, 0)

    def waves(longitude, latitude):
        x = hills.metres(longitude, latitude)[0]
        return 2000 + 300 * np.sin(x / 20_000 * 2 * np.pi) + 500 * np.sin(x / 400_000 * 2 * np.pi)

    dem = hills.write(tmp_path / "dem.tif", "EPSG:4326", 1 / 120, 1000, values=waves)
    stations = make_points("EPSG:4326", [10, 10], [0, 0], [3500, 500])
    result = run(NAME, INPUT=stations, MODEL=tmp_path / "model.gfc", DEM=dem)
    slab = 2 * np.pi * G * 2670 / 9.775 * ARCSECONDS
    short = -slab * 300 * np.exp(-2 * np.pi * 1500 / 20_000)
    # Inside the long wave its true field falls short of the continued one that a model gives.
    inside = 2 * slab * 1500 * 500 * 2 * np.pi / 400_000
    assert result["eta_terr"] == pytest.approx([short, short + inside], abs=0.2)


def test_packed_files_are_read(tmp_path):
    text = model_text(12, {(7, 3): (2e-6, -3e-6)})
    (tmp_path / "a.gfc").write_text(text)
    (tmp_path / "a.gz").write_bytes(gzip.compress(text.encode()))
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("folder/a.gfc", text.replace("\n", "\r\n"))
    stations = make_points("EPSG:4326", [8], [46], 100)
    plain, *packed = (
        run(NAME, INPUT=stations, MODEL=tmp_path / name)["eta"][0]
        for name in ("a.gfc", "a.gz", "a.zip")
    )
    assert abs(plain) > 1
    assert packed == [plain, plain]


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[: text.index("gfc 9 2")], "truncated"),
        (lambda text: text[: text.index("gfc 12 7")], "truncated"),
        (lambda text: text[:-12], "truncated"),
        (lambda text: text.replace("gfc 3 1", "gfx 3 1"), "no coefficient"),
        (lambda text: text.replace("gfc 5 1 0.0", "gfc 5 1 x.0"), "line 22"),
        (lambda text: text.replace("end_of_head", ""), "no ICGEM"),
        (lambda text: "norm unnormalized\n" + text, "normalised"),
        (lambda text: text.replace("6378137", "1738000"), "of the Earth"),
        (lambda text: "PK" + text, "cannot be read"),
    ],
)
def test_bad_model_files_are_refused(ellipsoid, damage, cause):
    ellipsoid.write_text(damage(Path(ellipsoid).read_text()))
    assert cause in refusal(NAME, INPUT=make_points("EPSG:4326", [8], [46], 100), MODEL=ellipsoid)


def test_a_degree_beyond_the_file_is_refused(ellipsoid):
    assert "up to degree 12" in refusal(
        NAME, INPUT=make_points("EPSG:4326", [8], [46], 1), MODEL=ellipsoid, DEGREE=13
    )


def test_the_ways_to_a_total_deflection_against_elmigers_astronomy():
    place, total = table("swiss_summits.csv"), table("swiss_total_deflections.csv")
    job = {"INPUT": make_points("EPSG:21781", place["east"], place["north"], place["height"])}
    dem = {"DEM": reference("terrain/alps_3s.tif"), "RADIUS": 70_000}
    geoid, model = reference("gravity_models/chgeo2004.tif"), reference("gravity_models/egm96.gfc")
    ways = {
        "geoid and DEM": run("geoiddeflections", GEOID=geoid, **job, **dem),
        "geoid": run("geoiddeflections", GEOID=geoid, **job),
        "EGM96 and DEM": run(NAME, MODEL=model, **job, **dem),
        "EGM96": run(NAME, MODEL=model, **job),
        "masses with isostasy": run("deflectionsatpoints", ISOSTASY=1, **job, **dem),
    }
    errors = {
        way: rms(result["xi", "eta"] - [total["xi"], total["eta"]]) for way, result in ways.items()
    }
    print("\nSwiss totals:", {way: round(error, 2) for way, error in errors.items()})
    # Elmiger's values are good to about 1″ themselves, and two summits lie beyond the geoid's data.
    assert errors["geoid and DEM"] < 2 < errors["geoid"]
    assert errors["EGM96 and DEM"] < 2 < errors["EGM96"]


def test_a_radius_too_short_for_the_models_degree(tmp_path):
    (tmp_path / "model.gfc").write_text(model_text(360))
    dem = Hills(10, 0, stretch=10).write(tmp_path / "dem.tif", "EPSG:4326", 1 / 60, 80)
    job = {"MODEL": tmp_path / "model.gfc", "DEM": dem}
    result = run("modeldeflections", INPUT=make_points("EPSG:4326", [10], [0]), **job)
    assert result["radius", "coverage"][:, 0] == pytest.approx([73_700, 1], rel=2e-3)
    assert f"within {result['radius'][0]:.0f} m" in result.notes
    assert not result.warnings
    assert result["defl_src"][0].startswith("total: test to degree 360, residual terrain of dem")

    stations = make_points("EPSG:4326", [10, 10.5], 0)
    assert "too short for degree 360" in run("modeldeflections", INPUT=stations, **job).warnings
    wide = run("modeldeflections", INPUT=stations, RADIUS=60_000, **job)
    assert "too short" not in wide.warnings
    assert "#2: Low coverage" in wide.warnings


def test_without_a_file_the_model_is_egm2008():
    job = {"INPUT": make_points("EPSG:4326", [8], [46.5], 2000), "ELLIPSOIDAL_HEIGHTS": True}
    result = run(NAME, **job)
    assert result["xi", "eta"][:, 0] == pytest.approx([10.336, -5.507], abs=0.05)  # from Gravity
    assert result["defl_src"][0] == "total: EGM2008 to degree 2190, no DEM"
    assert not result.warnings
    assert "cut at degree 2160" in run(NAME, DEGREE=2160, **job).warnings
    assert "up to degree 2190" in refusal(NAME, DEGREE=2191, **job)
    coarse = run(NAME, DEGREE=12, DEFINITION=1, **job)
    assert "to degree 12" in coarse["defl_src"][0]
    assert not coarse.warnings


def test_a_time_variable_model_gets_a_note(ellipsoid):
    ellipsoid.write_text(re.sub(r"gfc( 3 1 .*)", r"gfct\1 20050101", ellipsoid.read_text()))
    result = run(NAME, INPUT=make_points("EPSG:4326", [8], [46], 100), MODEL=ellipsoid)
    assert "reference epoch: 2005-01-01" in result.notes
    assert not result.warnings
