"""Opens the sources of a batch. One that cannot be read does not stop the others."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from configurator.data.model import Data
from configurator.errors import Problem, SpecError, TooLargeError
from configurator.presenting.reports.columns import PREFIXED, SURPLUS, earlier_results
from configurator.presenting.reports.csv_report import unguarded
from configurator.reading.cells import Unreadable, is_blank, text_of
from configurator.reading.files.sources import SourceLike
from configurator.reading.sheets import (
    ReadOptions,
    Row,
    Source,
    Table,
    check_mapping,
    expand_sources,
    open_source,
)

_KEYS_OF_A_RESULT = frozenset({"verdict", "order_code", "candidates"})
_STILL_SHIFTED = (
    "The row had more cells than headers, so its values may stand in the wrong columns. "
    f"Put them right, and empty the column {SURPLUS!r}."
)


class Inputs:
    """The files that the sources stand for. `skipped` are a folder's files that are no sheets."""

    def __init__(self, sources: SourceLike | Iterable[SourceLike]) -> None:
        self.sources: list[Source] = []
        self.skipped: list[Path] = []
        self._errors: list[SpecError] = []
        for given in _listed(sources):
            try:
                self.sources += expand_sources([given], self.skipped)
            except SpecError as error:
                self._errors.append(error)

    def open(self, data: Data, options: ReadOptions) -> tuple[list[Table], list[Problem]]:
        """The tables, and what kept files from being read. Raises SpecError if none was."""
        options = replace(options, ignore=[*options.ignore, *PREFIXED])
        tables: list[Table] = []
        errors = list(self._errors)
        for source in self.sources:
            try:
                tables += map(_restored, open_source(source, data, options))
            except SpecError as error:
                errors.append(error)
        problems = list(dict.fromkeys(each for error in errors for each in error.problems))
        if not tables:
            is_too_large = errors and all(isinstance(each, TooLargeError) for each in errors)
            raise (TooLargeError if is_too_large else SpecError)(problems or "No sheet is given.")
        try:
            check_mapping(tables, options)
        except SpecError as error:
            # The header may well be in a file that could not be read.
            raise SpecError([*problems, *error.problems]) from None
        return tables, problems


def rows_of(table: Table) -> Iterator[Row]:
    """A text file is read a second time here, and must hold what it held the first time."""
    count = 0
    for row in table.rows():
        count += 1
        yield row
    if count != table.row_count:
        message = f"It changed while it was read, from {table.row_count:,} rows to {count:,}."
        raise SpecError(Problem(message, file=table.file, sheet=table.sheet))


def _listed(sources: SourceLike | Iterable[SourceLike]) -> list[SourceLike]:
    match sources:
        case str() | os.PathLike():
            return [sources]
        case (str(name), bytes(content)):
            return [(name, content)]
    return list(sources)


def _restored(table: Table) -> Table:
    """A report of ours with its rows as they first came, so that they are judged alike."""
    if _KEYS_OF_A_RESULT.issubset(table.headers):
        message = "These are results, not drives. Of our reports, xlsx and CSV can be read again."
        raise SpecError(Problem(message, file=table.file))
    if not earlier_results(table):
        return table
    width = len(table.headers)
    surplus = table.headers.index(SURPLUS) if SURPLUS in table.headers else None

    def rows() -> Iterator[Row]:
        for row in table.rows():
            cells = list(map(unguarded, row.cells) if table.dialect else row.cells)
            if surplus is not None and surplus < len(cells) and not is_blank(cells[surplus]):
                cells += [""] * (width - len(cells))
                cells.append(Unreadable.of(text_of(cells[surplus]), _STILL_SHIFTED))
                cells[surplus] = ""
            yield Row(row.number, tuple(cells))

    return replace(table, rows=rows)
