"""The jobs that a release is recorded with. Every algorithm needs one, or an exemption."""

from __future__ import annotations

from pathlib import Path

STATIONS = {"INPUT": "file:stations.geojson"}
KNOWN = {"INPUT": "file:known.geojson"}
MASSES = {"DEM": "file:dem.tif", "RADIUS": 2400}
CONTROL = {"CONTROL": "file:control.geojson"}
BOOK = {"INPUT": "file:book.gkf", "CRS": "EPSG:32632"}
SURVEY = {"OBSERVATIONS": "file:observations.gpkg", "POINTS": "file:known.geojson"}
GRID = {"EXTENT": "689000,691000,5149000,5151000 [EPSG:32632]", "RESOLUTION": 250}
LINE = {"INPUT": "file:line.geojson", "LEG_LENGTH": 400, **MASSES}
# It names its own shift, so PROJ has no transformation to choose.
OTHER_DATUM = "PROJ:+proj=tmerc +lon_0=11.4 +a=6378300 +rf=297.5 +towgs84=-80,-95,-120 +units=m"

# The files that the release writes, and that later code must read.
WRITERS = [
    ("plumbline:deflectionsatpoints", {**STATIONS, **MASSES, "OUTPUT": "file:deflections.gpkg"}),
    (
        "plumbline:importobservations",
        {"INPUT": "file:book.csv", "OUTPUT": "file:observations.gpkg"},
    ),
    ("plumbline:importobservations", {**BOOK, "OUTPUT": "memory:", "POINTS": "file:points.gpkg"}),
    ("plumbline:deflectiongrid", {**MASSES, **GRID, "OUTPUT": "file:terrain_grid.tif"}),
    ("plumbline:interpolategrid", {**CONTROL, **GRID, "OUTPUT": "file:interpolated_grid.tif"}),
]

# Only their parameters are recorded, since a job would use the network.
EXEMPT = {"plumbline:downloaddem"}

# "algorithm" or "algorithm/variant"
_PARAMETERS = {
    "adjustnetwork": SURVEY,
    "adjustnetwork/stored_tables": {**SURVEY, "POINTS": "file:points.gpkg"},
    "adjustnetwork/free_plane": {**SURVEY, "MODEL": 1, "DATUM": 1, "REDUCE_TO_GRID": True},
    "adjustnetwork/estimated": {**SURVEY, "REFRACTION_MODE": 1, "DEFLECTIONS": 1, "ERRORS": 1},
    "plannetwork": SURVEY,
    "astronomicallevelling": KNOWN,
    "astronomicdeflections": {
        "INPUT": "file:astronomic.geojson",
        "LONGITUDE_FIELD": "longitude",
        "LATITUDE_FIELD": "latitude",
    },
    "comparepoints": {**STATIONS, "REFERENCE": "file:moved.geojson"},
    "comparepoints/spatial": {**STATIONS, "REFERENCE": "file:moved.geojson", "TRANSFORMATION": 1},
    "computetraverse": {**SURVEY, "ROUTE": "P1, P2, P3, P4"},
    "correcttraverse": {**KNOWN, "CHECK_POINTS": "file:moved.geojson"},
    "correcttraverse/reciprocal": {**KNOWN, "ZENITH_ANGLES": 1, "END_FIXED": True},
    "correcttraverse/stored_layer": {"INPUT": "file:deflections.gpkg"},
    "deflectiongrid": {**MASSES, **GRID},
    "deflectiongrid/linear": {**MASSES, **GRID, "METHOD": 1},
    "deflectionsatpoints": {
        **STATIONS,
        **MASSES,
        "TERRAIN_CORRECTION": True,
        "RING_COUNT": 2,
        "SECTOR_COUNT": 4,
    },
    "deflectionsatpoints/isostasy": {
        **STATIONS,
        **MASSES,
        "ISOSTASY": 1,
        "SURFACE": 1,
        "RING_COUNT": 1,
        "SECTOR_COUNT": 4,
    },
    "effectcharts": {},
    "geoiddeflections": {**STATIONS, "GEOID": "file:geoid.tif"},
    "importobservations": BOOK,
    "importobservations/table": {"INPUT": "file:book.csv"},
    "interpolatedeflections": {**STATIONS, **CONTROL, **MASSES},
    "interpolatedeflections/polynomial": {**STATIONS, **CONTROL, "METHOD": 1, "DEGREE": 2},
    "interpolategrid": {**CONTROL, **GRID},
    "totaldeflections": {**STATIONS, **MASSES, **CONTROL},
    "modeldeflections": {**STATIONS, "MODEL": "file:model.gfc"},
    "plantraverse": LINE,
    "plantraverse/tunnel": {**LINE, "TUNNEL": True},
    "reduceobservations": SURVEY,
    "sampledeflectiongrid/stored_terrain_grid": {**STATIONS, "GRID": "file:terrain_grid.tif"},
    "sampledeflectiongrid/stored_interpolated_grid": {
        **STATIONS,
        "GRID": "file:interpolated_grid.tif",
    },
    "traceplumbline": {**STATIONS, **MASSES, "LEVEL_STEP": 500, "ORDER_FIELD": "order"},
    "transformdeflections": {**KNOWN, "TARGET_CRS": OTHER_DATUM},
    "trianglemisclosures": SURVEY,
    "trigonometricheights": SURVEY,
    "controltotraverse": {**STATIONS, **CONTROL, **MASSES},
    "demtotraverse": {**STATIONS, **MASSES},
    "fieldbookanddemtonetwork": {**BOOK, **MASSES},
    "fieldbooktonetwork": {**BOOK, "MODEL": 3},
}
JOBS = {name: (f"plumbline:{name.split('/')[0]}", job) for name, job in _PARAMETERS.items()}
JOBS["saved_model"] = ("file:saved.model3", {**STATIONS, "DEM": "file:dem.tif"})


def save_user_model(path: Path) -> None:
    """A model as a user would save it, with some values and choices fixed inside."""
    from recipes import Step, build

    masses = (("RADIUS", 2000), ("ISOSTASY", 2), ("DENSITY", 2500))
    taken = (("INPUT", "terrain", "OUTPUT"),)
    steps = [
        Step("terrain", "deflectionsatpoints", "INPUT DEM", "", fixed=masses),
        Step("traverse", "correcttraverse", "", "OUTPUT VECTORS", taken, (("ZENITH_ANGLES", 1),)),
        Step("geoid", "astronomicallevelling", "", "OUTPUT", taken, (("NETWORK", 1),)),
    ]
    if not build("Saved by a user", steps).toFile(str(path)):
        raise OSError(f"Cannot write {path}")
