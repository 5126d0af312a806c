"""One drive from a file that may hold a specification, a sheet, an e-mail or plain words."""

import codecs
import re
from itertools import dropwhile

from configurator.core.inquiry import Inquiry
from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.files.decoding import encoding_of, lines_of
from configurator.reading.files.sources import SHEET_SUFFIXES, Source
from configurator.reading.headers import headings
from configurator.reading.limits import MAX_DOCUMENT_BYTES
from configurator.reading.prose.text import read_text
from configurator.reading.spec_files import read_spec_file

_NOT_TEXT = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF")
_MAIL_HEADER = re.compile(
    rb"(?im)^(?:mime-version|content-type|content-transfer-encoding|received|message-id):"
)
_ADDRESS_HEADER = re.compile(rb"(?im)^(?:from|to|subject):")
_DOCUMENT_START = re.compile(r"""\{|\[\s*(?:[\[{"'0-9]|\]?$)|---\s*(?:#.*)?$|%YAML|<[?!a-z]+[ >]""")
_FIELD_NAME = re.compile(r"""(?:- +)?["']?[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)+\b(?![@.])""")
_PLAIN_KEY = re.compile(r"""(?:- +)?["']?[a-z][a-z0-9_-]*["']? *:""")
_SEVERAL_FIGURES = re.compile(r"[0-9] ?[a-zA-Z]+[,;]? [^#]*[0-9]{2}")
_LINES_LOOKED_AT = 60
_MOST_ATTACHMENTS = 20


def read_inquiry_file(
    content: bytes, name: str, data: Data, *, decimal: str | None = None
) -> Inquiry:
    """`name` is "-" for standard input. A known suffix decides the kind, and else the content."""
    source = Source(name, content=content)
    if source.suffix == ".msg":
        raise source.error("An Outlook message is not read. Save it as .eml or .txt.")
    if source.suffix in SHEET_SUFFIXES or content.startswith(_NOT_TEXT) or not content.strip():
        return read_spec_file(content, name, data, decimal=decimal)
    source.check_size(len(content), MAX_DOCUMENT_BYTES)
    attachments: list[str] = []
    if _is_mail(mail := content.removeprefix(codecs.BOM_UTF8).lstrip(), source.suffix):
        from configurator.reading.prose.mail import read_mail

        text, attachments = read_mail(mail)
    else:
        text = "".join(lines_of(source, encoding_of(source), MAX_DOCUMENT_BYTES))
        if is_structured(text, data):
            return read_spec_file(content, name, data, decimal=decimal)
    inquiry = read_text(text, data, decimal=decimal)
    inquiry.unused += [
        "attachment " + "".join(filter(str.isprintable, attachment[:100]))
        for attachment in attachments[:_MOST_ATTACHMENTS]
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
    if named and 2 * keyed >= len(lines):
        return True
    if keyed == len(lines):
        # "motor: 30 kW, 1470 rpm" is a note in lower case, not a field with its value.
        return not any(map(_SEVERAL_FIGURES.search, lines))
    return any(_is_sheet([line.split(mark) for line in lines], data) for mark in ";\t,")


def _is_mail(content: bytes, suffix: str) -> bool:
    head = re.split(rb"\r?\n\r?\n", content[:100_000], maxsplit=1)[0]
    has_headers = _MAIL_HEADER.search(head) or (suffix == ".eml" and _ADDRESS_HEADER.search(head))
    return bool(has_headers and re.match(rb"[\w-]+:|From ", head))


def _is_sheet(lines: list[list[str]], data: Data) -> bool:
    """A row of headers with rows under it, or a field a row; only titles may stand above."""
    rows = list(dropwhile(lambda row: len(row) == 1, lines))
    if len(rows) < 2 or any(len(row) == 1 for row in rows):
        return False
    candidates = [[row[0] for row in rows], *rows[:12]]
    return any(_are_headers([cell for cell in cells[:60] if cell], data) for cells in candidates)


def _are_headers(cells: list[str], data: Data) -> bool:
    return 2 * sum(_is_header(cell.strip('" '), data) for cell in cells) > max(len(cells), 3)


def _is_header(cell: str, data: Data) -> bool:
    try:
        return not re.search("[0-9]{2}", cell) and bool(headings(cell, data))
    except SpecError:
        return True
