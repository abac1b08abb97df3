"""Compiled loops, and running them on every core."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])
Item = TypeVar("Item")
Result = TypeVar("Result")

# Each thread holds a block's grids, and adding up their counts is serial.
MAX_THREADS = 16


def compiled(function: Function, **options: Any) -> Function:
    """Numba notices changes to the function's own file only, so it calls none in another."""
    options |= {"nogil": True, "error_model": "numpy"}
    try:
        return cast(Function, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # Neither the installation nor the user's cache folder is writable.
        return cast(Function, numba.njit(**options)(function))


def inlined(function: Function) -> Function:
    """For a part of an inner loop, where a call would count references to its arrays."""
    return cast(Function, numba.njit(inline="always")(function))


def core_count() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, MAX_THREADS)


def on_all_cores(work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
    """Results come in order, so their sum is the same on any number of cores.

    These are Python's threads, since Numba's own do not survive a worker's fork.
    """
    threads = core_count()
    with ThreadPoolExecutor(threads) as pool:
        running: deque[Future[Result]] = deque()
        for item in items:
            running.append(pool.submit(work, item))
            if len(running) > threads:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()


def vectorised(function: Function) -> Function:
    """The compiler may reorder its sums, without which it cannot use vector instructions."""
    return compiled(function, fastmath={"reassoc", "contract"})
