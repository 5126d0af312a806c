"""What a workbook knows about a sheet beyond the values that calamine returns."""

from dataclasses import dataclass, field

from configurator.errors import Problem, TooLargeError
from configurator.reading.cells import Unreadable
from configurator.reading.files.formats import NumberFormat
from configurator.reading.limits import MAX_BYTES, MAX_WORKBOOK_CELLS

Position = tuple[int, int]
"""Row and column, from 0."""


@dataclass
class Details:
    unreadable: dict[Position, Unreadable] = field(default_factory=dict)
    formats: dict[Position, NumberFormat] = field(default_factory=dict)
    merges: list[tuple[range, range]] = field(default_factory=list)
    comments: dict[Position, str] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    height: int = 0
    width: int = 0
    characters: int = 0

    def extend_to(self, row: int, column: int) -> None:
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)


def check_extent(sheets: dict[str, Details], file: str) -> None:
    """Refuse before calamine opens it: calamine holds every cell up to the last, filled or not."""
    cells = characters = 0
    for name, sheet in sheets.items():
        cells += sheet.height * sheet.width
        characters += sheet.characters
        if cells > MAX_WORKBOOK_CELLS:
            message = (
                f"With {sheet.height:,} rows by {sheet.width:,} columns here, the workbook is past "
                f"the limit of {MAX_WORKBOOK_CELLS:,} cells. Delete stray cells, or save it as CSV."
            )
            raise TooLargeError(Problem(message, file=file, sheet=name))
        if characters > MAX_BYTES:
            raise unpacks_too_large(file)


def unpacks_too_large(file: str) -> TooLargeError:
    message = f"Unpacks to more than the limit of {MAX_BYTES // 1_000_000} MB. Save it as CSV."
    return TooLargeError(Problem(message, file=file))
