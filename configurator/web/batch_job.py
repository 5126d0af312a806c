"""One upload's batch, as it runs in its own process."""

import io
import os
import signal
from dataclasses import dataclass, field
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, BinaryIO

from configurator.batching.runner import batch
from configurator.errors import ConfiguratorError, SpecError
from configurator.reading.options import parse_mappings
from configurator.web.sheet_view import render_refusal, render_sheet

PAGE = "page"
_CHUNK_BYTES = 1 << 20


@dataclass(frozen=True)
class Job:
    """`format` is a report's, or PAGE. The other names are those of the command's options."""

    uploads: list[tuple[str, bytes]]
    map: list[str] = field(default_factory=list)
    ignore: list[str] = field(default_factory=list)
    format: str = "json"
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    rank: str = "mass"


def work(server: Connection, folders: tuple[Path, ...]) -> None:
    """Receives a Job. Sends the report in pieces of bytes, and then None or an error."""
    # Ctrl+C is for the server, which ends its workers itself.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(10)
    try:
        with io.BufferedWriter(_Sending(server), _CHUNK_BYTES) as stream:
            _write(server.recv(), folders, stream)
    except ConfiguratorError as error:
        server.send(error)
    else:
        server.send(None)


def _write(job: Job, folders: tuple[Path, ...], stream: BinaryIO) -> None:
    try:
        mapping = parse_mappings(job.map)
        opened = batch(
            job.uploads,
            data=folders,
            mapping=mapping,
            ignore=job.ignore,
            decimal=job.decimal,
            encoding=job.encoding,
            sheet=job.sheet,
            rank=job.rank,
        )
    except SpecError as error:
        if job.format != PAGE:
            raise
        stream.write(render_refusal(job, error))
        return
    if job.format == PAGE:
        stream.write(render_sheet(job, opened, mapping))
    elif opened.unreadable and job.format not in ("json", "xlsx", "html"):
        # The other reports have no place to say that a file was left out.
        raise SpecError(opened.unreadable)
    else:
        opened.write(stream, job.format)


class _Sending(io.RawIOBase):
    def __init__(self, server: Connection) -> None:
        self._server = server

    def writable(self) -> bool:
        return True

    def write(self, content: Any) -> int:
        self._server.send(bytes(content))
        return len(content)
