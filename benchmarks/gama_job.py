"""From a Gama file to points, residuals and ellipses. Run as a script, it prints the seconds.

The script times whichever commit PYTHONPATH names, so it uses only what every release has.
"""

import sys
from pathlib import Path

import headless


def adjust_gama_file(path):
    from support import run

    files = {name: path.with_name(f"{name}.gpkg") for name in "abcde"}
    for file in files.values():
        file.unlink(missing_ok=True)
    run("importobservations", INPUT=path, OUTPUT=files["a"], POINTS=files["b"])
    run(
        "adjustnetwork",
        OBSERVATIONS=files["a"],
        POINTS=files["b"],
        MODEL=1,
        OUTPUT=files["c"],
        RESIDUALS=files["d"],
        ELLIPSES=files["e"],
    )


if __name__ == "__main__":
    headless.start()
    from measuring import seconds

    print(seconds(lambda: adjust_gama_file(Path(sys.argv[1])), 3), flush=True)
    headless.leave()
