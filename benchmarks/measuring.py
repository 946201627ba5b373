"""Timing, peak memory, and figures against their targets."""

import time
from pathlib import Path

BENCHMARKS = {}
missed = []


def benchmark(needs_reference=False):
    def register(function):
        function.needs_reference = needs_reference
        BENCHMARKS[function.__name__] = function
        return function

    return register


def seconds(action, repeats=5):
    """The best of several runs."""
    best = float("inf")
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        best = min(best, time.perf_counter() - start)
    return best


def ratio(action, other, repeats=5):
    """The best time of an action over that of another. They take turns, as the machine's speed drifts."""
    times = [(seconds(action, 1), seconds(other, 1)) for _ in range(repeats)]
    return min(first for first, _ in times) / min(second for _, second in times)


def peak_gigabytes():
    """The most memory that this process has held, QGIS included."""
    status = Path("/proc/self/status").read_text()
    return int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e9


def show(label, value, at_least=None, at_most=None):
    verdict = ""
    if at_least is not None or at_most is not None:
        met = value <= at_most if at_least is None else value >= at_least
        target = f"at most {at_most:g}" if at_least is None else f"at least {at_least:g}"
        verdict = f"  ({target}: {'met' if met else 'MISSED'})"
        if not met:
            missed.append(label)
    print(f"  {label}: {value:.4g}{verdict}", flush=True)
