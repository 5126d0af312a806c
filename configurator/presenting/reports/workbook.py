"""A batch as a workbook: the customer's list with our columns beside it, and a summary."""

from collections.abc import Iterable, Sequence
from itertools import chain, islice
from pathlib import PurePath
from typing import TYPE_CHECKING, Any, BinaryIO

from configurator.data.model import Data
from configurator.errors import TooLargeError
from configurator.presenting.reports import xlsx
from configurator.presenting.reports.columns import (
    ADDED,
    FILE,
    PREFIX,
    Layout,
    added_cells,
    table_name,
)
from configurator.presenting.reports.overview import COLOURS, data_line
from configurator.presenting.reports.summary_sheet import SUMMARY, write_summary
from configurator.presenting.reports.xlsx import NAVY, RULE, SLATE, Book, new_book
from configurator.reading.cells import text_of
from configurator.reading.folding import squeeze
from configurator.reading.sheets import Table
from configurator.reading.vocabulary import takes_number, word_set

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow
    from configurator.batching.runner import Batch

_MOST_SHEETS = 20
_MOST_ROWS_IN_MEMORY = 5_000
_ROWS_MEASURED = 200
_LAST_FROZEN_COLUMN = 2
_EMPTY_WIDTH = 14
_CELL = {"text_wrap": True, "border": 1, "border_color": RULE}
_HEADER = _CELL | {"bold": True}


def write_xlsx(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO) -> None:
    """A sheet for each table; many tables, such as a folder of data sheets, share one."""
    tables = [table for table in batch.tables if table.row_count]
    groups = [[table] for table in tables] if len(tables) <= _MOST_SHEETS else [tables]
    is_long, rows = len(batch) > _MOST_ROWS_IN_MEMORY, iter(rows)
    with new_book(stream, "Coupling check", is_long=is_long, reserved=[SUMMARY]) as book:
        for group in groups:
            layout, left = Layout(group), sum(table.row_count for table in group)
            while count := min(left, xlsx.MAX_ROWS - 1):
                _ListSheet(book, group, layout, batch.data).fill(islice(rows, count))
                left -= count
        # Only a pass that has run to its end has its counts.
        next(rows, None)
        write_summary(book, batch)


class _ListSheet:
    def __init__(self, book: Book, tables: Sequence[Table], layout: Layout, data: Data) -> None:
        self._book, self._tables, self._layout, self._data = book, tables, layout, data
        self._added = [*ADDED, FILE] if len(tables) > 1 else ADDED
        self._width = len(layout.headers) + len(self._added)
        if self._width > xlsx.MAX_COLUMNS:
            raise TooLargeError(
                f"The report needs {self._width:,} columns, and a workbook has only "
                f"{xlsx.MAX_COLUMNS:,}. Write it as CSV or JSON Lines."
            )
        self._sheet = book.add_sheet(_sheet_name(tables, data))
        self._tag = next((at for at, fields in layout.fields.items() if "id" in fields), None)
        self._styles: list[dict[str, Any]] = [
            *(self._own_style(place) for place in range(len(layout.headers))),
            *(_CELL for _ in self._added),
        ]
        self._filled: set[int] = set()

    def fill(self, rows: Iterable["BatchRow"]) -> None:
        rows = iter(rows)
        first = list(islice(rows, _ROWS_MEASURED))
        self._write_header()
        last = 0
        for last, row in enumerate(chain(first, rows), 1):
            self._write_row(last, row)
        self._set_widths([self._layout.cells_of(row) for row in first])
        self._set_view(last)

    def _own_style(self, place: int) -> dict[str, Any]:
        fields = self._layout.fields.get(place, ())
        is_figure = bool(fields) and takes_number(fields[0], self._data)
        return _CELL | {"align": "right" if is_figure else "left"}

    def _write_header(self) -> None:
        own = self._layout.headers
        self._sheet.set_row(0, 62)
        for place, header in enumerate(own):
            self._book.write(self._sheet, 0, place, header, **_HEADER, bg_color=SLATE)
        for place, added in enumerate(self._added, len(own)):
            header = added.header.replace(PREFIX, f"{PREFIX.strip()}\n")
            self._book.write(
                self._sheet, 0, place, header, **_HEADER, bg_color=NAVY, font_color="white"
            )

    def _write_row(self, number: int, row: "BatchRow") -> None:
        own = self._layout.cells_of(row)
        cells = [*own, *added_cells(row.answer, row.row), table_name(row.table)][: self._width]
        ink, background = COLOURS[row.verdict]
        for place, cell in enumerate(cells):
            style = self._styles[place]
            if place in (len(own), self._tag):
                style = style | {"bold": True, "font_color": ink, "bg_color": background}
            elif place == len(own) + 1:
                style = style | {"bold": True}
            if cell:
                self._filled.add(place)
            self._book.write(self._sheet, number, place, cell, **style)

    def _set_widths(self, sample: Sequence[Sequence[object]]) -> None:
        own = self._layout.headers
        for place, header in enumerate(own):
            word = max(map(len, header.split()), default=0)
            longest = max(len(text_of(cells[place])) for cells in sample)
            width = max(min(word, 24) + 2, min(len(header) // 3, 24), min(longest + 2, 32), 7)
            self._sheet.set_column(place, place, width)
        for place, added in enumerate(self._added, len(own)):
            width = added.width if place in self._filled else min(added.width, _EMPTY_WIDTH)
            self._sheet.set_column(place, place, width)

    def _set_view(self, last: int) -> None:
        sheet, tag = self._sheet, self._tag
        frozen = tag + 1 if tag is not None and tag <= _LAST_FROZEN_COLUMN else 0
        sheet.freeze_panes(1, frozen)
        sheet.autofilter(0, 0, last, self._width - 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.set_margins(0.4, 0.4, 0.5, 0.7)
        sheet.fit_to_pages(2, 0)
        sheet.print_across()
        sheet.repeat_rows(0)
        if frozen:
            sheet.repeat_columns(0, frozen - 1)
        sheet.set_footer(f"&L&A&C{data_line(self._data).partition(',')[0]}&RPage &P of &N")


def _sheet_name(tables: Sequence[Table], data: Data) -> str:
    """Never one such as "Help", which the reader would skip if the report came back."""
    name = "Drives" if len(tables) > 1 else tables[0].sheet or PurePath(tables[0].file).stem
    return f"{name} drives" if squeeze(name) in word_set("sheets", "explaining", data) else name
