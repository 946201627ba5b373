"""Runs each benchmark in a process of its own, so that each has its own peak of memory."""

import importlib
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path

import headless

MODULES = ("points", "interpolation", "models", "grids", "networks")


def main(names):
    headless.start()
    import measuring

    for module in MODULES:
        importlib.import_module(module)
    if names[:1] == ["--one"]:
        with tempfile.TemporaryDirectory(prefix="plumbline-benchmark-") as folder:
            measuring.BENCHMARKS[names[1]](Path(folder))
        return int(bool(measuring.missed))
    if unknown := set(names) - set(measuring.BENCHMARKS):
        print(f"Unknown: {', '.join(unknown)}. There are: {', '.join(measuring.BENCHMARKS)}.")
        return 2
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    status = 0
    for name in names or measuring.BENCHMARKS:
        function = measuring.BENCHMARKS[name]
        print(f"\n{name}: {function.__doc__}", flush=True)
        if function.needs_reference and "PLUMBLINE_REFERENCE_DATA" not in os.environ:
            print("  skipped: PLUMBLINE_REFERENCE_DATA does not point to the reference data")
        else:
            status |= subprocess.call([sys.executable, __file__, "--one", name]) != 0
    return status


if __name__ == "__main__":
    headless.leave(main(sys.argv[1:]))
