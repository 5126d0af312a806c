"""A sheet as rows of cells, before anything is known about their meaning."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from configurator.errors import Problem, SpecError, TooLargeError
from configurator.reading.cells import Row, column_letter
from configurator.reading.limits import MAX_CELL_CHARACTERS, MAX_COLUMNS, MAX_ROWS


@dataclass(frozen=True)
class Dialect:
    """How a text file was written, so that a report can be written the same way."""

    separator: str = ","
    decimal: str = "."
    encoding: str = "utf-8"
    """A Python codec name; utf-8-sig and utf-16 write their byte-order mark."""
    sep_line: bool = False


@dataclass
class Grid:
    """`rows()` streams the rows that are not blank, as often as it is called."""

    file: str
    rows: Callable[[], Iterator[Row]]
    sheet: str | None = None
    notes: list[str] = field(default_factory=list)
    dialect: Dialect | None = None
    spans: Mapping[int, Sequence[range]] = field(default_factory=dict)
    """By row number, the columns of each cell that is merged sideways."""
    comments: dict[int, str] = field(default_factory=dict)
    """By row number, the text of the comments on its cells."""
    is_hidden: bool = False

    def error(self, message: str, row: int | None = None) -> SpecError:
        return SpecError(Problem(message, file=self.file, sheet=self.sheet, row=row))


def check_row(row: Row, file: str, sheet: str | None = None) -> None:
    """Refuse a row that is past a limit."""
    if len(row.cells) > MAX_COLUMNS:
        message = f"More than the limit of {MAX_COLUMNS:,} columns."
        raise TooLargeError(Problem(message, file=file, sheet=sheet, row=row.number))
    for index, cell in enumerate(row.cells):
        if isinstance(cell, str) and len(cell) > MAX_CELL_CHARACTERS:
            raise cell_too_long(file, sheet, row.number, f"{column_letter(index)}{row.number}")


def cell_too_long(
    file: str, sheet: str | None = None, row: int | None = None, cell: str | None = None
) -> TooLargeError:
    message = f"A cell is longer than the limit of {MAX_CELL_CHARACTERS:,} characters."
    return TooLargeError(Problem(message, file=file, sheet=sheet, row=row, cell=cell))


def too_many_rows(file: str, sheet: str | None = None) -> TooLargeError:
    message = f"More than the limit of {MAX_ROWS:,} rows. Split the list."
    return TooLargeError(Problem(message, file=file, sheet=sheet))
