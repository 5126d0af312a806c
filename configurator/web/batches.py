"""Runs each batch in a process of its own, so that it cannot stall the form."""

import asyncio
import multiprocessing
import time
from collections.abc import Awaitable, Callable, Iterator
from contextlib import ExitStack, contextmanager
from multiprocessing.connection import Connection
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import IO

from configurator.errors import ConfiguratorError, EngineError, SpecError, TooLargeError
from configurator.web.batch_job import Job, work

MAX_RUNNING = 2
MAX_ADMITTED = 12
MAX_SECONDS = 900
MAX_REPORT_BYTES = 2_000_000_000

_REPORT_BYTES_IN_MEMORY = 16_000_000
_POLL_SECONDS = 0.2
_USE_THE_COMMAND = "Split the sheet, or use `configurator batch`."


class UnavailableError(ConfiguratorError):
    """The server cannot take the sheet now."""


class Batches:
    def __init__(self, folders: tuple[Path, ...]) -> None:
        self._folders = folders
        self._running = asyncio.Semaphore(MAX_RUNNING)
        self._admitted = 0
        self._is_stopping = False

    def stop(self) -> None:
        """Ends the batches at once, each with an error for its request."""
        self._is_stopping = True

    @contextmanager
    def admission(self) -> Iterator[None]:
        """Taken before an upload is read, which bounds the memory of those that wait."""
        if self._admitted >= MAX_ADMITTED:
            raise UnavailableError("The server is busy with other sheets. Try again in a moment.")
        self._admitted += 1
        try:
            yield
        finally:
            self._admitted -= 1

    async def report(self, job: Job, is_abandoned: Callable[[], Awaitable[bool]]) -> IO[bytes]:
        """The whole report, from its start, in a file without a name. The caller closes it."""
        # A forked child would inherit the locks that other threads hold.
        context = multiprocessing.get_context("spawn")
        async with self._running:
            self._refuse_if_stopping()
            ours, theirs = context.Pipe()
            worker = context.Process(target=work, args=(theirs, self._folders), daemon=True)
            with theirs:
                worker.start()
            receiving = asyncio.create_task(asyncio.to_thread(_received, ours, job))
            deadline = time.monotonic() + MAX_SECONDS
            try:
                while not (await asyncio.wait([receiving], timeout=_POLL_SECONDS))[0]:
                    self._refuse_if_stopping()
                    if await is_abandoned():
                        raise SpecError("The request broke off.")
                    if time.monotonic() > deadline:
                        raise TooLargeError(f"It took over {MAX_SECONDS} s. {_USE_THE_COMMAND}")
                return receiving.result()
            finally:
                worker.kill()
                await asyncio.gather(
                    receiving, asyncio.to_thread(worker.join), return_exceptions=True
                )

    def _refuse_if_stopping(self) -> None:
        if self._is_stopping:
            raise UnavailableError("The server was stopped before the sheet was done.")


def _received(worker: Connection, job: Job) -> IO[bytes]:
    with worker, ExitStack() as unless_whole:
        report = unless_whole.enter_context(SpooledTemporaryFile(_REPORT_BYTES_IN_MEMORY))
        try:
            worker.send(job)
            while isinstance(message := worker.recv(), bytes):
                report.write(message)
                if report.tell() > MAX_REPORT_BYTES:
                    raise TooLargeError(f"The report is too large. {_USE_THE_COMMAND}")
        except (EOFError, OSError):
            raise EngineError(
                "The process that worked on the sheet ended early, so there is no result. "
                "Try again; if it ends again, the sheet may be too large for this computer."
            ) from None
        if message is not None:
            raise message
        unless_whole.pop_all()
    report.seek(0)
    return report
