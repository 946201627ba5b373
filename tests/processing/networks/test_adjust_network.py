"""Networks adjusted, against textbooks, simulations and dense algebra."""

import itertools
import re
from pathlib import Path

import numpy as np
import pytest
from builders.networks import alpine, dense_design, plane_net, plane_points
from simulation import GON, Simulation
from support import make_table, reference, refusal, rms, run, temporary

NAME = "adjustnetwork"
UTM = "EPSG:32632"
COORDINATES, ERRORS = ("east", "north", "height"), ("east_sd", "north_sd", "height_sd")
EVERYTHING = temporary("RESIDUALS", "ELLIPSES", "VECTORS", "REPORT")
TEXTBOOKS = {
    "Ghilani12_6_Height_fix": 0,
    "Ghilani16_1_Traverse": 1,
    "Ghilani16_2_DistanceAngleAzimuth_fix": 1,
    "Grossmann_Direction_fix": 1,
    "Hoepke_Distance_free": 1,
    "LotherStrehle_Direction3": 1,
    "Niemeier_DistanceDirection_fix": 1,
    "Baumann23_3_4_fix": 2,
    "Wolf_SpatialPolygonTraverse_fix": 2,
}


def adjusted_file(path, model, **parameters):
    book = run("importobservations", INPUT=path, **temporary("POINTS"))
    return run(
        NAME, OBSERVATIONS=book.layer(), POINTS=book.layer("POINTS"), MODEL=model, **parameters
    )


@pytest.mark.parametrize("name", TEXTBOOKS)
def test_textbook_networks(name):
    model, stem = TEXTBOOKS[name], reference(f"networks/{name}")
    result = adjusted_file(f"{stem}.gkf", model, **EVERYTHING)
    lines = Path(f"{stem}.adj").read_text(encoding="utf-8").replace("−", "-").splitlines()
    published = [
        line.split() for line in lines if line.strip() and not line.strip().startswith("#")
    ]
    axes, unit = ([2], 1e-3) if model == 0 else (list(range(model + 1)), 1e-2)
    rows = [list(result["id"]).index(line[0]) for line in published]
    numbers = np.array([line[1 : 1 + 3 * len(axes)] for line in published], float).T
    gaps = (
        result[COORDINATES][axes][:, rows] - numbers[::3],
        result[ERRORS][axes][:, rows] - numbers[2::3] * unit,
    )
    print(
        f"\n{name}: {np.abs(gaps[0]).max() * 1000:.3f} mm, errors {np.abs(gaps[1]).max() * 1000:.3f} mm"
    )
    assert np.abs(gaps[0]).max() <= 1e-4
    assert np.abs(gaps[1]).max() <= 5e-5
    gama = Path(f"{stem}.xml").read_text(encoding="utf-8")
    prior, posterior, freedom = (
        float(re.search(f"<{tag}>(.*?)<", gama)[1])
        for tag in ("apriori", "aposteriori", "degrees-of-freedom")
    )
    assert result.outputs["SIGMA0"] == pytest.approx(posterior / prior, rel=2e-3)
    assert result.column("RESIDUALS", "redundancy").sum() == pytest.approx(freedom, abs=1e-5)


@pytest.mark.parametrize(
    "name", [name for name in TEXTBOOKS if "fix" in name or "Traverse" in name]
)
def test_approximate_coordinates_are_worked_out(tmp_path, name):
    path = Path(reference(f"networks/{name}.gkf"))
    bare = re.sub(r"(<point id='\w+')[^>]*(adj='\w+')", r"\1 \2", path.read_text(encoding="utf-8"))
    (tmp_path / "bare.gkf").write_text(bare, encoding="utf-8")
    given, found = (
        adjusted_file(source, TEXTBOOKS[name]) for source in (path, tmp_path / "bare.gkf")
    )
    fields = COORDINATES[2:] if TEXTBOOKS[name] == 0 else COORDINATES
    assert found[fields] == pytest.approx(given[fields], abs=1e-6, nan_ok=True)


