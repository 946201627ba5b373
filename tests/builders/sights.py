"""Small tables of sights and points."""

import numpy as np
from simulation import Simulation
from support import make_points, make_table

CHAIN = [(0, 1), (1, 0), (1, 2), (2, 1)]


def alpine(count=6):
    bounds = [690e3, 5150e3, 600], [694e3, 5154e3, 2000]
    return Simulation("EPSG:32632", np.random.default_rng(3).uniform(*bounds, (count, 3)))


def points_of(world, placed, fixed, deflections=True):
    is_placed = np.isin(np.arange(len(world.ids)), placed)
    x, y, height = np.where(is_placed, world.coordinates.T, np.nan)
    columns = dict(zip(("xi", "eta"), world.deflections.T)) if deflections else {}
    letters = [fixed.get(index, "") for index in range(x.size)]
    return make_points(world.crs, x, y, id=world.ids, height=height, fixed=letters, **columns)


def table_of(*records):
    names = dict.fromkeys(name for record in records for name in record)
    return make_table(**{name: [record.get(name) for record in records] for name in names})


def records_of(columns):
    values = (np.array(column).tolist() for column in columns.values())
    return [dict(zip(columns, row)) for row in zip(*values)]


def sight(station, target, **values):
    return {"station": station, "target": target, "unit": "gon", **values}


def control(**places):
    east, north = np.transpose(list(places.values())).astype(float)
    return make_points(
        None, east, north, id=list(places), height=0 * east, fixed=["enh"] * east.size
    )
