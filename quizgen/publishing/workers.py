"""Shares work among processes. They are spawned on every system, so all systems behave alike."""

import atexit
import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, TypeVar

from quizgen.errors import OutputError, QuizgenError

if TYPE_CHECKING:
    from concurrent.futures import Executor

Item = TypeVar("Item")
Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST_BY_DEFAULT = 8
_SMALLEST_SHARE, _LARGEST_SHARE = 4, 32
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000


def default_workers(seconds_of_work: float) -> int:
    """Returns how many processes to use for so much work.

    A process takes about half a second to start, so a small job is done quicker without any.
    """
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, _MOST_BY_DEFAULT, int(seconds_of_work)))


def shares(items: list[Item], workers: int) -> Iterator[list[Item]]:
    """Splits the items into shares for the workers.

    They are large at first, since a share is solved as one array; small at the end, so that no worker waits.
    """
    start = 0
    while start < len(items):
        even_share = (len(items) - start) // (3 * workers) if workers > 1 else _LARGEST_SHARE
        size = min(max(even_share, _SMALLEST_SHARE), _LARGEST_SHARE)
        yield items[start : start + size]
        start += size


def run_jobs(
    work: Callable[[Job], Result], jobs: Sequence[Job], workers: int
) -> Generator[Result, None, None]:
    """Yields the result of `work` for each job, in order.

    This process is one of the `workers`. `work` and the jobs must be picklable.
    """
    others = min(workers, len(jobs), 62) - 1
    if others < 1:
        yield from map(work, jobs)
        return
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(others, get_context("spawn"), _start_worker)
    try:
        yield from _work_alongside(work, deque(jobs), pool, others)
    except BrokenProcessPool:
        raise OutputError(
            "a worker process died, so nothing was changed",
            "If memory ran out, run this again with --workers 1.",
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _work_alongside(
    work: Callable[[Job], Result], jobs: deque[Job], pool: "Executor", others: int
) -> Iterator[Result]:
    """Yields the results in order, doing jobs here too and keeping each of the others a job ahead."""
    from concurrent.futures import Future

    started: deque[Future[Result]] = deque()
    while jobs:
        with _deaf_to_interrupts():
            while len(jobs) > 1 and sum(not future.done() for future in started) < min(2 * others, len(jobs)):
                started.append(pool.submit(work, jobs.popleft()))
        own = Future[Result]()
        started.append(own)
        try:
            own.set_result(work(jobs.popleft()))
        except QuizgenError as error:
            # An earlier job's fault is the one to report, however the jobs were shared.
            own.set_exception(error)
            break
        while started and started[0].done():
            yield started.popleft().result()
    yield from (future.result() for future in started)


@contextmanager
def rare_collections() -> Iterator[None]:
    """Makes the garbage collector run seldom.

    Typesetting makes many small objects and few cycles; looking for cycles would take a fifth of it.
    """
    before = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        # This counts what was made as old, or the very next collection would go through it all.
        gc.freeze()
        gc.unfreeze()
        gc.set_threshold(*before)


def rare_collections_until_exit() -> None:
    """Makes the garbage collector run seldom from now on, and not take the caches apart at exit.

    Only for a process that is all ours: a file that a user's script left open might never be flushed.
    """
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)


@contextmanager
def _deaf_to_interrupts() -> Iterator[None]:
    """Holds Ctrl-C back while workers may be starting.

    Workers inherit the mask, so Ctrl-C cannot reach one that is still importing; ours is only delayed.
    """
    if sys.platform == "win32":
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
    rare_collections_until_exit()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """Waits for the parent process to end, and then ends this one.

    A worker that outlived a killed build would write into the next one's folder.
    """
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