def test_correlated_vectors_and_coordinates_against_dense_least_squares(tmp_path):
    (tmp_path / "net.gkf").write_text(
        """<gama-local><network axes-xy="sw"><points-observations>
        <point id="B" adj="xyz"/>
        <coordinates><point id="A" x="1" y="2" z="3" adj="xyz"/>
          <cov-mat dim="3" band="1">4 1 9 -2 16</cov-mat></coordinates>
        <vectors><vec from="A" to="B" dx="100" dy="50" dz="5"/>
          <vec from="A" to="B" dx="100.004" dy="49.997" dz="5.01"/>
          <cov-mat dim="6" band="3">9 3 -2 1 16 4 0 2 25 1 0 3 4 1 -1 9 2 36</cov-mat></vectors>
        </points-observations></network></gama-local>"""
    )
    covariance = np.zeros((9, 9))
    covariance[:3, :3] = [[4, 1, 0], [0, 9, -2], [0, 0, 16]]
    band = iter([9, 3, -2, 1, 16, 4, 0, 2, 25, 1, 0, 3, 4, 1, -1, 9, 2, 36])
    for row in range(3, 9):
        for column in range(row, min(row + 4, 9)):
            covariance[row, column] = next(band)
    weights = np.linalg.inv((covariance + np.triu(covariance, 1).T) * 1e-6)
    design = np.kron([[1, 0], [-1, 1], [-1, 1]], np.eye(3))
    inverse = np.linalg.inv(design.T @ weights @ design)
    x, y, z = (inverse @ design.T @ weights @ [1, 2, 3, 100, 50, 5, 100.004, 49.997, 5.01])[3:]
    result = adjusted_file(tmp_path / "net.gkf", 2, ERRORS=1)
    assert result[COORDINATES][:, 0] == pytest.approx([-y, -x, z], abs=1e-7)
    assert result[ERRORS][:, 0] == pytest.approx(np.sqrt(np.diag(inverse))[[4, 3, 5]], abs=1e-8)


def noisy(columns, random):
    count = len(columns["station"])
    errors = {"direction": 1 / 3240, "zenith": 2 / 3240, "slope_dist": 0.003}
    changed = {
        name: columns[name] + random.normal(0, error, count) for name, error in errors.items()
    }
    return {
        **columns,
        **changed,
        "dir_sd": [1.0] * count,
        "zenith_sd": [2.0] * count,
        "dist_sd": [0.003] * count,
    }


@pytest.mark.parametrize("levelled", [0, 1])
@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:2056", "EPSG:3857"])
def test_an_error_free_alpine_net_comes_back(crs, levelled):
    simulation, pairs = alpine(crs)
    columns = simulation.columns(pairs)
    columns["azimuth"] = [simulation.sight(*pairs[0], 1.6, 1.3)[0] / GON] + [None] * (
        len(pairs) - 1
    )
    rises = np.diff((simulation.coordinates[:, 2] - simulation.geoid)[np.transpose(pairs)], axis=0)[
        0
    ]
    columns["height_dif"] = np.where(np.arange(len(pairs)) % 9 == 0, rises, np.nan)
    points = simulation.points({0: "enh"}, levelled, blur=5)
    result = run(
        NAME,
        OBSERVATIONS=make_table(**columns),
        POINTS=points,
        HEIGHT_KIND=levelled,
        GEOID_HEIGHT=50,
        **EVERYTHING,
    )
    expected = simulation.coordinates - np.outer(simulation.geoid * levelled, [0, 0, 1])
    errors = (result[COORDINATES].T - expected) * ([1e5, 1e5, 1] if crs == "EPSG:4326" else 1)
    print(f"\nAlpine net: worst {np.abs(errors).max() * 1000:.3f} mm")
    assert np.abs(errors).max() <= 0.0005
    assert result.outputs["SIGMA0"] < 0.05 * result.outputs["SIGMA0_WITHOUT"]
    assert "What the deflections change" in result.report


