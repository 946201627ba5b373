"""Files that are open, which Windows can neither replace nor delete."""

from __future__ import annotations

import time
from collections.abc import Collection
from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication, QEvent

_SECONDS_PER_TRY = 0.02


def wait_until_closed(paths: Collection[Path], seconds: float) -> bool:
    """Whether all may be renamed within that time.

    QGIS closes the files of a deleted layer only in the main thread's event loop. On that thread
    the closing is done here; any other has to wait for it.
    """
    deadline = time.monotonic() + seconds
    while any(map(_is_held_open, paths)):
        if time.monotonic() > deadline:
            return False
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        time.sleep(_SECONDS_PER_TRY)
    return True


def _is_held_open(path: Path) -> bool:
    """Renaming a file to itself changes nothing, but fails on Windows while the file is open."""
    try:
        path.rename(path)
    except OSError as error:
        return isinstance(error, PermissionError)
    return False
