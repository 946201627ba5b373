"""Slow, plain answers that share no code with the product."""

import numpy as np
import pyproj

G = 6.6743e-11
ARCSECONDS = 180 * 3600 / np.pi
WGS84 = pyproj.Geod(ellps="WGS84")


def gravity(latitude, height):
    """The international gravity formula of 1980 with the free-air gradient; degrees."""
    angle = np.radians(latitude)
    return (
        9.780327 * (1 + 0.0053024 * np.sin(angle) ** 2 - 0.0000058 * np.sin(2 * angle) ** 2)
        - 3.086e-6 * height
    )


def deflection(pull_north, pull_east, latitude, height):
    return -np.array([pull_north, pull_east]) / gravity(latitude, height) * ARCSECONDS


def lowered_prisms(heights, cell, east, north, radius):
    """West, east, south, north, bottom and top of the cells within the radius of a station.

    The DEM's north-west corner is the origin, and Earth curvature lowers each prism.
    """
    x, y = np.meshgrid(
        (np.arange(heights.shape[1]) + 0.5) * cell - east,
        -(np.arange(heights.shape[0]) + 0.5) * cell - north,
    )
    inside = np.hypot(x, y) <= radius
    x, y = x[inside], y[inside]
    drop = (x * x + y * y) / (2 * 6_371_000)
    half = cell / 2
    return np.array([x - half, x + half, y - half, y + half, -drop, heights[inside] - drop])


def prism_sum(prisms, height, density=2670):
    """North and east attraction at the origin and the height, by Nagy's corner formula."""
    north = east = 0.0
    for i, j, k in np.ndindex(2, 2, 2):
        x, y, z = prisms[i] + 1e-7, prisms[2 + j] + 1e-7, prisms[4 + k] - height + 1e-7
        r = np.sqrt(x * x + y * y + z * z)
        sign = density * G * (-1) ** (i + j + k)
        log_x, log_y = np.arcsinh(x / np.hypot(y, z)), np.arcsinh(y / np.hypot(x, z))
        log_z = np.arcsinh(z / np.hypot(x, y))
        east += np.sum(sign * (y * log_z + z * log_y - x * np.arctan(y * z / (x * r))))
        north += np.sum(sign * (x * log_z + z * log_x - y * np.arctan(x * z / (y * r))))
    return north, east


def gauss(edges, count):
    """Gauss-Legendre nodes and weights on panels along the first axis."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    edges = np.asarray(edges, float)
    half, middle = np.diff(edges) / 2, (edges[1:] + edges[:-1]) / 2
    return (middle[:, None] + half[:, None] * nodes).ravel(), (half[:, None] * weights).ravel()


def sphere_quadrature(layers, longitude, latitude, height, radius, vertical=False):
    """ξ and η in arcseconds by Newton's law, summed over a sphere in polar coordinates.

    ``layers(longitude, latitude)`` gives (bottom, top, density) triples. With ``vertical`` the
    answer is the upward attraction in mGal.
    """
    sine = np.sin(np.radians(latitude))
    earth = 6_356_752.314 / (1 - 0.00669438 * sine**2)
    edges = np.concatenate([[0], np.geomspace(1, radius, 60)])
    distance, step = (values[:, None] for values in gauss(edges, 5))
    azimuth = np.linspace(0, 2 * np.pi, 240, endpoint=False)[None, :]
    shape = (distance.size, azimuth.size)
    start = [np.full(shape, value, float) for value in (longitude, latitude)]
    places = WGS84.fwd(*start, np.degrees(azimuth) + 0 * distance, distance + 0 * azimuth)[:2]
    angle = distance / earth
    solid_angle = np.sin(angle) * step / earth * 2 * np.pi / azimuth.size
    across, along = (earth + height) * np.sin(angle), (earth + height) * np.cos(angle)
    pull = np.zeros(shape)
    for bottom, top, density in layers(*places):
        # r = along + across · sinh(t) takes the peak out of the radial integrand.
        low, high = (np.arcsinh((earth + level - along) / across) for level in (bottom, top))
        for node, weight in zip(*gauss(np.linspace(0, 1, 7), 5)):
            t = low + (high - low) * node
            r, length = along + across * np.sinh(t), across * np.cosh(t)
            lever = r * np.cos(angle) - earth - height if vertical else r * np.sin(angle)
            pull += G * density * r * r * lever / length**2 * (high - low) * weight * solid_angle
    if vertical:
        return pull.sum() * 1e5
    return deflection(
        np.sum(pull * np.cos(azimuth)), np.sum(pull * np.sin(azimuth)), latitude, height
    )


class World:
    """Earth-centred geometry about tilted plumb lines, through PROJ and vector algebra."""

    def __init__(self, crs):
        self.crs = pyproj.CRS(crs)
        self.geographic = pyproj.Transformer.from_crs(crs, self.crs.geodetic_crs, always_xy=True)
        shape = self.crs.ellipsoid
        self.cartesian = pyproj.Transformer.from_pipeline(
            f"+proj=cart +a={shape.semi_major_metre} +b={shape.semi_minor_metre}"
        )

    def position(self, x, y, height):
        return np.array(self.cartesian.transform(*self.geographic.transform(x, y), height))

    def coordinates(self, position):
        longitude, latitude, height = self.cartesian.transform(*position, direction="INVERSE")
        return np.array(
            [*self.geographic.transform(longitude, latitude, direction="INVERSE"), height]
        )

    def frame(self, position, xi=0.0, eta=0.0):
        """Rows east, north and up of an instrument levelled to the plumb line; arcseconds."""
        longitude, latitude = np.radians(
            self.cartesian.transform(*position, direction="INVERSE")[:2]
        )
        longitude += eta / ARCSECONDS / np.cos(latitude)
        latitude += xi / ARCSECONDS
        up = np.array([np.cos(longitude), np.sin(longitude), np.tan(latitude)]) * np.cos(latitude)
        east = np.cross([0, 0, 1], up) / np.cos(latitude)
        return np.array([east, np.cross(up, east), up])

    def sight(self, station, target, xi=0.0, eta=0.0):
        """Astronomic azimuth, zenith angle and slope distance."""
        east, north, up = self.frame(station, xi, eta) @ (target - station)
        level = np.hypot(east, north)
        return np.arctan2(east, north), np.arctan2(level, up), np.hypot(level, up)
