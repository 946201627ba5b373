"""Progress, cancelling, and running independent jobs on an executor."""

from __future__ import annotations

import functools
import gc
import itertools
import os
import weakref
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager
from typing import TypeVar

import numpy as np

Result = TypeVar("Result")

Progress = Callable[[float], None]
"""Called often with the share of the work that is done. Raise from it to stop the work."""

# Beyond a few threads numpy waits for the interpreter lock, and each job holds memory.
WORKERS = min(os.cpu_count() or 1, 4)
_POLL_SECONDS = 0.2


def no_progress(fraction: float) -> None:
    """The progress callback of a caller that does not watch."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """The progress callback of a step that fills the span from ``start`` to ``end``."""
    return lambda fraction: progress(start + fraction * (end - start))


def creeping(progress: Progress) -> Callable[[], None]:
    """A callback for steps whose number is not known ahead. Each takes a share of what is left."""
    steps = itertools.count()
    return lambda: progress(1 - 0.98 ** next(steps))


class Tally:
    """Counts finished work, and lets steps of unknown length give the caller a chance to stop."""

    def __init__(self, progress: Progress, total: float) -> None:
        self._progress = progress
        self._total = max(total, 1)
        self._done = 0.0

    def add(self, amount: float) -> None:
        self._done += amount
        self.poll()

    def poll(self) -> None:
        self._progress(min(self._done / self._total, 1.0))


def keep_freed_memory() -> None:
    """Free one large block, after which glibc keeps memory for reuse.

    Otherwise it returns each of numpy's temporaries to the system, and faulting them back in
    doubles the time.
    """
    np.empty(30 * 2**20, np.uint8)


@contextmanager
def collecting_later() -> Iterator[None]:
    """For reading many records: the garbage collector would search them all, again and again."""
    with ExitStack() as cleanup:
        if gc.isenabled():
            gc.disable()
            cleanup.callback(gc.enable)
        yield


def run_jobs(
    jobs: Iterable[Callable[[], Result]],
    poll: Callable[[], None],
    executor: Executor | None = None,
) -> Iterator[Result]:
    """Results of the jobs, in order. Only a few are made ahead, which bounds memory."""
    pending: deque[Future[Result]] = deque()

    def oldest() -> Result:
        while not wait([pending[0]], _POLL_SECONDS).done:
            poll()
        return pending.popleft().result()

    keep_freed_memory()
    with ExitStack() as cleanup:
        if executor is None:
            executor = ThreadPoolExecutor(WORKERS, "plumbline")
            cleanup.callback(executor.shutdown, wait=False)
        cleanup.callback(lambda: [future.cancel() for future in pending])
        for job in jobs:
            pending.append(executor.submit(job))
            if len(pending) > WORKERS + 1:
                yield oldest()
        while pending:
            yield oldest()


def remembering(method: Callable[..., Result], count: int) -> Callable[..., Result]:
    """A bound method that keeps its last results. It holds its object weakly, since a cycle would
    keep them, and any open file, until the garbage collector comes by.
    """
    function, owner = method.__func__, weakref.proxy(method.__self__)  # type: ignore[attr-defined]
    return functools.lru_cache(maxsize=count)(functools.partial(function, owner))
