"""Shares work among processes. Results come in order, and only a few items are submitted at a time."""

import gc
import multiprocessing
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from threading import Thread
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_WORKERS = 61
"""Windows allows no more."""
_QUEUED_PER_WORKER = 4


def core_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_WORKERS)


def in_order(
    work: Callable[[Item], Result], items: Iterable[Item], workers: int, died: Callable[[Item], Result]
) -> Generator[Result, None, None]:
    """`work(item)` for each item, or `died(item)` for one that kills its process. Close it to stop early."""
    waiting = deque(items)
    while waiting:
        suspects = yield from _until_broken(work, waiting, workers, workers * _QUEUED_PER_WORKER)
        while suspects:
            # A dead worker fails every submitted item, so they are run again one by one to find the cause.
            culprits = yield from _until_broken(work, suspects, 1, 1)
            yield from map(died, culprits)


def _until_broken(
    work: Callable[[Item], Result], waiting: deque[Item], workers: int, window: int
) -> Generator[Result, None, deque[Item]]:
    """Takes items from `waiting`, and returns those that were still submitted if a process died."""
    submitted: deque[tuple[Item, Future[Result]]] = deque()
    # Spawn is all that Windows has; using it everywhere means that every system runs what is tested.
    pool = ProcessPoolExecutor(
        workers, multiprocessing.get_context("spawn"), _start_worker, gc.get_threshold()
    )
    try:
        while waiting or submitted:
            while waiting and len(submitted) < window:
                with _ctrl_c_blocked():
                    future = pool.submit(work, waiting[0])
                submitted.append((waiting.popleft(), future))
            yield submitted[0][1].result()
            submitted.popleft()
    except BrokenProcessPool:
        pass
    finally:
        pool.shutdown(cancel_futures=True)
    return deque(item for item, _ in submitted)


@contextmanager
def _ctrl_c_blocked() -> Iterator[None]:
    """A worker started here inherits the block, so Ctrl-C during its imports does not print a traceback."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker(*gc_thresholds: int) -> None:
    """A worker ignores Ctrl-C, which the parent handles, and exits if the parent is killed."""
    gc.set_threshold(*gc_thresholds)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