@pytest.mark.parametrize(("mode", "refraction"), [(1, 0.25), (2, np.linspace(-0.1, 0.3, 8))])
def test_refraction_is_estimated(mode, refraction):
    simulation, pairs = alpine(refraction=refraction)
    result = run(
        NAME,
        OBSERVATIONS=simulation.table(pairs),
        POINTS=simulation.points({0: "enh", 1: "en"}),
        REFRACTION_MODE=mode,
        **EVERYTHING,
    )
    assert result["refraction"] == pytest.approx(refraction * np.ones(8), abs=0.001)
    assert result[COORDINATES].T == pytest.approx(simulation.coordinates, abs=0.0005)


def test_deflections_are_estimated_from_one_astronomic_station():
    simulation, pairs = alpine()
    rough = simulation.deflections + np.outer(np.arange(8) > 0, [4, -6])
    errors = [0.001] + [1000.0] * 7
    points = simulation.points(
        {0: "enh", 1: "en"}, xi=rough[:, 0], eta=rough[:, 1], xi_sd=errors, eta_sd=errors
    )
    result = run(
        NAME, OBSERVATIONS=simulation.table(pairs), POINTS=points, DEFLECTIONS=1, **EVERYTHING
    )
    assert result["xi_adj", "eta_adj"].T == pytest.approx(simulation.deflections, abs=0.02)
    assert result[COORDINATES].T == pytest.approx(simulation.coordinates, abs=0.0005)


@pytest.mark.parametrize(("model", "fields"), [(0, slice(2, 3)), (1, slice(2))])
def test_heights_and_a_reduced_plane_from_the_same_sights(model, fields):
    simulation, pairs = alpine()
    points = simulation.points({0: "enh", 1: "en"}, blur=0.01)
    result = run(
        NAME,
        OBSERVATIONS=simulation.table(pairs),
        POINTS=points,
        MODEL=model,
        REDUCE_TO_GRID=True,
        **EVERYTHING,
    )
    assert result[COORDINATES][fields] == pytest.approx(
        simulation.coordinates.T[fields], abs=0.0005
    )


def test_an_astronomic_azimuth_in_the_plane():
    simulation, _ = alpine(count=2)
    length = np.hypot(*np.diff(simulation.coordinates[:, :2], axis=0)[0])
    sight = make_table(
        station=["P0"],
        target=["P1"],
        azimuth=[simulation.sight(0, 1)[0] / GON],
        horiz_dist=[length],
    )
    result = run(
        NAME, OBSERVATIONS=sight, POINTS=simulation.points({0: "enh"}), MODEL=1, ANGLE_UNIT=1
    )
    assert result[COORDINATES][:2] == pytest.approx(simulation.coordinates.T[:2], abs=0.0005)
    assert result.outputs["SIGMA0"] is None


def test_stated_errors_match_the_scatter():
    simulation, pairs = alpine(count=6)
    columns, points, random = (
        simulation.columns(pairs),
        simulation.points({0: "enh", 1: "en"}),
        np.random.default_rng(0),
    )
    results = [
        run(NAME, OBSERVATIONS=make_table(**noisy(columns, random)), POINTS=points)
        for _ in range(100)
    ]
    errors = np.array(
        [(result[COORDINATES] - simulation.coordinates.T)[:, 2:] for result in results]
    )
    stated = np.array([result[ERRORS][:, 2:] for result in results])
    ratios = errors.std(axis=0) / np.sqrt(np.mean(stated**2, axis=0))
    print(f"\nScatter over stated errors: {ratios.min():.2f} to {ratios.max():.2f}")
    assert np.abs(ratios - 1).max() < 0.25
    assert rms([result.outputs["SIGMA0"] for result in results]) == pytest.approx(1, abs=0.03)


