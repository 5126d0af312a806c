"""Sheets on their way in, and reports on their way out."""

import re
from collections.abc import Iterator
from contextlib import aclosing
from typing import IO
from urllib.parse import quote

from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import Request

from configurator.errors import Problem, SpecError
from configurator.web.batch_job import Job
from configurator.web.bodies import body_of, chunks_of, form_pairs, once_each

MAX_UPLOAD_BYTES = 50_000_000
SINGLE_OPTIONS = ("format", "name", "decimal", "encoding", "sheet", "rank")
REPEATED_OPTIONS = ("map", "ignore")

_MOST_FILES = 200
_LONGEST_NAME = 120
_CHUNK_BYTES = 1 << 20


async def job_of(request: Request) -> Job:
    """The files of a multipart form or a raw body, with the options of the query and the form."""
    pairs = form_pairs(request.scope["query_string"])
    if request.headers.get("content-type", "").lower().startswith("multipart/"):
        files, more = await _parts_of(request)
        pairs += more
    else:
        files = [(dict(pairs).get("name", ""), await body_of(request, MAX_UPLOAD_BYTES))]
    if not any(name or content for name, content in files):
        message = "No sheet is given. Send it as the form's `file`, or as the whole body."
        raise SpecError(Problem(message, "file"))
    single = [pair for pair in pairs if pair[0] not in REPEATED_OPTIONS]
    options = once_each(single, [*SINGLE_OPTIONS, *REPEATED_OPTIONS])
    return Job(
        uploads=[(_plain_name(name), content) for name, content in files],
        map=_lines_of("map", pairs),
        ignore=_lines_of("ignore", pairs),
        **{name: value for name, value in options.items() if value and name != "name"},
    )


def attachment(name: str) -> dict[str, str]:
    """The header for a download, after RFC 6266: an ASCII name, and the true one encoded."""
    fallback = re.sub(r"[^A-Za-z0-9._ -]", "_", name)
    encoded = quote(name, safe="")
    return {
        "Content-Disposition": f"attachment; filename=\"{fallback}\"; filename*=UTF-8''{encoded}"
    }


def drained(report: IO[bytes]) -> Iterator[bytes]:
    with report:
        while chunk := report.read(_CHUNK_BYTES):
            yield chunk


class _FormParser(MultiPartParser):
    """Starlette takes a form that was cut short for a whole one, which would lose rows."""

    is_whole = False

    def on_end(self) -> None:
        self.is_whole = True


async def _parts_of(request: Request) -> tuple[list[tuple[str, bytes]], list[tuple[str, str]]]:
    try:
        async with aclosing(chunks_of(request, MAX_UPLOAD_BYTES)) as chunks:
            parser = _FormParser(request.headers, chunks, max_files=_MOST_FILES)
            form = await parser.parse()
    except SpecError:
        raise
    except (MultiPartException, ValueError) as error:
        raise SpecError(Problem(f"The form cannot be read: {error}", "file")) from None
    try:
        if not parser.is_whole:
            raise SpecError(Problem("The form is cut short.", "file"))
        parts = form.multi_items()
        files = [
            (part.filename or "", await part.read())
            for _, part in parts
            if isinstance(part, UploadFile)
        ]
        return files, [(name, part) for name, part in parts if isinstance(part, str)]
    finally:
        await form.close()


def _lines_of(option: str, pairs: list[tuple[str, str]]) -> list[str]:
    lines = (line.strip() for name, text in pairs if name == option for line in text.splitlines())
    return list(filter(None, lines))


def _plain_name(name: str) -> str:
    """Without folders or control characters, and with its end, which tells the kind of file."""
    last = re.split(r"[/\\]", name)[-1]
    return "".join(filter(str.isprintable, last))[-_LONGEST_NAME:].strip(" -.") or "upload"
