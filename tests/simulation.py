"""Surveys measured about tilted plumb lines, in Earth-centred coordinates. No product code."""

import numpy as np
from oracles import ARCSECONDS, World
from support import make_points, make_table

GON = np.pi / 200


class Simulation:
    """Points with ellipsoidal heights under a geoid that is a gentle quadratic."""

    def __init__(self, crs, coordinates, refraction=0.13, tilt=1.0):
        self.crs, self.world, self.refraction = crs, World(crs), refraction
        self.coordinates = np.array(coordinates, float)
        self.ids = [f"P{index}" for index in range(len(self.coordinates))]
        self.positions = np.array([self.world.position(*point) for point in self.coordinates])
        origin, axes = self.positions[0], self.world.frame(self.positions[0])

        def geoid(position):
            east, north, _ = axes @ (
                self.world.position(*self.world.coordinates(position)[:2], 1500) - origin
            )
            return 50 + tilt * (
                1e-4 * east - 0.7e-4 * north + 6e-9 * east * north - 4e-9 * north**2
            )

        self.geoid_at = geoid
        self.geoid = np.array([geoid(position) for position in self.positions])
        self.deflections = ARCSECONDS * np.array(
            [
                [
                    (geoid(position - 5 * way) - geoid(position + 5 * way)) / 10
                    for way in self.world.frame(position)[1::-1]
                ]
                for position in self.positions
            ]
        )

    def sight(self, station, target, instrument=0.0, reflector=0.0):
        """Astronomic azimuth, refracted zenith angle and slope distance."""
        start, end = (
            self.positions[point]
            + height * self.world.frame(self.positions[point], *self.deflections[point])[2]
            for point, height in ((station, instrument), (target, reflector))
        )
        azimuth, zenith, distance = self.world.sight(start, end, *self.deflections[station])
        refraction = np.broadcast_to(self.refraction, len(self.ids))[station]
        return azimuth, zenith - refraction * distance * np.sin(zenith) / (2 * 6_380_000), distance

    def columns(self, pairs, instrument=1.6, reflector=1.3):
        """Directions with an arbitrary zero, zenith angles and slope distances, in gon."""
        station, target = np.transpose(pairs)
        azimuth, zenith, distance = np.transpose(
            [self.sight(*pair, instrument, reflector) for pair in pairs]
        )
        return {
            "station": np.array(self.ids)[station],
            "target": np.array(self.ids)[target],
            "direction": (azimuth - 1.1 * station) / GON % 400,
            "zenith": zenith / GON,
            "slope_dist": distance,
            "inst_h": [instrument] * len(pairs),
            "target_h": [reflector] * len(pairs),
            "unit": ["gon"] * len(pairs),
        }

    def table(self, pairs, **options):
        return make_table("sights", **self.columns(pairs, **options))

    def points(self, fixed, levelled=False, deflections=True, blur=0.3, **columns):
        """``fixed`` maps indices to letters; the other coordinates are off by ``blur`` metres."""
        letters = [fixed.get(index, "") for index in range(len(self.ids))]
        loose = np.array([[letter not in text for letter in "enh"] for text in letters])
        scale = [1e-5, 1e-5, 1] if self.world.crs.is_geographic else 1
        x, y, height = (
            self.coordinates + loose * np.random.default_rng(0).normal(0, blur, loose.shape) * scale
        ).T
        if deflections:
            columns = {"xi": self.deflections[:, 0], "eta": self.deflections[:, 1], **columns}
        height = height - self.geoid * levelled
        return make_points(
            self.crs, x, y, name="points", id=self.ids, height=height, fixed=letters, **columns
        )


def mountain_path(count=16, seed=0):
    """About 5 km, far from the central meridian of UTM zone 32, climbing 1,200 m."""
    steps = np.random.default_rng(seed).uniform([150, -200, -40], [450, 350, 200], (count, 3))
    return np.cumsum(steps, axis=0) + [690_000, 5_150_000, 1000]
