"""The workbook's summary: the counts, how each table was read, and the data that was used."""

from typing import TYPE_CHECKING, Any

from configurator.presenting.reports.overview import (
    COLOURS,
    DISCLAIMER,
    counted,
    defaults,
    notes,
    override_lines,
    readings,
)
from configurator.presenting.reports.places import Places
from configurator.presenting.reports.xlsx import MUTED, NAVY, RULE, SLATE, Book, height_for
from configurator.presenting.summary import MEANINGS
from configurator.version import __version__

if TYPE_CHECKING:
    from configurator.batching.runner import Batch

# The reader skips a sheet of this name.
SUMMARY = "Summary"
_WIDTHS = (14, 34, 62)
_CELL = {"text_wrap": True, "bottom": 1, "bottom_color": RULE, "align": "left"}


def write_summary(book: Book, batch: "Batch") -> None:
    page, places = _Page(book), Places(batch.tables)
    page.heading("Coupling check", size=18)
    page.paragraph(DISCLAIMER, font_color=MUTED)
    page.heading("Verdicts")
    page.header("Verdict", "Rows", "Meaning")
    for verdict, count in batch.counts.items():
        ink, background = COLOURS[verdict]
        colours = {"bold": True, "font_color": ink, "bg_color": background}
        page.line(verdict, count, MEANINGS[verdict], first=colours)
    page.line("all", len(batch), None, bold=True)
    if batch.unreadable:
        page.heading("Files that could not be read")
        for problem in batch.unreadable:
            page.paragraph(str(problem), font_color=COLOURS["rejected"][0])
    page.heading("Where a row says nothing")
    page.paragraph(" ".join(defaults(batch.data)))
    page.heading("Judged with")
    page.line("Program", f"configurator {__version__}", None)
    page.line("Data", batch.data.fingerprint, "The fingerprint of all rules and tables.")
    for index, text in enumerate(override_lines(batch.data)):
        page.line(None if index else "Your own", *text.split(": ", 1))
    for index, family in enumerate(batch.data.families.values()):
        page.line(None if index else "Catalogues", family.name, family.catalogue)
    page.heading("How the columns were read")
    for table in batch.tables:
        page.paragraph(f"{places.of_table(table)}: {counted(table.row_count, 'row')}", bold=True)
        page.paragraph(" ".join(notes(table)), font_color=MUTED)
        page.header("Column", "Header", "Read as")
        for each in readings(table):
            page.line(each.letter, each.header, each.meaning, **_emphasis(each.status))
        page.skip()
    if batch.skipped:
        page.paragraph(f"Not sheets, by their suffix: {', '.join(p.name for p in batch.skipped)}")


def _emphasis(status: str) -> dict[str, Any]:
    if status == "suspicious":
        return {"bold": True, "font_color": COLOURS["review"][0], "bg_color": COLOURS["review"][1]}
    return {"font_color": MUTED, "italic": True} if status in ("ignored", "dismissed") else {}


class _Page:
    def __init__(self, book: Book) -> None:
        self._book, self._row = book, 0
        sheet = self._sheet = book.workbook.add_worksheet(SUMMARY)
        for column, width in enumerate(_WIDTHS):
            sheet.set_column(column, column, width)
        sheet.hide_gridlines(2)
        sheet.ignore_errors({"number_stored_as_text": "A1:C1048576"})
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)

    def skip(self) -> None:
        self._row += 1

    def heading(self, text: str, size: int = 13) -> None:
        self._row += bool(self._row)
        self._sheet.set_row(self._row, size * 1.6)
        self._book.write(
            self._sheet, self._row, 0, text, bold=True, font_size=size, font_color=NAVY
        )
        self._row += 1

    def paragraph(self, text: str, **style: Any) -> None:
        self._sheet.set_row(self._row, height_for([text], [sum(_WIDTHS)]))
        self._sheet.merge_range(self._row, 0, self._row, len(_WIDTHS) - 1, "", self._book.style())
        self._book.write(self._sheet, self._row, 0, text, text_wrap=True, **style)
        self._row += 1

    def header(self, *cells: str) -> None:
        self.line(*cells, bold=True, bg_color=SLATE)

    def line(self, *cells: object, first: dict[str, Any] | None = None, **style: Any) -> None:
        self._sheet.set_row(self._row, height_for(cells, _WIDTHS))
        for column, cell in enumerate(cells):
            own = first if first and not column else {}
            self._book.write(self._sheet, self._row, column, cell, **(_CELL | style | own))
        self._row += 1
