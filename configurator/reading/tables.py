"""A table of drives, ready to be streamed: its columns are settled and its rows are counted."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from configurator.errors import SpecError
from configurator.reading.cells import Row, text_of
from configurator.reading.columns import Column, settle_columns
from configurator.reading.concerns import Mention, mentions_in
from configurator.reading.evidence import Evidence
from configurator.reading.files.grid import Dialect, Grid, too_many_rows
from configurator.reading.layout.labels import Aside, Label, Naming
from configurator.reading.limits import MAX_ROWS
from configurator.reading.rows import RowReader
from configurator.reading.units import unit_for, units_spelt
from configurator.reading.vocabulary import takes_number

SAMPLE_ROWS = 100


@dataclass(frozen=True)
class Table:
    """`headers`, `columns` and each row's cells run in parallel; a row may be shorter or longer."""

    file: str
    sheet: str | None
    headers: list[str]
    columns: list[Column]
    notes: list[str]
    dialect: Dialect | None
    """None unless the table came from a CSV or TSV file."""
    row_count: int
    rows: Callable[[], Iterator[Row]]
    reader: RowReader

    def with_asides(self, asides: Iterable[Aside], naming: Naming) -> "Table":
        mentions = [*self.reader.asides, *_mentions_among(asides, naming)]
        return replace(self, reader=replace(self.reader, asides=mentions))


class Survey:
    """The first pass over a table: it settles the columns, counts rows and gathers evidence."""

    def __init__(
        self,
        grid: Grid,
        labels: Sequence[Label],
        sample: Sequence[Row],
        naming: Naming,
        *,
        are_keys: bool = False,
    ) -> None:
        self._grid, self._labels, self._naming = grid, labels, naming
        try:
            self.columns = settle_columns(labels, sample, naming, are_keys=are_keys)
        except SpecError as error:
            placed = [replace(each, file=grid.file, sheet=grid.sheet) for each in error.problems]
            raise SpecError(placed) from None
        self.numeric = [
            (index, column.heading, column.unit_column)
            for index, column in enumerate(self.columns)
            if column.heading and takes_number(column.heading.field, naming.data)
        ]
        self._evidence = Evidence(naming.data)
        for _, heading, _ in self.numeric:
            if heading.unit and heading.unit.customary:
                self._evidence.customary_unit = heading.unit.name
        self._widths: set[int] = set()
        self.row_count = 0
        self.asides: list[Aside] = []
        self.notes: list[str] = []

    def note(self, row: Row) -> None:
        self.row_count += 1
        if self.row_count > MAX_ROWS:
            raise too_many_rows(self._grid.file, self._grid.sheet)
        cells, data = row.cells, self._naming.data
        self._widths.add(len(cells))
        for index, heading, unit_column in self.numeric:
            if index >= len(cells) or cells[index] == "":
                continue
            if unit_column is not None and unit_column < len(cells):
                unit = unit_for(heading.field, units_spelt(text_of(cells[unit_column]), data), data)
                heading = heading._replace(unit=unit or heading.unit)
                if unit and unit.customary:
                    self._evidence.customary_unit = unit.name
            label = self._labels[index]
            self._evidence.note(
                cells[index], heading, row.number if label.column is None else label.row
            )

    def table(
        self,
        rows: Callable[[], Iterator[Row]],
        decimal: str | None,
        comments: Mapping[int, str] | None = None,
    ) -> Table:
        grid, notation = self._grid, self._evidence.notation(decimal)
        dialect = grid.dialect and replace(
            grid.dialect, decimal=notation.decimal or grid.dialect.decimal
        )
        is_ragged = dialect is not None and dialect.separator == "," and len(self._widths) > 1
        columns = [
            replace(column, unit=None, unit_assumed=False)
            if column.unit_assumed and notation.customary_unit
            else column
            for column in self.columns
        ]
        reader = RowReader(
            grid.file,
            grid.sheet,
            self._labels,
            columns,
            notation,
            _mentions_among(self.asides, self._naming),
            comments or {},
            not is_ragged,
        )
        notes = [*grid.notes, *self.notes, *filter(None, [self._evidence.summary(decimal)])]
        if dialect and min(self._widths, default=len(columns)) < len(columns):
            notes.append("Some rows have fewer cells than the header; the rest count as empty.")
        headers = [label.text for label in self._labels]
        return Table(
            grid.file, grid.sheet, headers, columns, notes, dialect, self.row_count, rows, reader
        )


def _mentions_among(asides: Iterable[Aside], naming: Naming) -> list[tuple[Aside, Mention]]:
    found: dict[Mention, Aside] = {}
    for aside in asides:
        if not naming.is_dismissed(aside.text, aside.sheet or f"row {aside.row}"):
            for mention in mentions_in(aside.text, naming.data):
                found.setdefault(mention, aside)
    return [(aside, mention) for mention, aside in found.items()]
