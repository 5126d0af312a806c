"""CSV and TSV, with any usual separator."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from functools import partial
from itertools import chain, islice

from configurator.errors import SpecError
from configurator.reading.cells import Row, is_filler
from configurator.reading.files.decoding import ENCODING_NAMES, lines_of
from configurator.reading.files.grid import Dialect, Grid, cell_too_long, check_row
from configurator.reading.files.sources import Source
from configurator.reading.limits import MAX_CELL_CHARACTERS, MAX_COLUMNS

_SEPARATORS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "bar"}
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_SAMPLE_LINES = 120
# Fed to the parser after the last line: a quote that is still open swallows it.
_END = "\uffff"


def open_delimited(source: Source, encoding: str, is_header: Callable[[str], bool]) -> Grid:
    """The separator is the one that brings out the most known headers."""
    with closing(lines_of(source, encoding)) as lines:
        sample = list(islice(lines, _SAMPLE_LINES))
    stated = _SEP_LINE.fullmatch(sample[0].rstrip("\r\n")) if sample else None
    if stated and stated[1] == '"':
        raise source.error("A quotation mark cannot be the separator.", 1)
    separator = stated[1] if stated else max(_SEPARATORS, key=partial(_merit, sample, is_header))
    dialect = Dialect(separator, "," if separator == ";" else ".", encoding, bool(stated))
    name = _SEPARATORS.get(separator, repr(separator))
    notes = [
        f"Encoding: {ENCODING_NAMES.get(encoding, encoding.upper())}.",
        f"Separator: {name}{', from the sep= line' if stated else ''}.",
    ]
    return Grid(source.label, partial(_rows, source, dialect), notes=notes, dialect=dialect)


def _merit(
    sample: Sequence[str], is_header: Callable[[str], bool], separator: str
) -> tuple[int, bool, int]:
    try:
        rows = [
            row for row in csv.reader(sample, delimiter=separator, skipinitialspace=True) if row
        ]
    except csv.Error:
        return 0, False, 0
    cells = dict.fromkeys(cell.strip() for row in rows for cell in row[:200])
    texts = (cell for cell in cells if cell[:1] and not cell[0].isdigit())
    known = sum(not set(text) & {";", "\t", "|"} and is_header(text) for text in islice(texts, 300))
    widths = Counter(map(len, rows))
    return known, len(widths) == 1, sum(count for width, count in widths.items() if width > 1)


def _rows(source: Source, dialect: Dialect) -> Iterator[Row]:
    """Rows are numbered as a spreadsheet shows them, which leaves out a sep= line."""
    with closing(lines_of(source, dialect.encoding)) as lines:
        body = chain(islice(lines, int(dialect.sep_line), None), [_END])
        reader = csv.reader(body, delimiter=dialect.separator, skipinitialspace=True)
        number = last_line = widest = 0
        try:
            for number, cells in enumerate(reader, 1):
                joined = "".join(cells)
                if joined == _END:
                    return
                spans_lines, last_line = reader.line_num > last_line + 1, reader.line_num
                if spans_lines and _swallows_rows(cells, dialect.separator, widest):
                    raise _open_quote(source, number)
                widest = max(widest, len(cells))
                if len(joined) > MAX_CELL_CHARACTERS or widest > MAX_COLUMNS:
                    check_row(Row(number, tuple(cells)), source.label)
                if not is_filler(joined):
                    yield Row(number, tuple(cells))
        except csv.Error:
            raise cell_too_long(source.label, row=number + 1) from None


def _swallows_rows(cells: list[str], separator: str, width: int) -> bool:
    """Whether a cell of several lines is really the rows after a stray quotation mark."""
    return any(
        cell.endswith(_END)
        or (cell.count(separator) >= max(width - 1, 2) > cell.count(f"{separator} ") * 2)
        for cell in cells
        if "\n" in cell or "\r" in cell or cell.endswith(_END)
    )


def _open_quote(source: Source, row: int) -> SpecError:
    return source.error(
        f'A quotation mark (") opens a cell in row {row} and is not closed there, so the rows '
        "after it cannot be told apart."
    )
