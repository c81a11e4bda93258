"""Shares work among processes. They are spawned on every system, so all systems behave alike."""

import gc
import os
import signal
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from quizgen.errors import OutputError

Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST_BY_DEFAULT = 8
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def default_workers(seconds_of_work: float) -> int:
    """A process takes about half a second to start, so a small job is done quicker without any."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, _MOST_BY_DEFAULT, int(seconds_of_work)))


def run_jobs(
    work: Callable[[Job], Result], jobs: Sequence[Job], workers: int
) -> Generator[Result, None, None]:
    """The results, in order. `work` and the jobs must be picklable."""
    if min(workers, len(jobs)) <= 1:
        yield from map(work, jobs)
        return
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(min(workers, len(jobs), 61), get_context("spawn"), _start_worker)
    try:
        with _deaf_to_interrupts():
            results = pool.map(work, jobs)
        yield from results
    except BrokenProcessPool:
        raise OutputError(
            "a worker process died, so nothing was changed",
            "If memory ran out, run this again with --workers 1.",
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def rare_collections() -> Iterator[None]:
    """Typesetting makes many small objects and few cycles; looking for cycles would take a fifth of it."""
    before = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.set_threshold(*before)


@contextmanager
def _deaf_to_interrupts() -> Iterator[None]:
    """Workers inherit the mask, so Ctrl-C cannot reach one that is still importing; ours is only delayed."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker() -> None:
    # Ctrl-C goes to the whole process group; only the parent should act on it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker that outlived a killed build would write into the next one's folder."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
