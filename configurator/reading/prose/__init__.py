"""Inquiries in words: prose, `Label: value` lines and nameplates, as text or as an e-mail."""

from configurator.reading.prose.files import is_structured, read_inquiry_file
from configurator.reading.prose.reader import MAX_TEXT_CHARACTERS, read_text

__all__ = ["MAX_TEXT_CHARACTERS", "is_structured", "read_inquiry_file", "read_text"]
