"""Inquiries in words: prose, `Label: value` lines and nameplates, as text or as an e-mail."""

from configurator.reading.prose.files import read_inquiry_file
from configurator.reading.prose.text import read_text

__all__ = ["read_inquiry_file", "read_text"]
