"""The executors behind `survey --jobs` and `survey --scheduler`."""

import logging
import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, ProcessPoolExecutor
from contextlib import contextmanager

from cayleysort.cli.output import Failure, tell
from cayleysort.errors import InputError


@contextmanager
def local_processes(jobs: int) -> Iterator[Executor]:
    """A pool whose processes never outlive the command, however that ends."""
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(jobs, initializer=_follow_parent)
    try:
        yield pool
    except BaseException as error:
        # A count may have hours to go, and shutting down would wait for it.
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        if isinstance(error, BrokenExecutor):
            raise Failure("A worker was killed, perhaps for lack of memory.") from None
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    def exit_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches us all; the parent answers it
    threading.Thread(target=exit_with_parent, daemon=True).start()


@contextmanager
def dask_cluster(address: str) -> Iterator[Executor]:
    """The workers of the Dask scheduler at `address`. They need cayleysort installed."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        advice = "Install it with “pip install distributed”, or use --jobs."
        raise InputError(f"Dask is not installed. {advice}", "scheduler") from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)  # its tracebacks repeat our line
    logging.getLogger("tornado").setLevel(logging.CRITICAL)
    try:
        client = Client(address, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise InputError(
            f"No Dask scheduler answers at “{address}”: {error}", "scheduler"
        ) from None
    try:
        if not client.nthreads():
            tell("note: The cluster has no workers yet. Waiting for one.")
        yield client.get_executor(pure=False)
    except KilledWorker:
        raise Failure("Workers keep dying, perhaps for lack of memory.") from None
    except CancelledError:
        raise Failure("The scheduler went away, or cancelled the work.") from None
    except (ImportError, RuntimeError) as error:
        advice = "Is this version of cayleysort installed on its scheduler and workers?"
        raise Failure(f"The cluster failed: {str(error)[:200]}. {advice}") from None
    finally:
        client.close()
