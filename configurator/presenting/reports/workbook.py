"""A batch as a workbook: the customer's list with our columns beside it, and a summary."""

from collections.abc import Iterable, Sequence
from itertools import chain, islice
from pathlib import PurePath
from typing import TYPE_CHECKING, Any, BinaryIO

from configurator.data.model import Data
from configurator.errors import TooLargeError
from configurator.presenting.reports import xlsx
from configurator.presenting.reports.columns import ADDED, FILE, PREFIX, Layout, added_cells
from configurator.presenting.reports.overview import COLOURS
from configurator.presenting.reports.places import Places
from configurator.presenting.reports.summary_sheet import SUMMARY, write_summary
from configurator.presenting.reports.xlsx import NAVY, SLATE, Book, height_for, new_book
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
_EMPTY_WIDTH, _WIDEST_OWN_COLUMN, _TALLEST_HEADER = 16, 34, 110
_CELL: dict[str, Any] = {"text_wrap": True, "align": "left", "indent": 1}
_BOLD, _FIGURE = _CELL | {"bold": True}, _CELL | {"align": "right", "indent": 0}


def write_xlsx(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO) -> None:
    """A sheet for each table; many tables, such as a folder of data sheets, share one."""
    tables = [table for table in batch.tables if table.row_count]
    groups = [[table] for table in tables] if len(tables) <= _MOST_SHEETS else [tables]
    is_long, rows = len(batch) > _MOST_ROWS_IN_MEMORY, iter(rows)
    with new_book(stream, "Coupling check", is_long=is_long, reserved=[SUMMARY]) as book:
        for group in groups:
            layout, left = Layout(group), sum(table.row_count for table in group)
            while count := min(left, xlsx.MAX_ROWS - 1):
                _ListSheet(book, group, layout, batch).fill(islice(rows, count))
                left -= count
        # Only a pass that has run to its end has its counts.
        next(rows, None)
        write_summary(book, batch)


class _ListSheet:
    def __init__(self, book: Book, tables: Sequence[Table], layout: Layout, batch: "Batch") -> None:
        self._book, self._layout, self._data = book, layout, batch.data
        self._places = Places(batch.tables)
        self._added = [*ADDED, FILE] if len(tables) > 1 else ADDED
        self._widths = [0] * len(layout.headers) + [each.width for each in self._added]
        if len(self._widths) > xlsx.MAX_COLUMNS:
            raise TooLargeError(
                f"The report needs {len(self._widths):,} columns, and a workbook has only "
                f"{xlsx.MAX_COLUMNS:,}. Write it as CSV or JSON Lines."
            )
        self._sheet = book.add_sheet(_sheet_name(tables, batch.data))
        self._tag = next((at for at, fields in layout.fields.items() if "id" in fields), None)
        self._styles = {verdict: self._row_styles(verdict) for verdict in COLOURS}
        self._filled: set[int] = set()

    def fill(self, rows: Iterable["BatchRow"]) -> None:
        rows = iter(rows)
        first = list(islice(rows, _ROWS_MEASURED))
        self._measure([self._layout.cells_of(row) for row in first])
        self._write_header()
        last = 0
        for last, row in enumerate(chain(first, rows), 1):
            self._write_row(last, row)
        for place, width in enumerate(self._widths):
            is_unused = place >= len(self._layout.headers) and place not in self._filled
            self._sheet.set_column(place, place, min(width, _EMPTY_WIDTH) if is_unused else width)
        self._set_view(last)

    def _row_styles(self, verdict: str) -> list[dict[str, Any]]:
        """The tag has the verdict's colour too, as it stays in view."""
        styles = [_CELL] * len(self._widths)
        for place, fields in self._layout.fields.items():
            if takes_number(fields[0], self._data):
                styles[place] = _FIGURE
        first = len(self._layout.headers)
        for place, added in enumerate(self._added, first):
            styles[place] = _FIGURE if added.is_figure else _CELL
        ink, background = COLOURS[verdict]
        coloured = _BOLD | {"font_color": ink, "bg_color": background}
        styles[first : first + 2] = coloured, _BOLD
        if self._tag is not None:
            styles[self._tag] = coloured
        return styles

    def _measure(self, sample: Sequence[Sequence[object]]) -> None:
        for place, header in enumerate(self._layout.headers):
            word = max(map(len, header.split()), default=0)
            longest = max((len(text_of(cells[place])) for cells in sample), default=0)
            wanted = max(word + 1, len(header) // 3, longest, 5) + 3
            self._widths[place] = min(wanted, _WIDEST_OWN_COLUMN)

    def _write_header(self) -> None:
        own = self._layout.headers
        headers = [
            *own,
            *(each.header.replace(PREFIX, f"{PREFIX.strip()}\n") for each in self._added),
        ]
        # The filter buttons need a line of their own.
        self._sheet.set_row(0, min(height_for(headers, self._widths) + 15, _TALLEST_HEADER))
        for place, header in enumerate(headers):
            colours = {"bg_color": NAVY, "font_color": "white"}
            if place < len(own):
                is_suspicious = place in self._layout.suspicious
                colours = {"bg_color": COLOURS["review"][1] if is_suspicious else SLATE}
            self._book.write(self._sheet, 0, place, header, **_BOLD, **colours)

    def _write_row(self, number: int, row: "BatchRow") -> None:
        cells = [*self._layout.cells_of(row), *added_cells(row)]
        if FILE in self._added:
            cells.append(self._places.of_table(row.table))
        self._sheet.set_row(number, height_for(cells, self._widths))
        for place, (cell, style) in enumerate(zip(cells, self._styles[row.verdict], strict=True)):
            if cell:
                self._filled.add(place)
            elif cell in (None, "") and "bg_color" not in style:
                continue
            self._book.write(self._sheet, number, place, cell, **style)

    def _set_view(self, last: int) -> None:
        sheet, tag = self._sheet, self._tag
        frozen = tag + 1 if tag is not None and tag <= _LAST_FROZEN_COLUMN else 0
        sheet.freeze_panes(1, frozen)
        sheet.autofilter(0, 0, last, len(self._widths) - 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.hide_gridlines(0)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.set_margins(0.4, 0.4, 0.5, 0.7)
        sheet.fit_to_pages(2, 0)
        sheet.print_across()
        sheet.repeat_rows(0)
        if frozen:
            sheet.repeat_columns(0, frozen - 1)
        sheet.set_footer(f"&L&A&Cdata {self._data.fingerprint}&RPage &P of &N")


def _sheet_name(tables: Sequence[Table], data: Data) -> str:
    """Never one such as "Help", which the reader would skip if the report came back."""
    name = "Drives" if len(tables) > 1 else tables[0].sheet or PurePath(tables[0].file).stem
    return f"{name} drives" if squeeze(name) in word_set("sheets", "explaining", data) else name
