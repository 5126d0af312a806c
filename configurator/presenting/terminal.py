"""Text that is safe on any console, laid out in labelled sections and tables."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

WIDTH = 100
_LABEL_WIDTH = 13
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_ASCII = str.maketrans(
    {"Ø": "D", "–": "-", "—": "-", "−": "-", "×": "x", "·": "*", "°": " deg", "±": "+/-"}
    | {"µ": "u", "π": "pi", "α": "alpha", "β": "beta", "Δ": "d", "…": "...", "▲": "^"}
    | {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"}
)


def to_ascii(text: str) -> str:
    """Order codes stay readable by `decode`: Ø becomes D, and the dash a hyphen."""
    spelt = unicodedata.normalize("NFKD", text.translate(_ASCII))
    return "".join(c if c.isascii() else "" if unicodedata.combining(c) else "?" for c in spelt)


def with_ascii_codes(entry: Any) -> Any:
    """A result's JSON with its order codes in ASCII, and the customer's own text as it was."""
    if isinstance(entry, list):
        return list(map(with_ascii_codes, entry))
    if not isinstance(entry, dict):
        return entry
    return {
        key: to_ascii(value) if key == "order_code" and value else with_ascii_codes(value)
        for key, value in entry.items()
    }


def printable(text: str) -> str:
    """Without the control characters by which a customer's text could steer the terminal."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def one_line(text: str) -> str:
    return " ".join(text.split())


def section(label: str, entries: Iterable[str]) -> list[str]:
    """Entries beside their label, wrapped. An entry's leading spaces indent it."""
    lines: list[str] = []
    for entry in entries:
        indent = " " * (_LABEL_WIDTH + len(entry) - len(entry.lstrip(" ")))
        lines += textwrap.wrap(
            entry.strip(),
            WIDTH,
            initial_indent=indent,
            subsequent_indent=indent + "  ",
            break_on_hyphens=False,
            break_long_words=False,
        )
    return [label.ljust(_LABEL_WIDTH) + lines[0][_LABEL_WIDTH:], *lines[1:]] if lines else []


def table(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
