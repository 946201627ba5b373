"""Copies of the checkout, and programs run in a process of their own."""

import os
import shutil
import subprocess
import sys

from headless import ROOT


def call(*command, folder, **variables):
    done = subprocess.run(
        [str(word) for word in command],
        cwd=folder,
        env={**os.environ, **variables},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def copy_of_checkout(target):
    """The working tree without what git ignores."""
    ignored = [line.strip("/") for line in (ROOT / ".gitignore").read_text().splitlines()]
    shutil.copytree(ROOT, target, ignore=shutil.ignore_patterns(".git", *ignored))


def package(folder, *flags):
    # -S: no site packages, so nothing installed can help.
    script = ROOT / "scripts/package"
    return call(sys.executable, "-S", script, "--output", folder, *flags, folder=folder).strip()


def in_a_new_qgis(tmp_path, program):
    paths = f"{ROOT / 'scripts'}:{ROOT / 'tests'}"
    return call(
        sys.executable,
        "-c",
        f"import sys, headless\n{program}\nheadless.leave()",
        folder=tmp_path,
        PYTHONPATH=paths,
    )
