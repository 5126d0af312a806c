"""The way in for a string, with its limits."""

import re

from configurator.core.inquiry import Inquiry
from configurator.data import Data
from configurator.errors import SpecError, TooLargeError
from configurator.reading.numbers import decimal_mark

MAX_TEXT_CHARACTERS = 50_000
MAX_NUMBERS = 2_000


def read_text(text: str, data: Data, *, decimal: str | None = None) -> Inquiry:
    """The drive that a text describes, with the evidence, and questions about what is unclear.

    `decimal` names the decimal mark of numbers such as 1.480. Raises SpecError if the text is
    empty or too long, or holds a value that is out of range.
    """
    # A specification file passes through this package too, and should not wait for the reader.
    from configurator.reading.prose.reader import read_words

    mark = decimal_mark(decimal)
    if len(text) > MAX_TEXT_CHARACTERS:
        limit = f"{MAX_TEXT_CHARACTERS:,} characters"
        raise TooLargeError(f"An inquiry in words is at most {limit} long. Leave out older mails.")
    if len(re.findall("[0-9]+", text)) > MAX_NUMBERS:
        limit = f"{MAX_NUMBERS:,} numbers"
        raise TooLargeError(f"An inquiry in words holds at most {limit}. Use `batch` for a list.")
    if not text.strip():
        raise SpecError("The inquiry is empty.")
    return read_words(text.encode(errors="replace").decode(), data, mark)
