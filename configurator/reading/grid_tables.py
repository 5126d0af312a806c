"""The tables in one grid: lists one below the other, or a data sheet."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import dropwhile, islice

from configurator.errors import Problem, TooLargeError
from configurator.reading.cells import Row, is_blank
from configurator.reading.concerns import mentions_in
from configurator.reading.files.grid import Grid
from configurator.reading.layout.datasheets import label_column, read_datasheet
from configurator.reading.layout.header_rows import Header, find_header, header_score
from configurator.reading.layout.labels import Aside, Naming, texts_of
from configurator.reading.limits import MAX_DATASHEET_ROWS, MAX_TABLES_IN_A_SHEET
from configurator.reading.tables import SAMPLE_ROWS, Survey, Table

_MOST_ASIDES = 200
_SURELY_A_HEADER = 4


def tables_in(grid: Grid, naming: Naming, decimal: str | None) -> list[Table]:
    """No table if the grid has no header."""
    head = list(islice(grid.rows(), SAMPLE_ROWS))
    if not head:
        return []
    asides = [Aside(grid.sheet, None, grid.sheet)] if grid.sheet else []
    header = find_header(head, grid.spans, naming)
    if header is None or header.score < _SURELY_A_HEADER:
        column, score = label_column(head, naming)
        is_upright = score >= 1.5 and (header is None or score > header.score)
        if is_upright and (table := _datasheet(grid, column, naming, decimal, asides)):
            return [table]
    tables: list[Table] = []
    while header:
        if len(tables) == MAX_TABLES_IN_A_SHEET:
            message = f"More than the limit of {MAX_TABLES_IN_A_SHEET} different headers."
            raise TooLargeError(Problem(message, file=grid.file, sheet=grid.sheet))
        listing = _List(grid, header, head, naming, asides)
        tables.append(listing.table(decimal))
        header, head, asides = listing.next_header, listing.next_head, listing.asides
    return tables


def asides_of(rows: Sequence[Row], sheet: str | None = None) -> list[Aside]:
    return [Aside(" ".join(filter(None, texts_of(row.cells))), row.number, sheet) for row in rows]


def _datasheet(
    grid: Grid, column: int, naming: Naming, decimal: str | None, asides: Sequence[Aside]
) -> Table | None:
    rows = list(islice(grid.rows(), MAX_DATASHEET_ROWS + 1))
    if len(rows) > MAX_DATASHEET_ROWS:
        message = f"With a field a row, the limit is {MAX_DATASHEET_ROWS:,} rows."
        raise TooLargeError(Problem(message, file=grid.file, sheet=grid.sheet))
    sheet = read_datasheet(rows, column, naming)
    if sheet is None:
        return None
    survey = Survey(grid, sheet.labels, sheet.drives, naming)
    for drive in sheet.drives:
        survey.note(drive)
    comments = [Aside(text, row) for row, text in grid.comments.items()]
    survey.asides = [*asides, *sheet.asides, *comments]
    survey.notes.append("Read as a data sheet: a field a row, a drive a column.")
    return survey.table(partial(iter, sheet.drives), decimal)


class _List:
    """One list, from its header to the next different header or the end of the grid."""

    def __init__(
        self, grid: Grid, header: Header, head: list[Row], naming: Naming, asides: Sequence[Aside]
    ) -> None:
        self._grid, self._header, self._naming = grid, header, naming
        self._first = header.rows[-1].number + 1
        self._stop: int | None = None
        self._header_texts = [_trimmed(row) for row in header.rows]
        self._header_starts = {texts[0] for texts in self._header_texts if texts}
        self._titles = [row for row in head if row.number < header.rows[0].number]
        self.asides = [*asides, *asides_of(self._titles), *self._unused_groups()]
        self.next_header: Header | None = None
        self.next_head: list[Row] = []

    def table(self, decimal: str | None) -> Table:
        survey = self._survey()
        if self._stop is not None:
            # Its own rows only: those of the next list say nothing about this one's columns.
            survey = self._survey()
        rows = self._header.rows
        last = f" to {rows[-1].number}" if len(rows) > 1 else ""
        survey.notes.append(f"Header in row {rows[0].number}{last}.")
        if self._titles:
            numbers = ", ".join(str(row.number) for row in self._titles)
            survey.notes.append(f"Skipped as titles: row {numbers}.")
        comments = {} if self._naming.is_dismissed("comments") else self._grid.comments
        self.asides += survey.asides
        # A comment on a header explains the column; it is no demand.
        above = [Aside(text, row) for row, text in comments.items() if row < rows[0].number]
        survey.asides = [*self.asides, *above]
        return survey.table(self.rows, decimal, comments)

    def rows(self) -> Iterator[Row]:
        spans = self._grid.spans
        for row in self._grid.rows():
            if self._stop is not None and row.number >= self._stop:
                return
            if row.number >= self._first and not self._repeats_header(row):
                yield self._unmerged(row) if row.number in spans else row

    def _survey(self) -> Survey:
        sample = list(islice(self.rows(), SAMPLE_ROWS))
        survey = Survey(self._grid, self._header.labels, sample, self._naming)
        numeric = [index for index, _, _ in survey.numeric]
        is_wide = sum(bool(label.text) for label in self._header.labels) > 1
        last_drive = self._first - 1
        for row in self.rows():
            if not _has_digit_in(row.cells, numeric):
                if self._stop is None and self._starts_next_list(row, last_drive):
                    break
                if is_wide and _is_lone_text(row):
                    self._note_aside(row, survey)
                    survey.note(row)
                    continue
            last_drive = row.number
            survey.note(row)
        return survey

    def _starts_next_list(self, row: Row, last_drive: int) -> bool:
        if header_score(row, self._naming) < 2:
            return False
        rest = dropwhile(lambda each: each.number <= last_drive, self._grid.rows())
        head = list(islice(rest, SAMPLE_ROWS))
        near = [each for each in head if each.number <= row.number + 3]
        header = find_header(near, self._grid.spans, self._naming)
        if header is None or row not in header.rows:
            return False
        self._stop, self.next_header, self.next_head = last_drive + 1, header, head
        return True

    def _note_aside(self, row: Row, survey: Survey) -> None:
        """A section heading or a footnote may hold for any row."""
        aside = asides_of([row])[0]
        if len(survey.asides) < _MOST_ASIDES and mentions_in(aside.text, self._naming.data):
            survey.asides.append(aside)

    def _repeats_header(self, row: Row) -> bool:
        for cell in row.cells:
            if cell != "":
                is_close = isinstance(cell, str) and " ".join(cell.split()) in self._header_starts
                return is_close and _trimmed(row) in self._header_texts
        return False

    def _unmerged(self, row: Row) -> Row:
        """A value merged across columns holds for each of them. A merged heading stays one cell."""
        if _is_lone_text(row):
            return row
        cells, labels = list(row.cells), self._header.labels
        for span in self._grid.spans[row.number]:
            for index in span[1:]:
                if labels[index].text and labels[index].text != labels[span.start].text:
                    cells[index] = cells[span.start]
        return Row(row.number, tuple(cells))

    def _unused_groups(self) -> list[Aside]:
        used = " ".join(label.text for label in self._header.labels)
        return [
            Aside(text, row.number)
            for row in self._header.rows[:-1]
            for text in texts_of(row.cells)
            if text not in used and len(text.split()) > 1 and not self._naming.meanings(text)
        ]


def _trimmed(row: Row) -> list[str]:
    """The first text, for a quick look, and then all texts up to the last in their columns."""
    texts = texts_of(row.cells)
    filled = [index for index, text in enumerate(texts) if text]
    return [texts[filled[0]], *texts[: filled[-1] + 1]] if filled else []


def _has_digit_in(cells: Sequence[object], columns: list[int]) -> bool:
    for index in columns:
        if index < len(cells):
            cell = cells[index]
            if isinstance(cell, int | float) or (
                isinstance(cell, str) and cell[-1:].isdigit() and cell[0].isdigit()
            ):
                return True
    return False


def _is_lone_text(row: Row) -> bool:
    filled = [cell for cell in row.cells if not is_blank(cell)]
    return len(filled) == 1 and isinstance(filled[0], str)
