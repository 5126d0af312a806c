"""One drive from a file or standard input."""

import os
from itertools import islice

from configurator.core.inquiry import Inquiry
from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading.cells import text_of
from configurator.reading.fields import read_fields
from configurator.reading.files.documents import document_records, line_records
from configurator.reading.files.kinds import kind_of
from configurator.reading.files.sources import Source, source_of

# How a report of ours heads the columns that it adds.
_RESULT, _VERDICT = "Result: ", "Verdict"


def read_bytes(path_or_dash: str | os.PathLike[str]) -> bytes:
    """A file's content, or standard input's for "-". Raises SpecError if there is none to read."""
    return source_of(path_or_dash).read()


def read_spec_file(content: bytes, name: str, data: Data, *, decimal: str | None = None) -> Inquiry:
    """The one drive in a YAML or JSON file, or in a sheet. `name` is "-" for standard input."""
    source = Source(name, content=content)
    kind, encoding = kind_of(source)
    if kind in ("workbook", "delimited"):
        return _read_sheet(source, data, decimal)
    if kind == "jsonl":
        records = list(islice(line_records(source, encoding), 2))
    else:
        records = document_records(source, encoding, kind)
    if len(records) > 1:
        raise _several(source)
    _, entries, fault = records[0]
    if fault:
        raise source.error(fault, 1)
    places = {entry.key: {"file": source.label, "line": entry.line} for entry in entries}
    return read_fields(
        {key: value for key, value, _ in entries}, data, decimal=decimal, places=places
    )


def _read_sheet(source: Source, data: Data, decimal: str | None) -> Inquiry:
    from configurator.reading.sheets import ReadOptions, open_source

    tables = open_source(source, data, ReadOptions(decimal))
    if ours := [name for table in tables for name in table.headers if name.startswith(_RESULT)]:
        tables = open_source(source, data, ReadOptions(decimal, ignore=[*ours, _VERDICT]))
    if sum(table.row_count for table in tables) > 1:
        raise _several(source)
    table = next(table for table in tables if table.row_count)
    row = next(table.rows())
    inquiry = table.reader.read(row, data)
    inquiry.unused += [
        f"{column.name}: {text_of(cell)}"
        for column, cell in zip(table.columns, row.cells, strict=False)
        if column.status in ("ignored", "suspicious") and text_of(cell)
    ]
    return inquiry


def _several(source: Source) -> SpecError:
    return source.error("It holds several drives. Use `configurator batch` for a list.")
