"""Judges chunks of rows in worker processes, and hands them back in their order.

Each worker has a pipe of its own. The standard pools share one, and wait for ever if a worker
dies while it writes to it.
"""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from pathlib import Path
from queue import SimpleQueue

from configurator.batching.rows import Judgement, Outcome, Settings
from configurator.data.loading import load_data
from configurator.data.model import Data
from configurator.errors import ConfiguratorError, EngineError
from configurator.reading.rows import RowReader
from configurator.reading.sheets import Row, Table

# One to work on and one waiting, so that a worker never idles while the report is written.
_CHUNKS_AT_A_WORKER = 2
_CHUNKS_HELD_FOR_A_WORKER = 4
_Task = tuple[RowReader | None, list[Row]]


@dataclass
class Chunk:
    table: Table
    rows: list[Row]
    outcomes: list[Outcome] | None = None


def judged_by_workers(
    chunks: Iterator[Chunk], jobs: int, data: Data, settings: Settings
) -> Generator[Chunk, None, None]:
    """The chunks with their outcomes. However this ends, no worker is left."""
    workers: list[_Worker] = []
    held: deque[Chunk] = deque()
    try:
        for _ in range(jobs):
            with _interrupts_held():
                workers.append(_Worker(data, settings))
        while True:
            while len(held) < jobs * _CHUNKS_HELD_FOR_A_WORKER:
                idlest = min(workers, key=lambda each: len(each.chunks))
                if len(idlest.chunks) == _CHUNKS_AT_A_WORKER or not (chunk := next(chunks, None)):
                    break
                idlest.give(chunk)
                held.append(chunk)
            if not held:
                return
            is_ready = held[0].outcomes is not None
            answering = wait([each.pipe for each in workers], 0 if is_ready else None)
            for worker in workers:
                if worker.pipe in answering:
                    worker.collect()
            if is_ready:
                yield held.popleft()
    finally:
        with _interrupts_held():
            for worker in workers:
                worker.stop()


class _Worker:
    def __init__(self, data: Data, settings: Settings) -> None:
        context = multiprocessing.get_context("spawn")
        self.chunks: deque[Chunk] = deque()
        self._table: Table | None = None
        try:
            self.pipe, far_end = context.Pipe()
            with far_end:
                arguments = (far_end, data.directories, data.fingerprint, settings)
                self._process = context.Process(target=_work, args=arguments, daemon=True)
                self._process.start()
        except OSError as error:
            raise EngineError(f"A worker process cannot be started: {error}.") from None

    def give(self, chunk: Chunk) -> None:
        reader = None if chunk.table is self._table else chunk.table.reader
        self._table = chunk.table
        self.chunks.append(chunk)
        # A worker that has gone is noticed by `collect`, which also hears its last words.
        with suppress(OSError):
            self.pipe.send((reader, chunk.rows))

    def collect(self) -> None:
        try:
            reply = self.pipe.recv()
        except (EOFError, OSError):
            raise self._death() from None
        if isinstance(reply, ConfiguratorError):
            raise reply
        self.chunks.popleft().outcomes = reply

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()

    def _death(self) -> EngineError:
        self._process.join(timeout=2)
        code = self._process.exitcode or 0
        how = f"was ended by signal {-code}" if code < 0 else f"ended with exit code {code}"
        first = self.chunks[0] if self.chunks else None
        where = f" near row {first.rows[0].number} of {first.table.file}" if first else ""
        return EngineError(
            f"A worker process {how}{where}, so the batch is not complete. "
            "With --jobs 1 it runs without workers."
        )


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Delays Ctrl-C. A process started meanwhile inherits that, and so prints no traceback."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    # Left to the first worker's start, this would lift the block.
    resource_tracker.ensure_running()
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _work(
    pipe: Connection, folders: tuple[Path, ...], fingerprint: str, settings: Settings
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tasks: SimpleQueue[_Task] = SimpleQueue()
    threading.Thread(target=_listen, args=(pipe, tasks), daemon=True).start()
    with suppress(ConnectionError):
        try:
            data = load_data(folders)
            if data.fingerprint != fingerprint:
                raise EngineError("The rules or tables have changed since they were loaded.")
            reader = None
            while True:
                new_reader, rows = tasks.get()
                reader = new_reader or reader
                assert reader is not None
                pipe.send([Judgement(reader, row, data, settings).outcome() for row in rows])
        except ConfiguratorError as error:
            pipe.send(error)


def _listen(pipe: Connection, tasks: SimpleQueue[_Task]) -> None:
    """Keeps the pipe empty, so that both ends never wait to write. Ends with the parent."""
    try:
        while True:
            tasks.put(pipe.recv())
    finally:
        os._exit(1)
