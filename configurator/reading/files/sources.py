"""Paths, folders, standard input and uploads, each as something that can be read twice."""

import io
import os
import sys
import tempfile
import weakref
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from configurator.errors import Problem, SpecError, TooLargeError
from configurator.reading.limits import MAX_BYTES

STDIN = "-"
SHEET_SUFFIXES = (
    *(".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".tab"),
    *(".json", ".jsonl", ".ndjson", ".yaml", ".yml"),
)
SourceLike = str | os.PathLike[str] | tuple[str, bytes]
_CHUNK = 1 << 20


@dataclass
class Source:
    """One input. `path` is None for an upload and for standard input."""

    name: str
    path: Path | None = None
    content: bytes | None = None
    _spool: Path | None = None

    @property
    def label(self) -> str:
        return "standard input" if self.name == STDIN else self.name

    @property
    def suffix(self) -> str:
        return Path(self.name).suffix.lower()

    def open(self) -> BinaryIO:
        """The bytes from their start. Raises SpecError if they are missing or too many."""
        if self.content is not None:
            self.check_size(len(self.content), MAX_BYTES)
            return io.BytesIO(self.content)
        try:
            path = self._rereadable()
            self.check_size(path.stat().st_size, MAX_BYTES)
            return path.open("rb")
        except FileNotFoundError:
            raise self.error("No such file.") from None
        except OSError as error:
            raise self.error(f"Cannot be read: {error.strerror or error}.") from None

    def read(self, limit: int = MAX_BYTES) -> bytes:
        with self.open() as stream:
            content = stream.read(limit + 1)
        self.check_size(len(content), limit)
        return content

    def check_size(self, size: int, limit: int) -> None:
        if size > limit:
            message = f"Larger than the limit of {limit // 1_000_000} MB. Split it."
            raise TooLargeError(Problem(message, file=self.label))

    def error(self, message: str, line: int | None = None) -> SpecError:
        return SpecError(Problem(message, file=self.label, line=line))

    def _rereadable(self) -> Path:
        if self._spool is None and self.path is None:
            if sys.stdin is None:
                raise self.error("There is none.")
            self._spool = self._spooled(sys.stdin.buffer)
        elif self._spool is None and self.path and not self.path.is_file():
            if self.path.is_dir():
                raise self.error("This is a folder, not a file.")
            with self.path.open("rb") as pipe:
                self._spool = self._spooled(pipe)
        return self._spool or Path(self.path or "")

    def _spooled(self, stream: BinaryIO) -> Path:
        with tempfile.NamedTemporaryFile(prefix="configurator-", delete=False) as spool:
            weakref.finalize(self, Path(spool.name).unlink, missing_ok=True)
            while chunk := stream.read(_CHUNK):
                spool.write(chunk)
                self.check_size(spool.tell(), MAX_BYTES)
        return Path(spool.name)


def source_of(given: SourceLike) -> Source:
    if isinstance(given, tuple):
        return Source(given[0], content=given[1])
    name = os.fspath(given)
    if not name or "\0" in name:
        raise SpecError(f"{name!r} is not a file name.")
    return Source(name, None if given == STDIN else Path(name))


def expand_sources(
    sources: Iterable[SourceLike], skipped: list[Path] | None = None
) -> list[Source]:
    """One Source a file, with folders searched to any depth. Nothing is opened yet.

    Files of a folder that are no sheets by their suffix are added to `skipped`.
    """
    expanded: list[Source] = []
    for source in map(source_of, [sources] if isinstance(sources, str) else sources):
        if source.path is None or not os.path.isdir(source.path):  # noqa: PTH112 (never raises)
            expanded.append(source)
            continue
        files = _visible_files(source.path)
        sheets = [file for file in files if file.suffix.lower() in SHEET_SUFFIXES]
        if not sheets:
            raise source.error(f"The folder has no file ending in {', '.join(SHEET_SUFFIXES)}.")
        expanded += [Source(str(file), file) for file in sheets]
        if skipped is not None:
            skipped += sorted(set(files) - set(sheets))
    return expanded


def _visible_files(folder: Path) -> list[Path]:
    """Without hidden files and the lock files of a workbook that is open."""
    return sorted(
        file
        for file in folder.rglob("*")
        if not any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts)
        and file.is_file()
    )
