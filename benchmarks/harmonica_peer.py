"""Runs in Harmonica's own venv: times ``prism_gravity`` on the prisms and stations of a file."""

import json
import sys
import time

import harmonica
import numpy as np

job = np.load(sys.argv[1])
prisms, stations = job["prisms"].T.copy(), tuple(job["stations"])
density = np.full(len(prisms), 2670.0)
for field in ("g_n", "g_e"):  # compile first
    harmonica.prism_gravity(stations, prisms[:9], density[:9], field, parallel=True)
start = time.perf_counter()
pull = [
    harmonica.prism_gravity(stations, prisms, density, field, parallel=True, disable_checks=True)
    for field in ("g_n", "g_e")
]
print(
    json.dumps({"seconds": time.perf_counter() - start, "pull": (np.array(pull) * 1e-5).tolist()})
)
