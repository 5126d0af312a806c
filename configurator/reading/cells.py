"""Rows and cells. A cell that holds more than its value still works as the text or number it is."""

from typing import NamedTuple, Self

ERROR_CELL = "The cell holds a spreadsheet error, not a value."
NO_STORED_VALUE = (
    "The cell holds a formula with no stored value. Open the file in a spreadsheet program, "
    "recalculate and save it."
)


class Row(NamedTuple):
    """`number` is the sheet's own row number, or column number where drives stand in columns."""

    number: int
    cells: tuple[object, ...]


class Unreadable(str):
    """A cell with no usable value, such as #N/A. `reason` says why."""

    reason: str

    @classmethod
    def of(cls, shown: str, reason: str) -> Self:
        cell = cls(shown)
        cell.reason = reason
        return cell


class Formatted(float):
    """A number to which its format adds meaning. `shown` is "007" or "40 hp", with a point."""

    shown: str

    @classmethod
    def of(cls, number: float, shown: str) -> Self:
        cell = cls(number)
        cell.shown = shown
        return cell


class Numeral(str):
    """A YAML number as it was spelt. Its point is a decimal one unless the file shows otherwise."""


def text_of(cell: object) -> str:
    """The cell as its sheet shows it, more or less."""
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, Formatted):
        return cell.shown
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e16:
        return str(int(cell))
    return "" if cell is None else str(cell)


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def is_filler(cell: object) -> bool:
    """Blank, or only dashes. A row of such cells is a blank row."""
    return isinstance(cell, str) and not cell.strip(" \t\r\n\xa0\u200b-–—")


def is_error_text(text: str) -> bool:
    """Whether this is #N/A, #WERT! or the like, as a CSV export writes it."""
    return text.startswith("#") and (text.isupper() or not text.strip("#"))


def column_letter(index: int) -> str:
    """A for 0, AA for 26."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)
