"""A batch as CSV, written for the spreadsheet program that wrote the input."""

import codecs
import csv
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, BinaryIO

from configurator.presenting.reports.columns import ADDED, DATA, FILE, Layout, added_cells
from configurator.presenting.reports.overview import data_line
from configurator.presenting.reports.places import Places
from configurator.reading.cells import text_of
from configurator.reading.sheets import Dialect, Table

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow
    from configurator.batching.runner import Batch

_GUARD = "'"
_POINT = re.compile(r"(?<=[0-9])\.(?=[0-9])")
_FORMULA = re.compile(r"[\t\r]|\s*[-=+@＝＋－＠]")
_HARMLESS = re.compile(r" *(?:[-+][0-9]*(?:[.,][0-9]+)*|[-+][0-9.,]+[eE][-+]?[0-9]+) *")


def write_csv(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO) -> None:
    _write(batch, rows, stream, _dialect_of(batch.tables))


def write_tsv(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO) -> None:
    _write(batch, rows, stream, replace(_dialect_of(batch.tables), separator="\t", sep_line=False))


def guarded(text: str) -> str:
    """With an apostrophe before what a spreadsheet would take for a formula."""
    return _GUARD + text if _FORMULA.match(text) and not _HARMLESS.fullmatch(text) else text


def unguarded(cell: object) -> object:
    is_guarded = isinstance(cell, str) and cell[:1] == _GUARD and guarded(cell[1:]) == cell
    return str(cell)[1:] if is_guarded else cell


def _write(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO, dialect: Dialect) -> None:
    layout, data = Layout(batch.tables), data_line(batch.data)
    places = Places(batch.tables)
    text = codecs.getwriter(_encoding_for(dialect))(stream, "backslashreplace")
    if dialect.sep_line:
        text.write(f"sep={dialect.separator}\r\n")
    writer = csv.writer(text, delimiter=dialect.separator)
    ours = (*ADDED, *[FILE] * places.has_several, DATA)
    writer.writerow(map(guarded, [*layout.headers, *(each.header for each in ours)]))
    for row in rows:
        # One line a row, as far as it is up to us, for those who count or filter lines.
        added = [
            cell.replace("\n", " | ") if isinstance(cell, str) else cell
            for cell in added_cells(row)
        ]
        file = [places.of_table(row.table)] if places.has_several else []
        cells = [*layout.cells_of(row), *added, *file, data]
        writer.writerow([_text(cell, dialect.decimal) for cell in cells])


def _text(cell: object, decimal: str) -> str:
    if cell is None or cell == "":
        return ""
    if isinstance(cell, str):
        return guarded(cell)
    return guarded(_POINT.sub(decimal, text_of(cell)) if isinstance(cell, float) else str(cell))


def _dialect_of(tables: Sequence[Table]) -> Dialect:
    """The first text file's. A workbook has none, but may show its decimal mark."""
    for table in tables:
        if table.dialect:
            return table.dialect
    return Dialect(";", ",") if tables[0].reader.notation.decimal == "," else Dialect()


def _encoding_for(dialect: Dialect) -> str:
    """A code page would lose signs, and Excel knows Unicode only by its byte-order mark.

    It overlooks UTF-8's mark before a sep= line, and without one splits UTF-16 at tabs only.
    """
    was_unicode_text = dialect.separator == "\t" and dialect.encoding.startswith("utf-16")
    return "utf-16" if dialect.sep_line or was_unicode_text else "utf-8-sig"