def test_leaving_deflections_out_shifts_heights_by_minus_the_geoid():
    """A valley net like Heerbrugg, with short reciprocal sights between neighbours."""
    east, north = np.mgrid[0:4, 0:5].reshape(2, -1) * 1500.0
    simulation = Simulation(
        UTM,
        np.column_stack([545e3 + east, 5245e3 + north, 420 + 60 * np.sin(east + north)]),
        tilt=0.3,
    )
    pairs = [
        (i, j)
        for i, j in itertools.permutations(range(20), 2)
        if np.hypot(east[i] - east[j], north[i] - north[j]) < 2200
    ]
    result = run(
        NAME,
        OBSERVATIONS=simulation.table(pairs),
        POINTS=simulation.points({0: "enh"}, blur=0),
        DATUM=3,
    )
    rise = simulation.geoid - simulation.geoid[0]
    assert np.ptp(rise) > 0.2
    assert -result["d_height"] == pytest.approx(-rise, abs=0.002)


@pytest.mark.parametrize("datum", ["held", "free", "chosen"])
def test_errors_and_redundancy_against_a_dense_inverse(datum):
    places, pairs, columns = plane_net(7)
    chosen = np.isin(np.arange(49), [0, 6, 30]) | (datum == "free")
    points = plane_points(places, [0, 6, 30], datum=np.where(chosen, "en", ""))
    result = run(
        NAME,
        OBSERVATIONS=make_table(**columns),
        POINTS=points,
        MODEL=1,
        ERRORS=1,
        DATUM=["held", "free", "chosen"].index(datum),
        **EVERYTHING,
    )
    solved = result["east", "north"].T
    design, flags = dense_design(solved, pairs), np.append(np.repeat(chosen, 2), np.zeros(49, bool))
    border = np.eye(147)[:, flags]
    if datum != "held":
        motions = np.column_stack(
            [np.tile(np.eye(2), (49, 1)), (places[:, ::-1] * [1, -1]).ravel()]
        )
        border = np.vstack([motions, np.zeros((49, 3))]) * flags[:, None]
        assert border[:98].T @ (solved - places).ravel() == pytest.approx([0, 0, 0], abs=1e-6)
    bordered = np.block([[design.T @ design, border], [border.T, np.zeros((border.shape[1],) * 2)]])
    inverse = np.linalg.inv(bordered)[:147, :147]
    assert result["east_sd", "north_sd"].T.ravel() ** 2 == pytest.approx(
        np.diag(inverse)[:98], abs=1e-12
    )
    assert result.column("RESIDUALS", "redundancy") == pytest.approx(
        1 - np.einsum("ij,jk,ik->i", design, inverse, design), abs=1e-6
    )
    values, vectors = np.linalg.eigh(inverse[96:98, 96:98])
    assert result["minor", "major"][:, 48] == pytest.approx(np.sqrt(values), abs=1e-8)
    assert result["major_az"][48] == pytest.approx(
        np.degrees(np.arctan2(*vectors[:, 1])) % 180, abs=0.01
    )


def test_a_blunder_is_marked_and_wrong_weights_show_in_their_component():
    places, _, columns = plane_net(8)
    columns["horiz_dist"][40] += 0.03
    job = {"POINTS": plane_points(places, [0, 63]), "MODEL": 1, **EVERYTHING}
    result = run(NAME, OBSERVATIONS=make_table(**columns), **job)
    assert np.abs(result.column("RESIDUALS", "standard")).argmax() == len(columns["unit"]) + 40
    assert (
        f"first: Horizontal distance {columns['station'][40]}→{columns['target'][40]}"
        in result.warnings
    )
    columns["horiz_dist"][40] -= 0.03
    report = run(
        NAME,
        OBSERVATIONS=make_table(**{**columns, "dir_sd": np.divide(columns["dir_sd"], 2)}),
        **job,
    ).report
    sigma = float(re.search(r">Direction</td>.*?>([\d.]+)</td></tr>", report)[1])
    assert sigma == pytest.approx(2, abs=0.3)
    assert "fit worse" in report


