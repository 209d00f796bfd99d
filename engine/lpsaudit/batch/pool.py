"""Work shared among processes, with results in order and only a few in flight."""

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
            # One death fails all that were in flight. Only on its own does an item show that it is the cause.
            culprits = yield from _until_broken(work, suspects, 1, 1)
            yield from map(died, culprits)


def _until_broken(
    work: Callable[[Item], Result], waiting: deque[Item], workers: int, window: int
) -> Generator[Result, None, deque[Item]]:
    """Takes items from `waiting`, and returns those that were in flight if a process died."""
    flight: deque[tuple[Item, Future[Result]]] = deque()
    # Spawn is all that Windows has; using it everywhere means that every system runs what is tested.
    pool = ProcessPoolExecutor(
        workers, multiprocessing.get_context("spawn"), _start_worker, gc.get_threshold()
    )
    try:
        while waiting or flight:
            while waiting and len(flight) < window:
                with _ctrl_c_held():
                    future = pool.submit(work, waiting[0])
                flight.append((waiting.popleft(), future))
            yield flight[0][1].result()
            flight.popleft()
    except BrokenProcessPool:
        pass
    finally:
        pool.shutdown(cancel_futures=True)
    return deque(item for item, _ in flight)


@contextmanager
def _ctrl_c_held() -> Iterator[None]:
    """A worker started here inherits the hold, or Ctrl-C during its imports would print a traceback."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker(*collect_after: int) -> None:
    """Ctrl-C is for the parent, which lets work in hand finish. A parent that is killed takes us with it."""
    gc.set_threshold(*collect_after)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_follow_parent, daemon=True).start()


def _follow_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
