"""Which encoding a text file has, and its lines."""

import codecs
import io
import re
from collections.abc import Generator
from functools import partial

from configurator.errors import Problem, SpecError, TooLargeError
from configurator.reading.files.sources import Source
from configurator.reading.limits import MAX_LINE_CHARACTERS

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
ENCODING_NAMES = {"utf-8-sig": "UTF-8 with BOM", "cp1252": "Windows-1252"}
_NOT_TEXT = "It holds a NUL byte, so it is neither text nor an xlsx, xls or ods workbook."
# Western letters and signs in UTF-8. No Windows-1252 text has these runs.
_UTF8_RUN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
_CHUNK = 1 << 20
_END_OF_DOS_FILE = "\x1a"


def encoding_of(source: Source, stated: str | None = None) -> str:
    """The codec's name. A byte-order mark outranks `stated`, since it cannot be wrong."""
    with source.open() as stream:
        start = stream.read(4096)
        for mark, encoding in _MARKS:
            if start.startswith(mark):
                return encoding
        if stated:
            return _text_codec(stated)
        if start.count(0) > len(start) // 4:
            return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            decoder.decode(start)
            while chunk := stream.read(_CHUNK):
                decoder.decode(chunk)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            stream.seek(0)
            if any(map(_UTF8_RUN.search, iter(partial(stream.read, _CHUNK), b""))):
                message = "It mixes two encodings. Save it as UTF-8, or use batch --encoding."
                raise source.error(message) from None
            return "cp1252"
    return "utf-8"


def lines_of(
    source: Source, encoding: str, longest: int = MAX_LINE_CHARACTERS
) -> Generator[str, None, None]:
    """The lines with their ends, whichever those are."""
    with io.TextIOWrapper(source.open(), encoding, newline="") as text:
        try:
            while line := text.readline(longest + 1):
                if "\0" in line:
                    raise source.error(_NOT_TEXT)
                if len(line) > longest:
                    message = f"A line is longer than the limit of {longest:,} characters."
                    raise TooLargeError(Problem(message, file=source.label))
                yield line.lstrip("\ufeff").rstrip(_END_OF_DOS_FILE)
        except UnicodeError:
            name = ENCODING_NAMES.get(encoding, encoding.upper())
            message = f"This is not {name} text. Save it as UTF-8, or use batch --encoding."
            raise source.error(message) from None


def _text_codec(name: str) -> str:
    try:
        io.TextIOWrapper(io.BytesIO(), name)
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise SpecError(f"Unknown encoding {name!r}. Try utf-8, utf-16 or cp1252.") from None
