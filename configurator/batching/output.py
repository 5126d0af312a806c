"""Writes a file whole or not at all, and never over an input."""

import os
import secrets
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from configurator.errors import Problem, SpecError
from configurator.reading.files.sources import STDIN
from configurator.reading.sheets import Source


def check_target(path: Path, sources: Iterable[Source] = ()) -> None:
    """Raise SpecError now for what would otherwise fail, or do harm, after the work."""
    with _as_spec_error(path):
        target = Path(os.path.realpath(path))
        if path.is_dir():
            raise _error(path, "This is a folder. Name a file to write.")
        if not target.parent.is_dir():
            raise _error(path, f"There is no folder {str(target.parent)!r} to write it in.")
        if path.is_file():
            status = path.stat()
            for source in sources:
                if _is_same(source, status):
                    message = f"This is an input ({source.label}), and is never written over."
                    raise _error(path, f"{message} Choose another name or folder.")
        if path.exists() and not os.access(path, os.W_OK):
            raise _error(path, "Cannot be written: it is read-only.")
        if not _is_device(path) and not os.access(target.parent, os.W_OK):
            raise _error(path, "Cannot be written: its folder is read-only.")


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the path's place only if the block ends well. A link stays a link."""
    with _as_spec_error(path):
        if _is_device(path):
            with path.open("wb") as stream:
                yield stream
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".configurator-{secrets.token_hex(6)}.tmp")
        try:
            with draft.open("xb") as stream:
                with suppress(OSError):
                    shutil.copymode(target, draft)
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)


def _is_device(path: Path) -> bool:
    """Such as /dev/null or a named pipe, which must not be replaced by a file."""
    return path.exists() and not path.is_file()


def _is_same(source: Source, status: os.stat_result) -> bool:
    try:
        if source.path is not None:
            return os.path.samestat(source.path.stat(), status)
        is_stdin = source.name == STDIN and source.content is None and sys.stdin is not None
        return is_stdin and os.path.samestat(os.fstat(sys.stdin.fileno()), status)
    except OSError:
        return False


@contextmanager
def _as_spec_error(path: Path) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise _error(path, f"Cannot be written: {error.strerror or error}.{hint}") from None


def _error(path: Path, message: str) -> SpecError:
    return SpecError(Problem(message, file=str(path)))
