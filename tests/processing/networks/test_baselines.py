"""Earth-centred GNSS baselines, against Ghilani's example and simulations."""

import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from pyproj import Transformer
from simulation import Simulation
from support import make_points, make_table, reference, refusal, run

NAME, UTM = "adjustnetwork", "EPSG:32632"
AXES, PARTS = ("east", "north", "height"), ("vec_x", "vec_y", "vec_z")
PLACES = np.array(
    [[0, 0, 0], [1900, 100, 60], [500, 1800, 650], [-900, 600, 120], [300, 700, 40]]
) + [690_000, 5_150_000, 1000]
LINES = np.array([[0, 1], [1, 2], [2, 0], [0, 3]])
SIGHTS = [(0, 1), (0, 2), (0, 4), (4, 0), (4, 1), (4, 2), (2, 1), (2, 4)]


def test_ghilanis_baselines():
    stem = reference("networks/Ghilani_GNSS_Baselines")
    root, rows = ElementTree.parse(f"{stem}.gkf").getroot(), []
    for number, (vector, matrix) in enumerate(root.findall(".//{*}vectors")):
        covariance = np.zeros((3, 3))
        covariance[np.triu_indices(3)] = matrix.text.split()
        errors = np.sqrt(np.diag(covariance))
        correlations = (covariance / np.outer(errors, errors)).T[np.tril_indices(3, -1)]
        row = {"station": vector.get("from"), "target": vector.get("to")}
        row |= {"corr_group": f"g{number}", "corr": " ".join(map(str, correlations))}
        for name, error in zip(PARTS, errors):
            row |= {name: float(vector.get(f"d{name[-1]}")), f"{name}_sd": error / 1000}
        rows.append(row)
    to_grid = Transformer.from_crs("EPSG:4978", "EPSG:32616", always_xy=True)
    held = [[float(point.get(axis)) for axis in "xyz"] for point in root.findall(".//{*}point")[:2]]
    points = make_points(
        "EPSG:32616", *to_grid.transform(*np.transpose(held)), id=["A", "B"], fixed=["enh"] * 2
    )
    table = make_table(**{name: [row[name] for row in rows] for name in rows[0]})
    result = run(NAME, OBSERVATIONS=table, POINTS=points)
    found = dict(
        zip(result["id"], np.transpose(to_grid.transform(*result[AXES], direction="INVERSE")))
    )
    text = Path(f"{stem}.adj").read_text(encoding="utf-8").replace("−", "-")
    published = [line.split() for line in text.splitlines() if re.match(r"\s*[C-F]\s", line)]
    gaps = [found[line[0]] - np.array(line[1:10:3], float) for line in published]
    print(f"\nGhilani: {np.abs(gaps).max() * 1000:.3f} mm")
    assert len(gaps) == 4
    assert np.abs(gaps).max() < 1e-4


def mixed_table(job, **more):
    columns = job.columns(SIGHTS) | more
    start, end = LINES.T
    vectors = dict(zip(PARTS, (job.positions[end] - job.positions[start]).T))
    vectors |= {"station": np.array(job.ids)[start], "target": np.array(job.ids)[end]}
    return make_table(
        **{
            name: [
                *columns.get(name, [None] * len(SIGHTS)),
                *vectors.get(name, [None] * len(LINES)),
            ]
            for name in {**columns, **vectors}
        }
    )


def test_baselines_with_sights_and_levelling():
    job = Simulation(UTM, PLACES)
    levelled = PLACES[:, 2] - job.geoid
    table = mixed_table(
        job, height_dif=[levelled[4] - levelled[0] if pair == (0, 4) else None for pair in SIGHTS]
    )
    result = run(NAME, OBSERVATIONS=table, POINTS=job.points({0: "enh"}))
    assert result[AXES].T == pytest.approx(PLACES, abs=1e-4)
    assert "ellipsoidal model" in refusal(NAME, OBSERVATIONS=table, POINTS=job.points({}), MODEL=2)


@pytest.mark.parametrize("meridian", ["+lon_0=9", "+lon_0=7 +pm=paris"])
def test_baselines_with_sights_on_a_rotated_and_scaled_datum(meridian):
    job = Simulation(UTM, PLACES)
    crs = f"+proj=tmerc {meridian} +ellps=bessel +towgs84=577,90,464,5.1,1.5,5.3,12 +type=crs"
    to_datum = Transformer.from_crs("EPSG:4978", crs, always_xy=True)
    from_datum = Transformer.from_pipeline(
        "+proj=helmert +x=577 +y=90 +z=464 +rx=5.1 +ry=1.5 +rz=5.3 +s=12 +convention=position_vector"
    )
    to_angles = Transformer.from_pipeline("+inv +proj=cart +ellps=bessel")
    x, y, _ = to_datum.transform(*job.positions.T)
    deflections = []
    for position, own in zip(job.positions, job.deflections):
        up = job.world.frame(position, *own)[2]
        ends = np.array(
            from_datum.transform(
                *np.transpose([position, position + 1000 * up]), direction="INVERSE"
            )
        )
        longitude, latitude, _ = to_angles.transform(*ends[:, 0])
        a, b, c = ends[:, 1] - ends[:, 0]
        xi = np.degrees(np.arctan2(c, np.hypot(a, b))) - latitude
        eta = (np.degrees(np.arctan2(b, a)) - longitude) * np.cos(np.radians(latitude))
        deflections.append([xi * 3600, eta * 3600])
    xi, eta = np.transpose(deflections)
    given = np.where(np.arange(5) < 2, [x, y, PLACES[:, 2]], np.nan)
    points = make_points(
        f"PROJ:{crs}",
        *given[:2],
        id=job.ids,
        height=given[2],
        fixed=["enh"] * 2 + [""] * 3,
        xi=xi,
        eta=eta,
    )
    result = run(NAME, OBSERVATIONS=mixed_table(job), POINTS=points, GNSS_CRS="EPSG:4326")
    gaps = np.abs(result[AXES] - [x, y, PLACES[:, 2]])
    print(f"\nOn a datum: {gaps.max() * 1000:.3f} mm")
    assert gaps.max() < 1e-4
