"""The ready-made models, batch runs, and runs as background tasks."""

import re

import numpy as np
import pyproj
import pytest
from builders.legends import legend
from builders.loaded_layers import algorithm, loaded_layers
from headless import ROOT
from landscapes import Hills
from qgis import processing
from qgis.core import QgsProcessingModelAlgorithm
from simulation import Simulation
from support import Log, Result, make_points, refusal, run

UTM = "EPSG:32632"
HILLS = Hills()


def run_model(name, **parameters):
    """Every output to the project, as the toolbox does. Returns the final points."""
    model = algorithm(name)
    assert isinstance(model, QgsProcessingModelAlgorithm)
    destinations = model.destinationParameterDefinitions()
    outputs = {item.name(): "TEMPORARY_OUTPUT" for item in destinations}
    log = Log()
    processing.runAndLoadResults(model, parameters | outputs, feedback=log)
    layers = loaded_layers()
    assert len(layers) == sum(item.type() == "sink" for item in destinations)
    maps = [layer for layer in layers if layer.isSpatial()]
    (points,) = [layer for layer in maps if re.search("Corrected|Held", legend(layer))]
    return Result({"OUTPUT": points}, log)


@pytest.fixture
def dem(tmp_path):
    return HILLS.write(tmp_path / "dem.tif", UTM, 100, 260)


def test_dem_to_corrected_traverse(dem):
    stations = make_points("EPSG:4326", *HILLS.stations(6))
    result = run_model("demtotraverse", INPUT=stations, DEM=dem)
    by_hand = run(
        "correcttraverse", INPUT=run("deflectionsatpoints", INPUT=stations, DEM=dem).layer()
    )
    assert result["d_height"] == pytest.approx(by_hand["d_height"])


def test_control_and_dem_to_corrected_traverse(dem):
    job = {"INPUT": make_points("EPSG:4326", *HILLS.stations(6)), "DEM": dem}
    job["CONTROL"] = make_points(
        "EPSG:4326", *HILLS.stations(3, 2500, 5), xi=[1.0, 5, 9], eta=[3.0, -2, 0]
    )
    result = run_model("controltotraverse", **job)
    by_hand = run("correcttraverse", INPUT=run("interpolatedeflections", **job).layer())
    assert result["d_height"] == pytest.approx(by_hand["d_height"])


@pytest.fixture
def field_book(tmp_path):
    """A Gama file of sights that feel the hills' deflections, and the true coordinates."""
    longitude, latitude = HILLS.stations(5)
    places = np.array([*pyproj.Proj(UTM)(longitude, latitude), HILLS(longitude, latitude)])
    simulation = Simulation(UTM, places.T)

    def write(deflections):
        simulation.deflections = deflections
        lines = ['<gama-local><network axes-xy="en"><points-observations>']
        lines += [
            f'<point id="P{i}" x="{x}" y="{y}" z="{z}" fix="xyz"/>'
            for i, (x, y, z) in enumerate(places.T[:2])
        ]
        for station in range(5):
            lines.append(f'<obs from="P{station}">')
            for target in set(range(5)) - {station}:
                azimuth, zenith, distance = simulation.sight(station, target)
                values = (
                    ("direction", azimuth / np.pi * 200),
                    ("z-angle", zenith / np.pi * 200),
                    ("s-distance", distance),
                )
                lines += [f'<{tag} to="P{target}" val="{value:.7f}"/>' for tag, value in values]
            lines.append("</obs>")
        (tmp_path / "net.gkf").write_text(
            "\n".join([*lines, "</points-observations></network></gama-local>"])
        )
        return str(tmp_path / "net.gkf")

    return write, places


def test_field_book_to_adjusted_network(field_book):
    write, places = field_book
    result = run_model("fieldbooktonetwork", INPUT=write(np.zeros((5, 2))), CRS=UTM, MODEL=3)
    assert result["east", "north", "height"] == pytest.approx(places, abs=0.0005)


def test_field_book_to_adjusted_network_with_total_deflections(field_book, dem):
    write, places = field_book
    job = {"DEM": dem, "RADIUS": 10_000}
    deflections = run("totaldeflections", INPUT=make_points(UTM, *places), **job)["xi", "eta"].T
    job |= {"INPUT": write(deflections), "CRS": UTM}
    result = run_model("fieldbooktonetwork", MODEL=3, **job)
    assert result["east", "north", "height"] == pytest.approx(places, abs=0.0005)
    assert np.abs(result["d_height"]).max() > 0.005


def test_the_flat_model_with_a_dem_says_what_to_change(field_book, dem):
    job = {"INPUT": field_book[0](np.zeros((5, 2))), "DEM": dem, "RADIUS": 10_000, "MODEL": 2}
    assert (
        "choose the ellipsoidal model" in run_model("fieldbooktonetwork", CRS=UTM, **job).warnings
    )
    model = algorithm("fieldbooktonetwork")
    job |= {item.name(): "TEMPORARY_OUTPUT" for item in model.destinationParameterDefinitions()}
    message = refusal("fieldbooktonetwork", **job)
    assert "cannot be placed on the DEM. Set its CRS" in message


def test_the_terrain_only_models_are_not_in_the_toolbox():
    hidden = {
        model.name()
        for model in algorithm("fieldbooktonetwork").provider().algorithms()
        if model.flags() & model.create().flags() & model.Flag.FlagHideFromToolbox
    }
    assert hidden == {"demtotraverse", "fieldbookanddemtonetwork"}


def test_field_book_and_dem_to_adjusted_network(field_book, dem):
    write, places = field_book
    job = {"DEM": dem, "RADIUS": 10_000}
    deflections = run("deflectionsatpoints", INPUT=make_points(UTM, *places), **job)["xi", "eta"].T
    result = run_model("fieldbookanddemtonetwork", INPUT=write(deflections), CRS=UTM, **job)
    assert result["east", "north", "height"] == pytest.approx(places, abs=0.0005)
    assert np.abs(result["d_height"]).max() > 0.005


def test_the_model_files_follow_their_recipes():
    import recipes

    for name, steps in recipes.RECIPES.items():
        stored, built = QgsProcessingModelAlgorithm(), recipes.build("", steps)
        assert stored.fromFile(str(ROOT / f"processing_provider/models/{name}.model3"))
        stored_inputs, built_inputs = (
            {
                item.name(): item.description()
                for item in model.parameterDefinitions()
                if not item.isDestination()
            }
            for model in (stored, built)
        )
        assert stored_inputs == built_inputs, "run scripts/generate"
