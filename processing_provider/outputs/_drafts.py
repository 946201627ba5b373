"""Files that are written beside their destination, and put in place together once all are whole."""

from __future__ import annotations

import shutil
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from ._databases import copying_layers, is_database
from ._destinations import Place
from ._open_files import wait_until_closed

_SECONDS_TO_CLOSE = 10.0


class Drafts:
    """Each destination has a hidden folder beside it, so that a rename puts its files in place."""

    def __init__(self) -> None:
        self._folders: dict[Path, tuple[Place, Path]] = {}

    def path_for(self, place: Place) -> Path:
        """Where to write what is meant for a place."""
        if place.path not in self._folders:
            folder = place.path.with_name(f".plumbline-{uuid.uuid4().hex[:12]}")
            self._folders[place.path] = place, folder
            (folder / "new").mkdir(parents=True)
            if place.layer and place.path.exists() and not is_database(place.path):
                copy = shutil.copytree if place.path.is_dir() else shutil.copyfile
                copy(place.path, folder / "new" / place.path.name)  # with its other layers
        return self._folders[place.path][1] / "new" / place.path.name

    def put_in_place(self) -> None:
        """Raises OSError, after putting back what was there before."""
        self._let_close()
        with ExitStack() as steps:
            databases = [path for path in self._folders if is_database(path)]
            # Transactions end first, since only the renames can be undone if one of them fails.
            for path, (place, folder) in self._folders.items():
                if path not in databases:
                    steps.enter_context(self._exchanging(place, folder))
            for path in databases:
                draft = self._folders[path][1] / "new" / path.name
                steps.enter_context(copying_layers(draft, path))

    def discard(self) -> None:
        """Remove the folders, with the drafts or the replaced files in them."""
        self._let_close()
        for _, folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)

    def _let_close(self) -> None:
        """Reading a draft back leaves it open for a moment."""
        drafts = [path for _, folder in self._folders.values() for path in folder.glob("new/*")]
        wait_until_closed(drafts, _SECONDS_TO_CLOSE)

    @contextmanager
    def _exchanging(self, place: Place, folder: Path) -> Iterator[None]:
        drafts = {place.path.with_name(draft.name): draft for draft in (folder / "new").iterdir()}
        moves = [
            (old, folder / f"old {old.name}") for old in place.files | drafts.keys() if old.exists()
        ]
        moves += [(draft, target) for target, draft in drafts.items()]
        done = []
        try:
            for source, target in moves:
                source.replace(target)
                done.append((source, target))
            yield
        except BaseException:
            # Should even this fail, the folder stays, with the earlier files in it.
            kept = self._folders.pop(place.path)
            for source, target in reversed(done):
                target.replace(source)
            self._folders[place.path] = kept
            raise