@pytest.mark.parametrize("dropped", ["horiz_dist", "direction", None])
def test_a_net_is_located_from_far_apart_control(dropped):
    places, _, columns = plane_net(6, noise=0)
    columns.pop(dropped, None)
    known = [0, 1, 6, 7, 35] if dropped == "direction" else [0, 35]
    if dropped == "direction":  # a third distance must tell each point from its mirror image
        pairs = np.array(
            [
                pair
                for pair in itertools.combinations(range(36), 2)
                if np.hypot(*(places[pair[0]] - places[pair[1]])) < 750
            ]
        )
        columns = {
            "station": [f"P{i}" for i in pairs[:, 0]],
            "target": [f"P{i}" for i in pairs[:, 1]],
        }
        columns["horiz_dist"] = np.hypot(*(places[pairs[:, 0]] - places[pairs[:, 1]]).T)
    blank = np.where(np.isin(np.arange(36), known)[:, None], places, np.nan)
    result = run(
        NAME, OBSERVATIONS=make_table(**columns), POINTS=plane_points(blank, known), MODEL=1
    )
    assert result["east", "north"].T == pytest.approx(places, abs=1e-5)


def test_a_point_that_could_be_its_mirror_image_is_refused():
    sights = make_table(station=["P0", "P1"], target=["P2", "P2"], horiz_dist=[80.0, 70.0])
    points = plane_points(np.array([[0.0, 0], [100, 0]]), [0, 1])
    assert "where these points are: P2" in refusal(
        NAME, OBSERVATIONS=sights, POINTS=points, MODEL=1
    )


def test_a_real_field_book_adjusts_without_any_coordinates():
    result = adjusted_file(reference("field_books/network.GSI"), 2, DATUM=1)
    assert np.nanmax(result[ERRORS]) < 0.005
    assert "arbitrary" in result.warnings


def test_faults_are_named():
    places, _, columns = plane_net(3)

    def message(fixed=(0, 8), more_places=(), **extra):
        count = max(map(len, extra.values()), default=0)
        table = {
            name: [*values, *extra.get(name, ["gon" if name == "unit" else None] * count)]
            for name, values in columns.items()
        }
        points = plane_points(np.vstack([places, *more_places]), fixed)
        return refusal(NAME, OBSERVATIONS=make_table(**table), POINTS=points, MODEL=1)

    assert "Datum defect of 3: P0, P1" in message(fixed=())
    assert "Datum defect of 1: P1" in message(fixed=(0,))
    one = {"station": ["P0"], "target": ["P9"], "horiz_dist": [500.0]}
    assert "coincide, so the sights between them have no direction: P0, P9" in message(
        more_places=places[:1], **one
    )
    assert "P0→P9: The error in “dist_sd”" in message(
        more_places=[[-300, -400]], dist_sd=[0.0], **one
    )
    impossible = {"station": ["P0", "P1"], "target": ["P9", "P9"], "horiz_dist": [10.0, 10.0]}
    assert re.search(
        "does not converge.*: P9", message(fixed=range(9), more_places=[[150, 90]], **impossible)
    )
    assert "choose the flat" in refusal(
        NAME, OBSERVATIONS=make_table(**columns), POINTS=plane_points(places, [0, 8])
    )


def test_an_unobserved_point_is_null_and_an_unlisted_one_is_added():
    places, _, columns = plane_net(3)
    points = plane_points(np.vstack([places[:8], [[5e3, 5e3]]]), [0, 7], note=list("abcdefghi"))
    columns |= {
        end: [name.replace("P8", "new") for name in columns[end]] for end in ("station", "target")
    }
    result = run(NAME, OBSERVATIONS=make_table(**columns), POINTS=points, MODEL=1)
    assert (list(result["id"][8:]), list(result["note"][8:])) == (["P8", "new"], ["i", None])
    assert result["east"][8:] == pytest.approx([np.nan, places[8, 0]], abs=0.01, nan_ok=True)
    assert "taken as new: new" in result.warnings
    assert "reaches P8" in result.warnings
