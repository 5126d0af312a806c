"""One drive from a file that may hold a specification, a sheet, an e-mail or plain words."""

import re

from configurator.core.inquiry import Inquiry
from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.files.decoding import encoding_of, lines_of
from configurator.reading.files.sources import SHEET_SUFFIXES, Source
from configurator.reading.headers import headings
from configurator.reading.limits import MAX_DOCUMENT_BYTES
from configurator.reading.spec_files import read_spec_file

_NOT_TEXT = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF")
_MAIL_HEADER = re.compile(
    r"^(?:mime-version|content-type|content-transfer-encoding|received|message-id|return-path):",
    re.IGNORECASE | re.MULTILINE,
)
_DOCUMENT_START = re.compile(r"""\{|\[\s*(?:[\[\]{"'0-9]|$)|---\s*(?:#.*)?$|%YAML|<[?!a-z]""")
_FIELD_NAME = re.compile(r"""(?:- +)?["']?[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)+\b(?![@.])""")
_PLAIN_KEY = re.compile(r"""(?:- +)?["']?[a-z][a-z0-9_-]*["']? *:""")
_LINES_LOOKED_AT = 60


def read_inquiry_file(
    content: bytes, name: str, data: Data, *, decimal: str | None = None
) -> Inquiry:
    """`name` is "-" for standard input. A known suffix decides the kind, and else the content."""
    source = Source(name, content=content)
    if source.suffix in SHEET_SUFFIXES or content.startswith(_NOT_TEXT) or not content.strip():
        return read_spec_file(content, name, data, decimal=decimal)
    source.check_size(len(content), MAX_DOCUMENT_BYTES)
    head = re.split(rb"\r?\n\r?\n", content[:50_000].removeprefix(b"\xef\xbb\xbf"))[0].decode(
        "latin-1"
    )
    is_mail = re.match(r"[\w-]+:|From ", head) and (
        source.suffix == ".eml" or _MAIL_HEADER.search(head)
    )
    attachments: list[str] = []
    if is_mail and (
        source.suffix != ".eml"
        or re.search(r"(?im)^(?:from|subject|to):", head)
        or _MAIL_HEADER.search(head)
    ):
        from configurator.reading.prose.mail import read_mail

        text, attachments = read_mail(content.removeprefix(b"\xef\xbb\xbf"))
    else:
        text = "".join(lines_of(source, encoding_of(source), MAX_DOCUMENT_BYTES))
        if source.suffix != ".eml" and is_structured(text, data):
            return read_spec_file(content, name, data, decimal=decimal)
    from configurator.reading.prose.reader import read_text

    inquiry = read_text(text, data, decimal=decimal)
    inquiry.unused += [
        "".join(filter(str.isprintable, f"attachment {each[:100]}")) for each in attachments[:20]
    ]
    return inquiry


def is_structured(text: str, data: Data) -> bool:
    """Whether a text is YAML, JSON or a sheet, however faulty, rather than words."""
    stripped = (line.strip(" ")[:2000] for line in text.splitlines() if line.strip())
    lines = [line for line in stripped if not line.startswith("#")][:_LINES_LOOKED_AT]
    if not lines or _DOCUMENT_START.match(lines[0]):
        return True
    named = sum(bool(_FIELD_NAME.match(line)) for line in lines)
    keyed = sum(bool(_FIELD_NAME.match(line) or _PLAIN_KEY.match(line)) for line in lines)
    if keyed == len(lines) or (named and 2 * keyed >= len(lines)):
        # One line of "motor: 30 kW, 1470 rpm, shafts 55/48" is a note, not a mapping.
        return bool(named) or all(
            len(re.findall(r"[0-9] ?[a-zA-Z°]+.*?[0-9]{2}", line)) == 0 or "_" in line
            for line in lines
        )
    return any(_is_sheet([line.split(mark) for line in lines], data) for mark in ";\t,|")


def _is_sheet(rows: list[list[str]], data: Data) -> bool:
    """A row of headers with rows under it, or a field a row; only titles may stand above."""
    while rows and len(rows[0]) == 1:
        rows = rows[1:]
    if len(rows) < 2 or any(len(row) == 1 for row in rows):
        return False
    if 2 * sum(_is_header(row[0], data) for row in rows) > max(len(rows), 4):
        return True
    return any(
        2 * sum(_is_header(cell, data) for cell in row[:60]) > max(len(list(filter(None, row))), 3)
        for row in rows[:12]
    )


def _is_header(cell: str, data: Data) -> bool:
    try:
        return bool(headings(cell.strip('" '), data))
    except SpecError:
        return True
