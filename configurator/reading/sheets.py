"""Lists of drives from files, folders, standard input and uploads."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice

from configurator.data import Data
from configurator.errors import Problem, SpecError, nearest
from configurator.reading.cells import Row
from configurator.reading.columns import Column
from configurator.reading.files.delimited import open_delimited
from configurator.reading.files.documents import document_records, line_records
from configurator.reading.files.grid import Dialect, Grid
from configurator.reading.files.kinds import kind_of
from configurator.reading.files.sources import Source, SourceLike, expand_sources
from configurator.reading.folding import squeeze
from configurator.reading.grid_tables import asides_of, tables_in
from configurator.reading.layout.labels import Naming, texts_of
from configurator.reading.numbers import decimal_mark
from configurator.reading.options import IGNORE, ReadOptions, parse_mappings, read_mapping_file
from configurator.reading.record_tables import table_of_records
from configurator.reading.tables import SAMPLE_ROWS, Table
from configurator.reading.vocabulary import word_set

__all__ = [
    "Column",
    "Dialect",
    "ReadOptions",
    "Row",
    "Source",
    "Table",
    "check_mapping",
    "expand_sources",
    "open_source",
    "parse_mappings",
    "read_mapping_file",
    "read_sheets",
]


def read_sheets(
    sources: Iterable[SourceLike], data: Data, options: ReadOptions | None = None
) -> Iterator[Table]:
    """Every table of every source. Raises SpecError at once if any source cannot be read.

    To go on past a bad file, call `expand_sources`, `open_source` and `check_mapping` yourself.
    """
    options = options or ReadOptions()
    tables = [
        table for source in expand_sources(sources) for table in open_source(source, data, options)
    ]
    check_mapping(tables, options)
    return iter(tables)


def open_source(source: Source, data: Data, options: ReadOptions | None = None) -> list[Table]:
    """The tables of one source, with at least one row among them."""
    options = options or ReadOptions()
    naming, decimal = Naming(options, data), decimal_mark(options.decimal)
    kind, encoding = kind_of(source, options.encoding)
    if kind == "workbook":
        from configurator.reading.files.workbooks import open_workbook

        tables = _workbook_tables(open_workbook(source), source, naming, options)
    elif kind == "delimited":
        grid = open_delimited(source, encoding, lambda text: bool(naming.meanings(text)))
        tables = tables_in(grid, naming, decimal)
        if not tables:
            raise _no_header(grid)
    elif kind == "jsonl":
        tables = [
            table_of_records(source.label, partial(line_records, source, encoding), naming, decimal)
        ]
    else:
        records = document_records(source, encoding, kind)
        tables = [table_of_records(source.label, lambda: records, naming, decimal)]
    if not any(table.row_count for table in tables):
        raise source.error("There is a header, but no drive below it.")
    return tables


def check_mapping(tables: Iterable[Table], options: ReadOptions) -> None:
    """Raise SpecError for a mapping whose header none of the tables has."""
    columns = [column for table in tables for column in table.columns]
    used = {column.mapped_as for column in columns}
    headers = [column.header for column in columns]
    problems = [
        Problem(
            "The mapping names a header that occurs nowhere.",
            value=name,
            suggestion=nearest(name, headers),
        )
        for name, target in options.mapping.items()
        if name not in used and target.strip().lower() != IGNORE
    ]
    if problems:
        raise SpecError(problems)


def _workbook_tables(
    grids: list[Grid], source: Source, naming: Naming, options: ReadOptions
) -> list[Table]:
    decimal, skipped = decimal_mark(options.decimal), {}
    if options.sheet is not None:
        grids = [_named_sheet(grids, options.sheet, source)]
    else:
        grids = [grid for grid in grids if next(grid.rows(), None)]
        explaining = word_set("sheets", "explaining", naming.data)
        skipped = {
            grid.sheet: "it is hidden" if grid.is_hidden else "by its name it holds no drives"
            for grid in grids
            if grid.is_hidden or squeeze(grid.sheet or "") in explaining
        }
        skipped = skipped if len(skipped) < len(grids) else {}
        grids = [grid for grid in grids if grid.sheet not in skipped]
    if not grids:
        raise source.error("It is empty.")
    found = [tables_in(grid, naming, decimal) for grid in grids]
    if not any(found):
        raise SpecError([problem for grid in grids for problem in _no_header(grid).problems])
    asides = []
    for grid, tables in zip(grids, found, strict=True):
        if not tables:
            rows = list(grid.rows())
            skipped[grid.sheet] = f"no header was found in its {len(rows):,} row(s)"
            # A cover sheet may state what holds for all drives; a long sheet is about other things.
            asides += asides_of(rows, grid.sheet) if len(rows) <= SAMPLE_ROWS else []
    tables = [table.with_asides(asides, naming) for tables in found for table in tables]
    tables[0].notes.extend(f"Skipped sheet {name!r}: {why}." for name, why in skipped.items())
    return tables


def _named_sheet(grids: list[Grid], name: str, source: Source) -> Grid:
    names = [grid.sheet or "" for grid in grids]
    for is_it in (name.__eq__, lambda other: other.strip().casefold() == name.strip().casefold()):
        for grid in grids:
            if is_it(grid.sheet or ""):
                return grid
    if name in map(str, range(1, len(grids) + 1)):
        return grids[int(name) - 1]
    message = f"No such sheet. It has {', '.join(map(repr, names))}."
    raise SpecError(
        Problem(message, value=name, suggestion=nearest(name, names), file=source.label)
    )


def _no_header(grid: Grid) -> SpecError:
    rows = [list(filter(None, texts_of(row.cells))) for row in islice(grid.rows(), 20)]
    if not rows:
        return grid.error("It is empty.")
    seen = ", ".join(repr(text[:30]) for text in max(rows, key=len)[:8])
    return grid.error(
        f"No header was found in the first {SAMPLE_ROWS} rows; the fullest row starts with {seen}. "
        'Name the columns (power_kw, speed_rpm, ...), or use --map "Their header=field".'
    )
