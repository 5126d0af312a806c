"""Numbers as people write them: either decimal mark, thousands separators, fractions."""

import re
from typing import NamedTuple

from configurator.errors import SpecError

FRACTION = r"(?:[0-9]{1,3}(?: ?- ?| ))?[0-9]{1,2}/[0-9]{1,2}(?![0-9.,/])"
DIGITS = r"(?:[0-9]+(?:[.,'][0-9]+| [0-9]{3}(?![0-9]))*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?"

_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_SIMPLE = re.compile(r"[0-9]*([.,])[0-9]+")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)([.,])[0-9]+)?")
_INCH_DENOMINATORS = (2, 4, 8, 16, 32, 64)
OTHER_MARK = {".": ",", ",": "."}


class Notation(NamedTuple):
    """What is known about the way one file writes its numbers."""

    decimal: str | None = None
    is_stated: bool = False
    """The user named the mark; otherwise it was inferred."""
    customary_unit: str | None = None
    """A US customary unit that the sheet uses. With one, no unit is assumed."""


def decimal_mark(option: str | None) -> str | None:
    """The mark that a `--decimal` option names."""
    marks = {None: None, ".": ".", "point": ".", "dot": ".", ",": ",", "comma": ","}
    if option not in marks:
        raise SpecError(f"The decimal mark is '.' (point) or ',' (comma), not {option!r}.")
    return marks[option]


def is_ambiguous(digits: str) -> bool:
    """Whether the one mark could be a decimal mark or a thousands separator, as in 1.480."""
    return bool(_EITHER.fullmatch(digits))


def mark_shown(digits: str) -> str | None:
    """The decimal mark that a number proves by its form alone."""
    if is_ambiguous(digits):
        return None
    if simple := _SIMPLE.fullmatch(digits):
        return simple[1]
    grouped = _GROUPED.fullmatch(digits)
    return grouped[2] or OTHER_MARK.get(grouped[1]) if grouped else None


def read_number(digits: str, decimal: str | None = None) -> float:
    """The value of a match of `DIGITS` or `FRACTION`. `decimal` decides only ambiguous ones."""
    if "/" in digits:
        return _read_fraction(digits)
    digits, _, exponent = digits.lower().partition("e")
    if is_ambiguous(digits) and not exponent:
        if decimal is None:
            small, large = digits.replace(",", "."), re.sub("[.,]", "", digits)
            raise SpecError(
                f"This could be {float(small):g} or {large}, and nothing settles which. "
                "Name the decimal mark with --decimal, or write the number without a separator."
            )
        digits = digits.replace(OTHER_MARK[decimal], "")
    elif not (digits.isdecimal() or _SIMPLE.fullmatch(digits)):
        grouped = _GROUPED.fullmatch(digits)
        if not grouped:
            raise SpecError("Not a number: its separators are misplaced.")
        digits = digits.replace(grouped[1], "")
    return float(f"{digits.replace(',', '.')}e{exponent or 0}")


def tidy(number: float) -> int | float:
    """Without the noise of a conversion (2 7/8 in is 73.025), and whole where it is whole."""
    number = float(f"{number:.13g}")
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def _read_fraction(text: str) -> float:
    *whole, numerator, denominator = map(int, re.findall("[0-9]+", text))
    if denominator not in _INCH_DENOMINATORS or not 0 < numerator < denominator:
        raise SpecError("One number is expected here, and this is no fraction of an inch.")
    return sum(whole) + numerator / denominator
