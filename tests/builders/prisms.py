"""The sum over all prisms of a DEM, and printing how far a result is from it."""

import numpy as np
import oracles
from support import rms


def show(name, errors):
    print(f"\n{name}: rms {rms(errors):.4f}″, worst {np.abs(errors).max():.4f}″")


def prism_deflection(heights, x, y, z, radius):
    """From all prisms of the Alpine sample, turned to true north."""
    prisms = oracles.lowered_prisms(heights, 50, x + 25_000, y - 25_000, radius)
    # Only relief pulls; the slab under it would add the noise of the cells' jagged rim.
    prisms[4] += prisms[5][np.hypot(prisms[0], prisms[2]) > radius - 200].mean()
    xi, eta = oracles.deflection(*oracles.prism_sum(prisms, z), 46.55, z)
    convergence = x / 6_389_000 * np.tan(np.radians(46.55))
    return xi - eta * convergence, eta + xi * convergence
