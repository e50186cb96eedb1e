"""Runs pieces of work in this process, on this machine's cores, or on a Dask cluster, and keeps their order."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from typing import Any, TypeVar

from advisor.case.errors import InputError, Problem

Piece = TypeVar("Piece")
Done = TypeVar("Done")

CONNECT_SECONDS = 10
WORKER_WAIT_SECONDS = 60
_PIECES_AHEAD = 4  # for each worker: enough to keep it busy, and few enough to keep memory level


class WorkersLost(RuntimeError):
    """A worker or the cluster went away. The finished rows are kept."""


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, 61) if os.name == "nt" else cores  # Windows waits on no more


def on_cores(work: Callable[[Piece], Done], pieces: Iterable[Piece], jobs: int) -> Iterator[Done]:
    if jobs <= 1:
        yield from map(work, pieces)
        return
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(work,))
    try:
        yield from _in_order(lambda piece: pool.submit(_do, piece), pieces, lambda: jobs)
    except BrokenExecutor:
        raise WorkersLost("a worker process ended before its rows were done") from None
    finally:
        pool.shutdown(cancel_futures=True)


def on_cluster(work: Callable[[Piece], Done], pieces: Iterable[Piece], address: str) -> Iterator[Done]:
    try:
        from distributed import Client, KilledWorker
        from distributed.client import FutureCancelledError
    except ImportError:
        raise InputError(Problem("needs Dask: pip install 'bearing-advisor[cluster]'", "--scheduler")) from None
    try:
        client: Any = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise InputError(Problem(f"no Dask scheduler answers at {address}: {error}", "--scheduler")) from None
    with client:
        try:
            client.wait_for_workers(1, timeout=WORKER_WAIT_SECONDS)
        except TimeoutError:
            raise InputError(Problem(f"the cluster at {address} has no workers", "--scheduler")) from None
        try:
            shared = client.submit(_same, _Whole(work), pure=False)  # sent once, not with every piece
            yield from _in_order(
                lambda piece: client.submit(_apply, shared, _Whole(piece), pure=False),
                pieces,
                lambda: max(1, len(client.nthreads())),
            )
        except (KilledWorker, FutureCancelledError, OSError):
            raise WorkersLost("the scheduler or its workers went away") from None
        except (ImportError, AttributeError, RuntimeError) as error:
            cause = f"the scheduler and every worker need this release of bearing-advisor: {str(error)[:200]}"
            raise InputError(Problem(cause, "--scheduler")) from None


def _in_order(submit: Callable[[Piece], Any], pieces: Iterable[Piece], workers: Callable[[], int]) -> Iterator[Any]:
    waiting: deque[Any] = deque()
    for number, piece in enumerate(pieces):
        if number % 20 == 0:  # a cluster can grow
            ahead = _PIECES_AHEAD * workers()
        waiting.append(submit(piece))
        while len(waiting) >= ahead or (waiting and waiting[0].done()):
            yield waiting.popleft().result()
    while waiting:
        yield waiting.popleft().result()


_work: list[Callable[[Any], Any]] = []  # in a worker process: what it was started to do


def _do(piece: Any) -> Any:
    return _work[0](piece)


def _start_worker(work: Callable[[Any], Any]) -> None:
    """A worker leaves Ctrl-C to its parent, and ends when that does."""
    _work[:] = [work]
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


class _Whole:
    """Keeps Dask from looking into a value for tasks."""

    def __init__(self, value: Any) -> None:
        self.value = value


def _same(whole: _Whole) -> _Whole:
    return whole


def _apply(work: _Whole, piece: _Whole) -> Any:
    return work.value(piece.value)
