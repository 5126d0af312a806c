"""Opens the sources of a batch. One that cannot be read does not stop the others."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from configurator.data.model import Data
from configurator.errors import Problem, SpecError, TooLargeError
from configurator.presenting.reports.columns import PREFIXED, earlier_results
from configurator.presenting.reports.csv_report import unguarded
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
                tables += map(_without_guards, open_source(source, data, options))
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


def _without_guards(table: Table) -> Table:
    """Takes off the apostrophes that our own CSV report put before cells such as "-20 °C"."""
    if not (table.dialect and earlier_results(table)):
        return table

    def rows() -> Iterator[Row]:
        return (Row(row.number, tuple(map(unguarded, row.cells))) for row in table.rows())

    return replace(table, rows=rows)
