"""Runs the plugin in one folder and writes its record into another. See scripts/record-release."""

from __future__ import annotations

import importlib
import json
import re
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

import headless
from compatibility import inputs, jobs, public_names, toolbox


def write(path: Path, record: Any) -> None:
    """JSON with each innermost list on one line."""
    text = json.dumps(record, indent=1, ensure_ascii=False, allow_nan=False)
    text = re.sub(r"\[\n[^\[\]{}]*\]", lambda found: re.sub(r"\n *", "", found[0]), text)
    path.write_text(text + "\n", encoding="utf-8")


def main(code: Path, folder: Path) -> None:
    headless.ROOT = code
    headless.start()
    geodesy = importlib.import_module("plumbline.geodesy")
    if code not in Path(geodesy.__file__).parents:
        raise SystemExit("The checkout was loaded instead of the release.")

    files = folder / "files"
    files.mkdir()
    inputs.write_all(files)
    for algorithm, parameters in jobs.WRITERS:
        toolbox.run(algorithm, parameters, files)
    jobs.save_user_model(files / "saved.model3")
    for statistics in files.glob("*.aux.xml"):
        statistics.unlink()
    copies = shutil.copytree(files, code.parent / "copies")  # since reading leaves side files

    interface = toolbox.interface()
    if missing := set(interface) - jobs.EXEMPT - {algorithm for algorithm, _ in jobs.JOBS.values()}:
        raise SystemExit(f"Add jobs to scripts/compatibility/jobs.py for {sorted(missing)}.")
    done = {
        name: {
            "algorithm": algorithm,
            "parameters": parameters,
            "results": toolbox.results(algorithm, parameters, copies),
        }
        for name, (algorithm, parameters) in jobs.JOBS.items()
    }
    write(folder / "algorithms.json", interface)
    write(folder / "jobs.json", done)
    write(
        folder / "python.json",
        {
            "names": public_names.interface(geodesy),
            "results": public_names.results(geodesy),
            "package_flags": public_names.flags(code / "scripts/package"),
        },
    )

    places = [tempfile.gettempdir(), code.parent, Path(__file__).resolve().parents[1], Path.home()]
    for path in filter(Path.is_file, folder.rglob("*")):
        if any(f"{place}/".encode() in path.read_bytes() for place in places):
            raise SystemExit(f"{path.name} holds a path of this machine.")


if __name__ == "__main__":
    main(*(Path(argument).resolve() for argument in sys.argv[1:]))
    headless.leave()
